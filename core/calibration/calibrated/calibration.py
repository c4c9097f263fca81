"""Calibrates a model to a survey, and measures how well that predicts places it did not see."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...errors import IsofieldError, require_range
from ...feedback import SILENT, Feedback
from ...geo.geodesy import centre
from ...propagation.model import Model
from ...propagation.scenario import Scenario
from ...runtime.blas import single_blas_thread
from ...terrain.land_cover import ENVIRONMENTS
from ...text import tr
from ..comparison import shared_readings
from ..survey import (
    Prediction,
    Survey,
    SurveyPaths,
    check_locations,
    check_survey,
    reduce_survey,
    report_unpredicted,
    require_places,
)
from ..validation import baseline_errors_db
from .fitting import Fit, fit_calibration
from .model import CalibratedModel, CoverOffset, LocalCorrection, Station, Surveyed, Trend
from .regression import supported_classes
from .terms import TREND_COLUMNS, Terms

USUAL_BASES = "p1546", "p1812", "itm", "free_space_rmd"
MAX_TRANSMITTERS = 500


@dataclass(frozen=True)
class CalibrationSettings:
    local_correction: bool = True
    folds: int = 10
    seed: int = 0

    def __post_init__(self) -> None:
        require_range(tr("The number of folds"), self.folds, 2, 50)


@dataclass(frozen=True, eq=False)
class Calibration:
    """Arrays are over the survey's readings that have a prediction."""

    model: CalibratedModel
    settings: CalibrationSettings
    scenario: Scenario
    """With the model that the calibration is set against."""
    survey: Survey
    known: np.ndarray
    """Which of the survey's readings have a prediction."""
    terms: Terms
    fit: Fit
    before: Prediction
    fold: np.ndarray
    errors_db: dict[str, np.ndarray]
    """Of `untuned` and `fitted`; and on unseen blocks, of `offset`, `log_distance`, `trend` (which
    lacks the local correction) and `calibrated`."""
    refusals: dict[str, str]
    """Why a base model was left out."""


class Candidate(NamedTuple):
    terms: Terms
    surveyed: Surveyed
    cautions: Counter[str]


def calibrate_model(
    scenario: Scenario,
    survey: Survey,
    bases: Mapping[str, Model] | None = None,
    settings: CalibrationSettings | None = None,
    feedback: Feedback = SILENT,
) -> Calibration:
    """Calibrates the best of `bases`, or else the scenario's model, and sets it against that."""
    settings = settings or CalibrationSettings()
    bases = dict(bases or {scenario.model.base.id: scenario.model.base})
    check_survey(survey, feedback)
    check_locations(scenario, feedback)
    require_range(tr("The number of transmitters"), len(survey.transmitters), 1, MAX_TRANSMITTERS)
    require_places(survey.places.take(survey.heard).distinct())

    own_paths = reduce_survey(scenario, survey, feedback.part(0, 0.05))
    before = own_paths.predict()
    replace(own_paths.notices, cautions=Counter()).report(feedback)
    del own_paths
    candidates, refusals, known = base_candidates(
        scenario, survey, bases, np.isfinite(before.field_dbuv_m), feedback.part(0.05, 0.3)
    )
    terms = {name: candidate.terms for name, candidate in candidates.items()}
    readings = next(iter(terms.values())).readings
    fold = readings.places.folds(settings.folds, settings.seed)
    with single_blas_thread():
        held_out = _held_out(terms, fold, settings, feedback.part(0.3, 0.93))
        whole = np.full(len(fold), True)
        fit = fit_calibration(terms, whole, settings.local_correction, settings.seed, feedback)
    chosen = candidates[fit.base]
    for reason, count in chosen.cautions.items():
        feedback.info(tr("{reason}: {count} {count:path|paths}.", reason=reason, count=count))

    before = Prediction(*(column[known] for column in before))
    simple_db = baseline_errors_db(before, readings.level_dbuv_m, fold, readings.heard)
    predicted = {name: readings.level_dbuv_m + errors for name, errors in simple_db.items()}
    predicted.update(held_out, fitted=fit.trend_dbuv_m(chosen.terms) + fit.local_db(chosen.terms))
    errors_db = {name: readings.errors_db(field) for name, field in predicted.items()}
    model = _model(bases[fit.base], survey, chosen, fit)
    return Calibration(
        model,
        settings,
        scenario,
        survey,
        known,
        chosen.terms,
        fit,
        before,
        fold,
        errors_db,
        refusals,
    )


