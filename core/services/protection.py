"""Protection ratios: how far the wanted field must exceed an interfering one."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import IsofieldError, require_range
from ..text import tr

_SAME_OFFSET_CHANNELS = 0.1
"""Stations are shifted from their channel's centre by up to a few hundred kilohertz."""
_NUMBER = r"\d+(?:[.,]\d*)?"
_ENTRY = re.compile(rf"(±|\+-|\+/-|[-+])?({_NUMBER})(?:mhz)?[=:]([-+]?{_NUMBER})(?:db)?")


@dataclass(frozen=True)
class Ratio:
    offset_mhz: float
    """The interferer's frequency less the wanted one."""
    ratio_db: float
    """Against the interferer's field at the service's unwanted time percentage."""
    steady_db: float | None = None
    """Against its field at 50 % of time, where continuous interference needs a higher ratio."""

    def __post_init__(self) -> None:
        require_range(tr("The frequency offset"), self.offset_mhz, -3000, 3000, "MHz")
        for ratio_db in (self.ratio_db, self.steady_db or 0):
            require_range(tr("The protection ratio"), ratio_db, -120, 80, "dB")


def both_sides(ratios: Iterable[Ratio]) -> tuple[Ratio, ...]:
    """A table for offsets from 0 up, and its mirror image."""
    upper = tuple(ratios)
    lower = (Ratio(-r.offset_mhz, r.ratio_db, r.steady_db) for r in upper if r.offset_mhz)
    return (*reversed(list(lower)), *upper)


def listed_ratio(ratios: Sequence[Ratio], offset_mhz: float, channel_mhz: float) -> Ratio | None:
    """The table's entry for an offset."""
    nearest = min(ratios, key=lambda ratio: abs(ratio.offset_mhz - offset_mhz), default=None)
    if nearest and abs(nearest.offset_mhz - offset_mhz) <= _SAME_OFFSET_CHANNELS * channel_mhz:
        return nearest
    return None


def applied_ratio(ratios: Sequence[Ratio], offset_mhz: float, channel_mhz: float) -> Ratio | None:
    """The entry for an offset; between two entries, the stricter; beyond the table, None."""
    if listed := listed_ratio(ratios, offset_mhz, channel_mhz):
        return listed
    table = sorted(ratios, key=lambda ratio: ratio.offset_mhz)
    above = sum(ratio.offset_mhz < offset_mhz for ratio in table)
    if not 0 < above < len(table):
        return None
    neighbours = table[above - 1 : above + 1]
    if min(abs(ratio.offset_mhz - offset_mhz) for ratio in neighbours) > 0.9 * channel_mhz:
        return None  # A gap in the table: it overlaps neither.
    return max(neighbours, key=lambda ratio: ratio.ratio_db)


def merged(ratios: Sequence[Ratio], own: Sequence[Ratio], channel_mhz: float) -> tuple[Ratio, ...]:
    """A table in which the user's own entries replace those for the same offsets."""
    replaced = [listed_ratio(ratios, ratio.offset_mhz, channel_mhz) for ratio in own]
    kept = [ratio for ratio in ratios if ratio not in replaced]
    return tuple(sorted([*kept, *own], key=lambda ratio: ratio.offset_mhz))


def parse_ratios(text: str) -> list[Ratio]:
    """Reads entries such as “0 = 21; ±8 = -30”: an offset in MHz, and its ratio in dB."""
    ratios: dict[float, Ratio] = {}
    for entry in filter(str.strip, re.split(r"[;\n]|,\s", text)):
        match = _ENTRY.fullmatch(re.sub(r"\s", "", entry).replace("−", "-").casefold())
        if match is None:
            raise IsofieldError(
                tr(
                    "Cannot read the protection ratio “{entry}”. Write each as the offset in MHz, "
                    "“=” and the ratio in dB, such as: 0 = 21; -8 = -30; ±16 = -43",
                    entry=entry.strip()[:60],
                )
            )
        size_mhz, ratio_db = (float(number.replace(",", ".")) for number in match.group(2, 3))
        for sign in {None: (1,), "+": (1,), "-": (-1,)}.get(match[1], (-1, 1)):
            ratios[sign * size_mhz] = Ratio(sign * size_mhz + 0.0, ratio_db)
    return list(ratios.values())


def weak_signal_rise_db(margin_db: np.ndarray, limit_db: float) -> np.ndarray:
    """What OET-69 adds to the co-channel ratio where the wanted field is near its threshold."""
    spare = 1 - 10 ** (-np.maximum(margin_db, 0) / 10)
    return -10 * np.log10(np.maximum(spare, 10 ** (-limit_db / 10)))
