"""Makers' exports: lines of text, each group followed by a block of angles and levels."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...radio.pattern import Pattern
from ..tables.headings import words_of
from .lines import PatternFile, RawCut, numbers_in, sample_problem
from .scales import as_gains
from .tables import VERTICAL, cuts_as_pattern, kind_of_angle, unknown_scale

_SCALE_LINE = re.compile(r"\W*(voltage|(relative )?(field|power)|db)\W*", re.IGNORECASE)
_LEAST_VALUES = 4


class _Block(NamedTuple):
    title: list[str]
    """The lines between the last block and this one."""
    start: int
    rows: list[list[float]]


def is_listing(file: PatternFile) -> bool:
    """A line that only names the scale, or a vertical cut below another, makes it no table."""
    blocks = _blocks(file)
    has_scale_line = blocks and blocks[0].title and _SCALE_LINE.fullmatch(blocks[0].title[-1])
    return bool(has_scale_line or any(_kind(block) != "angle" for block in blocks[1:]))


def read_listing(file: PatternFile) -> Pattern:
    """A third number on a line, a phase or the level in another unit, is not used."""
    blocks = _blocks(file)
    after = blocks[-1].start + len(blocks[-1].rows)
    for block, end in zip(blocks, [*(b.start - len(b.title) for b in blocks[1:]), after]):
        if end < len(file.lines) and re.match(r"[-+\d]", file.lines[end][1]):
            file.numbers(end, len(block.rows[0]))  # A damaged value.
    cuts = [(_kind(block), _samples(file, block)) for block in blocks]
    return cuts_as_pattern(file, cuts)


def _blocks(file: PatternFile) -> list[_Block]:
    rows = [numbers_in(text, 2) or numbers_in(text, 3) for _, text in file.lines]
    blocks, title_start, start = [], 0, 0
    for stop in range(len(rows) + 1):
        if stop < len(rows) and rows[stop]:
            continue
        if stop - start >= _LEAST_VALUES:
            title = [text for _, text in file.lines[title_start:start]]
            blocks.append(_Block(title, start, list(filter(None, rows[start:stop]))))
            title_start = stop
        start = stop + 1
    return blocks


def _kind(block: _Block) -> str:
    """By the heading just above the numbers, or else by a title such as “Vertical pattern”."""
    headings = block.title[-1:]
    kind = kind_of_angle(set(words_of(" ".join(headings))))
    if kind in ("", "angle"):
        titles = [line for line in block.title[-3:] if "pol" not in line.casefold()]
        is_vertical = set(words_of(" ".join(titles))) & (VERTICAL | {"elevation", "elevacao"})
        return "vertical" if is_vertical else "angle"
    return kind


def _samples(file: PatternFile, block: _Block) -> RawCut:
    angle_deg, level = np.transpose([row[:2] for row in block.rows])
    heading = " ".join(block.title[-1:])
    has_two_levels = len(block.rows[0]) == 3 and {"field", "campo"} & set(words_of(heading))
    is_db = "db" in words_of(heading) and not has_two_levels
    gains = as_gains(level, heading, "db" if is_db else "linear")
    if gains is None:
        raise file.error(unknown_scale(heading), max(block.start - 1, 0))
    for index, sample in enumerate(zip(angle_deg, gains[0]), block.start):
        if problem := sample_problem(*sample, gains[1]):
            raise file.error(problem, index)
    return RawCut(angle_deg, gains[0], file.lines[block.start + len(level) - 1][0], gains[1])
