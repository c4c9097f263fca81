import math

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.errors import IsofieldError
from isofield.core.paths.profiles import Profiles
from isofield.core.propagation.models.p1812.zones import zones_along
from testkit.data import reference_cases, reference_error_db

KM = np.linspace(0, 10, 101)
LEVEL_M = np.zeros(101)
FREE_SPACE_AT_10_KM = 139.36 - 32.4 - 20


def test_every_reference_case_agrees(engine):
    errors_db = [reference_error_db("p1812", c) for c in reference_cases("p1812_cases.jsonl.gz")]
    assert len(errors_db) == 223
    assert np.abs(errors_db).max() < 0.001


def test_a_clear_path_is_free_space(engine):
    field = path_field("p1812", KM, LEVEL_M, tx_height_m=300, rx_height_m=300)
    assert field == pytest.approx(FREE_SPACE_AT_10_KM, abs=0.001)


def test_a_grazed_ridge_costs_the_bullington_loss_of_one_edge(engine):
    ground_m = LEVEL_M.copy()
    ground_m[50] = 300 - 500 * 5 * 5 / (6371 * 157 / 112)
    field = path_field("p1812", KM, ground_m, tx_height_m=300, rx_height_m=300)
    edge_db = 6.9 + 20 * math.log10(math.sqrt(1.01) - 0.1)
    loss_db = edge_db + (1 - math.exp(-edge_db / 6)) * 10.2
    assert field == pytest.approx(FREE_SPACE_AT_10_KM - loss_db, abs=0.001)


def test_clutter_obstructs_as_ground_does_except_at_the_terminals(engine):
    heights = {"tx_height_m": 300, "rx_height_m": 300}
    ridge_m = np.where(np.arange(101) == 30, 350, 0)
    clutter_m = np.r_[900, ridge_m[1:-1], 900]
    field = path_field("p1812", KM, LEVEL_M, clutter_height_m=clutter_m, **heights)
    assert field == pytest.approx(path_field("p1812", KM, ridge_m, **heights), abs=0.001)
    assert field < FREE_SPACE_AT_10_KM - 20


@pytest.mark.parametrize(
    ("options", "sigma_db"),
    [
        ({}, 5.5),
        ({"location_sigma_db": 8}, 8),
        ({"rx_environment": "sea"}, 0),
        ({"zone_code": [4] * 100 + [1], "rx_coast_distance_km": 500}, 0),
    ],
)
def test_locations_vary_on_land_only(options, sigma_db):
    median, most = (
        path_field("p1812", KM, LEVEL_M, location_percent=percent, **options)
        for percent in (50, 90)
    )
    assert median - most == pytest.approx(1.2816 * sigma_db, abs=0.005)


def test_coast_distances_come_from_the_path_unless_they_are_given(engine):
    def field(**coasts):
        zones = np.r_[3, 3, np.ones(198), 3]
        km = np.linspace(0, 200, 201)
        return path_field("p1812", km, 0 * km, 2000, 20, 10, 1, zone_code=zones, **coasts)

    assert field() == pytest.approx(field(tx_coast_distance_km=1.5, rx_coast_distance_km=0.5))
    assert field() > field(tx_coast_distance_km=500, rx_coast_distance_km=500) + 1


@pytest.mark.parametrize(
    ("land_m", "inland_km"),
    [
        (np.full(80, 200), 79.75),
        (np.full(80, 20), 29.75),  # Low land is coastal for 50 km.
        (np.r_[np.full(10, 20), 200, np.full(69, 20)], 69.75),  # Low land behind a hill is not.
    ],
)
@pytest.mark.parametrize("way", [1, -1])
def test_coastal_land_is_low_and_adjoins_the_sea(engine, land_m, inland_km, way):
    height_m = np.r_[np.zeros(21), land_m].astype(np.float32)[::way].reshape(-1, 1).copy()
    km = np.r_[np.arange(100), 100.25]
    fraction = (km if way == 1 else 100.25 - km[::-1]) / 100.25
    # A hair short, so that the sample 50 km inland is not on the limit.
    profiles = Profiles(fraction, np.array([100.249]), height_m, (height_m == 0).view(np.uint8))
    expected_km = [79.75, inland_km, *[0, 79.75][::way]]
    assert np.ravel(zones_along(profiles)) == pytest.approx(expected_km, abs=0.002)


@pytest.mark.parametrize(
    ("wrong", "named"),
    [({"time_percent": 90}, "90 %"), ({"rx_height_m": 0.5}, "0.5 m"), ({"delta_n": 157}, "157")],
)
def test_values_outside_the_recommendation_are_refused(wrong, named):
    with pytest.raises(IsofieldError, match=named):
        path_field("p1812", KM, LEVEL_M, **wrong)
