"""Fit variogram: how the difference between measurements grows with distance."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.mapping.variograms import fit_variogram
from ..core.geostat.variograms.experimental import (
    ESTIMATORS,
    LAGS,
    LAGS_RANGE,
)
from ..core.geostat.variograms.model import MODELS
from ..core.geostat.variograms.variography import AUTO, FITS
from ..core.text import tr, translatable
from .support import interpolation, parameters
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.parameters import advanced
from .support.run import Run


class FitVariogram(Algorithm):
    identifier = "fit_variogram"
    title = translatable("Fit variogram")
    toolbox_group = MEASUREMENTS
    manual_page = "interpolation"
    main_parameters = "MEASUREMENTS FIELD DRIFT VARIOGRAM_MODEL"
    help = (
        translatable("Models how the difference between measurements grows with distance."),
        translatable(
            "The result is a file for “Kriging”, which can also fit its own. Use this to see the "
            "variogram, choose its model, resist outliers or allow for direction."
        ),
        translatable(
            "If you will krige with a drift, give the same drift here. It needs the Python "
            "package scikit-gstat."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from interpolation.sample_parameters()
        best = tr("exponential, unless another model's leave-one-out error is 2 % lower")
        models = {AUTO: best, **_meanings(MODELS)}
        yield parameters.choice("VARIOGRAM_MODEL", tr("Variogram model"), models, AUTO)
        yield from interpolation.drift_parameters()
        yield parameters.choice("ESTIMATOR", tr("Estimator"), _meanings(ESTIMATORS), "matheron")
        help = tr("Lets the range depend on direction. It needs a few hundred places.")
        yield parameters.flag("ANISOTROPY", tr("Fit anisotropy"), help=help)
        yield advanced(parameters.choice("FIT", tr("Fitting method"), _meanings(FITS), AUTO))
        help = tr("By default half the diagonal of the survey.")
        yield advanced(parameters.number("MAX_LAG", tr("Largest lag (m)"), None, 0, 1e7, help))
        yield advanced(parameters.number("LAGS", tr("Lag classes"), LAGS, *LAGS_RANGE, whole=True))
        yield parameters.json_output("OUTPUT", tr("Variogram"))
        yield parameters.report_output()

    def execute(self, run: Run) -> None:
        drift = interpolation.read_drift(run)
        fitted = fit_variogram(
            **interpolation.read_levels(run, drift),
            drift=drift,
            model=run.text("VARIOGRAM_MODEL"),
            estimator=run.text("ESTIMATOR"),
            anisotropy=run.flag("ANISOTROPY"),
            fit=run.text("FIT"),
            max_lag_m=run.optional_number("MAX_LAG"),
            lags=run.integer("LAGS"),
            feedback=run.feedback,
        )
        fitted.write(run.outputs.path("OUTPUT"))
        run.write_report(fitted.report)


def _meanings(choices: dict[str, str]) -> dict[str, str]:
    return {name: tr(meaning) for name, meaning in choices.items()}
