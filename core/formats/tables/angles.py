"""A table's latitudes and longitudes: in one cell, in several, or packed into one number."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...errors import require_choice
from ...feedback import Feedback
from ...text import tr
from .degrees import hemisphere_named, parse_degrees
from .headings import words_of
from .layout import cancellable
from .numbers import is_missing, parse_number
from .table import Table, quoted

ANGLE_FORMATS = ("degrees", "ddmm", "ddmmss", "dd.mmss")

_PARTS = {
    "degrees": "deg degs degree degrees d g grau graus gr",
    "minutes": "min mins minute minutes m minuto minutos",
    "seconds": "sec secs second seconds s seg segundo segundos",
    "side": "dir direction direcao hem hemi hemisphere hemisferio h ref ns ew lo nors eorw",
}
_PART_NAMED = {word: part for part, words in _PARTS.items() for word in words.split()}
_MARKS = str.maketrans({**dict.fromkeys("'′’", " min "), **dict.fromkeys('"″”', " sec ")})
_FILLER_WORDS = ("de", "da", "do", "of", "gps", "tx", "rx", "site")
_FORMAT_IN_HEADING = re.compile(r"[dg]{2,3}(\.?)mm(ss)?", re.IGNORECASE)
_LEADING_DIGITS = re.compile(r"\D*(\d*)")
_SEVERAL_NUMBERS = re.compile(r"\d[^\d.,]+\d")
_SAMPLE_ROWS = 1000
_TELLING_ROWS = 20
"""So many decimal positions all pass for minutes and seconds less than once in 10¹⁷."""


class _Axis(NamedTuple):
    name: str
    """As a regular expression."""
    sides: str
    """The positive hemisphere, then the negative one."""
    digits: int
    """Of the whole degrees, where they are padded with zeros."""


_LONGITUDE, _LATITUDE = _Axis("longitude|long|lon|lng", "EW", 3), _Axis("latitude|lat", "NS", 2)


def with_parts_joined(table: Table, feedback: Feedback) -> Table:
    """Degrees, minutes and seconds that have columns of their own, in the degrees' column."""
    columns = dict(table.columns)
    for axis in (_LONGITUDE, _LATITUDE):
        parts = _columns_of_parts(table, axis)
        numbers = [parts[part] for part in ("degrees", "minutes", "seconds") if part in parts]
        if len(numbers) < 2 or "minutes" not in parts or not _are_whole(table, numbers[0]):
            continue
        feedback.info(tr("Degrees, minutes and seconds are in {columns}.", columns=quoted(numbers)))
        cells = cancellable(zip(*(columns.pop(column) for column in numbers)), feedback)
        columns[numbers[0]] = [
            " ".join(map(_as_part, row)).strip() if all(row[:-1]) else "" for row in cells
        ]
    return replace(
        table, columns={name: columns[name] for name in table.columns if name in columns}
    )


def degree_columns(table: Table) -> list[str]:
    """The columns of longitude and latitude whose headings end or start with “degrees”."""
    return [_columns_of_parts(table, axis).get("degrees", "") for axis in (_LONGITUDE, _LATITUDE)]


def is_hemisphere_column(column: str) -> bool:
    return any(_part_of(column, axis) == "side" for axis in (_LONGITUDE, _LATITUDE))


def read_degrees(
    table: Table, columns: Sequence[str], angle_format: str, feedback: Feedback
) -> list[np.ndarray]:
    """Longitude and latitude. A hemisphere may be in the cell, the heading, or its own column."""
    axes = (_LONGITUDE, _LATITUDE)
    letters = _hemisphere_columns(table, columns)
    degrees, has_sides = zip(*map(_signed, [table] * 2, columns, axes, letters))
    if angle_format:
        require_choice(tr("The format of the coordinates"), angle_format, ANGLE_FORMATS)
    else:
        angle_format = _format(table, columns, degrees, all(has_sides), feedback)
    return [_unpacked(values, angle_format) for values in degrees]


