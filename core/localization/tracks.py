"""Locates the observations of a journey together: a receiver is near where it just was.

Each observation's own estimate, with its uncertainty, is a measurement for `motion.smooth`. Its
neighbours in time then say which of its alternative places to believe, and whether it is a stray,
and the journey is smoothed again. How sharply the receiver manoeuvres is chosen by the evidence.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..errors import require_range
from ..feedback import Feedback
from ..geo import geodesy
from ..text import tr
from .estimates import CONFIDENCE, Estimates
from .motion import Smoothed, smooth, within_speed

DEFAULT_MAX_SPEED_KMH = 130.0

_PAUSE_S, _PAUSE_STEPS = 120.0, 10
_RADIUS_IN_SD = np.sqrt(-2 * np.log(1 - CONFIDENCE))  # Of a round normal distribution.
_WIDEST_STEPS, _WIDEST_S, _WIDTHS = 10.0, 30.0, 7  # Of the smoother's kernel.
_ROUNDS, _GATE, _BLUR, _TAILS = 5, 1.5, 0.05, 4
_CAUTION = 1.5  # Widens measurements and radii, since `_believed` hears the neighbours twice.
_WINDOW_IN_RADII, _MOST_AVERAGED = 0.2, 20


@dataclass(frozen=True, eq=False)
class Journeys:
    time_s: np.ndarray
    """Of each observation, from any origin; NaN leaves it on its own."""
    label: np.ndarray | None = None
    """Observations with different labels are of different journeys."""
    max_speed_kmh: float = DEFAULT_MAX_SPEED_KMH

    def __post_init__(self) -> None:
        require_range(tr("The highest speed"), self.max_speed_kmh, 0.1, 5000, "km/h")

    def split(self, wanted: np.ndarray) -> list[np.ndarray]:
        """The `wanted` rows of each journey, in order of time. A long pause starts another."""
        rows = np.flatnonzero(wanted & np.isfinite(self.time_s))
        label = np.zeros(len(rows)) if self.label is None else self.label[rows]
        order = np.lexsort((self.time_s[rows], label))
        rows, label, journeys = rows[order], label[order], []
        for own in np.split(rows, np.flatnonzero(label[1:] != label[:-1]) + 1):
            pause_s = max(_PAUSE_S, _PAUSE_STEPS * _usual_step_s(self.time_s[own]))
            journeys += np.split(own, np.flatnonzero(np.diff(self.time_s[own]) > pause_s) + 1)
        return [journey for journey in journeys if len(journey) > 1]


class Fixes(NamedTuple):
    """Observations located one at a time."""

    estimates: Estimates
    alternatives_m: np.ndarray | None = None
    """Equally likely places east and north of each estimate, shaped (observation, place, 2)."""

    @classmethod
    def joined(cls, parts: Sequence[Fixes]) -> Fixes:
        none = np.empty((len(Estimates._fields), 0))
        estimates = Estimates(*np.hstack([none, *(part.estimates for part in parts)]))
        alternatives_m = [part.alternatives_m for part in parts if part.alternatives_m is not None]
        return cls(estimates, np.concatenate(alternatives_m) if alternatives_m else None)

    def take(self, rows: np.ndarray) -> Fixes:
        alternatives_m = None if self.alternatives_m is None else self.alternatives_m[rows]
        return Fixes(Estimates(*(column[rows] for column in self.estimates)), alternatives_m)


class Track(NamedTuple):
    estimates: Estimates
    speed_m_s: float
    """The median, before the limit is applied."""


def follow(
    fixes: Fixes, time_s: np.ndarray, max_speed_kmh: float, lasting_share: float, feedback: Feedback
) -> Track:
    """One journey. `lasting_share` of a fix's radius is error that its neighbours share."""
    single, max_speed_m_s = fixes.estimates, max_speed_kmh / 3.6
    middle = geodesy.centre(single.lon, single.lat)
    single_m = np.column_stack(geodesy.to_plane(*middle, single.lon, single.lat))
    if fixes.alternatives_m is None:
        places_m, blur_m = single_m[:, None], single.radius_m / _RADIUS_IN_SD
    else:
        places_m, blur_m = single_m[:, None] + fixes.alternatives_m, _BLUR * single.radius_m
    blur_m2 = (blur_m**2 + 1)[:, None, None] * np.eye(2)

    place_m, covariance_m2 = single_m, _moments(places_m, np.ones(places_m.shape[:2]))[1] + blur_m2
    for _ in range(_ROUNDS):
        track = _most_evident(time_s, place_m, covariance_m2, max_speed_m_s, feedback)
        expected = _without_own(track, place_m, covariance_m2)
        place_m, covariance_m2 = _believed(places_m, blur_m2, *expected)
    track = _most_evident(time_s, place_m, covariance_m2, max_speed_m_s, feedback)

    found_m = within_speed(time_s, track.place_m, max_speed_m_s)
    lasting_m = lasting_share * _running_median(single.radius_m)
    radius_m = np.hypot(_CAUTION * _radius_m(track.covariance_m2), lasting_m)
    radius_m += np.linalg.norm(found_m - track.place_m, axis=1)
    lon, lat = geodesy.from_plane(*middle, *found_m.T)
    estimates = single._replace(
        lon=geodesy.wrap_longitude(lon),
        lat=lat,
        radius_m=radius_m,
        rival_m=np.minimum(single.rival_m, radius_m),
    )
    step_m = np.linalg.norm(np.diff(track.place_m, axis=0), axis=1)
    return Track(estimates, float(np.median(step_m / np.maximum(np.diff(time_s), 1e-2))))


