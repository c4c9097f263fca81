"""Evaluates costly but smooth functions of position, such as map projections, in every cell."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebpts2, chebvander

_SMALL_PRODUCT = 200_000
"""For larger matrix products OpenBLAS wakes its own threads, which then spin against ours."""

PixelFunction = Callable[[np.ndarray, np.ndarray], Sequence[np.ndarray]]


@functools.cache
def _fitting(degree: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The nodes with a check between each two, the basis there, and its inverse at the nodes."""
    points = chebpts2(2 * degree + 1)
    basis = chebvander(points, degree)
    return points, basis, np.linalg.inv(basis[::2])


class SmoothField:
    """A function of (column, row) with several outputs, as a Chebyshev series over a grid.

    The series is checked against the function between its nodes. Where no short series is within
    `tolerance`, as across a pole, the function itself is called for every cell.
    """

    def __init__(self, function: PixelFunction, shape: tuple[int, int], tolerance: float) -> None:
        self._function, self._shape = function, shape
        self._series: np.ndarray | None = None
        for degree in (6, 16):
            points, basis, inverse = _fitting(degree)
            exact = self._exact((points + 1) / 2 * shape[0], (points + 1) / 2 * shape[1])
            if not np.isfinite(exact).all():
                break
            series = inverse @ exact[:, ::2, ::2] @ inverse.T
            if np.abs(basis @ series @ basis.T - exact).max() <= tolerance:
                self._series = series
                break

    def over(self, rows: slice, cols: slice) -> np.ndarray:
        """The outputs at the centres of a block of cells, shaped (output, row, column)."""
        row, col = (np.arange(part.start, part.stop, part.step or 1) + 0.5 for part in (rows, cols))
        if self._series is None:
            return self._exact(row, col)
        degree = self._series.shape[1] - 1
        orders = np.arange(degree + 1)[:, None]
        down = np.cos(orders * np.arccos(2 * row / self._shape[0] - 1))
        across = np.cos(orders * np.arccos(2 * col / self._shape[1] - 1))
        by_row = down.T @ self._series
        values = np.empty((len(by_row), len(row), len(col)))
        step = max(_SMALL_PRODUCT // across.size, 2)
        for start in range(0, len(row), step):
            np.matmul(by_row[:, start : start + step], across, out=values[:, start : start + step])
        return values

    def _exact(self, row: np.ndarray, col: np.ndarray) -> np.ndarray:
        col_grid, row_grid = np.meshgrid(col, row)
        outputs = self._function(col_grid.ravel(), row_grid.ravel())
        return np.reshape(outputs, (-1, len(row), len(col)))
