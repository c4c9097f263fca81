"""The antenna files that manufacturers publish: MSI (Planet), NSMA and EDX."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...radio.pattern import Cut, Pattern
from ...radio.units import DIPOLE_GAIN_DBI
from ...text import tr
from ..tables.numbers import parse_number
from .lines import NEAR_ZENITH_DEG, PatternFile, RawCut, numbers_in

_MSI_SECTION = r"{}[\s,;]*\d*[\s,;]*$"
_NSMA_KEY = r'"?[A-Z][A-Z\d]{5}:'
_EDX_HEADER = re.compile(r"""["'‘]*(.*?)["'’]*[,;\s]+([-+−]?\d+(?:[.,]\d+)?)[,;\s]+([12])[,;\s]*""")
_EDX_END_OF_CUT = r"999(?:[.,]0*)?[,;\s0.]*$"
_MAX_EDX_SLICES = 72


def is_msi(file: PatternFile) -> bool:
    sections = file.find(_MSI_SECTION.format("HORIZONTAL")) or file.find(r"VERTICAL\s+\d+$")
    return bool(sections or file.find(r"(?:NAME|MAKE)\s")[1:])


def read_msi(file: PatternFile) -> Pattern:
    """Attenuation in dB. Azimuth runs clockwise, and the vertical angle down from the horizon."""
    around, down = (_msi_section(file, name) for name in ("HORIZONTAL", "VERTICAL"))
    if around is None and down is None:
        raise file.error(tr("A cut has no values."))
    gain = _value(file, "GAIN")
    return Pattern(
        None if around is None else file.horizontal(around),
        () if down is None else (_msi_vertical(file, down),),
        gain_dbi=_gain_dbi(gain, "dbi" in gain.casefold()),
        name=_value(file, "NAME"),
        format="MSI (Planet)",
    )


def _msi_section(file: PatternFile, name: str) -> RawCut | None:
    headings = file.find(_MSI_SECTION.format(name))
    if not headings and name == "HORIZONTAL" and file.find(_MSI_SECTION.format("VERTICAL")):
        return None
    if not headings:
        raise file.truncated()
    start = headings[0]
    count = parse_number(re.sub(r"\D", "", file.lines[start][1]))
    if count == 0:
        return None
    stop = next((i for i in file.find(r"[A-Z_]{3}") if i > start), len(file.lines))
    samples = file.counted_samples(start, stop, count, is_field=False)
    # Some makers write gains, with a minus sign, where the format has attenuations.
    return samples if samples.level.sum() < 0 else samples._replace(level=-samples.level)


def _msi_vertical(file: PatternFile, down: RawCut) -> Cut:
    peak_deg = down.angle_deg[np.argmax(down.level)]
    if abs(peak_deg % 180 - 90) > NEAR_ZENITH_DEG:
        return file.vertical(down._replace(angle_deg=-down.angle_deg))
    return file.from_zenith(down)


def is_nsma(file: PatternFile) -> bool:
    return bool(file.find(r'"?(?:REVNUM|ANTMAN|GUNITS|PATCUT):'))


class _NsmaCut(NamedTuple):
    frequency_mhz: float
    plane: str
    polarization: str
    samples: RawCut


def read_nsma(file: PatternFile, frequency_mhz: float | None) -> Pattern:
    """NSMA WG16.99.050 and TIA-804. Azimuth is taken as clockwise, and elevation is upwards."""
    file = _nsma_data_lines(file)
    gain_unit, _, unit = _value(file, "GUNITS:").upper().partition("/")
    cuts = _nsma_cuts(file, is_field=unit.strip() == "LIN")
    stated = (parse_number(_value(file, key)) for key in ("NUMCUT:", "NOFREQ:"))
    if not cuts or (len(cuts) < np.nanprod(list(stated)) and not file.find('"?ENDFIL')):
        raise file.truncated()
    cuts = [cut for cut in cuts if len(set(cut.polarization.split("/"))) == 1]
    if frequency_mhz:
        cuts.sort(key=lambda cut: np.nan_to_num(abs(cut.frequency_mhz - frequency_mhz)))
    around = [cut for cut in cuts if cut.plane in ("H", "AZ")]
    upward = [cut for cut in cuts if cut.plane in ("V", "EL")]
    if not around and not upward:
        raise file.error(tr("The file has no co-polar cut (PATCUT H, AZ, V or EL)."))
    if len(around) > 1:
        file.notes.append(
            tr(
                "The file holds several patterns. The one for {frequency:g} MHz and polarization "
                "{polarization} was used.",
                frequency=around[0].frequency_mhz,
                polarization=around[0].polarization,
            )
        )
    upward.sort(key=lambda cut: cut.polarization not in [a.polarization for a in around[:1]])
    return Pattern(
        file.horizontal(around[0].samples) if around else None,
        tuple(file.vertical(cut.samples) for cut in upward[:1]),
        gain_dbi=_gain_dbi(_value(file, "MDGAIN:"), gain_unit.strip() != "DBD"),
        name=_value(file, "MODNUM:"),
        format="NSMA (TIA-804)",
    )


def _nsma_data_lines(file: PatternFile) -> PatternFile:
    """Without comments and phases; with decimal points, if the header shows decimal commas."""
    has_commas = file.find(r'"?(?:MDGAIN|PATFRE|LOWFRQ):,\s*\d+,\d')
    lines = []
    for number, line in file.lines:
        text = line.partition("!")[0].strip()
        if has_commas and re.fullmatch(r"-?\d+(?:,\d+)?,-?\d+,\d+,?", text):
            text = re.sub(r"^(-?\d+(?:,\d+)?),(-?\d+,\d+),?$", r"\1;\2", text)
        elif "." in text and numbers_in(text, 3):
            text = re.sub(r"[,;\s]+[^,;\s]+[,;\s]*$", "", text)
        if text:
            lines.append((number, text))
    return replace(file, lines=lines)


def _nsma_cuts(file: PatternFile, is_field: bool) -> list[_NsmaCut]:
    # CloudRF's converter from MSI lists the values for −180° to 179° beside −179° to 180°.
    is_shifted = file.find(r'"?DESCR2:.*Converted at CloudRF') and file.find(
        r'"?FSTLST:\W+179\W+180'
    )
    if is_shifted:
        file.notes.append(
            tr("CloudRF's converter added 1° to every angle of this file. That was undone.")
        )
    keys, said, cuts = file.find(_NSMA_KEY), {}, []
    for index, stop in zip(keys, [*keys[1:], len(file.lines)]):
        key, _, value = file.lines[index][1].upper().replace('"', "").partition(":")
        said[key] = value.strip(",; \t")
        if key == "FSTLST" or (key == "NUPOIN" and stop > index + 1):
            samples = file.counted_samples(
                index, stop, parse_number(said.get("NUPOIN", "")), is_field
            )
            cuts.append(
                _NsmaCut(
                    parse_number(said.get("PATFRE", "")),
                    said.get("PATCUT", ""),
                    said.get("POLARI", ""),
                    samples._replace(angle_deg=samples.angle_deg - bool(is_shifted)),
                )
            )
    return cuts


def is_edx(file: PatternFile) -> bool:
    first = file.lines[0][1]
    is_marked = first.startswith(("'", "‘")) or bool(file.find(_EDX_END_OF_CUT))
    return is_marked and len(first) < 200 and bool(_EDX_HEADER.fullmatch(first))


def read_edx(file: PatternFile) -> Pattern:
    """Relative field or dB. Azimuth runs clockwise, and elevation is upwards."""
    header = _EDX_HEADER.fullmatch(file.lines[0][1])
    ends = file.find(_EDX_END_OF_CUT)
    if not header or not ends:
        raise file.truncated()
    is_field, index = header[3] == "1", ends[0] + 1
    horizontal = file.horizontal(file.samples(1, ends[0], is_field))
    count, length = file.numbers(index, 2) if index < len(file.lines) else (0, 0)
    if not 0 <= count <= _MAX_EDX_SLICES:
        problem = tr("There may be at most {limit} vertical slices.", limit=_MAX_EDX_SLICES)
        raise file.error(problem, index)
    slices = {}
    for _ in range(int(count)):
        (azimuth_deg,) = file.numbers(index + 1, 1)
        start, index = index + 2, index + 1 + int(length)
        slices[azimuth_deg % 360] = file.vertical(file.samples(start, index + 1, is_field))
    return Pattern(
        horizontal,
        tuple(slices.values()),
        tuple(slices) or (0.0,),
        gain_dbi=parse_number(header[2]) or None,  # Writers that do not know the gain put 0.
        name=header[1],
        format="EDX",
    )


def _value(file: PatternFile, key: str) -> str:
    """What follows a keyword on the first line that has it."""
    found = file.find(rf'"?{key}(?![A-Z_])')
    return file.lines[found[0]][1].lstrip('"')[len(key) :].strip(',;" \t') if found else ""


def _gain_dbi(text: str, is_dbi: bool) -> float | None:
    gain = parse_number(re.sub(r"(?i)\s*\(?db[id]?\)?\s*", "", text))
    return None if math.isnan(gain) else gain + (0 if is_dbi else DIPOLE_GAIN_DBI)
