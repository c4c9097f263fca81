"""The errors of a tuned model as a fast function of its adjustment, for the optimizers.

The equations of the curves are evaluated on a fine grid of distance and height and interpolated to
the paths, so their cost does not grow with the number of readings.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..propagation.models.p1546.analytic import (
    COEFFICIENT_NAMES,
    LAND_FIGURES,
    analytic_field,
    coefficients,
    curve_axes,
)
from ..propagation.models.p1546.tuned import (
    SETTINGS,
    Adjustment,
    PathTerms,
    TunedP1546,
    figure_weights,
)
from .survey import Places, Prediction, Survey, SurveyPaths

FACTORS = len(COEFFICIENT_NAMES)
"""The first this many of an adjustment's `values` are factors."""

_LOG_KM_STEP, _K_STEP = 0.025, 0.5
_NUDGE = 1e-6
_NEPERS_PER_DB = np.log(10) / 10


class Fit(NamedTuple):
    """What an optimizer returns."""

    adjustment: Adjustment
    history_db: list[float]
    """The RMSE at the start and after each iteration."""
    converged: bool
    strength: float | None = None
    """Of the penalty for leaving the Recommendation, if the method has one."""


@dataclass(frozen=True, eq=False)
class _Grid:
    """The nodes that paths need, in the figures that they read."""

    coefficients: np.ndarray
    """Shaped (coefficient, figure, 1)."""
    log_km: np.ndarray
    k: np.ndarray

    def field(self, factors: np.ndarray) -> np.ndarray:
        """For factors shaped (set, coefficient), the curves shaped (figure × node, set)."""
        values = self.coefficients[:, None] * factors.T[:, :, None, None]
        return analytic_field(values, self.log_km, self.k).reshape(len(factors), -1).T

    @cached_property
    def untuned(self) -> np.ndarray:
        return self.field(np.ones((1, FACTORS)))[:, 0]


# The parts of a problem share its grid, and are evaluated in turn with the same factors.
@lru_cache(maxsize=1)
def _grid_change_db(grid: _Grid, factors: tuple[float, ...]) -> np.ndarray:
    return grid.field(np.array([factors]))[:, 0] - grid.untuned


@lru_cache(maxsize=1)
def _grid_slopes(grid: _Grid, factors: tuple[float, ...]) -> np.ndarray:
    """Shaped (figure × node, value). The settings' columns are zero."""
    nudged = grid.field(factors + _NUDGE * np.eye(FACTORS + 1, FACTORS))
    return np.pad((nudged[:, :-1] - nudged[:, -1:]) / _NUDGE, [(0, 0), (0, len(SETTINGS))])


