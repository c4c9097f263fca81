"""Experimental variograms, by scikit-gstat (Lima 2021, §4.2.1)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...errors import IsofieldError, require_choice, require_range
from ...feedback import SILENT, Feedback
from ...runtime.packages import require_package
from ...runtime.tasks import run_tasks
from ...text import tr, translatable
from ..samples import Samples
from .likelihood import require_variation

ESTIMATORS = {
    "matheron": translatable("the classical mean of squared differences"),
    "cressie": translatable("Cressie and Hawkins's, which resists outliers"),
    "dowd": translatable("Dowd's, from the median, which resists them most"),
}
LAGS = 15
LAGS_RANGE = 3, 100
AZIMUTHS_DEG = 0, 45, 90, 135
MAX_PAIRED = 2000

_MIN_CLASSES = 3


@dataclass(frozen=True, eq=False)
class LagClasses:
    """One entry for each class of distance that holds pairs."""

    lag_m: np.ndarray
    """The mean distance of its pairs."""
    semivariance: np.ndarray
    pairs: np.ndarray


@dataclass(frozen=True, eq=False)
class Experimental:
    estimator: str
    paired_count: int
    """How many places were used."""
    overall: LagClasses
    by_azimuth: dict[int, LagClasses]
    """From the pairs within 22.5° of each direction."""


def experimental_variogram(
    samples: Samples,
    estimator: str = "matheron",
    lags: int = LAGS,
    max_lag_m: float | None = None,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> Experimental:
    """Of the levels, or their residuals from the drift, by default up to half the diagonal."""
    require_choice(tr("The estimator"), estimator, ESTIMATORS)
    require_range(tr("The number of lag classes"), lags, *LAGS_RANGE)
    require_variation(samples)
    # Classes are narrow at short lags, which decide the kriging weights.
    edges_m = (max_lag_m or samples.diagonal_m / 2) * np.linspace(0, 1, lags + 1) ** 2
    residuals = replace(samples, level_db=_residuals_db(samples)).take(_paired(samples, seed))
    # As a task, so that Cancel does not wait while scikit-gstat loads and compiles.
    (result,) = run_tasks(lambda s: _estimate(s, estimator, edges_m), [residuals], feedback.quiet())
    return result


def _estimate(samples: Samples, estimator: str, edges_m: np.ndarray) -> Experimental:
    from scipy.spatial.distance import pdist

    skgstat, xy_m = require_package("skgstat"), samples.xy_m
    distance_m = pdist(xy_m)
    _require_classes(distance_m, edges_m)
    pairs = skgstat.Variogram(
        xy_m, samples.level_db, bin_func=edges_m[1:], n_lags=len(edges_m) - 1, fit_method=None
    )
    lag_class = pairs.lag_groups()
    estimate = getattr(skgstat.estimators, estimator)

    def classes(wanted: Any) -> LagClasses:
        differences = pairs.pairwise_diffs[wanted]
        return _classes(lag_class[wanted], distance_m[wanted], differences, estimate)

    sector = _sectors(xy_m)
    by_azimuth = {
        azimuth: classes((lag_class >= 0) & (sector == number))
        for number, azimuth in enumerate(AZIMUTHS_DEG)
    }
    return Experimental(estimator, len(samples), classes(lag_class >= 0), by_azimuth)


def _paired(samples: Samples, seed: int) -> np.ndarray:
    """All places, or random ones with their nearest neighbours, which keep the shortest lags."""
    from scipy.spatial import cKDTree

    if len(samples) <= MAX_PAIRED:
        return np.arange(len(samples))
    chosen_m = samples.xy_m[samples.choose(MAX_PAIRED // 2, seed)]
    return np.unique(cKDTree(samples.xy_m).query(chosen_m, 2)[1])


def _residuals_db(samples: Samples) -> np.ndarray:
    if samples.drift is None:
        return samples.level_db
    drift = samples.drift - samples.drift.mean()
    return samples.level_db - drift * (drift @ samples.level_db) / (drift @ drift)


def _sectors(xy_m: np.ndarray) -> np.ndarray:
    """The nearest of `AZIMUTHS_DEG` to each pair's direction, in SciPy's order of pairs."""
    east, north = xy_m.T
    one, other = np.triu_indices(len(xy_m), 1)
    azimuth = np.arctan2(east[other] - east[one], north[other] - north[one])
    return np.rint(azimuth * len(AZIMUTHS_DEG) / math.pi).astype(np.int8) % len(AZIMUTHS_DEG)


def _classes(
    lag_class: np.ndarray,
    distance_m: np.ndarray,
    differences: np.ndarray,
    estimate: Callable[[np.ndarray], float],
) -> LagClasses:
    pairs = np.bincount(lag_class)
    filled = np.flatnonzero(pairs)
    semivariance = np.array([estimate(differences[lag_class == number]) for number in filled])
    lag_m = np.bincount(lag_class, distance_m)[filled] / pairs[filled]
    return LagClasses(lag_m, semivariance, pairs[filled])


def _require_classes(distance_m: np.ndarray, edges_m: np.ndarray) -> None:
    filled, max_lag_m = np.count_nonzero(np.histogram(distance_m, edges_m)[0]), edges_m[-1]
    if filled >= _MIN_CLASSES:
        return
    if filled:
        problem = tr(
            "Too few lag classes hold pairs, up to the largest lag of {lag:.6g} m.", lag=max_lag_m
        )
    else:
        problem = tr(
            "No pair of measurements lies within the largest lag, {lag:.6g} m.", lag=max_lag_m
        )
    remedy = tr(
        "The measurements are {closest:.0f} to {farthest:.0f} m apart. Change the largest lag, or "
        "use more lag classes.",
        closest=distance_m.min(),
        farthest=distance_m.max(),
    )
    raise IsofieldError(f"{problem} {remedy}")
