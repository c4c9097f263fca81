"""Tunes P.1546 to a survey, and measures how well that predicts places which it did not see."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError, require_choice, require_range
from ..feedback import SILENT, Feedback
from ..propagation.model import Link, Model
from ..propagation.models.p1546 import P1546
from ..propagation.models.p1546.analytic import P1546Analytic
from ..propagation.models.p1546.tuned import FittedRange, TunedP1546
from ..propagation.options import options_of
from ..propagation.scenario import Scenario
from ..terrain.land_cover import ENVIRONMENTS
from ..text import tr
from .metrics import Rank, rank, rmse_db
from .problem import Fit, Problem
from .regularized import regularized
from .rodrigues import gradient_descent, newton_raphson
from .survey import (
    MIN_PLACES,
    Prediction,
    Survey,
    SurveyPaths,
    check_locations,
    check_survey,
    reduce_survey,
    report_unpredicted,
    require_places,
)
from .validation import Fitter, baseline_errors_db, held_out_errors_db, holdout_rmses_db

METHODS = {
    "regularized": regularized,
    "gradient_descent": gradient_descent,
    "newton_raphson": newton_raphson,
}
MAX_GROUPS = 20

_HEARD_WITHIN_DB = 20.0
"""A path further below its reading teaches nothing, and does not widen the fitted range."""


@dataclass(frozen=True)
class TuningSettings:
    method: str = "regularized"
    folds: int = 10
    holdouts: int = 10
    """How many 2/3–1/3 splits."""
    max_iterations: int = 2000
    seed: int = 0

    def __post_init__(self) -> None:
        require_choice(tr("The method"), self.method, METHODS)
        require_range(tr("The number of folds"), self.folds, 2, 50)
        require_range(tr("The number of 2/3–1/3 splits"), self.holdouts, 0, 100)
        require_range(tr("The limit on iterations"), self.max_iterations, 1)


class SetResult(NamedTuple):
    """The tuning on one set of readings: a group, or all of them."""

    readings: int
    fit: Fit
    untuned_rmse_db: float
    rmse_on_db: list[float]
    """On each set, in the order of `Tuning.sets`: Rodrigues's cross-evaluation."""
    holdout_rmses_db: list[float]


@dataclass(frozen=True, eq=False)
class Tuning:
    """Arrays are over the readings that have a prediction."""

    model: TunedP1546
    settings: TuningSettings
    link: Link
    """One that many of the readings have."""
    measured_dbuv_m: np.ndarray
    distance_km: np.ndarray
    errors_db: dict[str, np.ndarray]
    """Of `untuned` and `fitted`; and on unseen blocks, of `offset`, `log_distance` and `tuned`."""
    ranking: list[Rank]
    """Of all but `fitted`."""
    sets: dict[str | None, SetResult]
    """All readings, under None, and then each group."""
    unconverged_fits: int
    """Counting those of the validation."""
    survey: Survey

    def rmse_db(self, name: str) -> float:
        return rmse_db(self.errors_db[name])

    @property
    def fit(self) -> Fit:
        return self.sets[None].fit

    @property
    def summary(self) -> dict[str, object]:
        """How the model was made, for its file."""
        return {
            "method": self.settings.method,
            "seed": self.settings.seed,
            "readings": len(self.measured_dbuv_m),
            "converged": self.fit.converged,
            "rmse_before_db": self.rmse_db("untuned"),
            "rmse_fit_db": self.rmse_db("fitted"),
            "rmse_cv_db": self.rmse_db("tuned"),
        }


