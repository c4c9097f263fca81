"""Each site is predicted once for each height. Power, pattern and delay are then arithmetic."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...coverage.contours import time_terms
from ...coverage.points import reduce_points
from ...errors import IsofieldError
from ...feedback import Feedback
from ...geo.geodesy import distance_and_azimuth
from ...propagation.model import MAX_DISTANCE_KM
from ...propagation.notices import Notices
from ...propagation.scenario import Scenario
from ...radio.antenna import Antenna
from ...radio.transmitter import Transmitter
from ...radio.units import to_power
from ...runtime.tasks import run_tasks
from ...services.arrivals import Arrivals
from ...services.reception import ServiceReception
from ...text import tr
from ..service_fields import attempted_scenarios
from .sites import Mounting, Site

Positions = tuple[np.ndarray, np.ndarray]
_NEGLIGIBLE_SHARE = 1e-3
"""An interferer whose nuisance never reaches this share of the noise is left out."""


class Protected(NamedTuple):
    """Points at which the network's summed field has a cap."""

    lon: np.ndarray
    lat: np.ndarray
    max_dbuv_m: np.ndarray
    names: Sequence[str]
    time_percent: float


class Radiated(NamedTuple):
    """What leaves one mast for some places."""

    powers: np.ndarray
    """Shaped (time percentage, place); 0 where there is no result."""
    azimuth_deg: np.ndarray
    elevation_deg: np.ndarray

    def take(self, index: np.ndarray) -> Radiated:
        return Radiated(*(values.take(index, axis=-1) for values in self))

    def through(self, antenna: Antenna) -> np.ndarray:
        pattern = antenna.whole_pattern
        if not pattern.horizontal and not pattern.vertical:
            return self.powers
        gain_db = antenna.gain_db(self.azimuth_deg, self.elevation_deg)
        return self.powers * to_power(gain_db.astype(np.float32))


class SiteField(NamedTuple):
    """Of 1 kW radiated all round, by height."""

    at_places: dict[float, Radiated]
    at_protected: dict[float, Radiated]

    def powers(self, mounting: Mounting) -> tuple[np.ndarray, np.ndarray]:
        """Of 1 kW ERP: in the places at each time percentage, and at the protected points."""
        places, protected = (own[mounting.height_m].through(mounting.antenna) for own in self)
        return places, protected[0]


@dataclass(frozen=True, eq=False)
class NetworkFields:
    sites: list[SiteField]
    time_rows: tuple[int, ...]
    """The rows of `Radiated.powers` that hold the wanted, the unwanted and the steady field."""
    arrivals: Arrivals
    """Of the sites, whose powers are left at 0, and then of the interferers that matter."""

    def take(self, index: np.ndarray) -> NetworkFields:
        sites = [
            site._replace(at_places={m: own.take(index) for m, own in site.at_places.items()})
            for site in self.sites
        ]
        return NetworkFields(sites, self.time_rows, self.arrivals.take(index))

    def reached(self) -> np.ndarray:
        """The indices of the places for which some site has a result. There must be one."""
        each = (own.powers[0] > 0 for site in self.sites for own in site.at_places.values())
        index = np.flatnonzero(np.any(list(each), axis=0))
        if not index.size:
            raise IsofieldError(
                tr("No cell has a result. Check the region against the DEM and the sites.")
            )
        return index


def predict_network_fields(
    scenario: Scenario,
    reception: ServiceReception,
    sites: Sequence[Site],
    places: Positions,
    protected: Protected,
    feedback: Feedback,
) -> NetworkFields:
    service, count = reception.service, len(sites)
    ratios = _highest_ratios(reception)
    percents = service.wanted_time_percent, service.unwanted_time_percent, 50.0
    # The sites harm each other as interferers only if they form several networks.
    is_needed = True, ratios[0, :count].any(), ratios[1, :count].any()
    by_role = [percent if needed else percents[0] for percent, needed in zip(percents, is_needed)]
    own_percents = list(dict.fromkeys(by_role))

    def predict_site(site: Site) -> tuple[SiteField, _Surveyor]:
        surveyor, field = _Surveyor(scenario, feedback.quiet()), SiteField({}, {})
        for height_m in {site.present.height_m, *site.heights_m}:
            bare = replace(site.transmitter, erp_kw=1.0, height_m=height_m, antenna=None)
            field.at_places[height_m] = surveyor.radiated(bare, own_percents, places, False)
            field.at_protected[height_m] = surveyor.radiated(
                bare, [protected.time_percent], protected[:2], True
            )
        return field, surveyor

    others = np.flatnonzero(ratios[:, count:].any(axis=0)) + count
    share = count / (count + len(others))
    found = list(run_tasks(predict_site, sites, feedback.part(0, share)))
    surveyor = _Surveyor(scenario, feedback.part(share, 1))
    heard = dict(_interferers(surveyor, reception, others, ratios, places))
    for _, own in found:
        surveyor.add(own)
    surveyor.report()
    numbers = [*range(count), *heard]
    powers = np.zeros((3, len(numbers), len(places[0])), np.float32)
    for row, values in enumerate(heard.values(), count):
        powers[1:, row] = values
    heard_from = [reception.transmitters[number] for number in numbers]
    wanted, unwanted, steady = powers
    distance_km, bearing_deg = Arrivals.at_points(heard_from, *places, wanted)[-2:]
    return NetworkFields(
        [field for field, _ in found],
        tuple(own_percents.index(percent) for percent in by_role),
        Arrivals(np.array(numbers), wanted, unwanted, steady, distance_km, bearing_deg),
    )


