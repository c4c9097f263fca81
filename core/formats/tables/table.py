"""The project's one table reader: delimited text, spreadsheets, XML lists and vector layers."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...text import tr
from ..text_files import decode, file_error, is_binary, read_bytes
from .headings import parse_heading, squeezed, unit_named
from .layout import Headless, Sheet, cancellable, delimited_sheet
from .limits import require_few_cells
from .numbers import doubtful_mark, is_missing, parse_number, proven_decimal_marks, split_unit
from .sources import ogr_sheets, xml_sheet

MAX_MB = 200

Parsed = TypeVar("Parsed")

_SAMPLE_ROWS = 500
_LAYERS_IN_TEXT = (".mif", ".gmt", ".dxf", ".geojsonl", ".geojsons")
_LAYER_START = re.compile(
    r'\s*(?:\{\s*"|!table|(?=<).*?<(?:\w+:)?(?:kml|gpx|FeatureCollection)[\s>])', re.DOTALL
)
_XML_START = re.compile(r"\s*<(?:[?!]|[\w:.-]+(?:\s+[\w:.-]+\s*=|\s*>\s*<))")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)""", re.IGNORECASE)
_NUMERIC = re.compile(r"[\W\deE]+")
_WHOLE_NUMBER = re.compile(r"[-+]?\d{1,15}")
_UNIT_WORDS = frozenset(["unit", "units", "unidade", "unidades", "unid", "uom"])
_CODE = re.compile(r"0\d+|\d{16,}|\d+[eE]\d+")


@dataclass(frozen=True)
class TableOptions:
    """What a user can say where a file does not."""

    sheet: str = ""
    """The name of a sheet or a layer."""
    encoding: str = ""
    decimal_mark: str = ""
    """“.” or “,”. It decides whether 1.234 and 1,234 are more than a thousand."""


