"""Compare interpolators: the validation errors of every method on one survey."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.mapping.interpolators import compare_interpolators
from ..core.geostat.validation import FOLDS
from ..core.text import tr, translatable
from .support import interpolation, parameters
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.layers import write_layer
from .support.run import Run


class CompareInterpolators(Algorithm):
    identifier = "compare_interpolators"
    title = translatable("Compare interpolators")
    toolbox_group = MEASUREMENTS
    manual_page = "interpolation"
    help = (
        translatable("Ranks every interpolation method and variogram model on your measurements."),
        translatable(
            "Each method predicts measurements that it did not see: one at a time, and in whole "
            "spatial blocks (the columns that start with block_). Trust the blocks for a drive "
            "test, whose neighbouring samples flatter leave-one-out."
        ),
        translatable("With a drift, kriging is tried both with and without it."),
    )

    def declare(self) -> Iterator[Any]:
        yield from interpolation.sample_parameters()
        yield from interpolation.drift_parameters()
        help = tr("More folds leave out smaller blocks.")
        yield parameters.advanced(
            parameters.number("FOLDS", tr("Spatial folds"), FOLDS, 2, 50, help, whole=True)
        )
        yield parameters.features_output("OUTPUT", tr("Interpolation errors"), parameters.TABLE)
        yield parameters.report_output()

    def execute(self, run: Run) -> None:
        drift = interpolation.read_drift(run)
        levels, folds = interpolation.read_levels(run, drift), run.integer("FOLDS")
        ranking = compare_interpolators(**levels, drift=drift, folds=folds, feedback=run.feedback)
        write_layer(run, "OUTPUT", ranking.table, parameters.TABLE)
        run.write_report(ranking.report)
