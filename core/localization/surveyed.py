"""The `refined` estimate on measured references, where no model of the signals is at hand.

Fading is averaged out of each reference with its neighbours, and each column is scaled by its own
fading. The closest matches are ranked again by mean absolute difference, which one wild reading
cannot spoil. The estimate is their weighted centre, or a regression of position on level among
them. Locating parts of the survey from the rest chooses between these, decides whether averaging
helps, and sets the radius.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ..feedback import SILENT, Feedback
from ..runtime.tasks import run_tasks
from .estimates import CONFIDENCE, Estimates, Plane, distances, geometric_median, rival_distance
from .fingerprints import References
from .neighbours import describe_best, differences_db, match_weights, spacing_m, turned_levels
from .search import Matches, Search, known_mean
from .turning import TurningSearch

_MATCHES, _SHARPNESS = 96, 4.0
_NEARBY, _AVERAGING = 8, (0.0, 0.5)
_FOLDS, _LONGEST_RUN, _TRIED_PER_FOLD = 5, 50, 200
_FEWEST_TO_VALIDATE = 40
_UNVALIDATED_RADIUS = 2.0
_RIDGE = 3.0  # A variance, in units of the fading's.

Placing = Callable[[np.ndarray, np.ndarray, np.ndarray, float], np.ndarray]
"""Estimates from the matches' places, weights (which sum to 1), level differences and a ridge."""


def _centre(places_m: np.ndarray, weight: np.ndarray, *_: object) -> np.ndarray:
    """Halfway between the median, which resists strays, and the mean, which fills the gaps."""
    return ((weight[:, None] @ places_m)[:, 0] + geometric_median(places_m, weight)) / 2


def _regression(
    places_m: np.ndarray, weight: np.ndarray, difference: np.ndarray, ridge: float
) -> np.ndarray:
    """Where a weighted ridge regression of place on the differences has no difference left."""
    mean_m, mean_difference = weight[:, None] @ places_m, weight[:, None] @ difference
    root = np.sqrt(weight)[..., None]
    design = root * (difference - mean_difference)
    gram = design @ design.swapaxes(1, 2) + ridge * np.eye(weight.shape[1])
    slope = design.swapaxes(1, 2) @ np.linalg.solve(gram, root * (places_m - mean_m))
    return (mean_m - mean_difference @ slope)[:, 0]


_PLACINGS: tuple[Placing, ...] = _centre, _regression


