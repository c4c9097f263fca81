"""The terrain and land cover of a job, and the windows of them that are held in memory."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..errors import IsofieldError, require_choice, wrong_argument
from ..geo.crs import WGS84
from ..geo.grid import Grid, Window
from ..geo.nodata import is_missing
from ..geo.raster import Raster, RasterSource, resample, values_at
from ..terrain.blocks import block_maxima, marked_blocks
from ..text import tr
from . import sea_floor, voids
from .land_cover import SEA, LandCover
from .surroundings import TerrainUse

PATH_CLUTTER = ("auto", "add", "omit")
MAX_WINDOW_CELLS = 400_000_000
_RIM = 3
"""Cells kept beyond the DEM's edge. The first repeats the edge, so that interpolation reaches
it; the others are NaN, so that a path that leaves the DEM is noticed."""


@dataclass(frozen=True, eq=False)
class Ground:
    """A window of the landscape, on the DEM's cells."""

    window: Window
    height_m: np.ndarray
    """Float32, with small voids filled; NaN where the terrain is unknown."""
    has_gaps: bool
    filled_cells: int
    sea: np.ndarray | None
    """1 at sea and 0 on land; None if the window is all land."""
    clutter_m: np.ndarray | None
    """None without land cover."""
    warnings: tuple[str, ...] = ()

    @cached_property
    def maxima_m(self) -> np.ndarray:
        return block_maxima(self.height_m)

    @cached_property
    def sea_blocks(self) -> np.ndarray | None:
        return None if self.sea is None else marked_blocks(self.sea)


