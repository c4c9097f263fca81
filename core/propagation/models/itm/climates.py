"""The seven radio climates: the model's fits to the curves of NBS Technical Note 101 (§5)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np


class DistanceCurve(NamedTuple):
    """Rises from 0 to a level far away, with a bump on the way."""

    far_db: float
    bump_db: float
    rise_km: float
    bump_km: float
    bump_width_km: float

    def at(self, effective_km: np.ndarray) -> np.ndarray:
        bump_db = self.bump_db / (1 + ((effective_km - self.bump_km) / self.bump_width_km) ** 2)
        rise = (effective_km / self.rise_km) ** 2
        return (self.far_db + bump_db) * rise / (1 + rise)


class FrequencyFactor(NamedTuple):
    """g, a bump around 360 MHz."""

    level: float = 1.0
    bump: float = 0.0
    sharpness: float = 0.0

    def at(self, wave_number: float) -> float:
        return self.level + self.bump / (1 + (self.sharpness * math.log(0.133 * wave_number)) ** 2)


class Climate(NamedTuple):
    median: DistanceCurve
    """Vmed, the all-year median's gain over the reference."""
    fading: DistanceCurve
    """σT−, the spread in time below the median."""
    enhancement: DistanceCurve
    """σT+, the spread above it."""
    ducting_ratio: float
    """CD: in ducting, the spread is this many times σT+."""
    ducting_deviate: float
    """zD, where ducting sets in."""
    fading_factor: FrequencyFactor = FrequencyFactor()
    enhancement_factor: FrequencyFactor = FrequencyFactor()


CLIMATES = {
    "equatorial": Climate(
        DistanceCurve(-9.67, 12.7, 144.9, 190.3, 133.8),
        DistanceCurve(2.13, 159.5, 762.2, 123.6, 94.5),
        DistanceCurve(2.11, 102.3, 636.9, 134.8, 95.6),
        1.224,
        1.282,
    ),
    "continental_subtropical": Climate(
        DistanceCurve(-0.62, 9.19, 228.9, 205.2, 143.6),
        DistanceCurve(2.66, 7.67, 100.4, 172.5, 136.4),
        DistanceCurve(6.87, 15.53, 138.7, 143.7, 98.6),
        0.801,
        2.161,
        enhancement_factor=FrequencyFactor(0.93, 0.31, 2.0),
    ),
    "maritime_subtropical": Climate(
        DistanceCurve(1.26, 15.5, 262.6, 185.2, 99.8),
        DistanceCurve(6.11, 6.65, 138.2, 242.2, 178.6),
        DistanceCurve(10.08, 9.6, 165.3, 225.7, 129.7),
        1.38,
        1.282,
    ),
    "desert": Climate(
        DistanceCurve(-9.21, 9.05, 84.1, 101.1, 98.6),
        DistanceCurve(1.98, 13.11, 139.1, 132.7, 193.5),
        DistanceCurve(3.68, 159.3, 464.4, 93.1, 94.2),
        1.0,
        20.0,
        enhancement_factor=FrequencyFactor(0.93, 0.19, 1.79),
    ),
    "continental_temperate": Climate(
        DistanceCurve(-0.62, 9.19, 228.9, 205.2, 143.6),
        DistanceCurve(2.68, 7.16, 93.7, 186.8, 133.5),
        DistanceCurve(4.75, 8.12, 93.2, 135.9, 113.4),
        1.224,
        1.282,
        FrequencyFactor(0.92, 0.25, 1.77),
        FrequencyFactor(0.93, 0.31, 2.0),
    ),
    "maritime_temperate_land": Climate(
        DistanceCurve(-0.39, 2.86, 141.7, 315.9, 167.4),
        DistanceCurve(6.86, 10.38, 187.8, 169.6, 108.9),
        DistanceCurve(8.58, 13.97, 216.0, 152.0, 122.7),
        1.518,
        1.282,
    ),
    "maritime_temperate_sea": Climate(
        DistanceCurve(3.15, 857.9, 2222.0, 164.8, 116.3),
        DistanceCurve(8.51, 169.8, 609.8, 119.9, 106.6),
        DistanceCurve(8.43, 8.19, 136.2, 188.5, 122.9),
        1.518,
        1.282,
    ),
}
