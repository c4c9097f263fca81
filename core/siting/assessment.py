"""What a set of transmitters achieves in every cell of the demand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..feedback import Feedback
from ..geo.geodesy import distance_and_azimuth
from ..propagation.notices import Notices
from ..radio.transmitter import Transmitter
from ..radio.units import to_power
from ..services.arrivals import Arrivals
from ..services.reception import ServiceReception
from ..services.service import Service
from ..sfn.reception import Receiver, receive, travel_time_us
from .prediction import CellPredictor

_ENTRIES_AT_ONCE = 100_000


@dataclass(frozen=True, eq=False)
class Assessment:
    predictor: CellPredictor
    transmitters: Sequence[Transmitter]
    field_dbuv_m: np.ndarray
    """Shaped (transmitter, cell)."""
    notices: Notices

    @classmethod
    def predict(
        cls, predictor: CellPredictor, transmitters: Sequence[Transmitter], feedback: Feedback
    ) -> Assessment:
        fields = np.empty((len(transmitters), len(predictor.demand.cells)), np.float32)
        notices = Notices()
        for row, (field, part) in enumerate(predictor.fields(transmitters, feedback)):
            fields[row] = field
            notices.add(part)
        return cls(predictor, transmitters, fields, notices)

    @cached_property
    def covered(self) -> np.ndarray:
        return self._met(np.ones(len(self.transmitters), bool))

    @property
    def covered_percent(self) -> float:
        return self.predictor.demand.percent(self.covered)

    def need(self, frequency_mhz: float) -> np.ndarray:
        """The share that each cell still needs from new transmitters on a frequency."""
        supplied = self._supplied(self._frequency_mhz == frequency_mhz)
        return np.where(self.covered, 0, self.predictor.criterion.whole - supplied).astype(np.int32)

    def contribution_percent(self, index: int) -> tuple[float, float]:
        """What one transmitter covers alone, and what would be lost without it."""
        is_own, percent = np.arange(len(self.transmitters)) == index, self.predictor.demand.percent
        return percent(self._met(is_own)), percent(self.covered & ~self._met(~is_own))

    def served(self, receiver: Receiver, feedback: Feedback) -> np.ndarray:
        """Where a network is received despite its own echoes, and others on its frequency."""
        lon, lat = self.predictor.demand.positions()
        sites = np.array([(t.lon, t.lat, t.delay_us) for t in self.transmitters]).T[..., None]
        names = np.array([t.network for t in self.transmitters])
        served, size = np.zeros(len(lon), bool), max(_ENTRIES_AT_ONCE // len(names), 1)
        for start in range(0, len(lon), size):
            feedback.progress(start / len(lon))
            cells = slice(start, start + size)
            field = self.field_dbuv_m[:, cells]
            distance_m = distance_and_azimuth(sites[0], sites[1], lon[cells], lat[cells])[0]
            arrival_us = sites[2] + travel_time_us(distance_m / 1000)
            for mhz, name in set(zip(self._frequency_mhz, names)):
                on_channel = self._frequency_mhz == mhz
                own = on_channel & (names == name)
                foreign = to_power(field[on_channel & ~own]).sum(axis=0)
                served[cells] |= receive(receiver, field[own], arrival_us[own], foreign).served
        return served

    def served_by(self, service: Service, feedback: Feedback) -> np.ndarray:
        """Where the service's margin is at least 0 dB."""
        reception = ServiceReception(service, self.transmitters)
        unwanted, steady = self._harming_fields(reception, feedback.quiet())
        lon, lat = self.predictor.demand.positions()
        served, size = np.zeros(len(lon), bool), max(_ENTRIES_AT_ONCE // len(self.transmitters), 1)
        for start in range(0, len(lon), size):
            feedback.progress(start / len(lon))
            cells = slice(start, start + size)
            fields = (own[:, cells] for own in (self.field_dbuv_m, unwanted, steady))
            arrivals = Arrivals.at_points(self.transmitters, lon[cells], lat[cells], *fields)
            served[cells] = reception.assess(arrivals).served
        return served

    def _harming_fields(self, reception: ServiceReception, feedback: Feedback) -> list[np.ndarray]:
        """At the unwanted time and at 50 %. One network alone needs no more predictions."""
        scenario, fields = self.predictor.scenario, []
        for percent in (reception.service.unwanted_time_percent, 50.0):
            own = self
            if len(reception.networks) > 1 and percent != scenario.time_percent:
                timed = replace(self.predictor, scenario=replace(scenario, time_percent=percent))
                own = Assessment.predict(timed, self.transmitters, feedback)
            fields.append(own.field_dbuv_m)
        return fields

    @cached_property
    def _frequency_mhz(self) -> np.ndarray:
        return np.array([t.frequency_mhz for t in self.transmitters])

    @cached_property
    def _shares(self) -> np.ndarray:
        criterion = self.predictor.criterion
        shares = np.empty(self.field_dbuv_m.shape, criterion.dtype)
        for row, transmitter in enumerate(self.transmitters):
            shares[row] = criterion.shares(self.field_dbuv_m[row], transmitter.frequency_mhz)
        return shares

    def _supplied(self, which: np.ndarray) -> np.ndarray:
        return self._shares[which].sum(axis=0, dtype=np.int32)

    def _met(self, which: np.ndarray) -> np.ndarray:
        """The cells that some of the transmitters cover. Frequencies are never summed."""
        met = np.zeros(self._shares.shape[1], bool)
        for mhz in np.unique(self._frequency_mhz[which]):
            supplied = self._supplied(which & (self._frequency_mhz == mhz))
            met |= supplied >= self.predictor.criterion.whole
        return met
