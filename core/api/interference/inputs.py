"""What both interference functions take, as the setting of a study."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import IsofieldError, wrong_argument
from ...feedback import Feedback
from ...formats.description import Description, describe_prediction
from ...formats.stations import StationOptions, read_station_file
from ...propagation.model import MAX_DISTANCE_KM
from ...radio.plausibility import warn_of_transmitters
from ...radio.transmitter import Transmitter
from ...services.service import Service
from ...studies.interference.setting import Setting, prepare
from ...studies.interference.stations import Search, apart_km
from ...text import tr
from ..arguments import as_cell_size, as_number, as_population, is_path
from ..services.inputs import announce, as_ratios, as_service, service_scenario

MAX_ERP_KW, RADIUS_KM = 100.0, 150.0

StationReader = Callable[[Search], tuple[list[Transmitter], int]]
"""Reads only the rows of a list that a search keeps; it also gives the number of all its rows."""


def as_max_erp(value: Any) -> float:
    return as_number(value, "max_erp_kw", 1e-6, 100_000, "kW")


def as_setting(
    proposal: Sequence[Transmitter],
    frequencies_mhz: Sequence[float],
    existing: Any,
    service: Any,
    feedback: Feedback,
    *,
    population: Any,
    cell_size_m: Any,
    radius_km: Any,
    search_km: Any,
    protection_ratios: Any,
    **settings: Any,
) -> Setting:
    service = as_service(service).with_ratios(as_ratios(protection_ratios))
    if not all(band.ratios for band in service.bands):
        raise IsofieldError(tr("The service has no protection ratio. Give your own."))
    service, scenario = service_scenario(service, feedback, **settings)
    radius_km = as_number(radius_km, "radius_km", 0.1, MAX_DISTANCE_KM / 2, "km")
    if search_km is not None:
        search_km = as_number(search_km, "search_km", 1, MAX_DISTANCE_KM / 2, "km")
        service = _searching(service, search_km)
    search = Search(service, scenario.placed(proposal), frequencies_mhz, radius_km, search_km)
    announce(service, frequencies_mhz[0], feedback)
    stations, listed = _as_stations(existing, search, feedback)
    people = as_population(population, feedback=feedback)
    return prepare(scenario, search, stations, listed, people, as_cell_size(cell_size_m), feedback)


def describe_study(setting: Setting, quantity: str, **details: Any) -> Description:
    service = setting.service
    return (
        describe_prediction(setting.scenario, setting.proposal)
        .derived(
            quantity,
            service=service.name,
            time_percent=service.wanted_time_percent,
            location_percent=service.location_percent,
            details=details,
        )
        .crediting(setting.people)
    )


def _searching(service: Service, search_km: float) -> Service:
    """With this in place of any search distance that the service has."""
    rules = service.study
    if rules.co_channel_search_km or rules.adjacent_search_km:
        rules = replace(rules, co_channel_search_km=search_km, adjacent_search_km=search_km)
    return replace(service, study=rules)


def _as_stations(value: Any, search: Search, feedback: Feedback) -> tuple[list[Transmitter], int]:
    """Those that the search keeps, and the length of the list. The others are never checked."""
    if callable(value):
        return value(search)
    unread = 0
    if is_path(value):
        first = search.sites[0]
        limit_km = search.furthest_km + float(apart_km([first], search.sites).max())
        near = StationOptions(within=(first.lon, first.lat, limit_km))
        read = read_station_file(value, near, feedback=feedback)
        stations, unread = read.transmitters, len(read.skipped.unwanted)
    else:
        given = getattr(value, "transmitters", value)
        stations = list(given) if isinstance(given, Iterable) else [given]
    if not all(isinstance(station, Transmitter) for station in stations):
        wanted = tr("an isofield.Transmitter, a list of them, or the path of a station list")
        raise wrong_argument("existing", value, wanted)
    places = np.reshape([(t.lon, t.lat, t.frequency_mhz) for t in stations], (-1, 3)).T
    is_kept = search.keeps([station.name for station in stations], *places)
    kept = [station for station, keep in zip(stations, is_kept) if keep]
    if not is_path(value):
        warn_of_transmitters(kept, feedback)
    return kept, len(stations) + unread
