"""The ground in and around the region: its summits, and where a site may stand.

A place is a flat index into the land's grid.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geo import geodesy
from ..geo.grid import Grid, Window
from ..geo.raster import Raster, resample
from ..geo.region import Region
from ..terrain.landscape import Landscape
from .demand import grid_around

_MAX_CELLS = 4_000_000
_CELLS_ACROSS_FLAT_LAND = 250
_MAX_CELLS_TO_SPREAD = 200_000
_EIGHT_NEIGHBOURS = np.ones((3, 3), bool)


@dataclass(frozen=True, eq=False)
class Land:
    grid: Grid
    height_m: np.ndarray
    """NaN at sea, and in and beside the DEM's no-data areas."""
    inside: np.ndarray
    """The region."""
    allowed: np.ndarray

    def positions(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        row, col = np.divmod(places, self.grid.cols)
        lon, lat = self.grid.to_lonlat(col + 0.5, row + 0.5)
        return geodesy.wrap_longitude(lon), lat

    def spacing(self, count: int) -> float:
        """The cells between neighbours, when so many places are spread over the allowed land."""
        return math.sqrt(np.count_nonzero(self.allowed) / count)

    def summits(self, where: np.ndarray, count: int) -> np.ndarray:
        """Local maxima of a part of the land, highest first; if too many, each block's highest."""
        places = regional_maxima(np.where(where, self.height_m, np.nan))
        places = places[np.argsort(-self.height_m.take(places), kind="stable")]
        row, col = np.divmod(places, self.grid.cols)
        kept, side = np.arange(len(places)), math.sqrt(np.count_nonzero(where) / count) / 4
        while len(kept) > count:
            kept, side = self._first_in_blocks(row, col, side), 1.03 * side
        return places[kept]

    def spread(self, where: np.ndarray, count: int) -> np.ndarray:
        """Up to `count` places, evenly over a part of the land: each nearest a block's centre."""
        places = np.flatnonzero(where)
        side = math.sqrt(len(places) / count)
        places = places[:: len(places) // _MAX_CELLS_TO_SPREAD + 1]
        row, col = np.divmod(places, self.grid.cols)
        kept = np.arange(len(places))
        while len(kept) > count:
            off_centre = np.hypot((row + 0.5) % side - side / 2, (col + 0.5) % side - side / 2)
            order = np.argsort(off_centre, kind="stable")
            kept, side = order[self._first_in_blocks(row[order], col[order], side)], 1.05 * side
        return np.sort(places[kept])

    def around(self, place: int, side: int) -> list[int]:
        """The highest allowed place in each of the eight blocks around that of a place.

        Blocks have an odd `side`, in cells. On level ground their centres are taken.
        """
        row, col = divmod(place, self.grid.cols)
        found = []
        for block in Window(row, col, 1, 1).grown(3 * side // 2).tiles(side, side):
            part = block.intersection(self.grid.window)
            centre_row, centre_col = block.row + side // 2, block.col + side // 2
            if (centre_row, centre_col) != (row, col) and self.allowed[part.slices].any():
                height_m = self._allowed_height_m[part.slices]
                rows, cols = np.argwhere(height_m == height_m.max()).T + np.c_[[part.row, part.col]]
                nearest = np.hypot(rows - centre_row, cols - centre_col).argmin()
                found.append(int(rows[nearest] * self.grid.cols + cols[nearest]))
        return found

    @cached_property
    def _allowed_height_m(self) -> np.ndarray:
        return np.where(self.allowed, self.height_m, -np.inf)

    def _first_in_blocks(self, row: np.ndarray, col: np.ndarray, side: float) -> np.ndarray:
        across = self.grid.cols // side + 1
        block = (row + 0.5) // side * across + (col + 0.5) // side
        return np.sort(np.unique(block, return_index=True)[1])


def land_grid(region: Region, margin_km: float, dem_grid: Grid | None) -> Grid:
    """The DEM's cells over the region and its margin."""
    lon, lat = region.outline()
    lon, lat = geodesy.destination(lon, lat, np.c_[[0.0, 90, 180, 270]], 1000 * margin_km)
    return grid_around(
        lon.ravel(), lat.ravel(), dem_grid, None, _MAX_CELLS, _CELLS_ACROSS_FLAT_LAND
    )


def read_land(
    landscape: Landscape, grid: Grid, region: Region, margin_km: float, excluded: Region | None
) -> Land:
    """Outside the region, a height of exactly 0 m is taken for sea, as many DEMs give it."""
    from scipy.ndimage import binary_dilation, distance_transform_edt

    surface = landscape.surface.grid
    ground = landscape.ground(surface.window_around(*grid.outline()).grown(1))
    on_dem = ground.window.intersection(surface.window)
    cells = on_dem.within(ground.window).slices
    # A site's height is interpolated, so it needs data in the cells around it too.
    unusable = binary_dilation(np.isnan(ground.height_m[cells]), _EIGHT_NEIGHBOURS)
    if ground.sea is not None:
        unusable |= ground.sea[cells] == 1
    on_land = np.where(unusable, np.float32(np.nan), ground.height_m[cells])
    height_m = resample(Raster(surface.crop(on_dem), on_land), grid)
    inside = region.mask(grid)
    if not inside.any():  # The region is smaller than a cell of the DEM.
        inside[grid.window_around(*region.outline()).intersection(grid.window).slices] = True
    if landscape.dem is not None:
        height_m[(height_m == 0) & ~inside] = np.nan
    outside_m = distance_transform_edt(~inside, grid.cell_size_m()[::-1])
    allowed = np.isfinite(height_m) & (outside_m <= 1000 * margin_km)
    if excluded is not None:
        allowed &= ~excluded.mask(grid)
    return Land(grid, height_m, inside, allowed)


def regional_maxima(height_m: np.ndarray) -> np.ndarray:
    """One flat index for each cell or plateau whose known neighbours are all lower."""
    from scipy import ndimage

    known = np.isfinite(height_m)
    floor = np.where(known, height_m, -np.inf)
    is_top = known & (floor == ndimage.maximum_filter(floor, 3))
    plateau, count = ndimage.label(is_top, _EIGHT_NEIGHBOURS)
    # A plateau that runs on, level, into a cell beside higher ground is a shelf.
    runs_on = ndimage.maximum_filter(np.where(is_top, -np.inf, floor), 3) == floor
    falls = ndimage.minimum_filter(np.where(known, height_m, np.inf), 3) < floor
    is_summit = np.zeros(count + 1, bool)
    is_summit[plateau[is_top & falls]] = True
    is_summit[plateau[is_top & runs_on]] = False
    cells = np.flatnonzero(is_summit[plateau])
    cells = cells[np.argsort(plateau.take(cells), kind="stable")]
    _, first, size = np.unique(plateau.take(cells), return_index=True, return_counts=True)
    return cells[first + size // 2]
