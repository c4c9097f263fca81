"""Readings as field strength, and the paths that lead to them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..coverage.points import reduce_points, require_within_reach
from ..errors import IsofieldError, require_choice
from ..feedback import SILENT, Feedback
from ..geo.geodesy import centre, distance_and_azimuth, to_plane
from ..geostat.folds import spatial_folds
from ..propagation.engine import ReducedPaths
from ..propagation.model import MAX_DISTANCE_KM, Model
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.plausibility import warn_of_far_sites
from ..radio.transmitter import Transmitter, named
from ..radio.units import to_decibels, to_power
from ..text import tr

MAX_PATHS = 2_000_000
MAX_RX_HEIGHTS = 200
MIN_PLACES = 10


@dataclass(frozen=True, eq=False)
class Survey:
    """Each array has a value for each reading."""

    transmitters: Sequence[Transmitter]
    lon: np.ndarray
    lat: np.ndarray
    field_dbuv_m: np.ndarray
    source: np.ndarray | None = None
    """The index of each reading's transmitter. Without it, a reading is of the whole network."""
    rx_height_m: np.ndarray | None = None
    """Without it, the scenario's height applies."""
    group: np.ndarray | None = None
    """Names, such as a polarization or a route."""
    floor_dbuv_m: np.ndarray | None = None
    """The least that the receiver hears. A reading that was not heard has this as its field."""

    def __post_init__(self) -> None:
        for values in (self.lon, self.lat, self.field_dbuv_m):
            if np.shape(values) != (len(self),) or not np.isfinite(values).all():
                raise IsofieldError(
                    tr("Each reading needs a position and a level. Leave out those that lack one.")
                )

    def __len__(self) -> int:
        return len(self.lon)

    def take(self, chosen: np.ndarray) -> Survey:
        names = [field.name for field in fields(self) if field.name != "transmitters"]
        columns = {name: getattr(self, name) for name in names}
        return replace(self, **{n: own[chosen] for n, own in columns.items() if own is not None})

    @property
    def heard(self) -> np.ndarray:
        return self.field_dbuv_m > (-np.inf if self.floor_dbuv_m is None else self.floor_dbuv_m)

    @cached_property
    def places(self) -> Places:
        east_m, north_m = to_plane(*centre(self.lon, self.lat), self.lon, self.lat)
        return Places(np.round(east_m), np.round(north_m))

    @cached_property
    def groups(self) -> dict[str, np.ndarray]:
        """The indices of each group's readings."""
        if self.group is None:
            return {}
        order = np.argsort(self.group, kind="stable")
        names, starts = np.unique(self.group[order], return_index=True)
        return dict(zip(map(str, names), np.split(order, starts[1:])))


class Places(NamedTuple):
    """Where readings were taken, to the metre."""

    east_m: np.ndarray
    north_m: np.ndarray

    def take(self, index: np.ndarray) -> Places:
        return Places(self.east_m[index], self.north_m[index])

    def numbered(self) -> np.ndarray:
        """A number from 0 for each reading, which those at one place share."""
        return np.unique(self.east_m + 1j * self.north_m, return_inverse=True)[1]

    def distinct(self) -> int:
        return int(self.numbered().max(initial=-1)) + 1

    def folds(self, count: int, seed: int) -> np.ndarray:
        return spatial_folds(self.east_m, self.north_m, count, seed)


class Prediction(NamedTuple):
    """At each reading; NaN where there is no result."""

    field_dbuv_m: np.ndarray
    distance_km: np.ndarray
    """This and the rest are those of the strongest transmitter."""
    gain_db: np.ndarray
    """What its power and antenna add to the field of 1 kW."""
    frequency_mhz: np.ndarray


class Batch(NamedTuple):
    reading: np.ndarray
    """The reading at the end of each path."""
    station: int
    """The index of their transmitter."""
    reduced: ReducedPaths

    @property
    def field_dbuv_m(self) -> np.ndarray:
        return self.reduced.field()[self.reduced.index]

    @property
    def gain_db(self) -> np.ndarray:
        return sum(self.reduced.gains_db.values(), np.zeros(len(self.reading)))


@dataclass(frozen=True, eq=False)
class SurveyPaths:
    """A survey's terrain, reduced once for any number of formulas."""

    readings: int
    batches: list[Batch]
    notices: Notices

    def predict(self, model: Model | None = None) -> Prediction:
        """As `predict_network`: the power sum on the strongest transmitter's frequency."""
        best = np.full((4, self.readings), np.nan)
        levels = [reduced.field(model)[reduced.index] for *_, reduced in self.batches]
        for batch, field in zip(self.batches, levels):
            frequency_mhz = np.full(len(field), batch.reduced.link.frequency_mhz)
            own = np.array([field, batch.reduced.paths.distance_km, batch.gain_db, frequency_mhz])
            wins = np.isfinite(field) & ~(field <= best[0, batch.reading])
            best[:, batch.reading[wins]] = own[:, wins]
        power = np.zeros(self.readings)
        for (reading, _, reduced), field in zip(self.batches, levels):
            power[reading] += to_power(field) * (best[3, reading] == reduced.link.frequency_mhz)
        return Prediction(to_decibels(power), *best[1:])


