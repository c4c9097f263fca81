"""The FCC's charts, and the height above average terrain at which they are read."""

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.coverage.points import predict_points
from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geo.geodesy import destination
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.propagation.models.fcc import Fcc
from isofield.core.propagation.models.fcc.akima import AkimaSurface
from isofield.core.propagation.models.fcc.charts import BANDS_MHZ, table
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import reference_cases
from testkit.models import excess_loss_db, thin_ridges


def flat(distance_km, haat_m, frequency_mhz=600, **options):
    return path_field("fcc", [0, distance_km], [0, 0], frequency_mhz, haat_m, **options)


def predict(azimuth_deg, distance_km, model=None, dem_km=20, lift_m=0, **scenario):
    """From a 300 m mast on ground that rises 10 m for each kilometre north; with the warnings."""
    cells, cell_deg = 201, dem_km / 100 / 110.574
    half = cells * cell_deg / 2
    grid = Grid("EPSG:4326", (-half, cell_deg, 0, half, 0, -cell_deg), cells, cells)
    height_m = lift_m + 10 * np.linspace(dem_km, -dem_km, cells)[:, None] * np.ones(cells)
    dem = Raster(grid, height_m.astype(np.float32)) if dem_km < 100 else None
    landscape = Landscape(dem, below_sea_level="land")  # The slope runs on below 0 m.
    lon, lat = destination(0.0, 0.0, np.array(azimuth_deg, float), 1000 * np.array(distance_km))
    warnings, site = [], Transmitter("A", 0, 0, 600, height_m=300)
    scenario = Scenario(model or Fcc(), landscape, **scenario)
    (field,) = predict_points(scenario, [site], lon, lat, Feedback(warn=warnings.append))
    return field, " ".join(warnings)


def test_reference_cases():
    cases = reference_cases("fcc_cases.jsonl")
    assert len(cases) == 207
    for case in cases:
        link = case["distance_km"], case["haat_m"], case["frequency_mhz"]
        field = flat(*link, time_percent=int(case["curve"][5:7]))
        assert field == pytest.approx(case["expected_field_dbuv_m"], abs=0.001), case["id"]


@pytest.mark.parametrize("band", BANDS_MHZ)
@pytest.mark.parametrize("time_percent", [50, 10])
def test_tables_are_smooth(band, time_percent):
    distance_km, _, field = table(band, time_percent)
    assert np.diff(field, axis=0).max() < 0 <= np.diff(field, axis=1).min()
    assert np.abs(np.diff(field[distance_km > 100], 2, axis=0)).max() < 2


def test_akima_reproduces_a_quadratic_on_even_nodes():
    def surface(x, y):
        return 3 + x * x - 2 * x * y + 0.5 * y * y

    x, y = np.arange(6.0), 2 * np.arange(5.0)
    u, v = np.random.default_rng(1).uniform(0, [[5], [8]], (2, 50))
    assert AkimaSurface(x, y, surface(x[:, None], y))(u, v) == pytest.approx(surface(u, v))


def test_other_times_lie_on_a_normal_scale():
    median, tenth, quarter = (flat(80, 300, time_percent=time) for time in (50, 10, 25))
    assert (quarter - median) / (tenth - median) == pytest.approx(0.67449 / 1.28155, abs=0.001)


@pytest.mark.parametrize("lift_m", [0, 1000])
def test_each_radial_has_its_own_height_however_near_the_receiver(lift_m):
    azimuth_deg, distance_km = [0, 60, 180, 359.9, 0], [18, 18, 18, 18, 5]
    haat_m = 300 - 95 * np.cos(np.radians(azimuth_deg))  # The ground at 9.5 km.
    field, warnings = predict(azimuth_deg, distance_km, lift_m=lift_m)
    assert field == pytest.approx(list(map(flat, distance_km, haat_m)), abs=0.002)
    assert not warnings


def test_radials_and_stretch_can_be_chosen():
    field, _ = predict([45], [18], Fcc(haat_stretch_km="3-15", haat_radials=4))
    assert field == pytest.approx([flat(18, 300 - 90 / 2)], abs=0.002)


def test_one_profile_gives_the_height_too():
    distance_km = np.linspace(0, 40, 401)
    field = path_field("fcc", distance_km, 10 * distance_km, 600, 300)
    assert field == pytest.approx(flat(40, 205), abs=0.001)


@pytest.mark.parametrize(("dem_km", "average_m"), [(9, 60), (2.5, 25)])
def test_a_small_dem_is_averaged_as_far_as_it_goes_with_a_warning(dem_km, average_m):
    field, warnings = predict([0], [2], dem_km=dem_km)
    assert field == pytest.approx([flat(2, 300 - average_m)], abs=0.005)
    assert "lacks part of the radial" in warnings


def test_only_the_interference_chart_goes_beyond_300_km():
    field, warnings = predict([0], [400], dem_km=1000)
    assert np.isnan(field[0])
    assert "no result outside 0 to 300 km" in warnings
    assert predict([0], [400], dem_km=1000, time_percent=10)[0] == pytest.approx(
        flat(400, 300, time_percent=10)
    )
    with pytest.raises(IsofieldError, match="300 km"):
        flat(400, 300)


def test_a_receiver_that_the_charts_are_not_for_is_pointed_out():
    assert "receiver height is outside" in predict([0], [10], rx_height_m=1.5)[1]


def test_fcc_rmd_adds_the_loss_of_rmd():
    path = *thin_ridges(30, 200, {10: 40}), 600, 200, 10
    expected = path_field("fcc", *path) - excess_loss_db("free_space_rmd", *path)
    assert path_field("fcc_rmd", *path) == pytest.approx(expected)
