"""The parameters that say what counts as served: the field, the people and the target."""

from __future__ import annotations

from typing import Any

from ...core.text import tr
from . import parameters


def threshold_parameter(help: str = "") -> Any:
    return parameters.number("THRESHOLD", tr("Minimum field strength (dBµV/m)"), 51, -50, 200, help)


def target_parameter(default: float, help: str = "") -> Any:
    return parameters.number("TARGET_PERCENT", tr("Coverage target (%)"), default, 0, 100, help)


def population_parameter(replaces_area: bool = True) -> Any:
    help = tr("Counts, not densities, on any grid.")
    if replaces_area:
        help += " " + tr("With it, people are counted in place of area.")
    return parameters.raster("POPULATION", tr("Population (people per cell)"), help, optional=True)
