"""An antenna pattern typed as a plain table of angles and levels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...radio.pattern import Cut, Pattern
from ...text import tr
from ..tables import Table
from ..tables.headings import parse_heading, words_of
from .lines import PatternFile, RawCut, sample_problem
from .scales import as_gains, names_a_level

VERTICAL = {"vertical", "vert", "vrp"}
_HORIZONTAL = {"horizontal", "horiz", "hrp"}
_ANGLES = {
    "depression": {"depression", "depressao"},
    "elevation": {"elevation", "elevacao", "elev", "el"},
    "azimuth": {"azimuth", "azimute", "az", "bearing", "phi"},
    "angle": {"angle", "angulo", "ang", "theta"},
}


class _Columns(NamedTuple):
    """A column of angles, and one of their levels."""

    kind: str
    """A key of `_ANGLES`; or `vertical`, if the angles could run up or down."""
    angle: str
    level: str


def kind_of_angle(words: set[str]) -> str:
    """Empty if the words name no angle."""
    kind = next((kind for kind, names in _ANGLES.items() if words & names), "")
    if kind == "angle" and words & (VERTICAL | _HORIZONTAL):
        return "vertical" if words & VERTICAL else "azimuth"
    return kind


def angle_columns(table: Table) -> dict[str, str]:
    """The kind of each column of angles."""
    found: dict[str, str] = {}
    for name in table.columns:
        heading = parse_heading(name)
        words = {word for word in heading.words if not word.isdigit()}
        kind = kind_of_angle(words or {"angle"} if heading.unit == "deg" else words)
        if kind and heading.unit in ("", "deg") and not names_a_level(name):
            found[name] = kind
    if (
        list(table.columns) == ["column_1", "column_2"]
        and np.isfinite(table.quantities("column_2", below_1000=True)[0]).any()
    ):
        return {"column_1": "angle"}
    return found if len(table.columns) >= 2 * len(found) else {}


def read_pattern_table(file: PatternFile, table: Table) -> Pattern:
    """A cut may be folded: it goes on in a further pair of columns with the same headings."""
    folds: list[list[_Columns]] = []
    for columns in _paired_columns(table, _is_titled_vertical(file, table)):
        if folds and _continues(table, folds[-1], columns):
            folds[-1].append(columns)
        else:
            folds.append([columns])
    return cuts_as_pattern(file, [(fold[0].kind, _samples(table, fold)) for fold in folds])


def cuts_as_pattern(file: PatternFile, cuts: Sequence[tuple[str, RawCut]]) -> Pattern:
    """Of cuts with their kinds of angle. A plain `angle` from −90° to 90° is vertical."""
    around: list[Cut] = []
    upward: list[Cut] = []
    for kind, samples in cuts:
        low_deg, high_deg = samples.angle_deg.min(), samples.angle_deg.max()
        is_vertical = low_deg >= -90 and high_deg <= 90 and (low_deg < 0 or bool(around))
        if kind == "angle" and is_vertical and not around:
            file.notes.append(
                tr(
                    "The angles run only from {low:g}° to {high:g}°, so they were read as a "
                    "vertical cut, with the same gain at every azimuth.",
                    low=low_deg,
                    high=high_deg,
                )
            )
        if kind == "vertical" or (kind == "angle" and is_vertical):
            upward.append(file.undirected_vertical(samples))
        elif kind in ("elevation", "depression"):
            sign = 1 if kind == "elevation" else -1
            upward.append(file.vertical(samples._replace(angle_deg=sign * samples.angle_deg)))
        else:
            around.append(file.horizontal(samples))
    if max(len(around), len(upward)) > 1:
        file.notes.append(
            tr(
                "The table holds several cuts, and only the first in each plane was used. Head the "
                "angles of a vertical cut “elevation” (upwards) or “depression” (downwards)."
            )
        )
    return Pattern(around[0] if around else None, tuple(upward[:1]), format=tr("Table"))


def unknown_scale(heading: str) -> str:
    return tr(
        "The levels in “{column}” could be gains, attenuations or relative field. Head the "
        "column “gain (dB)”, “attenuation (dB)” or “relative field”.",
        column=heading,
    )


def _is_titled_vertical(file: PatternFile, table: Table) -> bool:
    above = [text for line, text in file.lines if len(table) and line < table.lines[0]]
    words = set(words_of(" ".join(text for text in above if "pol" not in text.casefold())))
    is_vertical = words & (VERTICAL | _ANGLES["elevation"] - {"el"})
    return bool(is_vertical and not words & (_HORIZONTAL | _ANGLES["azimuth"]))


def _paired_columns(table: Table, is_titled_vertical: bool) -> Iterator[_Columns]:
    """Levels follow their angles, or else stand in the same order. Two planes may share angles."""
    names, kinds = list(table.columns), angle_columns(table)
    ranks = [names.index(name) for name in kinds]
    groups = [names[rank + 1 : stop] for rank, stop in zip(ranks, [*ranks[1:], len(names)])]
    if not all(groups):
        groups = [[name] for name in names if name not in kinds][-len(ranks) :]
    for (angle, kind), levels in zip(kinds.items(), groups):
        vertical = [name for name in levels if _names_vertical_plane(name)]
        others = [name for name in levels if name not in vertical]
        if kind == "angle" and (not others or (is_titled_vertical and not vertical)):
            kind = "vertical"
        if kind in ("angle", "azimuth") and others and vertical:
            yield _Columns("azimuth", angle, _first_level(others))
            yield _Columns("vertical", angle, _first_level(vertical))
        else:
            yield _Columns(kind, angle, _first_level(levels))


def _names_vertical_plane(heading: str) -> bool:
    words = set(words_of(heading))
    is_polarization = any(word.startswith("pol") for word in words)
    return bool(words & (VERTICAL | _ANGLES["elevation"] | {"v"})) and not is_polarization


def _first_level(names: list[str]) -> str:
    """A licence's table may give heights or distances between the angles and the levels."""
    lengths = [name for name in names if parse_heading(name).unit in ("m", "km", "ft")]
    return next((name for name in names if name not in lengths), names[0])


