"""The channels that the panel lists for a service."""

from __future__ import annotations

import math

from ...core.radio.channels import CHANNEL_PLANS, channel_frequency_mhz
from ...core.services.service import Service

_MIDDLE_OF_UHF_MHZ = 570.0
_DAB_BLOCKS = [f"{n}{letter}" for n in range(5, 14) for letter in "ABCDEF"[: 6 if n == 13 else 4]]


def channels(service: Service) -> dict[float, str]:
    """Their names by their centres in MHz: those in its bands that have its bands' spacing."""
    if service.standard == "dab":
        blocks = {channel_frequency_mhz(block, "europe_africa"): block for block in _DAB_BLOCKS}
        return {mhz: block for mhz, block in blocks.items() if service.holds(mhz)}
    found = {}
    for plan, bands in CHANNEL_PLANS.items():
        for first, last, _, spacing_mhz in bands:
            for name in map(str, range(first, last + 1)):
                mhz = channel_frequency_mhz(name, plan)
                if service.holds(mhz) and math.isclose(service.band(mhz).channel_mhz, spacing_mhz):
                    found[mhz] = name
    return dict(sorted(found.items()))


def usual_frequency_mhz(service: Service) -> float:
    """For a new mast: the channel nearest the middle of UHF, or else of the highest band."""
    band = max(service.bands, key=lambda band: band.high_mhz)
    middle_mhz = round((band.low_mhz + band.high_mhz) / 2, 1)
    if service.holds(_MIDDLE_OF_UHF_MHZ):
        middle_mhz = _MIDDLE_OF_UHF_MHZ
    return min(channels(service), key=lambda mhz: abs(mhz - middle_mhz), default=middle_mhz)
