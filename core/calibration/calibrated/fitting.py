"""One whole calibration of some readings. Every choice is made from those readings alone."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...geostat.pooled.covariance import Residuals
from ...geostat.pooled.kriging import PooledKriging, fit_pooled
from ..metrics import rmse_db
from .regression import MODEL_WEIGHT_RANGE, Regression, fit_regression, improve, trend_moves
from .terms import MODEL, Terms

_INNER_FOLDS = 5
_READINGS_TO_CHOOSE = 5000
_TELLING = 0.5
"""Of a heard reading's information. Silence where the fit expects it says nothing of the place."""


class Fit(NamedTuple):
    base: str
    base_rmses_db: dict[str, float]
    """Of each candidate's trend and offsets, at places that they were not fitted to."""
    regression: Regression
    kriging: PooledKriging | None

    def trend_dbuv_m(self, terms: Terms) -> np.ndarray:
        return terms.field(self.regression.unknowns)

    def local_db(self, terms: Terms) -> np.ndarray:
        if self.kriging is None:
            return np.zeros(len(terms))
        return self.kriging.predict(np.column_stack(terms.readings.places), terms.readings.source)


def fit_calibration(
    candidates: Mapping[str, Terms],
    chosen: np.ndarray,
    with_local: bool,
    seed: int,
    feedback: Feedback,
) -> Fit:
    """To the readings where a mask is true. The candidates are the terms of each base model."""
    base, rmses_db = _choose_base(candidates, chosen, seed, feedback)
    terms = candidates[base].take(chosen)
    fit = Fit(base, rmses_db, fit_regression(terms), None)
    return _with_kriging(fit, terms, seed, feedback) if with_local else fit


def _with_kriging(fit: Fit, terms: Terms, seed: int, feedback: Feedback) -> Fit:
    """The trend is the kriging's drift, so it is fitted again with neighbours counting as less."""
    regression = fit.regression
    residual_db, information = regression.residuals(terms)
    telling, moves = information >= _TELLING, trend_moves(regression, terms)
    if not telling.any():
        return fit
    readings, jacobian = terms.readings.take(telling), terms.jacobian(regression.unknowns)[telling]
    known = np.column_stack(readings.places), readings.source, residual_db[telling]
    low, high = MODEL_WEIGHT_RANGE
    for allowed in (moves, moves[:, :1]):  # The second moves only the level.
        pooled = fit_pooled(Residuals(*known, jacobian @ allowed), seed, feedback)
        if pooled is None:
            return fit
        unknowns = regression.unknowns + allowed @ pooled.drift
        if allowed is not moves or low <= 1 + unknowns[MODEL] <= high:
            moved = regression._replace(unknowns=unknowns)
            return fit._replace(regression=moved, kriging=pooled.kriging)
    return fit


def thinned(chosen: np.ndarray, limit: int, seed: int) -> np.ndarray:
    """A mask that keeps at most so many of another's readings."""
    kept = np.zeros_like(chosen)
    kept[np.random.default_rng(seed).permutation(np.flatnonzero(chosen))[:limit]] = True
    return kept


def _choose_base(
    candidates: Mapping[str, Terms], chosen: np.ndarray, seed: int, feedback: Feedback
) -> tuple[str, dict[str, float]]:
    """The best on blocks of ground left out; or the first, if it is within a standard error."""
    first = next(iter(candidates))
    if len(candidates) == 1:
        return first, {}
    chosen = thinned(chosen, _READINGS_TO_CHOOSE, seed)
    fold = candidates[first].readings.places.take(chosen).folds(_INNER_FOLDS, seed)
    errors_db = {
        name: _held_out_errors_db(terms.take(chosen), fold, feedback)
        for name, terms in candidates.items()
    }
    rmses_db = {name: rmse_db(errors) for name, errors in errors_db.items()}
    best = min(rmses_db, key=rmses_db.__getitem__)
    gaps = errors_db[first] ** 2 - errors_db[best] ** 2
    is_clear = gaps.mean() > gaps.std() / math.sqrt(len(gaps))
    return best if is_clear else first, rmses_db


def _held_out_errors_db(terms: Terms, fold: np.ndarray, feedback: Feedback) -> np.ndarray:
    """Each refit is one step from the fit to all the readings."""
    whole, predicted = fit_regression(terms), np.empty(len(terms))
    for i in np.unique(fold):
        feedback.check()
        predicted[fold == i] = terms.field(improve(whole, terms.take(fold != i)).unknowns)[
            fold == i
        ]
    return terms.readings.errors_db(predicted)
