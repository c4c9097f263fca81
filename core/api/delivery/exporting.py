"""Export map: a result as a finished PDF, PNG, KMZ or HTML file."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any, Callable

from ...coverage.changes import sums_by_code
from ...coverage.statistics import Zone
from ...errors import IsofieldError, require_choice
from ...feedback import Feedback
from ...formats.staging import write_text
from ...geo.region import Region
from ...reports.maps.kmz import write_kmz
from ...reports.maps.legends import Legend, legend_for, span_of
from ...reports.maps.page import page_html
from ...reports.maps.sheet import (
    MapSheet,
    Table,
    category_table,
    coverage_table,
    facts_of,
    finding_of,
    station_table,
)
from ...text import tr
from ..arguments import Zones, as_feedback, as_number, as_path, as_population, as_zones
from ..landscapes import as_dem
from ..maps import Map
from ..networks.statistics import statistics
from .inputs import as_one_map, own_threshold, zone_names
from .sites import map_sites

PRINTED = ".pdf", ".png"
ENDINGS = *PRINTED, ".kmz", ".html"
Writer = Callable[[MapSheet, Path, Feedback], None]


def export_map(
    raster: Any,
    path: str | Path,
    threshold: float | None = None,
    *,
    title: str = "",
    transmitters: Any = None,
    zones: Any = None,
    population: Any = None,
    dem: Any = None,
    frequency_mhz: float | None = None,
    any_frequency: bool = False,
    printer: Writer | None = None,
    feedback: Feedback | None = None,
) -> MapSheet:
    """Writes a map for a client, with its legend, stations, settings, totals and credits.

    Parameters
    ----------
    raster : Map, Fields or path
        Of several transmitters on one frequency, the strongest is shown.
    path : path
        Ending in ``.kmz`` or ``.html``; with a `printer`, also ``.pdf`` or ``.png``.
    threshold : float, optional
        In the raster's unit. By default its own, or for field strength 51 dBµV/m.
    title : str, optional
    transmitters : Transmitter, list of them, Layer or path, optional
        Sites to mark besides those that the raster records.
    zones : polygons or path, optional
        They are outlined, and each gets a row of the table.
    population : path, optional
        A raster of people in each cell, on any grid.
    dem : path, optional
        For the shaded relief. Google Earth brings its own.
    frequency_mhz, any_frequency
        Which transmitters count, as in `statistics`.
    printer : callable, optional
        Takes the sheet, the path and the feedback. The algorithm passes QGIS's print layout.
    feedback : Feedback, optional
        Without it, warnings go to `warnings`.

    Returns
    -------
    MapSheet

    Examples
    --------
    >>> mast = isofield.Transmitter("Mast", lon=10, lat=50, frequency_mhz=600)
    >>> field = isofield.predict(mast, model="free_space", radius_km=12, cell_size_m=100)
    >>> sheet = isofield.export_map(field, "mast.kmz", threshold=86.9, title="Channel 37")
    >>> dict(sheet.facts)["Served where"]
    'Field strength ≥ 86.9 dBµV/m'
    """
    feedback, path = as_feedback(feedback), as_path(path, "path")
    write = _writer(path, printer)
    shown = as_one_map(raster, "raster", frequency_mhz, any_frequency, feedback)
    zones, people = as_zones(zones, feedback), as_population(population, feedback=feedback)
    relief = None if dem is None else as_dem(dem, feedback=feedback)
    sites = map_sites(shown.description.transmitters, transmitters, feedback)
    legend, level = _legend(shown, threshold, feedback)
    finding, tables = "", [station_table(sites)] if sites else []
    if level is not None:
        finding, table = _coverage(shown, level, zones, people, feedback.part(0, 0.3))
        tables.insert(0, table)
    elif legend.has_categories:
        tables.insert(0, _categories(shown, legend, zones, people, feedback.part(0, 0.3)))
    elif people is not None:
        feedback.warn(tr("POPULATION is not used: without a threshold, nobody counts as served."))
    names = zone_names(zones) if zones else []
    is_coverage = level is not None and shown.description.quantity in ("field_strength", "margin")
    sheet = MapSheet(
        title=str(title or "").strip() or (tr("Coverage") if is_coverage else legend.title),
        finding=finding,
        legend=legend,
        facts=facts_of(shown.description, level, math.sqrt(math.prod(shown.grid.cell_size_m()))),
        tables=tables,
        source=shown,
        sites=sites,
        zones=[(names[row], region) for row, region in zones.regions.items()] if zones else [],
        dem=relief,
        credits=shown.description.crediting(people, relief).credits,
    )
    write(sheet, path, feedback.part(0.3, 1))
    return sheet


def _writer(path: Path, printer: Writer | None) -> Writer:
    ending = path.suffix.lower()
    require_choice(tr("The ending of “{path}”", path=path.name), ending, ENDINGS)
    if ending not in PRINTED:
        return write_kmz if ending == ".kmz" else _write_html
    if printer is None:
        raise IsofieldError(
            tr(
                "“{path}” needs QGIS's print layout. Run the algorithm isofield:export_map, or "
                "choose the ending .html or .kmz.",
                path=path.name,
            )
        )
    return printer


def _write_html(sheet: MapSheet, path: Path, feedback: Feedback) -> None:
    write_text(path, page_html(sheet, feedback))


def _legend(shown: Map, typed: float | None, feedback: Feedback) -> tuple[Legend, float | None]:
    """And the threshold, if the map has one."""
    description = shown.description
    legend = legend_for(description, categories=_servers(shown))
    if legend.has_categories or description.quantity == "difference":
        if typed is not None:
            feedback.warn(tr("THRESHOLD is not used for a map of “{title}”.", title=legend.title))
        return legend, None
    threshold = own_threshold(shown, feedback) if typed is None else as_number(typed, "threshold")
    return legend_for(description, threshold, span_of(shown)), threshold


def _servers(shown: Map) -> dict[int, str]:
    """The names that a best-server raster of release 1.0 has in place of a description."""
    metadata = getattr(shown.source, "metadata", {})
    named = ((re.fullmatch(r"SERVER_(\d+)", key), name) for key, name in metadata.items())
    return {int(match[1]): name for match, name in named if match}


def _coverage(
    shown: Map, threshold: float, zones: Zones | None, people: Any, feedback: Feedback
) -> tuple[str, Table]:
    found = statistics(shown, threshold, zones, people, any_frequency=True, feedback=feedback)
    table = coverage_table(zone_names(zones) if zones else [], found.zones.columns, found.total)
    return finding_of(found.total, zones is not None), table


def _categories(
    shown: Map, legend: Legend, zones: Zones | None, people: Any, feedback: Feedback
) -> Table:
    """The area and the people of each class, within all the zones together."""
    region = zones and Region(tuple(p for each in zones.regions.values() for p in each.polygons))
    zone, count = Zone(shown.grid, region or None, people), len(legend.classes) + 1
    sums = sums_by_code(lambda tile: legend.numbers(shown.read(tile)), count, zone, feedback)
    title = tr("Within the zones") if zones else tr("In the whole raster")
    return category_table(title, legend, sums[: 1 if people is None else 2, 1:])
