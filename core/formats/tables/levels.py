"""The measured levels of a table: their column, their unit, and the field that they mean."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ...radio.fillers import are_fillers
from ...radio.plausibility import warn_of_frequencies, warn_of_levels
from ...radio.units import LEVEL_UNITS, level_to_field
from ...text import tr
from .frequencies import frequencies_mhz, frequency_column
from .headings import parse_heading, unit_named, unit_title, unknown_unit, voltage_offset_db
from .layout import cancellable
from .numbers import parse_number, split_unit
from .skipped_rows import SkippedRows
from .table import Table, quoted

PLAUSIBLE_DBUV_M = (-80, 200)
"""Beyond this a level is a filler, such as −999."""

_FREE_SPACE_DB_OHM = 20 * math.log10(376.73)
_IMPEDANCE_NAMES = ("impedance", "input impedance", "impedância")
# The words that name a level, under the unit that each implies.
_LEVEL_WORDS = {
    "path_loss_db": {"pathloss", "loss", "perda", "pl", "atenuacao", "attenuation"},
    "dbm": {"rssi", "rsrp", "rscp", "rxpower", "prx"},
    "dbuv_m": {"field", "fieldstrength", "campo"},
    "": {
        *("level", "signal", "strength", "power", "measured", "reading", "rxlev", "rxlevel"),
        *("nivel", "sinal", "intensidade", "potencia", "medido", "leitura"),
    },
}
_OTHER_QUANTITIES = {
    *("predicted", "prediction", "previsto", "predito", "calculado", "simulated", "simulado"),
    *("tx", "transmitter", "transmissor", "erp", "eirp", "threshold", "limiar", "noise", "ruido"),
    *("snr", "mer", "quality", "qualidade", "cable", "cabo", "battery", "bateria", "gps", "id"),
    *("ground", "sea", "solo", "mar", "terreno"),
}
# Each unit as one of `LEVEL_UNITS`: the dB to add, and whether the numbers are linear.
_CONVERSIONS = {
    **{unit: (unit, 0, False) for unit in LEVEL_UNITS},
    "dbw": ("dbm", 30, False),
    "dbf": ("dbm", -120, False),
    "dbua_m": ("dbuv_m", _FREE_SPACE_DB_OHM, False),
    "dbw_m2": ("dbuv_m", 120 + _FREE_SPACE_DB_OHM / 2, False),
    "dbm_m2": ("dbuv_m", 90 + _FREE_SPACE_DB_OHM / 2, False),
    "dbmv": ("dbuv", 60, False),
    "dbmv_m": ("dbuv_m", 60, False),
    "dbv_m": ("dbuv_m", 120, False),
    "uv_m": ("dbuv_m", 0, True),
    "mv_m": ("dbuv_m", 60, True),
    "v_m": ("dbuv_m", 120, True),
}
_UNREAD_UNITS = ("mw", "w", "kw", "uv", "mv", "percent")
_KNOWN_UNITS = (*_CONVERSIONS, *_UNREAD_UNITS)


@dataclass(frozen=True)
class LevelOptions:
    column: str = ""
    unit: str = ""
    """One of `LEVEL_UNITS`; by default the file's."""
    frequency_mhz: float | None = None
    """By default the file's."""
    gain_dbi: float = 0.0
    loss_db: float = 0.0
    erp_kw: float = 1.0
    """Turns a path loss into a field."""
    frequency_unit: str = ""
    """For a column of frequencies that names none: `hz`, `khz`, `mhz` or `ghz`."""
    keep_unheard: bool = False
    """Keeps the rows whose level is empty or a filler, with NaN as their field."""


