"""What the search for delays counts as served."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..feedback import Feedback
from ..geo.grid import Window
from .combine import CombinedMap, Combiner
from .network import Network, Signals
from .reception import Receiver, receive_powers


class Judge(Protocol):
    """Powers and times are shaped (signal, place); `foreign` is one power for each place."""

    @property
    def guard_us(self) -> float: ...

    def is_open(self, power: np.ndarray, foreign: np.ndarray) -> np.ndarray:
        """Where some delays would serve a place, and others would not."""

    def served(
        self, power: np.ndarray, arrival_us: np.ndarray, foreign: np.ndarray
    ) -> np.ndarray: ...


class Goal(Judge, Protocol):
    """A judge that also has the maps."""

    def served_map(self, delays_us: np.ndarray, feedback: Feedback) -> tuple[CombinedMap, float]:
        """A map, and the value from which its cells are served."""

    def ceiling_map(self) -> tuple[CombinedMap, float]:
        """The same without any interference."""

    def signals(self, tile: Window, feedback: Feedback) -> Iterator[Signals]: ...


@dataclass(frozen=True)
class CinrGoal:
    """The median CINR reaches the required C/N."""

    network: Network
    receiver: Receiver

    @property
    def guard_us(self) -> float:
        return self.receiver.system.guard_us

    def served_map(self, delays_us: np.ndarray, feedback: Feedback) -> tuple[CombinedMap, float]:
        combiner = Combiner(self.network, "ofdm", self.receiver, delays_us=delays_us)
        return CombinedMap(combiner, "cinr", feedback), self.receiver.system.required_cn_db

    def ceiling_map(self) -> tuple[CombinedMap, float]:
        combiner = Combiner(replace(self.network, timed=False), "power_sum", self.receiver)
        return CombinedMap(combiner, "field"), self.receiver.threshold_dbuv_m

    def signals(self, tile: Window, feedback: Feedback) -> Iterator[Signals]:
        return self.network.signals(tile, feedback)

    def is_open(self, power: np.ndarray, foreign: np.ndarray) -> np.ndarray:
        ratio, total, strongest = self.receiver.required_ratio, power.sum(axis=0), power.max(axis=0)
        needed = ratio * (foreign + self.receiver.noise)
        if self.receiver.placement in ("best", "strongest"):  # These never lose the strongest.
            return (total >= needed) & (strongest < needed + ratio * (total - strongest))
        return total >= needed

    def served(self, power: np.ndarray, arrival_us: np.ndarray, foreign: np.ndarray) -> np.ndarray:
        return receive_powers(self.receiver, power, arrival_us, foreign).served