def _continues(table: Table, fold: list[_Columns], columns: _Columns) -> bool:
    """Whether the angles go on from where the fold's stop, within one turn."""
    before = np.concatenate([_numbers(table, part.angle)[0] for part in fold])
    own = _numbers(table, columns.angle)[0]
    before, own = before[np.isfinite(before)], own[np.isfinite(own)]
    if columns.kind != fold[0].kind or not before.size:
        return False
    is_apart = not own.size or own.min() >= before.max() or own.max() <= before.min()
    is_interleaved = not np.isin(own, before).any()
    return bool((is_apart or is_interleaved) and np.ptp(np.r_[before, own]) <= 360)


def _numbers(table: Table, column: str) -> tuple[np.ndarray, list[str]]:
    return table.quantities(column, below_1000=True)


def _samples(table: Table, fold: list[_Columns]) -> RawCut:
    cells = [cell for columns in fold for cell in _filled_rows(table, columns)]
    if not cells:
        raise table.error(tr("A cut has no values."))
    rows, angles_deg, levels, units = zip(*cells)
    gains = as_gains(np.array(levels), fold[0].level, units[0])
    if gains is None:
        raise table.error(unknown_scale(fold[0].level))
    for row, angle_deg, level in zip(rows, angles_deg, gains[0]):
        if problem := sample_problem(angle_deg, level, gains[1]):
            raise table.error(problem, row)
    return RawCut(np.array(angles_deg), gains[0], table.lines[max(rows)], gains[1])


def _filled_rows(table: Table, columns: _Columns) -> Iterator[tuple[int, float, float, str]]:
    """Each row's index, angle, level and unit. Shared angles may run on past a vertical cut."""
    names = columns.angle, columns.level
    (angle_deg, _), (level, units) = (_numbers(table, name) for name in names)
    is_shared = list(table.columns).index(columns.level) > list(table.columns).index(names[0]) + 1
    for row, cells in enumerate(zip(*map(table.texts, names))):
        if not any(cells) or (is_shared and columns.kind == "vertical" and not cells[1]):
            continue
        for name, values in zip(names, (angle_deg, level)):
            if np.isnan(values[row]):
                raise table.error(table.not_a_number(name, row), row)
        yield row, angle_deg[row], level[row], units[row]
