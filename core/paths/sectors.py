"""The ground near the transmitter, read once for all the long paths of a narrow sector.

Radials a fraction of a cell apart give the mean ground between any two distances, and show the few
stretches where the horizon can lie. A path then reads only its own samples in those stretches.
"""

from __future__ import annotations

import math

import numpy as np

from ..runtime.kernels import kernel
from ..terrain.surroundings import TerrainUse
from .path_statistics import MEAN_FROM, ROUNDING, mean_height_m
from .rays import Rays
from .sampling import sample_bilinear
from .selection import MAX_ROUNDING_UP
from .site_terrain import SiteTerrain

_RADIALS_IN_A_CELL = 4
"""At their far ends."""
_LOW_ANTENNA_M = 25.0
"""The field follows the logarithm of the height above the mean ground. From 0 m to this, the
centimetres by which the radials' mean differs from a path's own would show."""


def sector_places(site_terrain: SiteTerrain, rays: Rays, reach_km: float) -> tuple[np.ndarray, int]:
    """The bearing of each ray, counted in sectors; and how many make a circle."""
    count = math.ceil(2 * math.pi * reach_km / site_terrain.step_km * _RADIALS_IN_A_CELL)
    return np.arctan2(*rays.terms[:2]) * (count / (2 * math.pi)) + count, count


class Sectors:
    """For rays that are all longer than `reach_km`, over terrain without gaps."""

    def __init__(self, site_terrain: SiteTerrain, rays: Rays, reach_km: float) -> None:
        self._site_terrain, self._rays, self._reach_km = site_terrain, rays, reach_km
        place, count = sector_places(site_terrain, rays, reach_km)
        sector = place.astype(np.intp)
        paths_in = np.bincount(sector)
        is_radial = (np.append(paths_in, 0) + np.append(0, paths_in)) > 0
        self._left, self._across = (np.cumsum(is_radial) - 1)[sector], place - sector
        # A stretch is two steps of a radial, and holds at most one sample of any path.
        steps = 2 * math.ceil(reach_km * MAX_ROUNDING_UP / site_terrain.step_km)
        self._step_km = reach_km / steps
        radials = site_terrain.tracer.along(np.flatnonzero(is_radial) * (360 / count), reach_km)
        fraction = np.arange(steps + 1) / steps
        self._ground_m = site_terrain.read(radials, TerrainUse(), slice(None), fraction).height_m
        self._sums_m = np.cumsum(self._ground_m, axis=0, dtype=float) - self._ground_m / 2
        self._horizons: dict[float, tuple[np.ndarray, np.ndarray]] = {}

    def view(self, which: slice, intervals: int, antenna_m: float) -> tuple[np.ndarray, np.ndarray]:
        """The mean ground and the horizon's slope, for rays that are sampled in so many steps."""
        spacing_km = self._rays.distance_km[which] / intervals
        first = np.ceil(MEAN_FROM * self._reach_km / spacing_km - ROUNDING * intervals)
        last = np.floor(self._reach_km / spacing_km + ROUNDING * intervals)
        start, end = (sample * spacing_km / self._step_km for sample in (first, last))
        mean_m = (self._sum_to(which, end) - self._sum_to(which, start)) / (end - start)
        height_m = self._eye_m(antenna_m) - mean_m
        low = np.flatnonzero((height_m > 0) & (height_m < _LOW_ANTENNA_M))
        if low.size:
            fraction = np.arange(first[low].min(), last[low].max() + 1) / intervals
            mean_m[low] = self._own_mean_m(self._rays.take(which.start + low), fraction)
        return mean_m, self._steepest_slope(which, intervals, last, antenna_m)

    def _own_mean_m(self, rays: Rays, fraction: np.ndarray) -> np.ndarray:
        profiles = self._site_terrain.read(rays, TerrainUse(), slice(None), fraction)
        end_km = np.full(len(rays), self._reach_km)
        return mean_height_m(profiles, MEAN_FROM * end_km, end_km)

    def _sum_to(self, which: slice, steps: np.ndarray) -> np.ndarray:
        """The integral of the ground over so many steps of the radials beside each ray."""
        whole = np.minimum(steps.astype(np.intp), len(self._sums_m) - 2)
        width, sums_m = self._sums_m.shape[1], self._sums_m.ravel()
        near, across = whole * width + self._left[which], self._across[which]
        near_m, far_m = (
            sums_m[i] + across * (sums_m[i + 1] - sums_m[i]) for i in (near, near + width)
        )
        return near_m + (steps - whole) * (far_m - near_m)

    def _steepest_slope(
        self, which: slice, intervals: int, last: np.ndarray, antenna_m: float
    ) -> np.ndarray:
        if antenna_m not in self._horizons:
            self._horizons[antenna_m] = self._horizon_stretches(antenna_m)
        bounds, start_km = self._horizons[antenna_m]
        left, length_km = self._left[which], self._rays.distance_km[which]
        cells, origin = self._site_terrain.ground.height_m, self._site_terrain.origin
        paths = self._rays.curve[:, which].astype(np.float32), length_km, intervals, last
        stretches = start_km, bounds[left], bounds[left + 1] - bounds[left]
        rise_m = _highest_rise(cells, origin, self._eye_m(antenna_m), *paths, *stretches)
        return rise_m / (1000 * length_km)

    def _horizon_stretches(self, antenna_m: float) -> tuple[np.ndarray, np.ndarray]:
        """Where each sector's list begins, and the distances at which the listed stretches do.

        Any three steps hold a sample, so a path's horizon is no lower than their lowest point.
        Only a stretch that reaches the greatest such bound can hold it.
        """
        steps = np.maximum(np.arange(len(self._ground_m), dtype=np.float32), 1)
        rise_m = (self._ground_m - self._eye_m(antenna_m)) / steps[:, None]
        rise_m[0] = -np.inf
        low_m = np.minimum(rise_m[:, :-1], rise_m[:, 1:])
        low_m = np.minimum(low_m[:-1], low_m[1:])
        bound_m = np.minimum(low_m[:-2], low_m[2:]).max(axis=0)
        # A crest between two steps stands above them by at most half of the ground's bend there.
        rise_m[1:-1] += np.abs(np.diff(self._ground_m, 2, axis=0)) / (2 * steps[1:-1, None])
        reaches = np.maximum(rise_m[:, :-1], rise_m[:, 1:]) >= bound_m
        sector, stretch = np.nonzero((reaches[:-1:2] | reaches[1::2] | reaches[2::2]).T)
        return np.searchsorted(sector, np.arange(rise_m.shape[1])), 2 * self._step_km * stretch

    def _eye_m(self, antenna_m: float) -> np.float32:
        return self._ground_m[0, 0] + np.float32(antenna_m)


