"""How much a rooftop antenna, aimed at one transmitter, weakens the signals of the others."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import require_choice, require_range
from ..text import tr

RX_ANTENNAS = ("none", "bt419", "oet69")

_BT419_FLOOR_FROM_DEG = 60.0
_HIGH_VHF_FROM_MHZ, _UHF_FROM_MHZ = 108.0, 300.0


@dataclass(frozen=True)
class ReceivingAntenna:
    shape: str = "none"
    """One of `RX_ANTENNAS`."""
    front_to_back_db: float = 0.0
    flat_to_deg: float = 0.0
    """Of `bt419`: from this angle the loss grows evenly, up to `floor_from_deg`."""
    floor_from_deg: float = _BT419_FLOOR_FROM_DEG
    cross_polar_db: float = 0.0
    """The least loss of a signal whose polarization is crossed."""

    def __post_init__(self) -> None:
        require_choice(tr("The receiving antenna"), self.shape, RX_ANTENNAS)
        for loss_db in (self.front_to_back_db, self.cross_polar_db):
            require_range(tr("The antenna's discrimination"), loss_db, 0, 60, "dB")
        require_range(tr("The antenna's angle"), self.flat_to_deg, 0, 179, "°")
        require_range(
            tr("The antenna's angle"), self.floor_from_deg, self.flat_to_deg + 1, 180, "°"
        )

    @property
    def has_effect(self) -> bool:
        return self.shape != "none" or self.cross_polar_db > 0

    def discrimination_db(self, off_axis_deg: np.ndarray) -> np.ndarray:
        """The loss at angles from 0 to 180°."""
        if self.shape == "bt419":
            share = (off_axis_deg - self.flat_to_deg) / (self.floor_from_deg - self.flat_to_deg)
            return self.front_to_back_db * np.clip(share, 0, 1)
        if self.shape == "oet69":
            cosine = np.maximum(np.cos(np.radians(off_axis_deg)), 0.01)
            return np.minimum(-80 * np.log10(cosine), self.front_to_back_db)
        return np.zeros_like(off_axis_deg)


def usual_antenna(shape: str, frequency_mhz: float, sound: str | None = None) -> ReceivingAntenna:
    """ITU-R BT.419's or OET-69's antenna for a band, or for `mono` or `stereo` FM."""
    require_choice(tr("The receiving antenna"), shape, RX_ANTENNAS)
    band = int(frequency_mhz > _HIGH_VHF_FROM_MHZ) + int(frequency_mhz > _UHF_FROM_MHZ)
    if shape == "oet69":
        return ReceivingAntenna(shape, (10.0, 12.0, 14.0)[band])
    if shape == "bt419":
        curves = (6.0, 50.0, 70.0), (12.0, 27.0, 60.0), (16.0, 20.0, 60.0)
        curve = curves[1 if sound == "stereo" else band]
        return ReceivingAntenna(shape, *curve, cross_polar_db=10.0 if sound else 16.0)
    return ReceivingAntenna()
