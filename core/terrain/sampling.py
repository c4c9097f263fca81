"""Kernels that read a raster along many paths at once.

A path is a cubic in the fraction t of its length: `curve[0:3]` are the coefficients of t, t² and
t³ for the column, and `curve[3:6]` those for the row. `origin` is the column and row at t = 0,
counted from the centre of the raster's first cell. Paths are held to the raster.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..kernels import kernel, kernel_part

_CACHED_SAMPLES = 32_768
_BUNDLE = 512
"""Paths that a kernel follows side by side; their working arrays fit the first-level cache."""
_BLOCK = 16
_BOUNDED_CELLS = _BLOCK - 1.5
"""A block's maximum holds this far from any place in it; interpolation reads one cell further."""
_ROUNDING_M = np.float32(0.01)


def _positions_numpy(
    shape: tuple[int, ...], origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> Iterator[tuple[slice, np.ndarray, np.ndarray, np.ndarray]]:
    """A few rows of samples at a time: their cells' flat indices, and their places inside them."""
    powers = np.vander(fraction, 4, increasing=True).astype(np.float32)
    paths = curve.shape[1]
    col_terms = np.vstack([np.full(paths, origin[0]), curve[:3]])
    row_terms = np.vstack([np.full(paths, origin[1]), curve[3:]])
    step = max(_CACHED_SAMPLES // paths, 2)
    for start in range(0, len(fraction), step):
        samples = slice(start, start + step)
        col, row = powers[samples] @ col_terms, powers[samples] @ row_terms
        np.clip(col, 0, shape[1] - 2, out=col)
        np.clip(row, 0, shape[0] - 2, out=row)
        left, top = np.floor(col), np.floor(row)
        col -= left
        row -= top
        index = top.astype(np.int32)
        index *= shape[1]
        index += left.astype(np.int32)
        yield samples, index.astype(np.intp), col, row


def _bilinear_numpy(
    cells: np.ndarray, origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> np.ndarray:
    flat, width = cells.ravel(), cells.shape[1]
    values = np.empty((len(fraction), curve.shape[1]), np.float32)
    for samples, index, across, down in _positions_numpy(cells.shape, origin, curve, fraction):
        a, b, c, d = (flat[offset:].take(index, mode="wrap") for offset in (0, 1, width, width + 1))
        values[samples] = _blend(_blend(a, b, across), _blend(c, d, across), down)
    return values


def _blend(start: np.ndarray, end: np.ndarray, share: np.ndarray) -> np.ndarray:
    """Linear interpolation that works inside `end`, to stay in the processor's cache."""
    end -= start
    end *= share
    end += start
    return end


def _nearest_numpy(
    cells: np.ndarray, origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> np.ndarray:
    values = np.empty((len(fraction), curve.shape[1]), cells.dtype)
    corner = origin + np.float32(0.5)
    for samples, index, _, _ in _positions_numpy(cells.shape, corner, curve, fraction):
        values[samples] = cells.take(index, mode="wrap")
    return values


@kernel_part
def _locate(
    cells: np.ndarray,
    origin: np.ndarray,
    curve: np.ndarray,
    start: int,
    t: np.float32,
    index: np.ndarray,
    across: np.ndarray,
    down: np.ndarray,
) -> None:
    """At fraction `t` of the paths from `start` on: each one's cell, and its place inside it."""
    x1, x2, x3 = curve[0, start:], curve[1, start:], curve[2, start:]
    y1, y2, y3 = curve[3, start:], curve[4, start:], curve[5, start:]
    x0, y0, zero = origin[0], origin[1], np.float32(0)
    last_col, last_row = np.float32(cells.shape[1] - 2), np.float32(cells.shape[0] - 2)
    width = np.int32(cells.shape[1])
    for path in range(len(index)):
        x = x0 + t * (x1[path] + t * (x2[path] + t * x3[path]))
        y = y0 + t * (y1[path] + t * (y2[path] + t * y3[path]))
        x, y = x if x > zero else zero, y if y > zero else zero
        x, y = x if x < last_col else last_col, y if y < last_row else last_row
        col, row = np.int32(x), np.int32(y)
        index[path] = row * width + col
        across[path], down[path] = x - np.float32(col), y - np.float32(row)


@kernel(twin=_bilinear_numpy)
def sample_bilinear(
    cells: np.ndarray, origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> np.ndarray:
    """Float32 values shaped (sample, path), interpolated between cell centres."""
    flat, width, one = cells.ravel(), np.uint64(cells.shape[1]), np.uint64(1)
    values = np.empty((len(fraction), curve.shape[1]), np.float32)
    across, down = np.empty(_BUNDLE, np.float32), np.empty(_BUNDLE, np.float32)
    upper, lower = np.empty(2 * _BUNDLE, np.float32), np.empty(2 * _BUNDLE, np.float32)
    for start in range(0, curve.shape[1], _BUNDLE):
        index = np.empty(min(_BUNDLE, curve.shape[1] - start), np.uint32)
        for sample in range(len(fraction)):
            _locate(cells, origin, curve, start, np.float32(fraction[sample]), index, across, down)
            # Reading the cells does not vectorise. In a loop of its own, it lets the others.
            for path in range(len(index)):
                above = np.uint64(index[path])
                below = above + width
                upper[2 * path], upper[2 * path + 1] = flat[above], flat[above + one]
                lower[2 * path], lower[2 * path + 1] = flat[below], flat[below + one]
            line = values[sample, start:]
            for path in range(len(index)):
                top = upper[2 * path] + across[path] * (upper[2 * path + 1] - upper[2 * path])
                bottom = lower[2 * path] + across[path] * (lower[2 * path + 1] - lower[2 * path])
                line[path] = top + down[path] * (bottom - top)
    return values


@kernel(twin=_nearest_numpy)
def sample_nearest(
    cells: np.ndarray, origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> np.ndarray:
    """The value of the cell that each sample lies in, shaped (sample, path)."""
    flat, corner = cells.ravel(), origin + np.float32(0.5)
    values = np.empty((len(fraction), curve.shape[1]), cells.dtype)
    across, down = np.empty(_BUNDLE, np.float32), np.empty(_BUNDLE, np.float32)
    for start in range(0, curve.shape[1], _BUNDLE):
        index = np.empty(min(_BUNDLE, curve.shape[1] - start), np.uint32)
        for sample in range(len(fraction)):
            _locate(cells, corner, curve, start, np.float32(fraction[sample]), index, across, down)
            line = values[sample, start:]
            for path in range(len(index)):
                line[path] = flat[index[path]]
    return values


def block_maxima(cells: np.ndarray) -> np.ndarray:
    """For each square block of cells, a bound on the heights in it and in the eight around it."""
    for _ in range(2):
        blocks = cells[::_BLOCK].copy()
        for offset in range(1, _BLOCK):
            lines = cells[offset::_BLOCK]
            np.maximum(blocks[: len(lines)], lines, out=blocks[: len(lines)])
        padded = np.pad(blocks, ((1, 2), (0, 0)), "edge")  # Sampling never reads the last line.
        cells = np.maximum(np.maximum(padded[:-2], padded[1:-1]), padded[2:]).T
    return np.ascontiguousarray(cells + _ROUNDING_M)


def _highest_rise_numpy(
    cells: np.ndarray,
    maxima: np.ndarray,
    origin: np.ndarray,
    curve: np.ndarray,
    fraction: np.ndarray,
    eye_m: np.ndarray,
    reach: np.ndarray,
) -> np.ndarray:
    rise_m, away = _bilinear_numpy(cells, origin, curve, fraction), 1 - fraction[:, None]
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
        step = max(step, fraction[sample - 1] - fraction[sample])
    return 1 + int(min(2 * _BOUNDED_CELLS / (speed * step), len(fraction)))


@kernel_part
def _picked(values: np.ndarray, chosen: np.ndarray, out: np.ndarray) -> np.ndarray:
    """As `values[chosen]`, which Numba makes slow."""
    for i in range(len(chosen)):
        out[i] = values[chosen[i]]
    return out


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
    for sample in range(len(fraction)):
        ground_m, away = height_m[sample], 1 - fraction[sample]
        scale = np.float32(1 / away)
        for i in range(len(chosen)):
            rise_m, old_m = (ground_m[i] - eye_m[i]) * scale, own_m[i]
            own_m[i] = rise_m if (rise_m > old_m) & (away <= reach[i]) else old_m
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
    best_m, shrink = np.full(paths, -np.inf, np.float32), np.float32(1 / _BLOCK)
    block_origin, block_curve = origin * shrink - np.float32(0.5), curve * shrink
    for first in range(0, len(fraction), count):
        stretch = fraction[first : first + count]
        middle = np.full(1, (stretch[0] + stretch[-1]) / 2)
        top_m = sample_nearest(maxima, block_origin, block_curve, middle)[0]
        near, far = np.float32(1 / (1 - stretch[0])), np.float32(1 / (1 - stretch[-1]))
        chosen, found = np.empty(paths, np.uint32), np.uint64(0)
        for path in range(paths):
            chosen[found], above_m = path, top_m[path] - eye_m[path]
            found += np.uint64(max(above_m * near, above_m * far) > best_m[path])
        chosen, curves = chosen[:found], np.empty((len(curve), np.intp(found)), np.float32)
        for term in range(len(curve)):
            _picked(curve[term], chosen, curves[term])
        height_m = sample_bilinear(cells, origin, curves, stretch)
        _raise(best_m, chosen, height_m, stretch, eye_m, reach)
    return best_m
