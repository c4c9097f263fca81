"""Tune P.1546 to measurements: a regional model that every other algorithm can use."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.calibration.tuning import tune_p1546
from ..core.calibration.tuning import TuningSettings
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import CALIBRATION, Algorithm
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.survey import folds_parameter, read_survey, survey_parameters


class TuneP1546(Algorithm):
    identifier = "tune_p1546"
    title = translatable("Tune P.1546 to measurements")
    toolbox_group = CALIBRATION
    manual_page = "calibration"
    main_parameters = (
        "MEASUREMENTS FIELD UNIT RX_HEIGHT TRANSMITTERS TRANSMITTER_FIELD DEM NODATA_IS_SEA "
        "LAND_COVER METHOD"
    )
    help = (
        translatable(
            "Fits the 21 coefficients of P.1546's curves to a region's readings, and saves a "
            "tuned model that the other algorithms take in place of a propagation model."
        ),
        translatable("“Calibrate a model to measurements” usually predicts better."),
        translatable(
            "Judge it by the RMSE at unseen places, which comes from leaving out blocks of ground. "
            "The report sets that beside a plain offset and a log-distance fit. The RMSE before "
            "tuning is that of the propagation model, or of the tuned model if one is given."
        ),
        translatable(
            "The saved model is tuned on all the readings. To save one group's model, select "
            "that group's features and run again."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from survey_parameters()
        methods = {
            "regularized": tr(
                "Recommended. It resists outliers, leaves the Recommendation only as far as the "
                "readings justify, and its curves always fall with distance."
            ),
            "gradient_descent": tr("Rodrigues's first method, one coefficient at a time."),
            "newton_raphson": tr("Rodrigues's second method, with a damped Hessian."),
        }
        usual = TuningSettings()
        yield parameters.choice("METHOD", tr("Method"), methods, usual.method)
        yield from scenario_parameters(["p1546", "p1546_analytic"])
        yield folds_parameter()
        for name, label, default, low, high in (
            ("HOLDOUTS", tr("Random 2/3–1/3 splits in the report"), usual.holdouts, 0, 100),
            ("MAX_ITERATIONS", tr("Limit on iterations"), usual.max_iterations, 1, 100_000),
        ):
            number = parameters.number(name, label, default, low, high, whole=True)
            yield parameters.advanced(number)
        yield parameters.seed()
        yield parameters.json_output("OUTPUT", tr("Tuned model"))
        yield parameters.report_output()
        yield parameters.number_output("RMSE_BEFORE", tr("RMSE before tuning (dB)"))
        yield parameters.number_output("RMSE_FIT", tr("RMSE on the fitted readings (dB)"))
        yield parameters.number_output("RMSE_CV", tr("RMSE at unseen places (dB)"))

    def execute(self, run: Run) -> dict[str, float]:
        (survey, _), scenario = read_survey(run), read_scenario(run)
        tuned = tune_p1546(
            survey.transmitters,
            survey,
            scenario=scenario,
            method=run.text("METHOD"),
            folds=run.integer("FOLDS"),
            holdouts=run.integer("HOLDOUTS") if run.outputs.wants("REPORT") else 0,
            max_iterations=run.integer("MAX_ITERATIONS"),
            seed=run.integer("SEED"),
            feedback=run.feedback.part(0, 0.95),
        )
        tuned.write(run.outputs.path("OUTPUT"))
        run.write_report(tuned.report)
        return {
            "RMSE_BEFORE": tuned.rmse_before_db,
            "RMSE_FIT": tuned.rmse_fit_db,
            "RMSE_CV": tuned.rmse_cv_db,
        }
