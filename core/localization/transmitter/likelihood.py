"""How well a transmitter at each site explains a drive test.

    reading = power + line + share × (prediction − line) + slope × log₁₀ distance
              + pattern · (east, north of the direction) + error

`line` falls by 30 dB a decade. The power is unknown, and the other coefficients have normal
priors. The errors are normal, of unknown size, and correlated between neighbouring readings, so a
hundred readings in one shadow count as few. All of these are integrated out. A place where nothing
was heard adds the chance of a level under the floor (Tobin's censored regression).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .drive import Drive

_LINE_DB = -30.0
# Of the power, the share, the slope in dB a decade, and the pattern's two terms in dB.
_PRIOR_MEAN = np.array([0.0, 0.6, 0.0, 0.0, 0.0])
_PRIOR_SD = np.array([1e3, 0.3, 7.0, 3.0, 3.0])
_USUAL_ERROR_DB, _USUAL_WEIGHT = 7.0, 2  # The error's prior counts as so many readings.
_SHARED_PARTS, _RANGES_IN_REACH = (0.2, 0.5, 0.8, 0.95), (0.03, 0.1, 0.3, 1.0)
_NOISE_STEPS, _CENSORED_STEPS = 2, 4


class Correlation(NamedTuple):
    """Between two readings' errors: `shared` × exp(−distance / `range_m`)."""

    shared: float
    range_m: float

    def matrix(self, place_m: np.ndarray) -> np.ndarray:
        apart_m = np.linalg.norm(place_m[:, None] - place_m, axis=2)
        own = (1 - self.shared) * np.eye(len(place_m))
        return own + self.shared * np.exp(-apart_m / self.range_m)


def correlations(drive: Drive) -> list[Correlation]:
    """Those to choose among."""
    return [Correlation(s, r * drive.reach_m) for s in _SHARED_PARTS for r in _RANGES_IN_REACH]


@dataclass(frozen=True, eq=False)
class Sites:
    """Where a transmitter may stand, as seen from a drive test."""

    place_m: np.ndarray
    """In the drive's plane."""
    field_dbuv_m: np.ndarray
    """Predicted for 1 kW, shaped (site, reading)."""
    nearest_m: np.ndarray
    """Shaped (site, 1). No reading is nearer: a mast is high, and a site stands for a block."""

    def take(self, rows: np.ndarray | slice) -> Sites:
        return Sites(self.place_m[rows], self.field_dbuv_m[rows], self.nearest_m[rows])


class Likelihood:
    def __init__(self, drive: Drive, correlation: Correlation) -> None:
        self._drive, self._place_m = drive, drive.to_plane(drive.lon, drive.lat)
        root = np.linalg.cholesky(correlation.matrix(self._place_m[drive.heard]))
        self._whitening, self._log_volume = np.linalg.inv(root), np.log(np.diag(root)).sum()
        self._silence_weight = 1 / correlation.matrix(self._place_m[~drive.heard]).sum(axis=1)

    def log_of(self, sites: Sites) -> np.ndarray:
        """The logarithm of each site's likelihood."""
        heard, (line_db, terms) = self._drive.heard, self._terms(sites)
        excess_db = self._drive.field_dbuv_m - line_db - _PRIOR_MEAN @ terms
        columns = np.concatenate([terms[..., heard], excess_db[:, None, heard]], axis=1)
        whitened = (columns.reshape(-1, heard.sum()) @ self._whitening.T).reshape(columns.shape)
        products = whitened @ whitened.swapaxes(1, 2)
        normal, pull, total = products[:, :-1, :-1], products[:, :-1, -1], products[:, -1, -1]

        def squares(change: np.ndarray) -> np.ndarray:
            fitted = np.einsum("si,sij,sj->s", change, normal, change)
            usual = _USUAL_WEIGHT * _USUAL_ERROR_DB**2
            return total - 2 * np.sum(change * pull, axis=1) + fitted + usual

        count, prior = heard.sum() + _USUAL_WEIGHT, np.diag(_PRIOR_SD**-2.0)
        variance = np.full(len(total), _USUAL_ERROR_DB**2)
        for _ in range(_NOISE_STEPS):
            precision = normal / variance[:, None, None] + prior
            change = _solved(precision, pull / variance[:, None])
            variance = squares(change) / (count - 2)

        known = normal / variance[:, None, None] + prior
        silence = _Silence(terms[..., ~heard], excess_db[:, ~heard], np.sqrt(variance)[:, None])
        for _ in range(1 if heard.all() else _CENSORED_STEPS):  # Newton's method.
            slope, curvature = silence.derivatives(change, self._silence_weight)
            precision = known + curvature
            gradient = pull / variance[:, None] - np.einsum("sij,sj->si", known, change) + slope
            change = change + _solved(precision, gradient)

        misfit = squares(change) / variance + np.sum((change / _PRIOR_SD) ** 2, axis=1)
        volume = count * np.log(variance) + np.linalg.slogdet(precision)[1]
        of_silence = silence.log_chance(change) @ self._silence_weight
        return of_silence - (misfit + volume) / 2 - self._log_volume

    def _terms(self, sites: Sites) -> tuple[np.ndarray, np.ndarray]:
        """The line, and what each coefficient multiplies, shaped (site, coefficient, reading)."""
        east_m, north_m = np.moveaxis(self._place_m - sites.place_m[:, None], 2, 0)
        distance_m = np.sqrt(east_m**2 + north_m**2 + sites.nearest_m**2)
        decades = np.log10(distance_m / 1000)
        beyond_db = sites.field_dbuv_m - _LINE_DB * decades
        known = np.isfinite(beyond_db)
        usual_db = np.nansum(beyond_db, axis=1) / np.maximum(known.sum(axis=1), 1)
        beyond_db = np.where(known, beyond_db - usual_db[:, None], 0)
        terms = np.ones_like(decades), beyond_db, decades, east_m / distance_m, north_m / distance_m
        return _LINE_DB * decades, np.stack(terms, axis=1)


class _Silence(NamedTuple):
    """The places where nothing was heard."""

    terms: np.ndarray
    headroom_db: np.ndarray
    """From the level that the priors expect up to the floor."""
    error_db: np.ndarray

    def log_chance(self, change: np.ndarray) -> np.ndarray:
        from scipy.special import log_ndtr

        return log_ndtr(self._score(change))

    def derivatives(self, change: np.ndarray, weight: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The gradient of the weighted `log_chance`, and its negated Hessian."""
        score = self._score(change)
        ratio, scaled = mills_ratio(score), self.terms / self.error_db[..., None]
        bend = weight * ratio * np.maximum(score + ratio, 0)
        slope = -np.einsum("sir,sr->si", scaled, weight * ratio)
        return slope, (scaled * bend[:, None]) @ scaled.swapaxes(1, 2)

    def _score(self, change: np.ndarray) -> np.ndarray:
        return (self.headroom_db - np.einsum("si,sir->sr", change, self.terms)) / self.error_db


def mills_ratio(score: np.ndarray) -> np.ndarray:
    """φ / Φ: how far below its mean a standard normal value lies, if it is under `score`."""
    from scipy.special import erfcx

    return np.sqrt(2 / np.pi) / erfcx(-np.minimum(score, 30) / np.sqrt(2))


def _solved(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return np.linalg.solve(matrices, vectors[..., None])[..., 0]
