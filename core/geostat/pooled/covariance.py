"""How alike two residuals are, by their distance and by whether they are of one source."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...errors import require_range
from ...feedback import SILENT, Feedback
from ...text import tr
from ..samples import MERGE_DISTANCE_M
from ..variograms.likelihood import MIN_SAMPLES, sample_groups
from ..variograms.model import Variogram

_MAX_GROUPS = 14
_EVIDENCE = 4.0
"""The gain in log-likelihood over independent residuals that a covariance must show."""
_LOG_RATIOS = -6.0, 3.5
"""The bounds of each variance over the nugget."""


class Residuals(NamedTuple):
    """Their mean is zero."""

    xy_m: np.ndarray
    source: np.ndarray
    """A number from 0 for the transmitter, or the network, that each is of."""
    level_db: np.ndarray
    drift_db: np.ndarray
    """Shaped (residual, term): what they may still follow, each at the size to expect of it."""

    def merged(self, spacing_m: float) -> tuple[Residuals, np.ndarray]:
        """The mean of each source's residuals around each node of a lattice, and their count."""
        east, north = np.round(self.xy_m / spacing_m).astype(np.int64).T
        east, north = east - east.min(), north - north.min()
        key = (self.source * (east.max() + 1) + east) * (north.max() + 1) + north
        _, first, sample, count = np.unique(key, True, True, True)
        columns = *self.xy_m.T, self.level_db, *self.drift_db.T
        means = np.column_stack([np.bincount(sample, column) / count for column in columns])
        return Residuals(means[:, :2], self.source[first], means[:, 2], means[:, 3:]), count


@dataclass(frozen=True)
class Covariance:
    """Four independent parts, each with a variance in dB²."""

    range_m: float
    shared: float
    """A field that every source meets, as that of a wood or a district."""
    own: float
    """A field for each source, as that of its shadows and its antenna's lobes."""
    place: float
    """What every source meets at one spot, as a wall or a roof."""
    nugget: float

    def __post_init__(self) -> None:
        require_range(tr("The range"), self.range_m, 1e-3, 1e9, "m")
        for variance in (self.shared, self.own, self.place, self.nugget):
            require_range(tr("The partial sill"), variance, 0, 1e12)

    def correlation(self, distance_m: np.ndarray) -> np.ndarray:
        """Of either field. Two spherical terms fall like an exponential, but end at the range."""
        near = Variogram("spherical", 0, 1 / 3, self.range_m / 4)
        return 1 - near(distance_m) - Variogram("spherical", 0, 2 / 3, self.range_m)(distance_m)

    def variances(self, distance_m: np.ndarray, is_one_source: np.ndarray) -> np.ndarray:
        """The covariance matrices of some groups of residuals, stacked."""
        matrices = self.correlation(distance_m)
        matrices *= np.where(is_one_source, self.shared + self.own, self.shared)
        matrices[distance_m < MERGE_DISTANCE_M] += self.place
        matrices += self.nugget * np.eye(distance_m.shape[-1])
        return matrices


def fit_covariance(
    residuals: Residuals, seed: int = 0, feedback: Feedback = SILENT
) -> Covariance | None:
    """The most likely one, or None if the residuals look independent of each other.

    A single source cannot show how much of its field others share. It is taken to be half.
    """
    from scipy.linalg import lapack
    from scipy.optimize import minimize
    from scipy.spatial.distance import cdist

    xy_m, source, level_db, _ = residuals
    diagonal_m = float(np.hypot(*np.ptp(xy_m, axis=0)))
    if len(level_db) < MIN_SAMPLES or not diagonal_m or np.ptp(level_db) < 1e-3:
        return None
    groups = sample_groups(xy_m, seed)
    groups = groups[:: math.ceil(len(groups) / _MAX_GROUPS)]
    distance_m = np.array([cdist(xy_m[group], xy_m[group]) for group in groups])
    is_one_source = source[groups][:, :, None] == source[groups][:, None, :]
    ratio_count = 3 if np.ptp(source) else 1
    low = np.array([-math.log(1000), *[_LOG_RATIOS[0]] * ratio_count])
    high = np.array([0, *[_LOG_RATIOS[1]] * ratio_count])

    def covariance_at(point: np.ndarray, nugget: float = 1.0) -> Covariance:
        diagonals, *ratios = np.exp(np.clip(point, low, high)).tolist()
        shared, own, place = ratios if ratio_count == 3 else (ratios[0] / 2, ratios[0] / 2, 0)
        return Covariance(diagonals * diagonal_m, *(nugget * v for v in (shared, own, place, 1)))

    def profile(point: np.ndarray) -> tuple[float, float]:
        """The negative log-likelihood with the best nugget, and that nugget."""
        feedback.check()
        covariance, log_determinant, squares = covariance_at(point), 0.0, 0.0
        for group, matrix in zip(groups, covariance.variances(distance_m, is_one_source)):
            factor, solved, _ = lapack.dposv(matrix.T, level_db[group], overwrite_a=True)
            log_determinant += 2 * np.log(factor.diagonal()).sum()
            squares += level_db[group] @ solved
        nugget = float(squares / groups.size)
        return (groups.size * math.log(nugget) + log_determinant) / 2, nugget

    def cost(point: np.ndarray) -> float:
        return profile(point)[0] + float(np.sum((point - np.clip(point, low, high)) ** 2))

    starts = itertools.product(np.geomspace(0.003, 0.7, 8), [0.3, 2])
    start = min((np.log([share, *[ratio] * ratio_count]) for share, ratio in starts), key=cost)
    simplex = np.vstack([start, start + 0.5 * np.eye(len(start))])
    options = {"initial_simplex": simplex, "xatol": 0.2, "fatol": 0.1}
    best = minimize(cost, start, method="Nelder-Mead", options=options).x
    least_cost, nugget = profile(best)
    independent_cost = groups.size * math.log(np.mean(level_db[groups] ** 2)) / 2
    return covariance_at(best, nugget) if least_cost < independent_cost - _EVIDENCE else None
