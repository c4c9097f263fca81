"""The linear system behind kriging and splines: a sum of radial functions plus a polynomial."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Numbers

_MIN_WIDTH_SHARE = 0.05
"""Samples in a narrower strip than this, such as one road, say nothing of the slope across it."""
_MIN_SAMPLES_FOR_SLOPES = 5
_SMALL_SYSTEM = 100
_ONE_THREAD_PRODUCTS = 262_144
"""OpenBLAS spreads larger products over threads of its own, which then compete with ours."""


class RadialSystem:
    """A `LocalFit` of each column of `values`. Results are those columns, then the variance.

    `function` of distance has a variogram's sign, and only a variogram gives the variance a
    meaning. The polynomial is a constant, or a plane `with_slopes`. A sample's `slack` is the
    variance of its error: the surface passes exactly through samples that have none. With a `sill`
    the constant is not free but has a mean of zero, which is simple kriging.
    """

    def __init__(
        self,
        xy_m: np.ndarray,
        values: np.ndarray,
        function: Callable[[np.ndarray], np.ndarray],
        with_slopes: bool = False,
        slack: Numbers = 0.0,
        sill: float = np.inf,
    ) -> None:
        self._values, self._function, count = values, function, len(xy_m)
        self._slope_axes = _slope_axes(xy_m) if with_slopes else np.empty((2, 0))
        # Spare rows give `terms` room for the polynomial, which saves copying it.
        self._padded_m = np.vstack([xy_m, xy_m[: 1 + self._slope_axes.shape[1]]])
        matrix = self.terms(self._padded_m)
        matrix[count:, :count], matrix[count:, count:] = matrix[:count, count:].T, 0
        matrix[np.diag_indices(count)] -= slack
        matrix[count, count] = 1 / sill
        self.inverse = _inverse(matrix)
        self.coefficients = self.inverse[:, :count] @ values

    def terms(self, xy_m: np.ndarray) -> np.ndarray:
        """For each position, the function of its distance to each sample, then the polynomial's."""
        from scipy.spatial.distance import cdist

        squares, count = cdist(xy_m, self._padded_m, "sqeuclidean"), len(self._values)
        terms = self._function(np.sqrt(squares, out=squares))
        terms[:, count] = 1
        if self._slope_axes.size:
            terms[:, count + 1 :] = (xy_m - self._padded_m[0]) @ self._slope_axes
        return terms

    def at(self, xy_m: np.ndarray) -> np.ndarray:
        terms = self.terms(xy_m)
        weights = _product(terms, self.inverse)
        variance = np.einsum("ij,ij->i", weights, terms)
        return np.column_stack([weights[:, : len(self._values)] @ self._values, variance])

    def left_out(self, own: np.ndarray) -> np.ndarray:
        """Without refitting: a sample's residual is its coefficient over its diagonal element."""
        variance = 1 / np.maximum(-self.inverse.diagonal()[own], 1e-100)
        estimates = self._values[own] + self.coefficients[own] * variance[:, None]
        return np.column_stack([estimates, variance])


def _inverse(matrix: np.ndarray) -> np.ndarray:
    """SciPy's stays on one thread when small; NumPy's lets other Python threads run when large."""
    from scipy.linalg import lapack

    if len(matrix) >= _SMALL_SYSTEM:
        return np.linalg.inv(matrix)
    factors, pivots, _ = lapack.dgetrf(matrix)
    return lapack.dgetri(factors, pivots)[0]


def _product(terms: np.ndarray, inverse: np.ndarray) -> np.ndarray:
    """`terms @ inverse`, for a small system as a stack of products that stay on this thread."""
    if len(inverse) >= _SMALL_SYSTEM:
        return terms @ inverse
    rows, product = _ONE_THREAD_PRODUCTS // inverse.size, np.empty_like(terms)
    stacked, shape = len(terms) // rows * rows, (-1, rows, len(inverse))
    np.matmul(terms[:stacked].reshape(shape), inverse, out=product[:stacked].reshape(shape))
    product[stacked:] = terms[stacked:] @ inverse
    return product


def _slope_axes(xy_m: np.ndarray) -> np.ndarray:
    """As columns, the directions in which the samples spread, scaled by that spread."""
    if len(xy_m) < _MIN_SAMPLES_FOR_SLOPES:
        return np.empty((2, 0))
    variances, axes = np.linalg.eigh(np.cov(xy_m.T))
    is_wide = variances > _MIN_WIDTH_SHARE**2 * variances[-1]
    return axes[:, is_wide] / np.sqrt(variances[is_wide])
