"""Where a string stretched between the antennas touches the terrain, and the obstacles it finds.

Heights are excesses over the direct ray, as in `horizons`, and positions are fractions of the path.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.kernels import kernel
from ..runtime.properties import unlocked_cached_property
from .horizons import DirectRay, Horizons
from .resampling import heights_at

SAME_OBSTACLE_KM = 0.25
"""Points of the string that are this close, or are successive samples, lie on one obstacle."""


def excess_m(ray: DirectRay, path: np.ndarray, t: np.ndarray) -> np.ndarray:
    """The height of the ground above the direct ray. The last axis of `t` runs over `path`."""
    tx_m = (ray.profiles.height_m[0].astype(float) + ray.tx_height_m)[path]
    ray_m = tx_m + t * (ray.climb_m[path] - (1 - t) * ray.bulge_m[path])
    return heights_at(ray.profiles, path, t) - ray_m


@dataclass(frozen=True, eq=False)
class Edges:
    """The corners of the strings of a batch, in order of path and then of distance."""

    path: np.ndarray
    t: np.ndarray
    excess_m: np.ndarray

    def take(self, index: np.ndarray) -> Edges:
        return Edges(self.path[index], self.t[index], self.excess_m[index])

    @unlocked_cached_property
    def is_first(self) -> np.ndarray:
        return np.diff(self.path, prepend=-1) != 0

    @unlocked_cached_property
    def is_last(self) -> np.ndarray:
        return np.diff(self.path, append=-1) != 0

    @unlocked_cached_property
    def spans(self) -> tuple[np.ndarray, np.ndarray]:
        """From the corner or antenna before, and to the one after."""
        return self._steps(self.t, 1)

    @unlocked_cached_property
    def slopes_m(self) -> tuple[np.ndarray, np.ndarray]:
        """Of the string before and after each corner, as rises over a whole path."""
        (rise_in, rise_out), (before, after) = self._steps(self.excess_m, 0), self.spans
        return rise_in / before, rise_out / after

    def _steps(self, values: np.ndarray, at_receiver: float) -> tuple[np.ndarray, np.ndarray]:
        before = np.where(self.is_first, 0, np.roll(values, 1))
        return values - before, np.where(self.is_last, at_receiver, np.roll(values, -1)) - values


@dataclass(frozen=True, eq=False)
class TautString:
    horizons: Horizons
    contacts: Edges
    """Every sample that the string touches. Paths in sight have none."""
    first: np.ndarray
    """The first contact of each obstacle."""
    last: np.ndarray

    @property
    def ray(self) -> DirectRay:
        return self.horizons.ray

    @property
    def widths(self) -> np.ndarray:
        """The stretch of each obstacle that the string touches."""
        return self.contacts.t[self.last] - self.contacts.t[self.first]

    def summits(self) -> Edges:
        """One edge for each obstacle, where the lines that reach and leave it cross."""
        start, end = self.contacts.take(self.first), self.contacts.take(self.last)
        slope_in, slope_out = (
            self.contacts.slopes_m[0][self.first],
            self.contacts.slopes_m[1][self.last],
        )
        width = self.widths
        gap_m = end.excess_m - start.excess_m - slope_out * width
        ahead = np.clip(gap_m / np.maximum(slope_in - slope_out, 1e-12), 0, width)
        return Edges(start.path, start.t + ahead, start.excess_m + slope_in * ahead)

    def shoulders(self) -> Edges:
        """An edge at each end of each obstacle; one alone if the obstacle is a single sample."""
        return self.contacts.take(np.union1d(self.first, self.last))


def taut_string(ray: DirectRay) -> TautString:
    profiles, horizons = ray.profiles, ray.horizons()
    hidden = np.flatnonzero(~horizons.in_sight)
    ends = np.sort([horizons.tx_sample[hidden], horizons.rx_sample[hidden]], axis=0)
    path, sample = _upper_hulls(profiles.fraction, profiles.height_m, ray.bulge_m, hidden, *ends)
    t = profiles.fraction[sample]
    contacts = Edges(path, t, excess_m(ray, path, t))
    is_apart = np.diff(t, prepend=0) * profiles.length_km[path] > SAME_OBSTACLE_KM
    begins = contacts.is_first | (is_apart & (np.diff(sample, prepend=0) > 1))
    return TautString(
        horizons, contacts, np.flatnonzero(begins), np.flatnonzero(np.roll(begins, -1))
    )


def _upper_hulls_numpy(
    fraction: np.ndarray,
    height_m: np.ndarray,
    bulge_m: np.ndarray,
    paths: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """Quickhull: each round drops what lies under a chord, and keeps the highest point above."""
    samples = np.arange(len(fraction))
    curved_m = height_m.T[paths] + np.outer(bulge_m[paths], fraction * (1 - fraction))
    start_m, end_m = (curved_m[np.arange(len(paths)), end] for end in (first, last))
    slope_m = (end_m - start_m) / np.maximum(fraction[last] - fraction[first], 1e-300)
    chord_m = (start_m - slope_m * fraction[first])[:, None] + np.outer(slope_m, fraction)
    is_end = (samples == first[:, None]) | (samples == last[:, None])
    is_between = (samples > first[:, None]) & (samples < last[:, None])
    row, sample = np.nonzero(is_end | (is_between & (curved_m > chord_m)))
    t, y_m, on_hull = fraction[sample], curved_m[row, sample], is_end[row, sample]
    while not on_hull.all():
        corners, side = np.flatnonzero(on_hull), np.cumsum(on_hull) - 1
        run = np.diff(t[corners], append=2)
        slope_m = np.diff(y_m[corners], append=0) / np.where(run == 0, 1, run)
        above_m = y_m - y_m[corners][side] - slope_m[side] * (t - t[corners][side])
        keep = np.flatnonzero(on_hull | (above_m > 0))
        on_hull |= above_m == np.maximum.reduceat(above_m, corners)[side]
        row, sample, t, y_m, on_hull = (values[keep] for values in (row, sample, t, y_m, on_hull))
    return paths[row], sample


@kernel(twin=_upper_hulls_numpy)
def _upper_hulls(
    fraction: np.ndarray,
    height_m: np.ndarray,
    bulge_m: np.ndarray,
    paths: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The path and sample of each corner of the convex hulls from `first` to `last`."""
    most = np.sum(last - first + 1)
    hull_path, hull_sample = np.empty(most, np.intp), np.empty(most, np.intp)
    t, y_m = np.empty(len(fraction)), np.empty(len(fraction))
    done = 0
    for row in range(len(paths)):
        path, top = paths[row], -1
        for sample in range(first[row], last[row] + 1):
            new_t = fraction[sample]
            new_m = height_m[sample, path] + bulge_m[path] * (new_t * (1 - new_t))
            while top > 0:
                old_rise_m, new_rise_m = y_m[top] - y_m[top - 1], new_m - y_m[top - 1]
                if old_rise_m * (new_t - t[top - 1]) > new_rise_m * (t[top] - t[top - 1]):
                    break
                top -= 1
            top += 1
            t[top], y_m[top], hull_sample[done + top] = new_t, new_m, sample
        hull_path[done : done + top + 1] = path
        done += top + 1
    return hull_path[:done], hull_sample[:done]