def _part_of(column: str, axis: _Axis) -> str | None:
    """Which part of the coordinate a heading names; empty for the bare coordinate."""
    name = "".join(w for w in words_of(column.translate(_MARKS)) if w not in _FILLER_WORDS)
    found = re.fullmatch(rf"(?:gps)?(.*?)(?:{axis.name})(.*)", name)
    if not found:
        return None
    rest = found[1] + found[2]
    return _PART_NAMED.get(rest) if rest else ""


def _columns_of_parts(table: Table, axis: _Axis) -> dict[str, str]:
    names = list(table.columns)
    parts = {part: name for name in names[::-1] if (part := _part_of(name, axis)) is not None}
    if start := parts.get("degrees") or parts.get(""):
        parts["degrees"] = start
        for name, part in zip(names[names.index(start) + 1 :], ("minutes", "seconds")):
            # “Lat, Min, Sec, Lon, Min, Sec”, where a repeated heading has gained a number.
            words = [word for word in words_of(name.translate(_MARKS)) if not word.isdigit()]
            if _PART_NAMED.get("".join(words)) != part:
                break
            parts.setdefault(part, name)
    return parts if start else {part: name for part, name in parts.items() if part == "side"}


def _as_part(cell: str) -> str:
    """A spreadsheet's 38.0 or 1.5E+01, as the number in 38 41 15."""
    number = parse_number(cell)
    return cell if math.isnan(number) else f"{number:.12g}"


def _are_whole(table: Table, column: str) -> bool:
    degrees = (value for value, _ in table.parsed(column, parse_degrees).values())
    return not any(value % 1 > 0 for value in degrees)


def _hemisphere_columns(table: Table, columns: Sequence[str]) -> list[Sequence[str]]:
    """A column counts if its heading says so, or if both coordinates have one on the same side."""
    names, axes = list(table.columns), (_LONGITUDE, _LATITUDE)

    def letters(name: str, axis: _Axis) -> Sequence[str]:
        cells = table.columns[name]
        if any(cell and len(cell) > len("oeste") for cell in cells[:100]):
            return []
        sides = table.parsed(name, hemisphere_named)
        filled = {side for cell, side in sides.items() if not is_missing(cell)}
        return [sides[cell] for cell in cells] if filled and filled <= set(axis.sides) else []

    def is_named(name: str, axis: _Axis) -> bool:
        return "side" in (_part_of(name, axis), _PART_NAMED.get("".join(words_of(name))))

    for step in (1, -1):
        neighbours = [names[(names.index(column) + step) % len(names)] for column in columns]
        if all(beside := list(map(letters, neighbours, axes))):
            return beside
    return [
        next(filter(None, (letters(name, axis) for name in names if is_named(name, axis))), [])
        for axis in axes
    ]


def _signed(
    table: Table, column: str, axis: _Axis, letters: Sequence[str]
) -> tuple[np.ndarray, bool]:
    """The numbers, negative to the south and west, and whether the file names the hemisphere."""
    cells = table.texts(column)
    parsed = table.parsed(column, parse_degrees)
    sides = {side: cell for cell, (_, side) in cancellable(parsed.items(), table.feedback) if side}
    if wrong := next((cell for side, cell in sides.items() if side not in axis.sides), None):
        problem = tr(
            "“{column}” is “{value}”. Latitude and longitude look swapped.",
            column=column,
            value=wrong,
        )
        raise table.error(problem, cells.index(wrong))
    degrees = np.array([parsed[cell][0] for cell in cancellable(cells, table.feedback)])
    in_cells = bool(sides)
    in_heading = set(map(hemisphere_named, words_of(column)[1:])) - {""} == {axis.sides[1]}
    if in_heading and not np.any(degrees < 0) and not in_cells:
        return -degrees, True
    if letters:
        return np.where(np.array(letters) == axis.sides[1], -np.abs(degrees), degrees), True
    return degrees, in_cells


