"""Tropospheric scatter (ITU-R P.1812-6, §4.4)."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Numbers


def angular_distance_mrad(
    distance_km: np.ndarray, tx_angle_mrad: Numbers, rx_angle_mrad: Numbers, radius_km: Numbers
) -> np.ndarray:
    """The angle between the horizon rays, from their elevations at the two antennas."""
    return 1000 * distance_km / radius_km + tx_angle_mrad + rx_angle_mrad


def troposcatter_loss_db(
    frequency_mhz: float,
    distance_km: np.ndarray,
    angle_mrad: np.ndarray,
    time_percent: float = 50.0,
    n0: float = 325.0,
) -> np.ndarray:
    """The basic transmission loss that is not exceeded for `time_percent`.

    `angle_mrad` is the angular distance and `n0` the refractivity at sea level. The Recommendation
    stops at 50 % of time; above that, its distribution is mirrored about the median.
    """
    frequency_ghz = frequency_mhz / 1000
    frequency_db = 25 * math.log10(frequency_ghz) - 2.5 * math.log10(frequency_ghz / 2) ** 2
    rarity = math.log10(50 / min(time_percent, 100 - time_percent))
    enhancement_db = math.copysign(10.125 * rarity**0.7, 50 - time_percent)
    at_1_km_db = 190.1 + frequency_db - 0.15 * n0 - enhancement_db
    return at_1_km_db + 20 * np.log10(distance_km) + 0.573 * angle_mrad
