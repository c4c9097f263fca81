"""§4.1: the diffraction region, a blend of two knife edges and a rounded Earth."""

from __future__ import annotations

import math

import numpy as np

from .radio_path import AttenuationLine, RadioPaths, line_through

_STANDARD_RADIUS_M = 6370e3 * 4 / 3
_MAX_ADMITTANCE = 1.607


def diffraction_line(radio: RadioPaths) -> AttenuationLine:
    """The line through the attenuations at two distances well beyond the horizons."""
    horizons_m, scale_m = radio.terrain.horizons_m, radio.diffraction_scale_m
    near_m = np.maximum(radio.smooth_horizons_m, horizons_m + 5 * scale_m)
    far_m = near_m + 10 * scale_m
    terminals_x, terminals_db = _terminal_arcs(radio)
    clutter_db = _clutter_db(radio)

    def attenuation_db(distance_m: np.ndarray) -> np.ndarray:
        angle_rad, between_m = radio.angular_distance_rad(distance_m), distance_m - horizons_m
        x = terminals_x + _arc(radio, between_m / angle_rad, between_m)[0]
        # A well-conducting ground can turn x negative, where the Algorithm has no value.
        rounded_db = _distance_term_db(np.maximum(x, 1)) - terminals_db - 20
        edges_db = _knife_edges_db(radio, angle_rad, between_m)
        return edges_db + _rounded_weight(radio, distance_m) * (rounded_db - edges_db) + clutter_db

    return line_through(near_m, attenuation_db(near_m), far_m, attenuation_db(far_m))


def is_too_curved(radio: RadioPaths) -> np.ndarray:
    """Where a horizon is so near, for this ground, that the rounded-Earth formulas break down."""
    return np.maximum(*(k for _, k in _arcs_to_horizons(radio))) > _MAX_ADMITTANCE


def _knife_edges_db(radio: RadioPaths, angle_rad: np.ndarray, between_m: np.ndarray) -> np.ndarray:
    """Ak, over an edge at each horizon."""
    scale = radio.wave_number / (4 * math.pi) * angle_rad**2 * between_m
    tx_db, rx_db = (
        _edge_db(scale * horizon_m / (between_m + horizon_m))
        for horizon_m in (radio.terrain.tx_horizon_m, radio.terrain.rx_horizon_m)
    )
    return tx_db + rx_db


def _edge_db(nu_squared: np.ndarray) -> np.ndarray:
    """Fn(ν), the model's own approximation."""
    shallow_db = 6.02 + 9.11 * np.sqrt(nu_squared) - 1.27 * nu_squared
    return np.where(nu_squared < 5.76, shallow_db, 12.953 + 10 * np.log10(nu_squared))


def _arc(
    radio: RadioPaths, radius_m: np.ndarray, length_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The normalised length x and surface admittance K of one of the three arcs of the Earth."""
    curvature = np.cbrt(_STANDARD_RADIUS_M / radius_m)
    frequency_root = radio.link.frequency_mhz ** (1 / 3)
    k = 0.017778 / (frequency_root * abs(radio.impedance)) * curvature
    return frequency_root / 1000 * (_MAX_ADMITTANCE - k) * curvature**2 * length_m, k


def _arcs_to_horizons(radio: RadioPaths) -> list[tuple[np.ndarray, np.ndarray]]:
    terrain = radio.terrain
    return [
        _arc(radio, horizon_m**2 / (2 * effective_m), horizon_m)
        for horizon_m, effective_m in (
            (terrain.tx_horizon_m, terrain.tx_effective_m),
            (terrain.rx_horizon_m, terrain.rx_effective_m),
        )
    ]


def _terminal_arcs(radio: RadioPaths) -> tuple[np.ndarray, np.ndarray]:
    """The sums of x and of the height gains, for the arcs from each antenna to its horizon."""
    tx, rx = _arcs_to_horizons(radio)
    return tx[0] + rx[0], _height_gain_db(*tx) + _height_gain_db(*rx)


def _distance_term_db(x: np.ndarray) -> np.ndarray:
    """G(x)."""
    return 0.05751 * x - 10 * np.log10(x)


def _height_gain_db(x: np.ndarray, k: np.ndarray) -> np.ndarray:
    """F(x, K)."""
    positive_x, log_k = np.maximum(x, 1), np.log(k)
    log_x = np.log(positive_x)
    low_db, high_db = 17.372 * log_x - 117, 0.05751 * x - 4.343 * log_x
    weight = 0.0134 * x * np.exp(-0.005 * np.minimum(positive_x, 2000)) * (x < 2000)
    is_lossy = (k < 1e-5) | (-x * log_k * log_k * log_k > 5495)
    small_db = np.where(is_lossy, low_db, 2.5e-5 * x * x / k + 8.686 * log_k - 15)
    return np.where(x < 200, small_db, high_db + weight * (low_db - high_db))


def _clutter_db(radio: RadioPaths) -> np.ndarray:
    """Afo."""
    link = radio.link
    scale = 1e-5 * link.tx_height_m * link.rx_height_m * link.frequency_mhz
    return np.minimum(5 * np.log10(1 + scale * radio.roughness_m(radio.smooth_horizons_m)), 15)


def _rounded_weight(radio: RadioPaths, distance_m: np.ndarray) -> np.ndarray:
    """w, which is 1 over smooth ground."""
    terrain, link = radio.terrain, radio.link
    effective_m2 = terrain.tx_effective_m * terrain.rx_effective_m
    heights = np.sqrt((effective_m2 + 10) / (link.tx_height_m * link.rx_height_m + 10))
    horizons = (terrain.horizons_m + terrain.radius_m * radio.elevations_rad) / distance_m
    roughness = np.minimum(radio.wave_number * radio.irregularity_m(distance_m), 6283.2)
    return 25.1 / (25.1 + np.sqrt((heights + horizons) * roughness))
