"""Kernels that reduce profiles to the numbers that several models share."""

from __future__ import annotations

import numpy as np

from ..kernels import kernel
from .profiles import Profiles

_ROUNDING = 1e-9
"""A sample that lies on a window's edge counts as inside, however its position was rounded."""


def mean_height_m(profiles: Profiles, start_km: np.ndarray, end_km: np.ndarray) -> np.ndarray:
    """Mean ground height between two distances: the trapezoid rule over the samples in there.

    A window with one sample gives that sample, and one with none the sample after it.
    """
    first = _samples_before(profiles, start_km / profiles.length_km - _ROUNDING)
    last = _samples_before(profiles, end_km / profiles.length_km + _ROUNDING) - 1
    first = np.minimum(first, len(profiles.fraction) - 1)
    return _mean_between(profiles.fraction, profiles.height_m, first, last)


def clearance_angle_deg(
    profiles: Profiles, antenna_m: float, within_km: float, at_receiver: bool = False
) -> np.ndarray:
    """Elevation, over a flat Earth, of the highest sample as one terminal's antenna sees it.

    It is 0 for a path with no sample within reach.
    """
    reach = (within_km / profiles.length_km + _ROUNDING).astype(np.float64)
    rise_m = _steepest_rise(profiles.fraction, profiles.height_m, antenna_m, reach, at_receiver)
    slope = np.where(rise_m == -np.inf, 0, rise_m / (1000 * profiles.length_km))
    return np.degrees(np.arctan(slope))


def _samples_before(profiles: Profiles, fraction: np.ndarray) -> np.ndarray:
    return np.searchsorted(profiles.fraction, fraction).astype(np.int32)


def _mean_between_numpy(
    fraction: np.ndarray, height_m: np.ndarray, first: np.ndarray, last: np.ndarray
) -> np.ndarray:
    low, high = first.min(), max(last.max(), first.min())
    steps = np.arange(low, high, dtype=np.int32)[:, None]
    widths = np.diff(fraction[low : high + 1]).astype(np.float32)
    # Heights count from the window's first, so that Float32 sums lose nothing to a high plateau.
    base_m = height_m[first, np.arange(len(first))]
    above_m = height_m[low : high + 1] - base_m
    twice_mean_m = above_m[:-1] + above_m[1:]
    twice_mean_m *= (steps >= first) & (steps < last)
    area = np.einsum("s,sp->p", widths, twice_mean_m) / 2
    return base_m + area / np.where(last > first, fraction[last] - fraction[first], 1)


@kernel(twin=_mean_between_numpy)
def _mean_between(
    fraction: np.ndarray, height_m: np.ndarray, first: np.ndarray, last: np.ndarray
) -> np.ndarray:
    paths = len(first)
    base_m, area = np.empty(paths, np.float32), np.zeros(paths, np.float32)
    for path in range(paths):
        base_m[path] = height_m[first[path], path]
    for sample in range(first.min(), last.max()):
        step, width = np.int32(sample), np.float32((fraction[sample + 1] - fraction[sample]) / 2)
        near_m, far_m = height_m[sample], height_m[sample + 1]
        for path in range(paths):
            strip = width * ((near_m[path] - base_m[path]) + (far_m[path] - base_m[path]))
            area[path] += strip if (step >= first[path]) & (step < last[path]) else np.float32(0)
    mean_m = np.empty(paths)
    for path in range(paths):
        span = fraction[last[path]] - fraction[first[path]] if last[path] > first[path] else 1.0
        mean_m[path] = base_m[path] + area[path] / span
    return mean_m


def _steepest_rise_numpy(
    fraction: np.ndarray, height_m: np.ndarray, antenna_m: float, reach: np.ndarray, backwards: bool
) -> np.ndarray:
    if backwards:
        fraction, height_m = 1 - fraction[::-1], height_m[::-1]
    for_all, for_any = np.searchsorted(fraction, [reach.min(), reach.max()], side="right")
    rise_m = height_m[1:for_any] - (height_m[0] + np.float32(antenna_m))
    rise_m *= (1 / fraction[1:for_any, None]).astype(np.float32)
    rise_m[for_all - 1 :][fraction[for_all:for_any, None] > reach] = -np.inf
    return rise_m.max(axis=0, initial=-np.inf)


@kernel(twin=_steepest_rise_numpy)
def _steepest_rise(
    fraction: np.ndarray, height_m: np.ndarray, antenna_m: float, reach: np.ndarray, backwards: bool
) -> np.ndarray:
    """The steepest line from an antenna to a sample within reach, as its rise over a whole path."""
    last, furthest = len(fraction) - 1, reach.max()
    eye_m = height_m[last if backwards else 0] + np.float32(antenna_m)
    steepest = np.full(len(reach), -np.inf, np.float32)
    for step in range(1, last + 1):
        sample = last - step if backwards else step
        away = 1 - fraction[sample] if backwards else fraction[sample]
        if away > furthest:
            break
        ground_m, scale = height_m[sample], np.float32(1 / away)
        for path in range(len(reach)):
            rise_m, best_m = (ground_m[path] - eye_m[path]) * scale, steepest[path]
            steepest[path] = rise_m if (rise_m > best_m) & (away <= reach[path]) else best_m
    return steepest
