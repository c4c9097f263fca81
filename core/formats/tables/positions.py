"""Where the rows of a table are: its points, or its columns of coordinates."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...feedback import Feedback
from ...geo.crs import WGS84, is_geographic, transform
from ...geo.geodesy import wrap_longitude
from ...text import tr
from .angles import degree_columns, is_hemisphere_column, read_degrees, with_parts_joined
from .degrees import parse_degrees
from .grid_references import grid_reference_columns, read_grid_references
from .headings import parse_heading, words_of
from .skipped_rows import SkippedRows
from .table import Table, quoted

_DEGREES = ({"longitude", "lon", "long", "lng", "longidec"}, {"latitude", "lat", "latidec"})
_PLANE = ({"x", "easting", "east", "leste", "este"}, {"y", "northing", "north", "norte"})
_UTM_LETTERS = ({"e"}, {"n"})
_OF_THE_POINT = {
    "gps",
    "rx",
    "wgs84",
    "wgs",
    "84",
    "decimal",
    "dec",
    "dd",
    "dms",
    "gms",
    "utm",
    "coord",
    "coordenada",
}
_WRITTEN_POSITION, _WRITTEN_FIELDS = ("longitude", "latitude"), {"erp_kw", "field_dbuv_m"}
"""An import that is saved as text has these, beside the columns that its own file had."""
_ROWS_AT_ONCE = 50_000
_WKT_POINT = re.compile(r"POINT\s*Z?M?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)", re.IGNORECASE)
_PAIR = re.compile(
    r"(.{1,30}?[NS])[\s,;/]+(.{1,30}[EWLO])|(\S+?)(?:[,;/]?\s+|[;/])(\S+)|(\S+\.\d+),(\S+)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class PositionOptions:
    x_column: str = ""
    """Longitude or easting."""
    y_column: str = ""
    crs: str = ""
    """By default a layer's own, or WGS 84."""
    angle_format: str = ""
    """One of `ANGLE_FORMATS`, for numbers such as 2130.6; by default their size decides."""


def has_positions(table: Table) -> bool:
    kinds = (_DEGREES, _PLANE, _UTM_LETTERS)
    return (
        table.positions is not None
        or any(all(_candidates(table, words) for words in kind) for kind in kinds)
        or all(degree_columns(table))
        or bool(grid_reference_columns(table))
    )


