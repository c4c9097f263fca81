"""Opens a list of stations, recognises its publisher, and makes an ordinary table of it."""

from __future__ import annotations

import re
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path

import numpy as np

from ...feedback import Feedback
from ...text import tr
from ..tables import Table, TableOptions, read_table
from ..tables.headings import spelled_out, squeezed
from ..tables.numbers import is_missing
from ..tables.positions import has_positions
from .attenuations import PATTERN_TABLE, is_pattern_table, with_joined_patterns
from .regulators import ANY_TABLE, LISTS, Rule, StationList
from .splat import splat_table

_HEADLESS = [kind.headless for kind in LISTS if kind.headless]
_QUALIFIERS = (
    *("amsl", "asl", "msl", "sea", "mar", "haat", "hnmt", "nmt", "average", "effective", "efetiva"),
    *("erp", "eirp", "pire", "electrical", "eletrico", "eletrica"),
    *("h", "v", "hp", "vp", "horizontal", "vertical"),
)
"""In brackets, these make a heading another quantity: “Height (m AMSL)” is no mast's height."""


def station_table(
    path: Path, options: TableOptions, second: Path | None, feedback: Feedback
) -> tuple[Table, StationList]:
    """`second` is a table with more columns for the same `id`s, or with antennas' patterns."""
    if path.suffix.lower() == ".qth":
        return splat_table(path, feedback), ANY_TABLE
    table = read_table(path, options, feedback, has_positions, _HEADLESS)
    if second := second or _other_half(path, table):
        other = read_table(second, replace(options, sheet=""), feedback, None, [PATTERN_TABLE])
        if is_pattern_table(other):
            table = with_joined_patterns(table, other, feedback)
        else:
            table = _joined(table, other)
            feedback.info(tr("The columns of “{path}” were joined by “id”.", path=second))
    kind = next((own for own in LISTS if all(headed(table, m) for m in own.marks)), ANY_TABLE)
    if kind is ANY_TABLE:
        columns = {spelled_out(name, _QUALIFIERS): cells for name, cells in table.columns.items()}
        return replace(table, columns=columns), kind
    feedback.info(tr("The list has the columns of {publisher}.", publisher=kind.title))
    table = _rewritten(_one_station_a_row(table, kind.for_each) if kind.for_each else table, kind)
    return _with_made_columns(table, kind), kind


def headed(table: Table, headings: str) -> list[str]:
    """The columns with any of these headings, in their order. `*` stands for any words."""
    found = []
    for heading in filter(None, headings.split(", ")):
        pattern = "*".join(map(squeezed, heading.split("*")))
        alike = [own for own in table.columns if fnmatchcase(squeezed(own), pattern)]
        found += alike or table.matches(heading) * ("*" not in heading)
    return found


def rows_under(table: Table, rule: Rule) -> np.ndarray:
    """A mask of the rows that a rule is about."""
    for column in headed(table, rule.column):
        fits = table.each(column, re.compile(rule.cells, re.IGNORECASE).fullmatch)
        return np.array(list(map(bool, fits)))
    return np.full(len(table), False)


def _other_half(path: Path, table: Table) -> Path | None:
    """Ofcom's DAB list comes as a table of antennas and one of ensembles."""
    if not table.matches("id") or bool(table.matches("In-Use ERP Total")) == bool(
        table.find("EID")
    ):
        return None
    name, pairs = path.name.casefold(), [pair for kind in LISTS for pair in kind.halves]
    wanted = {name.replace(a, b) for pair in pairs for a, b in (pair, pair[::-1])} - {name}
    return next((p for p in sorted(path.parent.glob("*")) if p.name.casefold() in wanted), None)


def _joined(table: Table, other: Table) -> Table:
    rows: dict[str, int] = {}
    for row, key in enumerate(other.texts("id")):
        if rows.setdefault(key, row) != row:
            raise other.error(tr("The id “{id}” appears twice.", id=key[:60]), row)
    taken = {name.casefold() for name in table.columns}
    more = {
        name: [cells[rows[key]] if key in rows else "" for key in table.texts("id")]
        for name, cells in other.columns.items()
        if name.casefold() not in taken
    }
    return replace(table, columns={**table.columns, **more})


def _one_station_a_row(table: Table, heading: str) -> Table:
    """“PSB1 Channel” and “PSB1 ERP” become “Channel” and “ERP” of a row with “Multiplex” PSB1."""

    def multiplex(column: str) -> str:
        return re.sub("mux$", "", column.partition(" ")[0], flags=re.IGNORECASE).upper()

    channels = {multiplex(column): table.columns[column] for column in headed(table, heading)}
    stations = [
        (row, name)
        for row in range(len(table))
        for name, cells in channels.items()
        if not is_missing(cells[row])
    ]
    if not stations:
        raise table.error(tr("The file has no rows of data."))
    columns = {"Multiplex": [name for _, name in stations]}
    for column, cells in table.columns.items():
        if multiplex(column) not in channels:
            columns[column] = [cells[row] for row, _ in stations]
            continue
        shared = columns.setdefault(column.partition(" ")[2], [""] * len(stations))
        own = multiplex(column)
        shared[:] = [cells[row] if name == own else c for (row, name), c in zip(stations, shared)]
    return replace(table, columns=columns, lines=[table.lines[row] for row, _ in stations])


def _rewritten(table: Table, kind: StationList) -> Table:
    columns = dict(table.columns)
    for heading, cells, replacement in kind.rewritten:
        expression = re.compile(cells, re.IGNORECASE)
        for column in headed(table, heading):
            columns[column] = [expression.sub(replacement, cell) for cell in columns[column]]
    return replace(table, columns=columns)


def _with_made_columns(table: Table, kind: StationList) -> Table:
    """A column is not made if the table has it already, or lacks one that it needs."""
    columns = dict(table.columns)
    for name, template in kind.made.items():
        sources = [headed(table, heading) for heading in re.findall(r"{(.*?)}", template)]
        if all(sources) and not table.matches(name, name.replace("z", "s")):
            rows = zip(table.lines, *(table.columns[found[0]] for found in sources))
            blank = re.sub(r"{.*?}", "{}", template)
            columns[name] = [blank.format(*cells).strip() for _, *cells in rows]
    return replace(table, columns=columns)
