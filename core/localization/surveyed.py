"""The `refined` estimate on measured references, where no model of the signals is at hand.

Fading is averaged out of each reference with its neighbours, and each column is scaled by its own
fading. The closest matches are ranked again by mean absolute difference, which one wild reading
cannot spoil, and their weighted centre is the estimate. Locating parts of the survey from the rest
decides whether averaging helps, and sets the radius.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..feedback import SILENT, Feedback
from ..tasks import run_tasks
from .estimates import CONFIDENCE, Estimates, Plane, distances, geometric_median, rival_distance
from .fingerprints import References
from .neighbours import describe_best, differences_db, match_weights, spacing_m
from .search import Matches, Search, known_mean
from .turning import TurningSearch

_MATCHES, _SHARPNESS = 48, 4.0
_NEARBY, _AVERAGING = 8, (0.0, 0.5)
_FOLDS, _LONGEST_RUN, _TRIED_PER_FOLD = 5, 50, 200
_FEWEST_TO_VALIDATE = 40
_UNVALIDATED_RADIUS = 2.0


class SurveyMatcher:
    """`averaging` is the share of a reference's levels that comes from the mean around it."""

    def __init__(
        self, references: References, north_known: bool, gain_known: bool, averaging: float = 0.0
    ) -> None:
        from scipy.spatial import cKDTree

        self.radius_factor = _UNVALIDATED_RADIUS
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
            averaging, held_out = job
            matcher = cls(references.take(fold != held_out), north_known, gain_known, averaging)
            rows = np.flatnonzero(fold == held_out)
            results = []
            for batch in np.array_split(rows[:: len(rows) // _TRIED_PER_FOLD + 1], 4):
                feedback.check()
                tried = references.take(batch)
                found = matcher.locate(tried.levels_db)
                results.append([found.error_m(tried.lon, tried.lat), found.radius_m])
            return np.nan_to_num(np.hstack(results))

        jobs = [(averaging, held_out) for averaging in _AVERAGING for held_out in range(_FOLDS)]
        trials = np.hstack(list(run_tasks(trial, jobs, feedback)))
        error_m, radius_m = trials.reshape(2, len(_AVERAGING), -1)
        best = error_m.mean(axis=1).argmin()
        matcher = cls(references, north_known, gain_known, _AVERAGING[best])
        ratios = np.sort(error_m[best] / np.maximum(radius_m[best], 1e-3))
        matcher.radius_factor *= ratios[math.ceil(CONFIDENCE * (len(ratios) + 1)) - 1]
        return matcher

    def locate(self, observed: np.ndarray) -> Estimates:
        gain_known, scaled = self._search.gain_known, observed / self._scale_db
        matches = self._search.best(scaled, _MATCHES)
        difference = differences_db(scaled, self._scaled, matches, gain_known)[0]
        shared = np.maximum(np.isfinite(difference).sum(axis=2), 1)
        shortfall = np.isfinite(observed).sum(axis=1, keepdims=True) / shared
        cost = (known_mean(np.abs(difference), 2) * shortfall) ** 2
        cost[np.isinf(matches.cost)] = np.inf
        matches = Matches.ranked(matches.reference, cost, matches.steps)

        plane = Plane.of(self._references, matches.reference)
        weight = match_weights(matches.cost, _SHARPNESS)
        # The median resists stray matches, and the mean reaches between references.
        mean_m = np.einsum("or,orx->ox", weight, plane.places_m) / weight.sum(axis=1)[:, None]
        estimate_m = (mean_m + geometric_median(plane.places_m, weight)) / 2
        distance_m = distances(plane.places_m, estimate_m)
        spread_m = np.average(distance_m, axis=1, weights=np.sqrt(weight))
        return Estimates(
            *plane.to_lonlat(estimate_m),
            self.radius_factor * (spread_m + self._spacing_m / 2),
            rival_distance(distance_m, weight),
            *describe_best(observed, self._references, matches, gain_known),
        ).only(np.isfinite(matches.cost[:, 0]))
