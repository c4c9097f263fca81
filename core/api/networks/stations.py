"""Which bands of a raster each zone is judged by."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import IsofieldError
from ...feedback import Feedback
from ...geo.geodesy import centre, distance_and_azimuth
from ...radio.transmitter import Transmitter
from ...sfn.sites import SAME_FREQUENCY_MHZ
from ...text import tr
from ..arguments import Zones
from ..maps import Map


def on_one_frequency(
    maps: Sequence[Map], frequency_mhz: float | None, feedback: Feedback
) -> list[Map]:
    """The maps on a frequency; by default on the first one's, with a warning if others differ."""
    known = [t.frequency_mhz for each in maps for t in each.description.transmitters]
    listed = ", ".join(f"{mhz:g}" for mhz in dict.fromkeys(known))
    if not known:
        if frequency_mhz is not None:
            feedback.warn(tr("FREQUENCY is not used, because the raster records no transmitter."))
        return list(maps)
    mhz = known[0] if frequency_mhz is None else frequency_mhz
    chosen = [each for each in maps if any(_is_on(t, mhz) for t in each.description.transmitters)]
    if not chosen:
        raise IsofieldError(
            tr(
                "No transmitter of the raster is on {mhz:g} MHz (FREQUENCY). It has: {listed} MHz.",
                mhz=mhz,
                listed=listed,
            )
        )
    if frequency_mhz is None and len(chosen) < len(maps):
        feedback.warn(
            tr(
                "The raster's transmitters are on several frequencies ({listed} MHz), and only "
                "those on {mhz:g} MHz were counted. Choose one with FREQUENCY, or set "
                "ANY_FREQUENCY if they all carry the same programme.",
                listed=listed,
                mhz=mhz,
            )
        )
    return chosen


def are_contours_of(zones: Zones, maps: Sequence[Map]) -> bool:
    """Whether the zones were drawn by `contour`, for transmitters that have these maps."""
    if len(maps) < 2 or not all(map(zones.layer.find, ("name", "contour", "curve"))):
        return False
    names = {each.name for each in maps if each.description.transmitter}
    return names.issuperset(np.take(zones.layer.texts("name"), list(zones.regions)))


def own_maps(maps: Sequence[Map], zones: Zones, field: str) -> dict[int, Map]:
    """For each zone's row, the map of the transmitter that `field` names.

    Among those of one name, the zone's `frequency_mhz` decides, and then which is nearest.
    """
    layer, names = zones.layer, zones.layer.texts(field)
    stated_mhz = layer.numbers("frequency_mhz") if layer.find("frequency_mhz") else None
    stations = [(t, each) for each in maps if (t := each.description.transmitter)]
    found = {}
    for row, region in zones.regions.items():
        choices = [(t, each) for t, each in stations if t.name == names[row]]
        if stated_mhz is not None:
            choices = [pair for pair in choices if _is_on(pair[0], stated_mhz[row])] or choices
        if not choices or not all(_is_on(t, choices[0][0].frequency_mhz) for t, _ in choices):
            raise IsofieldError(
                tr(
                    "A zone's “{field}” is “{name}”, but the raster has {count} transmitters of "
                    "that name. Give each transmitter a name of its own, and its zone the same.",
                    field=field,
                    name=names[row],
                    count=len(choices),
                )
            )
        lon, lat = np.transpose([(t.lon, t.lat) for t, _ in choices])
        distance_m = distance_and_azimuth(*centre(*region.outline()), lon, lat)[0]
        found[row] = choices[int(distance_m.argmin())][1]
    return found


def _is_on(transmitter: Transmitter, frequency_mhz: float) -> bool:
    return abs(transmitter.frequency_mhz - frequency_mhz) <= SAME_FREQUENCY_MHZ
