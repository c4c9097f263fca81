"""A bounded, robust least-squares fit with a penalty for leaving the Recommendation.

It minimises Σ huber(error / σ) + strength · Σ ((x − x₀) / spread)². The strength is the one that
best predicts blocks of ground left out of the readings that the fit was given.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..feedback import Feedback
from ..propagation.models.p1546.analytic import COEFFICIENT_NAMES
from ..propagation.models.p1546.tuned import OFFSET_RANGE_DB, WEIGHT_RANGE, Adjustment
from .metrics import rmse_db
from .problem import FACTORS, Fit, Problem

STRENGTHS = (1e6, 1e3, 300.0, 100.0, 30.0, 10.0, 3.0, 1.0, 0.3, 0.1)
"""At the first, the fit is a plain offset; 1 suits readings whose errors are independent."""

_INNER_FOLDS = 10
_HUBER_SIGMAS = 2.0
_MIN_SIGMA_DB = 0.1
_TOLERANCE = 1e-4
_HALVINGS = 8

# Each variable's expected departure from the Recommendation, and its bounds. The variables are the
# values of an `Adjustment`, except for the three that `_values` ties to others.
_VARIABLES = {
    "a0": (0.5, 0.1, 2.0),
    "a1": (0.5, 0.1, 2.0),
    "a2": (0.6, 0.02, 2.0),
    "a3": (0.1, 0.3, 1.5),
    "b0": (0.1, 0.5, 2.0),
    "b1": (0.1, 0.5, 1.5),
    "b2": (0.02, 0.8, 1.2),
    "b3": (0.05, 0.7, 1.4),
    "b4": (0.2, 0.2, 5.0),
    "b5": (0.02, 0.9, 1.1),
    "b6": (0.3, 0.5, 1.5),
    "b7": (0.2, 0.5, 1.5),
    "c0": (0.2, 0.1, 2.0),
    "c1": (0.1, 0.5, 2.0),
    "c2": (0.05, 0.7, 1.3),
    "c3": (0.02, 0.8, 1.2),
    "c4": (0.1, 0.5, 2.0),
    "c5": (0.2, 0.2, 2.0),
    "c6": (0.05, 0.7, 1.2),
    "d0": (0.2, 0.5, 3.0),
    "d1": (0.2, 0.5, 1.5),
    "offset_db": (np.inf, *OFFSET_RANGE_DB),
    "scatter_offset_db": (10.0, -60.0, 20.0),
    "clearance_weight": (1.0, *WEIGHT_RANGE),
    "receiver_weight": (1.0, *WEIGHT_RANGE),
    "short_path_weight": (1.0, *WEIGHT_RANGE),
}
_SPREAD, _LOW, _HIGH = np.transpose(list(_VARIABLES.values()))
_START = Adjustment().values
_A0, _A1, _A2, _B1, _B3, _B6 = map(COEFFICIENT_NAMES.index, ("a0", "a1", "a2", "b1", "b3", "b6"))


def _values(x: np.ndarray) -> np.ndarray:
    """Ties that, within the bounds, keep every curve falling with distance.

    The slope of E1, a0 k² + a1 k + a2, stays negative up to 3000 m while a0 and a1 grow at most
    2.5 times as much as a2. The bump of Eref rises by at most 0.86 b1 / b3 a decade, which stays
    under its fall b6 while b1 grows at most 1.6 times as much as b3 b6. All else falls by its sign.
    """
    values = x.copy()
    values[..., [_A0, _A1]] *= x[..., [_A2]]
    values[..., _B1] *= x[..., _B3] * x[..., _B6]
    return values


def regularized(problem: Problem, max_iterations: int, seed: int, feedback: Feedback) -> Fit:
    """Lowers the penalty step by step, each fit starting from the last, and then chooses one."""
    fold = problem.places.folds(_INNER_FOLDS, seed)
    blocks = [problem.take(fold == i) for i in np.unique(fold)]
    x, untuned_db = _START.copy(), problem.errors_db(_START)
    x[FACTORS] = np.clip(-np.median(untuned_db), *OFFSET_RANGE_DB)
    history_db, fits, held_out_db = [rmse_db(untuned_db)], [], []
    for strength in STRENGTHS:
        sigma_db = _sigma_db(problem.errors_db(_values(x)))
        objective = _Objective(problem, blocks, strength, sigma_db, feedback)
        for _ in range(max_iterations):
            last, models = x, objective.local_models(x)
            x, converged = objective.descend(x, objective.step(x, models))
            history_db.append(rmse_db(problem.errors_db(_values(x))))
            if converged:
                break
        fits.append(Fit(Adjustment.of(_values(x)), history_db.copy(), converged, strength))
        held_out_db.append(objective.held_out_errors_db(last, models))
    return fits[_choose_strength(np.array(held_out_db), np.sort(fold))]


def _choose_strength(errors_db: np.ndarray, fold: np.ndarray) -> int:
    """From held-out errors shaped (strength, reading), and the fold of each.

    The lowest loss is a noisy choice on a small survey. So of the strengths within one standard
    error of it, this takes the nearest to what theory suggests: the number of neighbouring readings
    that it takes to say as much as one independent reading.
    """
    sigma_db = min(map(_sigma_db, errors_db))
    losses = np.array([np.bincount(fold, _huber(errors / sigma_db)) for errors in errors_db])
    best = np.argmin(losses.sum(axis=1))
    gaps = losses - losses[best]
    is_close = gaps.mean(axis=1) <= gaps.std(axis=1, ddof=1) / np.sqrt(gaps.shape[1])
    centred = errors_db[best] - errors_db[best].mean()
    readings_worth_one = np.sum(np.bincount(fold, centred) ** 2) / max(centred @ centred, 1e-12)
    away = np.abs(np.log(np.divide(STRENGTHS, max(readings_worth_one, 1))))
    return int(np.argmin(np.where(is_close, away, np.inf)))


def _huber(sigmas: np.ndarray) -> np.ndarray:
    """The square of each error, which grows only linearly beyond a bend."""
    inside = np.minimum(np.abs(sigmas), _HUBER_SIGMAS)
    return inside * (2 * np.abs(sigmas) - inside)


def _sigma_db(errors_db: np.ndarray) -> float:
    """The standard deviation as the median absolute deviation gives it, which outliers leave."""
    deviation_db = np.median(np.abs(errors_db - np.median(errors_db)))
    return max(1.4826 * float(deviation_db), _MIN_SIGMA_DB)


class _LocalModel(NamedTuple):
    """Half the gradient and half the Gauss-Newton Hessian of one block's loss."""

    gradient: np.ndarray
    hessian: np.ndarray


