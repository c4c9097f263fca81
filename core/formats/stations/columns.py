"""Finds the quantities of a station among a table's columns, and converts their units."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ...feedback import Feedback
from ...text import tr
from ..tables import Table, quoted
from ..tables.frequencies import CHANNEL_NAMES, frequencies_mhz, frequency_column
from ..tables.headings import unit_title
from ..tables.numbers import is_missing
from ..tables.skipped_rows import SkippedRows
from .codes import is_pattern_code
from .lists import headed
from .quantities import DECIBELS, DEGREES, NAMES, QUANTITIES, TO_DBD, TO_KILOWATTS
from .regulators import StationList


@dataclass
class StationColumns:
    table: Table
    kind: StationList
    named: Mapping[str, str]
    """The columns that the user named, by quantity."""
    skipped: SkippedRows
    feedback: Feedback
    used: set[str] = field(default_factory=set)
    """The columns that have become fields."""
    _log: list[str] = field(default_factory=list)

    def find(self, key: str) -> list[str]:
        """The columns of a quantity: the user's, else the list's, else by its usual headings."""
        if key in self.named:
            return [self.table.require(self.named[key])] if self.named[key] else []
        if key in self.kind.columns:
            return headed(self.table, self.kind.columns[key])
        if key in self.table.columns and key in ("height_m", "altitude_m", "erp_kw"):
            return [key]
        tiers = QUANTITIES[key].headings.split("; ") if key in QUANTITIES else []
        found = (self.table.find(*headings.split(", ")) for headings in tiers)
        return next(([column] for column in found if column), [])

    def names(self) -> list[str]:
        usual = [column for name in NAMES.split(", ") for column in self.table.matches(name)]
        found = self.find("name") or usual
        self.used.update(c for c in found if c.casefold() == "name" or c in self.kind.made)
        self.note(found[:1], "name")
        rows = zip(*(self.table.columns[column] for column in found), self.table.lines)
        return [next(filter(None, cells), f"TX {line}") for *cells, line in rows]

    def texts(self, key: str) -> list[str]:
        """Empty if the table lacks the quantity."""
        for column in self.find(key):
            self.used.add(column)
            self.note([column], key)
            return self.table.each(column, lambda cell: "" if is_missing(cell) else cell)
        return []

    def numbers(self, key: str, unit: str = "", column: str = "") -> np.ndarray:
        """In the quantity's own unit, and NaN where lacking. `unit` is the user's choice."""
        values = np.full(len(self.table), np.nan)
        for own in [column] if column else self.find(key):
            found = self._converted(own, key, unit)
            if key in ("height_m", "altitude_m"):  # Regulators write 0 where they do not know.
                found[found == 0] = np.nan
            values = np.where(np.isnan(values), found, values)
        return values

    def frequencies_mhz(self, unit: str) -> np.ndarray:
        column = next(iter(self.find("frequency_mhz")), None)
        if "frequency_mhz" not in self.named and "channel" not in self.named:
            column = column or frequency_column(self.table)
        if column is None:
            return np.full(len(self.table), np.nan)
        self.used.add(column)
        frequency_mhz, units = frequencies_mhz(self.table, column, unit, self.feedback)
        self.note([column], "frequency_mhz", ", ".join(map(unit_title, units)))
        return self._checked(column, frequency_mhz)

    def channels(self) -> list[str]:
        column = next(iter(self.find("channel")), None) or self.table.find(*CHANNEL_NAMES)
        self.note([column] if column else [], "frequency_mhz", tr("channels"))
        return list(self.table.columns[column]) if column else [""] * len(self.table)

    def note(self, columns: list[str], key: str, unit: str = "") -> None:
        """Adds a line to the log of which column became what."""
        if columns:
            sources = [self.kind.made.get(column, column) for column in columns]
            line = f"{quoted(sources, 3)} → {key}"
            self._log.append(tr("{line}, from {unit}", line=line, unit=unit) if unit else line)

    def report(self) -> None:
        self.feedback.info("\n".join([tr("The columns were read as:"), *self._log]))

    def _converted(self, column: str, key: str, chosen_unit: str) -> np.ndarray:
        conversions = QUANTITIES[key].conversions or {}
        below_1000 = conversions in (DEGREES, DECIBELS, TO_DBD)
        values, units = self.table.quantities(column, below_1000, conversions)
        self.table.warn_of_unused_unit(column, units, chosen_unit, "POWER_UNIT", self.feedback)
        usual_unit = chosen_unit or self.kind.units.get(key, "")
        own_units = np.array([unit or usual_unit for unit in units])
        unknown = np.isfinite(values) & ~np.isin(own_units, list(conversions))
        if unknown.any():
            problem = tr(
                "“{column}” needs one of these units: {units}. Add it to the heading, in brackets.",
                column=column,
                units=", ".join(filter(None, conversions)),
            )
            if conversions is TO_KILOWATTS:
                problem += " " + tr("Or choose the unit of power (POWER_UNIT).")
            raise self.table.error(problem, int(np.argmax(unknown)))
        for unit, convert in conversions.items():
            values[own_units == unit] = convert(values[own_units == unit])
        self.used.add(column)
        present = np.unique(own_units[np.isfinite(values)]).tolist()
        own_unit = next(filter(None, conversions))
        self.note(
            [column], key, ", ".join(sorted({unit_title(own or own_unit) for own in present}))
        )
        return self._checked(column, values, may_be_code=conversions is DEGREES)

    def _checked(self, column: str, values: np.ndarray, may_be_code: bool = False) -> np.ndarray:
        """Skips the rows whose cell is filled, but not with a number."""
        cells = self.table.columns[column]
        is_wrong = np.isnan(values)
        for row in np.flatnonzero(is_wrong).tolist():
            is_code = may_be_code and is_pattern_code(cells[row])
            is_wrong[row] = bool(cells[row]) and not (is_missing(cells[row]) or is_code)
        self.skipped.add(is_wrong, partial(self.table.not_a_number, column))
        return values