def _format(
    table: Table,
    columns: Sequence[str],
    numbers: Sequence[np.ndarray],
    has_sides: bool,
    feedback: Feedback,
) -> str:
    """The one of `ANGLE_FORMATS` that the heading, the zeros in front or the sizes show."""
    known = np.isfinite(numbers[0] + numbers[1]) & ((numbers[0] != 0) | (numbers[1] != 0))
    lon, lat = (np.abs(values[known]) for values in numbers)
    first = int(np.argmax(known))
    stated = _FORMAT_IN_HEADING.search(columns[1])
    if not known.any() or _SEVERAL_NUMBERS.search(table.columns[columns[1]][first]):
        return "degrees"
    if stated and stated[1] and stated[2]:
        return "dd.mmss"
    padded = _padded_format(table, columns, first)
    # Up to 180, a latitude may be a longitude in the wrong column.
    too_large = np.mean((lon > 360) | (lat > (90 if has_sides else 180))) > 0.5
    is_named = has_sides or re.search(_LATITUDE.name, columns[1], re.IGNORECASE)
    if not (padded or (too_large and is_named)):
        _warn_of_minutes_as_decimals(lon, lat, feedback)
        return "degrees"
    told = padded or (stated and ("ddmmss" if stated[2] else "ddmm"))
    for form in [told] if told else ["ddmm", "ddmmss"]:
        if np.mean((_unpacked(lon, form) <= 180) & (_unpacked(lat, form) <= 90)) > 0.6:
            text = tr("The coordinates were read as {format}.", format=form)
            if has_sides or stated:
                feedback.info(text)
            else:
                advice = tr(
                    "Those without a minus sign count as north and east. If they are something "
                    "else, choose their CRS or ANGLE_FORMAT."
                )
                feedback.warn(f"{text} {advice}")
            return form
    return "degrees"


def _padded_format(table: Table, columns: Sequence[str], row: int) -> str:
    """0030.5 and 00115.3 are small enough for degrees, but have the digits of minutes too."""
    cells = [table.columns[column][row] for column in columns]
    wholes = [found[1] for cell in cells if (found := _LEADING_DIGITS.match(cell))]
    extra = {len(whole) - axis.digits for whole, axis in zip(wholes, (_LONGITUDE, _LATITUDE))}
    if len(extra) > 1 or not any(whole.startswith("0") for whole in wholes):
        return ""
    return {2: "ddmm", 4: "ddmmss"}.get(extra.pop(), "")


def _warn_of_minutes_as_decimals(lon: np.ndarray, lat: np.ndarray, feedback: Feedback) -> None:
    lon, lat = (own[:: len(own) // _SAMPLE_ROWS + 1] for own in (lon, lat))
    is_varied = min(len(np.unique(np.round(own, 2))) for own in (lon, lat)) >= _TELLING_ROWS
    is_wide = min(np.ptp(lon), np.ptp(lat)) > 1
    if is_varied and is_wide and np.isfinite(_unpacked(np.r_[lon, lat], "dd.mmss")).all():
        feedback.warn(
            tr(
                "No coordinate has decimals over .60, as if they were minutes and seconds. "
                "They were read as decimal degrees; if not, choose dd.mmss as ANGLE_FORMAT."
            )
        )


def _unpacked(numbers: np.ndarray, angle_format: str) -> np.ndarray:
    """Decimal degrees; NaN where minutes or seconds would be over 60."""
    if angle_format == "degrees":
        return numbers
    size = np.round(np.abs(numbers) * (10_000 if angle_format == "dd.mmss" else 1), 8)
    rest, seconds = (size, 0 * size) if angle_format == "ddmm" else np.divmod(size, 100)
    whole, minutes = np.divmod(rest, 100)
    degrees = np.copysign(whole + minutes / 60 + seconds / 3600, numbers)
    return np.where((minutes <= 60) & (seconds <= 60), degrees, np.nan)
