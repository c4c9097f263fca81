"""Transmitters as the fields of a layer, and back."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...errors import IsofieldError, require_choice
from ...feedback import SILENT, Feedback
from ...radio.antenna import Antenna
from ...radio.pattern import Pattern
from ...radio.transmitter import (
    POLARIZATIONS,
    Transmitter,
    erp_from_power_kw,
    named,
    transmitter_error,
)
from ...radio.units import DIPOLE_GAIN_DBI
from ...text import tr
from ..patterns import read_pattern
from .attenuations import attenuations_text, parse_attenuations, split_for_shapefile
from .codes import is_pattern_code, means_directional, polarization_named

_OWN_FIELDS = ("name", "frequency_mhz", "erp_kw", "height_m", "polarization", "delay_us", "network")
ANTENNA_FIELDS = (
    "azimuth_deg",
    "tilt_deg",
    "electrical_tilt_deg",
    "beamwidth_deg",
    "front_to_back_db",
    "vertical_beamwidth_deg",
)
TEXT_FIELDS = ("name", "polarization", "network", "pattern", "attenuations_db")
NUMBER_FIELDS = (
    *("frequency_mhz", "erp_kw", "height_m", "altitude_m", "delay_us", "horizontal_share"),
    *("power_kw", "gain_dbd", "gain_dbi", "line_loss_db"),
    *ANTENNA_FIELDS,
)

_PLAIN = Antenna()
_GIVEN_BY = {"erp_kw": "power_kw", "height_m": "altitude_m"}
PLACEHOLDERS = {"frequency_mhz": 600.0, "erp_kw": 1.0, "height_m": 50.0}


@dataclass
class RecordReader:
    """Makes transmitters from records. It reads each pattern file once, and warns once."""

    folder: Path
    """What the names of pattern files are relative to."""
    defaults: Mapping[str, float]
    """For a record's missing `frequency_mhz`, `erp_kw` or `height_m`."""
    feedback: Feedback = SILENT
    _patterns: dict[tuple[str, float | None], Pattern] = field(default_factory=dict)
    _warned: set[str] = field(default_factory=set)
    _without_pattern: list[str] = field(default_factory=list)

    def transmitter(self, lon: float, lat: float, record: Mapping[str, Any]) -> Transmitter:
        """`record` has a name and any other fields. Empty text and NaN count as missing."""
        given = {key: value for key, value in record.items() if value == value and value != ""}
        values: dict[str, Any] = {**self.defaults, **given}
        try:
            antenna = self._antenna(values)
            if "power_kw" in given and "erp_kw" not in given:
                values["erp_kw"] = _erp_kw(given, antenna.pattern)
            values["polarization"], share = _polarization(given.get("polarization", ""))
        except IsofieldError as error:
            raise transmitter_error(record["name"], str(error)) from error
        return Transmitter(
            lon=lon,
            lat=lat,
            antenna=None if antenna == _PLAIN else antenna,
            altitude_m=None if "height_m" in given else given.get("altitude_m"),
            horizontal_share=given.get("horizontal_share", share),
            **{key: values[key] for key in _OWN_FIELDS if key in values},
        )

    def report(self) -> None:
        """Warns of the transmitters that are said to be directional, but have no pattern."""
        if self._without_pattern:
            self.feedback.warn(
                tr(
                    "{count} {count:transmitter is|transmitters are} marked as directional, but "
                    "{count:has|have} no pattern: {names}. Until you give one, the full ERP goes "
                    "all round.",
                    count=len(self._without_pattern),
                    names=named(self._without_pattern),
                )
            )

    def _antenna(self, values: Mapping[str, Any]) -> Antenna:
        if "pattern" in values and not is_pattern_code(values["pattern"]):
            pattern = self.pattern_file(values["pattern"], values["frequency_mhz"])
        elif "attenuations_db" in values:
            pattern = Pattern.from_attenuations(parse_attenuations(values["attenuations_db"]))
        else:
            pattern = _PLAIN.pattern
        mounting = {key: values[key] for key in ANTENNA_FIELDS if key in values}
        antenna = Antenna(pattern, **mounting) if mounting or pattern != _PLAIN.pattern else _PLAIN
        if means_directional(values.get("pattern", "")) and not antenna.whole_pattern.horizontal:
            self._without_pattern.append(values["name"])
        if antenna.azimuth_deg and not antenna.whole_pattern.horizontal and not antenna.tilt_deg:
            self._warn(
                tr(
                    "Some transmitters have an azimuth, but neither a horizontal pattern nor a "
                    "beamwidth_deg. They radiate equally all round."
                )
            )
        if (antenna.tilt_deg or antenna.electrical_tilt_deg) and not antenna.whole_pattern.vertical:
            self._warn(
                tr(
                    "Some transmitters have a tilt, but neither a vertical pattern nor a "
                    "vertical_beamwidth_deg. They have no beam for the tilt to lower."
                )
            )
        return antenna

    def pattern_file(self, name: str, frequency_mhz: float | None) -> Pattern:
        if is_pattern_code(name):
            return Pattern()
        if (name, frequency_mhz) not in self._patterns:
            pattern = read_pattern(self.folder / name.strip('"').replace("\\", "/"), frequency_mhz)
            self._patterns[name, frequency_mhz] = pattern
            for note in pattern.notes:
                self._warn(tr("“{path}”: {problem}", path=name, problem=note))
        return self._patterns[name, frequency_mhz]

    def _warn(self, text: str) -> None:
        if text not in self._warned:
            self._warned.add(text)
            self.feedback.warn(text)


