from statistics import NormalDist

import numpy as np
import pytest

from isofield.core.coverage.statistics import normal_share, statistics_by_zone, zone_statistics
from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geo.grid import Grid, choose_grid
from isofield.core.geo.raster import Raster
from isofield.core.geo.region import Region


def box(west, south, east, north):
    along = np.linspace(west, east, 50)
    ring = [np.r_[along, along[::-1], west], np.r_[np.full(50, south), np.full(50, north), south]]
    return Region(((np.array(ring),),))


def box_km2(west, south, east, north):
    """The closed form on the WGS 84 ellipsoid."""
    e, b = 0.0818191908426, 6356.752314245
    s = np.sin(np.radians([south, north]))
    below = s / (1 - (e * s) ** 2) + np.arctanh(e * s) / e
    return b**2 / 2 * np.radians(east - west) * (below[1] - below[0])


def southern_half(west=10.0):
    """60 from 60° to 62° north, and 40 from there to 64°."""
    grid = Grid("EPSG:4326", (west, 0.1, 0, 64, 0, -0.1), 40, 20)
    return Raster(grid, np.repeat([40.0, 60.0], 400).reshape(grid.shape))


def test_the_normal_distribution():
    x = np.linspace(-8, 8, 321)
    assert normal_share(x) == pytest.approx([NormalDist().cdf(value) for value in x], abs=2e-4)


def test_areas_are_true_and_the_threshold_itself_is_covered():
    area = zone_statistics(southern_half(), 60).area_km2
    assert area.total == pytest.approx(box_km2(10, 60, 12, 64), rel=1e-5)
    assert area.covered == pytest.approx(box_km2(10, 60, 12, 62), rel=1e-5)


@pytest.mark.parametrize("west", [10.0, 179.5])
def test_a_zone_counts_parts_of_cells(west):
    edges = west + 0.43, 61.96, west + 0.57, 62.12
    area = zone_statistics(southern_half(west), 50, box(*edges)).area_km2
    assert area.total == pytest.approx(box_km2(*edges), rel=0.01)
    assert area.percent == pytest.approx(25, abs=0.3)


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:32632", "EPSG:2263"])
def test_the_area_is_the_same_in_any_crs(crs):
    edges = (-74.1, 40.6, -73.8, 40.8) if crs == "EPSG:2263" else (10, 60, 10.4, 60.2)
    template = Grid(crs, (-2e7, 30, 0, 2e7, 0, -30), 1_400_000, 1_400_000)
    grid = choose_grid(*box(*edges).outline(), template)
    area = zone_statistics(Raster(grid, np.full(grid.shape, 60)), 50, box(*edges)).area_km2
    assert area.covered == pytest.approx(box_km2(*edges), rel=0.002)


def test_what_lies_beyond_the_raster_is_not_covered():
    people = Raster(Grid("EPSG:4326", (8, 1, 0, 62, 0, -1), 1, 4), np.array([[1, 10, 100, 1000]]))
    warnings = []
    (zone,) = statistics_by_zone(
        southern_half(), 50, [box(9, 61, 11, 62)], people, feedback=Feedback(warn=warnings.append)
    )
    assert zone.area_km2.percent == pytest.approx(50)
    assert zone.people[:2] == pytest.approx((110, 100))
    assert "(50 %)" in warnings[0]


def test_without_a_zone_only_cells_with_data_count():
    raster = southern_half()
    raster.values[:20] = np.nan
    assert zone_statistics(raster, 50).area_km2.percent == pytest.approx(100)


def test_expected_coverage_weighs_cells_by_their_probability():
    area = zone_statistics(southern_half(), 54.5, box(10, 60, 11, 61), std_dev_db=5.5).area_km2
    assert area.expected_percent == pytest.approx(84.13, abs=0.02)


def test_zones_or_people_elsewhere_are_refused():
    with pytest.raises(IsofieldError, match="no data in the zones"):
        statistics_by_zone(southern_half(), 50, [box(20, 60, 21, 61)])
    with pytest.raises(IsofieldError, match="nobody"):
        statistics_by_zone(southern_half(), 50, [None], southern_half(40))
    with pytest.raises(IsofieldError, match="clip them"):
        zone_statistics(
            Raster(Grid("EPSG:4326", (0, 1e-4, 0, 0, 0, -1e-4), 1, 1), np.ones((1, 1))),
            50,
            box(0, 0, 9, 9),
        )
