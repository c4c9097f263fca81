"""Says which interferers a service cannot judge, so that none is dropped in silence."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..feedback import Feedback
from ..radio.transmitter import Transmitter
from ..text import tr
from .protection import listed_ratio
from .reception import ServiceReception

_HARMLESS_BEYOND_CHANNELS = 3.5
_MAX_NAMES = 12


def name_uncounted(reception: ServiceReception, feedback: Feedback) -> None:
    """Warns of interferers without a ratio, unless they are of the service's kind and far off."""
    service = reception.service
    receivers = {n.receiver.frequency_mhz: n.receiver for n in reception.networks}.values()
    between, without, far = [], [], []
    for transmitter in reception.interferers:
        offsets = [(r.band, transmitter.frequency_mhz - r.frequency_mhz) for r in receivers]
        counted = [(band, mhz) for band, mhz in offsets if band.ratio(mhz)]
        is_near = any(abs(mhz) < _HARMLESS_BEYOND_CHANNELS * b.channel_mhz for b, mhz in offsets)
        if any(not listed_ratio(band.ratios, mhz, band.channel_mhz) for band, mhz in counted):
            between.append(transmitter)
        elif not counted and (is_near or not service.holds(transmitter.frequency_mhz)):
            without.append(transmitter)
        elif not counted:
            far.append(transmitter)
    if between:
        feedback.warn(
            tr(
                "The service has no protection ratio for the frequency offset of {names}. The "
                "stricter of its two nearest ratios was used; you can give your own.",
                names=names_of(between),
            )
        )
    if without:
        feedback.warn(
            tr(
                "The service has no protection ratio against {names}, which therefore do not "
                "count as interference. To count them, give your own protection ratios.",
                names=names_of(without),
            )
        )
    if far:
        feedback.info(
            tr(
                "More than three channels from any wanted frequency, and not counted: {names}.",
                names=names_of(far),
            )
        )


def without_wanted(
    interferers: Sequence[Transmitter], wanted: Sequence[Transmitter], feedback: Feedback
) -> list[Transmitter]:
    """A list of all stations may hold the wanted ones too, which do not interfere twice."""

    def identity(transmitter: Transmitter) -> tuple[object, ...]:
        numbers = transmitter.lon, transmitter.lat, transmitter.frequency_mhz
        return transmitter.name, *np.round(numbers, 4).tolist()

    own = set(map(identity, wanted))
    if twice := [each for each in interferers if identity(each) in own]:
        feedback.info(
            tr("Also among the wanted, and so no interferers: {names}.", names=names_of(twice))
        )
    return [each for each in interferers if identity(each) not in own]


def names_of(transmitters: Sequence[Transmitter]) -> str:
    """The first few, with their frequencies."""
    names = [f"“{t.name}” ({t.frequency_mhz:g} MHz)" for t in transmitters[:_MAX_NAMES]]
    more = len(transmitters) - len(names)
    return ", ".join([*names, *([tr("and {count} more", count=more)] if more else [])])
