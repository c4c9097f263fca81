"""The terrain irregularity Δh: the interdecile range of the ground about a straight line."""

from __future__ import annotations

import functools

import numpy as np

from ....arrays import Numbers
from ....runtime.kernels import kernel

ROUNDING_STEPS = 1e-7
"""A limit that lies on a sample counts as on it, however it was rounded. Limits are tenths of
whole numbers of steps, so this is common."""
_BLOCK_PATHS = 128
_TICKS_IN_A_METRE = 65_536.0
"""Heights are sorted as whole numbers of ticks, which the compiler swaps many at a time."""


def seen_share(distance_m: Numbers) -> np.ndarray:
    """Δh(s) / Δh: a short stretch shows only part of the terrain's irregularity."""
    return 1 - 0.8 * np.exp(distance_m / -50e3)


def irregularity_m(
    height_m: np.ndarray, step_m: np.ndarray, start: np.ndarray, end: np.ndarray
) -> np.ndarray:
    """Δh of evenly spaced profiles, between two positions that are counted in steps."""
    span = end - start
    rank = np.clip((0.1 * (span + 8) + ROUNDING_STEPS).astype(int), 4, 25)
    rank[span < 2 - ROUNDING_STEPS] = 0
    range_m = np.zeros(len(span))
    for decile in range(max(rank.min(), 4), rank.max() + 1):
        paths = np.flatnonzero(rank == decile)
        count = 10 * decile - 5
        placing = np.array([start[paths], span[paths] / (count - 1)], np.float32)
        range_m[paths] = _decile_range(height_m, paths, placing, *_selection(count, decile))
    return range_m / seen_share(span * step_m)


@functools.cache
def _selection(count: int, rank: int) -> tuple[np.ndarray, np.ndarray, int]:
    """What `_decile_range` needs to know about `count` points, whichever the path."""
    offset = np.arange(count) - (count - 1) / 2
    weight = np.r_[0.5, np.ones(count - 2), 0.5]
    slope_weights = weight * offset / np.sum(weight * offset**2)
    pairs: list[tuple[int, int]] = []
    order = _sorted_ends(list(range(count)), rank, pairs)
    pairs.append((order[rank - 1], order[-rank]))
    return slope_weights.astype(np.float32), np.array(pairs, np.uint32), rank


def _sorted_ends(places: list[int], keep: int, pairs: list[tuple[int, int]]) -> list[int]:
    """The places that hold the `keep` lowest and highest values, in order, once `pairs` have run.

    This builds a sorting network: each pair of places is swapped if its values are out of order.
    The pairs do not depend on the values, so many paths can go through them side by side.
    """
    if len(places) < 2:
        return places
    half = len(places) // 2
    parts = (_sorted_ends(part, keep, pairs) for part in (places[:half], places[half:]))
    order = _merged(next(parts), next(parts), pairs)
    return order if len(order) <= 2 * keep else order[:keep] + order[-keep:]


def _merged(one: list[int], other: list[int], pairs: list[tuple[int, int]]) -> list[int]:
    """Batcher's odd-even merge of two sorted runs."""
    if not one or not other:
        return one + other
    if len(one) == len(other) == 1:
        pairs.append((one[0], other[0]))
        return one + other
    even, odd = _merged(one[::2], other[::2], pairs), _merged(one[1::2], other[1::2], pairs)
    neighbours = list(zip(odd, even[1:]))
    pairs += neighbours
    rest = odd[len(neighbours) :] + even[len(neighbours) + 1 :]
    return [even[0], *(place for pair in neighbours for place in pair), *rest]


def _decile_range_numpy(
    height_m: np.ndarray,
    paths: np.ndarray,
    placing: np.ndarray,
    slope_weights: np.ndarray,
    _pairs: np.ndarray,
    rank: int,
) -> np.ndarray:
    point = np.arange(len(slope_weights), dtype=np.float32)
    position = placing[0, :, None] + placing[1, :, None] * point
    before = np.minimum(np.floor(position), len(height_m) - 2)
    position -= before
    flat, width = height_m.ravel(), height_m.shape[1]
    index = before.astype(np.intp) * width + paths[:, None]
    near_m = flat.take(index, mode="wrap")
    ground_m = (flat[width:].take(index, mode="wrap") - near_m) * position
    ground_m += near_m - height_m[0, paths, None]
    ground_m -= np.einsum("ps,s->p", ground_m, slope_weights)[:, None] * point
    ground_m.sort(axis=1)
    return ground_m[:, -rank] - ground_m[:, rank - 1]


@kernel(twin=_decile_range_numpy)
def _decile_range(
    height_m: np.ndarray,
    paths: np.ndarray,
    placing: np.ndarray,
    slope_weights: np.ndarray,
    pairs: np.ndarray,
    _rank: int,
) -> np.ndarray:
    """Resamples some paths, takes out their slopes, and subtracts one decile from the other.

    `placing` holds the first point and the spacing, in steps. The last of `pairs` is the deciles.
    """
    count, last_step = len(slope_weights), np.int32(len(height_m) - 2)
    flat, following, width = height_m.ravel(), height_m[1:].ravel(), np.int32(height_m.shape[1])
    range_m, ticks = np.empty(len(paths), np.float32), np.empty((count, _BLOCK_PATHS), np.int32)
    ground_m = np.zeros((count, _BLOCK_PATHS), np.float32)
    index, along = np.empty(_BLOCK_PATHS, np.uint32), np.empty(_BLOCK_PATHS, np.float32)
    near_m, far_m = np.empty(_BLOCK_PATHS, np.float32), np.empty(_BLOCK_PATHS, np.float32)
    for first in range(0, len(paths), _BLOCK_PATHS):
        block = paths[first : first + _BLOCK_PATHS].astype(np.int32)
        start, spacing, base_m = placing[0, first:], placing[1, first:], flat[block]
        size, slope_m = len(block), np.zeros(_BLOCK_PATHS, np.float32)
        for point in range(count):
            row_m, weight = ground_m[point], slope_weights[point]
            for lane in range(size):
                position = start[lane] + spacing[lane] * np.float32(point)
                before = np.int32(min(np.int32(position), last_step))
                index[lane] = before * width + block[lane]
                along[lane] = position - np.float32(before)
            for lane in range(size):  # This does not vectorise. Apart, it lets the other two.
                near_m[lane], far_m[lane] = flat[index[lane]], following[index[lane]]
            for lane in range(size):
                rise_m = (far_m[lane] - near_m[lane]) * along[lane]
                row_m[lane] = above_m = rise_m + (near_m[lane] - base_m[lane])
                slope_m[lane] += weight * above_m
        for point in range(count):
            for lane in range(_BLOCK_PATHS):
                level_m = ground_m[point, lane] - slope_m[lane] * np.float32(point)
                ticks[point, lane] = np.int32(level_m * np.float32(_TICKS_IN_A_METRE))
        for pair in range(len(pairs)):
            low, high = ticks[pairs[pair, 0]], ticks[pairs[pair, 1]]
            for lane in range(size):
                one, other = low[lane], high[lane]
                low[lane], high[lane] = min(one, other), max(one, other)
        for lane in range(size):
            spread = ticks[pairs[-1, 1], lane] - ticks[pairs[-1, 0], lane]
            range_m[first + lane] = spread / _TICKS_IN_A_METRE
    return range_m
