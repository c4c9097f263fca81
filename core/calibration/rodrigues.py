"""The two optimizers of Rodrigues (2018), §4, which fit the 21 coefficients and nothing else.

Both work on the factors of the coefficients. Both halve a step that would raise the error, which
the dissertation leaves open and without which the first step overshoots.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..feedback import Feedback
from ..propagation.models.p1546.tuned import FACTOR_RANGE, Adjustment
from .problem import FACTORS, Fit, Problem

_ALPHA = 0.1
"""α = p / 10, as a share of p."""
_TOLERANCE = 1e-4
_HALVINGS = 30
_LONGEST_STEP = 0.5
"""As a share of the coefficient, which therefore keeps its sign."""


def gradient_descent(problem: Problem, max_iterations: int, seed: int, feedback: Feedback) -> Fit:
    """Algorithm 1: each coefficient in turn moves against the slope of the mean square error."""
    search = _Search(problem, feedback)
    rates = np.full(FACTORS, _ALPHA)

    def sweep() -> None:
        for m, only in enumerate(np.eye(FACTORS)):
            # Equation 30, between the errors at p + α and p − α; then equation 31.
            change = (search.mse_after(_ALPHA * only) - search.mse_after(-_ALPHA * only)) / 2
            rates[m] = search.descend(-change * only, rates[m])

    return search.repeat(sweep, max_iterations)


def newton_raphson(problem: Problem, max_iterations: int, seed: int, feedback: Feedback) -> Fit:
    """Algorithm 2, with the Hessian in its Gauss-Newton form."""
    search = _Search(problem, feedback)
    rate = _ALPHA

    def step() -> None:
        nonlocal rate
        jacobian = problem.jacobian(search.values)[:, :FACTORS] * search.values[:FACTORS]
        gradient = 2 * problem.errors_db(search.values) @ jacobian / len(problem)
        hessian = 2 * jacobian.T @ jacobian / len(problem)
        gamma = np.abs(hessian).max()
        if gamma > 0:
            modified = (hessian + gamma * np.eye(FACTORS)) / (1 + gamma)  # Equation 39.
            rate = search.descend(-np.linalg.solve(modified, gradient), rate)  # Equation 38.

    return search.repeat(step, max_iterations)


class _Search:
    """The best factors so far. Moves are shares of each coefficient's present value."""

    def __init__(self, problem: Problem, feedback: Feedback) -> None:
        self._problem, self._feedback = problem, feedback
        self.values = Adjustment().values
        self.mse = self.mse_after(np.zeros(FACTORS))

    def mse_after(self, move: np.ndarray) -> float:
        """Equation 26, as a mean."""
        self._feedback.check()
        errors_db = self._problem.errors_db(self._moved(move))
        return float(errors_db @ errors_db) / len(errors_db)

    def descend(self, direction: np.ndarray, rate: float) -> float:
        """Moves by `rate` times the direction, or less. Returns the rate to try next."""
        for _ in range(_HALVINGS):
            move = rate * direction
            if np.abs(move).max() < 1e-6:
                break
            if np.abs(move).max() <= _LONGEST_STEP and (mse := self.mse_after(move)) < self.mse:
                self.values, self.mse = self._moved(move), mse
                break
            rate /= 2
        return min(2 * rate, _ALPHA)

    def repeat(self, iterate: Callable[[], None], max_iterations: int) -> Fit:
        """Until equation 32 holds: the error changes by less than 10⁻⁴ of itself."""
        history, converged = [self.mse], False
        while not converged and len(history) <= max_iterations:
            iterate()
            converged = history[-1] - self.mse <= _TOLERANCE * self.mse
            history.append(self.mse)
        return Fit(Adjustment.of(self.values), np.sqrt(history).tolist(), converged)

    def _moved(self, move: np.ndarray) -> np.ndarray:
        values = self.values.copy()
        values[:FACTORS] = np.clip(values[:FACTORS] * (1 + move), *FACTOR_RANGE)
        return values
