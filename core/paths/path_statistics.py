"""Kernels that reduce profiles to the numbers that several models share."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.kernels import fused, kernel, kernel_part
from .profiles import Profiles

MEAN_FROM = 0.2
"""The mean ground under an antenna leaves out this first share of its reach."""
ROUNDING = 1e-9
"""A sample that lies on a window's edge counts as inside, however its position was rounded."""


def mean_height_m(profiles: Profiles, start_km: np.ndarray, end_km: np.ndarray) -> np.ndarray:
    """Mean ground height between two distances: the trapezoid rule over the samples in there.

    A window with one sample gives that sample, and one with none the sample after it.
    """
    return _mean_height(profiles.fraction, profiles.height_m, profiles.length_km, start_km, end_km)


class Terminal(NamedTuple):
    antenna_m: float
    """Above the ground."""
    reach_km: float
    """Terrain further from it than this does not count."""


def effective_height_m(profiles: Profiles, tx: Terminal) -> np.ndarray:
    """The antenna above the mean ground of the last 80 % of its reach, or of a shorter path."""
    return _effective_height(profiles.fraction, profiles.height_m, profiles.length_km, *tx)


def height_and_slopes(
    profiles: Profiles, tx: Terminal, rx: Terminal
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """`effective_height_m`, and the slope from each antenna to the highest sample that it sees.

    Slopes are over a flat Earth, and 0 for a path with no sample within reach.
    """
    length_km = profiles.length_km
    height_m, tx_slope, rx_slope = view_from_terminals(
        profiles.fraction, profiles.height_m, length_km, *tx, *rx
    )
    if profiles.tx_view is not None:
        mean_m, tx_slope = profiles.tx_view(tx.antenna_m)
        height_m = tx.antenna_m + (profiles.height_m[0] - mean_m)
    if profiles.rx_rise_m is not None:
        eye_m = profiles.height_m[-1] + np.float32(rx.antenna_m)
        rise_m = profiles.rx_rise_m(eye_m, rx.reach_km / length_km + ROUNDING)
        rx_slope = _as_slope(rise_m, length_km)
    return height_m, tx_slope, rx_slope


def _as_slope(rise_m: np.ndarray, length_km: np.ndarray) -> np.ndarray:
    return np.where(rise_m == -np.inf, 0, rise_m / (1000 * length_km))


@fused
def _effective_height(
    fraction: np.ndarray,
    height_m: np.ndarray,
    length_km: np.ndarray,
    antenna_m: float,
    reach_km: float,
) -> np.ndarray:
    end_km = np.minimum(length_km, reach_km)
    mean_m = _mean_height(fraction, height_m, length_km, MEAN_FROM * end_km, end_km)
    return antenna_m + (height_m[0] - mean_m)


@fused
def view_from_terminals(
    fraction: np.ndarray,
    height_m: np.ndarray,
    length_km: np.ndarray,
    tx_m: float,
    tx_reach_km: float,
    rx_m: float,
    rx_reach_km: float,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """`height_and_slopes` on bare arrays, for kernels."""
    return (
        _effective_height(fraction, height_m, length_km, tx_m, tx_reach_km),
        _steepest_slope(fraction, height_m, length_km, tx_m, tx_reach_km, False),
        _steepest_slope(fraction, height_m, length_km, rx_m, rx_reach_km, True),
    )


def _mean_height_numpy(
    fraction: np.ndarray,
    height_m: np.ndarray,
    length_km: np.ndarray,
    start_km: np.ndarray,
    end_km: np.ndarray,
) -> np.ndarray:
    first = np.searchsorted(fraction[:-1], start_km / length_km - ROUNDING).astype(np.int32)
    last = np.searchsorted(fraction, end_km / length_km + ROUNDING).astype(np.int32) - 1
    low, high = first.min(), max(last.max(), first.min())
    widths = np.diff(fraction[low : high + 1]).astype(np.float32)
    # Heights count from the window's first, so that Float32 sums lose nothing to a high plateau.
    base_m = height_m[first, np.arange(len(first))]
    above_m = height_m[low : high + 1] - base_m
    twice_mean_m = above_m[:-1] + above_m[1:]
    if first.max() > low or last.min() < high:  # Paths within the reach share one window.
        steps = np.arange(low, high, dtype=np.int32)[:, None]
        twice_mean_m *= (steps >= first) & (steps < last)
    area = np.einsum("s,sp->p", widths, twice_mean_m) / 2
    return base_m + area / np.where(last > first, fraction[last] - fraction[first], 1)


@kernel_part
def _samples_before(fraction: np.ndarray, places: np.ndarray) -> np.ndarray:
    """As `searchsorted`, and quicker for places that lie close to each other."""
    counts, count = np.empty(len(places), np.int32), 0
    for path in range(len(places)):
        while count < len(fraction) and fraction[count] < places[path]:
            count += 1
        while count > 0 and fraction[count - 1] >= places[path]:
            count -= 1
        counts[path] = count
    return counts


@kernel(twin=_mean_height_numpy)
def _mean_height(
    fraction: np.ndarray,
    height_m: np.ndarray,
    length_km: np.ndarray,
    start_km: np.ndarray,
    end_km: np.ndarray,
) -> np.ndarray:
    paths = len(length_km)
    first = _samples_before(fraction[:-1], start_km / length_km - ROUNDING)
    last = _samples_before(fraction, end_km / length_km + ROUNDING)
    base_m, area = np.empty(paths, np.float32), np.zeros(paths, np.float32)
    for path in range(paths):
        base_m[path] = height_m[first[path], path]
        last[path] -= 1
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


def _steepest_slope_numpy(
    fraction: np.ndarray,
    height_m: np.ndarray,
    length_km: np.ndarray,
    antenna_m: float,
    within_km: float,
    backwards: bool,
) -> np.ndarray:
    if backwards:
        fraction, height_m = 1 - fraction[::-1], height_m[::-1]
    reach = within_km / length_km + ROUNDING
    for_all, for_any = np.searchsorted(fraction, [reach.min(), reach.max()], side="right")
    rise_m = height_m[1:for_any] - (height_m[0] + np.float32(antenna_m))
    rise_m *= (1 / fraction[1:for_any, None]).astype(np.float32)
    rise_m[for_all - 1 :][fraction[for_all:for_any, None] > reach] = -np.inf
    return _as_slope(rise_m.max(axis=0, initial=-np.inf), length_km)


@kernel(twin=_steepest_slope_numpy)
def _steepest_slope(
    fraction: np.ndarray,
    height_m: np.ndarray,
    length_km: np.ndarray,
    antenna_m: float,
    within_km: float,
    backwards: bool,
) -> np.ndarray:
    """Slopes are compared as their rise over the whole path, which needs no division.

    Each sample's maxima go to a second array: in place, they compile to slow masked stores.
    """
    paths, last, reach = len(length_km), len(fraction) - 1, within_km / length_km + ROUNDING
    nearest, furthest = reach.min(), reach.max()
    eye_m = height_m[last if backwards else 0] + np.float32(antenna_m)
    steepest_m, next_m = np.full(paths, -np.inf, np.float32), np.empty(paths, np.float32)
    for step in range(1, last + 1):
        sample = last - step if backwards else step
        away = 1 - fraction[sample] if backwards else fraction[sample]
        if away > furthest:
            break
        ground_m, scale = height_m[sample], np.float32(1 / away)
        if away <= nearest:  # Nearly always, and twice as fast without the test of each path.
            for path in range(paths):
                rise_m, best_m = (ground_m[path] - eye_m[path]) * scale, steepest_m[path]
                next_m[path] = rise_m if rise_m > best_m else best_m
        else:
            for path in range(paths):
                rise_m, best_m = (ground_m[path] - eye_m[path]) * scale, steepest_m[path]
                next_m[path] = rise_m if (rise_m > best_m) & (away <= reach[path]) else best_m
        steepest_m, next_m = next_m, steepest_m
    slope = np.empty(paths)
    for path in range(paths):
        is_seen = steepest_m[path] > -np.inf
        slope[path] = steepest_m[path] / (1000 * length_km[path]) if is_seen else 0.0
    return slope
