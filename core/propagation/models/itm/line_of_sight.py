"""§4.2: within the smooth-Earth horizons, where a path may yet be obstructed."""

from __future__ import annotations

import math

import numpy as np

from .radio_path import AttenuationLine, RadioPaths


def line_of_sight_db(
    radio: RadioPaths, diffraction: AttenuationLine, distance_m: np.ndarray
) -> np.ndarray:
    """A curve A + k1 d + k2 ln d through two-ray values, which joins the diffraction line."""
    near_m, middle_m = _anchors_m(radio, diffraction)
    far_m = radio.smooth_horizons_m
    far_db = diffraction.at(far_m)
    near_db, middle_db = (_blended_db(radio, diffraction, d) for d in (near_m, middle_m))

    span_m, inner_m, log_span = far_m - near_m, middle_m - near_m, np.log(far_m / near_m)
    in_order = inner_m > 0
    bend = _ratio(
        span_m * (middle_db - near_db) - inner_m * (far_db - near_db),
        span_m * np.log(middle_m / near_m) - inner_m * log_span,
    )
    k2 = np.maximum(bend, 0) * in_order
    from_near = in_order & ((diffraction.intercept_db > 0) | (k2 > 0))
    k1 = np.where(
        from_near,
        _ratio(far_db - near_db - k2 * log_span, span_m),
        _ratio(np.maximum(far_db - middle_db, 0), far_m - middle_m),
    )
    # Neither coefficient may be negative, and if both vanish the diffraction line carries on.
    k2 = np.where(from_near & (k1 < 0), _ratio(np.maximum(far_db - near_db, 0), log_span), k2)
    k1 = np.where(from_near, np.maximum(k1, 0), k1)
    k1 = np.where((k1 == 0) & (k2 == 0), diffraction.slope_db_m, k1)
    return far_db + k1 * (distance_m - far_m) + k2 * np.log(distance_m / far_m)


def _ratio(numerator: np.ndarray, denominator: np.ndarray) -> np.ndarray:
    """0 where two of the curve's three distances coincide."""
    return numerator / np.where(denominator == 0, np.inf, denominator)


def _anchors_m(radio: RadioPaths, diffraction: AttenuationLine) -> tuple[np.ndarray, np.ndarray]:
    """d0 and d1, the distances at which two-ray values are taken."""
    terrain = radio.terrain
    horizons_m, is_lossy = terrain.horizons_m, diffraction.intercept_db >= 0
    near_m = 0.04 * radio.link.frequency_mhz * terrain.tx_effective_m * terrain.rx_effective_m
    near_m = np.where(is_lossy, np.minimum(near_m, horizons_m / 2), near_m)
    lossless_m = _ratio(-diffraction.intercept_db, diffraction.slope_db_m)
    quarter_way_m = near_m + (horizons_m - near_m) / 4
    return near_m, np.where(is_lossy, quarter_way_m, np.maximum(lossless_m, horizons_m / 4))


def _blended_db(
    radio: RadioPaths, diffraction: AttenuationLine, distance_m: np.ndarray
) -> np.ndarray:
    """Alos: two rays over smooth ground, the extended diffraction line over rough."""
    roughness = radio.link.frequency_mhz * radio.terrain.irregularity_m
    weight = 1 / (1 + roughness / np.maximum(radio.smooth_horizons_m, 10e3))
    extended_db = diffraction.at(distance_m)
    return extended_db + weight * (_two_rays_db(radio, distance_m) - extended_db)


def _two_rays_db(radio: RadioPaths, distance_m: np.ndarray) -> np.ndarray:
    """At."""
    tx_m, rx_m = radio.terrain.tx_effective_m, radio.terrain.rx_effective_m
    sine = (tx_m + rx_m) / np.sqrt(distance_m**2 + (tx_m + rx_m) ** 2)
    reflection = (sine - radio.impedance) / (sine + radio.impedance)
    smooth_power = reflection.real**2 + reflection.imag**2
    scattering = np.minimum(radio.wave_number * radio.roughness_m(distance_m) * sine, 10)
    power = smooth_power * np.exp(-2 * scattering)
    power = np.where(power < np.maximum(sine, 0.25), sine, power)

    phase = 2 * radio.wave_number * tx_m * rx_m / distance_m
    phase = np.where(phase > math.pi / 2, math.pi - (math.pi / 2) ** 2 / phase, phase)
    in_phase = reflection.real * np.cos(phase) + reflection.imag * np.sin(phase)
    return -10 * np.log10(1 + power + 2 * in_phase * np.sqrt(power / smooth_power))
