"""Kriging: a map of the measured level, and of its uncertainty."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.mapping.kriging import krige
from ..core.geostat.kriging import NEIGHBOURS
from ..core.geostat.patches import MAX_NEIGHBOURS
from ..core.text import tr, translatable
from .support import interpolation, parameters
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.run import Run


class KrigingMap(Algorithm):
    identifier = "kriging"
    title = translatable("Kriging")
    toolbox_group = MEASUREMENTS
    manual_page = "interpolation"
    main_parameters = "MEASUREMENTS FIELD DRIFT VARIOGRAM MASK EXTENT CELL_SIZE"
    help = (
        translatable("Maps measured levels, and how uncertain the map is."),
        translatable(
            "Give a predicted coverage as the drift whenever you can: the map then follows "
            "distance and terrain between the measurements."
        ),
        translatable(
            "Without a drift, this is ordinary kriging. The map is in the unit of the "
            "measurements, which must be in decibels."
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
        drift, feedback = interpolation.read_drift(run), run.feedback
        levels = interpolation.read_levels(run, drift)
        area = interpolation.read_map_area(run, levels, drift)
        surface = krige(
            **levels,
            drift=drift,
            variogram=run.file("VARIOGRAM"),
            neighbours=run.integer("NEIGHBOURS"),
            unit=interpolation.read_unit(run),
            feedback=feedback.part(0, 0.25),
        )
        interpolation.write_map(run, surface, area, feedback.part(0.25, 0.9))
        run.write_report(lambda: surface.report(feedback=feedback.part(0.9, 1)))
        return {"CV_RMSE": surface.rmse_db}
