"""Tables of propagation curves: a column for each height, or a row for each point."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..errors import IsofieldError, require_range
from ..feedback import SILENT, Feedback
from ..propagation.models.curves import Chart, CurveTable
from ..text import tr
from .tables import Table, read_table
from .tables.headings import parse_heading
from .tables.numbers import doubtful_mark, parse_number

MAX_POINTS = 100_000

_QUANTITIES = {  # The short name of the column, its unit in a heading, and its range.
    "distance_km": ("distance", "km", 0.001, 2000),
    "height_m": ("height", "m", 0.1, 20_000),
    "field_dbuv_m": ("field", "dbuv_m", -200, 200),
    "frequency_mhz": ("frequency", "mhz", 1, 100_000),
    "time_percent": ("time", "percent", 0.01, 99.99),
}
_HEIGHT_HEADING = re.compile(r"(?:h\w?[ _=]+|h)?(\d+(?:[., ]\d+)?)[ _]?(?:m|\(m\))?", re.IGNORECASE)


def read_curves(path: str | Path, feedback: Feedback = SILENT) -> CurveTable:
    table = read_table(path, feedback=feedback)
    rows, height_m, field = _points(table)
    if len(rows) > MAX_POINTS:
        raise table.error(tr("The table has more than {limit:,} points.", limit=MAX_POINTS))
    distance_km = _numbers(table, "distance_km")[rows]
    keys = np.transpose(
        [
            _numbers(table, name)[rows] if _column(table, name) else np.zeros(len(rows))
            for name in ("frequency_mhz", "time_percent")
        ]
    )
    charts = []
    for key in np.unique(keys, axis=0):
        own = (keys == key).all(axis=1)
        grid = _grid(table, rows[own], distance_km[own], height_m[own], field[own])
        charts.append(Chart(*grid, float(key[0]) or None, float(key[1]) or None))
    return CurveTable(tuple(charts))


def _column(table: Table, quantity: str) -> str | None:
    return table.find(quantity, _QUANTITIES[quantity][0])


def _numbers(table: Table, quantity: str, column: str = "") -> np.ndarray:
    name, unit, low, high = _QUANTITIES[quantity]
    if not column:
        column = table.require(quantity, name)
        if parse_heading(column).unit not in ("", unit):
            problem = tr(
                "Convert “{column}” to the unit of “{name}”.", column=column, name=quantity
            )
            raise table.error(problem)
    values = table.numbers(column, strict=True)
    for row in np.flatnonzero((values < low) | (values > high))[:1]:
        try:
            require_range(f"“{column}”", values[row], low, high)
        except IsofieldError as error:
            raise table.error(str(error), row) from error
    return values


def _points(table: Table) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The row, the height and the field of every point."""
    rows = np.arange(len(table))
    if _column(table, "field_dbuv_m"):
        return rows, _numbers(table, "height_m"), _numbers(table, "field_dbuv_m")
    known = {_column(table, name) for name in ("distance_km", "frequency_mhz", "time_percent")}
    heights_m = {}
    for column in (column for column in table.columns if column not in known):
        match = _HEIGHT_HEADING.fullmatch(column)
        if not match or not parse_number(match[1]) > 0:
            problem = tr(
                "The heading “{column}” is not a height in metres. Give “distance_km” and a column "
                "for each height, or the columns “distance_km”, “height_m” and “field_dbuv_m”.",
                column=column,
            )
            raise table.error(problem)
        if doubtful_mark(match[1]):
            problem = tr(
                "The heading “{column}” may have decimals or thousands. Write it without grouping "
                "its digits, and without three decimals.",
                column=column,
            )
            raise table.error(problem)
        heights_m[column] = parse_number(match[1])
    if not heights_m:
        raise table.error(tr("There is no column of fields. Add one for each height in metres."))
    fields = [_numbers(table, "field_dbuv_m", column) for column in heights_m]
    height_m = np.repeat(list(heights_m.values()), len(rows))
    return np.tile(rows, len(fields)), height_m, np.concatenate(fields)


def _grid(
    table: Table, rows: np.ndarray, distance_km: np.ndarray, height_m: np.ndarray, field: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The distances and heights of one chart, and its field at every pair of them."""
    distances_km, down = np.unique(distance_km, return_inverse=True)
    heights_m, across = np.unique(height_m, return_inverse=True)
    if len(distances_km) < 2:
        raise table.error(tr("Each curve needs two or more distances."), rows[0])
    cells, first = np.unique(down * len(heights_m) + across, return_index=True)
    for point in np.setdiff1d(np.arange(len(rows)), first)[:1]:
        problem = tr(
            "There are two fields at {distance:g} km and {height:g} m. Remove one, or tell them "
            "apart with a column “frequency_mhz” or “time_percent”.",
            distance=distance_km[point],
            height=height_m[point],
        )
        raise table.error(problem, rows[point])
    if len(cells) < len(distances_km) * len(heights_m):
        row, col = divmod(np.count_nonzero(cells == np.arange(len(cells))), len(heights_m))
        problem = tr(
            "There is no field at {distance:g} km and {height:g} m. Give every curve the same "
            "distances.",
            distance=distances_km[row],
            height=heights_m[col],
        )
        raise table.error(problem)
    return distances_km, heights_m, field[first].reshape(len(distances_km), -1)
