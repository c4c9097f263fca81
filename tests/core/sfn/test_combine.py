from dataclasses import replace

import numpy as np
import pytest

from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geo.grid import Grid, Window, choose_grid
from isofield.core.sfn.combine import MAPS, Combiner
from isofield.core.sfn.fields import FieldStack
from isofield.core.sfn.network import make_network
from isofield.core.sfn.reception import Receiver
from isofield.core.sfn.sites import Site, apply_sites, match_sites
from isofield.core.sfn.systems import make_system
from testkit.sfn import GRID, best_cinr_db, distance_km, field_of

RECEIVER = Receiver(make_system("isdbt_8k_6mhz", "1/16"), 51)


def combine(fields, method="ofdm", name=None, receiver=RECEIVER):
    network = make_network(fields, method, name)
    names = MAPS if method == "ofdm" else set(MAPS) - {"cinr"}
    maps = {name: np.full(network.grid.shape, np.nan) for name in names}
    for tile, parts in Combiner(network, method, receiver).tiles(names):
        for key, values in parts.items():
            maps[key][tile.slices] = values
    return maps


@pytest.mark.parametrize(
    ("method", "gain_db"), [("power_sum", 3.0103), ("ofdm", 3.0103), ("strongest", 0)]
)
def test_two_equal_signals(method, gain_db):
    maps = combine([field_of(60), field_of(60, name="B", delay_us=63)], method)
    assert maps["field"] == pytest.approx(60 + gain_db, abs=1e-4)
    assert maps["gain"] == pytest.approx(gain_db, abs=1e-4)


@pytest.mark.parametrize("crs_grid", [GRID, choose_grid(*GRID.outline(), cell_size_m=300)])
def test_cinr_follows_geodesic_arrival_times_and_delays(crs_grid, monkeypatch):
    monkeypatch.setattr("isofield.core.sfn.network._MAX_STRIP_VALUES", 30_000)
    sites = [(10.1, 50.1, 0), (11.1, 50.3, 40), (10.6, 50.45, -25)]
    fields = [
        field_of(
            lambda km: np.where(km < 60, 110 - 35 * np.log10(km), np.nan),
            crs_grid,
            lon=lon,
            lat=lat,
            delay_us=delay,
        )
        for lon, lat, delay in sites
    ]
    values = np.array([field.source.values for field in fields])
    times = np.array(
        [
            distance_km(f.transmitter, crs_grid) / 0.299792458 + f.transmitter.delay_us
            for f in fields
        ]
    )
    maps = combine(fields)
    np.testing.assert_allclose(maps["cinr"], best_cinr_db(values, times, RECEIVER), atol=1e-3)
    assert (maps["best_server"] == np.nanargmax(values, axis=0) + 1).all()


def test_a_cell_outside_one_radius_gets_the_others_sum():
    near = field_of(lambda km: np.where(km < 10, 60, np.nan), name="near")
    maps = combine([near, field_of(60), field_of(60, name="B")], "power_sum")
    expected = 60 + 10 * np.log10(np.where(distance_km(near.transmitter) < 10, 3, 2))
    assert maps["field"] == pytest.approx(expected, abs=1e-4)


def test_another_network_interferes():
    fields = [field_of(70, network="one"), field_of(50, name="B", network="two")]
    first, second = combine(fields), combine(fields, name="two")
    assert first["cinr"] == pytest.approx(70 - 10 * np.log10(1e5 + 10**3.2), abs=1e-4)
    assert second["cinr"] == pytest.approx(50 - 10 * np.log10(1e7 + 10**3.2), abs=1e-4)
    assert (first["field"], second["field"]) == (pytest.approx(70), pytest.approx(50))
    assert (second["best_server"] == 2).all()


def test_a_named_network_ignores_others_on_other_frequencies():
    fields = [field_of(70, network="one"), field_of(70, network="two", frequency_mhz=700)]
    assert combine(fields, name="one")["cinr"] == pytest.approx(70 - 32)
    with pytest.raises(IsofieldError, match="network is “three”; it must be one of: one, two"):
        combine(fields, name="three")


def test_a_window_that_misses_every_signal_is_not_no_data():
    fields = [field_of(60), field_of(60, name="B", delay_us=5000)]
    maps = combine(fields, receiver=replace(RECEIVER, placement="centre_of_gravity"))
    assert (maps["cinr"] < -50).all()
    assert maps["probability"] == pytest.approx(0, abs=1e-4)


