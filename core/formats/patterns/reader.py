"""Reads an antenna pattern from a file in any known format, which it tells by the content."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import IsofieldError
from ...radio.pattern import Pattern
from ...text import tr
from ..tables import read_table
from ..tables.numbers import parse_number
from ..text_files import file_error, read_bytes, read_lines, sibling
from . import makers as makers
from .lines import PatternFile, RawCut, numbers_in, sample_problem
from .listings import is_listing, read_listing
from .tables import angle_columns, read_pattern_table

MAX_MB = 5

_SPREADSHEETS = (".xlsx", ".ods", ".xls")
_RADIO_MOBILE_LENGTHS = (360, 540, 541, 720)
_SAME_DB = 0.5


def read_pattern(path: str | Path, frequency_mhz: float | None = None) -> Pattern:
    """Of several patterns in one file, it takes the nearest to `frequency_mhz`, or the first."""
    path = Path(path)
    if path.suffix.lower() in _SPREADSHEETS:
        read_bytes(path, MAX_MB)
        file = PatternFile(path, [])
        pattern = _read_table(file)
    else:
        file = _open(path)
        pattern = _read_text(file, frequency_mhz)
    return replace(
        pattern,
        name=pattern.name or path.stem,
        path=str(path.absolute()),
        notes=tuple(dict.fromkeys(file.notes)),
    )


def _open(path: Path) -> PatternFile:
    lines = [line for line in read_lines(path, MAX_MB) if line[1].strip(",; \t")]
    lines = [line for line in lines if not line[1].startswith(("#", "!"))]
    if not lines:
        raise file_error(path, tr("The file is empty."))
    return PatternFile(path, lines)


def _read_text(file: PatternFile, frequency_mhz: float | None) -> Pattern:
    if makers.is_nsma(file):
        return makers.read_nsma(file, frequency_mhz)
    if makers.is_msi(file):
        return makers.read_msi(file)
    if makers.is_edx(file):
        return makers.read_edx(file)
    if _is_radio_mobile(file):
        return _read_radio_mobile(file)
    if _is_splat_azimuth(file):
        return _read_splat(file, _partner(file, ".az", ".el"))
    if _is_splat_elevation(file):
        return _read_splat(_partner(file, ".el", ".az"), file)
    return read_listing(file) if is_listing(file) else _read_table(file)


def _read_table(file: PatternFile) -> Pattern:
    problem = tr(
        "This is not an antenna pattern in a known format: MSI (Planet), NSMA, EDX, Radio Mobile, "
        "SPLAT!, or a table with a column “azimuth” followed by one of relative field or dB."
    )
    try:
        table = read_table(file.path, suits=lambda table: bool(angle_columns(table)))
    except IsofieldError as error:
        raise IsofieldError(f"{error} {problem}") from error
    if not angle_columns(table):
        raise file_error(file.path, problem, file.lines[0][0] if file.lines else None)
    return read_pattern_table(file, table)


def _is_radio_mobile(file: PatternFile) -> bool:
    """One number a line. Lines such as “10,5” that only ever rise are angles with levels."""
    levels = np.array([parse_number(text.strip(",;")) for _, text in file.lines])
    return np.isfinite(levels).mean() > 0.9 and not np.all(levels[2:] > levels[1:-1])


def _read_radio_mobile(file: PatternFile) -> Pattern:
    """dB at each degree: 360 clockwise, then from the zenith down through the horizon ahead."""
    level = np.array([file.numbers(index, 1)[0] for index in range(len(file.lines))])
    if problem := sample_problem(0, np.abs(level).max(), is_field=False):
        raise file.error(problem, int(np.abs(level).argmax()))
    level = _without_closing_values(level)
    if len(level) not in _RADIO_MOBILE_LENGTHS:
        raise file.error(
            tr(
                "The file has {count} {count:value|values}, where Radio Mobile's have 360, 540, "
                "541 or 720. It may be truncated.",
                count=len(level),
            )
        )
    if level.min() >= 0 and level.max() > 0:
        raise file.error(tr("No value is negative, but Radio Mobile's are in dB below 0."), 0)
    last_line, upward = file.lines[-1][0], level[360:]
    vertical = RawCut(90.0 - np.arange(len(upward)), upward, last_line)
    return Pattern(
        file.horizontal(RawCut(np.arange(360.0), level[:360], last_line)),
        (file.vertical(vertical),) if len(upward) else (),
        format="Radio Mobile",
    )


def _without_closing_values(level: np.ndarray) -> np.ndarray:
    """Some programs end each full turn with 360°, which is 0° again."""
    if len(level) in (361, 542, 721, 722) and abs(level[360] - level[0]) < _SAME_DB:
        level = np.delete(level, 360)
    if len(level) == 721 and abs(level[720] - level[360]) < _SAME_DB:
        level = level[:720]
    return level


def _is_splat_azimuth(file: PatternFile) -> bool:
    """A lone rotation, then pairs that white space divides."""
    first = [text for _, text in file.lines[:2]]
    return bool(
        numbers_in(first[0], 1) and len(first[-1].split()) == 2 and numbers_in(first[-1], 2)
    )


def _is_splat_elevation(file: PatternFile) -> bool:
    """A tilt and its direction, then pairs that start again from above the horizon."""
    first, second = (numbers_in(text, 2) for _, text in (file.lines * 2)[:2])
    return bool(first and second and -90 <= second[0] < min(first[0], 0))


def _partner(file: PatternFile, own_suffix: str, suffix: str) -> PatternFile | None:
    path = sibling(file.path, suffix) if file.path.suffix.lower() == own_suffix else None
    return replace(_open(path), notes=file.notes) if path else None


def _read_splat(azimuth: PatternFile | None, elevation: PatternFile | None) -> Pattern:
    """Relative field. Azimuth runs clockwise, and the elevation angle is positive downwards."""
    pattern = Pattern(format="SPLAT!")
    if azimuth:
        (rotation_deg,) = azimuth.numbers(0, 1)
        around = azimuth.samples(1, len(azimuth.lines), is_field=True)
        cut = azimuth.horizontal(around)
        turned = replace(cut, angle_deg=tuple(a + rotation_deg % 360 for a in cut.angle_deg))
        pattern = replace(pattern, horizontal=turned)
    if elevation:
        tilt_deg, towards_deg = elevation.numbers(0, 2)
        if abs(tilt_deg) > 90:
            raise elevation.error(tr("A tilt of {tilt:g}° is more than 90°.", tilt=tilt_deg), 0)
        down = elevation.samples(1, len(elevation.lines), is_field=True)
        if down.angle_deg.max() < 90:
            raise elevation.truncated()
        cut = elevation.vertical(down._replace(angle_deg=-down.angle_deg))
        pattern = replace(
            pattern, vertical=(cut,), tilt_deg=tilt_deg, tilt_azimuth_deg=towards_deg % 360
        )
    return pattern