class SurveyMatcher:
    """`averaging` is the share of a reference's levels that comes from the mean around it."""

    def __init__(
        self, references: References, north_known: bool, gain_known: bool, averaging: float = 0.0
    ) -> None:
        from scipy.spatial import cKDTree

        self._placing, self._radius_factor = _PLACINGS[0], _UNVALIDATED_RADIUS
        self._references, self._spacing_m = references, spacing_m(references)
        levels, self._scale_db = references.levels_db, np.ones(references.levels_db.shape[1])
        if averaging:
            nearby = cKDTree(references.places_m).query(references.places_m, _NEARBY)[1]
            parts = np.array_split(nearby, len(nearby) // 4096 + 1)
            around = np.vstack([known_mean(levels[part], 1) for part in parts])
            if north_known and gain_known:  # Otherwise the columns must share one scale.
                fading_db = np.nan_to_num(np.sqrt(known_mean((levels - around) ** 2, 0)))
                self._scale_db = np.maximum(fading_db, max(np.median(fading_db) / 4, 0.1))
            levels = np.where(np.isnan(levels), around, levels + averaging * (around - levels))
        self._scaled = replace(references, levels_db=levels / self._scale_db)
        self._search = (Search if north_known else TurningSearch)(self._scaled, gain_known)

    @classmethod
    def validated(
        cls,
        references: References,
        north_known: bool,
        gain_known: bool,
        feedback: Feedback = SILENT,
    ) -> SurveyMatcher:
        """Runs of consecutive rows are held out together: along a drive they are nearly copies."""
        count = len(references.lon)
        if count < _FEWEST_TO_VALIDATE:
            return cls(references, north_known, gain_known)
        fold = np.arange(count) // min(count // (4 * _FOLDS), _LONGEST_RUN) % _FOLDS

        def trial(job: tuple[float, int]) -> np.ndarray:
            """Shaped (way of placing, error or radius, reference)."""
            averaging, held_out = job
            matcher = cls(references.take(fold != held_out), north_known, gain_known, averaging)
            rows = np.flatnonzero(fold == held_out)
            results = []
            for batch in np.array_split(rows[:: len(rows) // _TRIED_PER_FOLD + 1], 4):
                feedback.check()
                tried = references.take(batch)
                ways = matcher._estimates(tried.levels_db, _PLACINGS)
                results.append([[way.error_m(tried.lon, tried.lat), way.radius_m] for way in ways])
            return np.nan_to_num(np.concatenate(results, axis=2))

        jobs = [(averaging, held_out) for averaging in _AVERAGING for held_out in range(_FOLDS)]
        trials = np.concatenate(list(run_tasks(trial, jobs, feedback)), axis=2)
        trials = trials.reshape(len(_PLACINGS), 2, len(_AVERAGING), -1)
        placing, averaging = divmod(int(trials[:, 0].mean(axis=2).argmin()), len(_AVERAGING))
        error_m, radius_m = trials[placing, :, averaging]
        ratios = np.sort(error_m / np.maximum(radius_m, 1e-3))
        matcher = cls(references, north_known, gain_known, _AVERAGING[averaging])
        matcher._placing = _PLACINGS[placing]
        matcher._radius_factor *= ratios[math.ceil(CONFIDENCE * (len(ratios) + 1)) - 1]
        return matcher

    def locate(self, observed: np.ndarray, readings: float = 1) -> Estimates:
        """Levels that are means of several `readings` fade less, so the regression trusts them."""
        return next(self._estimates(observed, [self._placing], _RIDGE / math.sqrt(readings)))

    def _matches(self, scaled: np.ndarray) -> Matches:
        """Which columns were heard at all is evidence too, and counts a little."""
        matches = self._search.best(scaled, _MATCHES)
        difference = differences_db(scaled, self._scaled, matches, self._search.gain_known)[0]
        shared = np.maximum(np.isfinite(difference).sum(axis=2), 1)
        shortfall = np.isfinite(scaled).sum(axis=1, keepdims=True) / shared
        unlike = np.isnan(scaled)[:, None] != np.isnan(turned_levels(self._references, matches))
        cost = (known_mean(np.abs(difference), 2) * shortfall * (1 + unlike.mean(axis=2) / 2)) ** 2
        cost[np.isinf(matches.cost)] = np.inf
        return Matches.ranked(matches.reference, cost, matches.steps)

    def _estimates(
        self, observed: np.ndarray, placings: Sequence[Placing], ridge: float = _RIDGE
    ) -> Iterator[Estimates]:
        gain_known, scaled = self._search.gain_known, observed / self._scale_db
        matches = self._matches(scaled)
        difference = np.nan_to_num(differences_db(scaled, self._scaled, matches, gain_known)[0])
        plane = Plane.of(self._references, matches.reference)
        weight = match_weights(matches.cost, _SHARPNESS)
        weight /= weight.sum(axis=1, keepdims=True)
        for placing in placings:
            estimate_m = placing(plane.places_m, weight, difference, ridge)
            distance_m = distances(plane.places_m, estimate_m)
            spread_m = np.average(distance_m, axis=1, weights=np.sqrt(weight))
            yield Estimates(
                *plane.to_lonlat(estimate_m),
                self._radius_factor * (spread_m + self._spacing_m / 2),
                rival_distance(distance_m, weight),
                *describe_best(observed, self._references, matches, gain_known),
            ).only(np.isfinite(matches.cost[:, 0]))
