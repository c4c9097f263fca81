"""What stands on a finished map, whichever file it goes into."""

from __future__ import annotations

import datetime
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...formats.description import Description
from ...formats.documents.service import PRESETS
from ...geo.raster import RasterSource
from ...geo.region import Region
from ...text import numeral, tr, translatable
from ...version import VERSION
from .captions import model_title
from .legends import Legend

INK, MUTED, RULE, ACCENT = "#1d2733", "#5b6773", "#d5dbe1", "#0072b2"
_UNKNOWN = "–"
_MOST_NAMED = 4
_METHODS = {
    "strongest": translatable("The strongest signal"),
    "power_sum": translatable("Power sum"),
    "ofdm": translatable("OFDM receiver, with echoes"),
}
_COVERAGE_COLUMNS = {
    "area_km2": (translatable("Area (km²)"), ",.1f"),
    "covered_km2": (translatable("Served (km²)"), ",.1f"),
    "covered_percent": ("%", ".1f"),
    "total_population": (translatable("People"), ",.0f"),
    "covered_population": (translatable("Served"), ",.0f"),
    "people_percent": ("%", ".1f"),
}


class Site(NamedTuple):
    """A transmitter on the map. What is not known of it is NaN."""

    name: str
    lon: float
    lat: float
    frequency_mhz: float = math.nan
    erp_kw: float = math.nan
    height_m: float = math.nan
    delay_us: float = 0.0
    is_predicted: bool = False
    """Whether the raster says that it holds this one's signal."""


class Table(NamedTuple):
    """Texts, of which all but the first in a row are numbers."""

    title: str
    header: list[str]
    rows: list[list[str]]
    has_total: bool = False
    """Whether the last row is the total."""


@dataclass(frozen=True, eq=False, repr=False)
class MapSheet:
    """A finished map's content.

    Attributes
    ----------
    title : str
    finding : str
        How much is served, in a sentence or two; empty for a map without a threshold.
    legend : Legend
        Its ``title`` and ``classes``.
    facts : list of (str, str)
        The model, the service and the other settings, as they are printed.
    tables : list of Table
        The area and people by zone, and the stations.
    """

    title: str
    finding: str
    legend: Legend
    facts: list[tuple[str, str]]
    tables: list[Table]
    source: RasterSource
    sites: list[Site]
    zones: list[tuple[str, Region]]
    dem: RasterSource | None
    credits: tuple[str, ...]
    date: str = field(default_factory=lambda: datetime.date.today().isoformat())

    @property
    def subject(self) -> str:
        """The line under the title."""
        return " · ".join(filter(None, [listed_names(self.sites), self.date]))

    @property
    def footer(self) -> str:
        return " · ".join([*self.credits, f"Isofield {VERSION}"])

    def __repr__(self) -> str:
        return f"<MapSheet “{self.title}”>"


def listed_names(sites: Sequence[Site]) -> str:
    """Of the predicted sites, or else of all."""
    names = list(dict.fromkeys(s.name for s in [s for s in sites if s.is_predicted] or sites))
    shown, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return tr("{names} and {count} more", names=shown, count=more) if more > 0 else shown


def facts_of(own: Description, threshold: float | None, cell_m: float) -> list[tuple[str, str]]:
    """Those that are known."""
    shares = []
    if own.location_percent is not None:
        shares.append(tr("{percent:g} % of locations", percent=own.location_percent))
    if own.time_percent is not None:
        shares.append(tr("{percent:g} % of time", percent=own.time_percent))
    height = tr("{height:g} m above the ground", height=own.rx_height_m or 0)
    method = str(own.details.get("method", ""))
    facts = {
        tr("Service"): tr(PRESETS[own.service]) if own.service in PRESETS else own.service,
        tr("Served where"): ""
        if threshold is None
        else f"{own.title} ≥ {threshold:.5g} {own.unit}",
        tr("Model"): model_title(own),
        tr("Combined by"): tr(_METHODS[method]) if method in _METHODS else "",
        tr("Receiver"): "" if own.rx_height_m is None else height,
        tr("Predicted for"): ", ".join(shares),
        tr("Cell size"): f"{_number(cell_m, ',.0f' if cell_m >= 10 else '.2g')} m",
    }
    return [(label, text.strip()) for label, text in facts.items() if text]


def finding_of(total: Mapping[str, float], has_zones: bool) -> str:
    """From the totals of `statistics`."""
    area = {"area": total["covered_km2"], "percent": total["covered_percent"]}
    if has_zones:
        finding = tr("{area:,.1f} km² are served: {percent:.1f} % of the zones.", **area)
    else:
        finding = tr("{area:,.1f} km² are served: {percent:.1f} % of the area studied.", **area)
    if total.get("total_population"):
        finding += " " + tr(
            "{people:,.0f} people live there: {percent:.1f} % of the population.",
            people=total["covered_population"],
            percent=total["people_percent"],
        )
    return finding


def coverage_table(
    names: Sequence[str], columns: Mapping[str, Any], total: Mapping[str, float]
) -> Table:
    """A row for each of `names`, from the columns of `statistics`, and their total."""
    shown = {key: look for key, look in _COVERAGE_COLUMNS.items() if key in total}
    rows = [
        [name, *(_number(columns[key][row], spec) for key, (_, spec) in shown.items())]
        for row, name in enumerate(names)
    ]
    rows.append([tr("Total"), *(_number(total[key], spec) for key, (_, spec) in shown.items())])
    header = [tr("Zone"), *(tr(heading) for heading, _ in shown.values())]
    return Table(tr("Coverage by zone"), header, rows, has_total=True)


def category_table(title: str, legend: Legend, sums: np.ndarray) -> Table:
    """`sums` has a row of the classes' areas, and perhaps one of their people."""
    looks = [_COVERAGE_COLUMNS[key] for key in ("area_km2", "total_population")][: len(sums)]
    names = [*(each.label for each in legend.classes), tr("Total")]
    rows = [
        [name, *(_number(value, spec) for value, (_, spec) in zip(values, looks))]
        for name, values in zip(names, [*sums.T, sums.sum(axis=1)])
    ]
    return Table(title, ["", *(tr(heading) for heading, _ in looks)], rows, has_total=True)


def station_table(sites: Sequence[Site]) -> Table:
    """Without the columns that say nothing."""
    columns = {
        "MHz": [_number(site.frequency_mhz, "g") for site in sites],
        tr("ERP (kW)"): [_number(float(f"{site.erp_kw:.4g}"), "g") for site in sites],
        tr("Height (m)"): [_number(round(site.height_m, 1), "g") for site in sites],
        tr("Latitude"): [f"{site.lat:.5f}" for site in sites],
        tr("Longitude"): [f"{site.lon:.5f}" for site in sites],
    }
    if any(site.delay_us for site in sites):
        columns[tr("Delay (µs)")] = [_number(site.delay_us, ".1f") for site in sites]
    if len({site.is_predicted for site in sites}) > 1:
        columns[tr("Predicted")] = [tr("yes") if s.is_predicted else tr("no") for s in sites]
    known = {name: texts for name, texts in columns.items() if set(texts) != {_UNKNOWN}}
    rows = [[site.name, *texts] for site, *texts in zip(sites, *known.values())]
    return Table(tr("Transmitters"), [tr("Name"), *known], rows)


def _number(value: float, spec: str) -> str:
    """With its digits grouped as the user's language has them."""
    return _UNKNOWN if math.isnan(value) else numeral(value, spec)
