"""Sets a calibration beside the simple fits and `tune_p1546`, on the same folds."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...runtime.blas import single_blas_thread
from ..metrics import Rank, rank
from ..problem import Problem
from ..regularized import regularized
from ..survey import reduce_survey
from ..tuning import TuningSettings, untuned_p1546
from .calibration import Calibration
from .fitting import thinned

MAX_TUNED_READINGS = 5000
"""The 26 values of a tuned P.1546 gain nothing from more."""


def rank_with_rivals(calibration: Calibration, feedback: Feedback = SILENT) -> list[Rank]:
    """It lacks `tuned` if P.1546 cannot predict all the readings."""
    names = ["untuned", "offset", "log_distance", "calibrated"]
    if calibration.model.local is not None:
        names.append("trend")
    errors_db = {name: calibration.errors_db[name] for name in names}
    with single_blas_thread():
        if (tuned_db := _tuned_errors_db(calibration, feedback)) is not None:
            errors_db["tuned"] = tuned_db
    return rank(errors_db, calibration.terms.readings.places, calibration.settings.seed)


def _tuned_errors_db(calibration: Calibration, feedback: Feedback) -> np.ndarray | None:
    survey, start = (
        calibration.survey.take(calibration.known),
        untuned_p1546(calibration.scenario.model.base),
    )
    readings, fold, seed = calibration.terms.readings, calibration.fold, calibration.settings.seed
    try:
        paths = reduce_survey(replace(calibration.scenario, model=start), survey, feedback.quiet())
    except IsofieldError:
        return None
    untuned = paths.predict()
    if np.isnan(untuned.field_dbuv_m).any():
        return None
    problem = replace(Problem.of(start, survey, paths, untuned), places=readings.places)
    errors_db = np.empty(len(fold))
    for i in np.unique(fold):
        feedback.progress(i / calibration.settings.folds)
        known = problem.take(thinned((fold != i) & readings.heard, MAX_TUNED_READINGS, seed))
        if known.places.distinct() < 2:
            return None
        fit = regularized(known, TuningSettings().max_iterations, seed, feedback.quiet())
        errors_db[fold == i] = problem.take(fold == i).errors_db(fit.adjustment.values)
    return readings.errors_db(readings.level_dbuv_m + errors_db)
