"""The corrections to the curves (§9 to §15). Each is in dB, to be added, unless it is a field."""

from __future__ import annotations

import math

import numpy as np

from ....arrays import Numbers
from ....radio.units import free_space_field
from ....terrain.land_cover import RURAL, SEA
from ...mechanisms.diffraction import knife_edge_loss_db

_EFFECTIVE_EARTH_RADIUS_KM = 6370 * 4 / 3
_SURFACE_REFRACTIVITY = 325
_FREE_SPACE_WITHIN_KM = 0.04
_SIGMA_WITHOUT_TERRAIN_DB = np.array([12.0, 10.0, 8.0, 8.0, 0.0])  # By environment.


def j(nu: Numbers) -> np.ndarray:
    """Equation 12a."""
    return knife_edge_loss_db(nu, clear_below=-0.7806)


def log_interpolate(
    x: Numbers, x_low: Numbers, x_high: Numbers, at_low: Numbers, at_high: Numbers
) -> np.ndarray:
    span = np.log(x_high / x_low)
    return at_low + (at_high - at_low) * (np.log(x / x_low) / np.where(span == 0, np.inf, span))


def fresnel_clear_km(frequency_mhz: float, h1_m: Numbers, h2_m: float) -> np.ndarray:
    """§18: the path length that just clears 0.6 of the first Fresnel zone over a smooth Earth."""
    h1_m = np.maximum(h1_m, 0)
    by_frequency = 0.0000389 * frequency_mhz * h1_m * h2_m
    by_horizon = 4.1 * (np.sqrt(h1_m) + math.sqrt(h2_m))
    return np.maximum(by_frequency * by_horizon / (by_frequency + by_horizon), 0.001)


def receiver_height_db(
    frequency_mhz: float,
    h2_m: float,
    distance_km: np.ndarray,
    h1_m: np.ndarray,
    environment: np.ndarray,
    clutter_m: np.ndarray,
) -> np.ndarray:
    """§9."""
    per_decade = 3.2 + 6.2 * math.log10(frequency_mhz)
    in_the_open = per_decade * math.log10(h2_m / 10)
    correction = np.full(len(distance_km), in_the_open)

    built = np.flatnonzero((environment != RURAL) & (environment != SEA))
    if built.size:
        path_m = 1000 * distance_km[built]
        seen_m = np.maximum((path_m * clutter_m[built] - 15 * h1_m[built]) / (path_m - 15), 1)
        below = 6.03 - j(_clutter_nu(frequency_mhz, seen_m - h2_m))
        correction[built] = np.where(h2_m < seen_m, below, per_decade * np.log10(h2_m / seen_m))
        correction[built] -= per_decade * np.log10(10 / np.minimum(seen_m, 10))

    if h2_m < 10:
        at_sea = np.flatnonzero(environment == SEA)
        none_km, full_km = (fresnel_clear_km(frequency_mhz, h1_m[at_sea], h) for h in (h2_m, 10))
        share = np.clip(log_interpolate(distance_km[at_sea], none_km, full_km, 0, 1), 0, 1)
        correction[at_sea] *= np.where(distance_km[at_sea] >= full_km, 1, share)
    return correction


def transmitter_clutter_db(frequency_mhz: float, height_m: float, clutter_m: float) -> float:
    """§10."""
    return -float(j(_clutter_nu(frequency_mhz, clutter_m - height_m)))


def _clutter_nu(frequency_mhz: float, clutter_above_antenna_m: Numbers) -> np.ndarray:
    """The diffraction parameter of clutter 27 m away; negative if the antenna is above it."""
    angle_deg = np.degrees(np.arctan(clutter_above_antenna_m / 27))
    size = 0.0108 * np.sqrt(frequency_mhz * clutter_above_antenna_m * angle_deg)
    return np.copysign(size, clutter_above_antenna_m)


def clearance_db(frequency_mhz: float, angle_deg: np.ndarray) -> np.ndarray:
    """§11: for the terrain clearance angle at the receiver."""
    root = math.sqrt(frequency_mhz)
    return j(0.036 * root) - j(0.065 * root * np.clip(angle_deg, 0.55, 40))


def location_sigma_db(
    frequency_mhz: float, environment: np.ndarray, area_width_m: float | None
) -> np.ndarray:
    """§12. Without terrain information there is no `area_width_m`; the environment decides."""
    if area_width_m is None:
        return _SIGMA_WITHOUT_TERRAIN_DB[environment]
    return (environment != SEA) * ((0.024 * frequency_mhz / 1000 + 0.52) * area_width_m**0.28)


def troposcatter_field(
    frequency_mhz: float, time_percent: float, distance_km: np.ndarray, angles_deg: np.ndarray
) -> np.ndarray:
    """§13. `angles_deg` is the sum of the clearance angles at both ends."""
    scatter_deg = distance_km * math.degrees(1 / _EFFECTIVE_EARTH_RADIUS_KM) + angles_deg
    log_frequency = math.log10(frequency_mhz)
    frequency_loss = 5 * log_frequency - 2.5 * (log_frequency - 3.3) ** 2
    enhancement = 10.1 * math.log10(50 / time_percent) ** 0.7
    at_1_km = 24.4 - frequency_loss + 0.15 * _SURFACE_REFRACTIVITY + enhancement
    return at_1_km - 20 * np.log10(distance_km) - 10 * np.maximum(scatter_deg, 0)


def slope_db(distance_km: np.ndarray, drop_m: np.ndarray) -> np.ndarray:
    """§14: for the difference between the antennas' heights."""
    return -10 * np.log10(1 + (drop_m / (1000 * distance_km)) ** 2)


def short_path_field(
    distance_km: np.ndarray, drop_m: np.ndarray, field_at_1_km: np.ndarray
) -> np.ndarray:
    """§15: under 1 km, towards free space at 40 m."""
    slant, near, far = (np.hypot(d, drop_m / 1000) for d in (distance_km, _FREE_SPACE_WITHIN_KM, 1))
    between = log_interpolate(slant, near, far, free_space_field(near), field_at_1_km)
    return np.where(distance_km <= _FREE_SPACE_WITHIN_KM, free_space_field(slant), between)