def _highest_ratios(reception: ServiceReception) -> np.ndarray:
    """Each transmitter's tropospheric and steady ratio, against the networks that it is not in."""
    highest = np.zeros((2, len(reception.transmitters)))
    for network in reception.networks:
        ratios = np.array(reception.protection(network)[:2])
        ratios[:, network.members] = 0
        np.maximum(highest, ratios, out=highest)
    return highest


def _interferers(
    surveyor: _Surveyor,
    reception: ServiceReception,
    numbers: np.ndarray,
    ratios: np.ndarray,
    places: Positions,
) -> Iterator[tuple[int, np.ndarray]]:
    """The number of each that matters, and its unwanted and steady powers."""
    service = reception.service
    noise = min(network.receiver.usable_power for network in reception.networks)
    floor = _NEGLIGIBLE_SHARE * noise / 10 ** (service.co_channel_rise_db / 10)
    search_km = np.max([reception.protection(n).search_km for n in reception.networks], axis=0)
    for done, number in enumerate(numbers.tolist()):
        surveyor.feedback.progress(done / len(numbers))
        station = reception.transmitters[number]
        nearest_km = distance_and_azimuth(station.lon, station.lat, *places)[0].min() / 1000
        if nearest_km <= min(search_km[number], MAX_DISTANCE_KM):
            percents = [service.unwanted_time_percent, *([50.0] if ratios[1, number] else [])]
            powers = surveyor.radiated(station, percents, places, True).powers
            if powers.max() * ratios[:, number].max() > floor:
                yield number, powers


class _Surveyor:
    """Predicts at points, and counts what the user should hear of."""

    def __init__(self, scenario: Scenario, feedback: Feedback) -> None:
        self._scenario, self.feedback = scenario, feedback
        self._notices, self._assumed_paths = Notices(), 0

    def radiated(
        self, station: Transmitter, percents: Sequence[float], at: Positions, is_unwanted: bool
    ) -> Radiated:
        """As in `predict_reach`, an unwanted path that has no result goes over flat ground."""
        found = np.full((len(percents) + 2, len(at[0])), np.nan, np.float32)
        for number, scenario in enumerate(
            attempted_scenarios(self._scenario, station, is_unwanted)
        ):
            missing = np.flatnonzero(np.isnan(found[0]))
            if scenario is not None and missing.size:
                self._assumed_paths += missing.size if number == 1 else 0
                points = at[0][missing], at[1][missing]
                found[:, missing] = self._predict(scenario, station, percents, points, is_unwanted)
        return Radiated(to_power(found[:-2]), *np.nan_to_num(found[-2:]))

    def add(self, other: _Surveyor) -> None:
        self._notices.add(other._notices)
        self._assumed_paths += other._assumed_paths

    def report(self) -> None:
        self._notices.report(self.feedback)
        if self._assumed_paths:
            self.feedback.warn(
                tr(
                    "Paths from interferers, or to protected points, leave the DEM or the model's "
                    "range: {count:,}. They were predicted over flat ground at sea level, with no "
                    "obstacle and no hill under the mast. A larger DEM gives their true fields.",
                    count=self._assumed_paths,
                )
            )

    def _predict(
        self,
        scenario: Scenario,
        station: Transmitter,
        percents: Sequence[float],
        at: Positions,
        is_unwanted: bool,
    ) -> np.ndarray:
        """A row for the field at each percentage, then the azimuth and the elevation."""
        if scenario.landscape.dem is None:
            station = station.standing_on(0.0)
        found = np.zeros((len(percents) + 2, len(at[0])))
        for row, percent in enumerate(percents):
            for factor, timed in time_terms(scenario, percent):
                chunks = reduce_points(timed, station, *at, self.feedback.quiet())
                found[row] += factor * np.concatenate([chunk.field() for chunk in chunks])
        start = 0
        for chunk in chunks:
            found[-2:, start + chunk.index] = chunk.paths.azimuth_deg, chunk.elevation_deg
            start += chunk.receivers
            self._notices.add(
                replace(chunk.notices, paths_off_dem=0) if is_unwanted else chunk.notices
            )
        return found
