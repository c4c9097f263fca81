import numpy as np
import pytest

import isofield
from isofield.core.coverage.points import predict_points
from isofield.core.geo.geodesy import distance_and_azimuth, from_plane, to_plane
from isofield.core.propagation.registry import make_model
from isofield.core.propagation.scenario import Scenario
from testkit.fingerprints import CENTRE, HILLY

MAST = isofield.Transmitter("Pirate", *CENTRE, 600, erp_kw=0.2, height_m=30)
FLAT = Scenario(rx_height_m=2)


def drive(count, east_m=(-4000, 5000), north_m=(-5000, 3000), scenario=FLAT, seed=0):
    """Readings with 2 dB of noise, and 4 dB of shadows about 700 m across."""
    generator = np.random.default_rng(seed)
    place_m = np.column_stack([generator.uniform(*side, count) for side in (east_m, north_m)])
    apart_m = np.linalg.norm(place_m[:, None] - place_m, axis=2)
    root = np.linalg.cholesky(16 * np.exp(-apart_m / 700) + 4 * np.eye(count))
    lon, lat = from_plane(*CENTRE, *place_m.T)
    (field,) = predict_points(scenario, [MAST], lon, lat)
    return lon, lat, field + root @ generator.standard_normal(count)


def find(lon, lat, level, scenario=FLAT, **more):
    more = {"cell_size_m": 200, "feedback": isofield.Feedback(), **more}
    return isofield.locate_transmitter(
        lon, lat, level, 600, tx_height_m=30, scenario=scenario, **more
    )


def error_m(found):
    return distance_and_azimuth(*CENTRE, found.transmitter.lon, found.transmitter.lat)[0]


def test_a_surrounded_transmitter_is_found_with_its_power():
    found = find(*drive(80))
    assert error_m(found) <= found.radius_m < 1500  # The readings are about 1 km apart.
    assert 10 * np.log10(found.transmitter.erp_kw / MAST.erp_kw) == pytest.approx(0, abs=3)
    assert found.likelihood.values.sum() == pytest.approx(1, abs=1e-4)
    assert not found.finding.is_one_sided


def test_the_radius_holds_under_shadows_that_neighbours_share():
    trials = [find(*drive(25, seed=seed), cell_size_m=450) for seed in range(12)]
    assert sum(error_m(found) <= found.radius_m for found in trials) >= 10


def test_readings_from_one_side_give_a_long_region():
    found = find(*drive(60, east_m=(3000, 7000), north_m=(-2500, 2500)))
    lon, lat = (degrees[found.finding.region] for degrees in found.finding.grid.centres())
    assert max(error_m(found), 2000) <= found.radius_m
    assert np.ptp(to_plane(*CENTRE, lon, lat)[0]) > 3000
    assert "to one side of it" in found.report().html()


def test_silence_is_evidence_and_does_not_inflate_the_power():
    lon, lat, level = drive(100)
    floor_db = np.quantile(level, 0.85)
    level[level < floor_db] = np.nan
    heard_only, with_floor = find(lon, lat, level), find(lon, lat, level, floor_db=floor_db)
    assert error_m(with_floor) <= with_floor.radius_m < heard_only.radius_m
    assert 10 * np.log10(with_floor.transmitter.erp_kw / MAST.erp_kw) == pytest.approx(0, abs=3)


def test_terrain_narrows_the_region():
    hilly = Scenario(make_model("p1812"), HILLY.landscape, rx_height_m=2)
    readings, extent = drive(30, scenario=hilly), (-43.54, -22.54, -43.46, -22.46)
    with_dem, without = (find(*readings, own, extent=extent) for own in (hilly, FLAT))
    assert error_m(with_dem) <= with_dem.radius_m < without.radius_m


def test_thousands_of_readings_at_few_places_count_as_those_places():
    once = drive(30)
    repeated = find(*(np.tile(column, 200) for column in once))
    assert repeated.radius_m == pytest.approx(find(*once).radius_m, rel=0.01)


@pytest.mark.parametrize(
    ("count", "change", "more", "message"),
    [
        (3, lambda level: level, {}, "heard at 3 places"),
        (9, lambda level: 0 * level + 60, {}, "same level"),
        (9, lambda level: level, {"floor_db": 200}, "heard at 0 places"),
        (9, lambda level: level, {"unit": "dbm"}, "Check their unit"),
        (9, lambda level: level[1:], {}, "readings"),
    ],
)
def test_bad_readings_are_explained(count, change, more, message):
    lon, lat, level = drive(count)
    with pytest.raises(isofield.IsofieldError, match=message):
        find(lon, lat, change(level), **more)
