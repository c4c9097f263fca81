"""Errors on readings that a fit did not see, for tuning and for the simple fits it must beat."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..feedback import Feedback
from .metrics import rmse_db
from .problem import Fit, Problem
from .survey import Prediction


@dataclass
class Fitter:
    """Runs one method many times, with progress."""

    method: Callable[[Problem], Fit]
    planned: int
    feedback: Feedback
    done: int = 0
    unconverged: int = 0

    def __call__(self, problem: Problem) -> Fit:
        fit = self.method(problem)
        self.done += 1
        self.unconverged += not fit.converged
        self.feedback.progress(self.done / self.planned)
        return fit

    def test_errors_db(self, problem: Problem, is_test: np.ndarray) -> np.ndarray:
        """The errors of some readings, after a fit to the others."""
        fit = self(problem.take(~is_test))
        return problem.take(is_test).errors_db(fit.adjustment.values)


def held_out_errors_db(problem: Problem, fold: np.ndarray, fitter: Fitter) -> np.ndarray:
    """Each reading's error after tuning on the other folds."""
    errors_db = np.empty(len(problem))
    for i in np.unique(fold):
        errors_db[fold == i] = fitter.test_errors_db(problem, fold == i)
    return errors_db


def baseline_errors_db(
    untuned: Prediction,
    measured_dbuv_m: np.ndarray,
    fold: np.ndarray,
    heard: np.ndarray | bool = True,
) -> dict[str, np.ndarray]:
    """The untuned model; that plus a constant; and a + b log d for 1 kW, on the same folds.

    They are fitted to the readings that were `heard`.
    """
    untuned_db = untuned.field_dbuv_m - measured_dbuv_m
    ones = np.ones((len(fold), 1))
    line = np.column_stack([ones, np.log10(untuned.distance_km)])
    return {
        "untuned": untuned_db,
        "offset": _held_out_linear(ones, -untuned_db, fold, heard),
        "log_distance": _held_out_linear(line, measured_dbuv_m - untuned.gain_db, fold, heard),
    }


def _held_out_linear(
    design: np.ndarray, target: np.ndarray, fold: np.ndarray, heard: np.ndarray | bool
) -> np.ndarray:
    errors = np.empty(len(target))
    for i in np.unique(fold):
        is_test, is_fitted = fold == i, (fold != i) & heard
        solution = np.linalg.lstsq(design[is_fitted], target[is_fitted], rcond=1e-6)[0]
        errors[is_test] = design[is_test] @ solution - target[is_test]
    return errors


def holdout_rmses_db(problem: Problem, repeats: int, seed: int, fitter: Fitter) -> list[float]:
    """Rodrigues (2018), §5.3.1: tune on a random two thirds, and test on the rest.

    The draw is of places, so that a reading is never tested after its twin was fitted.
    """
    place, generator = problem.places.numbered(), np.random.default_rng(seed)
    count = place.max() + 1
    return [
        rmse_db(fitter.test_errors_db(problem, generator.permutation(count)[place] < count / 3))
        for _ in range(repeats)
    ]
