"""Who is served: the one calculation behind service areas, interference studies and optimisers.

It takes fields that are already predicted. Another power or pattern is `Arrivals.amplified`;
another delay, channel or polarization is a `ServiceReception` of changed transmitters.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Numbers
from ..radio.transmitter import Transmitter
from ..radio.units import to_decibels
from ..sfn.reception import travel_time_us
from ..sfn.sites import SAME_FREQUENCY_MHZ
from .arrivals import Arrivals
from .protection import weak_signal_rise_db
from .receiver import ServiceReceiver
from .service import Service

_PLACES_AT_ONCE, _VALUES_AT_ONCE = 16_384, 400_000
_MOST_NETWORK_GAIN = 10.0
"""A network's variety of signals never gains it more than this factor over their power sum."""


class WantedNetwork(NamedTuple):
    """Transmitters that a receiver takes as one signal."""

    members: np.ndarray
    """Indices into `ServiceReception.transmitters`."""
    receiver: ServiceReceiver


class Protection(NamedTuple):
    """Of one wanted frequency against each transmitter. Ratios are linear, and 0 without one."""

    ratio: np.ndarray
    steady_ratio: np.ndarray
    is_co_channel: np.ndarray
    search_km: np.ndarray


class Tuned(NamedTuple):
    """The signals behind an antenna aimed at a network's strongest, shaped (signal, place)."""

    members: np.ndarray
    """The transmitter of each row of `power` and `travel_us`."""
    power: np.ndarray
    travel_us: np.ndarray
    sources: np.ndarray
    """The transmitter of each row of `nuisance`."""
    nuisance: np.ndarray
    """Interfering powers, times their protection ratios."""
    server: np.ndarray
    """The transmitter that the antenna is aimed at, for each place."""


class Assessment(NamedTuple):
    """At each place; NaN and −1 where no wanted signal arrives."""

    margin_db: np.ndarray
    """The place is served from 0 dB."""
    probability: np.ndarray
    """The share of its locations that are served, from 0 to 1."""
    field_dbuv_m: np.ndarray
    """The useful signal, behind the antenna."""
    cinr_db: np.ndarray
    """Of the medians. An interferer counts as the noise that would do the same harm."""
    best_server: np.ndarray
    """An index into `ServiceReception.transmitters`."""
    worst_interferer: np.ndarray
    """Likewise, and it may be an echo of the server's own network; −1 where nothing harms."""

    @classmethod
    def empty(cls, places: int) -> Assessment:
        return cls(*np.full((4, places), np.nan, np.float32), *np.full((2, places), -1, np.int32))

    @property
    def served(self) -> np.ndarray:
        return self.margin_db >= 0

    def put(self, places: np.ndarray, other: Assessment) -> None:
        for own, values in zip(self, other):
            own[places] = values