def test_mixed_frequencies_are_never_summed():
    fields, warnings = [field_of(60), field_of(60, name="B", frequency_mhz=606)], []
    for method in ("power_sum", "ofdm"):
        with pytest.raises(IsofieldError, match="“A” is on 600 MHz and “B” on 606 MHz"):
            make_network(fields, method)
    make_network(fields, "strongest", feedback=Feedback(warn=warnings.append))
    assert "any frequency" in warnings[0]


def test_values_that_are_no_field_strength():
    assert combine([field_of(-9999), field_of(60)], "power_sum")["field"] == pytest.approx(60)
    with pytest.raises(IsofieldError, match="value 65535"):
        combine([field_of(65535)], "power_sum")
    with pytest.raises(IsofieldError, match="no cell with data"):
        combine([field_of(np.nan)])


def test_grids_that_share_cells_are_joined_without_resampling():
    values = np.random.default_rng(0).uniform(40, 80, GRID.shape).astype(np.float32)
    stack = FieldStack([field_of(0), field_of(values, GRID.crop(Window(-7, 20, *GRID.shape)))])
    assert stack.grid.shape == (47, 80)
    assert (stack.read(Window(0, 20, *GRID.shape)) == values).all()
    assert np.isnan(stack.read(Window(0, 0, 7, 20))).all()


def test_another_crs_is_resampled_to_the_finest_grid():
    def slope(grid):
        lon, lat = grid.centres()
        return 10 * (lon - 10) + 20 * (lat - 50) + 50

    fine = choose_grid(*GRID.crop(GRID.window.grown(-3)).outline(), cell_size_m=500)
    stack = FieldStack([field_of(slope(GRID)), field_of(0, fine)])
    assert stack.grid.crs == fine.crs
    shared = stack.fields[1].window
    np.testing.assert_allclose(stack.read_field(0, shared), slope(fine), atol=1e-3)


def test_rasters_that_do_not_overlap_are_refused():
    beside = GRID.crop(Window(0, GRID.cols, 5, 5))
    with pytest.raises(IsofieldError, match="“far” does not overlap"):
        FieldStack(
            [field_of(60), field_of(60, GRID.crop(Window(1, 1, 5, 5))), field_of(60, beside, "far")]
        )


def test_each_transmitter_is_read_only_in_its_window():
    class Source:
        grid, cells_read = Grid("EPSG:4326", (0, 0.001, 0, 50, 0, -0.001), 20_000, 20_000), 0

        def read(self, window):
            Source.cells_read += window.size
            return np.full((window.rows, window.cols), 60, np.float32)

    windows = [Window(1000 * i + 200, 900 * i, 100, 120) for i in range(12)]
    fields = [replace(field_of(0), source=Source(), window=window) for window in windows]
    tiles = list(Combiner(make_network(fields), "ofdm", RECEIVER).tiles(["field"]))
    assert (
        Source.cells_read == sum(np.isfinite(maps["field"]).sum() for _, maps in tiles) == 144_000
    )
    assert len(tiles) <= 4 * len(windows)


def test_sites_are_matched_by_name_and_position():
    fields = [
        field_of(0, name="TX 1", lon=10.0),
        field_of(0, name="TX 1", lon=10.1),
        field_of(0, name="renamed", lon=10.2),
        field_of(0, name="moved", lon=10.3),
        field_of(0, name="absent", lon=10.4),
    ]
    names, lon = ["TX 1", "moved", "new name", "TX 1"], np.array([10.1, 10.35, 10.2, 10.0])
    warnings = []
    sites = [Site(name, x, 50.2) for name, x in zip(names, lon)]
    rows = match_sites(fields, sites)
    apply_sites(fields[:4], [sites[row] for row in rows[:4]], Feedback(warn=warnings.append))
    assert rows == [3, 0, 2, 1, None]
    assert "“moved” lies 3.6 km" in warnings[0]


def test_a_network_made_without_arrival_times_is_not_combined_as_ofdm():
    with pytest.raises(IsofieldError, match="needs arrival times"):
        Combiner(make_network([field_of(60)], "power_sum"), "ofdm", RECEIVER)
