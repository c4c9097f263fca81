"""The terrain around one site, from which the profile of any ray is read."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from .grid import Window
from .land_cover import SEA, UNKNOWN
from .landscape import Landscape
from .profiles import Profiles
from .raster import values_at_pixels
from .rays import Rays, RayTracer
from .sampling import highest_rise, sample_bilinear, sample_nearest
from .selection import intervals_of, length_class, select

_BATCH_SAMPLES = 1_000_000
_MIN_BATCH_PATHS, _MAX_BATCH_PATHS = 256, 8192
_ITINERARY_SAMPLES = 70_000_000
"""Cancel waits for these."""
_MIN_SEARCHED_SAMPLES = 256
"""Among fewer, finding those that cannot be the horizon takes as long as reading them."""
_ENDS = np.array([0.0, 1.0])


class TerrainUse(NamedTuple):
    """What a model reads of a profile, so that the rest need not be sampled."""

    near_tx_km: float = math.inf
    near_rx_km: float = math.inf
    sea: bool = False
    clutter: bool = False
    only_rx_horizon: bool = False
    """Near the receiver it reads only the horizon, and can take that from `Profiles.rx_rise_m`."""


class Itinerary(NamedTuple):
    """Many batches of paths, as the arrays that `sampling` takes."""

    cells: np.ndarray
    origin: np.ndarray
    curve: np.ndarray
    length_km: np.ndarray
    fractions: np.ndarray
    """Those of each batch in turn."""
    bounds: np.ndarray
    """Where each batch's paths and fractions start, and in a last row where they end."""


def ray_tracer(landscape: Landscape, lon: float, lat: float) -> RayTracer:
    cover = landscape.land_cover
    return RayTracer(lon, lat, landscape.surface.grid, cover.source.grid if cover else None)