class _Objective(NamedTuple):
    problem: Problem
    blocks: list[Problem]
    strength: float
    sigma_db: float
    feedback: Feedback

    def total(self, x: np.ndarray) -> float:
        self.feedback.check()
        penalty = self.strength * np.sum(((x - _START) / _SPREAD) ** 2)
        return float(penalty + _huber(self.problem.errors_db(_values(x)) / self.sigma_db).sum())

    def local_models(self, x: np.ndarray) -> list[_LocalModel]:
        values, models = _values(x), []
        ties = _values(x + np.eye(len(x))) - values  # Exact, as each tie is linear in each x.
        for block in self.blocks:
            self.feedback.check()
            errors = block.errors_db(values) / self.sigma_db
            jacobian = block.jacobian(values)
            weighted = jacobian.T * (_HUBER_SIGMAS / np.maximum(np.abs(errors), _HUBER_SIGMAS))
            gradient = ties @ (weighted @ errors) / self.sigma_db
            hessian = ties @ (weighted @ jacobian) @ ties.T / self.sigma_db**2
            models.append(_LocalModel(gradient, hessian))
        return models

    def step(self, x: np.ndarray, models: list[_LocalModel]) -> np.ndarray:
        """To the lowest point, within the bounds, of some blocks' local models and the penalty."""
        from scipy.optimize import lsq_linear

        penalty = self.strength / _SPREAD**2
        gradient = penalty * (x - _START) + sum(model.gradient for model in models)
        hessian = np.diag(penalty + 1e-6) + sum(model.hessian for model in models)
        step = -np.linalg.solve(hessian, gradient)
        if np.any((x + step < _LOW) | (x + step > _HIGH)):
            root = np.linalg.cholesky(hessian).T
            step = lsq_linear(root, root @ step, (_LOW - x, _HIGH - x), "bvls").x
        return step

    def descend(self, x: np.ndarray, step: np.ndarray) -> tuple[np.ndarray, bool]:
        """Takes the step, or as much of it as helps. Says whether nothing is left to gain."""
        before = self.total(x)
        for halvings in range(_HALVINGS):
            moved = np.clip(x + step / 2**halvings, _LOW, _HIGH)
            if (after := self.total(moved)) < before:
                return moved, before - after <= _TOLERANCE * max(after, 1)
        return x, True

    def held_out_errors_db(self, x: np.ndarray, models: list[_LocalModel]) -> np.ndarray:
        """Of each block, after a refit without it: one step from the fit to them all."""
        refits = [x + self.step(x, models[:i] + models[i + 1 :]) for i in range(len(models))]
        return np.concatenate([b.errors_db(_values(x)) for b, x in zip(self.blocks, refits)])
