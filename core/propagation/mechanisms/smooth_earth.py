"""Diffraction around a smooth, spherical Earth (ITU-R P.1812-6, §4.3.2 and §4.3.3)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Numbers
from .ground import SEA_WATER, GroundConstants

EARTH_RADIUS_KM = 6371.0


def wavelength_m(frequency_mhz: float) -> float:
    """With the speed of light rounded as the ITU-R validation examples have it."""
    return 299.8 / frequency_mhz


def reflection_fraction(
    distance_km: np.ndarray, tx_height_m: Numbers, rx_height_m: Numbers, radius_km: Numbers
) -> np.ndarray:
    """Where the ground reflects between antennas in sight, as a fraction of the path."""
    total_m = tx_height_m + rx_height_m
    m = 250 * distance_km**2 / (radius_km * total_m)
    scale = np.sqrt(3 * m / (m + 1))
    sine = 1.5 * (tx_height_m - rx_height_m) / total_m * scale / (m + 1)
    return 0.5 + np.sin(np.arcsin(np.clip(sine, -1, 1)) / 3) / scale


@dataclass(frozen=True)
class SmoothEarth:
    """Antenna heights are above the smooth surface, and must be positive."""

    frequency_mhz: float
    polarization: str
    radius_km: float
    land: GroundConstants

    def loss_db(
        self,
        distance_km: np.ndarray,
        tx_height_m: Numbers,
        rx_height_m: Numbers,
        sea_share: Numbers = 0.0,
    ) -> np.ndarray:
        """§4.3.2: the loss over free space at any distance; none with enough clearance."""
        *path, sea_share = np.broadcast_arrays(distance_km, tx_height_m, rx_height_m, sea_share)
        distance_km, tx_m, rx_m = path
        # On an Earth of this radius the antennas would just see each other.
        grazing_radius_km = 500 * (distance_km / (np.sqrt(tx_m) + np.sqrt(rx_m))) ** 2
        in_sight = grazing_radius_km < self.radius_km
        share = np.where(in_sight, 1 - self._clearance_ratio(*path), 1)

        lossy = np.flatnonzero(share > 0)
        radius_km = np.minimum(grazing_radius_km[lossy], self.radius_km)
        arguments = radius_km, distance_km[lossy], tx_m[lossy], rx_m[lossy]
        first_term_db = self._first_term_db(self.land, *arguments)
        if sea_share.any():
            at_sea_db = self._first_term_db(SEA_WATER, *arguments)
            first_term_db += sea_share[lossy] * (at_sea_db - first_term_db)
        loss_db = np.zeros(len(share))
        loss_db[lossy] = share[lossy] * first_term_db
        return np.where(in_sight, np.maximum(loss_db, 0), loss_db)

    def _clearance_ratio(
        self, distance_km: np.ndarray, tx_m: np.ndarray, rx_m: np.ndarray
    ) -> np.ndarray:
        """The least clearance of the ray, over the clearance that avoids any loss."""
        t = np.clip(reflection_fraction(distance_km, tx_m, rx_m, self.radius_km), 1e-9, 1 - 1e-9)
        arc_km = distance_km * t * (1 - t)
        clearance_m = tx_m + t * (rx_m - tx_m) - 500 / self.radius_km * distance_km * arc_km
        return clearance_m / (17.456 * np.sqrt(arc_km * wavelength_m(self.frequency_mhz)))

    def _first_term_db(
        self,
        ground: GroundConstants,
        radius_km: np.ndarray,
        distance_km: np.ndarray,
        tx_m: np.ndarray,
        rx_m: np.ndarray,
    ) -> np.ndarray:
        """§4.3.3: the first term of the residue series."""
        frequency_root, radius_root = (self.frequency_mhz / 1000) ** (1 / 3), np.cbrt(radius_km)
        impedance = abs(ground.impedance(self.frequency_mhz, self.polarization))
        k = 0.036 / (impedance * frequency_root) / radius_root
        k2 = k * k
        beta = (1 + k2 * (1.6 + 0.67 * k2)) / (1 + k2 * (4.5 + 1.53 * k2))
        x = 21.88 * frequency_root * beta * distance_km / radius_root**2
        per_metre = 0.9575 * frequency_root**2 * beta**2 / radius_root
        least_db = 2 + 20 * np.log10(k)
        tx_db, rx_db = (np.maximum(_height_gain_db(per_metre * h), least_db) for h in (tx_m, rx_m))
        return -_distance_term_db(x) - tx_db - rx_db


def _distance_term_db(x: np.ndarray) -> np.ndarray:
    log_x = np.log10(x)
    near_db = -20 * log_x - 5.6488 * np.exp(1.425 * math.log(10) * log_x)
    return np.where(x >= 1.6, 11 + 10 * log_x - 17.6 * x, near_db)


def _height_gain_db(b: np.ndarray) -> np.ndarray:
    above = np.maximum(b, 2) - 1.1
    high_db = 17.6 * np.sqrt(above) - 5 * np.log10(above) - 8
    return np.where(b > 2, high_db, 20 * np.log10(b * (1 + 0.1 * b * b)))
