"""The wave that the ground reflects between antennas in sight of each other.

The reflected path is shortest where the ground comes nearest the direct ray in Fresnel radii. The
ground in the first Fresnel zone around there is fitted with a plane or a convex arc. Curvature
spreads the reflected wave and what is left over scatters it, so that a plain is a mirror and a
sharp ridge is none.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Numbers
from ...paths.horizons import Horizons
from ...paths.taut_string import excess_m
from .smooth_earth import reflection_fraction

_NODES = np.linspace(-1, 1, 17)
_LOWEST_M = 1e-3


def fresnel_coefficient(
    permittivity: complex | np.ndarray, sine: np.ndarray, polarization: str
) -> np.ndarray:
    """Of a smooth plane, from the sine of the grazing angle (Passarelli, equations 2.16, 2.17)."""
    root = np.sqrt(permittivity - 1 + sine * sine)
    incident = permittivity * sine if polarization == "vertical" else sine
    return (incident - root) / (incident + root)


def roughness_factor(roughness_m: Numbers, sine: np.ndarray, wavelength_m: float) -> np.ndarray:
    """The share of the amplitude that ground with normally distributed heights still mirrors."""
    return np.exp(-0.5 * (4 * np.pi * roughness_m * sine / wavelength_m) ** 2)


@dataclass(frozen=True, eq=False)
class Arc:
    """A smooth surface under each path, and the antennas' heights above it."""

    length_km: np.ndarray
    tx_height_m: np.ndarray
    rx_height_m: np.ndarray
    bulge_m: np.ndarray
    """It rises above the chord between its ends by this much times t (1 − t)."""

    def tangent(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Where it reflects, as a fraction of the path, and the heights above its tangent there."""
        radius_km = 500 * self.length_km**2 / np.maximum(self.bulge_m, 1e-9)
        t = reflection_fraction(self.length_km, self.tx_height_m, self.rx_height_m, radius_km)
        return (
            t,
            self.tx_height_m - self.bulge_m * t**2,
            self.rx_height_m - self.bulge_m * (1 - t) ** 2,
        )

    def divergence(self) -> np.ndarray:
        """The reflected amplitude over that from a plane; 0 if the arc hides the receiver."""
        t, tx_m, rx_m = self.tangent()
        total_m = np.where(np.minimum(tx_m, rx_m) > 0, tx_m + rx_m, 0)
        return np.sqrt(total_m / (total_m + np.maximum(4 * self.bulge_m * t * (1 - t), 1e-12)))


@dataclass(frozen=True, eq=False)
class Reflection:
    sine: np.ndarray
    """Of the grazing angle."""
    mirrored: np.ndarray
    """The share of the amplitude that curvature and roughness leave: 1 for a smooth plane."""
    delay: np.ndarray
    """The complex factor of the reflected ray's extra length."""

    def loss_db(self, permittivity: complex | np.ndarray, polarization: str) -> np.ndarray:
        """Of the two rays together, over that of the direct one."""
        coefficient = fresnel_coefficient(permittivity, self.sine, polarization)
        return -20 * np.log10(
            np.maximum(np.abs(1 + self.mirrored * coefficient * self.delay), 1e-9)
        )


def ground_reflection(
    horizons: Horizons, path: np.ndarray, wavelength_m: float, roughness_m: float
) -> Reflection:
    """For some paths that are in sight. `roughness_m` is that which the profile does not show."""
    start, end = _reflecting_zone(horizons, path, wavelength_m)
    arc, residual_m = _fitted_arc(horizons, path, start, end)
    t, tx_m, rx_m = arc.tangent()
    tx_m, rx_m = np.maximum(tx_m, _LOWEST_M), np.maximum(rx_m, _LOWEST_M)
    length_m, climb_m = 1000 * arc.length_km, horizons.ray.climb_m[path]
    upright = 1 / np.hypot(1, (climb_m + tx_m - rx_m) / length_m)
    direct_m = np.hypot(length_m, climb_m)
    reflected_m = np.sqrt(direct_m**2 + 4 * tx_m * rx_m * upright**2)
    sine = np.minimum((tx_m + rx_m) * upright / reflected_m, 1)
    smoothness = roughness_factor(np.hypot(residual_m, roughness_m), sine, wavelength_m)
    delay = direct_m / reflected_m * np.exp(-2j * np.pi * (reflected_m - direct_m) / wavelength_m)
    return Reflection(sine, arc.divergence() * smoothness * ((t >= start) & (t <= end)), delay)


def _reflecting_zone(
    horizons: Horizons, path: np.ndarray, wavelength_m: float
) -> tuple[np.ndarray, np.ndarray]:
    """Where a plane that reflects at the nearest sample adds under half a wavelength to that path.

    The zone reaches at least to the sample on each side.
    """
    profiles, nearest = horizons.ray.profiles, horizons.edge_sample[path]
    t = profiles.fraction[nearest]
    clearance_m = -horizons.edge_m[path] * np.sqrt(t * (1 - t))
    tx_m, rx_m = clearance_m / (2 * (1 - t)), clearance_m / (2 * t)
    zone_m2 = 1000 * profiles.length_km[path] * wavelength_m
    scale_m2 = 2 * ((tx_m + rx_m) ** 2 + zone_m2)
    middle = (2 * tx_m * (tx_m + rx_m) + zone_m2) / scale_m2
    half = np.sqrt(zone_m2 * (zone_m2 + 4 * tx_m * rx_m)) / scale_m2
    before, after = profiles.fraction[nearest - 1], profiles.fraction[nearest + 1]
    return np.minimum(middle - half, before), np.maximum(middle + half, after)


def _fitted_arc(
    horizons: Horizons, path: np.ndarray, start: np.ndarray, end: np.ndarray
) -> tuple[Arc, np.ndarray]:
    """The least-squares parabola, or line if that is hollow, and the ground's RMS departure."""
    profiles = horizons.ray.profiles
    middle, half = (start + end) / 2, (end - start) / 2
    # The nearest sample is judged too, or a thin ridge could slip between the nodes.
    t = np.vstack([middle + half * _NODES[:, None], profiles.fraction[horizons.edge_sample[path]]])
    ground_m = excess_m(horizons.ray, path, t)
    mean_square = np.mean(_NODES**2)
    basis = np.array([np.ones_like(_NODES), _NODES, mean_square - _NODES**2])
    level_m, tilt_m, crown_m = basis / (basis**2).sum(axis=1, keepdims=True) @ ground_m[:-1]
    crown_m = np.maximum(crown_m, 0)

    def fitted_m(t: Numbers) -> np.ndarray:
        u = (t - middle) / half
        return level_m + tilt_m * u + crown_m * (mean_square - u * u)

    tx_m, rx_m = (np.maximum(-fitted_m(antenna), _LOWEST_M) for antenna in (0.0, 1.0))
    arc = Arc(profiles.length_km[path], tx_m, rx_m, crown_m / half**2)
    return arc, np.sqrt(np.mean((ground_m - fitted_m(t)) ** 2, axis=0))
