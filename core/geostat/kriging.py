"""Ordinary kriging, and kriging with an external drift.

The trend terms f are a constant, and the drift if there is one. The estimate is
SK(z) + β · (f − SK(f)), where SK is simple kriging and β the generalised least-squares fit of the
levels z to f; the variance grows by that of the second term. With all neighbours this is exactly
the usual system. With fewer, β still comes from the whole survey: a few samples along one road
cannot tell it, and their local means would show as patches in the gaps.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..runtime.tasks import run_tasks
from ..text import tr
from .interpolator import Estimate
from .patches import Patchwork, require_neighbours
from .radial import RadialSystem
from .samples import Samples, thinned_to
from .variograms.likelihood import NUGGET_RATIOS, fit_likelihood, likely_nugget
from .variograms.model import Variogram

NEIGHBOURS = 32
_TREND_SAMPLES = 600
_FEW_SAMPLES = 20
_NO_LIMITS = -math.inf, math.inf


class DriftSlope(NamedTuple):
    """Decibels of level for each unit of drift."""

    value: float
    std_error: float


class Kriging:
    """An `Interpolator`. It uses the samples' drift if they have one.

    Estimates are held between the two `limits_db`.
    """

    def __init__(
        self,
        samples: Samples,
        variogram: Variogram,
        neighbours: int = NEIGHBOURS,
        feedback: Feedback = SILENT,
        limits_db: tuple[float, float] = _NO_LIMITS,
    ) -> None:
        samples.require_count(2 if samples.drift is None else 4)
        samples.require_varying_drift()
        self.samples, self.variogram, self.neighbours = samples, variogram, neighbours
        self._xy_m, self._limits_db = variogram.stretched(samples.xy_m), limits_db
        # A linear variogram has no sill, and any large value can stand in for it.
        self._sill = variogram.towards(np.array([1e3 * samples.diagonal_m]), 0)[0]
        self._values = np.column_stack([samples.level_db, self._terms(len(samples), samples.drift)])
        self._patchwork = Patchwork(self._xy_m, neighbours, self._system, feedback)
        used = thinned_to(samples.xy_m, _TREND_SAMPLES if neighbours else len(samples))
        samples.take(used).require_varying_drift()
        ((self._products, self._shares),) = run_tasks(self._fit_trend, [used], feedback.quiet())

    @property
    def slope(self) -> DriftSlope | None:
        if self.samples.drift is None:
            return None
        coefficients, covariance = _solve_trend(self._products)
        return DriftSlope(float(coefficients[1]), math.sqrt(covariance[1, 1]))

    def predict(
        self, xy_m: np.ndarray, drift: np.ndarray | None = None, feedback: Feedback = SILENT
    ) -> Estimate:
        if self.samples.drift is not None and drift is None:
            raise IsofieldError(tr("Kriging with a drift needs the drift at every position."))
        kriged = self._patchwork.at(self.variogram.stretched(xy_m), feedback)
        return self._with_trend(kriged, self._terms(len(xy_m), drift), self._products)

    def leave_one_out(self, index: np.ndarray, feedback: Feedback = SILENT) -> Estimate:
        kriged, own = self._patchwork.left_out(index, feedback), self._shares[index]
        products = self._products - own[:, :, None] * own[:, None, :]
        return self._with_trend(kriged, self._values[index, 1:], products)

    def _terms(self, count: int, drift: np.ndarray | None) -> np.ndarray:
        if drift is None or self.samples.drift is None:
            return np.ones((count, 1))
        return np.column_stack([np.ones(count), drift - self.samples.drift.mean()])

    def _system(self, members: np.ndarray) -> RadialSystem:
        xy_m, values = self._xy_m[members], self._values[members]
        return RadialSystem(xy_m, values, self.variogram, sill=self._sill)

    def _fit_trend(self, used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """[z f]ᵀ C⁻¹ [z f], and for each sample the vector whose square it adds to that."""
        system, values = self._system(used), self._values[used]
        left_out, shares = system.left_out(np.arange(len(used))), np.zeros_like(self._values)
        shares[used] = (values - left_out[:, :-1]) / np.sqrt(left_out[:, -1:])
        return -values.T @ system.coefficients[: len(used)], shares

    def _with_trend(self, kriged: np.ndarray, terms: np.ndarray, products: np.ndarray) -> Estimate:
        coefficients, covariance = _solve_trend(products)
        missed = terms - kriged[:, 1:-1]
        variance = kriged[:, -1] + np.einsum("...i,...ij,...j->...", missed, covariance, missed)
        level_db = kriged[:, 0] + (missed * coefficients).sum(axis=1)
        return Estimate(np.clip(level_db, *self._limits_db), np.sqrt(np.maximum(variance, 0)))


def fit_kriging(
    samples: Samples,
    variogram: Variogram | None = None,
    neighbours: int = NEIGHBOURS,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> Kriging:
    """Kriging with the most likely variogram unless one is given, and warnings of weak data."""
    require_neighbours(neighbours, len(samples))
    limits_db = _NO_LIMITS
    if variogram is None:
        variogram = fit_likelihood(samples, seed=seed, feedback=feedback)
    elif _lacks_nugget(variogram):
        variogram = stabilised(variogram, samples, feedback)
        if samples.drift is None:
            limits_db = samples.level_db.min(), samples.level_db.max()
    kriging = Kriging(samples, variogram, neighbours, feedback, limits_db)
    if len(samples) < _FEW_SAMPLES:
        feedback.warn(
            tr(
                "With only {count} places, the standard deviations are rough guesses.",
                count=len(samples),
            )
        )
    if kriging.slope and abs(kriging.slope.value) < 2 * kriging.slope.std_error:
        feedback.warn(
            tr(
                "The measurements do not clearly follow the drift: its slope is {slope:.2f} ± "
                "{error:.2f}. Far from them, the map may be better without it.",
                slope=kriging.slope.value,
                error=kriging.slope.std_error,
            )
        )
    return kriging


def stabilised(variogram: Variogram, samples: Samples, feedback: Feedback = SILENT) -> Variogram:
    """A smooth model without a nugget swings wildly between close samples, so it gets one."""
    if not _lacks_nugget(variogram):
        return variogram
    nugget = max(likely_nugget(samples, variogram), NUGGET_RATIOS[0] * variogram.partial_sill)
    feedback.warn(
        tr(
            "A {model} variogram without a nugget makes the map overshoot. A nugget of "
            "{nugget:.3g} dB², estimated from the measurements, was added.",
            model=variogram.model,
            nugget=nugget,
        )
    )
    return replace(variogram, nugget=nugget)


def _lacks_nugget(variogram: Variogram) -> bool:
    """Whether it is smooth, with clearly less nugget than a fit would ever give it."""
    return variogram.is_smooth and variogram.nugget < NUGGET_RATIOS[0] / 2 * variogram.partial_sill


def _solve_trend(products: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """β and its covariance, from one matrix of products or a stack of them."""
    information = products[..., 1:, 1:]
    # The ridge matters only if the drift varies at a single sample, and that one is left out.
    covariance = np.linalg.inv(information + 1e-20 * np.eye(information.shape[-1]))
    return (covariance @ products[..., 1:, :1])[..., 0], covariance
