"""A network's cells and every signal in them, before and after a change."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Numbers
from ...feedback import SILENT, Feedback
from ...radio.transmitter import Transmitter
from ...radio.units import to_power
from ...services.arrivals import Arrivals
from ...services.reception import ServiceReception
from ...services.service import Service
from .areas import Area, Cells
from .fields import Emission, MastFields
from .overlap import Overlap, find_overlap
from .setting import Setting

STAYS, ADDED, REMOVED = 0, 1, -1
EVERYWHERE = slice(None)

_PLACES_AT_ONCE = 50_000
_STEADY_PERCENT = 50.0


class Signal(NamedTuple):
    transmitter: Transmitter
    is_wanted: bool
    change: int = STAYS


class Case(NamedTuple):
    """One network on one channel, with the signals that it meets; the wanted ones first."""

    signals: Sequence[Signal]
    area: Area


@dataclass(frozen=True, eq=False)
class Exposure:
    reception: ServiceReception
    arrivals: Arrivals
    change: np.ndarray
    """For each transmitter: `STAYS`, `ADDED` or `REMOVED`."""
    cells: Cells
    overlap: Overlap | None
    """Of the added signals, under a service that tests contours."""

    @property
    def added(self) -> list[Transmitter]:
        return [self.reception.transmitters[row] for row in np.flatnonzero(self.change == ADDED)]

    @property
    def counts_people(self) -> bool:
        return bool(self.cells.people.any())

    @property
    def weight(self) -> np.ndarray:
        """What a verdict counts in each cell: its people, or else its area."""
        return self.cells.people if self.counts_people else self.cells.km2

    @cached_property
    def before(self) -> np.ndarray:
        return self._served(np.where(self.change == ADDED, -np.inf, 0)[:, None])

    @cached_property
    def must_keep(self) -> float:
        """The least weight that passes."""
        tolerated = self.reception.service.study.tolerated_loss_percent / 100
        return float(self.weight[self.before].sum()) * (1 - tolerated - 1e-12)

    def keeps_enough(self, served: np.ndarray) -> bool:
        return bool(self.weight[served].sum() >= self.must_keep)

    def without_interferers(self, feedback: Feedback) -> np.ndarray:
        is_wanted = np.arange(len(self.change)) < len(self.reception.wanted)
        gain_db = np.where(is_wanted & (self.change != ADDED), 0, -np.inf)
        return self._served(gain_db[:, None], feedback=feedback)

    def after(
        self, feedback: Feedback, gain_db: Numbers = 0.0, places: np.ndarray | slice = EVERYWHERE
    ) -> np.ndarray:
        """Which places are served, with a gain on the added signals, shaped (signal, place)."""
        gain_db = np.atleast_2d(gain_db)
        gains_db = np.zeros((len(self.change), gain_db.shape[1]), np.float32)
        gains_db[self.change == ADDED], gains_db[self.change == REMOVED] = gain_db, -np.inf
        return self._served(gains_db, places, feedback)

    def worst_of(self, change: int, places: np.ndarray) -> np.ndarray:
        """At each place, the transmitter with the highest nuisance among those of one change."""
        tuned = self.reception.tuned(self.reception.networks[0], self.arrivals.take(places))
        rows, harm = np.r_[tuned.members, tuned.sources], np.vstack([tuned.power, tuned.nuisance])
        is_chosen = self.change[rows] == change
        return rows[is_chosen][harm[is_chosen].argmax(axis=0)]

    def _served(
        self,
        gain_db: np.ndarray,
        places: np.ndarray | slice = EVERYWHERE,
        feedback: Feedback = SILENT,
    ) -> np.ndarray:
        places = np.arange(self.arrivals.places)[places]
        gain_db = np.broadcast_to(gain_db, (len(self.change), len(places)))
        served = np.zeros(len(places), bool)
        for start in range(0, len(places), _PLACES_AT_ONCE):
            feedback.check()
            batch = slice(start, start + _PLACES_AT_ONCE)
            arrivals = self.arrivals.take(places[batch]).amplified(gain_db[:, batch])
            served[batch] = self.reception.assess(arrivals).served
        return served


def expose(
    setting: Setting, cases: Sequence[Case], cells: Cells, fields: MastFields
) -> Iterator[Exposure]:
    """Each case in turn, in its part of `cells`.

    A mast is predicted once for all the cases, and forgotten after the last that hears it.
    """
    service = setting.service
    emissions: dict[tuple[float, ...], dict[Emission, None]] = {}
    last_case = {}
    for number, case in enumerate(cases):
        for signal in case.signals:
            own = dict.fromkeys(_emissions(service, signal))
            emissions.setdefault(_mast(signal), {}).update(own)
            last_case[_mast(signal)] = number
    heard: dict[tuple[float, ...], _Heard] = {}
    for number, case in enumerate(cases):
        places, rows = cells.among(case.area.index), []
        for signal in case.signals:
            if (mast := _mast(signal)) not in heard:
                heard[mast] = _hear(list(emissions[mast]), cells, fields)
            own_powers = [heard[mast].powers[emission] for emission in _emissions(service, signal)]
            rows.append([values[places] for values in (*own_powers, *heard[mast].geometry)])
        heard = {mast: own for mast, own in heard.items() if last_case[mast] > number}
        # A row is either wanted or unwanted, so one array serves as both.
        power, steady, distance_km, bearing_deg = map(np.array, zip(*rows))
        arrivals = Arrivals(np.arange(len(rows)), power, power, steady, distance_km, bearing_deg)
        wanted = [s.transmitter for s in case.signals if s.is_wanted]
        others = [s for s in case.signals if not s.is_wanted]
        added = [s.transmitter for s in others if s.change == ADDED]
        yield Exposure(
            ServiceReception(service, wanted, [s.transmitter for s in others]),
            arrivals,
            np.array([signal.change for signal in case.signals]),
            Cells(*(values[places] for values in cells)),
            find_overlap(setting, case.area.contours, added, fields),
        )


class _Heard(NamedTuple):
    powers: dict[Emission, np.ndarray]
    geometry: tuple[np.ndarray, np.ndarray]


def _hear(emissions: Sequence[Emission], cells: Cells, fields: MastFields) -> _Heard:
    field_dbuv_m = fields.everywhere(emissions, cells.lon, cells.lat)
    site = Arrivals.at_points([emissions[0].transmitter], cells.lon, cells.lat, field_dbuv_m[:1])
    powers = dict(zip(emissions, to_power(field_dbuv_m)))
    return _Heard(powers, (site.distance_km[0], site.bearing_deg[0]))


def _mast(signal: Signal) -> tuple[float, ...]:
    return signal.transmitter.lon, signal.transmitter.lat, signal.transmitter.height_m


def _emissions(service: Service, signal: Signal) -> tuple[Emission, Emission]:
    """At the signal's own time percentage; and steady, if a ratio asks for that."""
    percent = service.wanted_time_percent if signal.is_wanted else service.unwanted_time_percent
    has_steady = any(r.steady_db is not None for band in service.bands for r in band.ratios)
    steady_percent = _STEADY_PERCENT if has_steady else percent
    return Emission(signal.transmitter, percent), Emission(signal.transmitter, steady_percent)