def without_fading(
    observed_db: np.ndarray, time_s: np.ndarray, track: Track, single_radius_m: np.ndarray
) -> tuple[np.ndarray, float]:
    """Levels averaged over a stretch that is short beside a single fix's radius, and about how
    many readings each mean holds."""
    window_s = _WINDOW_IN_RADII * np.median(single_radius_m) / max(track.speed_m_s, 1e-3)
    heard = np.isfinite(observed_db)
    level_db = np.where(heard, observed_db, 0)
    total_db, total_weight, readings = level_db.copy(), heard.astype(float), np.ones(len(time_s))
    for lag in range(1, min(_MOST_AVERAGED, len(time_s))):
        weight = np.exp(-(((time_s[lag:] - time_s[:-lag]) / window_s) ** 2) / 2)
        for here, there in ((np.s_[lag:], np.s_[:-lag]), (np.s_[:-lag], np.s_[lag:])):
            total_db[here] += weight[:, None] * level_db[there]
            total_weight[here] += weight[:, None] * heard[there]
            readings[here] += weight
    return total_db / np.where(heard, total_weight, np.nan), float(np.median(readings))


def follow_all(
    singles: Estimates,
    journeys: Journeys,
    follow_rows: Callable[[np.ndarray], Track],
    feedback: Feedback,
) -> tuple[Estimates, np.ndarray]:
    """The estimates with those of every journey replaced, and each one's journey or −1."""
    placed = np.isfinite(singles.lon)
    values, journey, too_fast = np.array(singles), np.full(len(placed), -1), []
    for number, rows in enumerate(journeys.split(placed)):
        feedback.progress(float(np.mean(journey >= 0)))
        track = follow_rows(rows)
        values[:, rows], journey[rows] = track.estimates, number
        if 3.6 * track.speed_m_s > 1.1 * journeys.max_speed_kmh:
            too_fast.append(3.6 * track.speed_m_s)
    if alone := np.sum(placed & (journey < 0)):
        text = tr(
            "{count} of {total} {total:observation|observations} {count:has|have} no time, or no "
            "other near {count:its own|theirs}, and "
            "{count:was located on its|were located on their} own.",
            count=alone,
            total=placed.sum(),
        )
        is_odd = np.isnan(journeys.time_s[placed]).any() or alone > placed.sum() / 2
        (feedback.warn if is_odd else feedback.info)(text)
    if too_fast:
        feedback.warn(
            tr(
                "{count} {count:journey seems|journeys seem} to move at up to {speed:.0f} km/h, "
                "and {count:was|were} held to {limit:g} km/h. Check MAX_SPEED, the times, and "
                "that TRACK_FIELD tells the receivers apart.",
                count=len(too_fast),
                speed=max(too_fast),
                limit=journeys.max_speed_kmh,
            )
        )
    return Estimates(*values), journey


