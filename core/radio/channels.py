"""The centre frequencies of broadcast channels."""

from __future__ import annotations

import math
import re

from ..errors import IsofieldError
from ..text import tr

# The first and last channel of each band, the first one's centre and the spacing in MHz.
CHANNEL_PLANS = {
    "americas": (
        (2, 4, 57, 6),
        (5, 6, 79, 6),
        (7, 13, 177, 6),
        (14, 69, 473, 6),
        (141, 300, 76.1, 0.2),
    ),
    "europe_africa": ((5, 12, 177.5, 7), (21, 69, 474, 8)),
}
DAB_BLOCKS = [f"{n}{letter}" for n in range(5, 14) for letter in ("ABCDEF" if n == 13 else "ABCD")]
_DAB_BLOCK_13_MHZ = dict(zip("ABCDEF", (230.784, 232.496, 234.208, 235.776, 237.488, 239.2)))
# West, south, east and north of Guiana, Martinique, Guadeloupe, Saint-Martin with
# Saint-Barthélemy, and Saint-Pierre-et-Miquelon.
_FRENCH_AMERICA = (
    (-54.4, 3.8, -51.7, 5.8),
    (-61.3, 14.3, -60.7, 15.0),
    (-61.9, 15.8, -60.9, 16.6),
    (-63.2, 17.85, -62.7, 18.13),
    (-56.5, 46.7, -56.1, 47.2),
)


def channel_plan_at(lon: float) -> str:
    """The plan that is usual at a longitude. Asia and Oceania have no single one."""
    if -170 <= lon <= 60:
        return "americas" if lon < -32 else "europe_africa"
    raise IsofieldError(
        tr("Channel numbers vary in this region. Choose the channel plan, or give frequencies.")
    )


def is_in_french_america(lon: float, lat: float) -> bool:
    """There the longitude suggests 6 MHz channels, but Europe's may be in use."""
    return any(w <= lon <= e and s <= lat <= n for w, s, e, n in _FRENCH_AMERICA)


def is_channel_centre(frequency_mhz: float) -> bool:
    """In any of `CHANNEL_PLANS`."""
    return any(
        math.isclose(frequency_mhz, centre_mhz + spacing_mhz * step)
        for bands in CHANNEL_PLANS.values()
        for first, last, centre_mhz, spacing_mhz in bands
        for step in range(last - first + 1)
    )


def channel_frequency_mhz(channel: str, plan: str) -> float:
    """Of a TV or FM channel's number in one of `CHANNEL_PLANS`, or of a DAB block such as 12B."""
    if block := re.fullmatch(r"([5-9]|1[0-2])([A-D])", channel.upper()):
        pairs, odd = divmod(int(block[1]) - 5, 2)
        return round(174.928 + 14 * pairs + 7.008 * odd + 1.712 * "ABCD".index(block[2]), 3)
    if block := re.fullmatch(r"13([A-F])", channel.upper()):
        return _DAB_BLOCK_13_MHZ[block[1]]
    digits = re.fullmatch(r"(?:[a-z]+\.? ?)?(\d{1,3})(?:[.,]0+)?[-+]?", channel.casefold())
    number = int(digits[1]) if digits else math.nan
    for first, last, centre_mhz, spacing_mhz in CHANNEL_PLANS[plan]:
        if first <= number <= last:
            return round(float(centre_mhz + spacing_mhz * (number - first)), 3)
    raise IsofieldError(
        tr("The plan “{plan}” has no channel “{channel}”.", plan=plan, channel=channel[:60])
    )


def plan_channels(plan: str) -> list[tuple[str, float]]:
    """Each numbered channel of one of `CHANNEL_PLANS`, and its spacing in MHz."""
    return [
        (str(number), spacing_mhz)
        for first, last, _, spacing_mhz in CHANNEL_PLANS[plan]
        for number in range(first, last + 1)
    ]


def parse_channels(text: str, plan: str) -> dict[str, float]:
    """The frequency of each channel in a list such as “14-36, 38-51” or “5A-12D”."""
    found = {}
    for entry in re.findall(r"[^,;\s]+", re.sub(r"\s*[-–—]\s*", "-", text.upper())):
        ends = entry.split("-")
        frequencies_mhz = [channel_frequency_mhz(end, plan) for end in ends]
        names = DAB_BLOCKS if ends[0] in DAB_BLOCKS else [name for name, _ in plan_channels(plan)]
        own_mhz = [channel_frequency_mhz(name, plan) for name in names]
        ranks = [own_mhz.index(mhz) for mhz in frequencies_mhz if mhz in own_mhz]
        if len(ends) > 2 or len(ranks) < len(ends) or ranks[0] > ranks[-1]:
            raise IsofieldError(
                tr(
                    "Cannot read the channels “{entry}”. Write numbers and rising ranges, such as: "
                    "14-36, 38-51",
                    entry=entry[:60],
                )
            )
        found.update({names[rank]: own_mhz[rank] for rank in range(ranks[0], ranks[-1] + 1)})
    return found
