"""How much of a transmitter's power a linearly polarized receiving antenna takes."""

from __future__ import annotations

import math

from .transmitter import Transmitter

RX_POLARIZATIONS = ("matched", "horizontal", "vertical")
CROSS_POLAR_DISCRIMINATION_DB = 16.0


def received_polarization(transmitter: Transmitter, receiver: str) -> str:
    """The component that reaches the receiver. A matched one takes an ellipse's horizontal part."""
    if transmitter.polarization != "elliptical":
        return transmitter.polarization
    return "horizontal" if receiver == "matched" else receiver


def polarization_gain_db(
    transmitter: Transmitter, receiver: str, discrimination_db: float
) -> float:
    if transmitter.polarization == "elliptical":
        share = transmitter.horizontal_share
        return 10 * math.log10(1 - share if receiver == "vertical" else share)
    return 0.0 if receiver in ("matched", transmitter.polarization) else -discrimination_db
