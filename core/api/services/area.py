"""Service area: who is served by some transmitters, despite their echoes and their interferers."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ...coverage.grids import coverage_grid
from ...coverage.mask import CellMask
from ...coverage.polygons import outline_cells
from ...feedback import Feedback
from ...formats.description import Description, describe_prediction
from ...formats.layers import Layer
from ...formats.rasters.spill import Spill
from ...geo.raster import Raster
from ...propagation.model import MAX_DISTANCE_KM
from ...reports.document import Report
from ...reports.services.area import area_report
from ...services.reception import ServiceReception
from ...services.screening import without_wanted
from ...services.service import Service
from ...studies.service_area import ServiceMaps, interferer_names, map_service
from ...text import tr
from ..arguments import (
    as_cell_size,
    as_extent,
    as_feedback,
    as_number,
    as_population,
    as_region,
    as_transmitters,
    as_zones,
)
from ..maps import Map
from ..networks.statistics import CoverageStatistics, statistics
from .inputs import announce, as_ratios, as_service, service_scenario


@dataclass(frozen=True, eq=False, repr=False)
class ServiceArea(Map):
    """The margin in dB, from 0 of which a place is served: a `Map`, with the other results.

    Attributes
    ----------
    covered_km2, covered_percent : float
        In the zones, or else in the cells that have a result.
    covered_population, people_percent : float
        None without a population.
    table : Layer
        These figures for each zone, and in the last row their total.
    """

    covered_km2: float
    covered_percent: float
    covered_population: float | None
    people_percent: float | None
    table: Layer
    reception: ServiceReception
    maps: ServiceMaps
    feedback: Feedback

    @property
    def service(self) -> Service:
        """As it was applied, with any setting that overrode it."""
        return self.reception.service

    @property
    def probability(self) -> Map:
        """The percentage of locations in each cell that are served."""
        return self._map("probability", "probability", self.service.location_percent)

    @property
    def field(self) -> Map:
        """The useful field behind the receiving antenna, in dBµV/m."""
        return self._map("field", "field_strength")

    @property
    def best_server(self) -> Map:
        """The number of the transmitter that the antenna points at; see `servers`."""
        return self._map("best_server", "best_server")

    @property
    def worst_interferer(self) -> Map:
        """The number of the signal that does most harm, if any does; see `interferers`."""
        return self._map("worst_interferer", "category", title=tr("Worst interferer"))

    @property
    def servers(self) -> dict[int, str]:
        """The wanted transmitters' names, by their numbers from 1."""
        return {number: t.name for number, t in enumerate(self.reception.wanted, 1)}

    @property
    def interferers(self) -> dict[int, str]:
        """The interferers' names from 1, and after them the wanted, which may harm each other."""
        return interferer_names(self.reception)

    @cached_property
    def polygons(self) -> Layer:
        """The served area as one smooth multipolygon in the map's CRS; no row if there is none."""
        served = self.maps.values["margin"] >= 0
        outline = outline_cells(self.grid, served, feedback=self.feedback.quiet())
        rows = 1 if outline.area_km2 else 0
        columns = {"service": [self.service.name] * rows, "area_km2": [outline.area_km2] * rows}
        description = self.description.derived("category")
        return Layer(columns, [outline.wkb] * rows, self.grid.crs, description)

    def report(self) -> Report:
        """The answer, a map, the zones, every input and the method; ``write(path)`` gives HTML."""
        return area_report(self.reception, self.maps, self.table, self.description)

    def _map(
        self, name: str, quantity: str, threshold: float | None = None, title: str = ""
    ) -> Map:
        description = self.description.derived(quantity, threshold=threshold)
        if names := {"best_server": self.servers, "worst_interferer": self.interferers}.get(name):
            categories = {str(number): label for number, label in names.items()}
            details = {"categories": categories, "title": title or description.title}
            description = replace(description, details=details)
        if quantity == "field_strength":
            description = replace(description, location_percent=50.0)
        return Map(
            title or description.title, Raster(self.grid, self.maps.values[name]), description
        )


