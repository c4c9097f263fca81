"""Finds the table in a text or a sheet: its separator, its header, and the rows below."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np

from ...feedback import Feedback
from ...text import tr
from ..text_files import file_error
from .headings import unit_named
from .limits import require_few_cells, require_few_lines
from .numbers import is_missing, parse_number, plain_text

Row = tuple[int, list[str]]
"""A line's number, and its trimmed cells up to the last that is filled."""

Item = TypeVar("Item")

_ITEMS_BETWEEN_CHECKS = 20_000
_SEPARATORS = "\t;|,"
_ALIGNED = "  "
"""Two or more spaces separate, so that a heading may have several words."""
_SAMPLE_ROWS = 200
_STARTS_AS_NUMBER = re.compile(r"(?:[NSEWLO] ?|[-+] ?)?[.,]?\d")
_COORDINATE = re.compile(r"(?:# ?)?(lat|lon)(?:g|g?itude)?(?![a-z])[^\d,;]{0,12}$", re.IGNORECASE)
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[^\w\n]*\n', re.IGNORECASE)


@dataclass(frozen=True)
class Sheet:
    """Cells as a file holds them."""

    name: str
    header: list[str]
    rows: list[Row]
    decimal_mark: str = ""
    """The one that the kind of file makes likely."""
    positions: tuple[np.ndarray, np.ndarray] | None = None
    crs: str = ""


class Headless(NamedTuple):
    """A kind of delimited file that has no header."""

    start: str
    """A regular expression for the start of a row, by which the kind is known."""
    separator: str
    headings: Sequence[str]


def cancellable(items: Iterable[Item], feedback: Feedback) -> Iterator[Item]:
    """The same items, with a look at Cancel now and then."""

    def blocks(rest: Iterator[Item]) -> Iterator[list[Item]]:
        while block := list(islice(rest, _ITEMS_BETWEEN_CHECKS)):
            feedback.check()
            yield block

    return chain.from_iterable(blocks(iter(items)))


def filled_rows(rows: Iterable[Row], path: str | Path, feedback: Feedback) -> Iterator[Row]:
    """Trims cells, leaves out empty rows, and keeps to `MAX_CELLS`."""
    count = 0
    for line, cells in rows:
        feedback.check()
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        count += len(cells)
        require_few_cells(count, path)
        if cells:
            yield line, cells


def delimited_sheet(
    text: str, path: str | Path, feedback: Feedback, headless: Sequence[Headless] = ()
) -> Sheet:
    for kind in headless:
        if re.match(rf"\s*(?:{kind.start})", text[:4000], re.IGNORECASE):
            return Sheet("", list(kind.headings), _rows(text, kind.separator, path, feedback), ".")
    if declared := _DECLARED_SEPARATOR.match(text):
        separator, text = declared[1], "\n" + text[declared.end() :]
    else:
        separator = _separator(text)
    header, rows = header_and_body(_rows(text, separator, path, feedback), feedback)
    for line, cells in cancellable(rows if header else (), feedback):
        # Where spaces separate, a missing value would shift the others into the wrong columns.
        if len(cells) > len(header) or (separator.startswith(" ") and len(cells) < len(header)):
            problem = tr(
                "The line has {count} {count:value|values}, but the header names {width} "
                "{width:column|columns}. Put values that hold “{separator}” in quotes, and give "
                "every column a name and a value.",
                count=len(cells),
                width=len(header),
                separator=separator,
            )
            raise file_error(path, problem, line)
    return Sheet("", header, rows, {";": ",", ",": "."}.get(separator, ""))


def header_and_body(rows: list[Row], feedback: Feedback) -> tuple[list[str], list[Row]]:
    """Titles, comments and repeats of the header are left out. The header may be empty."""
    start = _header_index([cells for _, cells in rows[:_SAMPLE_ROWS]])
    header = [] if start is None else rows[start][1]
    body = [
        row
        for row in cancellable(rows[0 if start is None else start + 1 :], feedback)
        if row[1] != header and not _is_comment(row[1])
    ]
    if header and body and _is_units(body[0][1]):
        units = body.pop(0)[1] + [""] * len(header)
        header = [f"{n} ({u.strip('()[]')})" if unit_named(u) else n for n, u in zip(header, units)]
    if header and re.match(r"#\s*\w", header[0]):
        header = [header[0][1:].strip(), *header[1:]]
    return header, body


def _rows(text: str, separator: str, path: str | Path, feedback: Feedback) -> list[Row]:
    with suppress(csv.Error):
        sample = filled_rows(
            islice(_split(text[:100_000], separator), _SAMPLE_ROWS), path, feedback
        )
        require_few_lines(text, separator, max((len(row) for _, row in sample), default=0), path)
    try:
        return list(filled_rows(_split(text, separator, strict=True), path, feedback))
    except csv.Error:
        return list(filled_rows(_split_badly_quoted(text, separator, path), path, feedback))


