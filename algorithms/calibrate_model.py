"""Calibrate a model to measurements: one file that every other algorithm predicts with."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.calibration.calibrating import calibrate_model
from ..core.calibration.calibrated.calibration import USUAL_BASES
from ..core.propagation.model import Model
from ..core.propagation.registry import MODELS
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import CALIBRATION, Algorithm
from .support.run import Run
from .support.scenario import read_model, read_scenario, scenario_parameters
from .support.survey import folds_parameter, read_survey, survey_parameters, write_residuals


class CalibrateModel(Algorithm):
    identifier = "calibrate_model"
    title = translatable("Calibrate a model to measurements")
    toolbox_group = CALIBRATION
    manual_page = "calibration"
    main_parameters = (
        "MEASUREMENTS FIELD UNIT FLOOR RX_HEIGHT TRANSMITTERS TRANSMITTER_FIELD DEM NODATA_IS_SEA "
        "LAND_COVER"
    )
    help = (
        translatable(
            "Fits a propagation model to a drive test of any number of transmitters, and saves a "
            "file that the other algorithms take in place of a model."
        ),
        translatable(
            "Judge it by the RMSE at unseen places; the report also says whether each transmitter "
            "radiates as licensed."
        ),
        translatable(
            "The fit is a + b log d + c × the base model, with an offset for each transmitter and "
            "for each land-cover class with enough readings. It holds everywhere. The local "
            "correction, kriged from what the fit leaves, fades away from the readings."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from survey_parameters(with_groups=False)
        yield parameters.number(
            "FLOOR",
            tr("Receiver's floor (in the readings' unit)"),
            None,
            help=tr(
                "With it, a reading that is empty or no stronger means “nothing was heard”. "
                "Without those places, a calibration promises too much."
            ),
        )
        yield from scenario_parameters()
        yield parameters.advanced(
            parameters.choice(
                "MODELS",
                tr("Base models to choose from"),
                list(MODELS),
                list(USUAL_BASES),
                tr(
                    "The one that best predicts unseen places is calibrated. If this list is left "
                    "as it is and another propagation model or a file is chosen, that is the base."
                ),
                multiple=True,
            )
        )
        near = tr(
            "Corrects the map near the readings, also for a transmitter that was not measured."
        )
        yield parameters.flag("LOCAL_CORRECTION", tr("Local correction"), True, near)
        yield folds_parameter()
        yield parameters.seed()
        yield parameters.json_output("OUTPUT", tr("Calibrated model"))
        label = tr("Errors at unseen places")
        yield parameters.features_output("RESIDUALS", label, parameters.POINTS, True, False)
        yield parameters.report_output()
        yield parameters.number_output("RMSE_BEFORE", tr("RMSE before tuning (dB)"))
        yield parameters.number_output("RMSE_FIT", tr("RMSE on the fitted readings (dB)"))
        yield parameters.number_output("RMSE_CV", tr("RMSE at unseen places (dB)"))

    def execute(self, run: Run) -> dict[str, float]:
        (survey, features), scenario = (
            read_survey(run, run.optional_number("FLOOR")),
            read_scenario(run),
        )
        calibrated_at = 0.7 if run.outputs.wants("REPORT") else 0.95
        calibrated = calibrate_model(
            survey.transmitters,
            survey,
            scenario=scenario,
            models=_bases(run, scenario.model),
            local_correction=run.flag("LOCAL_CORRECTION"),
            folds=run.integer("FOLDS"),
            seed=run.integer("SEED"),
            feedback=run.feedback.part(0, calibrated_at),
        )
        calibrated.write(run.outputs.path("OUTPUT"))
        write_residuals(run, features, survey, calibrated.unseen_errors_db)
        run.write_report(lambda: calibrated.report(run.feedback.part(calibrated_at, 0.95)))
        return {
            "RMSE_BEFORE": calibrated.rmse_before_db,
            "RMSE_FIT": calibrated.rmse_fit_db,
            "RMSE_CV": calibrated.rmse_cv_db,
        }


def _bases(run: Run, model: Model) -> list[Model]:
    """`MODELS`; but if that is as usual and the run's own model is not, that model."""
    names = run.texts("MODELS")
    if set(names) != set(USUAL_BASES):
        return [read_model(run, name) for name in names]
    is_typed = run.is_set("MODEL_FILE") or run.text("MODEL") != USUAL_BASES[0]
    return [model.base] if is_typed else [read_model(run, name) for name in USUAL_BASES]