def read_positions(
    table: Table, options: PositionOptions, skipped: SkippedRows, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """Longitude and latitude in WGS 84. Rows that have none are added to `skipped`."""
    if table.positions is not None and not (options.x_column or options.y_column):
        (x, y), crs = table.positions, options.crs or table.crs
        skipped.add(np.isnan(x + y), lambda _: tr("The feature is not a point."))
    else:
        x, y, crs = _from_columns(table, options, skipped, feedback)
    skipped.add((x == 0) & (y == 0), lambda _: tr("The position is 0, 0, which means no fix."))
    if not crs or is_geographic(crs):
        _check_degrees(table, x, y)
        inside = (np.abs(x) <= 360) & (np.abs(y) <= 90)
    else:
        inside = np.isfinite(x + y)
    lon, lat = np.full((2, len(table)), np.nan)
    rows = np.flatnonzero(inside)
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        feedback.check()
        own = rows[start : start + _ROWS_AT_ONCE]
        lon[own], lat[own] = transform(x[own], y[own], crs or WGS84, WGS84)
    skipped.add(
        np.isnan(lon + lat),
        lambda row: tr("x = {x:.9g}, y = {y:.9g} is no place on Earth.", x=x[row], y=y[row]),
    )
    return wrap_longitude(lon), lat


def _from_columns(
    table: Table, options: PositionOptions, skipped: SkippedRows, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray, str]:
    crs = options.crs
    is_projected = bool(crs) and not is_geographic(crs)
    table = with_parts_joined(table, feedback)
    columns = _coordinate_columns(table, options, is_projected)
    if columns is None and (references := grid_reference_columns(table)):
        feedback.info(tr("The positions are in the columns {columns}.", columns=quoted(references)))
        lon, lat = read_grid_references(table)
        skipped.add(np.isnan(lon), lambda _: tr("The grid reference cannot be read."))
        return lon, lat, WGS84
    if columns is None:
        table, columns = _split_pairs(table)
    feedback.info(tr("The positions are in the columns {columns}.", columns=quoted(columns)))
    x, y = read_degrees(
        table, columns, "degrees" if is_projected else options.angle_format, feedback
    )
    in_degrees = np.abs(y[np.isfinite(y)]) <= 90
    if is_projected and in_degrees.all() and columns[1] in _candidates(table, _DEGREES[1]):
        feedback.warn(tr("The positions are degrees, so WGS 84 replaced the projected CRS."))
        crs = WGS84
    elif is_projected:
        x, y = (table.quantities(column)[0] for column in columns)
    for column, values in zip(columns, (x, y)):
        skipped.add(np.isnan(values), partial(table.not_a_number, column))
    return x, y, crs


def _candidates(table: Table, names: set[str]) -> list[str]:
    """Columns with such a name and no other word; failing those, with other words too."""
    headings = {own: parse_heading(own) for own in table.columns if not is_hemisphere_column(own)}
    words = {own: set(h.words) - _OF_THE_POINT for own, h in headings.items() if "db" not in h.unit}
    exact = [own for own in words if len(words[own]) == 1 and words[own] <= names]
    if exact or names not in _DEGREES:
        return exact
    other_axis = (_DEGREES[0] | _DEGREES[1]) - names
    return [own for own in words if words[own] & names and not words[own] & other_axis] or [
        own for own in words if headings[own].name.removeprefix("gps") in names
    ]


def _coordinate_columns(
    table: Table, options: PositionOptions, is_projected: bool
) -> list[str] | None:
    named = [[table.require(name)] if name else [] for name in (options.x_column, options.y_column)]
    own = set(table.columns)
    if (
        not any(named)
        and own >= set(_WRITTEN_POSITION)
        and own & _WRITTEN_FIELDS
        and not is_projected
    ):
        return list(_WRITTEN_POSITION)
    kinds = (_PLANE, _UTM_LETTERS, _DEGREES) if is_projected else (_DEGREES, _PLANE, _UTM_LETTERS)
    for kind in kinds:
        found = [own or _candidates(table, words) for own, words in zip(named, kind)]
        if not all(found):
            continue
        if doubled := next((columns for columns in found if len(columns) > 1), None):
            problem = tr(
                "Any of the columns {columns} could hold the position. Name the longitude and "
                "latitude columns.",
                columns=quoted(doubled),
            )
            raise table.error(problem)
        return [columns[0] for columns in found]
    in_degrees = degree_columns(table)
    return in_degrees if all(in_degrees) else None


def _split_pairs(table: Table) -> tuple[Table, list[str]]:
    """From one column with both coordinates, in an order that WKT, letters or its name tell."""
    for column, cells in table.columns.items():
        words = words_of(column)
        axes = [axis for word in words for axis, names in enumerate(_DEGREES) if word in names]
        first = next(filter(None, cells), "")
        expression = _WKT_POINT if _WKT_POINT.fullmatch(first) else _PAIR
        pair = expression.fullmatch(first)
        if expression is _WKT_POINT:
            axes = [0, 1]
        elif pair and pair[1] and parse_degrees(pair[1])[1] and parse_degrees(pair[2])[1]:
            axes = [1, 0]
        if pair and sorted(axes) == [0, 1]:
            matches = (expression.fullmatch(cell) for cell in cells)
            parts = [
                [p for p in m.groups() if p] if m else [cell, cell]
                for m, cell in zip(matches, cells)
            ]
            halves = {f"{column}: {'xy'[axis]}": half for axis, half in zip(axes, zip(*parts))}
            return replace(table, columns=halves), sorted(halves)
    raise table.error(
        tr(
            "No columns are named latitude and longitude, or x and y. Name them; the columns "
            "are: {columns}.",
            columns=quoted(list(table.columns)),
        )
    )


def _check_degrees(table: Table, x: np.ndarray, y: np.ndarray) -> None:
    """Refuses a table whose positions mostly cannot be degrees."""
    outside = np.isfinite(x + y) & ((np.abs(x) > 360) | (np.abs(y) > 90))
    if outside.sum() <= np.isfinite(x + y).sum() / 2:
        return
    row = int(np.argmax(outside))
    problem = tr(
        "Longitude {x:.9g} and latitude {y:.9g} are no place on Earth.", x=x[row], y=y[row]
    )
    if abs(x[row]) <= 90 and abs(y[row]) <= 180:
        raise table.error(problem + " " + tr("Latitude and longitude look swapped."), row)
    raise table.error(
        problem + " " + tr("If they are projected coordinates, choose their CRS."), row
    )
