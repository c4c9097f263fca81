"""Interpolate: a map of the measured level by a deterministic method."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.geostat.methods import ALL_NEIGHBOURS_UP_TO, METHODS, NEIGHBOURS, fit_interpolator
from ..core.geostat.patches import MAX_NEIGHBOURS
from ..core.geostat.shepard import POWER, POWER_RANGE
from ..core.geostat.validation import validate_each
from ..core.reports.interpolation import describe_validation
from ..core.text import tr, translatable
from .support import interpolation, parameters
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.parameters import advanced
from .support.run import Run


class Interpolate(Algorithm):
    identifier = "interpolate"
    title = translatable("Interpolate")
    toolbox_group = MEASUREMENTS
    help = (
        translatable("Maps measured levels by inverse distance, Shepard's method or a spline."),
        translatable(
            "These methods follow every measurement, noise included, and give no uncertainty. "
            "The map is held between the lowest and the highest measured level. “Compare "
            "interpolators” shows which suits your survey, and whether kriging does better."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from interpolation.sample_parameters()
        methods = {name: tr(meaning) for name, meaning in METHODS.items()}
        yield parameters.choice("METHOD", tr("Method"), methods, "inverse_distance")
        yield from interpolation.map_parameters()
        help = tr("For inverse_distance. A higher power gives near measurements more weight.")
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
        samples, feedback = interpolation.read_samples(run), run.feedback
        area = interpolation.read_map_area(run, samples)
        interpolator = fit_interpolator(
            samples,
            run.text("METHOD"),
            run.integer("NEIGHBOURS") if run.is_set("NEIGHBOURS") else None,
            run.number("POWER"),
            run.optional_number("SHAPE"),
            feedback.part(0, 0.1),
        )
        each = validate_each(interpolator, run.integer("SEED"), feedback.part(0.1, 0.25))
        feedback.info(describe_validation(each))
        interpolation.write_map(run, interpolator, area, feedback.part(0.25, 1))
        return {"CV_RMSE": each.rmse_db}