def transmitter_indices(
    transmitters: Sequence[Transmitter],
    names: Sequence[str],
    field: str,
    cell: Callable[[int], str],
    feedback: Feedback,
) -> np.ndarray:
    """The index of each name's transmitter, or −1 for an empty name. `cell` describes a row's."""

    def key(name: str) -> str:
        return name.casefold().removesuffix(".0")  # A whole number may be stored as a real one.

    index = {"": -1}
    for i, transmitter in enumerate(transmitters):
        if index.setdefault(key(transmitter.name), i) != i:
            raise transmitter.error(tr("Another transmitter has the same name. Rename one."))
    for row, name in enumerate(names):
        if key(name) not in index:
            require_choice(cell(row), name, [transmitter.name for transmitter in transmitters])
    source = np.array([index[key(name)] for name in names])
    if source.max() < 0:
        raise IsofieldError(tr("No measurement names a transmitter in “{field}”.", field=field))
    if source.min() < 0:
        feedback.warn(
            tr(
                "{count} {count:measurement names|measurements name} no transmitter in “{field}”, "
                "and {count:was|were} skipped.",
                count=np.sum(source < 0),
                field=field,
            )
        )
    return source


def reduce_survey(scenario: Scenario, survey: Survey, feedback: Feedback = SILENT) -> SurveyPaths:
    """The caller reports the notices."""
    parts = list(_parts(scenario, survey))
    for own, station, _ in parts:
        own.check([survey.transmitters[station]])
    batches, notices = [], Notices()
    for i, (own, station, readings) in enumerate(parts):
        part = feedback.part(i / len(parts), (i + 1) / len(parts))
        lon, lat, start = survey.lon[readings], survey.lat[readings], 0
        for reduced in reduce_points(own, survey.transmitters[station], lon, lat, part):
            notices.add(reduced.notices)
            if reduced.index.size:
                batches.append(Batch(readings[start + reduced.index], station, reduced))
            start += reduced.receivers
    return SurveyPaths(len(survey), batches, notices)


def check_survey(survey: Survey, feedback: Feedback = SILENT) -> None:
    """Refuses, before any long work, a survey that no model could take."""
    if not survey.transmitters:
        raise IsofieldError(tr("There is no transmitter."))
    paths = len(survey) * (len(survey.transmitters) if survey.source is None else 1)
    if paths > MAX_PATHS:
        raise IsofieldError(
            tr(
                "Readings and transmitters make {count:,} paths, and the limit is {limit:,}. "
                "Select fewer, or name the field that gives each reading's transmitter.",
                count=paths,
                limit=MAX_PATHS,
            )
        )
    if survey.rx_height_m is not None and len(np.unique(survey.rx_height_m)) > MAX_RX_HEIGHTS:
        raise IsofieldError(
            tr(
                "The readings have {count} different receiver heights, and the limit is {limit}. "
                "Round them, and check that they are heights above ground.",
                count=len(np.unique(survey.rx_height_m)),
                limit=MAX_RX_HEIGHTS,
            )
        )
    require_within_reach(survey.transmitters, survey.lon, survey.lat)
    warn_of_far_sites(survey.transmitters, survey.source, survey.lon, survey.lat, feedback)
    if survey.source is None and len({t.frequency_mhz for t in survey.transmitters}) > 1:
        feedback.warn(
            tr("The transmitters have several frequencies; each point sums only its best server's.")
        )


def report_unpredicted(survey: Survey, known: np.ndarray, feedback: Feedback) -> None:
    """Counts the readings that have no prediction, and names their transmitters."""
    if known.all():
        return
    text = tr(
        "{count} of {total} readings {count:has|have} no prediction, and "
        "{count:was|were} left out.",
        count=np.sum(~known),
        total=len(known),
    )
    if survey.source is not None:
        lost = survey.take(~known)
        sites = [_with_distance(lost, i) for i in np.unique(survey.source[~known])]
        text += " " + tr("Their transmitters: {names}.", names=named(sites))
    feedback.warn(text)


def _with_distance(survey: Survey, station: int) -> str:
    """A transmitter's name, and how far it is from its readings if that is out of reach."""
    site, own = survey.transmitters[station], survey.source == station
    distance_m = distance_and_azimuth(site.lon, site.lat, survey.lon[own], survey.lat[own])[0]
    far_km = distance_m.max() / 1000
    return f"{site.name} ({far_km:,.0f} km)" if far_km > MAX_DISTANCE_KM else site.name


def require_places(count: int) -> None:
    if count < MIN_PLACES:
        raise IsofieldError(
            tr(
                "There are too few readings to tune on: {count} {count:place has|places have} "
                "both a reading and a prediction, and tuning needs at least {least}. Measure at "
                "more places, or use “Compare models with measurements” to find the mean error.",
                count=count,
                least=MIN_PLACES,
            )
        )


def check_locations(scenario: Scenario, feedback: Feedback) -> None:
    """Tuning would take away the margin of any other share of locations than the median."""
    if scenario.location_percent != 50:
        feedback.warn(
            tr(
                "Readings scatter around the median, so predictions for {percent:g} % of "
                "locations are biased against them. Compare and tune at 50 %, and plan with the "
                "higher or lower share afterwards.",
                percent=scenario.location_percent,
            )
        )


def _parts(scenario: Scenario, survey: Survey) -> Iterator[tuple[Scenario, int, np.ndarray]]:
    """The readings that share a link: one transmitter and one receiver height."""
    heights_m = survey.rx_height_m
    if heights_m is None:
        heights_m = np.full(len(survey), scenario.rx_height_m)
    for i in range(len(survey.transmitters)):
        heard = np.full(len(survey), True) if survey.source is None else survey.source == i
        for height_m in np.unique(heights_m[heard]).tolist():
            readings = np.flatnonzero(heard & (heights_m == height_m))
            yield replace(scenario, rx_height_m=height_m), i, readings
