"""The ground near the transmitter, read once for all the long paths of a narrow sector.

Radials a fraction of a cell apart give the mean ground between any two distances, and show the few
stretches where the horizon can lie. A path then reads only its own samples in those stretches.
"""

from __future__ import annotations

import math

import numpy as np

from ..terrain.surroundings import TerrainUse
from .path_statistics import MEAN_FROM, ROUNDING
from .rays import Rays
from .sampling import sample_bilinear
from .selection import MAX_ROUNDING_UP
from .site_terrain import SiteTerrain

_RADIALS_IN_A_CELL = 4
"""At their far ends."""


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
        return mean_m, self._steepest_slope(which, intervals, last, antenna_m)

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
        counts = bounds[left + 1] - bounds[left]
        firsts = np.cumsum(counts) - counts
        stretch = np.repeat(bounds[left] - firsts, counts) + np.arange(counts.sum())
        sample = np.ceil(start_km[stretch] * np.repeat(intervals / length_km, counts))
        t = (np.clip(sample, 1, np.repeat(last, counts)) / intervals).astype(np.float32)
        # Each sample is the end of a shorter path.
        curve = np.repeat(self._rays.curve[:, which].astype(np.float32), counts, axis=1)
        for power in range(3):
            curve.reshape(2, 3, -1)[:, power:] *= t
        cells, origin = self._site_terrain.ground.height_m, self._site_terrain.origin
        (ground_m,) = sample_bilinear(cells, origin, curve, np.ones(1))
        rise_m = (ground_m - self._eye_m(antenna_m)) / t
        return np.maximum.reduceat(rise_m, firsts) / (1000 * length_km)

    def _horizon_stretches(self, antenna_m: float) -> tuple[np.ndarray, np.ndarray]:
        """Where each sector's list begins, and the distances at which the listed stretches do.

        Any three steps hold a sample, so a path's horizon is no lower than their lowest point.
        Only a stretch that reaches the greatest such bound can hold it.
        """
        steps = np.maximum(np.arange(len(self._ground_m), dtype=np.float32), 1)
        rise_m = (self._ground_m - self._eye_m(antenna_m)) / steps[:, None]
        rise_m[0] = -np.inf
        low_m, high_m = (f(rise_m[:, :-1], rise_m[:, 1:]) for f in (np.minimum, np.maximum))
        low_m = np.minimum(low_m[:-1], low_m[1:])
        bound_m = np.minimum(low_m[:-2], low_m[2:]).max(axis=0)
        reaches = high_m >= bound_m
        sector, stretch = np.nonzero((reaches[:-1:2] | reaches[1::2] | reaches[2::2]).T)
        return np.searchsorted(sector, np.arange(rise_m.shape[1])), 2 * self._step_km * stretch

    def _eye_m(self, antenna_m: float) -> np.float32:
        return self._ground_m[0, 0] + np.float32(antenna_m)
