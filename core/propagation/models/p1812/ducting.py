"""Ducting and layer reflection (§4.5), and how often they occur (§3.6)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....runtime.properties import unlocked_cached_property
from ...mechanisms.troposcatter import angular_distance_mrad
from ...model import Link, Paths
from .profile_analysis import Terrain

_LN_10 = math.log(10)


@dataclass(frozen=True, eq=False)
class Ducting:
    """Probabilities are kept as logarithms, because rough terrain makes them vanishingly small."""

    paths: Paths
    terrain: Terrain
    link: Link
    radius_km: float

    @unlocked_cached_property
    def log_beta0(self) -> np.ndarray:
        """§3.6: log β0, the time percentage with lapse rates above 100 N-units/km near ground."""
        paths, tau = self.paths, self._tau
        land_km = np.minimum(self.terrain.longest_land_km, paths.distance_km - paths.sea_km)
        terms = np.exp(-_LN_10 * land_km / (16 - 6.6 * tau))
        terms += np.exp(-5 * _LN_10 * (0.496 + 0.354 * tau))
        log_mu1 = np.minimum(0.2 * np.log10(terms), 0)
        latitude_deg = np.abs(paths.mid_latitude_deg)
        temperate = 1.67 - 0.015 * latitude_deg + (0.065 + 0.0176 * latitude_deg) * log_mu1
        return np.where(latitude_deg <= 70, temperate, math.log10(4.17) + 1.3 * log_mu1)

    def loss_db(self) -> np.ndarray:
        """Lba."""
        return self._coupling_db() + self._angular_db() + self._time_db()

    @unlocked_cached_property
    def _tau(self) -> np.ndarray:
        return 1 - np.exp(-4.12e-4 * self.terrain.longest_inland_km**2.41)

    def _coupling_db(self) -> np.ndarray:
        """Af, the fixed losses between the antennas and the duct."""
        paths, terrain, link = self.paths, self.terrain, self.link
        ghz = link.frequency_mhz / 1000
        long_wave_db = 45.375 - 137 * ghz + 92.5 * ghz**2 if ghz < 0.5 else 0
        loss_db = 20 * np.log10(ghz * (terrain.tx_horizon_km + terrain.rx_horizon_km))
        loss_db += 102.45 + long_wave_db
        loss_db += _shielding_db(ghz, terrain.tx_horizon_mrad, terrain.tx_horizon_km)
        loss_db += _shielding_db(ghz, terrain.rx_horizon_mrad, terrain.rx_horizon_km)
        over_sea = paths.sea_km >= 0.75 * (1 - 1e-6) * paths.distance_km
        if over_sea.any():
            tx_m, rx_m = paths.tx_ground_m + link.tx_height_m, paths.rx_ground_m + link.rx_height_m
            loss_db += over_sea * _sea_duct_db(terrain.tx_coast_km, terrain.tx_horizon_km, tx_m)
            loss_db += over_sea * _sea_duct_db(terrain.rx_coast_km, terrain.rx_horizon_km, rx_m)
        return loss_db

    def _angular_db(self) -> np.ndarray:
        """γd θ′, over the part of the angular distance that is not counted as shielding."""
        terrain = self.terrain
        angle_mrad = angular_distance_mrad(
            self.paths.distance_km,
            np.minimum(terrain.tx_horizon_mrad, 0.1 * terrain.tx_horizon_km),
            np.minimum(terrain.rx_horizon_mrad, 0.1 * terrain.rx_horizon_km),
            self.radius_km,
        )
        return 5e-5 * self.radius_km * (self.link.frequency_mhz / 1000) ** (1 / 3) * angle_mrad

    def _time_db(self) -> np.ndarray:
        """A(p)."""
        distance_km = self.paths.distance_km
        log_beta = self.log_beta0 + self._log_geometry_factor() + self._log_roughness_factor()
        decay = (9.51 - 4.8 * log_beta + 0.198 * log_beta**2) * 1e-6 * distance_km**1.13
        gamma = 1.076 * np.exp(-decay - 1.012 * np.log(2.0058 - log_beta))
        log_ratio = math.log10(self.link.time_percent) - log_beta
        return (1.2 + 3.7e-3 * distance_km) * log_ratio + 12 * np.expm1(_LN_10 * gamma * log_ratio)

    def _log_geometry_factor(self) -> np.ndarray:
        """log μ2."""
        terrain, distance_km = self.terrain, self.paths.distance_km
        alpha = np.maximum(-0.6 - 3.5e-9 * distance_km**3.1 * self._tau, -3.4)
        roots = np.sqrt(terrain.tx_ducting_height_m) + np.sqrt(terrain.rx_ducting_height_m)
        return np.minimum(alpha * np.log10(500 / self.radius_km * (distance_km / roots) ** 2), 0)

    def _log_roughness_factor(self) -> np.ndarray:
        """log μ3."""
        terrain = self.terrain
        between_km = self.paths.distance_km - terrain.tx_horizon_km - terrain.rx_horizon_km
        rough_m = np.maximum(terrain.roughness_m - 10, 0)
        return -4.6e-5 / _LN_10 * rough_m * (43 + 6 * np.minimum(between_km, 40))


def _shielding_db(ghz: float, horizon_mrad: np.ndarray, horizon_km: np.ndarray) -> np.ndarray:
    """Ast and Asr, the diffraction over a terminal's horizon."""
    angle_mrad = np.maximum(horizon_mrad - 0.1 * horizon_km, 0)
    edge_db = 20 * np.log10(1 + 0.361 * angle_mrad * np.sqrt(ghz * horizon_km))
    return edge_db + 0.264 * ghz ** (1 / 3) * angle_mrad


def _sea_duct_db(
    coast_km: np.ndarray, horizon_km: np.ndarray, above_sea_m: np.ndarray
) -> np.ndarray:
    """Act and Acr, the better coupling of a low antenna on the coast into a duct over the sea."""
    gain_db = 3 * np.exp(-0.25 * coast_km**2) * (1 + np.tanh(0.07 * (50 - above_sea_m)))
    return np.where(coast_km <= np.minimum(horizon_km, 5), -gain_db, 0)