def _usual_step_s(time_s: np.ndarray) -> float:
    step_s = np.diff(np.unique(time_s))
    return float(np.sort(step_s)[(len(step_s) - 1) // 2]) if len(step_s) else 1.0


def _most_evident(
    time_s: np.ndarray,
    place_m: np.ndarray,
    covariance_m2: np.ndarray,
    max_speed_m_s: float,
    feedback: Feedback,
) -> Smoothed:
    """A smoother's kernel is (variance × step / agility)^¼ wide."""
    step_s = _usual_step_s(time_s)
    variance_m2 = np.median(np.sqrt(np.linalg.det(covariance_m2)))
    width_s = np.geomspace(step_s / 2, max(_WIDEST_STEPS * step_s, _WIDEST_S), _WIDTHS)
    tracks = []
    for agility_m2_s3 in variance_m2 * step_s / width_s**4:
        feedback.check()
        tracks.append(smooth(time_s, place_m, covariance_m2, agility_m2_s3, max_speed_m_s / 2))
    return max(tracks, key=lambda track: track.log_evidence)


def _without_own(
    track: Smoothed, place_m: np.ndarray, covariance_m2: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Where the other observations put each one, and the covariance of that."""
    precision, own = np.linalg.inv(track.covariance_m2), 0.999 * np.linalg.inv(covariance_m2)
    others_m2 = np.linalg.inv(precision - own)
    pull = precision @ track.place_m[..., None] - own @ place_m[..., None]
    return (others_m2 @ pull)[..., 0], others_m2


def _believed(
    places_m: np.ndarray, blur_m2: np.ndarray, expected_m: np.ndarray, expected_m2: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each observation's places near where it is expected, as one measurement. Student's t weighs
    them, and widens a measurement that is still far off."""
    offset_m = places_m - expected_m[:, None]
    gate = np.linalg.inv(_GATE**2 * expected_m2 + blur_m2)
    strain = np.einsum("spi,spi->sp", offset_m @ gate, offset_m)
    mean_m, spread_m2 = _moments(offset_m, (1 + strain / _TAILS) ** (-1 - _TAILS / 2))
    covariance_m2 = spread_m2 + blur_m2
    strain = np.einsum("si,sij,sj->s", mean_m, np.linalg.inv(covariance_m2 + expected_m2), mean_m)
    widening = np.maximum((_TAILS + strain) / (_TAILS + 2), 1)
    return expected_m + mean_m, _CAUTION * widening[:, None, None] * covariance_m2


def _moments(places_m: np.ndarray, weight: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    share = weight / weight.sum(axis=1, keepdims=True)
    mean_m = np.einsum("sp,spi->si", share, places_m)
    offset_m = places_m - mean_m[:, None]
    return mean_m, (share[..., None] * offset_m).swapaxes(1, 2) @ offset_m


def _radius_m(covariance_m2: np.ndarray) -> np.ndarray:
    """Holds `CONFIDENCE` of a normal distribution, within 1 %, from a line to a circle."""
    minor_m, major_m = np.sqrt(np.abs(np.linalg.eigvalsh(covariance_m2))).T
    return major_m * (1.96 + (_RADIUS_IN_SD - 1.96) * (minor_m / major_m) ** 3)


def _running_median(values: np.ndarray) -> np.ndarray:
    from scipy.ndimage import median_filter

    return median_filter(values, 9, mode="reflect")
