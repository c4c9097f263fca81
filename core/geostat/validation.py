"""How well an interpolator predicts measurements that it did not see (Lima 2021, §4.3)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from .folds import spatial_folds
from .interpolator import Estimate, Interpolator
from .kriging import Kriging
from .samples import Samples

MAX_CHECKED = 5000
"""A larger survey is checked at this many random places; all its places still predict them."""
FOLDS = 5
INTERVAL_90 = 1.6448536269514722
"""Half the width of a normal 90 % interval, in standard deviations."""
_TOLERATED_RATIO, _TOLERATED_BLOCK_RATIO = 1.4, 1.7
"""The errors within a block are alike, so their RMS varies more by chance."""


@dataclass(frozen=True, eq=False)
class Validation:
    """An error is the estimate less the measurement."""

    measured_db: np.ndarray
    estimate: Estimate

    @property
    def error_db(self) -> np.ndarray:
        return self.estimate.level_db - self.measured_db

    @property
    def mean_db(self) -> float:
        return float(self.error_db.mean())

    @property
    def mae_db(self) -> float:
        return float(np.abs(self.error_db).mean())

    @property
    def mse_db2(self) -> float:
        return float(np.square(self.error_db).mean())

    @property
    def rmse_db(self) -> float:
        return math.sqrt(self.mse_db2)

    @property
    def inside_90_percent(self) -> float:
        """The share of the errors inside the 90 % interval; NaN if the method gives none."""
        if np.isnan(self.estimate.std_dev_db).any():
            return math.nan
        return 100 * float(np.mean(np.abs(self.error_db) <= INTERVAL_90 * self.estimate.std_dev_db))

    @property
    def deviation_ratio(self) -> float:
        """The stated standard deviations over the real errors; 1 if they are right."""
        standardised = self.error_db / np.maximum(self.estimate.std_dev_db, 1e-9)
        return 1 / max(float(np.sqrt(np.mean(np.square(standardised)))), 1e-9)

    @property
    def intervals_mislead(self) -> bool:
        """Whether that share is further from 90 % than 5 points, and than chance explains."""
        chance = 3 * math.sqrt(90 * 10 / len(self.measured_db))
        return abs(self.inside_90_percent - 90) > max(5, chance)


def misjudged_deviation(each: Validation, blocks: Validation | None) -> float | None:
    """The `deviation_ratio`, near measurements or far from them, if it is clearly not 1."""
    # The logarithm of an RMS of n normal errors has a standard deviation of 1 / √(2n).
    chance = math.exp(3 / math.sqrt(2 * len(each.measured_db)))
    for check, tolerated in (each, _TOLERATED_RATIO), (blocks, _TOLERATED_BLOCK_RATIO):
        if check and abs(math.log(check.deviation_ratio)) > math.log(max(tolerated, chance)):
            return check.deviation_ratio
    return None


def validate_each(
    interpolator: Interpolator, seed: int = 0, feedback: Feedback = SILENT
) -> Validation:
    """Leave-one-out. The method's settings, such as the variogram, stay as they are."""
    checked = interpolator.samples.choose(MAX_CHECKED, seed)
    estimate = interpolator.leave_one_out(checked, feedback)
    return Validation(interpolator.samples.level_db[checked], estimate)


def validate_folds(
    fit: Callable[[Samples], Interpolator],
    samples: Samples,
    fold: np.ndarray,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> Validation:
    """Predicts each fold from an interpolator that `fit` makes from the other folds."""
    checked = samples.choose(MAX_CHECKED, seed)
    results, numbers = np.empty((2, len(checked))), np.unique(fold[checked])
    for done, number in enumerate(numbers):
        feedback.progress(done / len(numbers))
        is_held = fold[checked] == number
        held, interpolator = samples.take(checked[is_held]), fit(samples.take(fold != number))
        results[:, is_held] = interpolator.predict(held.xy_m, held.drift, feedback.quiet())
    return Validation(samples.level_db[checked], Estimate(*results))


def validate_blocks(
    fit: Callable[[Samples], Interpolator],
    samples: Samples,
    folds: int = FOLDS,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> Validation:
    """Leaves out whole blocks of the area, as in the gaps between the roads of a drive test."""
    fold = spatial_folds(samples.xy_m[:, 0], samples.xy_m[:, 1], folds, seed)
    return validate_folds(fit, samples, fold, seed, feedback)


def validate_kriging_blocks(
    kriging: Kriging, seed: int = 0, feedback: Feedback = SILENT
) -> Validation | None:
    """With the same variogram in every fold. None if some fold leaves too little to krige from."""

    def fit(known: Samples) -> Kriging:
        return Kriging(known, kriging.variogram, kriging.neighbours, feedback.quiet())

    try:
        return validate_blocks(fit, kriging.samples, FOLDS, seed, feedback)
    except IsofieldError:
        return None
