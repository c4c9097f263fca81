"""Geodesics from one site, as curves through the cells of a DEM."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..geo import geodesy
from ..geo.grid import Grid, Window
from ..geo.smooth import Cells, SmoothField
from ..runtime.properties import unlocked_cached_property

MIN_DISTANCE_KM = 0.01
"""A receiver nearer than this to the mast is computed at this distance."""

_KNOTS = np.array([1 / 3, 2 / 3, 1])
_KNOTS_TO_CUBIC = np.linalg.inv(_KNOTS[:, None] ** [1, 2, 3])
_NINE_POINTS = np.linspace(0, 1, 9)[:, None] ** [1, 2, 3]
_TOLERANCE = 2e-3  # In metres for positions, and in cells for curves.


@dataclass(frozen=True, eq=False)
class Rays:
    """One geodesic for each receiver."""

    terms: np.ndarray
    """Shaped (term, ray): the receiver's metres east and north in the site's azimuthal
    equidistant plane, the six of `curve`, and any of `cover_pixel`."""

    def __len__(self) -> int:
        return self.terms.shape[1]

    def take(self, index: np.ndarray) -> Rays:
        taken = Rays(self.terms.take(index, axis=1))
        vars(taken)["distance_km"] = self.distance_km.take(index)  # Fills the property's cache.
        return taken

    @unlocked_cached_property
    def distance_km(self) -> np.ndarray:
        squared_m2 = np.einsum("ar,ar->r", self.terms[:2], self.terms[:2])
        return np.maximum(np.sqrt(squared_m2) / 1000, MIN_DISTANCE_KM)

    @property
    def curve(self) -> np.ndarray:
        """The cubics of `sampling`. They leave a 300 km geodesic by under a metre at 60° north."""
        return self.terms[2:8]

    @property
    def cover_pixel(self) -> np.ndarray:
        """The receiver's column and row in the land-cover raster."""
        return self.terms[8:]

    def pixel_offset(self, fraction: float) -> np.ndarray:
        """Columns and rows of the DEM from the site to a fraction of each ray."""
        powers = fraction ** np.arange(1, 4)
        return np.einsum("k,akr->ar", powers, self.curve.reshape(2, 3, -1))


@dataclass(frozen=True)
class RayTracer:
    """Traces rays from the site at `lon`, `lat`."""

    lon: float
    lat: float
    dem_grid: Grid
    cover_grid: Grid | None = None

    @unlocked_cached_property
    def origin(self) -> np.ndarray:
        """The site's column and row in the DEM."""
        return np.array(self.dem_grid.to_pixel(self.lon, self.lat, self.lon))

    def to_points(self, lon: np.ndarray, lat: np.ndarray) -> Rays:
        distance_m, azimuth_deg = geodesy.distance_and_azimuth(self.lon, self.lat, lon, lat)
        return self.along(azimuth_deg, distance_m / 1000)

    def along(self, azimuth_deg: np.ndarray, distance_km: geodesy.Numbers) -> Rays:
        azimuth_deg, distance_m = np.broadcast_arrays(azimuth_deg, 1000 * distance_km)
        lon, lat = geodesy.destination(
            self.lon, self.lat, azimuth_deg, _KNOTS[:, None] * distance_m
        )
        col, row = self.dem_grid.to_pixel(lon, lat, self.lon)
        azimuth = np.radians(azimuth_deg)
        terms = [
            distance_m * np.sin(azimuth),
            distance_m * np.cos(azimuth),
            np.einsum("tk,kr->tr", _KNOTS_TO_CUBIC, col - self.origin[0]),
            np.einsum("tk,kr->tr", _KNOTS_TO_CUBIC, row - self.origin[1]),
        ]
        if self.cover_grid is not None:
            terms += self.cover_grid.to_pixel(lon[-1], lat[-1], self.lon)
        return Rays(np.vstack(terms))

    def to_grid(self, grid: Grid) -> GridRays:
        return rays_to_grid([self], grid)[0]

    def ends_on_dem(self, rays: Rays) -> np.ndarray:
        return self.dem_grid.contains(*(rays.pixel_offset(1) + self.origin[:, None]))

    def window_of(self, rays: Rays) -> Window:
        """The cells of the DEM that the rays cross, and those that interpolation reads."""
        offsets = np.einsum("fk,akr->far", _NINE_POINTS, rays.curve.reshape(2, 3, -1))
        corners = [
            extreme.reduce(offsets, axis=(0, 2), initial=0) for extreme in (np.fmin, np.fmax)
        ]
        bend = np.fmax.reduce(np.abs(offsets[4] - offsets[8] / 2), axis=None, initial=0)
        # Between the nine points a ray bulges by at most 1/64 of its whole bend.
        return Window.around(*(np.array(corners) + self.origin).T).grown(4 + int(bend / 32))


@dataclass(frozen=True)
class GridRays:
    """The rays to every cell centre of a grid."""

    window: Window
    _terms: SmoothField

    def over(self, tile: Window) -> Rays:
        """To a tile's cells."""
        terms = self._terms.over(*tile.slices)
        return Rays(terms.reshape(len(terms), -1))

    def to(self, cells: Cells) -> Rays:
        return Rays(self._terms.at(cells))

    def to_edges(self) -> Rays:
        """The rays to the outermost cells, which enclose all the others."""
        _, _, rows, cols = self.window
        edges = [(0, 0, 1, cols), (rows - 1, 0, 1, cols), (0, 0, rows, 1), (0, cols - 1, rows, 1)]
        pieces = (piece for edge in edges for piece in Window(*edge).tiles(512, 512))
        return Rays(np.hstack([self.over(piece).terms for piece in pieces]))


def rays_to_grid(tracers: Sequence[RayTracer], grid: Grid) -> list[GridRays]:
    """From several sites on one DEM. Tracing them together takes little longer than tracing one."""
    terms = SmoothField(partial(_terms, tracers, grid), grid.shape, _TOLERANCE)
    own = [partial(_terms, [tracer], grid) for tracer in tracers]
    return [GridRays(grid.window, part) for part in terms.split(own)]


def _terms(
    tracers: Sequence[RayTracer], grid: Grid, col: np.ndarray, row: np.ndarray
) -> list[np.ndarray]:
    """Those of each site's rays in turn."""
    together = tracers[0]
    if len(tracers) > 1:  # A tracer's arithmetic also takes a site for each ray.
        sites: Any = np.repeat([(t.lon, t.lat) for t in tracers], len(col), axis=0)
        together = replace(together, lon=sites[:, 0], lat=sites[:, 1])
    terms = together.to_points(*np.tile(grid.to_lonlat(col, row), len(tracers))).terms
    return [term for own in np.hsplit(terms, len(tracers)) for term in own]
