"""A service's maps and static delays, from fields that were predicted beforehand."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo.grid import Window
from ..radio.transmitter import Transmitter
from ..radio.units import to_decibels
from ..sfn.combine import CombinedMap, Combiner
from ..sfn.network import Network, Signals
from ..sfn.reception import Receiver
from ..sfn.systems import System
from .arrivals import Arrivals, ServiceFields
from .receiver import ServiceReceiver
from .reception import ServiceReception, Tuned

_PLACES_AT_ONCE = 16_384


@dataclass(frozen=True, eq=False)
class ServiceCombiner(Combiner):
    """It also has the map `margin`. A transmitter's field stands for every time percentage."""

    given: ServiceReception | None = None
    """Of the network's members, and then its interferers."""
    is_ideal: bool = False
    """Whether to leave out all interference, the network's own too."""

    @classmethod
    def of(cls, network: Network, reception: ServiceReception) -> ServiceCombiner:
        """Its `receiver` is the first network's, and holds the service's median field."""
        service, first = reception.service, reception.networks[0].receiver
        system = first.ofdm.system if first.ofdm else System(1, 0, service.required_cn_db)
        receiver = Receiver(system, service.median_field_dbuv_m(first.frequency_mhz))
        method = "ofdm" if first.ofdm else "strongest"
        return cls(network, method, receiver, service.std_dev_db, given=reception)

    @cached_property
    def reception(self) -> ServiceReception:
        """With the delays that are tried."""
        if self.given is None:
            raise TypeError("Use ServiceCombiner.of.")
        if self.delays_us is None:
            return self.given
        delayed = zip(self.given.wanted, self.delays_us.tolist())
        return replace(self.given, wanted=[replace(t, delay_us=us) for t, us in delayed])

    @cached_property
    def fields(self) -> ServiceFields:
        own = np.r_[self.network.members, self.network.interferers].astype(int)
        wanted = np.where(np.arange(len(own)) < len(self.network.members), own, -1)
        layers = np.array([wanted, own, own])
        return ServiceFields(self.reception.transmitters, self.network.stack, layers)

    def values(
        self, window: Window, names: Collection[str], feedback: Feedback = SILENT
    ) -> Iterator[tuple[np.ndarray, dict[str, np.ndarray]]]:
        for cells, arrivals in self.fields.arrivals(window, feedback):
            found = self.reception.assess(_ideal(arrivals) if self.is_ideal else arrivals)
            row = np.searchsorted(arrivals.transmitters, found.best_server)[None]
            server_dbuv_m = to_decibels(np.take_along_axis(arrivals.wanted, row, axis=0)[0])
            maps = {
                "field": found.field_dbuv_m,
                "best_server": self.network.members[found.best_server] + 1,
                "gain": found.field_dbuv_m - server_dbuv_m,
                "probability": 100 * found.probability,
                "cinr": found.cinr_db,
                "margin": found.margin_db,
            }
            yield cells, maps


class ServiceJudge:
    """The `sfn.goals.Judge` of a margin of 0 dB, for an OFDM network."""

    def __init__(self, receiver: ServiceReceiver) -> None:
        self._receiver, self._ratio = receiver, 10 ** (receiver.service.required_cn_db / 10)

    @property
    def guard_us(self) -> float:
        timing = self._receiver.band.timing
        return timing.guard_us if timing else 0.0

    def signals_of(self, tuned: Tuned, cells: np.ndarray) -> Signals:
        """Behind the antenna. The interferers are one signal: the noise that does as much harm."""
        combine = np.max if self._receiver.service.summation == "each_alone" else np.sum
        foreign = combine(tuned.nuisance, axis=0, initial=0, keepdims=True) / self._ratio
        return Signals(cells, tuned.members, tuned.power, tuned.travel_us, foreign)

    def is_open(self, power: np.ndarray, foreign: np.ndarray) -> np.ndarray:
        is_first = np.arange(len(power))[:, None] == power.argmax(axis=0)
        nuisance = self._ratio * np.vstack([power * ~is_first, foreign])
        strongest = power.max(axis=0, keepdims=True)
        is_safe = self._receiver.judge(strongest, 0 * strongest, nuisance).margin_db >= 0
        if self._receiver.placement not in ("best", "strongest"):
            is_safe[:] = False  # The other placements can lose the strongest signal.
        return self.served(power, 0 * power, foreign) & ~is_safe

    def served(self, power: np.ndarray, arrival_us: np.ndarray, foreign: np.ndarray) -> np.ndarray:
        signals = power.astype(np.float32), arrival_us.astype(np.float32)
        nuisance = (self._ratio * foreign[None]).astype(np.float32)
        return self._receiver.judge(*signals, nuisance).margin_db >= 0


class ServiceGoal(ServiceJudge):
    """The `sfn.goals.Goal` of a combiner that has one network."""

    def __init__(self, combiner: ServiceCombiner) -> None:
        super().__init__(combiner.reception.networks[0].receiver)
        self.combiner = combiner

    def served_map(self, delays_us: np.ndarray, feedback: Feedback) -> tuple[CombinedMap, float]:
        return CombinedMap(replace(self.combiner, delays_us=delays_us), "margin", feedback), 0.0

    def ceiling_map(self) -> tuple[CombinedMap, float]:
        no_delays_us = np.zeros(len(self.combiner.network.members))
        return CombinedMap(
            replace(self.combiner, delays_us=no_delays_us, is_ideal=True), "margin"
        ), 0.0

    def signals(self, tile: Window, feedback: Feedback) -> Iterator[Signals]:
        reception = self.combiner.reception
        for cells, arrivals in self.combiner.fields.arrivals(tile, feedback):
            for start in range(0, len(cells), _PLACES_AT_ONCE):
                batch = slice(start, start + _PLACES_AT_ONCE)
                tuned = reception.tuned(reception.networks[0], arrivals.take(batch))
                yield self.signals_of(tuned, cells[batch])


def transmitters_of(network: Network) -> tuple[list[Transmitter], list[Transmitter]]:
    """Its members and its interferers."""
    fields = network.stack.fields
    return network.transmitters, [t for i in network.interferers if (t := fields[i].transmitter)]


def _ideal(arrivals: Arrivals) -> Arrivals:
    nothing = np.zeros_like(arrivals.wanted)
    return arrivals._replace(unwanted=nothing, steady=nothing, distance_km=nothing)