def tune_p1546(
    scenario: Scenario,
    survey: Survey,
    settings: TuningSettings | None = None,
    feedback: Feedback = SILENT,
) -> Tuning:
    """The scenario's model is the untuned one, and lends its options to the tuned one."""
    settings = settings or TuningSettings()
    if not isinstance(scenario.model.base, P1546):
        raise IsofieldError(tr("Tuning starts from P.1546: choose p1546 or p1546_analytic."))
    check_survey(survey, feedback)
    check_locations(scenario, feedback)
    require_range(tr("The number of groups"), len(survey.groups), 0, MAX_GROUPS)
    require_places(survey.places.distinct())
    paths = reduce_survey(scenario, survey, feedback.part(0, 0.1))
    paths.notices.report(feedback)
    untuned = paths.predict()
    known = np.isfinite(untuned.field_dbuv_m)
    report_unpredicted(survey, known, feedback)
    require_places(survey.places.take(known).distinct())

    start = untuned_p1546(scenario.model.base)
    if type(scenario.model) not in (P1546, P1546Analytic):  # It may reduce for another height too.
        paths = reduce_survey(replace(scenario, model=start), survey, feedback.quiet())
    problem = Problem.of(start, survey, paths, untuned)
    masks = dict(_sets(survey, known, feedback))
    fits = settings.folds + len(masks) * (1 + settings.holdouts)
    fitter = Fitter(
        lambda part: METHODS[settings.method](
            part, settings.max_iterations, settings.seed, feedback.quiet()
        ),
        fits,
        feedback.part(0.1, 1),
    )
    measured, before = problem.measured_dbuv_m, Prediction(*(column[known] for column in untuned))
    sets = _tune_sets(problem, masks, before.field_dbuv_m - measured, fitter, settings)
    model = replace(start, adjustment=sets[None].fit.adjustment)
    fitted_dbuv_m = paths.predict(model).field_dbuv_m
    model = replace(model, fitted=_fitted_range(model, paths, fitted_dbuv_m))

    fold = problem.places.folds(settings.folds, settings.seed)
    errors_db = baseline_errors_db(before, measured, fold)
    errors_db["tuned"] = held_out_errors_db(problem, fold, fitter)
    ranking = rank(errors_db, problem.places, settings.seed)
    errors_db["fitted"] = fitted_dbuv_m[known] - measured
    link = max(paths.batches, key=lambda batch: len(batch.reading)).reduced.link
    return Tuning(
        model,
        settings,
        link,
        measured,
        before.distance_km,
        errors_db,
        ranking,
        sets,
        fitter.unconverged,
        survey.take(known),
    )


def untuned_p1546(model: Model) -> TunedP1546:
    """Where tuning starts: with a model's options, if that is a kind of P.1546."""
    options = options_of(P1546) if isinstance(model, P1546) else []
    return TunedP1546(**{field.name: getattr(model, field.name) for field, _ in options})


def _sets(
    survey: Survey, known: np.ndarray, feedback: Feedback
) -> Iterator[tuple[str | None, np.ndarray]]:
    """A mask over the known readings for all of them, and for each group that is large enough."""
    places = survey.places.take(known)
    yield None, known[known]
    for name, readings in survey.groups.items():
        mask = np.isin(np.flatnonzero(known), readings)
        if places.take(mask).distinct() >= MIN_PLACES:
            yield name, mask
        else:
            feedback.warn(
                tr(
                    "The group “{group}” has fewer than {least} places. It counts in the joint "
                    "model, but is not tuned alone.",
                    group=name,
                    least=MIN_PLACES,
                )
            )


def _tune_sets(
    problem: Problem,
    masks: dict[str | None, np.ndarray],
    untuned_db: np.ndarray,
    fitter: Fitter,
    settings: TuningSettings,
) -> dict[str | None, SetResult]:
    results = {}
    for name, mask in masks.items():
        part = problem.take(mask)
        fit = fitter(part)
        errors_db = problem.errors_db(fit.adjustment.values)
        results[name] = SetResult(
            len(part),
            fit,
            rmse_db(untuned_db[mask]),
            [rmse_db(errors_db[other]) for other in masks.values()],
            holdout_rmses_db(part, settings.holdouts, settings.seed, fitter),
        )
    return results


def _fitted_range(model: TunedP1546, paths: SurveyPaths, total_dbuv_m: np.ndarray) -> FittedRange:
    seen: dict[str, list[float]] = defaultdict(list)
    environments: set[int] = set()
    for reading, _, reduced in paths.batches:
        heard = reduced.field(model)[reduced.index] >= total_dbuv_m[reading] - _HEARD_WITHIN_DB
        if not heard.any():
            continue
        environments.update(np.unique(reduced.paths.environment[heard]).tolist())
        for name in ("frequency_mhz", "time_percent", "tx_height_m", "rx_height_m"):
            seen[name].append(getattr(reduced.link, name))
        h1_m = model.h1_m(reduced.paths, reduced.terrain, reduced.link)[heard]
        seen["effective_height_m"] += [math.floor(h1_m.min()), math.ceil(h1_m.max())]
        steps = 100 * reduced.paths.distance_km[heard]  # Of 10 m.
        seen["distance_km"] += [math.floor(steps.min()) / 100, math.ceil(steps.max()) / 100]
    spans = {name: (min(values), max(values)) for name, values in seen.items()}
    return FittedRange(**spans, environments=tuple(ENVIRONMENTS[i] for i in sorted(environments)))
