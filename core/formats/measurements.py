"""Drive tests and spot measurements, from any table, as field strengths."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..feedback import SILENT, Feedback
from ..radio.local_means import local_means
from ..radio.units import LEVEL_UNITS, level_to_field
from ..text import tr
from .tables import Table, TableOptions, quoted, read_table
from .tables.frequencies import CHANNEL_NAMES, FREQUENCY_NAMES, frequencies_mhz, frequency_column
from .tables.headings import parse_heading
from .tables.numbers import split_unit
from .tables.positions import PositionOptions, has_positions, read_positions
from .tables.skipped_rows import SkippedRows

FIELD = "field_dbuv_m"
PLAUSIBLE_DBUV_M = (-80, 200)
"""Beyond this a level is a filler, such as −999."""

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
    "dbmv": ("dbuv", 60, False),
    "dbmv_m": ("dbuv_m", 60, False),
    "dbv_m": ("dbuv_m", 120, False),
    "uv_m": ("dbuv_m", 0, True),
    "mv_m": ("dbuv_m", 60, True),
    "v_m": ("dbuv_m", 120, True),
}
_UNREAD_UNITS = ("mw", "w", "kw", "uv", "mv", "percent")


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


@dataclass(frozen=True, eq=False)
class Measurements:
    lon: np.ndarray
    lat: np.ndarray
    field_dbuv_m: np.ndarray
    columns: dict[str, list[Any]]
    """The file's own."""
    skipped: SkippedRows
    series: list[tuple[str, ...]] = field(default_factory=list)
    """Each row's frequency and channel, if the file has them."""

    def averaged(self, length_m: float, average: str = "power") -> Measurements:
        """Local means along the route. A column keeps its value where a whole stretch shares it."""
        means = local_means(self.lon, self.lat, self.field_dbuv_m, length_m, average, self.series)
        first = np.unique(means.stretch, return_index=True)[1]
        columns = {}
        for name, column in self.columns.items():
            values = np.array(column, object)
            varies = np.bincount(means.stretch, values != values[first][means.stretch]) > 0
            if not varies.all():
                columns[name] = np.where(varies, np.array(None), values[first]).tolist()
        more = {"samples": means.samples.tolist(), "spread_db": means.spread_db.tolist()}
        return replace(
            self,
            lon=means.lon,
            lat=means.lat,
            field_dbuv_m=means.level_db,
            columns={**{n: c for n, c in columns.items() if n.casefold() not in more}, **more},
            series=[self.series[row] for row in first] if self.series else [],
        )


def read_measurement_file(
    path: str | Path,
    levels: LevelOptions | None = None,
    positions: PositionOptions | None = None,
    options: TableOptions | None = None,
    feedback: Feedback = SILENT,
) -> Measurements:
    """The rows that have a position and a level. The others are listed in a warning."""
    table = read_table(path, options, feedback, suits=has_positions)
    skipped = SkippedRows(table)
    feedback.progress(0.3)
    lon, lat = read_positions(table, positions or PositionOptions(), skipped, feedback)
    feedback.progress(0.5)
    field_dbuv_m = _field_dbuv_m(table, levels or LevelOptions(), skipped, feedback)
    skipped.report(feedback)
    feedback.progress(0.7)
    kept = skipped.kept()
    columns = skipped.kept_columns(
        [name for name in table.columns if name.casefold() == FIELD], [FIELD]
    )
    keys = [table.columns[name] for name in table.matches(*FREQUENCY_NAMES, *CHANNEL_NAMES)]
    series = [tuple(key[row] for key in keys) for row in kept] if keys else []
    return Measurements(lon[kept], lat[kept], field_dbuv_m[kept], columns, skipped, series)


def _field_dbuv_m(
    table: Table, options: LevelOptions, skipped: SkippedRows, feedback: Feedback
) -> np.ndarray:
    column = table.require(options.column) if options.column else _level_column(table, options.unit)
    stated = _stated_unit(table, column)
    level, cell_units = table.quantities(column, below_1000=stated != "uv_m")
    skipped.add(np.isnan(level), lambda row: table.not_a_number(column, row))
    unit = _unit(table, column, level, options.unit, feedback)
    feedback.info(tr("The levels are in “{column}”, as {unit}.", column=column, unit=unit))
    own_units = [own if own in _CONVERSIONS and own != stated else unit for own in cell_units]
    field_dbuv_m = np.full(len(table), np.nan)
    for own in sorted(set(own_units)):
        base, offset_db, is_linear = _CONVERSIONS[own]
        level_db = 20 * np.log10(np.where(level > 0, level, np.nan)) if is_linear else level
        frequency_mhz = np.nan if base == "dbuv_m" else _frequency_mhz(table, options, skipped)
        converted = level_to_field(
            level_db + offset_db,
            base,
            frequency_mhz,
            options.gain_dbi,
            options.loss_db,
            options.erp_kw,
        )
        field_dbuv_m = np.where(np.array(own_units) == own, converted, field_dbuv_m)
    if unit == "path_loss_db":
        feedback.info(tr("The field is that of {erp:g} kW ERP.", erp=options.erp_kw))
    low, high = PLAUSIBLE_DBUV_M
    skipped.add(
        ~((field_dbuv_m >= low) & (field_dbuv_m <= high)),
        lambda row: tr(
            "“{column}” is {value:g}, which as {unit} is no plausible level.",
            column=column,
            value=level[row],
            unit=own_units[row],
        ),
    )
    return field_dbuv_m


def _level_column(table: Table, unit: str) -> str:
    """The one column that a unit marks as a level; failing those, that its name does."""
    named, with_unit = [], []
    for column in table.columns:
        heading = parse_heading(column)
        if set(heading.words) & _OTHER_QUANTITIES:
            continue
        if _stated_unit(table, column):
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


def _has_numbers(table: Table, column: str) -> bool:
    return bool(np.isfinite(table.quantities(column, below_1000=True)[0]).any())


def _stated_unit(table: Table, column: str) -> str:
    """A level's unit in the heading, or after the first number."""
    first = next((cell for cell in table.columns[column][:100] if split_unit(cell)[1]), "")
    units = parse_heading(column).unit, parse_heading(split_unit(first)[1]).unit
    return next((unit for unit in units if unit in _CONVERSIONS), "")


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
    if parse_heading(column).unit in _UNREAD_UNITS:
        problem = tr(
            "The unit of “{column}” cannot be read as a level. Convert the column to dBµV/m, dBm "
            "or dBµV, and choose that unit (UNIT).",
            column=column,
        )
        raise table.error(problem)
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


def _frequency_mhz(table: Table, options: LevelOptions, skipped: SkippedRows) -> np.ndarray:
    if options.frequency_mhz:
        return np.full(len(table), options.frequency_mhz)
    column = frequency_column(table)
    if column is None:
        problem = tr(
            "Converting these levels to field strength needs the frequency, which the file does "
            "not hold. Give it in MHz (FREQUENCY)."
        )
        raise table.error(problem)
    frequency_mhz = frequencies_mhz(table, column)
    wrong = ~((frequency_mhz >= 1) & (frequency_mhz <= 100_000))
    skipped.add(
        wrong,
        lambda row: tr(
            "“{column}” is “{value}”; it must be from 1 to 100000 MHz.",
            column=column,
            value=table.columns[column][row][:60],
        ),
    )
    return np.where(wrong, np.nan, frequency_mhz)
