"""Evaluates costly but smooth functions of position, such as map projections, in every cell."""

from __future__ import annotations

import copy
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


def _polynomials(degree: int, place: np.ndarray, size: int) -> np.ndarray:
    """Chebyshev's, shaped (order, place), at places from 0 to `size`."""
    return np.cos(np.arange(degree + 1)[:, None] * np.arccos(2 * place / size - 1))


class Cells:
    """Scattered cells of a grid. Fields that are read at the same ones share the work."""

    def __init__(self, shape: tuple[int, int], row: np.ndarray, col: np.ndarray) -> None:
        self.row, self.col, self._shape = row, col, shape
        self._bases: dict[int, np.ndarray] = {}

    @classmethod
    def on_edges(cls, shape: tuple[int, int]) -> Cells:
        rows, cols = map(np.arange, shape)
        row = np.concatenate([rows, rows, 0 * cols, 0 * cols + rows[-1]])
        return cls(shape, row, np.concatenate([0 * rows, 0 * rows + cols[-1], cols, cols]))

    def basis(self, degree: int) -> np.ndarray:
        """The terms of a series in rows and columns, shaped (term, cell)."""
        if degree not in self._bases:
            down, across = (
                _polynomials(degree, np.arange(size) + 0.5, size).take(index, axis=1)
                for size, index in zip(self._shape, (self.row, self.col))
            )
            self._bases[degree] = (down[:, None] * across).reshape(-1, len(self.row))
        return self._bases[degree]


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
        by_row = _polynomials(degree, row, self._shape[0]).T @ self._series
        across = _polynomials(degree, col, self._shape[1])
        values = np.empty((len(by_row), len(row), len(col)))
        step = max(_SMALL_PRODUCT // across.size, 2)
        for start in range(0, len(row), step):
            np.matmul(by_row[:, start : start + step], across, out=values[:, start : start + step])
        return values

    def at(self, cells: Cells) -> np.ndarray:
        """The outputs at the centres of scattered cells, shaped (output, cell)."""
        if self._series is None:
            return np.array(self._function(cells.col + 0.5, cells.row + 0.5))
        return self._series.reshape(len(self._series), -1) @ cells.basis(self._series.shape[1] - 1)

    def split(self, functions: Sequence[PixelFunction]) -> list[SmoothField]:
        """A field for each of the functions whose outputs, in turn, are this one's."""
        parts = [copy.copy(self) for _ in functions]
        for index, (part, function) in enumerate(zip(parts, functions)):
            part._function = function
            if self._series is not None:
                part._series = self._series.reshape(len(parts), -1, *self._series.shape[1:])[index]
        return parts

    def _exact(self, row: np.ndarray, col: np.ndarray) -> np.ndarray:
        col_grid, row_grid = np.meshgrid(col, row)
        outputs = self._function(col_grid.ravel(), row_grid.ravel())
        return np.reshape(outputs, (-1, len(row), len(col)))
