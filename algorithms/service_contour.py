"""Service contour: protected and interfering contours, with their radial table."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..core.api.prediction.contours import contour
from ..core.api.services.inputs import for_contours
from ..core.coverage.contours import MAX_RADIALS
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.propagation.models.p1546 import P1546
from ..core.propagation.scenario import Scenario
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import PREDICTION, Algorithm
from .support.layers import write_layer
from .support.parameters import advanced
from .support.run import Run
from .support.scenario import scenario_parameters
from .support.service import (
    read_optional_service,
    read_service_scenario,
    service_parameters,
    threshold_parameter,
)
from .support.transmitters import read_transmitters, transmitter_parameters


class ServiceContour(Algorithm):
    identifier = "service_contour"
    title = translatable("Service contour")
    toolbox_group = PREDICTION
    manual_page = "contours"
    main_parameters = (
        "TRANSMITTERS SERVICE THRESHOLD DEM NODATA_IS_SEA MODEL TIME_PERCENT RX_HEIGHT "
        "INTERFERING_THRESHOLD FREQUENCY ERP TX_HEIGHT"
    )
    help = (
        translatable("Draws the contour at which each transmitter's field falls to a threshold."),
        translatable(
            "The time percentage chooses E(50,50), E(50,10) or E(50,90). For a model that ends at "
            "50 % of time, E(50,90) is 2 E(50,50) − E(50,10)."
        ),
        translatable("The table gives each radial's effective height, ERP and distance."),
        translatable(
            "As licence filings expect, P.1546 works from each radial's effective height alone, "
            "unless you switch on its terrain corrections. The DEM then needs to reach only 15 km "
            "from the site."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield from service_parameters(
            tr("It sets the threshold at each frequency, and any rule for the model and the time.")
        )
        for parameter in scenario_parameters():
            if parameter.name() == "TERRAIN_INFO":
                parameter.setDefaultValue(False)
            yield parameter
        yield threshold_parameter()
        yield parameters.number(
            "INTERFERING_THRESHOLD",
            tr("Interfering field strength (dBµV/m)"),
            None,
            -50,
            200,
            tr("Adds a second contour: the protected field less the protection ratio."),
        )
        interfering_time = tr("Time for the interfering contour (%)")
        yield advanced(parameters.number("INTERFERING_TIME", interfering_time, 10, 0.01, 50))
        yield parameters.number("RADIALS", tr("Number of radials"), 72, 3, MAX_RADIALS, whole=True)
        crossings = {
            "furthest": tr("the last place at which the field reaches the threshold"),
            "first": tr("the first place at which it falls below"),
        }
        several = tr("Terrain can make the field cross the threshold more than once.")
        yield advanced(
            parameters.choice("CROSSING", tr("Crossing"), crossings, "furthest", several)
        )
        yield advanced(
            parameters.number("RADIUS", tr("Search radius (km)"), 500, 0.1, MAX_DISTANCE_KM)
        )
        yield parameters.features_output("OUTPUT", tr("Contours"), parameters.POLYGONS)
        yield parameters.features_output("RADIAL_TABLE", tr("Radials"), parameters.TABLE, True)

    def execute(self, run: Run) -> None:
        service = read_optional_service(run)
        found = contour(
            read_transmitters(run),
            service=service,
            scenario=_read_scenario(run, for_contours(service).model if service else None),
            threshold_dbuv_m=run.number("THRESHOLD"),
            interfering_dbuv_m=run.optional_number("INTERFERING_THRESHOLD"),
            interfering_time_percent=run.number("INTERFERING_TIME"),
            radials=run.integer("RADIALS"),
            radius_km=run.number("RADIUS"),
            crossing=run.text("CROSSING"),
            feedback=run.feedback,
        )
        write_layer(run, "OUTPUT", found.layer, parameters.POLYGONS, styles.contours)
        write_layer(run, "RADIAL_TABLE", found.radials, parameters.TABLE)
        if not run.is_set("INTERFERING_THRESHOLD") and run.number("INTERFERING_TIME") != 10:
            run.feedback.warn(tr("INTERFERING_TIME is not used without INTERFERING_THRESHOLD."))


def _read_scenario(run: Run, model_id: str | None) -> Scenario:
    """Terrain corrections are off by default, but a tuned model keeps those it was tuned with."""
    scenario = read_service_scenario(run, model_id)
    if isinstance(scenario.model, P1546) and not run.is_set("MODEL_FILE"):
        model = replace(scenario.model, terrain_info=run.flag("TERRAIN_INFO"))
        return replace(scenario, model=model)
    return scenario
