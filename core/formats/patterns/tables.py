"""An antenna pattern typed as a plain table of angles and levels."""

from __future__ import annotations

import numpy as np

from ...radio.pattern import Pattern
from ...text import tr
from ..tables import Table
from ..tables.headings import parse_heading
from .lines import PatternFile, RawCut, sample_problem

_AZIMUTH = {"azimuth", "azimute", "az", "bearing", "angle", "angulo", "ang", "phi"}
_ELEVATION = {"elevation", "elevacao", "elev", "el"}
_DEPRESSION = {"depression", "depressao"}
_ATTENUATION = {"attenuation", "atenuacao", "att", "loss", "perda"}
_GAIN = {"gain", "ganho"}
_FIELD = {"field", "campo", "emax", "voltage", "tensao"}


def angle_columns(table: Table) -> dict[str, int]:
    """The rank of the first column of each kind of angle: azimuth, elevation or depression."""
    found: dict[str, int] = {}
    for rank, name in enumerate(table.columns):
        heading = parse_heading(name)
        words = set(heading.words)
        is_angle = heading.unit in ("", "deg") and not words & (_FIELD | _GAIN | _ATTENUATION)
        if words & _DEPRESSION and is_angle:
            found.setdefault("depression", rank)
        elif words & _ELEVATION and is_angle:
            found.setdefault("elevation", rank)
        elif (words & _AZIMUTH and is_angle) or (heading.unit == "deg" and not words):
            found.setdefault("azimuth", rank)
    if (
        list(table.columns) == ["column_1", "column_2"]
        and np.isfinite(table.quantities("column_2", below_1000=True)[0]).any()
    ):
        return {"azimuth": 0}
    return found if len(table.columns) >= 2 * len(found) else {}


def read_pattern_table(file: PatternFile, table: Table) -> Pattern:
    """Each column of angles has its levels in the next column; the last, in the one before."""
    cuts = {kind: _samples(table, rank) for kind, rank in angle_columns(table).items()}
    if down := cuts.pop("depression", None):
        cuts["elevation"] = down._replace(angle_deg=-down.angle_deg)
    return Pattern(
        file.horizontal(cuts["azimuth"]) if "azimuth" in cuts else None,
        (file.vertical(cuts["elevation"]),) if "elevation" in cuts else (),
        format=tr("Table"),
    )


def _samples(table: Table, rank: int) -> RawCut:
    columns = list(table.columns)
    names = [columns[rank], columns[rank + 1 if rank + 1 < len(columns) else rank - 1]]
    (angle_deg, _), (level, units) = (table.quantities(name, below_1000=True) for name in names)
    rows = [row for row, cells in enumerate(zip(*map(table.texts, names))) if any(cells)]
    if not rows:
        raise table.error(tr("A cut has no values."))
    for row in rows:
        for name, values in zip(names, (angle_deg, level)):
            if np.isnan(values[row]):
                raise table.error(table.not_a_number(name, row), row)
    sign, is_field = _scale(table, names[1], units[rows[0]], level[rows])
    for row in rows:
        if problem := sample_problem(angle_deg[row], level[row], is_field):
            raise table.error(problem, row)
    return RawCut(angle_deg[rows], sign * level[rows], table.lines[rows[-1]], is_field)


def _scale(table: Table, column: str, unit: str, level: np.ndarray) -> tuple[int, bool]:
    """The sign that makes the levels gains, and whether they are relative field and not dB."""
    words = set(parse_heading(column).words)
    is_db = unit.startswith("db")
    if words & _ATTENUATION:
        return (-1 if level.sum() > 0 else 1), False
    if level.min() < 0 or (is_db and (unit != "db" or words & (_GAIN | _FIELD))):
        return 1, False
    if is_db and level.min() == 0:
        return -1, False
    is_relative = 0.9 <= level.max() <= 1 and not words & {"power", "potencia"}
    if not is_db and (words & _FIELD or is_relative):
        return 1, True
    raise table.error(
        tr(
            "The levels in “{column}” could be gains, attenuations or relative field. Head the "
            "column “gain (dB)”, “attenuation (dB)” or “relative field”.",
            column=column,
        )
    )