@dataclass(frozen=True)
class Landscape:
    """With no `dem` the ground is flat, at sea level."""

    dem: RasterSource | None = None
    nodata_is_sea: bool = False
    land_cover: LandCover | None = None
    below_sea_level: str = "auto"
    """Whether heights under 0 m are `sea` floor or `land`; `auto` tells by their shape."""
    is_surface_model: bool = False
    """The DEM's heights are those of treetops and roofs."""
    path_clutter: str = "auto"
    """Whether to `add` the land cover's heights along paths; `auto` does on bare terrain."""
    _loaded: Ground | None = field(default=None, compare=False, repr=False)
    _lowlands: list[sea_floor.Lowlands] = field(
        default_factory=list, init=False, compare=False, repr=False
    )
    """The latest survey."""

    def __post_init__(self) -> None:
        if self.dem is not None and not hasattr(self.dem, "grid"):
            wanted = tr("an open raster: use open_raster(path), or isofield.predict(dem=path)")
            raise wrong_argument("dem", self.dem, wanted)
        if self.land_cover is not None and not isinstance(self.land_cover, LandCover):
            raise wrong_argument("land_cover", self.land_cover, "LandCover(raster, classes)")
        require_choice("“below_sea_level”", self.below_sea_level, sea_floor.BELOW_SEA_LEVEL)
        require_choice("“path_clutter”", self.path_clutter, PATH_CLUTTER)

    @property
    def adds_clutter(self) -> bool:
        """Whether a model that reads clutter along its paths gets the land cover's."""
        is_wanted = {"auto": not self.is_surface_model, "add": True, "omit": False}
        return self.land_cover is not None and is_wanted[self.path_clutter]

    def clutter_warnings(self, use: TerrainUse) -> tuple[str, ...]:
        """What the user of a model should know, if its clutter was left out unasked."""
        is_left_out = self.land_cover and self.is_surface_model and self.path_clutter == "auto"
        if not (use.clutter and is_left_out):
            return ()
        return (
            tr(
                "The DEM is a surface model, which already holds trees and buildings. So as not to "
                "count them twice, the land cover's clutter was not added along the paths. Set "
                "“Clutter along the path” (PATH_CLUTTER) to omit or to add."
            ),
        )

    @property
    def surface(self) -> RasterSource:
        """The DEM, or flat ground with cells fine enough for the land cover."""
        if self.dem is not None:
            return self.dem
        per_degree = 1200 if self.land_cover else 240
        cell = 1 / per_degree
        grid = Grid(WGS84, (-360, cell, 0, 90, 0, -cell), 180 * per_degree, 720 * per_degree)
        return Raster(grid, np.broadcast_to(np.float32(0), grid.shape))

    @property
    def grid(self) -> Grid | None:
        """The DEM's own grid."""
        return None if self.dem is None else self.dem.grid

    def preloaded(self, lon: np.ndarray, lat: np.ndarray) -> Landscape:
        """A copy that keeps the area around some positions in memory, for many predictions."""
        window = self.surface.grid.window_around(lon, lat)
        return replace(self, _loaded=self.ground(window.grown(8)))

    def ground(self, window: Window) -> Ground:
        """Reads at least a window of the DEM, as far as the DEM and its rim go."""
        grid = self.surface.grid
        window = window.intersection(grid.window.grown(_RIM))
        if self._loaded and self._loaded.window.intersection(window) == window:
            return self._loaded
        if window.size > MAX_WINDOW_CELLS:
            raise IsofieldError(
                tr(
                    "The paths cross {cols:,} × {rows:,} cells of the DEM, and the limit is "
                    "{limit:,}. Choose a smaller radius or a coarser DEM.",
                    cols=window.cols,
                    rows=window.rows,
                    limit=MAX_WINDOW_CELLS,
                )
            )
        height_m, filled_cells = self._read_heights(window)
        warnings = self._raise_sea_floor(height_m, window)
        missing = np.isnan(height_m)
        sea = clutter_m = None
        if self.nodata_is_sea:
            height_m[missing] = 0
            sea = missing
        if self.land_cover is not None:
            codes = resample(self.land_cover.source, grid.crop(window))
            environment, clutter_m = self.land_cover.classify(codes)
            if not self.adds_clutter:
                clutter_m[:] = 0
            sea = environment == SEA if sea is None else sea | (environment == SEA)
        at_edge = _mark_outside(height_m, grid.window.within(window))
        return Ground(
            window,
            height_m,
            has_gaps=at_edge or (not self.nodata_is_sea and bool(missing.any())),
            filled_cells=filled_cells,
            sea=sea.view(np.uint8) if sea is not None and sea.any() else None,
            clutter_m=clutter_m,
            warnings=warnings,
        )

    def heights_at(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """Ground height at some positions, as paths see it; NaN off the DEM."""
        grid = self.surface.grid
        window = grid.window_around(lon, lat).grown(2)
        if not window.intersection(grid.window).size:
            return np.full(np.shape(lon), np.nan)
        ground = self.ground(window)
        heights = values_at(Raster(grid.crop(ground.window), ground.height_m), lon, lat, True)
        return np.where(grid.contains(*grid.to_pixel(lon, lat)), heights, np.nan)

    def _raise_sea_floor(self, height_m: np.ndarray, window: Window) -> tuple[str, ...]:
        """Puts the sea's surface in place of its floor, and gives any warning."""
        dem = self.surface
        if self.below_sea_level == "sea":
            height_m[height_m < 0] = 0
        if self.below_sea_level != "auto" or not sea_floor.may_hold_sea_floor(height_m, dem.grid):
            return ()
        area = sea_floor.neighbourhood(window, dem.grid)
        lowlands = next((known for known in self._lowlands if known.area == area), None)
        if lowlands is None:
            lowlands = sea_floor.Lowlands.survey(dem, area, self.land_cover)
            self._lowlands[:] = [lowlands]
        return lowlands.raise_sea_floor(height_m, window)

    def _read_heights(self, window: Window, margin: int = 0) -> tuple[np.ndarray, int]:
        """Heights with small voids filled, and how many were. The window has no say in which."""
        dem, grid = self.surface, self.surface.grid
        read = window.grown(margin)
        height_m = dem.read(read)
        inside = read.intersection(grid.window)
        missing = is_missing(height_m[inside.within(read).slices])
        if not missing.any():
            return np.ascontiguousarray(height_m[window.within(read).slices]), 0
        at_dem_edge = (
            inside.row == 0,
            inside.row + inside.rows == grid.rows,
            inside.col == 0,
            inside.col + inside.cols == grid.cols,
        )
        found = voids.find_voids(missing, math.prod(grid.cell_size_m()) / 1e6, at_dem_edge)
        if not found.is_certain and not margin:
            return self._read_heights(window, voids.MAX_VOID_SPAN_CELLS + 1)
        known_m = np.ascontiguousarray(height_m[inside.within(read).slices])
        known_m[missing] = np.nan
        voids.fill_voids(known_m, found.small)
        if inside != read:
            height_m[inside.within(read).slices] = known_m
        wanted = window.intersection(inside).within(inside).slices
        filled_cells = np.count_nonzero(missing[wanted] & ~np.isnan(known_m[wanted]))
        return np.ascontiguousarray(height_m[window.within(read).slices]), int(filled_cells)


def _mark_outside(height_m: np.ndarray, dem: Window) -> bool:
    """Lays the rim around the DEM, and says whether the array reaches beyond the DEM."""
    reaches_beyond = False
    for lines, first, count in ((height_m, dem.row, dem.rows), (height_m.T, dem.col, dem.cols)):
        if first > 0:
            lines[:first] = np.nan
            lines[first - 1] = lines[min(first, len(lines) - 1)]
        if first + count < len(lines):
            lines[first + count :] = np.nan
            lines[first + count] = lines[first + count - 1]
        reaches_beyond |= first > 0 or first + count < len(lines)
    return reaches_beyond
