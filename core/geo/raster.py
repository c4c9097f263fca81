"""Values on a grid, in memory or behind a reader. No-data is always NaN."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from .crs import is_geographic, same_crs
from .geodesy import wrap_longitude
from .grid import Grid, Window
from .smooth import SmoothField

_BLOCK = 2048
_TIE_PIXELS = 0.002
"""One grid's centres often lie on another's cell edges, where rounding must not choose the cell."""


class RasterSource(Protocol):
    """One band, read a window at a time."""

    @property
    def grid(self) -> Grid: ...

    def read(self, window: Window) -> np.ndarray:
        """A new Float32 array, NaN where there is no data, also outside the grid."""


@dataclass(frozen=True, eq=False)
class Raster:
    """A `RasterSource` in memory."""

    grid: Grid
    values: np.ndarray

    def read(self, window: Window) -> np.ndarray:
        values = np.full((window.rows, window.cols), np.nan, np.float32)
        inside = window.intersection(self.grid.window)
        if inside.size:
            values[inside.within(window).slices] = self.values[inside.slices]
        return values


def values_at(
    source: RasterSource, lon: np.ndarray, lat: np.ndarray, bilinear: bool = False
) -> np.ndarray:
    """The raster at some positions: their cells' values, or interpolated between cell centres."""
    return values_at_pixels(source, *source.grid.to_pixel(lon, lat), bilinear)


def resample(source: RasterSource, grid: Grid, bilinear: bool = False) -> np.ndarray:
    """The raster at the cell centres of another grid."""
    is_upright = not any(g.geotransform[i] for g in (grid, source.grid) for i in (2, 4))
    if not bilinear and is_upright and same_crs(grid.crs, source.grid.crs):
        return _nearest_by_rows_and_columns(source, grid)
    pixels = SmoothField(
        lambda col, row: source.grid.to_pixel(*grid.to_lonlat(col, row)), grid.shape, 1e-4
    )
    values = np.empty(grid.shape, np.float32)
    for tile in grid.window.tiles(512, 512):
        col, row = pixels.over(*tile.slices)
        values[tile.slices] = values_at_pixels(source, col, row, bilinear)
    return values


def thinned(source: RasterSource, cells_across: int) -> Raster:
    """The raster in memory; of a larger one, only every so many cells."""
    grid = source.grid
    step = math.ceil(max(grid.shape) / cells_across)
    if step == 1:
        return Raster(grid, source.read(grid.window))
    x0, a, b, y0, d, e = grid.geotransform
    shape = math.ceil(grid.rows / step), math.ceil(grid.cols / step)
    coarse = Grid(grid.crs, (x0, a * step, b * step, y0, d * step, e * step), *shape)
    return Raster(coarse, resample(source, coarse))


def _nearest_by_rows_and_columns(source: RasterSource, grid: Grid) -> np.ndarray:
    """Where a source column depends only on the grid's column, and a row only on its row."""

    def cells(position: np.ndarray, count: int) -> np.ndarray:
        nearest = np.minimum(position + _TIE_PIXELS, count - 1)
        return np.select([position < 0, position <= count], [-1, nearest], count).astype(np.intp)

    x0, width, _, y0, _, height = source.grid.geotransform
    x, y = (
        grid.to_xy(np.arange(grid.cols) + 0.5, 0)[0],
        grid.to_xy(0, np.arange(grid.rows) + 0.5)[1],
    )
    if is_geographic(grid.crs):
        x = wrap_longitude(x, x0 + width * source.grid.cols / 2)
    col = cells(np.subtract(x, x0) / width, source.grid.cols)
    row = cells(np.subtract(y, y0) / height, source.grid.rows)
    side = max(int(_BLOCK / max(abs(grid.geotransform[1] / width), 1)), 1)
    values = np.empty(grid.shape, np.float32)
    for tile in grid.window.tiles(side, side):
        down, across = row[tile.slices[0]], col[tile.slices[1]]
        window = Window.around(
            np.r_[across.min(), across.max()] + 0.5, np.r_[down.min(), down.max()] + 0.5
        )
        block = source.read(window).take(down - window.row, axis=0)
        values[tile.slices] = block.take(across - window.col, axis=1)
    return values


def values_at_pixels(
    source: RasterSource, col: np.ndarray, row: np.ndarray, bilinear: bool = False
) -> np.ndarray:
    """As `values_at`, for pixel coordinates. It reads only the blocks that hold some."""
    values = np.full(np.shape(col), np.nan, np.float32)
    inside = np.flatnonzero(source.grid.contains(col, row))
    col, row = np.ravel(col)[inside], np.ravel(row)[inside]
    whole = Window.around(col, row)
    for block in whole.tiles(_BLOCK, _BLOCK):
        window = block.grown(2)
        mine: slice | np.ndarray = slice(None)
        if block != whole:
            mine = np.flatnonzero(
                (np.abs(col - block.col - block.cols / 2) <= block.cols / 2 + 0.5)
                & (np.abs(row - block.row - block.rows / 2) <= block.rows / 2 + 0.5)
            )
        x, y = col[mine] - window.col, row[mine] - window.row
        if x.size:
            if not bilinear:
                x = np.minimum(x + _TIE_PIXELS, source.grid.cols - 1 - window.col)
                y = np.minimum(y + _TIE_PIXELS, source.grid.rows - 1 - window.row)
            pick = _bilinear if bilinear else _nearest
            values.reshape(-1)[inside[mine]] = pick(source.read(window), x, y)
    return values


def _nearest(cells: np.ndarray, col: np.ndarray, row: np.ndarray) -> np.ndarray:
    return cells.take(row.astype(np.intp) * cells.shape[1] + col.astype(np.intp))


def _bilinear(cells: np.ndarray, col: np.ndarray, row: np.ndarray) -> np.ndarray:
    """Neighbours without data get no weight; a position whose own cell has none gets NaN."""
    left, top = np.floor(col - 0.5), np.floor(row - 0.5)
    right_share, lower_share = col - 0.5 - left, row - 0.5 - top
    total, weights = np.zeros((2, len(col)))
    for down, row_share in enumerate((1 - lower_share, lower_share)):
        for across, col_share in enumerate((1 - right_share, right_share)):
            corner = _nearest(cells, left + across, top + down)
            known = np.isfinite(corner)
            weights += row_share * col_share * known
            total += row_share * col_share * np.where(known, corner, 0)
    return np.where(np.isnan(_nearest(cells, col, row)), np.nan, total / np.maximum(weights, 1e-9))