def read_levels(
    table: Table, options: LevelOptions, skipped: SkippedRows, feedback: Feedback
) -> np.ndarray:
    """Each row's field strength, NaN if it has none. Rows that cannot be used join `skipped`."""
    column = table.require(options.column) if options.column else _level_column(table, options.unit)
    stated = _stated_unit(table, column)
    level, cell_units = table.quantities(column, stated != "uv_m", _KNOWN_UNITS)
    unit = _unit(table, column, level, options.unit, feedback)
    read = {"column": column, "unit": unit_title(unit)}
    feedback.info(tr("The levels are in “{column}”, as {unit}.", **read))
    units = np.array(
        [unit if own in ("", "db", stated) else own for own in cancellable(cell_units, feedback)]
    )
    if options.unit:  # The user's choice also replaces a heading's unit that is no level's.
        units = np.where(units == parse_heading(column).unit, unit, units)
    is_empty = np.isnan(level)
    if options.keep_unheard:  # Text in place of a level, such as “no signal”, says the same.
        skipped.add(is_empty & _has_digits(table, column), lambda r: table.not_a_number(column, r))
    else:
        skipped.add(is_empty, lambda row: table.not_a_number(column, row))
    present = set(cancellable(units[~is_empty].tolist(), feedback))
    needs_frequency = any(_CONVERSIONS[own][0] != "dbuv_m" for own in present & set(_CONVERSIONS))
    frequency_mhz = _frequency_mhz(table, options, skipped, feedback) if needs_frequency else np.nan
    field_dbuv_m = np.full(len(table), np.nan)
    for own in sorted(present & set(_CONVERSIONS)):
        feedback.check()
        own_level = np.where((units == own) & skipped.is_kept(), level, np.nan)
        base, level_db = _in_decibels(table, column, own_level, own, feedback)
        receiver = options.gain_dbi, options.loss_db, options.erp_kw
        converted = level_to_field(level_db, base, frequency_mhz, *receiver)
        converted = np.where(_is_a_field(converted), converted, np.nan)
        warn_of_levels(level_db[np.isfinite(converted)], feedback)
        field_dbuv_m = np.where(units == own, converted, field_dbuv_m)
    if unit == "path_loss_db":
        feedback.info(tr("The field is that of {erp:g} kW ERP.", erp=options.erp_kw))
    could_be_unheard = options.keep_unheard & np.isin(units, list(_CONVERSIONS))
    skipped.add(
        np.isnan(field_dbuv_m) & ~is_empty & ~could_be_unheard,
        lambda row: tr(
            "“{column}” is {value:g}, which as {unit} is no plausible level.",
            column=column,
            value=level[row],
            unit=units[row],
        ),
    )
    return field_dbuv_m


def _in_decibels(
    table: Table, column: str, level: np.ndarray, unit: str, feedback: Feedback
) -> tuple[str, np.ndarray]:
    """One of `LEVEL_UNITS`, and the levels in it, with NaN for fillers."""
    base, offset_db, is_linear = _CONVERSIONS[unit]
    if is_linear:
        return base, 20 * np.log10(np.where(level > 0, level, np.nan)) + offset_db
    level_db = np.where(are_fillers(level), np.nan, level) + offset_db
    return base, level_db + (_voltage_offsets_db(table, column, feedback) if base == "dbuv" else 0)


def _voltage_offsets_db(table: Table, column: str, feedback: Feedback) -> np.ndarray:
    """For the impedance that the heading, the column of units or a column of its own states."""
    offset_db = np.full(len(table), voltage_offset_db(column))
    beside = table.unit_column(column, _KNOWN_UNITS) or table.find(*_IMPEDANCE_NAMES)
    if beside and not offset_db.any():
        offset_db = np.array(table.each(beside, lambda cell: voltage_offset_db(f"{cell} ohm")))
    if offset_db.any():
        text = tr(
            "The voltages are not across 50 Ω, so {offset:+.2f} dB was added.",
            offset=offset_db[offset_db != 0][0],
        )
        feedback.info(text)
    return offset_db


def _is_a_field(field_dbuv_m: np.ndarray) -> np.ndarray:
    return (field_dbuv_m >= PLAUSIBLE_DBUV_M[0]) & (field_dbuv_m <= PLAUSIBLE_DBUV_M[1])


def _has_digits(table: Table, column: str) -> np.ndarray:
    return np.array(table.each(column, lambda cell: any(map(str.isdigit, cell))))


def _level_column(table: Table, unit: str) -> str:
    """The one column that a unit marks as a level; failing those, that its name does."""
    named, with_unit = [], []
    for column in table.columns:
        heading = parse_heading(column)
        if set(heading.words) & _OTHER_QUANTITIES:
            continue
        is_stated = _stated_unit(table, column)
        beside = table.unit_column(column, _KNOWN_UNITS)
        if is_stated and (not beside or _goes_with(table, column, beside)):
            with_unit.append(column)
        elif (
            heading.unit in ("", "db")
            and _implied_unit(column) is not None
            and _has_numbers(table, column)
        ):
            named.append(column)
    found = with_unit + [c for c in named if not with_unit or _implied_unit(c)]
    found = [
        c for c in found if unit and (_stated_unit(table, c) or _implied_unit(c)) == unit
    ] or found
    if len(found) == 1:
        return found[0]
    if found:
        problem = tr(
            "Any of the columns {columns} could be the level. Name the one to use.",
            columns=quoted(found),
        )
    else:
        problem = tr(
            "No column has the name or the unit of a level. Name it; the columns are: {columns}.",
            columns=quoted(list(table.columns)),
        )
    raise table.error(problem)


