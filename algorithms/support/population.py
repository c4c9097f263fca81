"""The unit of a population raster, and the raster read as people in each cell."""

from __future__ import annotations

from typing import Any

from ...core.api.arguments import as_population
from ...core.geo.raster import RasterSource
from ...core.text import tr
from . import parameters
from .run import Run


def population_unit_parameter() -> Any:
    units = {
        "auto": tr("a density if the raster's unit or name says so, and else a count"),
        "count": tr("people in each cell"),
        "per_km2": tr("people per km²"),
    }
    label = tr("Unit of the population raster")
    return parameters.advanced(parameters.choice("POPULATION_UNIT", label, units, "auto"))


def read_population(run: Run) -> RasterSource | None:
    source, unit = run.optional_raster("POPULATION"), run.text("POPULATION_UNIT")
    return as_population(source, unit=unit or "auto", feedback=run.feedback)