@dataclass(frozen=True, eq=False)
class ServiceReception:
    """Wanted transmitters and interferers under a service. It is cheap to make, and holds no field.

    Wanted transmitters with one `network` and one frequency form a single-frequency network, if
    the standard can. To each network, every other transmitter is an interferer.
    """

    service: Service
    wanted: Sequence[Transmitter]
    interferers: Sequence[Transmitter] = ()
    placement: str = "best"
    """Of the FFT window; see `sfn.reception.Receiver`."""
    first_within_db: float = 20.0
    _protections: dict[float, Protection] = field(default_factory=dict, init=False, repr=False)

    def __post_init__(self) -> None:
        self.service.check(self.wanted)

    @cached_property
    def transmitters(self) -> list[Transmitter]:
        """The wanted, and then the interferers."""
        return [*self.wanted, *self.interferers]

    @cached_property
    def networks(self) -> list[WantedNetwork]:
        groups: dict[tuple[float, object], list[int]] = {}
        channels_mhz: list[float] = []
        for index, transmitter in enumerate(self.wanted):
            own_mhz = transmitter.frequency_mhz
            mhz = next((f for f in channels_mhz if abs(f - own_mhz) <= SAME_FREQUENCY_MHZ), own_mhz)
            channels_mhz += [] if mhz in channels_mhz else [mhz]
            can_join = self.service.band(mhz).timing is not None
            groups.setdefault((mhz, transmitter.network if can_join else index), []).append(index)
        window = self.placement, self.first_within_db
        return [
            WantedNetwork(np.array(members), ServiceReceiver(self.service, mhz, *window))
            for (mhz, _), members in groups.items()
        ]

    def protection(self, network: WantedNetwork) -> Protection:
        """It also lists the network's own members, which are no interferers."""
        mhz, band, rules = network.receiver.frequency_mhz, network.receiver.band, self.service.study
        if mhz not in self._protections:
            offsets_mhz, which = np.unique(self._frequencies_mhz - mhz, return_inverse=True)
            ratios = [band.ratio(offset_mhz) for offset_mhz in offsets_mhz.tolist()]
            ratio = [0 if r is None else 10 ** (r.ratio_db / 10) for r in ratios]
            steady = [
                0 if not r or r.steady_db is None else 10 ** (r.steady_db / 10) for r in ratios
            ]
            is_co_channel = np.array([r is not None and r.offset_mhz == 0 for r in ratios])
            limits_km = rules.co_channel_search_km or np.inf, rules.adjacent_search_km or np.inf
            columns = np.array(ratio, np.float32), np.array(steady, np.float32), is_co_channel
            search_km = np.where(is_co_channel, *limits_km)
            self._protections[mhz] = Protection(*(c[which] for c in (*columns, search_km)))
        return self._protections[mhz]

    def assess(self, arrivals: Arrivals) -> Assessment:
        """Each place gets the network that has the highest margin there."""
        found = Assessment.empty(arrivals.places)
        size = min(_VALUES_AT_ONCE // max(len(arrivals.transmitters), 1) + 1, _PLACES_AT_ONCE)
        for start in range(0, arrivals.places, size):
            batch = slice(start, start + size)
            self._assess(arrivals.take(batch), Assessment(*(values[batch] for values in found)))
        return found

    def assess_network(self, network: WantedNetwork, arrivals: Arrivals) -> Assessment:
        """One network alone, at places that it reaches."""
        tuned, receiver = self.tuned(network, arrivals), network.receiver
        arrival_us = tuned.travel_us + self._delays_us[tuned.members, None]
        verdict = receiver.judge(tuned.power, arrival_us, tuned.nuisance)
        harm = np.vstack([verdict.echo_harm, tuned.nuisance])
        worst = np.r_[tuned.members, tuned.sources][harm.argmax(axis=0)]
        useful = np.maximum(verdict.useful, 1e-10 * tuned.power.max(axis=0))
        required = 10 ** (self.service.required_cn_db / 10)
        unwanted = verdict.lost + (receiver.usable_power + tuned.nuisance.sum(axis=0)) / required
        return Assessment(
            verdict.margin_db,
            verdict.probability,
            to_decibels(useful),
            to_decibels(useful / unwanted),
            tuned.server,
            np.where(harm.max(axis=0) > 0, worst, -1),
        )

    def tuned(self, network: WantedNetwork, arrivals: Arrivals) -> Tuned:
        """All that does not depend on the delays."""
        protection, heard = self.protection(network), arrivals.transmitters
        is_own = np.isin(heard, network.members)
        own, others = (
            np.flatnonzero(is_own),
            np.flatnonzero(~is_own & (protection.ratio[heard] > 0)),
        )
        power = arrivals.wanted[own]
        server = own[power.argmax(axis=0)]
        nuisance = self._nuisance(network, arrivals, others, power)
        if len(own) + len(others) > 1 and network.receiver.band.antenna.has_effect:
            gain = self._antenna_gain(network, arrivals, np.r_[own, others], server)
            power *= gain[: len(own)]
            nuisance *= gain[len(own) :]
        travel_us = travel_time_us(arrivals.distance_km[own])
        return Tuned(
            heard[own], power, np.asarray(travel_us), heard[others], nuisance, heard[server]
        )

    def _assess(self, arrivals: Arrivals, found: Assessment) -> None:
        """A network is tried first where it is strongest, and then wherever it could still win."""
        belongs = self._network_of[arrivals.transmitters]
        numbers = np.unique(belongs[belongs >= 0]).tolist()
        if not numbers:
            return
        networks = [self.networks[number] for number in numbers]
        bounds = np.array(
            [
                arrivals.wanted[belongs == number].sum(axis=0) / network.receiver.median_power
                for number, network in zip(numbers, networks)
            ]
        )
        first = bounds.argmax(axis=0) if len(networks) > 1 else 0
        for row, network in enumerate(networks):
            places = np.flatnonzero((first == row) & (bounds[row] > 0))
            if places.size:
                found.put(places, self.assess_network(network, arrivals.take(places)))
        for row, network in enumerate(networks if len(networks) > 1 else ()):
            gain = _MOST_NETWORK_GAIN if len(network.members) > 1 else 1
            could_win = to_decibels(gain * bounds[row]) > found.margin_db
            places = np.flatnonzero(could_win & (first != row))
            if places.size:
                other = self.assess_network(network, arrivals.take(places))
                wins = other.margin_db > found.margin_db[places]
                found.put(places[wins], Assessment(*(values[wins] for values in other)))

    def _nuisance(
        self, network: WantedNetwork, arrivals: Arrivals, rows: np.ndarray, wanted: np.ndarray
    ) -> np.ndarray:
        """The larger of the tropospheric and the steady nuisance (ITU-R BT.2033-2, Annex 6)."""
        ratio, steady_ratio, is_co_channel, search_km = (
            column[arrivals.transmitters[rows]] for column in self.protection(network)
        )
        nuisance = arrivals.unwanted[rows] * ratio[:, None]
        if steady_ratio.any():
            np.maximum(nuisance, arrivals.steady[rows] * steady_ratio[:, None], out=nuisance)
        if np.isfinite(search_km).any():
            nuisance *= arrivals.distance_km[rows] <= search_km[:, None]
        if self.service.co_channel_rise_db and is_co_channel.any():
            margin_db = to_decibels(wanted.sum(axis=0) / network.receiver.median_power)
            rise_db = weak_signal_rise_db(np.nan_to_num(margin_db), self.service.co_channel_rise_db)
            nuisance[is_co_channel] *= _ratio(rise_db)
        return nuisance

    def _antenna_gain(
        self, network: WantedNetwork, arrivals: Arrivals, rows: np.ndarray, server: np.ndarray
    ) -> np.ndarray:
        """Of the signals in some rows, over that of the one in the row `server`."""
        antenna = network.receiver.band.antenna
        aim_deg = np.take_along_axis(arrivals.bearing_deg, server[None], axis=0)
        turn_deg = np.abs(arrivals.bearing_deg[rows] - aim_deg)
        loss_db = antenna.discrimination_db(np.minimum(turn_deg, 360 - turn_deg))
        vertical_db = self._vertical_share_db[arrivals.transmitters]
        is_vertical = np.isposinf(vertical_db)
        if antenna.cross_polar_db and is_vertical.any() and not is_vertical.all():
            is_crossed = vertical_db[rows, None] == np.where(is_vertical[server], -np.inf, np.inf)
            loss_db = np.where(is_crossed, np.maximum(loss_db, antenna.cross_polar_db), loss_db)
            elliptical_db = np.where(np.isfinite(vertical_db), vertical_db, 0)
            loss_db -= elliptical_db[rows, None] * is_vertical[server]
        return _ratio(-loss_db)

    @cached_property
    def _network_of(self) -> np.ndarray:
        numbers = np.full(len(self.transmitters), -1)
        for number, network in enumerate(self.networks):
            numbers[network.members] = number
        return numbers

    @cached_property
    def _frequencies_mhz(self) -> np.ndarray:
        return np.array([transmitter.frequency_mhz for transmitter in self.transmitters])

    @cached_property
    def _delays_us(self) -> np.ndarray:
        """From each network's earliest, which keeps Float32 precise."""
        delays_us = np.array([transmitter.delay_us for transmitter in self.wanted])
        for network in self.networks:
            delays_us[network.members] -= delays_us[network.members].min()
        return delays_us.astype(np.float32)

    @cached_property
    def _vertical_share_db(self) -> np.ndarray:
        """Each transmitter's vertical power over its horizontal one."""
        linear = {"horizontal": -np.inf, "vertical": np.inf}
        return np.array(
            [
                linear.get(t.polarization, 10 * np.log10(1 / t.horizontal_share - 1))
                for t in self.transmitters
            ],
            np.float32,
        )


def _ratio(level_db: Numbers) -> np.ndarray:
    return np.exp(np.multiply(level_db, np.float32(np.log(10) / 10)))
