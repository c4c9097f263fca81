"""Straight lines fitted to the ground, which stand in for it as a smooth surface."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.kernels import kernel
from .profiles import Profiles


class Line(NamedTuple):
    """Its height above sea level at the two ends of each path."""

    tx_m: np.ndarray
    rx_m: np.ndarray


def whole_path_line(profiles: Profiles) -> Line:
    """Least squares over ground that is straight between its samples, however they are spaced."""
    t, width = profiles.fraction, np.diff(profiles.fraction)
    towards_next, towards_last = width * (2 * t[:-1] + t[1:]), width * (t[:-1] + 2 * t[1:])
    weights = [profiles.sample_share, (np.append(towards_next, 0) + np.append(0, towards_last)) / 6]
    first = np.zeros(len(profiles.length_km), np.int32)
    last = np.full_like(first, len(t) - 1)
    mean_m, moment_m = _weighted_sums(np.array(weights), profiles.height_m, first, last)
    return Line(4 * mean_m - 6 * moment_m, 6 * moment_m - 2 * mean_m)


def window_line(height_m: np.ndarray, first: np.ndarray, last: np.ndarray) -> Line:
    """Least squares over evenly spaced samples from `first` to `last`, those two at half weight."""
    samples, paths = height_m.shape
    weights = np.array([np.ones(samples), np.arange(samples)])
    total_m, moment_m = _weighted_sums(weights, height_m, first, last)
    first_m, last_m = height_m[np.array([first, last]), np.arange(paths)].astype(float)
    steps, middle = (last - first).astype(float), (first + last) / 2
    mean_m = (total_m - (first_m + last_m) / 2) / steps
    moment_m += (first_m - last_m) * steps / 4 - middle * total_m
    per_step_m = 12 * moment_m / (steps * (steps * steps + 2))
    return Line(mean_m - per_step_m * middle, mean_m + per_step_m * (samples - 1 - middle))


def highest_above_line_m(
    profiles: Profiles, line: Line, first: np.ndarray, last: np.ndarray
) -> np.ndarray:
    """How far the ground rises above a line, at most, from sample `first` to sample `last`."""
    fraction, rise_m = profiles.fraction.astype(np.float32), line.rx_m - line.tx_m
    highest_m = _highest_tilted(fraction, profiles.height_m, rise_m.astype(np.float32), first, last)
    return highest_m - line.tx_m


def _inside(first: np.ndarray, last: np.ndarray) -> tuple[slice, np.ndarray]:
    """The samples that any window holds, and which of them each path's window holds."""
    samples = np.arange(first.min(), last.max() + 1, dtype=np.int32)[:, None]
    return slice(first.min(), last.max() + 1), (samples >= first) & (samples <= last)


def _weighted_sums_numpy(
    weights: np.ndarray, height_m: np.ndarray, first: np.ndarray, last: np.ndarray
) -> np.ndarray:
    samples, inside = _inside(first, last)
    return weights[:, samples] @ (height_m[samples] * inside).astype(float)


@kernel(twin=_weighted_sums_numpy)
def _weighted_sums(
    weights: np.ndarray, height_m: np.ndarray, first: np.ndarray, last: np.ndarray
) -> np.ndarray:
    """Two sums over each window, in Float64: a fit takes small differences of them."""
    sums = np.zeros((2, len(first)))
    one, other = sums[0], sums[1]
    for sample in range(first.min(), last.max() + 1):
        here, ground_m = np.int32(sample), height_m[sample]
        one_weight, other_weight = weights[0, sample], weights[1, sample]
        for path in range(len(first)):
            inside = (here >= first[path]) & (here <= last[path])
            counted_m = ground_m[path] * np.float32(inside)
            one[path] += one_weight * counted_m
            other[path] += other_weight * counted_m
    return sums


def _highest_tilted_numpy(
    t: np.ndarray, height_m: np.ndarray, rise_m: np.ndarray, first: np.ndarray, last: np.ndarray
) -> np.ndarray:
    samples, inside = _inside(first, last)
    return np.where(inside, height_m[samples] - t[samples, None] * rise_m, -np.inf).max(axis=0)


@kernel(twin=_highest_tilted_numpy)
def _highest_tilted(
    t: np.ndarray, height_m: np.ndarray, rise_m: np.ndarray, first: np.ndarray, last: np.ndarray
) -> np.ndarray:
    highest_m = np.full(len(first), -np.inf, np.float32)
    for sample in range(first.min(), last.max() + 1):
        here, along, ground_m = np.int32(sample), t[sample], height_m[sample]
        for path in range(len(first)):
            inside = (here >= first[path]) & (here <= last[path])
            tilted_m = ground_m[path] - along * rise_m[path]
            highest_m[path] = max(highest_m[path], tilted_m if inside else np.float32(-np.inf))
    return highest_m
