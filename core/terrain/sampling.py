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


def _positions_numpy(
    shape: tuple[int, ...], origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> Iterator[tuple[slice, np.ndarray, np.ndarray, np.ndarray]]:
    """A few rows of samples at a time: their cells' flat indices, and their places inside them."""
    powers = np.vander(fraction, 4, increasing=True).astype(np.float32)
    paths = curve.shape[1]
    col_terms = np.vstack([np.full(paths, origin[0]), curve[:3]])
    row_terms = np.vstack([np.full(paths, origin[1]), curve[3:]])
    step = max(_CACHED_SAMPLES // paths, 1)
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
    origin: np.float32,
    terms: np.ndarray,
    t: np.float32,
    size: int,
    cell: np.ndarray,
    inside: np.ndarray,
) -> None:
    """Along one axis, each path's cell at fraction `t`, and its place inside that cell."""
    linear, square, cube = terms[0], terms[1], terms[2]
    first, last = np.float32(0), np.float32(size - 2)
    for path in range(len(cell)):
        position = origin + t * (linear[path] + t * (square[path] + t * cube[path]))
        position = position if position > first else first
        position = position if position < last else last
        whole = np.int32(position)
        cell[path] = whole
        inside[path] = position - np.float32(whole)


@kernel(twin=_bilinear_numpy)
def sample_bilinear(
    cells: np.ndarray, origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> np.ndarray:
    """Float32 values shaped (sample, path), interpolated between cell centres."""
    paths = curve.shape[1]
    flat, width, one = cells.ravel(), np.uint64(cells.shape[1]), np.uint64(1)
    values = np.empty((len(fraction), paths), np.float32)
    col, row = np.empty(paths, np.uint32), np.empty(paths, np.uint32)
    across, down = np.empty(paths, np.float32), np.empty(paths, np.float32)
    upper, lower = np.empty(2 * paths, np.float32), np.empty(2 * paths, np.float32)
    # Reading the cells cannot be vectorised, so it has a loop of its own and the others can be.
    for sample in range(len(fraction)):
        t = np.float32(fraction[sample])
        _locate(origin[0], curve[:3], t, cells.shape[1], col, across)
        _locate(origin[1], curve[3:], t, cells.shape[0], row, down)
        for path in range(paths):
            above = row[path] * width + col[path]
            below = above + width
            upper[2 * path], upper[2 * path + 1] = flat[above], flat[above + one]
            lower[2 * path], lower[2 * path + 1] = flat[below], flat[below + one]
        line = values[sample]
        for path in range(paths):
            top = upper[2 * path] + across[path] * (upper[2 * path + 1] - upper[2 * path])
            bottom = lower[2 * path] + across[path] * (lower[2 * path + 1] - lower[2 * path])
            line[path] = top + down[path] * (bottom - top)
    return values


@kernel(twin=_nearest_numpy)
def sample_nearest(
    cells: np.ndarray, origin: np.ndarray, curve: np.ndarray, fraction: np.ndarray
) -> np.ndarray:
    """The value of the cell that each sample lies in, shaped (sample, path)."""
    paths = curve.shape[1]
    flat, width, half = cells.ravel(), np.uint64(cells.shape[1]), np.float32(0.5)
    values = np.empty((len(fraction), paths), cells.dtype)
    col, row = np.empty(paths, np.uint32), np.empty(paths, np.uint32)
    unused = np.empty(paths, np.float32)
    for sample in range(len(fraction)):
        t = np.float32(fraction[sample])
        _locate(origin[0] + half, curve[:3], t, cells.shape[1], col, unused)
        _locate(origin[1] + half, curve[3:], t, cells.shape[0], row, unused)
        line = values[sample]
        for path in range(paths):
            line[path] = flat[row[path] * width + col[path]]
    return values
