"""Service area: transmitters, terrain and a service in; who is served out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ..core.api.services.area import ServiceArea as Result
from ..core.api.services.area import service_area
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import NETWORKS, Algorithm
from .support.cluster import open_executor, scheduler_parameter
from .support.description import describe_output
from .support.grid import grid_parameters, mask_parameter, read_cell_size, read_extent, read_mask
from .support.layers import read_zones, write_layer
from .support.population import population_unit_parameter, read_population
from .support.run import Run
from .support.scenario import scenario_parameters
from .support.service import (
    interferers_parameter,
    population_parameter,
    ratios_parameter,
    read_interferers,
    read_service_scenario,
    require_service,
    service_parameters,
)
from .support.transmitters import read_transmitters, transmitter_parameters

_TOTALS = "COVERED_KM2", "COVERED_PERCENT", "COVERED_POPULATION", "PEOPLE_PERCENT"
_SET_BY_THE_SERVICE = "RX_HEIGHT", "TIME_PERCENT", "LOCATION_PERCENT"


class ServiceArea(Algorithm):
    identifier = "service_area"
    title = translatable("Service area")
    toolbox_group = NETWORKS
    manual_page = "services"
    main_parameters = (
        "TRANSMITTERS SERVICE SERVICE_FILE DEM NODATA_IS_SEA LAND_COVER MODEL MODEL_FILE RADIUS "
        "CELL_SIZE POPULATION ZONES MASK INTERFERERS"
    )
    help = (
        translatable("Maps who is served, and counts the area and the people."),
        translatable(
            "The service sets the threshold, the receiving antenna, the share of locations and the "
            "protection against echoes and interferers. A place is served where its margin is at "
            "least 0 dB."
        ),
        translatable(
            "Transmitters with one network and one frequency form a single-frequency network, and "
            "each cell gets the network with the highest margin. The worst interferer is numbered "
            "from 1 among the interferers; higher numbers are the wanted transmitters."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield from service_parameters()
        yield interferers_parameter()
        for parameter in scenario_parameters():
            is_rare = parameter.name() in _SET_BY_THE_SERVICE
            yield parameters.advanced(parameter) if is_rare else parameter
        reach = tr("The map's. Echoes and interferers are predicted from as far as they matter.")
        yield parameters.number("RADIUS", tr("Radius (km)"), 50, 0.01, MAX_DISTANCE_KM, reach)
        yield from grid_parameters()
        yield mask_parameter()
        whole = tr("By default there is one zone: the cells that have data.")
        yield parameters.features("ZONES", tr("Zones"), parameters.POLYGONS, whole, optional=True)
        yield population_parameter(replaces_area=False)
        yield population_unit_parameter()
        yield parameters.advanced(ratios_parameter())
        yield scheduler_parameter()
        yield parameters.raster_output("OUTPUT", tr("Margin"))
        yield parameters.raster_output("PROBABILITY", tr("Location probability"), True, False)
        yield parameters.raster_output("BEST_SERVER", tr("Best server"), True, False)
        yield parameters.raster_output("WORST_INTERFERER", tr("Worst interferer"), True, False)
        yield parameters.features_output("POLYGONS", tr("Served area"), parameters.POLYGONS, True)
        yield parameters.features_output("TABLE", tr("Coverage by zone"), parameters.TABLE, True)
        yield parameters.report_output()
        yield parameters.number_output("COVERED_KM2", tr("Area covered (km²)"))
        yield parameters.number_output("COVERED_PERCENT", tr("Area covered (%)"))
        yield parameters.number_output("COVERED_POPULATION", tr("People covered"))
        yield parameters.number_output("PEOPLE_PERCENT", tr("People covered (%)"))

    def execute(self, run: Run) -> dict[str, float | None]:
        service, zones = require_service(run), run.optional_features("ZONES")
        scenario = read_service_scenario(run, service.model)
        with open_executor(run) as executor:
            area = service_area(
                read_transmitters(run),
                service,
                radius_km=run.number("RADIUS"),
                interferers=read_interferers(run),
                protection_ratios=run.text("PROTECTION_RATIOS"),
                zones=zones and read_zones(run, zones),
                population=read_population(run),
                extent=read_extent(run, scenario.landscape.grid),
                cell_size_m=read_cell_size(run),
                mask=read_mask(run),
                executor=executor,
                feedback=run.feedback.part(0, 0.85),
                scenario=scenario,
            )
        _write_maps(run, area)
        _write_polygons(run, area)
        write_layer(run, "TABLE", area.table, parameters.TABLE)
        run.write_report(area.report)
        return {name: getattr(area, name.lower()) for name in _TOTALS}


def _write_maps(run: Run, area: Result) -> None:
    maps = {
        "OUTPUT": area,
        "PROBABILITY": area.probability,
        "BEST_SERVER": area.best_server,
        "WORST_INTERFERER": area.worst_interferer,
    }
    for name, result in maps.items():
        if name == "OUTPUT" or run.outputs.wants(name):
            result.write(run.outputs.path(name), run.feedback.quiet())


def _write_polygons(run: Run, area: Result) -> None:
    if not run.outputs.wants("POLYGONS"):
        return
    layer, shape = area.polygons, QgsGeometry()
    for wkb in layer.shapes or ():
        shape.fromWkb(wkb)
    crs = QgsCoordinateReferenceSystem(layer.crs)
    kind = QgsWkbTypes.Type.MultiPolygon
    run.outputs.layer("POLYGONS", layer.columns, [shape], kind, styles.outline, crs=crs)
    describe_output(run, "POLYGONS", layer.description)