def lacks(record: Mapping[str, Any], key: str) -> bool:
    """Whether a record leaves one of `PLACEHOLDERS` to the default."""
    return all(math.isnan(record.get(own, math.nan)) for own in (key, _GIVEN_BY.get(key, key)))


def for_format(columns: Mapping[str, Any], path: str | Path) -> Mapping[str, Any]:
    """The columns, in a form that the file at `path` keeps whole."""
    if str(path).lower().endswith(".shp") and any(columns.get("attenuations_db", ())):
        return {**columns, **split_for_shapefile(columns["attenuations_db"])}
    return columns


def transmitter_columns(transmitters: Sequence[Transmitter]) -> dict[str, list[Any]]:
    """The fields that make these transmitters again. Rarer ones appear only if needed."""
    antennas = [t.antenna or _PLAIN for t in transmitters]
    columns = {key: [getattr(t, key) for t in transmitters] for key in _OWN_FIELDS}
    if any(t.altitude_m is not None for t in transmitters):
        columns["height_m"] = [
            t.height_m if t.altitude_m is None else math.nan for t in transmitters
        ]
        columns["altitude_m"] = [t.altitude_m for t in transmitters]
    for key in ANTENNA_FIELDS:
        values = [getattr(antenna, key) for antenna in antennas]
        if key in ("azimuth_deg", "tilt_deg") or set(values) != {getattr(_PLAIN, key)}:
            columns[key] = values
    columns["pattern"] = [antenna.pattern.path or None for antenna in antennas]
    if any(attenuations := [attenuations_text(antenna.pattern) for antenna in antennas]):
        columns["attenuations_db"] = attenuations
    if "elliptical" in columns["polarization"]:
        columns["horizontal_share"] = [
            t.horizontal_share if t.polarization == "elliptical" else None for t in transmitters
        ]
    # Whole numbers would make integer fields, in which a user cannot type 0.5.
    return {key: [float(v) if type(v) is int else v for v in c] for key, c in columns.items()}


def _erp_kw(given: Mapping[str, Any], pattern: Pattern) -> float:
    gain_dbi = given.get("gain_dbi", pattern.gain_dbi)
    if "gain_dbd" not in given and gain_dbi is None:
        raise IsofieldError(
            tr(
                "It has the transmitter's power but no antenna gain. Give gain_dbd or gain_dbi, "
                "or give the radiated power as erp_kw."
            )
        )
    gain_dbd = given["gain_dbd"] if "gain_dbd" in given else gain_dbi - DIPOLE_GAIN_DBI
    return erp_from_power_kw(given["power_kw"], gain_dbd, given.get("line_loss_db", 0))


def _polarization(text: str) -> tuple[str, float]:
    found = polarization_named(text)
    if found is None:
        require_choice(tr("The polarization"), text, (*POLARIZATIONS, "circular"))
    return found or ("", 0)
