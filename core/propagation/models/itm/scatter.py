"""§4.3: the region of forward scatter."""

from __future__ import annotations

import math

import numpy as np

from .radio_path import AttenuationLine, RadioPaths, line_through

_GAIN_CURVES = np.array([[25, 80, 177, 395, 705], [24, 45, 68, 80, 105]], float)
"""H0 = 10 log(1 + a / r⁴ + b / r²): a and b for scatter efficiencies of 1 to 5."""
_ATTENUATION_FUNCTION = np.array(
    [[133.4, 104.6, 71.8], [0.332e-3, 0.212e-3, 0.157e-3], [-10, -2.5, 5]]
)
"""F(D) = a + b D + c log D: a, b and c up to 10 km, up to 70 km, and beyond."""


def earliest_scatter_m(radio: RadioPaths) -> np.ndarray:
    """Scatter does not take over from diffraction before this distance."""
    beyond_m = 1.088 * math.log(radio.link.frequency_mhz) * radio.diffraction_scale_m
    return np.maximum(radio.smooth_horizons_m, radio.terrain.horizons_m + beyond_m)


def scatter_db(
    radio: RadioPaths, diffraction: AttenuationLine, distance_m: np.ndarray
) -> np.ndarray:
    """The diffraction line, continued at the slope of the scatter line from where they cross."""
    near_m, far_m = radio.terrain.horizons_m + 200e3, radio.terrain.horizons_m + 400e3
    near_gain_db, far_gain_db = _frequency_gain_db(radio, near_m), _frequency_gain_db(radio, far_m)
    # A gain function above 15 dB is not trusted to vary with distance.
    near_gain_db = np.where(np.maximum(near_gain_db, far_gain_db) > 15, far_gain_db, near_gain_db)
    scatter = line_through(
        near_m,
        _attenuation_db(radio, near_m) + near_gain_db,
        far_m,
        _attenuation_db(radio, far_m) + far_gain_db,
    )
    exists = _scatters(radio, np.where(far_gain_db > 15, far_m, near_m))
    flattening = diffraction.slope_db_m - scatter.slope_db_m
    crossing_m = (scatter.intercept_db - diffraction.intercept_db) / flattening
    beyond_m = np.maximum(distance_m - np.maximum(crossing_m, earliest_scatter_m(radio)), 0)
    return diffraction.at(distance_m) - exists * flattening * beyond_m


def _attenuation_db(radio: RadioPaths, distance_m: np.ndarray) -> np.ndarray:
    """Ascat, without its frequency gain function."""
    angle_rad = radio.angular_distance_rad(distance_m)
    product_m = angle_rad * distance_m
    a, b, c = _ATTENUATION_FUNCTION[:, np.searchsorted([10e3, 70e3], product_m)]
    function_db = a + b * product_m + c * np.log10(product_m)
    function_db -= 0.1 * (radio.terrain.refractivity - 301) * np.exp(-product_m / 40e3)
    return function_db + 10 * math.log10(radio.link.frequency_mhz) + 40 * np.log10(angle_rad)


def _scatter_angle_rad(radio: RadioPaths, distance_m: np.ndarray) -> np.ndarray:
    """θ′. Horizon rays that do not cross are given an angle too small to scatter."""
    terrain = radio.terrain
    elevations_rad = terrain.tx_horizon_rad + terrain.rx_horizon_rad
    return np.maximum(elevations_rad + distance_m / terrain.radius_m, 1e-12)


def _scatters(radio: RadioPaths, distance_m: np.ndarray) -> np.ndarray:
    """Scatter is undefined if both antennas are very low in wavelengths."""
    higher_m = np.maximum(radio.terrain.tx_effective_m, radio.terrain.rx_effective_m)
    return 2 * radio.wave_number * _scatter_angle_rad(radio, distance_m) * higher_m >= 0.2


def _frequency_gain_db(radio: RadioPaths, distance_m: np.ndarray) -> np.ndarray:
    """H0, the loss to the antennas' images in the ground."""
    terrain, angle_rad = radio.terrain, _scatter_angle_rad(radio, distance_m)
    tx_r = 2 * radio.wave_number * angle_rad * terrain.tx_effective_m
    rx_r = 2 * radio.wave_number * angle_rad * terrain.rx_effective_m
    offset_m = np.abs(terrain.tx_horizon_m - terrain.rx_horizon_m)
    crossover_m = (distance_m**2 - offset_m**2) * angle_rad / (4 * distance_m)
    efficiency = _scatter_efficiency(crossover_m, terrain.refractivity)
    gain_db = (_gain_curve_db(tx_r, efficiency) + _gain_curve_db(rx_r, efficiency)) / 2

    symmetry = (distance_m - offset_m) / (distance_m + offset_m)
    heights = np.where(terrain.tx_horizon_m < terrain.rx_horizon_m, tx_r / rx_r, rx_r / tx_r)
    asymmetry_db = 6 * (0.6 - np.log10(np.maximum(efficiency, 1)))
    asymmetry_db *= np.log10(np.maximum(symmetry, 0.1))
    asymmetry_db *= np.log10(np.clip(heights / symmetry, 0.1, 10))
    gain_db = np.maximum(gain_db + np.minimum(asymmetry_db, gain_db), 0)

    root_2 = math.sqrt(2)
    images = ((1 + root_2 / tx_r) * (1 + root_2 / rx_r)) ** 2
    at_no_efficiency_db = 10 * np.log10(images * (tx_r + rx_r) / (tx_r + rx_r + 2 * root_2))
    return gain_db + np.maximum(1 - efficiency, 0) * (at_no_efficiency_db - gain_db)


def _scatter_efficiency(crossover_m: np.ndarray, refractivity: np.ndarray) -> np.ndarray:
    """ηs, from the height at which the horizon rays cross."""
    air = 0.031 - 2.32e-3 * refractivity + 5.67e-6 * refractivity**2
    return crossover_m / 1755.6 * (1 + air * np.exp(-(np.minimum(crossover_m / 8e3, 1.7) ** 6)))


def _gain_curve_db(r: np.ndarray, efficiency: np.ndarray) -> np.ndarray:
    place = np.clip(efficiency, 1, 5) - 1
    below, inverse = np.minimum(place.astype(int), 3), 1 / (r * r)
    low_db, high_db = (
        10 * np.log10(1 + inverse * (a * inverse + b))
        for a, b in (_GAIN_CURVES[:, below], _GAIN_CURVES[:, below + 1])
    )
    return low_db + (place - below) * (high_db - low_db)