@dataclass(frozen=True, eq=False)
class Table:
    path: str
    columns: Mapping[str, Sequence[str]]
    """Trimmed cells under each heading. Columns without one are `column_1`, `column_2`…"""
    lines: Sequence[int]
    """Where each row is in the file: its line, its row in a sheet, or its feature's rank."""
    positions: tuple[np.ndarray, np.ndarray] | None = None
    """The x and y of a layer's points, in `crs`."""
    crs: str = ""
    likely_decimal_mark: str = ""
    options: TableOptions = field(default_factory=TableOptions)
    feedback: Feedback = SILENT
    """Lets Cancel stop the parsing of a long column."""

    def __len__(self) -> int:
        return len(self.lines)

    def error(self, problem: str, row: int | None = None) -> IsofieldError:
        """An error that names the file and, given a row's index, its line."""
        return file_error(self.path, problem, None if row is None else self.lines[row])

    def matches(self, *names: str) -> list[str]:
        """The columns with any of these names, whatever their case, accents, spaces and unit."""
        wanted = set(map(squeezed, names)) - {""}
        return [
            own
            for own in self.columns
            if own in names or wanted & {parse_heading(own).name, squeezed(own)}
        ]

    def find(self, *names: str) -> str | None:
        """The column that has one of these names, if any. Two such columns are refused."""
        if len(names) == 1 and names[0] in self.columns:
            return names[0]
        found = self.matches(*names)
        if len(found) > 1:
            raise self.error(
                tr(
                    "Any of the columns {columns} could be “{name}”. Name the one to use, or "
                    "rename the others.",
                    columns=quoted(found),
                    name=names[0],
                )
            )
        return found[0] if found else None

    def require(self, *names: str) -> str:
        """As `find`, for a column that must be there."""
        found = self.find(*names)
        if found is None:
            raise self.error(
                tr(
                    "There is no column “{name}”. The columns are: {columns}.",
                    name=names[0],
                    columns=quoted(list(self.columns)),
                )
            )
        return found

    def texts(self, column: str) -> Sequence[str]:
        return self.columns[self.require(column)]

    def parsed(self, column: str, parse: Callable[[str], Parsed]) -> dict[str, Parsed]:
        """The result for each different cell."""
        distinct = dict.fromkeys(cancellable(self.texts(column), self.feedback))
        return {cell: parse(cell) for cell in cancellable(distinct, self.feedback)}

    def each(self, column: str, parse: Callable[[str], Parsed]) -> list[Parsed]:
        """The result for each row. Equal cells are parsed once."""
        found = self.parsed(column, parse)
        return [found[cell] for cell in cancellable(self.texts(column), self.feedback)]

    def numbers(self, column: str, strict: bool = False) -> np.ndarray:
        """NaN where a cell is not a number; with `strict`, such a cell is refused."""
        values, units = self.quantities(column)
        own_unit = parse_heading(self.require(column)).unit
        values[np.array([unit != own_unit for unit in cancellable(units, self.feedback)], bool)] = (
            np.nan
        )
        if strict and np.isnan(values).any():
            row = int(np.argmax(np.isnan(values)))
            raise self.error(self.not_a_number(column, row), row)
        return values

    def quantities(
        self, column: str, below_1000: bool = False, units: Collection[str] = ()
    ) -> tuple[np.ndarray, list[str]]:
        """Each cell's number, or NaN, and its unit: its own, else the heading's, else nothing.

        If the heading has none of `units`, a column of such units counts before it.
        A number such as 1,234 is refused if nothing tells its decimal mark. `below_1000` does.
        """
        column = self.require(column)
        cells, own_unit = self.columns[column], parse_heading(column).unit
        mark = "" if below_1000 else self._decimal_mark(column)

        def quantity(cell: str) -> tuple[float, str]:
            number, written = split_unit(cell)
            unit = unit_named(written)
            return math.nan if written and not unit else parse_number(number, mark), unit

        found = self.parsed(column, quantity)
        values = np.array([found[cell][0] for cell in cancellable(cells, self.feedback)], float)
        usual = [own_unit] * len(cells)
        if beside := self.unit_column(column, units):
            usual = [unit_named(cell) or cell for cell in self.columns[beside]]
        pairs = cancellable(zip(cells, usual), self.feedback)
        return values, [found[cell][1] or unit for cell, unit in pairs]

    def unit_column(self, column: str, units: Collection[str]) -> str | None:
        """The column, such as “Unit” or “ERP unit”, that gives one of `units` for this one."""
        heading, names = parse_heading(column), list(self.columns)
        if not units or (heading.unit and heading.unit in units):
            return None
        start = names.index(column)
        for name in names[start + 1 :] + names[:start]:
            words = {word for word in parse_heading(name).words if not word.isdigit()}
            if words & _UNIT_WORDS and words - _UNIT_WORDS <= set(heading.words):
                first_units = {unit_named(cell) for cell in self.columns[name][:_SAMPLE_ROWS]}
                if any(unit and unit in units for unit in first_units):
                    return name
        return None

    def warn_of_unused_unit(
        self, column: str, own: Sequence[str], chosen: str, parameter: str, feedback: Feedback
    ) -> None:
        """Says so if the file's `own` units leave no use for the one that the user chose."""
        if chosen and not {"", chosen} & set(own):
            feedback.warn(
                tr(
                    "“{column}” names its own unit, {unit}, so {parameter} was not used.",
                    column=column,
                    unit=own[0],
                    parameter=parameter,
                )
            )

    def values(self, column: str) -> list[Any]:
        """Integers, or floats, if all cells that have a value clearly are; else the texts."""
        cells = self.texts(column)
        distinct = cancellable(dict.fromkeys(cancellable(cells, self.feedback)), self.feedback)
        filled = [cell for cell in distinct if not is_missing(cell)]
        if all(map(_is_plain_number, cancellable(filled, self.feedback))):
            with suppress(IsofieldError):  # With a doubtful decimal mark, the text loses nothing.
                kind = (
                    int
                    if all(map(_WHOLE_NUMBER.fullmatch, cancellable(filled, self.feedback)))
                    else float
                )
                numbers = self.numbers(column)
                if all(is_missing(cells[row]) for row in np.flatnonzero(np.isnan(numbers))):
                    return [
                        None if math.isnan(n) else kind(n)
                        for n in cancellable(numbers.tolist(), self.feedback)
                    ]
        return [cell or None for cell in cells]

    def not_a_number(self, column: str, row: int) -> str:
        """Says what is wrong with a cell."""
        cell = self.texts(column)[row]
        if not cell:
            return tr("“{column}” is empty.", column=column)
        return tr("“{column}” is “{value}”, which is not a number.", column=column, value=cell[:60])

    def _decimal_mark(self, column: str) -> str:
        """The user's, else the column's, else the one that the whole table leaves no doubt of."""
        if self.options.decimal_mark:
            return self.options.decimal_mark
        marks = self.parsed(column, lambda cell: doubtful_mark(split_unit(cell)[0]))
        doubtful = {cell: mark for cell, mark in marks.items() if mark}
        if not doubtful:
            return ""
        own = proven_decimal_marks(
            split_unit(cell)[0] for cell in cancellable(marks, self.feedback)
        )
        if len(own) == 1 and set(doubtful.values()) <= own | self._marks_that_group(own):
            return own.pop()
        likely = own or self._proven_marks or {self.likely_decimal_mark or "."}
        for cell, mark in doubtful.items():
            if likely != {mark} and not (mark == "." == self.likely_decimal_mark and not own):
                problem = tr(
                    "“{column}” is “{value}”, where “{mark}” may set off decimals or thousands. "
                    "Choose the decimal mark, or write the number without grouping its digits.",
                    column=column,
                    value=cell,
                    mark=mark,
                )
                raise self.error(problem, self.columns[column].index(cell))
        return ""

    def _marks_that_group(self, decimal_marks: set[str]) -> set[str]:
        """The other mark, if no column uses it for decimals."""
        return {".", ","} - decimal_marks - self._proven_marks

    @cached_property
    def _proven_marks(self) -> set[str]:
        sample = (cell for cells in self.columns.values() for cell in cells[:_SAMPLE_ROWS])
        return proven_decimal_marks(split_unit(cell)[0] for cell in sample)


