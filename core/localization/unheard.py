"""Empty readings: a station under the receiver's floor, or one that nobody listened for?

The first is evidence of where the receiver is, and the second is none. A table has a floor if its
gaps lie where weak levels are expected. Even then, a gap where the station should be strong was
not listened for, as when a receiver is off. Unheard readings are set to the floor, and so are the
fingerprints' levels under it, which lets every metric compare them. Other gaps stay empty.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..runtime.tasks import run_tasks
from ..text import tr
from .fingerprints import References
from .neighbours import differences_db, turned_levels
from .search import Search
from .turning import TurningSearch

_FADING_DB = 4.0  # How far a level strays from that of a nearby or matching fingerprint.
_LOWEST_SHARE = 0.002  # Of the levels heard; a stray value among them must not set the floor.
_WEAKER_SHARE = 0.7
_NEARBY, _MATCHES, _MOST_REFERENCES, _BATCH = 3, 24, 3000, 32
_ROUNDS, _LEAST_OFF_SHARE = 8, 0.002


class Floored(NamedTuple):
    observed_db: np.ndarray
    references: References
    floor_db: float | None
    """On the observations' scale; None if the gaps show no floor."""


def apply_floor(
    observed_db: np.ndarray,
    references: References,
    floor_db: float | None,
    north_known: bool,
    gain_known: bool,
    feedback: Feedback = SILENT,
) -> Floored:
    """Without `floor_db`, it is estimated if the gaps call for one."""
    if not len(observed_db):
        return Floored(observed_db, references, floor_db)
    references, survey_floor_db = _fill_survey(references, floor_db if gain_known else None)
    has_gap = np.isnan(observed_db).any(axis=1)
    if floor_db is None and survey_floor_db is None and not has_gap.any():
        return Floored(observed_db, references, None)

    sample = references.take(np.s_[:: len(references.lon) // _MOST_REFERENCES + 1])
    search = (Search if north_known else TurningSearch)(sample, gain_known)
    doubtful = observed_db[has_gap] if has_gap.any() else observed_db[:_BATCH]
    expected_db, gain_db = _matching_levels(doubtful, search, sample, 1, feedback)
    if floor_db is None:
        if survey_floor_db is None and not _gaps_are_weak(doubtful, expected_db[:, 0]):
            return Floored(observed_db, references, None)
        floor_db = _lowest_db(observed_db)
        if gain_known and survey_floor_db is not None:
            floor_db = _shared_floor_db(observed_db, references, survey_floor_db)

    if gain_known:
        survey_floor_db = floor_db
    elif survey_floor_db is None:
        survey_floor_db = floor_db - float(np.median(np.nan_to_num(gain_db)))
    references = _raised_to(references, survey_floor_db)
    observed_db = np.maximum(observed_db, floor_db)
    if has_gap.any():
        sample = _raised_to(sample, survey_floor_db)
        search = type(search)(sample, gain_known)
        observed_db[has_gap] = _fill_observations(observed_db, search, sample, floor_db, feedback)
    return Floored(observed_db, references, floor_db)


def heard_readings(observed: np.ndarray, floor_db: float | None) -> np.ndarray:
    """A mask of the readings above the floor."""
    if floor_db is None:
        return np.isfinite(observed)
    heard = observed > floor_db
    if np.isfinite(observed).any() and not heard.any():
        raise IsofieldError(
            tr(
                "The receiver's floor is {floor:g} dB, but the strongest reading is "
                "{strongest:.1f} dB. Give the floor in the readings' unit.",
                floor=floor_db,
                strongest=np.nanmax(observed),
            )
        )
    return heard


def report_floor(observed: np.ndarray, floored: Floored, feedback: Feedback) -> None:
    gaps, left = np.isnan(observed).sum(), np.isnan(floored.observed_db).sum()
    if gaps and floored.floor_db is None:
        feedback.info(
            tr(
                "The {count} empty {count:reading does|readings do} not lie where levels are "
                "weak, so {count:it is|they are} left out. If {count:it was|they were} too weak "
                "to hear, give the receiver's floor (FLOOR).",
                count=gaps,
            )
        )
    elif gaps:
        feedback.info(
            tr(
                "Of {count} empty {count:reading|readings}, {unheard} {unheard:counts|count} as "
                "under a floor of {floor:.1f} dB (FLOOR). The other {left} {left:lies|lie} where "
                "the station is strong, and {left:is|are} left out.",
                count=gaps,
                unheard=gaps - left,
                floor=floored.floor_db,
                left=left,
            )
        )


def _fill_survey(survey: References, floor_db: float | None) -> tuple[References, float | None]:
    """A reference's gaps are judged by the nearest other places where the station was heard."""
    levels_db = survey.levels_db
    if np.isfinite(np.einsum("rb->r", levels_db)).all():
        return survey, None
    expected_db = np.column_stack([_heard_nearby_db(survey.places_m, own) for own in levels_db.T])
    if floor_db is None:
        if not _gaps_are_weak(levels_db, expected_db):
            return survey, None
        floor_db = _lowest_db(levels_db)
    gaps = np.isnan(levels_db)
    under = _chance_under(expected_db, floor_db)[:, None]
    unheard = _unheard(gaps, under, np.zeros((len(gaps), 1)), len(gaps))
    return replace(survey, levels_db=np.where(unheard, floor_db, levels_db)), floor_db


def _fill_observations(
    observed_db: np.ndarray, search: Search, sample: References, floor_db: float, feedback: Feedback
) -> np.ndarray:
    """The rows with gaps, judged by the fingerprints that match them with and without the gaps."""
    rows = observed_db[np.isnan(observed_db).any(axis=1)]
    gaps = np.isnan(rows)
    filled = np.where(gaps, floor_db, rows)
    expected_db = np.hstack(
        [_matching_levels(own, search, sample, _MATCHES, feedback)[0] for own in (rows, filled)]
    )
    misfit = np.nansum((rows[:, None].astype(np.float32) - expected_db) ** 2, axis=2)
    under = _chance_under(expected_db, floor_db)
    unheard = _unheard(gaps, under, -misfit / (2 * _FADING_DB**2), len(observed_db))
    return np.where(unheard, floor_db, rows)


def _unheard(gaps: np.ndarray, under: np.ndarray, log_weight: np.ndarray, rows: int) -> np.ndarray:
    """The gaps that are more likely under the floor than not listened for.

    Each row has several explanations, with a `log_weight`, and the chance that each puts each
    reading `under` the floor. How often a column is off, among all the `rows` of its table, is
    found by expectation-maximisation.
    """
    off_share = np.maximum(gaps.sum(axis=0) / (4 * rows), _LEAST_OFF_SHARE)
    for _ in range(_ROUNDS):
        chance_of_gap = off_share + (1 - off_share) * under
        log_posterior = log_weight + np.einsum("reb,rb->re", np.log(chance_of_gap), gaps)
        weight = np.exp(log_posterior - log_posterior.max(axis=1, keepdims=True))
        weight /= weight.sum(axis=1, keepdims=True)
        off = gaps * np.einsum("re,reb->rb", weight, off_share / chance_of_gap)
        off_share = np.maximum(off.sum(axis=0) / (rows + 1), _LEAST_OFF_SHARE)
    return gaps & (off < 0.5)


def _chance_under(expected_db: np.ndarray, floor_db: float) -> np.ndarray:
    """Certain where the fingerprint itself is at the floor, and nil where nothing is expected."""
    from scipy.special import ndtr

    return np.minimum(2 * np.nan_to_num(ndtr((floor_db - expected_db) / _FADING_DB)), 1)


def _gaps_are_weak(levels_db: np.ndarray, expected_db: np.ndarray) -> bool:
    """Whether most gaps expect a lower level than a reading does, beyond chance (Mann-Whitney)."""
    gaps, known = np.isnan(levels_db), np.isfinite(expected_db)
    at_gaps, at_readings = expected_db[gaps & known], np.sort(expected_db[~gaps & known])
    if not (at_gaps.size and at_readings.size):
        return False
    weaker_share = 1 - np.searchsorted(at_readings, at_gaps, "right").mean() / at_readings.size
    standard_error = np.sqrt((1 / at_gaps.size + 1 / at_readings.size) / 12)
    return bool(weaker_share > max(_WEAKER_SHARE, 0.5 + 3 * standard_error))


def _heard_nearby_db(places_m: np.ndarray, level_db: np.ndarray) -> np.ndarray:
    """At each place, the mean level of the nearest others that have one."""
    from scipy.spatial import cKDTree

    heard = np.isfinite(level_db)
    if heard.sum() <= _NEARBY:
        return np.full(len(level_db), np.nan)
    nearest_db = level_db[heard][cKDTree(places_m[heard]).query(places_m, _NEARBY + 1)[1]]
    return np.where(heard[:, None], nearest_db[:, 1:], nearest_db[:, :-1]).mean(axis=1)


def _matching_levels(
    observed_db: np.ndarray, search: Search, sample: References, count: int, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """The best matches' levels on each observation's scale, and the gain that puts them there."""

    def match(batch: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        matches = search.best(batch, count)
        gain_db = differences_db(batch, sample, matches, search.gain_known)[1]
        return (turned_levels(sample, matches) + gain_db[..., None]).astype(np.float32), gain_db

    batches = np.array_split(observed_db, len(observed_db) // _BATCH + 1)
    levels_db, gain_db = zip(*run_tasks(match, batches, feedback.quiet()))
    return np.concatenate(levels_db), np.concatenate(gain_db)


def _shared_floor_db(observed_db: np.ndarray, survey: References, survey_floor_db: float) -> float:
    """The survey's floor, unless the observations stop too far above it for that to be chance."""
    lowest_db = _lowest_db(observed_db)
    share_above = np.mean(survey.levels_db[survey.levels_db > survey_floor_db] >= lowest_db)
    by_chance = share_above ** np.isfinite(observed_db).sum() > 1e-3
    return survey_floor_db if by_chance or not np.isnan(observed_db).any() else lowest_db


def _lowest_db(levels_db: np.ndarray) -> float:
    heard_db = np.sort(levels_db[np.isfinite(levels_db)])
    return float(heard_db[int(_LOWEST_SHARE * len(heard_db))])


def _raised_to(references: References, floor_db: float) -> References:
    return replace(references, levels_db=np.maximum(references.levels_db, floor_db))