def base_candidates(
    scenario: Scenario,
    survey: Survey,
    bases: Mapping[str, Model],
    known: np.ndarray,
    feedback: Feedback,
) -> tuple[dict[str, Candidate], dict[str, str], np.ndarray]:
    """Each base's terms over the readings that all can predict; refusals; and those readings."""
    heights_m = np.array(scenario.rx_height_m) if survey.rx_height_m is None else survey.rx_height_m
    surveyed = Surveyed((float(heights_m.min()), float(heights_m.max())))
    candidates, refusals, has_result = {}, {}, {}
    for i, (name, base) in enumerate(bases.items()):
        part = feedback.part(i / len(bases), (i + 1) / len(bases))
        try:
            paths = reduce_survey(
                replace(scenario, model=CalibratedModel(base, surveyed)), survey, part
            )
            prediction = paths.predict()
            own = known & np.isfinite(prediction.field_dbuv_m)
            require_places(survey.places.take(own & survey.heard).distinct())
        except IsofieldError as error:
            refusals[name] = str(error)
            continue
        terms, has_result[name] = Terms.of(survey, paths, prediction, own), own
        candidates[name] = Candidate(terms, _extent(surveyed, paths), paths.notices.cautions)
    if not candidates:
        report_unpredicted(survey, known, feedback)
        raise IsofieldError(" ".join(dict.fromkeys(refusals.values())))
    kept, known = shared_readings(has_result)
    for name in candidates.keys() - kept:
        refusals[name] = tr("It has no result for half of the readings.")
    report_unpredicted(survey, known, feedback)
    require_places(survey.places.take(known & survey.heard).distinct())
    shared = {
        name: candidate._replace(terms=candidate.terms.take(known[has_result[name]]))
        for name, candidate in candidates.items()
        if name in kept
    }
    return shared, refusals, known


def _extent(surveyed: Surveyed, paths: SurveyPaths) -> Surveyed:
    reduced = [batch.reduced for batch in paths.batches]
    frequencies_mhz = [own.link.frequency_mhz for own in reduced]
    steps = 100 * np.concatenate([own.paths.distance_km for own in reduced])  # Of 10 m.
    environments = np.unique(np.concatenate([own.paths.environment for own in reduced]))
    return replace(
        surveyed,
        frequency_mhz=(min(frequencies_mhz), max(frequencies_mhz)),
        distance_km=(math.floor(steps.min()) / 100, math.ceil(steps.max()) / 100),
        environments=tuple(ENVIRONMENTS[i] for i in environments),
    )


def _held_out(
    candidates: Mapping[str, Terms],
    fold: np.ndarray,
    settings: CalibrationSettings,
    feedback: Feedback,
) -> dict[str, np.ndarray]:
    """Each reading's field after a whole calibration on the other folds."""
    trend_dbuv_m, local_db = np.empty((2, len(fold)))
    for i in np.unique(fold):
        is_test = fold == i
        fit = fit_calibration(
            candidates, ~is_test, settings.local_correction, settings.seed, feedback
        )
        test = candidates[fit.base].take(is_test)
        trend_dbuv_m[is_test], local_db[is_test] = fit.trend_dbuv_m(test), fit.local_db(test)
        feedback.progress((i + 1) / settings.folds)
    return {"trend": trend_dbuv_m, "calibrated": trend_dbuv_m + local_db}


def _model(base: Model, survey: Survey, chosen: Candidate, fit: Fit) -> CalibratedModel:
    unknowns, terms = fit.regression.unknowns.tolist(), chosen.terms
    trend = Trend(*unknowns[:TREND_COLUMNS])
    path_counts = terms.design.getnnz(axis=0)[TREND_COLUMNS:]
    stations = [
        Station(own.name, own.lon, own.lat, offset_db, 0 if survey.source is None else i)
        for i, (own, offset_db) in enumerate(zip(survey.transmitters, unknowns[TREND_COLUMNS:]))
        if path_counts[i]
    ]
    classes = zip(terms.classes, unknowns[terms.first_class :], supported_classes(terms))
    origin = centre(survey.lon, survey.lat)
    return CalibratedModel(
        base,
        chosen.surveyed,
        trend._replace(model_weight=1 + trend.model_weight),
        tuple(stations),
        tuple(CoverOffset(*cover, offset_db) for cover, offset_db, is_kept in classes if is_kept),
        None if fit.kriging is None else LocalCorrection(origin, fit.kriging),
    )
