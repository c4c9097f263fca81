"""Interpolate: a map of the measured level by a deterministic method."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.mapping.interpolators import interpolate
from ..core.geostat.methods import ALL_NEIGHBOURS_UP_TO, METHODS, NEIGHBOURS
from ..core.geostat.patches import MAX_NEIGHBOURS
from ..core.geostat.shepard import POWER, POWER_RANGE
from ..core.text import tr, translatable
from .support import interpolation, parameters
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.parameters import advanced
from .support.run import Run


class Interpolate(Algorithm):
    identifier = "interpolate"
    title = translatable("Interpolate")
    toolbox_group = MEASUREMENTS
    manual_page = "interpolation"
    help = (
        translatable("Maps measured levels by inverse distance, Shepard's method or a spline."),
        translatable(
            "These methods follow every measurement, noise included, and give no uncertainty. "
            "The map is held between the lowest and the highest measured level."
        ),
        translatable(
            "“Compare interpolators” shows which suits your survey, and whether kriging does "
            "better."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from interpolation.sample_parameters()
        methods = {name: tr(meaning) for name, meaning in METHODS.items()}
        yield parameters.choice("METHOD", tr("Method"), methods, "inverse_distance")
        yield from interpolation.map_parameters()
        help = tr("For “Inverse distance”. A higher power gives near measurements more weight.")
        yield advanced(parameters.number("POWER", tr("Exponent"), POWER, *POWER_RANGE, help))
        help = tr(
            "For the radial basis functions; larger is smoother. By default a fifth of the "
            "survey's diagonal over the square root of the number of places."
        )
        yield advanced(parameters.number("SHAPE", tr("Shape distance, R (m)"), None, 0, 1e6, help))
        help = tr(
            "As in “Kriging”; 0 uses all. By default all of up to {limit} places, and {count} "
            "of more.",
            limit=ALL_NEIGHBOURS_UP_TO,
            count=NEIGHBOURS,
        )
        yield advanced(
            parameters.number("NEIGHBOURS", tr("Neighbours"), None, 0, MAX_NEIGHBOURS, help, True)
        )
        yield parameters.raster_output("OUTPUT", tr("Interpolated level"))
        yield interpolation.cv_rmse_output()

    def execute(self, run: Run) -> dict[str, float]:
        levels = interpolation.read_levels(run)
        area = interpolation.read_map_area(run, levels)
        surface = interpolate(
            **levels,
            method=run.text("METHOD"),
            power=run.number("POWER"),
            shape_m=run.optional_number("SHAPE"),
            neighbours=run.integer("NEIGHBOURS") if run.is_set("NEIGHBOURS") else None,
            unit=interpolation.read_unit(run),
            feedback=run.feedback.part(0, 0.25),
        )
        interpolation.write_map(run, surface, area, run.feedback.part(0.25, 1))
        return {"CV_RMSE": surface.rmse_db}
