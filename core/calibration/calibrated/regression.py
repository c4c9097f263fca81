"""Fits the trend and the offsets, and leaves the base model only as far as the readings justify.

It is a ridge regression: each unknown but the intercept is expected to be small. A reading where
nothing was heard counts by the chance that the field is under the floor (a Tobit model).
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..metrics import rmse_db
from .terms import DISTANCE, HEIGHT, INTERCEPT, MODEL, TREND_COLUMNS, Terms

MIN_PLACES_IN_CLASS = 10
MODEL_WEIGHT_RANGE = 0.0, 2.0
"""Under 0, the map would show every shadow as a gain."""

# The expected changes to the base model. The readings choose how many times these they need.
_SLOPE_DB_PER_DECADE, _MODEL_WEIGHT, _HEIGHT_DB_PER_DECADE = 15.0, 0.4, 10.0
_FREEDOMS = 0.125, 0.25, 0.5, 1.0, 2.0
# An offset from n readings is their mean error times n / (n + this).
_STATION_READINGS, _CLASS_READINGS = 3.0, 10.0

_FIXED = 1e12
_MIN_SCATTER_DB = 0.1
_TOLERANCE_DB = 0.02
_MAX_STEPS = 60
_MAX_HALVINGS, _MAX_BEND_DB = 6, 0.5


class Regression(NamedTuple):
    unknowns: np.ndarray
    """In the order of the terms' columns. That of the model is its weight less 1."""
    scatter_db: float
    """The standard deviation of a reading about the fit."""

    def residuals(self, terms: Terms) -> tuple[np.ndarray, np.ndarray]:
        """Measured minus fitted, and the share of a heard reading's information that each holds.

        For a reading that was not heard, it is the residual to expect below the floor.
        """
        from scipy.special import log_ndtr

        residual_db = terms.readings.level_dbuv_m - terms.field(self.unknowns)
        information, unheard = np.ones(len(terms)), ~terms.readings.heard
        floor = residual_db[unheard] / self.scatter_db
        depth = np.exp(-(floor**2 + math.log(2 * math.pi)) / 2 - log_ndtr(floor))
        residual_db[unheard] = -self.scatter_db * depth
        information[unheard] = depth * (depth + floor)
        return residual_db, information


def fit_regression(terms: Terms) -> Regression:
    readings, unknowns = terms.readings, np.zeros(terms.design.shape[1])
    residual_db = readings.level_dbuv_m - terms.field(unknowns)
    unknowns[INTERCEPT] = residual_db.mean()
    fit = Regression(unknowns, max(float(residual_db.std()), _MIN_SCATTER_DB))
    for _ in range(_MAX_STEPS):
        last, fit = fit, improve(fit, terms)
        moved_db = np.abs(terms.design @ (fit.unknowns - last.unknowns)).max()
        if max(moved_db, abs(fit.scatter_db - last.scatter_db)) < _TOLERANCE_DB:
            break
    return fit


def improve(fit: Regression, terms: Terms) -> Regression:
    """One of Newton's steps. It is the whole way if each reading is of one path, and was heard."""
    residual_db, information = fit.residuals(terms)
    weight, jacobian = terms.readings.weight, terms.jacobian(fit.unknowns)
    normal = (jacobian.multiply((weight * information)[:, None]).T @ jacobian).toarray()
    target = jacobian.T @ (weight * residual_db) + normal @ fit.unknowns
    inverse = _expected_inverse(normal, target, terms, fit.scatter_db)
    unknowns = inverse @ target
    beyond = 1 + unknowns[MODEL] - np.clip(1 + unknowns[MODEL], *MODEL_WEIGHT_RANGE)
    step = unknowns - inverse[MODEL] * (beyond / inverse[MODEL, MODEL]) - fit.unknowns
    # A power sum is linear only while the same transmitters stay the strongest.
    for _ in range(_MAX_HALVINGS):
        moved = fit._replace(unknowns=fit.unknowns + step)
        bend_db = terms.field(moved.unknowns) - terms.field(fit.unknowns) - jacobian @ step
        if rmse_db(bend_db) < _MAX_BEND_DB:
            break
        step /= 2

    residual_db, information = moved.residuals(terms)
    squares = weight @ (residual_db**2 + (1 - information) * fit.scatter_db**2)
    freedom = max(weight.sum() - np.sum(inverse * normal), 1)
    return moved._replace(scatter_db=max(math.sqrt(squares / freedom), _MIN_SCATTER_DB))


def trend_moves(fit: Regression, terms: Terms) -> np.ndarray:
    """Shaped (unknown, move): independent changes of the trend, each of the size to expect."""
    trend = terms.jacobian(fit.unknowns)[:, :TREND_COLUMNS].toarray()
    level = trend.mean(axis=0) / fit.scatter_db
    moves = np.linalg.inv(np.vstack([level, _changes(trend.T @ trend)]))
    return np.pad(moves, [(0, len(fit.unknowns) - TREND_COLUMNS), (0, 0)])


def supported_classes(terms: Terms) -> np.ndarray:
    """Those with enough places. One alone cannot be told from the intercept."""
    has_enough = terms.places_in_class >= MIN_PLACES_IN_CLASS
    return has_enough & (has_enough.sum() > 1)


def _expected_inverse(
    normal: np.ndarray, target: np.ndarray, terms: Terms, scatter_db: float
) -> np.ndarray:
    """Of the normal equations: the mean over the trend's freedoms, each by its likelihood.

    Few readings, or ones that the base model explains, leave little more than the offsets.
    """
    penalty = np.full(len(target), _STATION_READINGS)
    penalty[:TREND_COLUMNS] = 1e-9
    penalty[terms.first_class :] = np.where(supported_classes(terms), _CLASS_READINGS, _FIXED)
    changes = _changes(normal)

    inverses, log_chances = [], []
    for freedom in _FREEDOMS:
        matrix = normal + np.diag(penalty) + (scatter_db / freedom) ** 2 * changes.T @ changes
        inverses.append(np.linalg.inv(matrix))
        spread = np.linalg.slogdet(matrix)[1] + 2 * len(changes) * math.log(freedom)
        log_chances.append((target @ inverses[-1] @ target / scatter_db**2 - spread) / 2)
    return np.average(inverses, axis=0, weights=np.exp(log_chances - np.max(log_chances)))


def _changes(normal: np.ndarray) -> np.ndarray:
    """Takes the unknowns to each change of the base model, over its expected size.

    The model's weight scales its own fall with distance too, so the slope changes with both.
    """
    sums = normal[INTERCEPT]
    covariance = normal[DISTANCE] - sums * (sums[DISTANCE] / max(sums[INTERCEPT], 1e-9))
    base_db_per_decade = covariance[MODEL] / (covariance[DISTANCE] + 1e-3)
    changes = np.zeros((3, len(normal)))
    changes[0, [DISTANCE, MODEL]] = np.array([1, base_db_per_decade]) / _SLOPE_DB_PER_DECADE
    changes[1, MODEL] = 1 / _MODEL_WEIGHT
    changes[2, HEIGHT] = 1 / _HEIGHT_DB_PER_DECADE
    return changes
