"""The report of a service area: the answer, the map, the zones, every input and the method."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...formats.description import Description
from ...formats.layers import Layer
from ...geo.raster import Raster
from ...radio.transmitter import Transmitter
from ...services.reception import ServiceReception
from ...services.screening import names_of
from ...studies.service_area import ServiceMaps, serves_at_radius
from ...text import tr, translatable
from ..document import Report
from ..maps.captions import model_title
from ..plots import mark_sites, plot_map
from .terms import add_service, add_terms

_MAX_MARKS, _MAX_COLUMNS = 500, 6
_COLUMNS = {
    "zone": translatable("Zone"),
    "area_km2": translatable("Area (km²)"),
    "covered_km2": translatable("Area covered (km²)"),
    "covered_percent": translatable("Area covered (%)"),
    "total_population": translatable("People"),
    "covered_population": translatable("People covered"),
    "people_percent": translatable("People covered (%)"),
}


def area_report(
    reception: ServiceReception, maps: ServiceMaps, table: Layer, description: Description
) -> Report:
    service = reception.service
    report = Report(tr("Service area"), [t.name for t in reception.wanted])
    total = {name: values[-1] for name, values in table.columns.items()}
    answer = tr(
        "{area:,.1f} km² are served: {percent:.1f} % of the area studied.",
        area=total["covered_km2"],
        percent=total["covered_percent"],
    )
    if "covered_population" in total:
        answer += " " + tr(
            "{people:,.0f} people live there: {percent:.1f} % of its population.",
            people=total["covered_population"],
            percent=total["people_percent"],
        )
    radius_km = description.details["radius_km"]
    if serves_at_radius(maps, reception.wanted, radius_km):
        cut = tr("The service goes on beyond the map's radius of {km:g} km.", km=radius_km)
        answer += f" {cut}"
    report.finding(answer)
    add_service(report, service)
    if maps.assumed_paths:
        assumed = [reception.transmitters[number] for number in maps.assumed_paths]
        report.finding(
            tr(
                "Flat ground was assumed for paths from these interferers: {names}.",
                names=names_of(assumed),
            )
        )
    caption = tr("The margin of reception. Coloured ground is served, and grey ground is not.")
    shown = Raster(maps.grid, maps.values["margin"]), reception.wanted, reception.interferers
    report.chart(lambda figure: draw_margin(figure, *shown), caption, (8, 6))
    _add_zones(report, table)
    _add_transmitters(report, reception, maps)
    report.heading(tr("Method"))
    report.paragraph(
        tr(
            "Each transmitter's median field was predicted with {model}, {height:g} m above the "
            "ground, in cells of {cell:.0f} m within {radius:g} km of a wanted transmitter. In "
            "each cell the antenna points at a network's strongest signal, and the network with "
            "the highest margin counts. Echoes are taken at the wanted field's time percentage.",
            model=model_title(description),
            height=service.rx_height_m,
            cell=math.sqrt(math.prod(maps.grid.cell_size_m())),
            radius=radius_km,
        )
    )
    frequencies_mhz = dict.fromkeys(n.receiver.frequency_mhz for n in reception.networks)
    add_terms(report, service, list(frequencies_mhz)[:_MAX_COLUMNS])
    report.credit(description.credits)
    return report


def _add_zones(report: Report, table: Layer) -> None:
    def shown(name: str, value: Any) -> Any:
        return round(value) if "population" in name and math.isfinite(value) else value

    names = [name for name in _COLUMNS if name in table.columns]
    columns = [[shown(name, value) for value in table.columns[name]] for name in names]
    report.heading(tr("Coverage by zone"))
    report.table([tr(_COLUMNS[name]) for name in names], zip(*columns), decimals=1)


def _add_transmitters(report: Report, reception: ServiceReception, maps: ServiceMaps) -> None:
    areas_km2, is_served = maps.grid.cell_areas_km2(), maps.values["margin"] >= 0

    def area_km2_by(name: str, cells: np.ndarray) -> np.ndarray:
        numbers = np.nan_to_num(maps.values[name][cells]).astype(int)
        return np.bincount(numbers, areas_km2[cells], len(reception.transmitters) + 1)[1:]

    header = [tr("Name"), tr("Network"), tr("Latitude (°)"), tr("Longitude (°)"), "MHz"]
    header += [tr("ERP (kW)"), tr("Height (m)"), tr("Delay (µs)")]
    rows = [
        [
            t.name,
            t.network,
            f"{t.lat:.5f}",
            f"{t.lon:.5f}",
            f"{t.frequency_mhz:g}",
            f"{t.erp_kw:.4g}",
            t.height_m,
            t.delay_us,
        ]
        for t in reception.transmitters
    ]
    count = len(reception.wanted)
    served_km2 = area_km2_by("best_server", is_served)
    report.heading(tr("Transmitters"))
    serving = [[*row, km2] for row, km2 in zip(rows[:count], served_km2)]
    report.table([*header, tr("Best server in (km²)")], serving, decimals=1)
    if reception.interferers:
        report.heading(tr("Interferers"))
        lost_km2 = area_km2_by("worst_interferer", maps.values["margin"] < 0)
        harming = [[*row, km2] for row, km2 in zip(rows[count:], lost_km2)]
        report.table([*header, tr("Worst interferer in unserved area (km²)")], harming, decimals=1)


def draw_margin(
    figure: Any, margin: Raster, wanted: Sequence[Transmitter], interferers: Sequence[Transmitter]
) -> None:
    axes, grid, others = figure.gca(), margin.grid, interferers[:_MAX_MARKS]
    plot_map(margin, Description("margin", transmitters=tuple(wanted)), "", axes)
    mark_sites(axes, others, [grid.to_xy(*grid.to_pixel(t.lon, t.lat)) for t in others], "X")
