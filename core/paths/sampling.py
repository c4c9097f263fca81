"""Kernels that read a raster along many paths at once.

A path is a cubic in the fraction t of its length: `curve[0:3]` are the coefficients of t, t² and
t³ for the column, and `curve[3:6]` those for the row. `origin` is the column and row at t = 0,
counted from the centre of the raster's first cell. Paths are held to the raster.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..runtime.kernels import kernel, kernel_part

_CACHED_SAMPLES = 32_768
_BUNDLE = 512
"""Paths that a kernel follows side by side; their working arrays fit the first-level cache."""


def _positions_numpy(
    shape: tuple[int, ...], origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> Iterator[tuple[slice, np.ndarray, np.ndarray, np.ndarray]]:
    """A few rows of samples at a time: their cells' flat indices, and their places inside them.

    It rounds exactly as `_locate` does. Models with knife edges step by decibels where a sample
    begins to touch the string, so a millimetre must not depend on the engine.
    """
    step, t = max(_CACHED_SAMPLES // curve.shape[1], 2), fraction.astype(np.float32)[:, None]
    for start in range(0, len(fraction), step):
        samples = slice(start, start + step)
        col = _cubic(t[samples], origin[0], curve[:3], shape[1] - 2)
        row = _cubic(t[samples], origin[1], curve[3:], shape[0] - 2)
        left, top = np.floor(col), np.floor(row)
        col -= left
        row -= top
        index = top.astype(np.int32)
        index *= shape[1]
        index += left.astype(np.int32)
        yield samples, index.astype(np.intp), col, row


def _cubic(t: np.ndarray, start: np.float32, terms: np.ndarray, last: int) -> np.ndarray:
    place = t * terms[2]
    for term in (terms[1], terms[0]):
        place += term
        place *= t
    place += start
    if not (place.min() >= 0 and place.max() <= last):  # Seldom, and clipping is slow.
        np.clip(place, 0, last, out=place)
    return place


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