@dataclass(frozen=True, eq=False)
class Problem:
    """Readings and their paths, which are in the order of the readings."""

    measured_dbuv_m: np.ndarray
    places: Places
    path_counts: np.ndarray
    terms: PathTerms
    """With the transmitters' gains."""
    grid: _Grid
    interpolation: Any
    """A sparse matrix that takes the grid's fields to the paths."""

    @classmethod
    def of(
        cls, model: TunedP1546, survey: Survey, paths: SurveyPaths, untuned: Prediction
    ) -> Problem:
        """Over the readings that have a prediction, and the paths that are summed in it."""
        reading = np.concatenate([batch.reading for batch in paths.batches])
        parts, weights, summed = [], [], []
        for batch in paths.batches:
            reduced, gain_db = batch.reduced, batch.gain_db
            own = model.terms(reduced.paths, reduced.terrain, reduced.link)
            parts.append(
                own._replace(other_db=own.other_db + gain_db, max_dbuv_m=own.max_dbuv_m + gain_db)
            )
            weights.append(np.tile(figure_weights(reduced.link), (len(gain_db), 1)))
            summed.append(untuned.frequency_mhz[batch.reading] == reduced.link.frequency_mhz)
        order = np.argsort(reading, kind="stable")
        order = order[np.concatenate(summed)[order]]
        terms = PathTerms(*(np.concatenate(column)[order] for column in zip(*parts)))
        known, counts = np.unique(reading[order], return_counts=True)
        grid, interpolation = _interpolation(terms, np.concatenate(weights)[order])
        places = survey.places.take(known)
        return cls(survey.field_dbuv_m[known], places, counts, terms, grid, interpolation)

    def __len__(self) -> int:
        return len(self.measured_dbuv_m)

    def take(self, chosen: np.ndarray) -> Problem:
        """The readings where a mask is true."""
        paths = np.flatnonzero(np.repeat(chosen, self.path_counts))
        return replace(
            self,
            measured_dbuv_m=self.measured_dbuv_m[chosen],
            places=self.places.take(chosen),
            path_counts=self.path_counts[chosen],
            terms=PathTerms(*(column[paths] for column in self.terms)),
            interpolation=self.interpolation[paths],
        )

    def errors_db(self, values: np.ndarray) -> np.ndarray:
        """Predicted minus measured, for an adjustment's `values`."""
        field = self.terms.field(self._curve_change_db(values), values[FACTORS:].tolist())
        return self._summed(np.minimum(field, self.terms.max_dbuv_m)) - self.measured_dbuv_m

    def jacobian(self, values: np.ndarray) -> np.ndarray:
        """The derivatives of the errors, shaped (reading, value)."""
        terms, state = self.terms, (self._curve_change_db(values), values[FACTORS:].tolist())
        field = np.minimum(terms.field(*state), terms.max_dbuv_m)
        below_total_db = field - np.repeat(self._summed(field), self.path_counts)
        weight = np.exp(_NEPERS_PER_DB * below_total_db) * (field < terms.max_dbuv_m)
        by_curves = weight * np.greater_equal(*terms.diffracted_and_scattered(*state))

        columns = self.interpolation @ _grid_slopes(self.grid, tuple(values[:FACTORS].tolist()))
        columns *= (by_curves * terms.land_share)[:, None]
        columns[:, FACTORS:] = np.transpose(
            [
                weight,
                weight - by_curves,
                by_curves * terms.clearance_db,
                weight * terms.receiver_db,
                weight * terms.short_path_db,
            ]
        )
        return columns if len(columns) == len(self) else np.add.reduceat(columns, self._starts)

    @cached_property
    def _starts(self) -> np.ndarray:
        return np.cumsum(self.path_counts) - self.path_counts

    def _curve_change_db(self, values: np.ndarray) -> np.ndarray:
        return self.interpolation @ _grid_change_db(self.grid, tuple(values[:FACTORS].tolist()))

    def _summed(self, path_fields: np.ndarray) -> np.ndarray:
        if len(path_fields) == len(self):
            return path_fields
        power = np.add.reduceat(np.exp(_NEPERS_PER_DB * path_fields), self._starts)
        return np.log(power) / _NEPERS_PER_DB


def _interpolation(terms: PathTerms, weights: np.ndarray) -> tuple[_Grid, Any]:
    """Bilinear in l and k, and between figures by `weights`, which are shaped (path, figure)."""
    from scipy import sparse

    log_km, k = curve_axes(terms.distance_km, terms.h1_m)
    col, along = np.divmod(log_km / _LOG_KM_STEP, 1)
    row, above = np.divmod((k - k.min()) / _K_STEP, 1)
    corners = (col + 1j * row)[:, None] + [0, 1, 1j, 1 + 1j]
    shares = np.transpose([a * b for a in (1 - above, above) for b in (1 - along, along)])
    used = shares > 1e-9
    nodes, node = np.unique(corners[used], return_inverse=True)
    bilinear = sparse.csr_matrix((shares[used], (np.nonzero(used)[0], node)))

    figures = np.flatnonzero(weights.any(axis=0))
    table = np.transpose([coefficients()[LAND_FIGURES[i]] for i in figures])
    grid = _Grid(table[:, :, None], nodes.real * _LOG_KM_STEP, k.min() + nodes.imag * _K_STEP)
    return grid, sparse.hstack([sparse.diags(weights[:, i]) @ bilinear for i in figures], "csr")