def _highest_rise_numpy(
    cells: np.ndarray,
    origin: np.ndarray,
    eye_m: np.float32,
    curve: np.ndarray,
    length_km: np.ndarray,
    intervals: int,
    last: np.ndarray,
    start_km: np.ndarray,
    first_stretch: np.ndarray,
    counts: np.ndarray,
) -> np.ndarray:
    path, firsts = np.repeat(np.arange(len(counts)), counts), np.cumsum(counts) - counts
    stretch = (first_stretch - firsts).take(path) + np.arange(len(path))
    sample = np.ceil(start_km.take(stretch) * (intervals / length_km).take(path))
    t = (np.clip(sample, 1, last.take(path)) / intervals).astype(np.float32)
    shorter = curve.take(path, axis=1)
    for power in range(3):
        shorter.reshape(2, 3, -1)[:, power:] *= t
    (ground_m,) = sample_bilinear(cells, origin, shorter, np.ones(1))
    return np.maximum.reduceat((ground_m - eye_m) / t, firsts)


@kernel(twin=_highest_rise_numpy)
def _highest_rise(
    cells: np.ndarray,
    origin: np.ndarray,
    eye_m: np.float32,
    curve: np.ndarray,
    length_km: np.ndarray,
    intervals: int,
    last: np.ndarray,
    start_km: np.ndarray,
    first_stretch: np.ndarray,
    counts: np.ndarray,
) -> np.ndarray:
    """The steepest slope to a path's samples in its stretches, as a rise over the whole path.

    Each sample, up to the path's `last`, is read as the end of a shorter path.
    """
    shorter, fraction = np.empty((6, counts.sum()), np.float32), np.empty(counts.sum(), np.float32)
    owner, i = np.empty(len(fraction), np.uint32), 0
    for path in range(len(counts)):
        per_km = intervals / length_km[path]
        for stretch in range(first_stretch[path], first_stretch[path] + counts[path]):
            sample = min(max(np.ceil(start_km[stretch] * per_km), 1), last[path])
            t = np.float32(sample / intervals)
            for axis in (0, 3):
                shorter[axis, i] = curve[axis, path] * t
                shorter[axis + 1, i] = curve[axis + 1, path] * t * t
                shorter[axis + 2, i] = curve[axis + 2, path] * t * t * t
            owner[i], fraction[i], i = path, t, i + 1
    ground_m = sample_bilinear(cells, origin, shorter, np.ones(1))[0]
    rise_m = np.full(len(counts), -np.inf, np.float32)
    for i in range(len(owner)):
        rise_m[owner[i]] = max(rise_m[owner[i]], (ground_m[i] - eye_m) / fraction[i])
    return rise_m
