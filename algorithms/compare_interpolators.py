"""Compare interpolators: the validation errors of every method on one survey."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.geostat.comparison import compare_interpolators, score_columns
from ..core.geostat.validation import FOLDS
from ..core.reports.interpolation import comparison_report, describe_comparison
from ..core.text import tr, translatable
from .support import interpolation, parameters
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.run import Run


class CompareInterpolators(Algorithm):
    identifier = "compare_interpolators"
    title = translatable("Compare interpolators")
    toolbox_group = MEASUREMENTS
    help = (
        translatable("Ranks every interpolation method and variogram model on your measurements."),
        translatable(
            "Each method predicts measurements that it did not see: one at a time, and in whole "
            "spatial blocks (the columns that start with block_). Trust the blocks for a drive "
            "test, whose neighbouring samples flatter leave-one-out. With a drift, kriging is "
            "tried both with and without it."
        ),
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
        samples = interpolation.read_samples(run, interpolation.read_drift(run))
        folds, seed = run.integer("FOLDS"), run.integer("SEED")
        scores = compare_interpolators(samples, folds, seed, run.feedback)
        run.feedback.info(describe_comparison(scores))
        run.outputs.table("OUTPUT", score_columns(scores))
        if run.outputs.wants("REPORT"):
            comparison_report(samples, scores).write(run.outputs.path("REPORT"))
