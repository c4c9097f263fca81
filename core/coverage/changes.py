"""What two maps of one area differ in: the level, and who is served."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..runtime.tasks import run_tasks
from ..sfn.fields import FieldStack
from .statistics import Zone

CODES = NEITHER, LOST, KEPT, GAINED, LOST_BEYOND_DATA, GAINED_BEYOND_DATA, WITHOUT_DATA = range(7)
"""A change is beyond the data where the map that does not serve has no data at all."""
_SHOWN_AS = np.array([NEITHER, LOST, KEPT, GAINED, LOST, GAINED, np.nan], np.float32)


@dataclass(frozen=True)
class Difference:
    """A `RasterSource`: the second of two fields less the first, where both have data."""

    pair: FieldStack

    @property
    def grid(self) -> Grid:
        return self.pair.grid

    def read(self, window: Window) -> np.ndarray:
        return self.pair.read_field(1, window) - self.pair.read_field(0, window)


@dataclass(frozen=True)
class Change:
    """A `RasterSource` of `NEITHER`, `LOST`, `KEPT` and `GAINED`. No data is not served."""

    pair: FieldStack
    thresholds: tuple[float, float]

    @property
    def grid(self) -> Grid:
        return self.pair.grid

    def read(self, window: Window) -> np.ndarray:
        return _SHOWN_AS[self.codes(window)]

    def codes(self, window: Window) -> np.ndarray:
        """One of `CODES` for each cell."""
        before, after = (self.pair.read_field(index, window) for index in (0, 1))
        was, now = before >= np.float32(self.thresholds[0]), after >= np.float32(self.thresholds[1])
        cases = {
            KEPT: was & now,
            LOST_BEYOND_DATA: was & np.isnan(after),
            LOST: was,
            GAINED_BEYOND_DATA: now & np.isnan(before),
            GAINED: now,
            WITHOUT_DATA: np.isnan(before) & np.isnan(after),
        }
        return np.select(list(cases.values()), list(cases), NEITHER)


def sums_by_code(
    codes: Callable[[Window], np.ndarray], count: int, zone: Zone, feedback: Feedback = SILENT
) -> np.ndarray:
    """The zone's square kilometres, and its people, under each of `count` codes from 0."""

    def add_up(tile: Window) -> list[np.ndarray]:
        found = codes(tile).ravel()
        return [np.bincount(found, each.ravel(), count) for each in zone.weights(tile, feedback)]

    return np.sum(list(run_tasks(add_up, zone.tiles(), feedback)), axis=0)