def service_area(
    transmitters: Any,
    service: Any,
    dem: Any = None,
    model: Any = None,
    radius_km: float = 50,
    *,
    interferers: Any = None,
    protection_ratios: Any = None,
    zones: Any = None,
    population: Any = None,
    extent: Any = None,
    cell_size_m: float | None = None,
    mask: Any = None,
    executor: Executor | None = None,
    feedback: Feedback | None = None,
    **settings: Any,
) -> ServiceArea:
    """Maps who is served, by a service's own threshold, antenna, timing and protection ratios.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        The wanted ones. Those with one network and one frequency form a single-frequency network.
    service : str, path or ServiceDefinition
        A preset such as ``dvbt2_fixed``, or what `define_service` made.
    dem : path, optional
        Ground heights above sea level, in any CRS. Without it the ground is flat.
    model : str or path, optional
        By default the service's own, or else ``p1546``.
    radius_km : float
        The map holds the cells this near to some wanted transmitter. Echoes and interferers are
        predicted from as far as they matter.
    interferers : Transmitter, list of them, or path, optional
        Their paths that leave the DEM are predicted over flat ground, with a warning.
    protection_ratios : mapping or str, optional
        Ratios in dB by the interferer's offset in MHz, which replace or add to the service's.
    zones : polygons or path, optional
        By default there is one zone: the cells that have a result.
    population : path, optional
        A raster of people in each cell, on any grid.
    extent : (west, south, east, north), optional
        In degrees. By default, all that the radius reaches.
    cell_size_m : float, optional
        By default the DEM's cells, or else a round size in local UTM.
    mask : polygons or path, optional
        Only the cells that they touch are mapped: the land, say, and not the ocean.
    executor : concurrent.futures.Executor, optional
        Runs each prediction as a task, on a Dask cluster for example.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.
    **settings
        Those of `predict`. ``rx_height_m``, ``time_percent`` and ``location_percent`` override the
        service's, with a warning.

    Returns
    -------
    ServiceArea

    Examples
    --------
    In free space 1 W gives 56.9 dBµV/m at 10 km, and the service needs 54.3 at 650 MHz:

    >>> mast = isofield.Transmitter("Mast", lon=0, lat=0, frequency_mhz=650, erp_kw=0.001)
    >>> area = isofield.service_area(mast, "dvbt2_fixed", model="free_space", radius_km=15)
    >>> print(area.at(lon=0, lat=0.0904).round(1), round(area.covered_km2, -1))
    2.6 570.0
    >>> area.write("margin.tif")
    >>> area.polygons.write("served.gpkg")
    """
    feedback = as_feedback(feedback)
    service = as_service(service).with_ratios(as_ratios(protection_ratios))
    service, scenario = service_scenario(service, feedback, model, dem=dem, **settings)
    wanted = scenario.placed(as_transmitters(transmitters, feedback))
    is_alone = interferers is None or (isinstance(interferers, (list, tuple)) and not interferers)
    others = [] if is_alone else as_transmitters(interferers, feedback, "interferers")
    reception = ServiceReception(service, wanted, without_wanted(others, wanted, feedback))
    radius_km = as_number(radius_km, "radius_km", 0.01, MAX_DISTANCE_KM, "km")
    zones, people = as_zones(zones, feedback), as_population(population, feedback=feedback)
    area, region = (as_extent(extent), as_cell_size(cell_size_m)), as_region(mask, "mask")
    grid = coverage_grid(scenario, wanted, radius_km, *area, feedback, region)
    # Many live on the shore, in cells whose centres are at sea.
    cells = CellMask.of(region, grid, feedback, touching=True) if region else None
    announce(service, wanted[0].frequency_mhz, feedback)
    with Spill() as spill:
        part = feedback.part(0, 0.95)
        maps = map_service(scenario, reception, grid, radius_km, part, executor, spill.keep, cells)

    description = _describe(describe_prediction(scenario, wanted), service, radius_km)
    margin = Map(
        description.title, Raster(grid, maps.values["margin"]), description.crediting(people)
    )
    found = statistics(
        margin,
        0.0,
        zones,
        people,
        target_percent=service.study.target_percent,
        target_basis="area" if people is None else "population",
        feedback=feedback.part(0.95, 1),
    )
    totals = (
        found.covered_km2,
        found.covered_percent,
        found.covered_population,
        found.people_percent,
    )
    table = _table(found, service, has_zones=zones is not None)
    return ServiceArea(
        margin.name, margin.source, margin.description, *totals, table, reception, maps, feedback
    )


def _describe(prediction: Description, service: Service, radius_km: float) -> Description:
    return prediction.derived(
        "margin",
        service=service.name,
        threshold=0.0,
        time_percent=service.wanted_time_percent,
        location_percent=service.location_percent,
        details={**prediction.details, "radius_km": radius_km},
    )


def _table(found: CoverageStatistics, service: Service, has_zones: bool) -> Layer:
    """Each zone's own fields and figures, under a label, and then the total."""
    zones = found.zones
    percent = found.covered_percent if found.people_percent is None else found.people_percent
    total = {**found.total, "meets_target": round(percent, 9) >= service.study.target_percent}
    rows = len(zones) if has_zones else 0
    own = {name: list(values)[:rows] for name, values in zones.columns.items()}
    names = [name for name in own if name.casefold() in ("zone", "name", "nome")]
    labels = [str(label) for label in (own[names[0]] if names else range(1, rows + 1))]
    columns = {
        name: [*values, total.get(name)]
        for name, values in own.items()
        if name.casefold() not in ("zone", "fid")
    }
    return Layer({"zone": [*labels, tr("Total")], **columns}, description=zones.description)
