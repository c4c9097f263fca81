"""Kriging: a map of the measured level, and of its uncertainty."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.geostat.kriging import NEIGHBOURS, fit_kriging
from ..core.geostat.patches import MAX_NEIGHBOURS
from ..core.geostat.validation import validate_each, validate_kriging_blocks
from ..core.reports.interpolation import describe_validation, kriging_report, misleading_intervals
from ..core.reports.variogram import describe_variogram
from ..core.text import tr, translatable
from .support import interpolation, parameters
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.run import Run


class KrigingMap(Algorithm):
    identifier = "kriging"
    title = translatable("Kriging")
    toolbox_group = MEASUREMENTS
    help = (
        translatable("Maps measured levels, and how uncertain the map is."),
        translatable(
            "Give a predicted coverage as the drift whenever you can: the map then follows "
            "distance and terrain between the measurements. Without one, this is ordinary kriging. "
            "The map is in the unit of the measurements, which must be in decibels."
        ),
        translatable(
            "A new measurement should lie within 1.64 standard deviations of the map nine times "
            "in ten. The report checks that on your own measurements."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from interpolation.sample_parameters()
        yield from interpolation.drift_parameters()
        yield interpolation.variogram_parameter(
            tr("A file from “Fit variogram”. Without one, the most likely variogram is used.")
        )
        help = tr("Each cell uses at least this many places around it. 0 uses all.")
        yield parameters.number(
            "NEIGHBOURS", tr("Neighbours"), NEIGHBOURS, 0, MAX_NEIGHBOURS, help, whole=True
        )
        yield from interpolation.map_parameters()
        yield parameters.raster_output("OUTPUT", tr("Kriged level"))
        yield parameters.raster_output("STD_DEV", tr("Standard deviation (dB)"), optional=True)
        yield parameters.report_output()
        yield interpolation.cv_rmse_output()

    def execute(self, run: Run) -> dict[str, float]:
        drift, seed, feedback = interpolation.read_drift(run), run.integer("SEED"), run.feedback
        variogram = interpolation.read_optional_variogram(run, drift is not None)
        samples = interpolation.read_samples(run, drift)
        area = interpolation.read_map_area(run, samples, drift)
        neighbours = run.integer("NEIGHBOURS")
        kriging = fit_kriging(samples, variogram, neighbours, seed, feedback.part(0, 0.1))
        each = validate_each(kriging, seed, feedback.part(0.1, 0.25))
        feedback.info(describe_variogram(kriging.variogram))
        feedback.info(describe_validation(each))
        if each.intervals_mislead:
            feedback.warn(misleading_intervals())
        interpolation.write_map(run, kriging, area, feedback.part(0.25, 0.9))
        if run.outputs.wants("REPORT"):
            blocks = validate_kriging_blocks(kriging, seed, feedback.part(0.9, 1))
            report = kriging_report(kriging, each, blocks, run.text("FIELD"))
            report.write(run.outputs.path("REPORT"))
        return {"CV_RMSE": each.rmse_db}