def _goes_with(table: Table, column: str, unit_column: str) -> bool:
    """A column of units is the level's if it names a level, or stands right after a bare value."""
    names = list(table.columns)
    is_value = parse_heading(column).name in ("value", "valor", "result", "resultado", "e")
    is_next = names.index(unit_column) == names.index(column) + 1
    return _implied_unit(column) is not None or (is_value and is_next)


def _has_numbers(table: Table, column: str) -> bool:
    return any(math.isfinite(parse_number(split_unit(cell)[0])) for cell in table.columns[column])


def _stated_unit(table: Table, column: str) -> str:
    """A level's unit in the heading, after the first number, or in a column of units."""
    return next((unit for unit in _written_units(table, column) if unit in _CONVERSIONS), "")


def _written_units(table: Table, column: str) -> list[str]:
    first = next((cell for cell in table.columns[column][:100] if split_unit(cell)[1]), "")
    units = [parse_heading(column).unit, parse_heading(split_unit(first)[1]).unit]
    if beside := table.unit_column(column, _KNOWN_UNITS):
        units += map(unit_named, table.columns[beside][:100])
    return units


def _implied_unit(column: str) -> str | None:
    """Empty for a level's name that implies no unit, and None for any other name."""
    heading = parse_heading(column)
    words = {heading.name, *(word.rstrip("0123456789") for word in heading.words)}
    return next((unit for unit, names in _LEVEL_WORDS.items() if words & names), None)


def _unit(table: Table, column: str, level: np.ndarray, chosen: str, feedback: Feedback) -> str:
    stated = _stated_unit(table, column)
    if stated and chosen in ("", _CONVERSIONS[stated][0]):
        return stated
    if chosen:
        if stated:
            feedback.warn(
                tr(
                    "“{column}” says that it is in {stated}, but was read as {unit}, as chosen.",
                    column=column,
                    stated=stated,
                    unit=chosen,
                )
            )
        return chosen
    if set(_written_units(table, column)) & set(_UNREAD_UNITS) or unknown_unit(column):
        problem = tr(
            "The unit of “{column}” cannot be read as a level. Convert the column to dBµV/m, dBm "
            "or dBµV, and choose that unit (UNIT).",
            column=column,
        )
        raise table.error(problem)
    level = level[~are_fillers(level)]
    implied, is_negative = _implied_unit(column), np.sum(level < 0) > np.sum(level >= 0)
    if is_negative != (implied == "dbm"):
        problem = tr(
            "“{column}” names no unit, and its numbers do not settle it. Choose the unit of the "
            "measured level (UNIT).",
            column=column,
        )
        raise table.error(problem)
    if not implied:
        feedback.warn(
            tr(
                "“{column}” names no unit, and was read as dBµV/m. If it is not, choose the unit.",
                column=column,
            )
        )
    return implied or "dbuv_m"


def _frequency_mhz(
    table: Table, options: LevelOptions, skipped: SkippedRows, feedback: Feedback
) -> np.ndarray:
    if options.frequency_mhz:
        warn_of_frequencies(np.array([options.frequency_mhz]), feedback)
        return np.full(len(table), options.frequency_mhz)
    column = frequency_column(table)
    if column is None:
        problem = tr(
            "Converting these levels to field strength needs the frequency, which the file does "
            "not hold. Give it in MHz (FREQUENCY)."
        )
        raise table.error(problem)
    frequency_mhz, units = frequencies_mhz(table, column, options.frequency_unit, feedback)
    met = ", ".join(map(unit_title, units))
    feedback.info(tr("The frequencies are in “{column}”, as {unit}.", column=column, unit=met))
    wrong = ~((frequency_mhz >= 1) & (frequency_mhz <= 100_000))
    skipped.add(
        wrong,
        lambda row: tr(
            "“{column}” is “{value}”; it must be from 1 to 100000 MHz.",
            column=column,
            value=table.columns[column][row][:60],
        ),
    )
    warn_of_frequencies(frequency_mhz[~wrong], feedback)
    return np.where(wrong, np.nan, frequency_mhz)
