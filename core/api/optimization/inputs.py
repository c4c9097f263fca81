"""The arguments of `optimize_network`: sites' limits, antennas, protected points and the area."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from ...coverage.grids import coverage_grid
from ...coverage.statistics import Zone
from ...errors import IsofieldError, require_choice, require_range, wrong_argument
from ...feedback import Feedback
from ...formats.layers import Layer, read_layer
from ...formats.stations.records import RecordReader
from ...geo.geodesy import distance_and_azimuth
from ...geo.raster import RasterSource
from ...geo.region import Region
from ...propagation.model import MAX_DISTANCE_KM
from ...propagation.scenario import Scenario
from ...radio.antenna import Antenna
from ...radio.transmitter import Transmitter
from ...radio.units import DIPOLE_GAIN_DBI
from ...studies.optimization.fields import Protected
from ...studies.optimization.places import Places
from ...studies.optimization.sites import Rules, Site
from ...text import tr
from ..arguments import as_array, as_path, as_positions, is_path

DEFAULT_RADIUS_KM = 50.0
MAX_PATHS = 15_000_000
"""Cells times sites times heights. Each path is held in memory."""
_DEFAULT_CELLS, _DEFAULT_PATHS = 100_000, 3_000_000

_YES = "1", "1.0", "true", "t", "yes", "y", "x", "sim", "s"
_NO = "", "0", "0.0", "false", "f", "no", "n", "não", "nao", "nan", "null"
_RANGES = {
    "min_erp_kw": (0, 100_000),
    "max_erp_kw": (0, 100_000),
    "min_height_m": (0, 20_000),
    "max_height_m": (0.1, 20_000),
    "gain_dbd": (-60, 80),
    "gain_dbi": (-60, 80),
    "line_loss_db": (0, 80),
    "site_cost": (0, math.inf),
    "cost_per_kw": (1e-9, math.inf),
    "max_dbuv_m": (-100, 200),
}


def as_choices(value: Any, name: str, choices: Collection[str]) -> list[str]:
    """One id, several, or several in one text with commas."""
    if not isinstance(value, Iterable):
        raise wrong_argument(name, value, ", ".join(choices))
    chosen = value.replace(",", " ").split() if isinstance(value, str) else list(value)
    for each in chosen:
        require_choice(tr("The argument “{name}”", name=name), each, choices)
    return list(dict.fromkeys(chosen))


def as_site_fields(value: Any, count: int, name: str = "site_fields") -> Layer:
    """Columns with a value for each transmitter."""
    is_table = isinstance(value, Mapping) and all(
        np.shape(column) == (count,) for column in value.values()
    )
    if not is_table:
        raise wrong_argument(name, value, tr("a list for each field, with a value for each site"))
    return Layer(value)


def site_rules(fields: Layer, transmitters: Sequence[Transmitter], usual: Rules) -> list[Rules]:
    """Each site's own limits and costs, and the `usual` ones where it gives none."""
    names = [transmitter.name for transmitter in transmitters]
    given = {key: _numbers(fields, key, names) for key in Rules._fields[1:] if fields.find(key)}
    if fields.find("gain_dbi"):
        by_dbi = np.array(_numbers(fields, "gain_dbi", names)) - DIPOLE_GAIN_DBI
        own_dbd = np.array(given.get("gain_dbd", by_dbi))
        given["gain_dbd"] = np.where(np.isnan(own_dbd), by_dbi, own_dbd).tolist()
    is_fixed = fields.texts("fixed") if fields.find("fixed") else [""] * len(names)
    rules = []
    for row, transmitter in enumerate(transmitters):
        if is_fixed[row].casefold() not in (*_YES, *_NO):
            problem = tr("“fixed” is “{value}”. Write 1 or 0.", value=is_fixed[row])
            raise transmitter.error(problem)
        own = {key: values[row] for key, values in given.items() if not math.isnan(values[row])}
        rules.append(usual._replace(fixed=is_fixed[row].casefold() in _YES, **own))
    return rules


def as_antennas(value: Any, frequency_mhz: float, feedback: Feedback) -> list[Antenna]:
    """The path of a pattern file, or several."""
    paths = [value] if is_path(value) or not isinstance(value, Iterable) else value
    reader = RecordReader(Path(), {}, feedback)
    names = (str(as_path(path, "antennas").absolute()) for path in paths)
    return [Antenna(reader.pattern_file(name, frequency_mhz)) for name in names]


