"""The model's input parameters, as its point-to-point mode finds them from a profile."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....paths.horizons import DirectRay
from ....paths.line_fits import Line, window_line
from ....paths.profiles import Profiles
from ...model import Link
from .irregularity import ROUNDING_STEPS, irregularity_m

_REFRACTIVITY_RANGE = 150.0, 400.0
"""Of the surface refractivity. The model is not defined outside, so it is held to this."""


class Terrain(NamedTuple):
    refractivity: np.ndarray
    """Ns, at the path's mean height."""
    radius_m: np.ndarray
    """The effective radius of the Earth."""
    irregularity_m: np.ndarray
    """Δh."""
    tx_effective_m: np.ndarray
    """The antenna's effective height."""
    rx_effective_m: np.ndarray
    tx_horizon_m: np.ndarray
    """The distance to the horizon."""
    rx_horizon_m: np.ndarray
    tx_horizon_rad: np.ndarray
    """The elevation of the horizon."""
    rx_horizon_rad: np.ndarray

    def take(self, paths: np.ndarray) -> Terrain:
        return Terrain(*(values[paths] for values in self))

    @property
    def horizons_m(self) -> np.ndarray:
        """dL, the sum of the horizon distances."""
        return self.tx_horizon_m + self.rx_horizon_m

    @property
    def smooth_horizons_m(self) -> np.ndarray:
        """dLs, the same sum over a smooth Earth."""
        roots = np.sqrt(self.tx_effective_m) + np.sqrt(self.rx_effective_m)
        return np.sqrt(2 * self.radius_m) * roots


def analyse(profiles: Profiles, link: Link, n0: float) -> Terrain:
    ground_m = _evenly_spaced(profiles).height_m
    steps, distance_m = len(ground_m) - 1, 1000 * profiles.length_km
    step_m = distance_m / steps
    mean_m = ground_m[steps // 10 : steps + 1 - steps // 10].mean(axis=0).astype(float)
    refractivity = np.clip(n0 * np.exp(-mean_m / 9460), *_REFRACTIVITY_RANGE)
    radius_m = 1 / (157e-9 * (1 - 0.04665 * np.exp(refractivity / 179.3)))

    horizons = DirectRay(profiles, link.tx_height_m, link.rx_height_m, radius_m / 1000).horizons()
    in_sight = horizons.in_sight
    horizon_m = 1000 * np.array([horizons.tx_distance_km, horizons.rx_distance_km])
    antenna_m = np.array([[link.tx_height_m], [link.rx_height_m]])
    # The foreground of each antenna is left out of every fit.
    skip_tx, skip_rx = np.minimum(15 * antenna_m, 0.1 * horizon_m) / step_m
    reach_tx, reach_rx = 0.9 * horizon_m / step_m
    start, end = skip_tx, steps - skip_rx
    delta_h_m = irregularity_m(ground_m, step_m, start, end)

    near_tx = _fit(ground_m, start, np.where(in_sight, end, reach_tx))
    near_rx = _fit(ground_m, np.where(in_sight, start, steps - reach_rx), end)
    above_fit_m = np.array([ground_m[0] - near_tx.tx_m, ground_m[-1] - near_rx.rx_m])
    effective_m = antenna_m + np.maximum(above_fit_m, 0)
    found = effective_m, horizon_m, np.array([horizons.tx_slope, horizons.rx_slope])
    estimated = _estimated_horizons(effective_m, delta_h_m, radius_m, distance_m)
    terminals = np.where(in_sight, estimated, found).reshape(6, -1)
    return Terrain(refractivity, radius_m, delta_h_m, *terminals)


def _evenly_spaced(profiles: Profiles) -> Profiles:
    """The fits and Δh are defined on even steps, so other profiles are interpolated to those."""
    even = np.linspace(0, 1, len(profiles.fraction))
    if np.abs(profiles.fraction - even).max() < 1e-3 * even[1]:
        return profiles
    columns = [np.interp(even, profiles.fraction, ground_m) for ground_m in profiles.height_m.T]
    return replace(profiles, fraction=even, height_m=np.column_stack(columns).astype(np.float32))


def _fit(ground_m: np.ndarray, start: np.ndarray, end: np.ndarray) -> Line:
    """The line through a window, in steps, that is widened to whole samples."""
    first = np.minimum((start + ROUNDING_STEPS).astype(np.int32), len(ground_m) - 2)
    last = np.maximum(np.ceil(end - ROUNDING_STEPS).astype(np.int32), first + 1)
    return window_line(ground_m, first, last)


def _estimated_horizons(
    effective_m: np.ndarray, delta_h_m: np.ndarray, radius_m: np.ndarray, distance_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """§3: effective heights, horizon distances and elevations for antennas that see each other.

    The profile does not reach their horizons, so those of typical terrain with this Δh are taken.
    Where these would hide the antennas from each other, both are raised.
    """

    def horizons_m(height_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        smooth_m = np.sqrt(2 * height_m * radius_m)
        return smooth_m, smooth_m * np.exp(-0.07 * np.sqrt(delta_h_m / np.maximum(height_m, 5)))

    shortfall = distance_m / horizons_m(effective_m)[1].sum(axis=0)
    effective_m = effective_m * np.maximum(shortfall, 1) ** 2
    smooth_m, rough_m = horizons_m(effective_m)
    elevation = (0.65 * delta_h_m * (smooth_m / rough_m - 1) - 2 * effective_m) / smooth_m
    return effective_m, rough_m, elevation
