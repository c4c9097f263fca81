"""Horizontal patterns that a list of stations holds itself, as the text of `attenuations_db`."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...errors import IsofieldError, require_range
from ...feedback import Feedback
from ...radio.pattern import NULL_DB, Pattern
from ...text import tr
from ..tables import Table
from ..tables.layout import Headless
from ..tables.numbers import is_missing, parse_number

FIELD = "attenuations_db"
PATTERN_TABLE = Headless(r"\d+\|[\d.]+\|[\d.]+\|", "|", ("antenna_id", "azimuth", "field_value"))
"""The FCC's table of patterns: a row for each azimuth of each antenna."""

_ANTENNA_IDS = ("antenna id", "ant id")
_AZIMUTH_HEADING = re.compile(
    r"(?:([HV])P?\W*)?(\d{1,3}(?:[.,]\d+)?)[°º]?(?:\W*([HV])P?)?( \(\d+\))?"
)
_SHAPEFILE_TEXT_LENGTH = 250
_FEWEST_COLUMNS = 8


def parse_attenuations(text: str) -> np.ndarray:
    """Attenuations in dB, at equal steps clockwise."""
    words = re.sub("[;|]", " ", text).split()
    try:
        values = np.array(words, float)
    except ValueError:
        values = np.array([parse_number(word.rstrip(",")) for word in words])
    if len(values) < 4 or 720 % len(values) or np.isnan(values).any():
        raise IsofieldError(
            tr(
                "attenuations_db is “{text}”. It must be numbers with spaces between them, at "
                "equal steps of a full turn: 36 for every 10°, for example.",
                text=text[:60],
            )
        )
    if values.min() < 0:  # Then they are gains, over the maximum or over a dipole.
        values = values.max() - values
    require_range(tr("An attenuation"), values.max(), 0, 200, "dB")
    return values


def attenuations_text(pattern: Pattern) -> str | None:
    """None for a pattern that has a file, or no horizontal cut."""
    cut = pattern.horizontal
    if pattern.path or not cut:
        return None
    azimuth_deg = np.arange(len(cut.angle_deg)) * 360 / len(cut.angle_deg)
    is_as_parsed = not cut.is_field and np.array_equal(azimuth_deg, cut.angle_deg)
    return _text(np.array(cut.level) if is_as_parsed else cut.around_db(azimuth_deg))


def split_for_shapefile(texts: Sequence[str | None]) -> dict[str, list[str | None]]:
    """A Shapefile cuts long texts, so they go on in the fields `atten_2`, `atten_3`…"""
    pieces = [re.findall(rf"\S.{{,{_SHAPEFILE_TEXT_LENGTH}}}(?!\S)", text or "") for text in texts]
    return {
        continuation(rank + 1): [own[rank] if rank < len(own) else None for own in pieces]
        for rank in range(max(map(len, pieces)))
    }


def continuation(number: int) -> str:
    """The name of the first field of attenuations, or of a further one."""
    return FIELD if number == 1 else f"atten_{number}"


def azimuth_columns(table: Table) -> dict[str, list[str]]:
    """Columns headed 0, 10… 350, or with other equal steps, by polarization: H, V or none.

    Of two such sets that name no polarization, the first is horizontal. Later ones are left.
    """
    sets: dict[str, dict[float, str]] = defaultdict(dict)
    for column in table.columns:
        found = _AZIMUTH_HEADING.fullmatch(column.upper())
        if found and (azimuth := parse_number(found[2])) < 360:
            named = found[1] or found[3] or ("V" if found[4] else "")
            sets[named].setdefault(azimuth, column)
    whole = {key: own for key, own in sets.items() if len(own) >= _FEWEST_COLUMNS}
    for own in whole.values():
        if not np.allclose(sorted(own), np.linspace(0, 360, len(own), endpoint=False)):
            problem = tr("The columns of attenuations must go all round in equal steps, from 0°.")
            raise table.error(problem)
    return {key: [own[azimuth] for azimuth in sorted(own)] for key, own in whole.items()}


def attenuations_in(
    table: Table, columns: Mapping[str, list[str]], polarizations: Sequence[str]
) -> list[str]:
    """Each row's text from `azimuth_columns`: the set of its own polarization, if it is filled."""
    texts = {
        key: [
            " ".join(cell or "?" for cell in cells) if any(cells) else ""
            for cells in zip(*(table.columns[column] for column in own))
        ]
        for key, own in columns.items()
    }
    chosen = []
    for row in range(len(table) if texts else 0):
        is_vertical = bool(polarizations) and polarizations[row][:1].upper() == "V"
        order = ("V", "", "H") if is_vertical else ("H", "", "V")
        chosen.append(next(filter(None, (texts[key][row] for key in order if key in texts)), ""))
    return chosen


def is_pattern_table(table: Table) -> bool:
    return all(table.matches(name) for name in PATTERN_TABLE.headings)


def with_joined_patterns(table: Table, patterns: Table, feedback: Feedback) -> Table:
    """Adds `attenuations_db` from a table of relative fields by antenna and azimuth."""
    ids = table.texts(table.require(*_ANTENNA_IDS))
    rows_of: dict[str, list[int]] = {key: [] for key in ids if not is_missing(key)}
    for row, key in enumerate(patterns.texts("antenna_id")):
        rows_of.get(key, []).append(row)
    azimuth_deg, field = (patterns.numbers(name) for name in ("azimuth", "field_value"))
    texts = {}
    for key, rows in rows_of.items():
        feedback.check()
        rows = [row for row in rows if math.isfinite(azimuth_deg[row] + field[row])]
        if rows and field[rows].max() > 0:
            steps_deg = np.arange(0, 360, 1 if np.any(azimuth_deg[rows] % 10) else 10)
            even = np.interp(steps_deg, azimuth_deg[rows], field[rows], period=360)
            texts[key] = _text(20 * np.log10(np.maximum(even / even.max(), 10 ** (NULL_DB / 20))))
    feedback.info(
        tr(
            "{count} {count:pattern was|patterns were} taken from “{path}”.",
            count=len(texts),
            path=patterns.path,
        )
    )
    return replace(table, columns={**table.columns, FIELD: [texts.get(key, "") for key in ids]})


def _text(gain_db: np.ndarray) -> str:
    return " ".join(map("{:.4g}".format, np.abs(gain_db.round(3)).tolist()))
