"""Fits a model to an experimental variogram by weighted least squares."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import IsofieldError
from ...text import tr
from .experimental import Experimental
from .likelihood import MAX_RANGE_DIAGONALS, NUGGET_RATIOS, with_anisotropy
from .model import Variogram

_FULL_WEIGHT_PAIRS = 1000
"""Pairs share their samples, so more of them than this add little to a class's precision."""
_PAIRS_AT_LONGEST_LAG = 30
"""Long pairs overlap: however many there are, they tell about as much as this many apart."""
_ACROSS_SECTOR_DEG = np.linspace(-18, 18, 5)[:, None]


def fit_least_squares(
    experimental: Experimental, model: str, anisotropic: bool = False
) -> Variogram:
    """Minimises relative misfits, each weighted by its class's precision."""
    from scipy.optimize import least_squares

    classes = experimental.by_azimuth if anisotropic else {0: experimental.overall}
    azimuth_deg, lag_m, semivariance, pairs = np.hstack(
        [[np.full(len(c.pairs), a), c.lag_m, c.semivariance, c.pairs] for a, c in classes.items()]
    )
    if not semivariance.any():
        raise IsofieldError(
            tr(
                "The experimental variogram is 0 at every lag, since most measurements are equal. "
                "Use the matheron estimator, or a larger lag."
            )
        )
    longest_m = float(lag_m.max())
    overlap = np.square(lag_m / longest_m) / _PAIRS_AT_LONGEST_LAG
    weight = 1 / (1 / pairs + 1 / _FULL_WEIGHT_PAIRS + overlap)

    def in_classes(variogram: Variogram) -> np.ndarray:
        return variogram.towards(lag_m, azimuth_deg + _ACROSS_SECTOR_DEG).mean(axis=0)

    def scaled(point: np.ndarray) -> Variogram:
        nugget, range_m = np.exp(point[:2]).tolist()
        shape = Variogram(model, nugget, 1.0, longest_m if model == "linear" else range_m)
        shape = with_anisotropy(shape, *point[2:]) if anisotropic else shape
        scale = float(np.average(semivariance / in_classes(shape), weights=weight))
        return replace(shape, nugget=nugget * scale, partial_sill=scale)

    def misfits(point: np.ndarray) -> np.ndarray:
        # The gamma deviance: near a fit it is the relative misfit, but it has no upward bias.
        ratio = np.maximum(semivariance / in_classes(scaled(point)), 1e-6)
        return np.sign(ratio - 1) * np.sqrt(2 * weight * np.abs(ratio - 1 - np.log(ratio)))

    free = [np.inf] * 2 * anisotropic
    low = np.r_[np.log([NUGGET_RATIOS[0], lag_m.min() / 2]), np.negative(free)]
    high = np.r_[np.log([NUGGET_RATIOS[1], 2 * MAX_RANGE_DIAGONALS * longest_m]), free]
    fits = (
        least_squares(misfits, np.r_[-1, start, np.zeros(len(free))], bounds=(low, high))
        for start in np.linspace(low[1], high[1], 6)[1:-1]
    )
    return scaled(min(fits, key=lambda fit: fit.cost).x)
