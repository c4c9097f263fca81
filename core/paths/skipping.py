"""Kernels that read a stretch of a path only where a summary of the cells around it is not enough.

They take paths as `sampling` does.
"""

from __future__ import annotations

import numpy as np

from ..runtime.kernels import kernel, kernel_part
from ..terrain.blocks import BLOCK
from .sampling import sample_bilinear, sample_nearest

_BOUNDED_CELLS = BLOCK - 1.5
"""A block's maximum holds this far from any place in it; interpolation reads one cell further."""
_NONE, _SOME, _ALL = range(3)
_PATHS_AT_ONCE = 2048


def _highest_rise_numpy(
    cells: np.ndarray,
    maxima: np.ndarray,
    origin: np.ndarray,
    curve: np.ndarray,
    fraction: np.ndarray,
    eye_m: np.ndarray,
    reach: np.ndarray,
) -> np.ndarray:
    rise_m, away = sample_bilinear(cells, origin, curve, fraction), 1 - fraction[:, None]
    rise_m -= eye_m
    rise_m *= (1 / away).astype(np.float32)
    for_all = np.count_nonzero(away <= reach.min())
    rise_m[for_all:][away[for_all:] > reach] = -np.inf
    return rise_m.max(axis=0, initial=-np.inf)


@kernel_part
def _samples_in_a_stretch(curve: np.ndarray, fraction: np.ndarray) -> int:
    """So many lie near enough to their middle for the maximum there to bound them all."""
    speed = step = 1e-9
    for path in range(curve.shape[1]):
        for axis in (0, 3):
            terms = abs(curve[axis, path]), abs(curve[axis + 1, path]), abs(curve[axis + 2, path])
            speed = max(speed, terms[0] + 2 * terms[1] + 3 * terms[2])
    for sample in range(1, len(fraction)):
        step = max(step, abs(fraction[sample] - fraction[sample - 1]))
    return 1 + int(min(2 * _BOUNDED_CELLS / (speed * step), len(fraction)))


@kernel_part
def _picked(values: np.ndarray, chosen: np.ndarray, out: np.ndarray) -> np.ndarray:
    """As `values[chosen]`, which Numba makes slow."""
    for i in range(len(chosen)):
        out[i] = values[chosen[i]]
    return out


