"""Plan survey: where to measure, at first and next."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.api.mapping.surveys import COUNT, plan_survey
from ..core.errors import IsofieldError
from ..core.formats.layers import Layer
from ..core.geostat import survey
from ..core.geostat.samples import require_readings
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.reports.maps.legends import LIGHT_TO_DARK, round_breaks
from ..core.text import tr, translatable
from .support import interpolation, parameters, styles
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.layers import write_layer
from .support.run import Run
from .support.transmitters import read_transmitters, transmitter_parameters


class PlanSurvey(Algorithm):
    identifier = "plan_survey"
    title = translatable("Plan survey")
    toolbox_group = MEASUREMENTS
    manual_page = "interpolation"
    help = (
        translatable("Proposes places at which to measure."),
        translatable(
            "A first survey uses radials and rings around the transmitters. Once there are "
            "measurements, the next places can be those that most lower the uncertainty of the "
            "kriged map."
        ),
        translatable(
            "For that, choose the measured level or a variogram; else the places fill the widest "
            "gaps. Roads and access are not considered."
        ),
    )

    def declare(self) -> Iterator[Any]:
        methods = {
            "radials": tr("where radials cross rings; needs transmitters"),
            "uncertainty": tr("where kriging variance falls most; needs measurements"),
        }
        yield parameters.choice("METHOD", tr("Method"), methods, "radials")
        help = tr("Only places inside these polygons are proposed.")
        yield parameters.features("REGION", tr("Region"), parameters.POLYGONS, help, optional=True)
        layer, *settings = transmitter_parameters(optional=True)
        yield layer
        yield from map(parameters.advanced, settings)
        yield parameters.number("RADIALS", tr("Radials"), survey.RADIALS, 1, 3600, whole=True)
        yield parameters.number("RINGS", tr("Rings"), survey.RINGS, 1, 1000, whole=True)
        help = tr("By default the rings spread over the region, or without one reach 10 km.")
        yield parameters.number("RADIUS", tr("Outer ring (km)"), None, 0, MAX_DISTANCE_KM, help)
        yield from interpolation.sample_parameters(optional=True)
        yield interpolation.variogram_parameter(tr("A file from “Fit variogram”."))
        help = tr("For the uncertainty method.")
        yield parameters.number(
            "COUNT", tr("New places"), COUNT, 1, survey.MAX_NEXT_POINTS, help, True
        )
        yield parameters.features_output("OUTPUT", tr("Places to measure"), parameters.POINTS)

    def execute(self, run: Run) -> None:
        method = run.text("METHOD")
        needed = "TRANSMITTERS" if method == "radials" else "MEASUREMENTS"
        if not run.is_set(needed):
            raise IsofieldError(
                tr("The method {method} needs “{label}”.", method=method, label=run.label(needed))
            )
        start = {"transmitters": read_transmitters(run)} if method == "radials" else _measured(run)
        plan = plan_survey(
            **start,
            region=run.features("REGION").region() if run.is_set("REGION") else None,
            radials=run.integer("RADIALS"),
            rings=run.integer("RINGS"),
            radius_km=run.optional_number("RADIUS"),
            variogram=run.file("VARIOGRAM"),
            count=run.integer("COUNT"),
            feedback=run.feedback,
        )
        write_layer(run, "OUTPUT", plan, parameters.POINTS, _style(plan))


def _measured(run: Run) -> dict[str, Any]:
    """The places, with their levels if a field is chosen."""
    if run.is_set("FIELD"):
        return interpolation.read_levels(run)
    require_readings(run.count("MEASUREMENTS"))
    lon, lat = run.features("MEASUREMENTS").positions
    if np.isnan(lon).all():
        raise IsofieldError(tr("No measurement has a position."))
    return {"lon": lon, "lat": lat, "merge_distance_m": run.number("MERGE_DISTANCE")}


def _style(plan: Layer) -> styles.Style:
    if "transmitter" in plan.columns:
        names = plan.columns["transmitter"]
        return styles.feature_categories("transmitter", {name: name for name in names})
    breaks = round_breaks(0, len(plan), min(len(plan) - 1, 4))
    return styles.feature_classes("point", breaks, "", LIGHT_TO_DARK[::-1])