def as_protected(value: Any, time_percent: float, name: str = "protected") -> Protected:
    """A point layer with `max_dbuv_m` or its path, or rows of longitude, latitude and that cap."""
    value = read_layer(value) if is_path(value) else value
    if not isinstance(value, Layer):
        rows = np.zeros((0, 3)) if value is None else np.atleast_2d(as_array(value, name))
        if rows.ndim != 2 or rows.shape[1] != 3:
            raise wrong_argument(name, value, tr("a point layer, or rows of (lon, lat, dBµV/m)"))
        value = Layer.of_points(*as_positions(*rows.T[:2]), {"max_dbuv_m": rows[:, 2]})
    if not value.find("max_dbuv_m"):
        raise IsofieldError(
            tr("The protected points need the field max_dbuv_m: the highest field allowed there.")
        )
    labels = value.texts("name") if value.find("name") else [""] * len(value)
    names = [label or str(number) for number, label in enumerate(labels, 1)]
    (lon, lat), caps_dbuv_m = value.positions(), np.array(_numbers(value, "max_dbuv_m", names))
    for label, wkb, cap in zip(names, value.shapes or [None] * len(names), caps_dbuv_m):
        if not _is_one_point(wkb) or math.isnan(cap):
            raise IsofieldError(
                tr(
                    "The protected point “{name}” must be one point, with a number in max_dbuv_m. "
                    "For a line, use QGIS's “Points along geometry” first.",
                    name=label,
                )
            )
    return Protected(lon, lat, caps_dbuv_m, names, time_percent)


def study_places(
    scenario: Scenario,
    sites: Sequence[Site],
    region: Region | None,
    population: RasterSource | None,
    radius_km: float | None,
    cell_size_m: float | None,
    feedback: Feedback,
) -> Places:
    """The region's cells, or else those within the radius of some site."""
    transmitters = [site.transmitter for site in sites]
    if radius_km is None:
        radius_km = DEFAULT_RADIUS_KM if region is None else _reach_km(transmitters, region)
    heights = sum(len({site.present.height_m, *site.heights_m}) for site in sites)
    grid = coverage_grid(scenario, transmitters, radius_km, None, cell_size_m, feedback, region)
    excess = grid.window.size / min(_DEFAULT_CELLS, _DEFAULT_PATHS / heights)
    if cell_size_m is None and excess > 1:
        cell_size_m = 10.0 * math.ceil(math.sqrt(excess * math.prod(grid.cell_size_m())) / 10)
        feedback.info(tr("The cells are {size:g} m wide.", size=cell_size_m))
        quiet = feedback.quiet()
        grid = coverage_grid(scenario, transmitters, radius_km, None, cell_size_m, quiet, region)
    grid.require_size(MAX_PATHS)
    places = Places.of(Zone(grid, region, population), transmitters, radius_km, feedback)
    if (paths := len(places.cells) * heights) > MAX_PATHS:
        raise IsofieldError(
            tr(
                "The cells, sites and heights make {paths:,} paths, and the limit is {limit:,}. "
                "Choose a larger CELL_SIZE, or leave it empty.",
                paths=paths,
                limit=MAX_PATHS,
            )
        )
    return places


def _reach_km(transmitters: Sequence[Transmitter], region: Region) -> float:
    """A radius that holds the whole region."""
    lon, lat = region.outline()
    furthest_m = min(distance_and_azimuth(t.lon, t.lat, lon, lat)[0].max() for t in transmitters)
    return min(1.02 * float(furthest_m) / 1000 + 1, MAX_DISTANCE_KM)


def _is_one_point(wkb: bytes | None) -> bool:
    shape = ogr.CreateGeometryFromWkb(wkb) if wkb else None
    if shape is None or shape.IsEmpty():
        return False
    return shape.GetDimension() == 0 and shape.GetGeometryCount() <= 1


def _numbers(layer: Layer, field: str, names: Sequence[str]) -> list[float]:
    """NaN where a cell is empty. Other text is refused, so that no limit is dropped in silence."""
    numbers = layer.numbers(field).tolist()
    for name, number, text in zip(names, numbers, layer.texts(field)):
        what = tr("“{field}” of “{name}”", field=field, name=name)
        if not math.isnan(number):
            require_range(what, number, *_RANGES[field])
        elif text.casefold() not in ("", "nan", "null"):
            raise IsofieldError(
                tr("{what} is “{value}”, which is not a number.", what=what, value=text)
            )
    return numbers
