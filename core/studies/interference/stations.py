"""Which stations of a list can matter to a proposal, and which of them a receiver takes as one."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...feedback import Feedback
from ...geo.geodesy import distance_and_azimuth
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter, named
from ...services.reception import ServiceReception
from ...services.service import Service
from ...sfn.sites import SAME_FREQUENCY_MHZ
from ...text import tr

CO_CHANNEL_KM, ADJACENT_KM = 300.0, 100.0
"""OET-69's search distances, for a service that states none."""
STAND_IN_MAST_M = 30.0

_UNNAMED = re.compile(r"TX \d+")
_SAME_SITE_KM, _USUAL_MOVE_KM = 0.1, 50.0

Network = Sequence[Transmitter]
"""A single-frequency network, or a station on its own."""


@dataclass(frozen=True)
class Search:
    """How far to look, in distance and in frequency."""

    service: Service
    sites: Network
    """The proposal's."""
    frequencies_mhz: Sequence[float]
    """All on which it is studied."""
    radius_km: float
    """How far from a station its service counts."""
    typed_km: float | None = None

    @property
    def co_channel_km(self) -> float:
        return self.typed_km or self.service.study.co_channel_search_km or CO_CHANNEL_KM

    @property
    def adjacent_km(self) -> float:
        return self.typed_km or self.service.study.adjacent_search_km or ADJACENT_KM

    @property
    def furthest_km(self) -> float:
        """From the proposal to any station that takes part."""
        return max(self.co_channel_km, self.adjacent_km) + self.radius_km

    def keeps(
        self, names: Sequence[str], lon: np.ndarray, lat: np.ndarray, frequency_mhz: np.ndarray
    ) -> np.ndarray:
        """The rows of a list that are worth reading. An unknown frequency is NaN.

        They are two offsets away at most, since a victim has interferers of its own.
        """
        widest_mhz = max(
            abs(ratio.offset_mhz) + 0.1 * band.channel_mhz
            for band in self.service.bands
            for ratio in band.ratios
        )
        is_related = np.isnan(frequency_mhz)
        for mhz in set(self.frequencies_mhz):
            is_related |= np.abs(frequency_mhz - mhz) <= 2 * widest_mhz
        own_names = {_plain(site.name) for site in self.sites}
        is_related |= np.array([_plain(name) in own_names for name in names], bool)
        return is_related & (nearest_km(self.sites, lon, lat) <= self.furthest_km)

    def reach_km(self, wanted_mhz: float, other_mhz: float) -> float:
        """How far from a served place an interferer counts; −1 if the service has no ratio."""
        ratio = self.service.band(wanted_mhz).ratio(other_mhz - wanted_mhz)
        if ratio is None:
            return -1.0
        return self.co_channel_km if ratio.offset_mhz == 0 else self.adjacent_km


def nearest_km(sites: Network, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """From each position to the nearest site."""
    distances_m = [distance_and_azimuth(site.lon, site.lat, lon, lat)[0] for site in sites]
    return np.min(distances_m, axis=0) / 1000


def apart_km(sites: Network, others: Sequence[Transmitter]) -> np.ndarray:
    """From each of the others to the nearest site."""
    return nearest_km(sites, *np.reshape([(t.lon, t.lat) for t in others], (-1, 2)).T)


def networks_of(service: Service, transmitters: Sequence[Transmitter]) -> list[Network]:
    """As Service area groups wanted transmitters."""
    groups = ServiceReception(service, transmitters).networks
    return [[transmitters[member] for member in group.members] for group in groups]


def existing_networks(service: Service, stations: Sequence[Transmitter]) -> list[Network]:
    """In a list of stations, one that names no network stands alone."""
    alone: list[Network] = [[t] for t in stations if not t.network]
    return alone + networks_of(service, [t for t in stations if t.network])


def joins(service: Service, transmitter: Transmitter, network: Network) -> bool:
    first = network[0]
    return (
        bool(first.network)
        and transmitter.network == first.network
        and abs(transmitter.frequency_mhz - first.frequency_mhz) <= SAME_FREQUENCY_MHZ
        and service.band(first.frequency_mhz).timing is not None
    )


def network_name(network: Network) -> str:
    if len(network) > 1 and network[0].network:
        return network[0].network
    return " + ".join(transmitter.name for transmitter in network)


def replacing(
    proposal: Network, stations: Sequence[Transmitter], feedback: Feedback
) -> tuple[list[Transmitter], list[Transmitter], list[Transmitter]]:
    """The proposal, the stations that stay, and those that it replaces: the nearest namesakes.

    A replacement that names no network stays in the old station's.
    """
    proposed, staying, replaced = [], list(stations), []
    for new in proposal:
        namesakes = [t for t in staying if _plain(t.name) == _plain(new.name)]
        distances_km = apart_km([new], namesakes) if namesakes else np.array([np.inf])
        km = float(distances_km.min())
        # Layers without names are numbered alike, which says nothing.
        if namesakes and (km <= _SAME_SITE_KM or not _UNNAMED.fullmatch(new.name)):
            old = namesakes[distances_km.argmin()]
            staying.remove(old)
            replaced.append(old)
            new = replace(new, network=new.network or old.network)
            text = tr(
                "The proposal replaces the existing “{name}”, {km:.1f} km away on {mhz:g} MHz. To "
                "keep both, give it another name.",
                name=old.name,
                km=km,
                mhz=old.frequency_mhz,
            )
            (feedback.warn if km > _USUAL_MOVE_KM else feedback.info)(text)
        proposed.append(new)
    return proposed, staying, replaced


def placed(
    scenario: Scenario, stations: Sequence[Transmitter], feedback: Feedback
) -> list[Transmitter]:
    """Each with a height above the ground. No altitude stops a study, whatever the DEM says."""
    found, buried, off_dem = [], [], []
    for station in stations:
        if station.altitude_m is not None:
            feedback.check()
            ground_m = ground_at(scenario, station)
            if np.isnan(ground_m):
                off_dem.append(station.name)
                height_m = max(station.altitude_m, STAND_IN_MAST_M)
            elif (height_m := station.altitude_m - ground_m) < 1:
                buried.append(station.name)
                height_m = STAND_IN_MAST_M
            station = replace(station, height_m=height_m, altitude_m=None)
        found.append(station)
    if buried:
        feedback.warn(
            tr(
                "The altitude_m of {count} {count:station is|stations is} not above the DEM's "
                "ground, so a mast of {height:g} m was assumed: {names}. Give height_m.",
                count=len(buried),
                height=STAND_IN_MAST_M,
                names=named(buried),
            )
        )
    if off_dem:
        feedback.warn(
            tr(
                "No DEM tells the ground under {count} {count:station that gives|stations that "
                "give} altitude_m, so it was taken to be at sea level: {names}.",
                count=len(off_dem),
                names=named(off_dem),
            )
        )
    return found


def ground_at(scenario: Scenario, site: Transmitter) -> float:
    """NaN where no DEM tells it."""
    if scenario.landscape.dem is None:
        return np.nan
    return float(scenario.landscape.heights_at(np.array([site.lon]), np.array([site.lat]))[0])


def _plain(name: str) -> str:
    return name.strip().casefold()
