import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr
from scipy import ndimage

from isofield.core.coverage.polygons import outline_cells
from isofield.core.geo.grid import Grid

GRID = Grid("EPSG:32632", (490_000, 100, 0, 5_500_000, 0, -100), 120, 150)
ROW, COL = np.indices(GRID.shape) + 0.5


def outlined(served, **options):
    outline = outline_cells(GRID, served, **options)
    shape = ogr.CreateGeometryFromWkb(outline.wkb)
    assert shape.IsValid()
    assert outline.area_km2 == pytest.approx(shape.GetArea() / 1e6, rel=0.002)
    return shape


def test_a_ring_is_one_smooth_polygon_with_a_hole_and_without_specks():
    distance = np.hypot(ROW - 60, COL - 70)
    served = (distance < 50) & (distance > 20)
    served[3, 3], served[60, 105] = True, False
    (polygon,) = shape = outlined(served)
    assert polygon.GetGeometryCount() == 2
    assert shape.GetArea() == pytest.approx(np.pi * (5000**2 - 2000**2), rel=0.005)
    # The cells' own staircase is 27 % longer than a circle.
    assert shape.Boundary().Length() == pytest.approx(2 * np.pi * 7000, rel=0.02)
    assert shape.Centroid().GetPoint_2D() == pytest.approx((497_000, 5_494_000), abs=10)


def test_all_cells_and_none():
    whole = outlined(np.ones(GRID.shape, bool))
    assert whole.GetEnvelope() == pytest.approx((490_000, 505_000, 5_488_000, 5_500_000), abs=10)
    assert outline_cells(GRID, np.zeros(GRID.shape, bool)).area_km2 == 0


def test_patches_under_the_least_area_go():
    served = (np.hypot(ROW - 60, COL - 50) < 30) | (np.hypot(ROW - 60, COL - 120) < 5)
    assert outlined(served).GetGeometryCount() == 2
    assert outlined(served, min_area_km2=1).GetArea() == pytest.approx(np.pi * 3000**2, rel=0.01)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.integers(0, 1000), st.floats(0.7, 5), st.floats(0.05, 0.95))
def test_ragged_cells_give_valid_polygons_of_their_area(seed, smoothness, share):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=GRID.shape), smoothness)
    served = noise < np.quantile(noise, share)
    shape = outlined(served)
    assert shape.GetArea() == pytest.approx(served.sum() * 100**2, rel=0.02)
    assert min(polygon.GetArea() for polygon in shape) > 2 * 100**2
