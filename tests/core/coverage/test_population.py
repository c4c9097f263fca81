import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.coverage.population import people_per_cell
from isofield.core.geo.grid import Grid, choose_grid
from isofield.core.geo.raster import Raster

UTM = "EPSG:32723"


def counts(lon=-43.5, lat=-22.5, values=None):
    values = np.random.default_rng(0).gamma(0.5, 200, (9, 12)) if values is None else values
    grid = Grid("EPSG:4326", (lon, 1 / 120, 0, lat, 0, -1 / 120), *values.shape)
    return Raster(grid, values.astype(np.float32))


def overlaps(edges, source_edges):
    """The share of each source interval that lies in each interval."""
    low = np.maximum.outer(edges[:-1], source_edges[:-1])
    high = np.minimum.outer(edges[1:], source_edges[1:])
    return np.maximum(high - low, 0) / np.diff(source_edges)


@given(st.floats(30, 4000), st.floats(30, 4000), st.floats(-3000, 3000))
def test_parallel_grids_share_people_by_overlap(width, height, shift):
    values = counts().values
    source = Raster(Grid(UTM, (6e5, 1000, 0, 75e5, 0, -1000), 9, 12), values)
    grid = Grid(UTM, (6e5 + shift, width, 0, 75e5 - shift, 0, -height), 7, 5)
    down = overlaps(shift + height * np.arange(8), 1000 * np.arange(10))
    across = overlaps(shift + width * np.arange(6), 1000 * np.arange(13))
    assert people_per_cell(source, grid) == pytest.approx(down @ values @ across.T, abs=0.01)


@pytest.mark.parametrize("cell_m", [70, 900, 5000])
@pytest.mark.parametrize(("lon", "lat"), [(-43.5, -22.5), (179.95, 66.0)])
def test_another_crs_keeps_everyone_also_tile_by_tile(lon, lat, cell_m):
    source = counts(lon, lat)
    grid = choose_grid(*source.grid.outline(), cell_size_m=cell_m)
    grid = grid.crop(grid.window.grown(1))
    total = source.values.sum(dtype=float)
    assert people_per_cell(source, grid).sum() == pytest.approx(total, rel=1e-9)
    halves = grid.window.tiles(grid.rows, grid.cols // 2 + 1)
    in_halves = sum(people_per_cell(source, grid.crop(half)).sum() for half in halves)
    assert in_halves == pytest.approx(total, rel=1e-4)


def test_no_data_and_negative_counts_are_nobody():
    source = counts(values=np.array([[5.0, np.nan], [-9999, 7]]))
    assert people_per_cell(source, source.grid) == pytest.approx(np.diag([5, 7]), abs=1e-6)


def test_a_grid_elsewhere_is_empty():
    assert not people_per_cell(counts(), counts(10, 50).grid).any()
