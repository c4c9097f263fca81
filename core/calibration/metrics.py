"""How far predictions lie from readings. An error is predicted minus measured, in dB."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from .survey import Places

_BLOCKS = 30
_RESAMPLES = 2000
_MIN_BLOCKS = 5


class Metrics(NamedTuple):
    """Passarelli (2018), §4.1.2 and §4.1.3."""

    readings: int
    mean_db: float
    mae_db: float
    sd_db: float
    rmse_db: float
    score: float

    @property
    def unbiased_rmse_db(self) -> float:
        """What is left after the mean error is removed."""
        return math.sqrt(max(self.rmse_db**2 - self.mean_db**2, 0)) if self.readings else math.nan


class Rank(NamedTuple):
    """Intervals hold 95 %, and are NaN if the readings come from too few places."""

    name: str
    rmse_db: float
    rmse_interval_db: tuple[float, float]
    gap_db: float
    """How much more its RMSE is than the best one's."""
    gap_interval_db: tuple[float, float]

    @property
    def is_clearly_worse(self) -> bool:
        return self.gap_interval_db[0] > 0


def rmse_db(errors_db: np.ndarray) -> float:
    return math.sqrt(np.mean(np.square(errors_db)))


def scores(errors_db: np.ndarray) -> np.ndarray:
    """5 up to 2 dB of error, one less for each further 2 dB, and 0 above 10 dB."""
    return np.clip(6 - np.ceil(np.abs(errors_db) / 2), 0, 5)


def error_metrics(errors_db: np.ndarray) -> Metrics:
    """Missing (NaN) errors are left out."""
    errors_db = errors_db[np.isfinite(errors_db)]
    if not errors_db.size:
        return Metrics(0, *[math.nan] * 5)
    return Metrics(
        errors_db.size,
        float(errors_db.mean()),
        float(np.abs(errors_db).mean()),
        float(errors_db.std(ddof=1)) if errors_db.size > 1 else math.nan,
        rmse_db(errors_db),
        float(scores(errors_db).mean()),
    )


def rank(errors_db: Mapping[str, np.ndarray], places: Places, seed: int = 0) -> list[Rank]:
    """Orders predictors of the same readings by RMSE, best first.

    Neighbours err alike, so the bootstrap draws blocks of ground and not single readings. Every
    predictor gets the same draws, which makes a gap far better known than either RMSE.
    """
    names = sorted(errors_db, key=lambda name: rmse_db(errors_db[name]))
    block = places.folds(_BLOCKS, seed)
    counts = np.bincount(block)
    squares = np.array([np.bincount(block, errors_db[name] ** 2) for name in names])
    evenly = np.full(len(counts), 1 / len(counts))
    draws = np.random.default_rng(seed).multinomial(len(counts), evenly, _RESAMPLES)
    drawn_db = np.sqrt(squares @ draws.T / (draws @ counts))
    whole_db = [rmse_db(errors_db[name]) for name in names]

    def interval(values: np.ndarray) -> tuple[float, float]:
        low, high = np.percentile(values, [2.5, 97.5]).tolist()
        return (low, high) if len(counts) >= _MIN_BLOCKS else (math.nan, math.nan)

    return [
        Rank(name, whole, interval(drawn), whole - whole_db[0], interval(drawn - drawn_db[0]))
        for name, whole, drawn in zip(names, whole_db, drawn_db)
    ]