def _is_plain_number(cell: str) -> bool:
    return bool(_NUMERIC.fullmatch(cell)) and not _CODE.fullmatch(cell)


def quoted(names: Sequence[str], most: int = 30) -> str:
    """Names for a message."""
    return ", ".join(f"“{name[:60]}”" for name in names[:most]) + "…" * (len(names) > most)


def read_table(
    path: str | Path,
    options: TableOptions | None = None,
    feedback: Feedback = SILENT,
    suits: Callable[[Table], bool] | None = None,
    headless: Sequence[Headless] = (),
) -> Table:
    """The table in a file. Of several sheets, it takes the one named, or the one that `suits`."""
    options = options or TableOptions()
    if "|layername=" in str(path):  # As QGIS names a layer.
        path, _, name = str(path).partition("|layername=")
        options = replace(options, sheet=name)
    sheets = [sheet for sheet in _sheets(path, options, feedback, headless) if sheet.rows]
    if not sheets:
        raise file_error(path, tr("The file has no rows of data."))
    names = [sheet.name for sheet in sheets]
    if options.sheet and any(names):
        sheets = [sheet for sheet in sheets if sheet.name.casefold() == options.sheet.casefold()]
    tables = [_table(sheet, path, options, feedback) for sheet in sheets]
    if len(tables) > 1 and suits:
        tables = list(filter(suits, tables))
    if len(tables) != 1:
        problem = tr("Name the sheet or layer to read. The file has: {names}.", names=quoted(names))
        raise file_error(path, problem)
    return tables[0]


def _sheets(
    path: str | Path, options: TableOptions, feedback: Feedback, headless: Sequence[Headless]
) -> list[Sheet]:
    content = read_bytes(path, MAX_MB)
    if is_binary(content) or Path(path).suffix.lower() in _LAYERS_IN_TEXT:
        return ogr_sheets(path, feedback)
    declared = _DECLARED_ENCODING.match(content)
    encoding = options.encoding or (declared[1].decode() if declared else "")
    text = decode(content, path, encoding, feedback)
    if _LAYER_START.match(text[:4000]):
        if re.search(r"<gpx\s", text[:4000]) and "xmlns:ogr" not in text[:4000]:
            # A newer GDAL reads the extensions of track points only if this prefix is declared.
            return ogr_sheets(path, feedback, text.replace("<gpx", '<gpx xmlns:ogr="ogr"', 1))
        is_utf8 = b"\0" not in content[:4] and content.decode("utf-8", "ignore").encode() == content
        return ogr_sheets(path, feedback, None if is_utf8 else text)
    if _XML_START.match(text):
        return [xml_sheet(text, path, feedback)]
    return [delimited_sheet(text, path, feedback, headless)]


def _table(sheet: Sheet, path: str | Path, options: TableOptions, feedback: Feedback) -> Table:
    lines, rows = [line for line, _ in sheet.rows], [sheet.header, *(row for _, row in sheet.rows)]
    width = max(map(len, rows))
    require_few_cells(len(lines) * width, path)
    columns: dict[str, Sequence[str]] = {}
    taken: set[str] = set()
    for rank in range(width):
        cells = tuple([row[rank] if rank < len(row) else "" for row in cancellable(rows, feedback)])
        if any(cells):
            name = " ".join(cells[0].split()) or f"column_{rank + 1}"
            while name.casefold() in taken:
                name += f" ({rank + 1})"
            taken.add(name.casefold())
            columns[name] = cells[1:]
    return Table(
        str(path), columns, lines, sheet.positions, sheet.crs, sheet.decimal_mark, options, feedback
    )
