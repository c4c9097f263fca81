"""Contours by radial: how far a transmitter's field reaches a threshold on each bearing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError, require_choice, require_range
from ..feedback import SILENT, Feedback
from ..geo.geodesy import destination
from ..paths.rays import MIN_DISTANCE_KM
from ..propagation.model import MAX_DISTANCE_KM
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..runtime.tasks import run_tasks
from ..text import tr, translatable
from .radials import RadialSurvey

CROSSINGS = ("furthest", "first")
MAX_RADIALS = 3600

_FIRST_REACH_KM = 40.0
_SEARCH_BEYOND = 1.5
"""The search ends once it has gone this many times as far as the contour."""
_STEP_SHARE, _MIN_STEP_KM = 0.01, 0.02
_LIMITS = {
    "dem": translatable(
        "{count} {count:radial leaves|radials leave} the DEM before the field falls to the "
        "threshold, and {count:ends|end} there. Use a larger DEM or, if "
        "{count:it reaches|they reach} no-data that is sea, choose “No-data is sea”."
    ),
    "radius": translatable(
        "{count} {count:radial reaches|radials reach} the search radius before the field falls to "
        "the threshold, and {count:ends|end} there. Choose a larger radius."
    ),
    "model": translatable(
        "{count} {count:radial reaches|radials reach} the model's longest distance before the "
        "field falls to the threshold, and {count:ends|end} there."
    ),
}


class Criterion(NamedTuple):
    threshold_dbuv_m: float
    time_percent: float


@dataclass(frozen=True, eq=False)
class Contour:
    """Arrays have a value for each radial, clockwise from true north."""

    transmitter: Transmitter
    criterion: Criterion
    azimuth_deg: np.ndarray
    distance_km: np.ndarray
    """0 where the field never reaches the threshold."""
    effective_height_m: np.ndarray
    mean_terrain_m: np.ndarray
    erp_kw: np.ndarray
    """Towards the contour."""
    limited_by: np.ndarray
    """`dem`, `radius` or `model` where the true contour lies further out; else empty."""
    notices: Notices

    @property
    def vertices(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitudes and latitudes."""
        distance_m = 1000 * np.maximum(self.distance_km, MIN_DISTANCE_KM / 10)
        return destination(self.transmitter.lon, self.transmitter.lat, self.azimuth_deg, distance_m)

    @property
    def area_km2(self) -> float:
        """Of the triangles between neighbouring radials."""
        products = self.distance_km * np.roll(self.distance_km, 1)
        return float(products.sum() * np.sin(2 * np.pi / len(products)) / 2)


def service_contours(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    criteria: Sequence[Criterion],
    radials: int = 72,
    radius_km: float = 500.0,
    crossing: str = "furthest",
    feedback: Feedback = SILENT,
) -> list[Contour]:
    """Each transmitter's contour for each criterion, whose time replaces the scenario's.

    Where terrain makes the field cross the threshold several times, `crossing` says which counts.
    """
    jobs = [(transmitter, criterion) for transmitter in transmitters for criterion in criteria]
    return draw_contours(scenario, jobs, radials, radius_km, crossing, feedback)


def draw_contours(
    scenario: Scenario,
    jobs: Sequence[tuple[Transmitter, Criterion]],
    radials: int,
    radius_km: float,
    crossing: str,
    feedback: Feedback = SILENT,
) -> list[Contour]:
    """As `service_contours`, for transmitters that each have criteria of their own."""
    if not jobs:
        raise IsofieldError(tr("There is no transmitter."))
    require_range(tr("The number of radials"), radials, 3, MAX_RADIALS)
    require_range(tr("The radius"), radius_km, 0.1, MAX_DISTANCE_KM, "km")
    require_choice(tr("The crossing"), crossing, CROSSINGS)
    for transmitter, criterion in jobs:
        require_range(tr("The threshold"), criterion.threshold_dbuv_m, -50, 200, "dBµV/m")
        for _, timed in time_terms(scenario, criterion.time_percent):
            timed.check([transmitter])
    inner = feedback.quiet()
    contours = list(
        run_tasks(
            lambda job: _contour(scenario, *job, radials, radius_km, crossing, inner),
            jobs,
            feedback,
        )
    )
    _report(contours, feedback)
    return contours


