"""Tells a DEM's sea floor, over which a path runs at 0 m, from land that lies below sea level."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geo.grid import Grid, Window
from ..geo.nodata import is_missing
from ..geo.raster import Raster, RasterSource, resample
from ..text import tr
from .land_cover import SEA, UNKNOWN, LandCover

BELOW_SEA_LEVEL = ("auto", "sea", "land")

_LOWEST_LAND_M = -450.0
"""The shore of the Dead Sea lies above this."""
_SHALLOW_M = -8.0
"""Polders, and the noise of a DEM along a coast, are mostly above this."""
_LEAST_KM2 = 1.0
_LEAST_SHARE = 0.05
_NEIGHBOURHOOD_CELLS = 1024
_MAX_SURVEYED_CELLS = 16_000_000
_JORDAN_RIFT = (35.2, 30.5, 35.8, 33.0)
"""West, south, east and north. The Dead Sea's bed is deep enough to pass for the sea's."""
_LAND, _SEA_FLOOR, _IN_DOUBT = range(3)


def may_hold_sea_floor(height_m: np.ndarray, grid: Grid) -> bool:
    """Whether more than a few cells lie well below sea level."""
    low_cells = np.count_nonzero(height_m < _SHALLOW_M)
    return bool(low_cells) and low_cells >= _least_cells(grid, height_m.size)


def _least_cells(grid: Grid, cells: int) -> float:
    return min(1e6 * _LEAST_KM2 / math.prod(grid.cell_size_m()), _LEAST_SHARE * cells)


def neighbourhood(window: Window, grid: Grid) -> Window:
    """The cells that decide about a window. Nearby windows share them, and so agree."""
    side = _NEIGHBOURHOOD_CELLS
    top, left = window.row - window.row % side, window.col - window.col % side
    rows = side * math.ceil((window.row + window.rows - top) / side)
    cols = side * math.ceil((window.col + window.cols - left) / side)
    return Window(top, left, rows, cols).grown(side).intersection(grid.window)


class _Patches(NamedTuple):
    """Connected cells below sea level. Each array but `labels` has an entry for each patch."""

    labels: np.ndarray
    is_large: np.ndarray
    is_open: np.ndarray
    """It runs off the DEM, or into its no-data."""
    is_deep: np.ndarray


@dataclass(frozen=True, eq=False)
class Lowlands:
    """What lies below sea level in an area of a DEM, for every `step`-th cell."""

    area: Window
    step: int
    verdicts: np.ndarray

    @classmethod
    def survey(cls, dem: RasterSource, area: Window, cover: LandCover | None) -> Lowlands:
        step = math.ceil(math.sqrt(area.size / _MAX_SURVEYED_CELLS))
        heights = _thinned(dem, area, step)
        patches = _find_patches(heights)
        is_sea = patches.is_open & patches.is_deep
        has_shore = (heights.values >= 0).any()
        in_doubt = patches.is_large & (patches.is_open & has_shore | patches.is_deep)
        if cover is not None and in_doubt.any():
            is_wet, is_dry = _judge_by_cover(patches, heights, cover)
            is_sea |= in_doubt & patches.is_open & is_wet
            in_doubt &= ~is_dry
        is_sea[_patches_in_rift(patches.labels, heights.grid)] = False
        verdicts = np.select([is_sea, in_doubt], [_SEA_FLOOR, _IN_DOUBT], _LAND).astype(np.int8)
        verdicts[0] = _LAND
        return cls(area, step, _spread(verdicts[patches.labels], step))

    def raise_sea_floor(self, height_m: np.ndarray, window: Window) -> tuple[str, ...]:
        """Sets a window's sea floor to 0 m, and gives a warning if some of it is in doubt."""
        rows, cols = (
            np.clip(np.arange(cells.start, cells.stop) // self.step, 0, count - 1)
            for cells, count in zip(window.within(self.area).slices, self.verdicts.shape)
        )
        verdicts = self.verdicts[np.ix_(rows, cols)]
        height_m[(verdicts == _SEA_FLOOR) & (height_m < 0)] = 0
        if not ((verdicts == _IN_DOUBT) & (height_m < _SHALLOW_M)).any():
            return ()
        return (
            tr(
                "Part of the DEM lies below sea level, and could be sea floor or dry land. It was "
                "taken as land. Set “Below sea level” (BELOW_SEA_LEVEL) to sea or to land."
            ),
        )


def _thinned(dem: RasterSource, area: Window, step: int) -> Raster:
    strips = area.tiles(256 * step, area.cols)
    height_m = np.vstack([dem.read(strip)[::step, ::step].copy() for strip in strips])
    height_m[is_missing(height_m)] = np.nan
    x0, a, b, y0, d, e = dem.grid.crop(area).geotransform
    geotransform = x0, a * step, b * step, y0, d * step, e * step
    return Raster(Grid(dem.grid.crs, geotransform, *height_m.shape), height_m)


def _find_patches(heights: Raster) -> _Patches:
    from scipy import ndimage

    height_m = heights.values
    labels, count = ndimage.label(height_m < 0)
    # Only no-data that reaches the edge is outside; a void in a dry basin does not open it.
    unknown = ndimage.label(np.pad(np.isnan(height_m), 1, constant_values=True))[0]
    beside_outside = ndimage.binary_dilation(unknown == unknown[0, 0])[1:-1, 1:-1]

    def cells(where: np.ndarray) -> np.ndarray:
        return np.bincount(labels[where], minlength=count + 1)

    least_cells = _least_cells(heights.grid, height_m.size)
    return _Patches(
        labels,
        is_large=cells(height_m < _SHALLOW_M) >= least_cells,
        is_open=cells(beside_outside) > 0,
        is_deep=cells(height_m < _LOWEST_LAND_M) >= least_cells,
    )


def _judge_by_cover(
    patches: _Patches, heights: Raster, cover: LandCover
) -> tuple[np.ndarray, np.ndarray]:
    """Patches that are nearly all water over an uneven bed, and those that are mostly land.

    Level water below sea level may be the surface of a lake, such as the Caspian.
    """
    environment = cover.classify(resample(cover.source, heights.grid))[0]

    def cells(where: np.ndarray) -> np.ndarray:
        return np.bincount(patches.labels[where], minlength=len(patches.is_open))

    known, water = cells(environment != UNKNOWN), environment == SEA
    steps = np.zeros(water.shape, bool)
    steps[1:, 1:] = heights.values[1:, 1:] != heights.values[:-1, :-1]
    is_wet = (cells(water) > 0.9 * known) & (cells(water & steps) > 0.1 * known)
    return is_wet, cells(water) < 0.5 * known


def _patches_in_rift(labels: np.ndarray, grid: Grid) -> np.ndarray:
    west, south, east, north = _JORDAN_RIFT
    lon, lat = grid.outline()
    if lon.max() < west or lon.min() > east or lat.max() < south or lat.min() > north:
        return np.zeros(0, int)
    rift = grid.window_around(np.array([west, east]), np.array([south, north]))
    return np.unique(labels[rift.intersection(grid.window).slices])


def _spread(verdicts: np.ndarray, step: int) -> np.ndarray:
    """Lets each verdict reach the cells along its shore that thinning passed over."""
    from scipy import ndimage

    return verdicts if step == 1 else ndimage.maximum_filter(verdicts, 3)
