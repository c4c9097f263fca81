"""The fields of many transmitters on one grid, each read only within its own window."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import IsofieldError
from ..geo.crs import same_crs
from ..geo.grid import Grid, Window
from ..geo.raster import RasterSource, resample
from ..radio.transmitter import Transmitter
from ..text import tr

_ALIGNED_WITHIN_CELLS = 1e-3
_LOWEST, _HIGHEST = -998, 1e30
"""A value beyond these is no-data, also in a file that does not declare it."""


@dataclass(frozen=True)
class Field:
    """One transmitter's field strength in dBµV/m."""

    name: str
    source: RasterSource
    window: Window
    """The source has no data outside these cells."""
    transmitter: Transmitter | None = None
    """None if the raster does not say."""


@dataclass(frozen=True)
class Shifted:
    """A raster whose cells are among the grid's."""

    source: RasterSource
    grid: Grid
    place: Window

    def read(self, window: Window) -> np.ndarray:
        return self.source.read(window.within(self.place))


@dataclass(frozen=True)
class _Resampled:
    source: RasterSource
    grid: Grid

    def read(self, window: Window) -> np.ndarray:
        return resample(self.source, self.grid.crop(window), bilinear=True)


class FieldStack:
    """Fields on the finest of their grids, widened to hold them all.

    As a `RasterSource` it is the strongest field in each cell.
    """

    def __init__(self, fields: Sequence[Field]) -> None:
        if not fields:
            raise IsofieldError(tr("There is no field-strength raster to combine."))
        self.grid = _common_grid(fields)
        self.fields = [_on_grid(field, self.grid) for field in fields]
        self.resampled = sum(isinstance(field.source, _Resampled) for field in self.fields)
        self._windows = np.array([field.window for field in self.fields])

    def touching(self, window: Window) -> np.ndarray:
        """The indices of the fields that may have data in a window."""
        return np.flatnonzero(_overlap(self._windows, window))

    def read_field(self, index: int, window: Window) -> np.ndarray:
        field = self.fields[index]
        values = np.full((window.rows, window.cols), np.nan, np.float32)
        inside = field.window.intersection(window)
        values[inside.within(window).slices] = field.source.read(inside)
        values[(values < _LOWEST) | (values > _HIGHEST)] = np.nan
        return values

    def read(self, window: Window) -> np.ndarray:
        strongest = np.full((window.rows, window.cols), np.nan, np.float32)
        for index in self.touching(window):
            np.fmax(strongest, self.read_field(index, window), out=strongest)
        return strongest

    def tiles(self, side: int) -> list[Window]:
        """The grid's square tiles that some field reaches, row by row."""
        corners = {
            (row * side, col * side)
            for top, left, rows, cols in self._windows.tolist()
            if rows and cols
            for row in range(top // side, (top + rows - 1) // side + 1)
            for col in range(left // side, (left + cols - 1) // side + 1)
        }
        return [Window(*at, side, side).intersection(self.grid.window) for at in sorted(corners)]


def _overlap(windows: np.ndarray, window: Window) -> np.ndarray:
    """Which rows of `windows` share a cell with one window."""
    start = np.maximum(windows[:, :2], window[:2])
    stop = np.minimum(windows[:, :2] + windows[:, 2:], np.add(window[:2], window[2:]))
    return (start < stop).all(axis=1)


def _common_grid(fields: Sequence[Field]) -> Grid:
    names = {field.source.grid: field.name for field in reversed(fields)}
    grids = list(dict.fromkeys(field.source.grid for field in fields))
    if len(grids) == 1:
        return grids[0]
    areas = np.array([math.prod(grid.cell_size_m()) for grid in grids])
    finest = grids[np.argmax(areas <= 1.01 * np.nanmin(areas))]
    places = np.array([_place(grid, finest) or _around(grid, finest) for grid in grids])
    for grid, place in reversed(list(zip(grids, places))):
        if _overlap(places, Window(*place)).sum() < 2:
            raise IsofieldError(
                tr(
                    "The raster of “{name}” does not overlap any of the others. Check its CRS, "
                    "leave it out, or predict all the transmitters in one run of Coverage.",
                    name=names[grid],
                )
            )
    start, stop = places[:, :2].min(axis=0), (places[:, :2] + places[:, 2:]).max(axis=0)
    common = finest.crop(Window(*start.tolist(), *(stop - start).tolist()))
    common.require_size()
    return common


def _place(own: Grid, grid: Grid) -> Window | None:
    """Where one grid lies in another, if its cells are that grid's."""
    if own == grid:
        return grid.window
    if not same_crs(own.crs, grid.crs):
        return None
    corners = np.array([[0, own.cols, 0], [0, 0, own.rows]])
    offset = np.array(grid.to_pixel(*own.to_lonlat(*corners))) - corners
    whole = np.round(offset[:, :1])
    if not np.abs(offset - whole).max() <= _ALIGNED_WITHIN_CELLS:
        return None
    return Window(int(whole[1, 0]), int(whole[0, 0]), own.rows, own.cols)


def _around(own: Grid, grid: Grid) -> Window:
    return grid.window_around(*own.outline())


def _on_grid(field: Field, grid: Grid) -> Field:
    own = field.source.grid
    place = _place(own, grid)
    source: RasterSource
    if place is None:
        source, window = _Resampled(field.source, grid), _around(own.crop(field.window), grid)
    else:
        source = Shifted(field.source, grid, place)
        window = field.window.within(Window(-place.row, -place.col, 0, 0))
    return replace(field, source=source, window=window.intersection(grid.window))