class Surroundings:
    def __init__(self, landscape: Landscape, tracer: RayTracer, window: Window) -> None:
        """`window` is the part of the DEM that the rays will cross."""
        self.landscape, self.tracer = landscape, tracer
        self.ground = landscape.ground(window)
        corner = self.ground.window.col, self.ground.window.row
        self._origin = (tracer.origin - corner - 0.5).astype(np.float32)
        sides_m = tracer.dem_grid.cell_size_m(*tracer.origin)
        # The shorter side of a cell, unless converging meridians have made that a sliver.
        self.step_km = max(min(sides_m), max(sides_m) / 2) / 1000

    def select(
        self, rays: Rays, wanted: np.ndarray, low_km: float, high_km: float
    ) -> tuple[np.ndarray, int, int]:
        """See `selection.select`."""
        grid, distance_km = self.tracer.dem_grid, rays.distance_km
        dem_box = np.array([[0, 0], [grid.cols, grid.rows]]) - self.tracer.origin
        classes, range_km = self._classes(distance_km), (float(low_km), float(high_km))
        return select(rays.terms, distance_km, classes, wanted, range_km, dem_box)

    def batches(self, rays: Rays, use: TerrainUse) -> Iterator[Profiles]:
        """The profiles of rays that are in the order of `select`, in that order."""
        return (self._profiles(rays, use, *batch) for batch in self._plan(rays, use))

    def itinerary(self, rays: Rays, use: TerrainUse) -> Itinerary | None:
        """The same batches for one kernel call; None if they need more than plain heights."""
        if not len(rays) or self._reads_whole_paths(use):
            return None
        paths, fractions, searched = zip(*self._plan(rays, use))
        sizes = np.array([(p.stop - p.start, len(f)) for p, f in zip(paths, fractions)])
        if any(part is not None for part in searched) or sizes.prod(1).sum() > _ITINERARY_SAMPLES:
            return None
        curve, bounds = rays.curve.astype(np.float32), np.vstack([[0, 0], sizes.cumsum(axis=0)])
        cells, joined = self.ground.height_m, np.concatenate(fractions)
        return Itinerary(cells, self._origin, curve, rays.distance_km, joined, bounds)

    def profiles(self, rays: Rays, fraction: np.ndarray | None = None) -> Profiles:
        """Whole profiles, by default at the spacing of the longest. They are NaN off the DEM."""
        if fraction is None:
            fraction = np.linspace(0, 1, intervals_of(self._classes(rays.distance_km)).max() + 1)
        return self._profiles(rays, TerrainUse(sea=True, clutter=True), slice(None), fraction)

    @property
    def site_height_m(self) -> float:
        """The ground at the site; NaN if the DEM has none there."""
        nowhere = np.zeros((6, 1), np.float32)
        return float(sample_bilinear(self.ground.height_m, self._origin, nowhere, _ENDS)[0, 0])

    def receiver_cover(self, rays: Rays) -> tuple[np.ndarray, np.ndarray]:
        """Environment and clutter height at the end of each ray; `UNKNOWN` where nothing says."""
        cover = self.landscape.land_cover
        if cover is None:
            environment, clutter_m = np.full(len(rays), UNKNOWN, np.int8), np.zeros(len(rays))
        else:
            environment, clutter_m = cover.classify(
                values_at_pixels(cover.source, *rays.cover_pixel)
            )
        if self.ground.sea is not None and self.landscape.nodata_is_sea and len(rays):
            curve = np.ascontiguousarray(rays.curve, np.float32)
            at_sea = sample_nearest(self.ground.sea, self._origin, curve, _ENDS)[1] == 1
            environment[at_sea & (environment == UNKNOWN)] = SEA
        return environment, clutter_m

    def _classes(self, distance_km: np.ndarray) -> np.ndarray:
        """Each path is sampled at least once for each cell."""
        return length_class(distance_km / self.step_km)

    def _reads_whole_paths(self, use: TerrainUse) -> bool:
        return self.ground.has_gaps or (use.sea and self.ground.sea is not None)

    def _plan(
        self, rays: Rays, use: TerrainUse
    ) -> Iterator[tuple[slice, np.ndarray, np.ndarray | None]]:
        """Each batch's rays, and its `_fractions`."""
        if not len(rays):
            return
        classes = self._classes(rays.distance_km)
        starts = [0, *((classes[1:] != classes[:-1]).nonzero()[0] + 1).tolist()]
        counts = intervals_of(classes[starts]).tolist()
        shortest_km = np.minimum.reduceat(rays.distance_km, starts).tolist()
        stops = [*starts[1:], len(rays)]
        for start, stop, intervals, length_km in zip(starts, stops, counts, shortest_km):
            fraction, searched = self._fractions(intervals, length_km, use)
            size = min(max(_BATCH_SAMPLES // len(fraction), _MIN_BATCH_PATHS), _MAX_BATCH_PATHS)
            size = math.ceil((stop - start) / math.ceil((stop - start) / size))
            for first in range(start, stop, size):
                yield slice(first, min(first + size, stop)), fraction, searched

    def _fractions(
        self, intervals: int, shortest_km: float, use: TerrainUse
    ) -> tuple[np.ndarray, np.ndarray | None]:
        """Those to sample, and any that are only searched for the receiver's horizon."""
        fraction = np.arange(intervals + 1) / intervals
        if shortest_km <= use.near_tx_km + use.near_rx_km or self._reads_whole_paths(use):
            return fraction, None
        slack = 1 + 1e-6
        near_tx = fraction * shortest_km <= use.near_tx_km * slack
        near_rx = (1 - fraction) * shortest_km <= use.near_rx_km * slack
        if use.only_rx_horizon and np.count_nonzero(near_rx) >= _MIN_SEARCHED_SAMPLES:
            return np.append(fraction[near_tx], 1), fraction[near_rx][-2::-1].copy()
        return fraction[near_tx | near_rx], None

    def _profiles(
        self,
        rays: Rays,
        use: TerrainUse,
        which: slice,
        fraction: np.ndarray,
        searched: np.ndarray | None = None,
    ) -> Profiles:
        paths = self._origin, np.ascontiguousarray(rays.curve[:, which], np.float32)
        ground, along, search = self.ground, (*paths, fraction), None
        if searched is not None:
            search = partial(highest_rise, ground.height_m, ground.maxima_m, *paths, searched)
        sea, clutter_m = ground.sea, ground.clutter_m
        return Profiles(
            fraction,
            rays.distance_km[which],
            sample_bilinear(ground.height_m, *along),
            sample_nearest(sea, *along) if use.sea and sea is not None else None,
            sample_nearest(clutter_m, *along) if use.clutter and clutter_m is not None else None,
            rx_rise_m=search,
        )
