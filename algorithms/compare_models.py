"""Compare models with measurements: which one fits a region, and whether that is certain."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ..core.api.calibration.comparing import compare_models
from ..core.calibration.comparison import Comparison
from ..core.propagation.model import Model
from ..core.propagation.models.curves import OwnCurves
from ..core.propagation.registry import MODELS
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import CALIBRATION, Algorithm
from .support.features import Features
from .support.run import Run
from .support.scenario import read_model, read_model_file, read_scenario, scenario_parameters
from .support.survey import read_survey, survey_parameters, write_residuals


class CompareModels(Algorithm):
    identifier = "compare_models"
    title = translatable("Compare models with measurements")
    toolbox_group = CALIBRATION
    manual_page = "calibration"
    main_parameters = (
        "MEASUREMENTS FIELD UNIT RX_HEIGHT TRANSMITTERS TRANSMITTER_FIELD DEM NODATA_IS_SEA "
        "LAND_COVER MODELS MODEL_FILE"
    )
    help = (
        translatable(
            "Predicts each reading with several models, and ranks the models by their errors."
        ),
        translatable(
            "If the power or the receiver's gain is uncertain, judge by the error without the bias."
        ),
        translatable(
            "An error is predicted minus measured. The table gives its mean, mean absolute value, "
            "standard deviation and RMS, and a score from 0 to 5, for all readings and for each "
            "group. The report says which models these readings cannot tell apart."
        ),
        translatable(
            "The residual layer has the error of every model. Its field error_db and its colours "
            "are those of the tuned model, else of the propagation model if that is compared, "
            "else of the best. Compare a tuned model on readings that it was not tuned on."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from survey_parameters()
        yield parameters.choice(
            "MODELS",
            tr("Models to compare"),
            list(MODELS),
            None,
            tr("By default, all. A tuned model below is compared as well."),
            multiple=True,
        )
        yield from scenario_parameters()
        files = QgsProcessing.SourceType.TypeFile
        yield parameters.advanced(
            QgsProcessingParameterMultipleLayers(
                "MODEL_FILES", tr("More tuned models"), files, optional=True
            )
        )
        yield parameters.seed()
        yield parameters.features_output("OUTPUT", tr("Model errors"), parameters.TABLE)
        yield parameters.features_output("RESIDUALS", tr("Residuals"), parameters.POINTS, True)
        yield parameters.report_output()

    def execute(self, run: Run) -> None:
        (survey, features), scenario = read_survey(run), read_scenario(run)
        models = {name: read_model(run, name) for name in _model_ids(run)}
        shown = run.text("MODEL")
        if path := run.file("MODEL_FILE"):
            shown = _add_tuned(models, path, scenario.model)
        if run.is_set("MODEL_FILES"):
            for path in self.parameterAsFileList(run.parameters, "MODEL_FILES", run.context):
                _add_tuned(models, path, read_model_file(run, path))

        compared = compare_models(
            survey.transmitters,
            survey,
            scenario=scenario,
            models=models,
            seed=run.integer("SEED"),
            feedback=run.feedback.part(0, 0.9),
        )
        run.outputs.table("OUTPUT", compared.table.columns)
        _write_residuals(run, compared.comparison, features, shown)
        run.write_report(compared.report)


def _model_ids(run: Run) -> list[str]:
    """Those chosen, or else all; the user's own curves only if their file is given."""
    usual = [name for name in MODELS if name != OwnCurves.id or run.is_set("CURVES_FILE")]
    return run.texts("MODELS") or usual


def _add_tuned(models: dict[str, Model], path: str, model: Model) -> str:
    """Adds a tuned model under a name from its file, and returns that name."""
    stem = Path(path).stem
    name = stem if "tuned" in stem else f"tuned_{stem}"
    if name.casefold() in map(str.casefold, models):
        name = f"{name}_{len(models) + 1}"
    models[name] = model
    return name


def _write_residuals(run: Run, comparison: Comparison, features: Features, shown: str) -> None:
    if shown not in comparison.errors_db:
        shown = comparison.ranking[0].name
    more = {
        "distance_km": comparison.distance_km,
        "model": [shown] * len(comparison.survey),
        **{f"{name}_error_db": errors for name, errors in comparison.errors_db.items()},
    }
    write_residuals(run, features, comparison.survey, comparison.errors_db[shown], more)
