"""What two maps of one area differ in: the level, and who is served."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..geo.raster import RasterSource
from ..geo.region import Region
from ..runtime.tasks import run_tasks
from ..sfn.fields import FieldStack
from .statistics import Zone

NEITHER, LOST, KEPT, GAINED = range(4)
WITHOUT_DATA, ONE_SIDED = 4, 5
"""Two more sums of `tally`: what neither map has data for, and what changed beyond one's data."""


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
        codes, _ = self._codes(window)
        return np.where(codes == WITHOUT_DATA, np.nan, codes).astype(np.float32)

    def tally(
        self, region: Region | None, population: RasterSource | None, feedback: Feedback = SILENT
    ) -> np.ndarray:
        """Square kilometres, and people, under each code: in a region, or where there is data."""
        zone = Zone(self.grid, region, population)

        def count(tile: Window) -> np.ndarray:
            codes, is_one_sided = self._codes(tile)
            sums = [
                np.r_[np.bincount(codes.ravel(), weight.ravel(), 5), weight[is_one_sided].sum()]
                for weight in zone.weights(tile, feedback)
            ]
            return np.array(sums)

        sums = np.sum(list(run_tasks(count, zone.tiles(), feedback)), axis=0)
        if region is None:
            sums[:, WITHOUT_DATA] = 0
        return sums

    def _codes(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """And whether a cell is served in one map and has no data in the other."""
        before, after = (self.pair.read_field(index, window) for index in (0, 1))
        was, now = before >= np.float32(self.thresholds[0]), after >= np.float32(self.thresholds[1])
        codes = np.select(
            [was & now, was, now, np.isnan(before) & np.isnan(after)],
            [KEPT, LOST, GAINED, WITHOUT_DATA],
            NEITHER,
        )
        return codes, (was & np.isnan(after)) | (now & np.isnan(before))
