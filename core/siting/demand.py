"""The cells of the region that are to be covered, and how much each counts."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..coverage.population import check_population
from ..coverage.statistics import Zone
from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.crs import WGS84
from ..geo.geodesy import wrap_longitude
from ..geo.grid import Extent, Grid, choose_grid
from ..text import tr
from .request import Request

MAX_GRID_CELLS = 16_000_000
_DEFAULT_GRID_CELLS = 1_000_000
_CELLS_ACROSS_FLAT_LAND = 100


@dataclass(frozen=True, eq=False)
class Demand:
    grid: Grid
    cells: np.ndarray
    """Ascending flat indices into the grid."""
    weight: np.ndarray
    """Square kilometres or people."""

    @cached_property
    def mask(self) -> np.ndarray:
        mask = np.zeros(self.grid.shape, bool)
        mask.flat[self.cells] = True
        return mask

    def positions(self) -> tuple[np.ndarray, np.ndarray]:
        lon, lat = self.grid.centres()
        return lon.take(self.cells), lat.take(self.cells)

    def percent(self, covered: np.ndarray) -> float:
        """Exactly 100 when only cells of no weight are left."""
        return float(100 * (np.sum(self.weight * covered) / self.weight.sum()))

    def sample(self, count: int, seed: int = 0) -> Demand:
        """At most `count` cells that stand for all those of any weight.

        The cells are lined up along a Z-order curve, which is cut into stretches of equal weight,
        and one is drawn from each: so the sample is even, and dense where people are.
        """
        counted = np.flatnonzero(self.weight)
        if len(counted) <= count:
            return Demand(self.grid, self.cells[counted], self.weight[counted])
        order = counted[np.argsort(_z_order(*np.divmod(self.cells[counted], self.grid.cols)))]
        along = np.cumsum(self.weight[order])
        draws = (np.arange(count) + np.random.default_rng(seed).random(count)) / count
        drawn = order[np.searchsorted(along, draws * along[-1])]
        cells, times = np.unique(self.cells[drawn], return_counts=True)
        return Demand(self.grid, cells, times * along[-1] / count)


def region_demand(
    request: Request, dem_grid: Grid | None, feedback: Feedback = SILENT
) -> tuple[Demand, Demand]:
    """The region's cells, also beyond the DEM: weighted by area, and as the request counts them."""
    lon, lat = request.region.outline()
    if dem_grid and not dem_grid.window_around(lon, lat).intersection(dem_grid.window).size:
        raise region_off_dem()
    grid = grid_around(lon, lat, dem_grid, request.cell_size_m)
    grid.require_size(MAX_GRID_CELLS)
    area_km2, people = Zone(grid, request.region, request.population).weights(grid.window, feedback)
    cells = np.flatnonzero(area_km2)
    if not cells.size:
        raise IsofieldError(
            tr("The region is too thin for its cells, and so is empty. Choose a smaller cell size.")
        )
    area = Demand(grid, cells, area_km2.take(cells))
    if request.population is None:
        return area, area
    check_population(request.population, [request.region], people.sum(), feedback)
    return area, Demand(grid, cells, people.take(cells))


def region_off_dem() -> IsofieldError:
    return IsofieldError(
        tr("The region lies outside the DEM's data. Check the CRS of both, or use another DEM.")
    )


def grid_around(
    lon: np.ndarray,
    lat: np.ndarray,
    dem_grid: Grid | None,
    cell_size_m: float | None = None,
    max_cells: int = _DEFAULT_GRID_CELLS,
    flat_cells_across: int = _CELLS_ACROSS_FLAT_LAND,
) -> Grid:
    """The grid over the box of some positions. The DEM's own is coarsened to `max_cells`."""
    lon = wrap_longitude(lon, lon[0])
    box = Extent(WGS84, lon.min(), lat.min(), lon.max(), lat.max())
    if dem_grid and cell_size_m is None:
        own = dem_grid.crop(dem_grid.window_around(*box.outline()))
        if own.window.size > max_cells:
            cell_size_m = math.sqrt(math.prod(own.cell_size_m()) * own.window.size / max_cells)
    return choose_grid(lon, lat, dem_grid, box, cell_size_m, flat_cells_across)


def _z_order(row: np.ndarray, col: np.ndarray) -> np.ndarray:
    """Morton's code: the bits of row and column, interleaved."""
    code = np.zeros(len(row), np.int64)
    for bit in range(int(max(row.max(), col.max())).bit_length()):
        code |= ((row >> bit & 1) << (2 * bit + 1)) | ((col >> bit & 1) << (2 * bit))
    return code