def time_terms(scenario: Scenario, time_percent: float) -> list[tuple[float, Scenario]]:
    """Fields whose weighted sum is the one wanted. E(50,90) = 2 E(50,50) − E(50,10)."""
    terms = [(1.0, time_percent)]
    if time_percent > scenario.model.accepted.time_percent[1] >= 50:
        terms = [(2.0, 50.0), (-1.0, 100 - time_percent)]
    return [(factor, replace(scenario, time_percent=percent)) for factor, percent in terms]


def _contour(
    scenario: Scenario,
    transmitter: Transmitter,
    criterion: Criterion,
    radials: int,
    radius_km: float,
    crossing: str,
    feedback: Feedback,
) -> Contour:
    terms = time_terms(scenario, criterion.time_percent)
    longest_km = min(s.model.distance_range_km(s.link(transmitter))[1] for _, s in terms)
    limit_km = min(radius_km, longest_km)
    reach_km = min(_FIRST_REACH_KM, limit_km)
    while True:
        surveys = [RadialSurvey(s, transmitter, radials, reach_km, feedback) for _, s in terms]
        samples_km = _sample_distances_km(reach_km)
        samples = [survey.samples(samples_km) for survey in surveys]
        fields = [factor * own.field_dbuv_m for (factor, _), own in zip(terms, samples)]
        margin_db = np.sum(fields, axis=0) - criterion.threshold_dbuv_m
        distance_km, is_open = _crossing_km(margin_db, samples_km, crossing)
        if reach_km >= min(limit_km, _SEARCH_BEYOND * distance_km.max()):
            break
        reach_km = min(2 * reach_km, limit_km)
    at_limit = "radius" if radius_km <= longest_km else "model"
    limited_by = np.where(is_open, np.where(distance_km < samples_km[-1], "dem", at_limit), "")
    survey, nearest = surveys[0], np.searchsorted(samples_km[1:], distance_km, side="right")
    return Contour(
        transmitter,
        criterion,
        survey.azimuth_deg,
        distance_km,
        survey.effective_height_m,
        survey.mean_terrain_m,
        survey.erp_kw(samples[0].elevation_deg[np.arange(radials), nearest]),
        limited_by,
        survey.notices(np.where(is_open, 0, distance_km)),
    )


def _sample_distances_km(reach_km: float) -> np.ndarray:
    """The same distances whatever the reach, and one just short of it."""
    knee_km = _MIN_STEP_KM / _STEP_SHARE
    far_km = np.exp(np.arange(np.log(knee_km), np.log(reach_km), _STEP_SHARE))
    distance_km = np.r_[MIN_DISTANCE_KM, np.arange(_MIN_STEP_KM, knee_km, _MIN_STEP_KM), far_km]
    last_km = reach_km * (1 - 1e-9)
    return np.r_[distance_km[distance_km < last_km], last_km]


def _crossing_km(
    margin_db: np.ndarray, distance_km: np.ndarray, crossing: str
) -> tuple[np.ndarray, np.ndarray]:
    """Where each row falls through 0, and whether its results end before it does."""
    above = margin_db >= 0
    falls = above & ~np.c_[above[:, 1:], np.zeros(len(above), bool)]
    last = len(distance_km) - 1
    inner = falls.argmax(axis=1) if crossing == "first" else last - falls[:, ::-1].argmax(axis=1)
    outer, radial = np.minimum(inner + 1, last), np.arange(len(above))
    inner_db, outer_db = margin_db[radial, inner], margin_db[radial, outer]
    reaches = above.any(axis=1)
    is_closed = reaches & (outer_db < 0)
    share = np.divide(inner_db, inner_db - outer_db, np.zeros(len(above)), where=is_closed)
    found_km = distance_km[inner] * (distance_km[outer] / distance_km[inner]) ** share
    return np.where(reaches, found_km, 0), reaches & ~is_closed


def _report(contours: Sequence[Contour], feedback: Feedback) -> None:
    notices = Notices()
    for contour in contours:
        notices.add(contour.notices)
    notices.report(feedback)
    limits = Counter(limit for contour in contours for limit in contour.limited_by.tolist())
    for limit, message in _LIMITS.items():
        if limits[limit]:
            feedback.warn(tr(message, count=limits[limit]))
    if short := sum(np.count_nonzero(contour.distance_km == 0) for contour in contours):
        feedback.warn(
            tr(
                "On {count} {count:radial|radials} the field never reaches the threshold.",
                count=short,
            )
        )
