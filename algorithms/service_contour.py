"""Service contour: protected and interfering contours, with their radial table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGeometry,
    QgsPointXY,
    QgsRendererCategory,
    QgsWkbTypes,
)

from ..core.coverage.contours import MAX_RADIALS, Contour, Criterion, service_contours
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.propagation.models.p1546 import P1546
from ..core.propagation.scenario import Scenario
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import PREDICTION, Algorithm
from .support.parameters import advanced
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.service import threshold_parameter
from .support.transmitters import read_transmitters, transmitter_parameters


class ServiceContour(Algorithm):
    identifier = "service_contour"
    title = translatable("Service contour")
    toolbox_group = PREDICTION
    help = (
        translatable("Draws the contour at which each transmitter's field falls to a threshold."),
        translatable(
            "The time percentage chooses E(50,50), E(50,10) or E(50,90). For a model that ends "
            "at 50 % of time, E(50,90) is 2 E(50,50) − E(50,10). The table gives each radial's "
            "effective height, ERP and distance."
        ),
        translatable(
            "As licence filings expect, P.1546 works from each radial's effective height alone, "
            "unless you switch on its terrain corrections. The DEM then needs to reach only 15 km "
            "from the site."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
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
        transmitters, scenario = read_transmitters(run), _read_scenario(run)
        criteria = [Criterion(run.number("THRESHOLD"), scenario.time_percent)]
        if (interfering := run.optional_number("INTERFERING_THRESHOLD")) is not None:
            criteria.append(Criterion(interfering, run.number("INTERFERING_TIME")))
        contours = service_contours(
            scenario,
            transmitters,
            criteria,
            run.integer("RADIALS"),
            run.number("RADIUS"),
            run.text("CROSSING"),
            run.feedback,
        )
        kinds = ["protected" if scenario.time_percent >= 50 else "interfering", "interfering"]
        labels: dict[str, list[Any]] = {
            "name": [contour.transmitter.name for contour in contours],
            "contour": kinds[: len(criteria)] * len(transmitters),
            "curve": [
                f"E({scenario.location_percent:g},{c.criterion.time_percent:g})" for c in contours
            ],
            "threshold_dbuv_m": [contour.criterion.threshold_dbuv_m for contour in contours],
        }
        _write_polygons(run, contours, labels)
        _write_radials(run, contours, labels)


def _read_scenario(run: Run) -> Scenario:
    """Terrain corrections are off by default, but a tuned model keeps those it was tuned with."""
    scenario = read_scenario(run)
    if isinstance(scenario.model, P1546) and not run.is_set("MODEL_FILE"):
        model = replace(scenario.model, terrain_info=run.flag("TERRAIN_INFO"))
        return replace(scenario, model=model)
    return scenario


def _write_polygons(run: Run, contours: Sequence[Contour], labels: dict[str, list[Any]]) -> None:
    columns = {
        **labels,
        "mean_height_m": [contour.effective_height_m.mean() for contour in contours],
        "max_distance_km": [contour.distance_km.max() for contour in contours],
        "area_km2": [contour.area_km2 for contour in contours],
        "limited_radials": [np.count_nonzero(contour.limited_by != "") for contour in contours],
    }
    shapes = (
        QgsGeometry.fromPolygonXY([list(map(QgsPointXY, *contour.vertices))])
        if contour.distance_km.any()
        else QgsGeometry()
        for contour in contours
    )
    run.outputs.layer("OUTPUT", columns, shapes, QgsWkbTypes.Type.Polygon, _outlines)


def _outlines(layer: Any) -> None:
    """Unfilled, since contours overlap."""
    looks = {
        "protected": (tr("Protected"), styles.BAD_TO_GOOD[-1], "solid"),
        "interfering": (tr("Interfering"), styles.BAD_TO_GOOD[0], "dash"),
    }
    categories = []
    for kind, (label, colour, line) in looks.items():
        look = {
            "style": "no",
            "outline_color": colour,
            "outline_style": line,
            "outline_width": "0.6",
        }
        categories.append(QgsRendererCategory(kind, QgsFillSymbol.createSimple(look), label))
    layer.setRenderer(QgsCategorizedSymbolRenderer("contour", categories))


def _write_radials(run: Run, contours: Sequence[Contour], labels: dict[str, list[Any]]) -> None:
    count = len(contours[0].azimuth_deg)
    columns: dict[str, Any] = {name: np.repeat(values, count) for name, values in labels.items()}
    for name in ("azimuth_deg", "mean_terrain_m", "effective_height_m", "erp_kw", "distance_km"):
        columns[name] = np.concatenate([getattr(contour, name) for contour in contours])
    lon, columns["latitude"] = np.hstack([contour.vertices for contour in contours])
    columns["longitude"] = (lon + 180) % 360 - 180
    columns["limited_by"] = [limit or None for c in contours for limit in c.limited_by.tolist()]
    run.outputs.table("RADIAL_TABLE", columns)
