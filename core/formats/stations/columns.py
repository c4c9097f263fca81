"""Finds the fields of a transmitter among a table's columns, and converts their units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ...feedback import Feedback
from ...radio.units import DIPOLE_GAIN_DBI
from ...text import tr
from ..tables import Table
from ..tables.frequencies import frequencies_mhz, frequency_column
from ..tables.numbers import is_missing, parse_number
from ..tables.skipped_rows import SkippedRows

Conversions = Mapping[str, Callable[[np.ndarray], np.ndarray]]

TO_KILOWATTS: Conversions = {
    "kw": lambda power: power,
    "w": lambda power: power / 1000,
    "dbw": lambda level: 10 ** (np.minimum(level, 300) / 10 - 3),
    "dbk": lambda level: 10 ** (np.minimum(level, 300) / 10),
    "dbm": lambda level: 10 ** (np.minimum(level, 300) / 10 - 6),
}
_TO_DBD: Conversions = {"dbd": np.positive, "dbi": lambda gain: gain - DIPOLE_GAIN_DBI}
_METRES: Conversions = {"": np.positive, "m": np.positive, "ft": lambda feet: feet * 0.3048}
_DEGREES: Conversions = {"": np.positive, "deg": np.positive}
_DECIBELS: Conversions = {"": np.positive, "db": np.positive}

# The first of these that a row fills is its name.
_NAMES = (
    "name, nome, call sign, indicativo, station, station name, estação, nome estação, emissora, "
    "site, site name, transmitter, transmissor, entidade, município, local, id, town, city, cidade"
)
_TEXTS = {
    "polarization": "polarization, polarisation, polarização, pol",
    "network": "network, rede, sfn",
    "pattern": "pattern, antenna pattern, pattern file, antenna file, diagrama, diagrama antena",
    "attenuations_db": "attenuations",
}
_NUMBERS: dict[str, tuple[str, Conversions]] = {
    "height_m": (
        "height, antenna height, tx height, height agl, agl, height above ground, In-Use Ae Ht, "
        "aerial height, altura, altura antena, hci; mast height, tower height, altura torre",
        _METRES,
    ),
    "azimuth_deg": ("azimuth, azimute, bearing, az, antenna azimuth, azimute antena", _DEGREES),
    "tilt_deg": (
        "tilt, downtilt, mechanical tilt, tilt mecânico, inclinação, inclinação mecânica",
        _DEGREES,
    ),
    "electrical_tilt_deg": (
        "electrical tilt, tilt electrical, beam tilt, tilt elétrico, inclinação elétrica",
        _DEGREES,
    ),
    "beamwidth_deg": ("beamwidth, horizontal beamwidth, abertura, abertura horizontal", _DEGREES),
    "vertical_beamwidth_deg": (
        "vertical beamwidth, abertura vertical",
        _DEGREES,
    ),
    "front_to_back_db": ("front to back, front to back ratio, relação frente costas", _DECIBELS),
    "delay_us": (
        "delay, atraso, retardo",
        {"": np.positive, "us": np.positive, "ms": lambda ms: ms * 1000},
    ),
    "horizontal_share": (
        "horizontal share",
        {"": np.positive, "percent": lambda share: share / 100},
    ),
}
_ERP = (
    "erp, erp max, max erp, erp máxima, power erp, potência erp, potência efetiva, "
    "effective radiated power, effective radiated power erp"
)
_EIRP = "eirp, pire, power eirp, potência eirp, potência pire"
_POWER = (
    "power, tx power, transmitter power, tpo, potência, potência transmissor, potência operação"
)
_GAIN = "gain, antenna gain, ganho, ganho antena"
_LOSS = "line loss, cable loss, feeder loss, loss, losses, perda, perdas, perda linha, perdas linha"


@dataclass
class StationColumns:
    table: Table
    skipped: SkippedRows
    feedback: Feedback
    used: set[str] = field(default_factory=set)
    """The columns that have become fields."""

    def fields(self, power_unit: str = "") -> dict[str, Sequence[Any]]:
        """Each field that the table has. `power_unit` is for powers that name none."""
        found: dict[str, Sequence[Any]] = {
            "name": self._names(),
            "frequency_mhz": self._frequencies_mhz(),
            **{key: self._texts(names) for key, names in _TEXTS.items()},
            **{key: self._numbers(*how) for key, how in _NUMBERS.items()},
            **self._powers(power_unit),
        }
        found["attenuations_db"] = found["attenuations_db"] or self._attenuations()
        return {key: values for key, values in found.items() if values}

    def _take(self, names: str) -> str | None:
        """The names after a semicolon count only if no column has one of those before it."""
        found = (self.table.find(*equals.split(", ")) for equals in names.split("; "))
        column = next(filter(None, found), None)
        self.used.update([column] if column else [])
        return column

    def _names(self) -> list[str]:
        found = [column for name in _NAMES.split(", ") for column in self.table.matches(name)]
        self.used.update(column for column in found if column.casefold() == "name")
        rows = zip(*(self.table.columns[column] for column in found), self.table.lines)
        return [next(filter(None, cells), f"TX {line}") for *cells, line in rows]

    def _texts(self, names: str) -> list[str]:
        column = self._take(names)
        return (
            ["" if is_missing(cell) else cell for cell in self.table.columns[column]]
            if column
            else []
        )

    def _frequencies_mhz(self) -> list[float]:
        column = frequency_column(self.table)
        self.used.update([column] if column else [])
        return self._checked(column, frequencies_mhz(self.table, column)) if column else []

    def _numbers(self, names: str, conversions: Conversions, default_unit: str = "") -> list[float]:
        column = self._take(names)
        if column is None:
            return []
        values, units = self.table.quantities(
            column, below_1000=conversions in (_DEGREES, _DECIBELS, _TO_DBD)
        )
        own_units = np.array([unit or default_unit for unit in units])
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
        return self._checked(column, values)

    def _checked(self, column: str, values: np.ndarray) -> list[float]:
        """Skips the rows whose cell is filled, but not with a number."""
        filled = np.array([not is_missing(cell) for cell in self.table.columns[column]])
        self.skipped.add(
            filled & np.isnan(values), lambda row: self.table.not_a_number(column, row)
        )
        return values.tolist()

    def _powers(self, unit: str) -> dict[str, list[float]]:
        erp_kw = self._numbers(_ERP, TO_KILOWATTS, unit) or [
            eirp_kw / 10 ** (DIPOLE_GAIN_DBI / 10)
            for eirp_kw in self._numbers(_EIRP, TO_KILOWATTS, unit)
        ]
        if erp_kw and not (np.isnan(erp_kw).any() and self.table.matches(*_GAIN.split(", "))):
            return {"erp_kw": erp_kw}
        power_kw = self._numbers(_POWER, TO_KILOWATTS, unit)
        if gain_dbd := power_kw and self._numbers(_GAIN, _TO_DBD):
            loss_db = self._numbers(_LOSS, _DECIBELS)
            return {
                "erp_kw": erp_kw,
                "power_kw": power_kw,
                "gain_dbd": gain_dbd,
                "line_loss_db": loss_db,
            }
        if power_kw:
            self.feedback.warn(
                tr("The table has a power but no antenna gain, so the power was taken as ERP.")
            )
        return {"erp_kw": erp_kw or power_kw}

    def _attenuations(self) -> list[str]:
        """From columns headed with azimuths at equal steps, such as 0, 10… 350."""
        named = {parse_number(column.rstrip("°º")): column for column in self.table.columns}
        azimuths = sorted(azimuth for azimuth in named if 0 <= azimuth < 360)
        if len(azimuths) < 8:
            return []
        if not np.allclose(azimuths, np.linspace(0, 360, len(azimuths), endpoint=False)):
            problem = tr("The columns of attenuations must go all round in equal steps, from 0°.")
            raise self.table.error(problem)
        columns = [named[azimuth] for azimuth in azimuths]
        self.used.update(columns)
        rows = zip(*(self.table.columns[column] for column in columns))
        return [" ".join(cell or "?" for cell in cells) if any(cells) else "" for cells in rows]