@kernel_part
def _curves_of(curve: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    curves = np.empty((len(curve), len(chosen)), np.float32)
    for term in range(len(curve)):
        _picked(curve[term], chosen, curves[term])
    return curves


@kernel_part
def _in_blocks(origin: np.ndarray, curve: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The same paths, through a raster of blocks."""
    shrink = np.float32(1 / BLOCK)
    return origin * shrink - np.float32(0.5), curve * shrink


@kernel_part
def _at_middle(
    blocks: np.ndarray, origin: np.ndarray, curve: np.ndarray, stretch: np.ndarray
) -> np.ndarray:
    return sample_nearest(blocks, origin, curve, np.full(1, (stretch[0] + stretch[-1]) / 2))[0]


@kernel_part
def _raise(
    best_m: np.ndarray,
    chosen: np.ndarray,
    height_m: np.ndarray,
    fraction: np.ndarray,
    eye_m: np.ndarray,
    reach: np.ndarray,
) -> None:
    """Updates the `chosen` paths' rises with their samples."""
    own_m = _picked(best_m, chosen, np.empty(len(chosen), np.float32))
    eye_m = _picked(eye_m, chosen, np.empty(len(chosen), np.float32))
    reach = _picked(reach, chosen, np.empty(len(chosen)))
    next_m = np.empty(len(chosen), np.float32)  # In place, maxima compile to slow masked stores.
    for sample in range(len(fraction)):
        ground_m, away = height_m[sample], 1 - fraction[sample]
        scale = np.float32(1 / away)
        for i in range(len(chosen)):
            rise_m, old_m = (ground_m[i] - eye_m[i]) * scale, own_m[i]
            next_m[i] = rise_m if (rise_m > old_m) & (away <= reach[i]) else old_m
        own_m, next_m = next_m, own_m
    for i in range(len(chosen)):
        best_m[chosen[i]] = own_m[i]


@kernel(twin=_highest_rise_numpy)
def highest_rise(
    cells: np.ndarray,
    maxima: np.ndarray,
    origin: np.ndarray,
    curve: np.ndarray,
    fraction: np.ndarray,
    eye_m: np.ndarray,
    reach: np.ndarray,
) -> np.ndarray:
    """The steepest slope from an eye at each path's end, as its rise over the whole path.

    `fraction` falls away from that end, and counts while it is within `reach` of it; with no such
    sample the rise is −∞. A stretch is read only where `block_maxima` could beat the rise so far.
    """
    paths, count = len(eye_m), _samples_in_a_stretch(curve, fraction)
    best_m = np.full(paths, -np.inf, np.float32)
    # One sample of each stretch first: a distant range then rules out the hills before it.
    glimpses = fraction[count // 2 :: count].copy()
    glimpsed_m = sample_bilinear(cells, origin, curve, glimpses)
    _raise(best_m, np.arange(paths, dtype=np.uint32), glimpsed_m, glimpses, eye_m, reach)
    block_origin, block_curve = _in_blocks(origin, curve)
    for first in range(0, len(fraction), count):
        stretch = fraction[first : first + count]
        top_m = _at_middle(maxima, block_origin, block_curve, stretch)
        near, far = np.float32(1 / (1 - stretch[0])), np.float32(1 / (1 - stretch[-1]))
        chosen, found = np.empty(paths, np.uint32), np.uint64(0)
        for path in range(paths):
            chosen[found], above_m = path, top_m[path] - eye_m[path]
            found += np.uint64(max(above_m * near, above_m * far) > best_m[path])
        chosen = chosen[:found]
        height_m = sample_bilinear(cells, origin, _curves_of(curve, chosen), stretch)
        _raise(best_m, chosen, height_m, stretch, eye_m, reach)
    return best_m


def _marked_share_numpy(
    marks: np.ndarray,
    blocks: np.ndarray,
    origin: np.ndarray,
    curve: np.ndarray,
    intervals: np.ndarray,
) -> np.ndarray:
    share = np.empty(len(intervals))
    for steps in np.unique(intervals):
        paths, fraction = np.flatnonzero(intervals == steps), np.arange(steps + 1) / steps
        for some in np.array_split(paths, 1 + len(paths) // _PATHS_AT_ONCE):
            found = sample_nearest(marks, origin, curve[:, some], fraction)
            share[some] = (found.sum(axis=0, dtype=np.int32) - (found[0] + found[-1]) / 2) / steps
    return share


@kernel_part
def _marked_halves(
    marks: np.ndarray, blocks: np.ndarray, origin: np.ndarray, curve: np.ndarray, steps: int
) -> np.ndarray:
    """A marked sample counts for the half step on each side of it."""
    paths, fraction = curve.shape[1], np.arange(steps + 1) / steps
    halves, count = np.zeros(paths, np.int32), _samples_in_a_stretch(curve, fraction)
    block_origin, block_curve = _in_blocks(origin, curve)
    for first in range(0, steps + 1, count):
        stretch = fraction[first : first + count]
        around = _at_middle(blocks, block_origin, block_curve, stretch)
        whole = 2 * len(stretch) - (first == 0) - (first + count > steps)
        chosen, found = np.empty(paths, np.uint32), np.uint64(0)
        for path in range(paths):
            halves[path] += whole if around[path] == _ALL else 0
            chosen[found] = path
            found += np.uint64(around[path] == _SOME)
        if not found:
            continue
        chosen, own = chosen[:found], np.zeros(found, np.int32)
        marked = sample_nearest(marks, origin, _curves_of(curve, chosen), stretch)
        for sample in range(len(stretch)):
            line, weight = marked[sample], np.int32(2 if 0 < first + sample < steps else 1)
            for i in range(len(own)):
                own[i] += weight * line[i]
        for i in range(len(own)):
            halves[chosen[i]] += own[i]
    return halves


@kernel(twin=_marked_share_numpy)
def marked_share(
    marks: np.ndarray,
    blocks: np.ndarray,
    origin: np.ndarray,
    curve: np.ndarray,
    intervals: np.ndarray,
) -> np.ndarray:
    """Of each path, sampled in so many even steps. `blocks` are the marks' `marked_blocks`."""
    share, first = np.empty(len(intervals)), 0
    while first < len(intervals):
        steps, stop = intervals[first], first + 1
        while stop < min(first + _PATHS_AT_ONCE, len(intervals)) and intervals[stop] == steps:
            stop += 1
        halves = _marked_halves(marks, blocks, origin, curve[:, first:stop].copy(), steps)
        for i in range(len(halves)):
            share[first + i] = halves[i] / (2 * steps)
        first = stop
    return share