def _split(text: str, separator: str, strict: bool = False) -> Iterator[Row]:
    if separator == " ":
        text = re.sub(r"(?m)^ *(?:# +(?=\S+ ))?", "", text.replace("\t", " "))
        text = re.sub(
            r'(?<=[^\W\d]) +(?=[(\[][^\s"]+(?!\S))', "\u00a0", text
        )  # Keeps “Field (dBm)” whole.
    elif separator == _ALIGNED:
        text, separator = re.sub(r"[ \t]{2,}", "\t", re.sub(r"(?m)^ +| +$", "", text)), "\t"
    if separator in '"\n':
        raise csv.Error
    reader = csv.reader(
        io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict
    )
    line = 1
    for cells in reader:
        yield line, cells
        line = reader.line_num + 1


def _split_badly_quoted(text: str, separator: str, path: str | Path) -> Iterator[Row]:
    """Stray quotes do no harm, unless one of them swallows the lines below it."""
    problem = tr("A quotation mark is never closed. Close it or remove it.")
    line = 0
    try:
        for line, cells in _split(text, separator):
            if any("\n" in cell for cell in cells):
                raise file_error(path, problem, line)
            yield line, cells
    except csv.Error as error:
        raise file_error(path, problem, line + 1) from error


def _separator(text: str) -> str:
    """The one that gives a header over even rows of numbers. Spaces are the last resort."""
    sample = "\n".join(islice(filter(str.strip, text[:1_000_000].split("\n")), _SAMPLE_ROWS))
    merits = {separator: _merit(sample, separator) for separator in _SEPARATORS}
    best = max(merits, key=merits.__getitem__)
    has_header, evenness = merits[best]
    if (has_header and evenness > 1) or merits[best] >= _merit(sample, " "):
        return best
    return _ALIGNED if _merit(sample, _ALIGNED) >= _merit(sample, " ") else " "


def _merit(sample: str, separator: str) -> tuple[bool, float]:
    """Whether there is a header; the share of even rows plus the share of numeric cells."""
    try:
        rows = [[cell.strip() for cell in cells] for _, cells in _split(sample, separator)]
    except csv.Error:
        return False, 0
    start = _header_index(rows)
    body = [cells for cells in rows[0 if start is None else start + 1 :] if not _is_comment(cells)]
    width, even = Counter(map(len, body or rows or [[]])).most_common(1)[0]
    if width < 2:
        return False, 0
    numeric = [np.isfinite(parse_number(cell)) for cells in body for cell in cells if cell]
    has_header = start is not None and (
        len(rows[start]) == width
        if separator.startswith(" ")
        else len(rows[start]) > max(1, width / 2)
    )
    return has_header, even / len(body or rows) + sum(numeric) / max(len(numeric), 1)


def _header_index(rows: Sequence[list[str]]) -> int | None:
    """The row that names coordinates; else the one with most words over columns of numbers."""
    if naming := [index for index, cells in enumerate(rows) if _names_coordinates(cells)]:
        # A title may give the transmitter's position as a table of one row.
        is_title = naming[1:2] == [naming[0] + 2] and rows[naming[0]] != rows[naming[1]]
        return naming[is_title]
    bulk = [cells for cells in rows[len(rows) // 3 or 1 :] if not _is_comment(cells)]
    if not bulk:
        return 0 if rows and not all(map(_is_numeric, rows[0])) else None
    numbers = Counter(i for cells in bulk for i, cell in enumerate(cells) if _is_numeric(cell))
    numeric = [i for i, count in numbers.items() if count >= max(numbers.values()) / 2]
    if not numeric:
        return max(range(len(rows)), key=lambda i: _filled(rows[i]))
    usual_width = float(np.median([_filled(cells) for cells in bulk]))

    def is_data(cells: list[str]) -> bool:
        return all(i < len(cells) and _is_numeric(cells[i]) for i in numeric)

    best, best_merit = None, (1, 0)
    for index, cells in enumerate(rows):
        if is_data(cells) and (best is not None or all(map(is_data, rows[index : index + 3]))):
            break
        words = [cells[i] for i in numeric if i < len(cells) and not _is_numeric(cells[i])]
        merit = sum(not is_missing(word) for word in words), _filled(cells)
        continues = best is not None and (cells == rows[best] or _is_units(cells))
        if merit >= best_merit and merit[1] > usual_width / 2 and not continues:
            best, best_merit = index, merit
    return best


def _names_coordinates(cells: list[str]) -> bool:
    """A title's “Latitude, −23.4, Longitude, −51.9” does not: a number follows each name."""
    names = {
        name[1].casefold()
        for cell, following in zip(cells, [*cells[1:], ""])
        if (name := _COORDINATE.match(cell)) and not _is_numeric(following)
    }
    return len(names) == 2


def _filled(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _is_numeric(cell: str) -> bool:
    return bool(_STARTS_AS_NUMBER.match(plain_text(cell)))


def _is_units(cells: list[str]) -> bool:
    is_marked = any(map(unit_named, cells)) or set(cells) == {"-"}
    return is_marked and not any(map(_is_numeric, cells))


def _is_comment(cells: list[str]) -> bool:
    """A first cell such as “#12” or “#N/A” is data."""
    return bool(cells) and cells[0].startswith("#") and not any(map(_is_numeric, cells[1:]))
