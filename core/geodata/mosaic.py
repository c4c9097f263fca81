"""Joins tiles into one raster, on the cells of the finest of them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..formats.rasters import RasterBand
from ..geo.crs import WGS84
from ..geo.grid import BLOCK, Grid, Window
from .datasets import Bounds, Dataset
from .tiles import Cells, Tile, opened

_SAME_CELL = 1e-3
"""Centres that are closer than this share of a cell coincide."""


def mosaic_grid(dataset: Dataset, bounds: Bounds, tiles: Sequence[Tile]) -> Grid:
    """The cells that `bounds` touches."""
    cell = 1 / dataset.cells_per_deg
    nominal = Grid(WGS84, (dataset.corner[0], cell, 0, dataset.corner[1], 0, -cell), 1, 1)
    grids = [tile.cells.grid for tile in tiles if tile.cells]
    finest = min(grids, key=lambda g: -g.geotransform[1] * g.geotransform[5], default=nominal)
    lattice = Grid(WGS84, finest.geotransform, 1, 1)
    touched = Window.around(*bounds.in_pixels(lattice))
    edges = np.array([tile.footprint for tile in tiles])
    tiled = _centres_within(lattice, Bounds(*edges[:, :2].min(0), *edges[:, 2:].max(0)))
    window = touched.intersection(tiled)
    return lattice.crop(window if window.size else touched)


def strips(tile: Tile, grid: Grid, is_smooth: bool) -> Iterator[tuple[np.ndarray, Window]]:
    """The grid's cells whose centres lie in a tile. Only smooth values are interpolated."""
    window = _centres_within(grid, tile.footprint).intersection(grid.window)
    if not window.size:
        return
    aligned = Window(0, window.col, grid.rows, window.cols).tiles(BLOCK, window.cols)
    parts = [part for strip in aligned if (part := strip.intersection(window)).size]
    if tile.cells is None:
        yield from (
            (np.full((part.rows, part.cols), tile.fill, np.float32), part) for part in parts
        )
    elif tile.cells.window.size:
        with opened(tile.cells.file) as band:
            for part in parts:
                yield _sampled(band, tile.cells, grid.crop(part), is_smooth), part


def _centres_within(grid: Grid, bounds: Bounds) -> Window:
    (left, right), (top, bottom) = np.ceil(np.array(bounds.in_pixels(grid)) - 0.5).astype(int)
    return Window(int(top), int(left), int(bottom - top), int(right - left))


def _sampled(band: RasterBand, cells: Cells, grid: Grid, is_smooth: bool) -> np.ndarray:
    """The tile at the centres of `grid`: a copy, unless its own cells are coarser."""
    west, cell_x, _, north, _, cell_y = cells.grid.geotransform
    lon = grid.to_xy(np.arange(grid.cols) + 0.5, 0)[0]
    lat = grid.to_xy(0, np.arange(grid.rows) + 0.5)[1]
    col, row = np.subtract(lon, west) / cell_x, np.subtract(lat, north) / cell_y
    window = Window.around(col[[0, -1]], row[[0, -1]]).grown(2).intersection(cells.window)
    if not window.size:
        return np.full(grid.shape, np.nan, np.float32)
    values = _along(band.read(window), row - window.row - 0.5, is_smooth)
    return _along(values.T, col - window.col - 0.5, is_smooth).T


def _along(values: np.ndarray, position: np.ndarray, is_smooth: bool) -> np.ndarray:
    """Rows at fractional indices. Up to a cell past the last centre, the slope runs on."""
    nearest = np.rint(position).astype(np.intp)
    is_between = is_smooth and len(values) > 1 and np.abs(position - nearest).max() > _SAME_CELL
    if is_between:
        before = np.clip(np.floor(position).astype(np.intp), 0, len(values) - 2)
        share = (position - before).astype(np.float32)[:, None]
        picked = values[before] * (1 - share) + values[before + 1] * share
        picked[(position < -1) | (position > len(values))] = math.nan
    else:
        picked = values[np.clip(nearest, 0, len(values) - 1)]
        picked[(nearest < 0) | (nearest >= len(values))] = math.nan
    return picked
