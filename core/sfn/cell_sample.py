"""A weighted sample of the cells whose reception depends on the delays."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..coverage.statistics import Zone
from ..feedback import SILENT, Feedback
from ..geo.grid import Window
from ..runtime.tasks import run_tasks
from .goals import Goal, Judge
from .network import TILE, Network, Signals

_MAX_SIGNALS = 16
_PLASTIC_NUMBER = 1.324717957244746
"""Its inverse and that squared spread a lottery evenly over rows and columns."""


class CellSample(NamedTuple):
    """The last axis of each array runs over the places."""

    member: np.ndarray
    """Whose signal each row holds, the strongest first; −1 where it holds none."""
    power: np.ndarray
    travel_us: np.ndarray
    foreign: np.ndarray
    """Power that interferes whatever the delays."""
    weight: np.ndarray
    """The area or the people that the place stands for."""
    priority: np.ndarray
    """The weight of its own cell, over a lot from 0 to 1."""

    def take(self, index: np.ndarray) -> CellSample:
        return CellSample(*(values.take(index, axis=-1) for values in self))

    def thinned(self, count: int) -> CellSample:
        """The places of highest priority, weighted up to stand for all (priority sampling)."""
        index, floor = priority_sample(self.priority, count)
        kept = self.take(index)
        return kept._replace(weight=np.maximum(kept.weight, floor))

    def by_stake(self, stake: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        """The indices and weights of a sample that favours high stakes, and holds none of 0."""
        index, floor = priority_sample(self.priority * stake, count)
        return index, np.maximum(self.weight[index], floor / stake[index])


def priority_sample(priority: np.ndarray, count: int) -> tuple[np.ndarray, float]:
    """The indices of at most `count` positive priorities, and the highest that is left out."""
    floor = np.partition(priority, -count - 1)[-count - 1] if len(priority) > count else 0.0
    return np.flatnonzero(priority > floor), float(floor)


def contested_cells(
    network: Network, goal: Goal, zone: Zone, count: int, feedback: Feedback = SILENT
) -> CellSample:
    """At most `count` of the zone's cells that some delays would serve and others would not."""
    nowhere = CellSample(np.zeros((1, 0), np.int32), *np.zeros((2, 1, 0)), *np.zeros((3, 0)))

    def gather(block: Window) -> CellSample:
        parts = [nowhere]
        if len(network.stack.touching(block)) > 1:
            area_km2, people = zone.weights(block, feedback)
            weights = area_km2 if zone.population is None else people
            for tile in block.tiles(TILE, TILE):
                weight = weights[tile.within(block).slices].ravel()
                for signals in goal.signals(tile, feedback) if weight.any() else ():
                    lot = cell_lots(signals.cells, tile)
                    parts.append(contested(signals, goal, weight[signals.cells], lot))
                parts = _merged(parts, count) if _size(parts) > 2 * count else parts
        return _merged(parts, count)[0]

    parts = [nowhere]
    for part in run_tasks(gather, zone.tiles(), feedback):
        parts.append(part)
        parts = _merged(parts, count) if _size(parts) > 2 * count else parts
    return _merged(parts, count)[0]


def _size(parts: list[CellSample]) -> int:
    return sum(len(part.weight) for part in parts)


def _merged(parts: list[CellSample], count: int) -> list[CellSample]:
    rows = max(len(part.member) for part in parts)

    def filled(part: CellSample) -> CellSample:
        spare = (0, rows - len(part.member)), (0, 0)
        member = np.pad(part.member, spare, constant_values=-1)
        return CellSample(
            member, np.pad(part.power, spare), np.pad(part.travel_us, spare), *part[3:]
        )

    joined = CellSample(*(np.concatenate(values, axis=-1) for values in zip(*map(filled, parts))))
    return [joined.thinned(count)]


def cell_lots(cells: np.ndarray, tile: Window) -> np.ndarray:
    """A lot from 0 to 1 for some cells of a tile, given as flat indices."""
    row, col = np.divmod(cells, tile.cols)
    lot = (tile.row + row) / _PLASTIC_NUMBER + (tile.col + col) / _PLASTIC_NUMBER**2
    return 1 - lot % 1


def contested(signals: Signals, judge: Judge, weight: np.ndarray, lot: np.ndarray) -> CellSample:
    """Those of the signals' cells that some delays would serve and others would not."""
    foreign = signals.foreign.sum(axis=0)
    total, strongest = signals.power.sum(axis=0), signals.power.max(axis=0)
    cells = np.flatnonzero(
        (weight > 0) & (total > strongest) & judge.is_open(signals.power, foreign)
    )
    power = signals.power[:, cells]
    rows = min(np.count_nonzero(power, axis=0).max(initial=1), _MAX_SIGNALS)
    order = np.argsort(-power, axis=0)[:rows]
    power, travel_us = signals.power[order, cells], signals.travel_us[order, cells]
    member = np.where(power > 0, signals.members[order], -1).astype(np.int32)
    weakest = np.maximum(total[cells] - power.sum(axis=0), 0)
    weight = weight[cells]
    return CellSample(
        member, power, travel_us, foreign[cells] + weakest, weight, weight / lot[cells]
    )
