"""What every interpolator offers, so that maps and validation are written once."""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np

from ..feedback import SILENT, Feedback
from .samples import Samples


class Estimate(NamedTuple):
    level_db: np.ndarray
    std_dev_db: np.ndarray
    """Of the difference from a new measurement; NaN if the method does not know."""


class Interpolator(Protocol):
    samples: Samples

    def predict(
        self, xy_m: np.ndarray, drift: np.ndarray | None = None, feedback: Feedback = SILENT
    ) -> Estimate:
        """At positions on the samples' plane. If the samples have a drift, so must these."""

    def leave_one_out(self, index: np.ndarray, feedback: Feedback = SILENT) -> Estimate:
        """At some of the samples, each from all the others."""


class Deterministic:
    """An `Interpolator` without an error model, held within the range of the measured levels."""

    def __init__(self, samples: Samples) -> None:
        samples.require_count(3)
        self.samples = samples.without_drift()
        self._sorted_db = np.sort(samples.level_db)

    def predict(
        self, xy_m: np.ndarray, drift: np.ndarray | None = None, feedback: Feedback = SILENT
    ) -> Estimate:
        level_db = np.clip(self._surface(xy_m, feedback), *self._sorted_db[[0, -1]])
        return Estimate(level_db, np.full(len(level_db), np.nan))

    def leave_one_out(self, index: np.ndarray, feedback: Feedback = SILENT) -> Estimate:
        own_db, (lowest, low, high, highest) = (
            self.samples.level_db[index],
            self._sorted_db[[0, 1, -2, -1]],
        )
        others = np.where(own_db == lowest, low, lowest), np.where(own_db == highest, high, highest)
        level_db = np.clip(self._left_out(index, feedback), *others)
        return Estimate(level_db, np.full(len(level_db), np.nan))

    def _surface(self, xy_m: np.ndarray, feedback: Feedback) -> np.ndarray:
        raise NotImplementedError

    def _left_out(self, index: np.ndarray, feedback: Feedback) -> np.ndarray:
        raise NotImplementedError
