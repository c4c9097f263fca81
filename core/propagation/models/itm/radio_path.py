"""What the three regions of the reference attenuation (§4) share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....runtime.properties import unlocked_cached_property
from ...model import Link
from .irregularity import seen_share
from .profile_analysis import Terrain


class AttenuationLine(NamedTuple):
    """An attenuation that grows in proportion to distance."""

    intercept_db: np.ndarray
    slope_db_m: np.ndarray

    def at(self, distance_m: np.ndarray) -> np.ndarray:
        return self.intercept_db + self.slope_db_m * distance_m

    def take(self, paths: np.ndarray) -> AttenuationLine:
        return AttenuationLine(self.intercept_db[paths], self.slope_db_m[paths])


def line_through(
    near_m: np.ndarray, near_db: np.ndarray, far_m: np.ndarray, far_db: np.ndarray
) -> AttenuationLine:
    slope_db_m = (far_db - near_db) / (far_m - near_m)
    return AttenuationLine(near_db - slope_db_m * near_m, slope_db_m)


def wave_number(frequency_mhz: float) -> float:
    """k, in radians per metre."""
    return frequency_mhz / 47.7


@dataclass(frozen=True, eq=False)
class RadioPaths:
    """Pairs of terminals with their horizons. The model varies the distance between them."""

    terrain: Terrain
    link: Link
    impedance: complex
    """Zg, of the ground."""

    def take(self, paths: np.ndarray) -> RadioPaths:
        return RadioPaths(self.terrain.take(paths), self.link, self.impedance)

    @property
    def wave_number(self) -> float:
        return wave_number(self.link.frequency_mhz)

    @unlocked_cached_property
    def smooth_horizons_m(self) -> np.ndarray:
        return self.terrain.smooth_horizons_m

    @unlocked_cached_property
    def elevations_rad(self) -> np.ndarray:
        """θe, the sum of the horizons' elevations, held to that of a smooth Earth or more."""
        terrain = self.terrain
        both_rad = terrain.tx_horizon_rad + terrain.rx_horizon_rad
        return np.maximum(both_rad, -terrain.horizons_m / terrain.radius_m)

    @unlocked_cached_property
    def diffraction_scale_m(self) -> np.ndarray:
        """The natural unit of distance for diffraction around the Earth."""
        return np.cbrt(self.terrain.radius_m**2 / self.link.frequency_mhz)

    def angular_distance_rad(self, distance_m: np.ndarray) -> np.ndarray:
        return self.elevations_rad + distance_m / self.terrain.radius_m

    def irregularity_m(self, distance_m: np.ndarray) -> np.ndarray:
        """Δh(s)."""
        return self.terrain.irregularity_m * seen_share(distance_m)

    def roughness_m(self, distance_m: np.ndarray) -> np.ndarray:
        """σh(s), the ground's r.m.s. deviation within the first Fresnel zone."""
        irregularity_m = self.irregularity_m(distance_m)
        return 0.78 * irregularity_m * np.exp(-0.5 * np.sqrt(np.sqrt(irregularity_m)))
