"""What stands between two antennas: their horizons, and the highest diffraction parameter.

All follow from the excess, the height of the terrain above the direct ray on a curved Earth. With
t the fraction of the path, the horizons are where excess / t and excess / (1 − t) are greatest,
and the diffraction parameter ν is proportional to excess / √(t (1 − t)).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Numbers
from ..runtime.kernels import kernel
from .profiles import Profiles

_NO_OBSTACLE_M = -1e9
"""The excess of a profile that has no sample between its ends."""


@dataclass(frozen=True, eq=False)
class DirectRay:
    """The line between the antennas, whose heights are above the ends of the profiles."""

    profiles: Profiles
    tx_height_m: Numbers
    rx_height_m: Numbers
    radius_km: Numbers
    """The effective radius of the Earth; infinite for a flat one."""

    @property
    def climb_m(self) -> np.ndarray:
        """How far the receiving antenna lies above the transmitting one."""
        ground_m = self.profiles.height_m
        return ground_m[-1].astype(float) - ground_m[0] + (self.rx_height_m - self.tx_height_m)

    @property
    def bulge_m(self) -> np.ndarray:
        """The Earth rises above the chord between the ends by this much times t (1 − t)."""
        return 500 * self.profiles.length_km**2 / self.radius_km

    def highest_excess(self, *weights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The greatest excess times weight, and the first sample that has it.

        Each of `weights` has a value for each sample between the ends, and gives one row of paths.
        """
        tx_m = self.profiles.height_m[0] + self.tx_height_m
        highest_m, sample = _highest_excess(
            self.profiles.fraction,
            self.profiles.height_m,
            np.array([tx_m, self.climb_m, self.bulge_m], np.float32),
            np.array(weights, np.float32),
        )
        return highest_m.astype(float), sample

    def horizons(self) -> Horizons:
        t = self.profiles.fraction[1:-1]
        highest_m, sample = self.highest_excess(1 / t, 1 / (1 - t), 1 / np.sqrt(t * (1 - t)))
        return Horizons(self, *highest_m, *sample)


@dataclass(frozen=True, eq=False)
class Horizons:
    """An antenna that sees the other one has it for its horizon."""

    ray: DirectRay
    tx_rise_m: np.ndarray
    """How far above the receiver the steepest line from the transmitter over a sample passes."""
    rx_rise_m: np.ndarray
    edge_m: np.ndarray
    """The greatest excess / √(t (1 − t))."""
    tx_sample: np.ndarray
    """The sample that the steepest line touches, even if that is below the direct ray."""
    rx_sample: np.ndarray
    edge_sample: np.ndarray
    """The sample with the highest diffraction parameter."""

    @property
    def in_sight(self) -> np.ndarray:
        return self.tx_rise_m <= 0

    @property
    def tx_slope(self) -> np.ndarray:
        """The tangent of the horizon's elevation above the local horizontal."""
        return self._slope(self.tx_rise_m, self.ray.climb_m)

    @property
    def rx_slope(self) -> np.ndarray:
        return self._slope(self.rx_rise_m, -self.ray.climb_m)

    @property
    def tx_distance_km(self) -> np.ndarray:
        """From the transmitter to its horizon."""
        profiles = self.ray.profiles
        return profiles.length_km * np.where(self.in_sight, 1, profiles.fraction[self.tx_sample])

    @property
    def rx_distance_km(self) -> np.ndarray:
        profiles = self.ray.profiles
        share = 1 - profiles.fraction[self.rx_sample]
        return profiles.length_km * np.where(self.in_sight, 1, share)

    def highest_nu(self, wavelength_m: float) -> np.ndarray:
        """The diffraction parameter of the sample that intrudes most (ITU-R P.526, §4.1)."""
        return self._nu(self.edge_m, wavelength_m)

    def bullington_nu(self, wavelength_m: float) -> np.ndarray:
        """That of an edge where the two horizon rays cross; in sight, the highest parameter."""
        crossing_m = np.sqrt(np.abs(self.tx_rise_m * self.rx_rise_m))
        return self._nu(np.where(self.in_sight, self.edge_m, crossing_m), wavelength_m)

    def _slope(self, rise_m: np.ndarray, climb_m: np.ndarray) -> np.ndarray:
        over_path_m = np.maximum(rise_m, 0) + climb_m - self.ray.bulge_m
        return over_path_m / (1000 * self.ray.profiles.length_km)

    def _nu(self, edge_m: np.ndarray, wavelength_m: float) -> np.ndarray:
        return edge_m * np.sqrt(0.002 / (wavelength_m * self.ray.profiles.length_km))


def _highest_excess_numpy(
    fraction: np.ndarray, height_m: np.ndarray, ray: np.ndarray, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    shape = len(weights), height_m.shape[1]
    highest_m, samples = np.full(shape, _NO_OBSTACLE_M, np.float32), np.zeros(shape, np.int32)
    t = fraction[1:-1]
    if not t.size:
        return highest_m, samples
    # Shaped (path, sample), because `argmax` is fast only along the last axis.
    excess_m = np.subtract(height_m[1:-1].T, ray[0, :, None], order="C")
    weighted_m = ray[1, :, None] * t.astype(np.float32)
    weighted_m -= ray[2, :, None] * (t * (1 - t)).astype(np.float32)
    excess_m -= weighted_m
    for row, weight in enumerate(weights):
        best = np.multiply(excess_m, weight, out=weighted_m).argmax(axis=1)
        highest_m[row], samples[row] = weighted_m[np.arange(len(best)), best], best + 1
    return highest_m, samples


@kernel(twin=_highest_excess_numpy)
def _highest_excess(
    fraction: np.ndarray, height_m: np.ndarray, ray: np.ndarray, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    rows, paths = len(weights), height_m.shape[1]
    highest_m = np.full((rows, paths), _NO_OBSTACLE_M, np.float32)
    samples, excess_m = np.zeros((rows, paths), np.int32), np.empty(paths, np.float32)
    raised_m = np.empty((rows, paths), np.float32)  # In place, maxima compile to masked stores.
    tx_m, climb_m, bulge_m = ray[0], ray[1], ray[2]
    for sample in range(1, len(fraction) - 1):
        t, ground_m = np.float32(fraction[sample]), height_m[sample]
        arc = np.float32(fraction[sample] * (1 - fraction[sample]))
        for path in range(paths):
            ray_m = t * climb_m[path] - arc * bulge_m[path]
            excess_m[path] = (ground_m[path] - tx_m[path]) - ray_m
        for row in range(rows):
            weight, best_m, best_sample = weights[row, sample - 1], highest_m[row], samples[row]
            next_m = raised_m[row]
            for path in range(paths):
                weighted_m, so_far_m = weight * excess_m[path], best_m[path]
                found = np.int32(sample) if weighted_m > so_far_m else np.int32(0)
                best_sample[path] = max(best_sample[path], found)
                next_m[path] = max(so_far_m, weighted_m)
        highest_m, raised_m = raised_m, highest_m
    return highest_m, samples
