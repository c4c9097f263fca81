"""Transmitters as the fields of a layer, and back."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import IsofieldError, require_choice, require_range
from ...feedback import SILENT, Feedback
from ...radio.antenna import Antenna
from ...radio.pattern import Pattern
from ...radio.transmitter import (
    HORIZONTAL_SHARE,
    POLARIZATIONS,
    Transmitter,
    erp_from_power_kw,
    transmitter_error,
)
from ...radio.units import DIPOLE_GAIN_DBI
from ...text import tr
from ..patterns import read_pattern
from ..tables.headings import words_of
from ..tables.numbers import is_missing, parse_number

_OWN_FIELDS = ("name", "frequency_mhz", "erp_kw", "height_m", "polarization", "delay_us", "network")
_ANTENNA_FIELDS = (
    "azimuth_deg",
    "tilt_deg",
    "electrical_tilt_deg",
    "beamwidth_deg",
    "front_to_back_db",
    "vertical_beamwidth_deg",
)
TEXT_FIELDS = ("name", "polarization", "network", "pattern", "attenuations_db")
NUMBER_FIELDS = (
    *("frequency_mhz", "erp_kw", "height_m", "delay_us", "horizontal_share"),
    *("power_kw", "gain_dbd", "gain_dbi", "line_loss_db"),
    *_ANTENNA_FIELDS,
)

# Each polarization with its horizontal share, and its spellings in English and Portuguese.
_SPELLINGS = {
    ("horizontal", HORIZONTAL_SHARE): "horizontal h hor horiz hpol",
    ("vertical", HORIZONTAL_SHARE): "vertical v ver vert vpol",
    ("elliptical", HORIZONTAL_SHARE): "elliptical elliptic eliptica eliptico e ep epol",
    ("elliptical", 0.5): "circular c cp cpol rhcp lhcp mixed mista m slant dual hv",
}
_POLARIZATIONS = {word: kind for kind, words in _SPELLINGS.items() for word in words.split()}
_NO_PATTERN = ("omni", "omnidirectional", "omnidirecional", "onidirecional", "nd")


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
            antenna=None if antenna == Antenna() else antenna,
            horizontal_share=given.get("horizontal_share", share),
            **{key: values[key] for key in _OWN_FIELDS if key in values},
        )

    def _antenna(self, values: Mapping[str, Any]) -> Antenna:
        if "pattern" in values:
            pattern = self.pattern_file(values["pattern"], values["frequency_mhz"])
        elif "attenuations_db" in values:
            pattern = Pattern.from_attenuations(_attenuations_db(values["attenuations_db"]))
        else:
            pattern = Pattern()
        antenna = Antenna(pattern, **{key: values[key] for key in _ANTENNA_FIELDS if key in values})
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
        if name.casefold() in _NO_PATTERN:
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


def transmitter_columns(transmitters: Sequence[Transmitter]) -> dict[str, list[Any]]:
    """The fields that make these transmitters again. Rarer ones appear only if needed."""
    antennas, plain = [t.antenna or Antenna() for t in transmitters], Antenna()
    columns = {key: [getattr(t, key) for t in transmitters] for key in _OWN_FIELDS}
    for key in _ANTENNA_FIELDS:
        values = [getattr(antenna, key) for antenna in antennas]
        if key in ("azimuth_deg", "tilt_deg") or set(values) != {getattr(plain, key)}:
            columns[key] = values
    columns["pattern"] = [antenna.pattern.path or None for antenna in antennas]
    if any(attenuations := [_attenuations_text(antenna.pattern) for antenna in antennas]):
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
    word = "h" if is_missing(text) else "".join(words_of(text))
    if word not in _POLARIZATIONS:
        require_choice(tr("The polarization"), text, (*POLARIZATIONS, "circular"))
    return _POLARIZATIONS[word]


def _attenuations_db(text: str) -> np.ndarray:
    values = [parse_number(word.rstrip(",")) for word in text.replace(";", " ").split()]
    if len(values) < 4 or 720 % len(values) or any(map(math.isnan, values)):
        raise IsofieldError(
            tr(
                "attenuations_db is “{text}”. It must be numbers with spaces between them, at "
                "equal steps of a full turn: 36 for every 10°, for example.",
                text=text[:60],
            )
        )
    for value in values:
        require_range(tr("An attenuation"), value, 0, 200, "dB")
    return np.array(values)


def _attenuations_text(pattern: Pattern) -> str | None:
    if pattern.path or not pattern.horizontal:
        return None
    azimuth_deg = np.linspace(0, 360, len(pattern.horizontal.angle_deg), endpoint=False)
    return " ".join(
        f"{abs(gain):.4g}" for gain in pattern.horizontal.around_db(azimuth_deg).round(3)
    )
