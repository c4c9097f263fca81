"""Predicts transmitters over the demand, and keeps of a field only its share of the threshold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ..coverage.cells import predict_cells
from ..coverage.grids import predict_grid
from ..feedback import SILENT, Feedback
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..radio.units import to_power
from ..runtime.tasks import run_tasks
from ..services.service import Service
from .demand import Demand

_BATCH = 8
_REMOTE_BATCH = 32


@dataclass(frozen=True)
class Criterion:
    """When a cell is covered: when the shares of the signals on one frequency add up to `whole`."""

    threshold_dbuv_m: float
    sums_power: bool = False
    service: Service | None = None
    """Its median field at each frequency replaces the threshold."""

    @property
    def whole(self) -> int:
        return 65_535 if self.sums_power else 1

    @property
    def dtype(self) -> np.dtype:
        return np.min_scalar_type(self.whole)

    def shares(self, field_dbuv_m: np.ndarray, frequency_mhz: float) -> np.ndarray:
        """All or nothing for the strongest signal; else the power, rounded down."""
        threshold_dbuv_m = self.threshold_dbuv_m
        if self.service is not None:
            threshold_dbuv_m = self.service.median_field_dbuv_m(frequency_mhz)
        if not self.sums_power:
            return (field_dbuv_m >= threshold_dbuv_m).astype(self.dtype)
        power = to_power(np.minimum(field_dbuv_m - threshold_dbuv_m, 0))
        return (self.whole * power).astype(self.dtype)


@dataclass(frozen=True)
class CellPredictor:
    scenario: Scenario
    demand: Demand
    criterion: Criterion
    executor: Executor | None = None

    def shares(self, transmitters: Sequence[Transmitter], feedback: Feedback) -> np.ndarray:
        """Shaped (transmitter, cell)."""
        size = _BATCH if self.executor is None else _REMOTE_BATCH
        starts = range(0, len(transmitters), size)
        task = self._task(_shares, feedback)
        batches = [transmitters[start : start + size] for start in starts]
        shares = np.empty((len(transmitters), len(self.demand.cells)), self.criterion.dtype)
        for start, batch in zip(starts, run_tasks(task, batches, feedback, self.executor)):
            shares[start : start + size] = batch
        return shares

    def fields(
        self, transmitters: Sequence[Transmitter], feedback: Feedback
    ) -> Iterator[tuple[np.ndarray, Notices]]:
        """Each transmitter's field in the cells, NaN where it has none, and what to warn of."""
        return run_tasks(self._task(_field, feedback), transmitters, feedback, self.executor)

    def _task(self, function: Callable[..., Any], feedback: Feedback) -> Callable[[Any], Any]:
        """A task for another process carries none of the caller's callbacks."""
        task = partial(function, replace(self, executor=None))
        return partial(task, feedback=feedback.quiet()) if self.executor is None else task


def _field(
    predictor: CellPredictor, transmitter: Transmitter, feedback: Feedback = SILENT
) -> tuple[np.ndarray, Notices]:
    grid, mask = predictor.demand.grid, predictor.demand.mask
    coverage = predict_grid(predictor.scenario, transmitter, grid, feedback=feedback, mask=mask)
    field = np.full(grid.shape, np.nan, np.float32)
    field[coverage.window.slices] = coverage.field_dbuv_m
    return field.take(predictor.demand.cells), coverage.notices


def _shares(
    predictor: CellPredictor, transmitters: Sequence[Transmitter], feedback: Feedback = SILENT
) -> np.ndarray:
    demand, shares = predictor.demand, predictor.criterion.shares
    fields = predict_cells(predictor.scenario, transmitters, demand.grid, demand.cells, feedback)
    return np.array([shares(field, t.frequency_mhz) for field, t in zip(fields, transmitters)])
