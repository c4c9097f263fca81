"""Terrain profiles, in batches that share their sample positions."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Profiles:
    """Paths sampled at the same fractions of their lengths, transmitter first.

    Arrays are shaped (sample, path), so that a loop over paths is contiguous and vectorises.
    The engine spaces samples evenly, and leaves out those that a model says it does not read;
    `path_field` passes on whatever spacing it is given.
    """

    fraction: np.ndarray
    """Float64, rising from 0 to 1."""
    length_km: np.ndarray
    height_m: np.ndarray
    """Ground above sea level, Float32."""
    sea: np.ndarray | None = None
    """UInt8, 1 at sea; None if all is land."""
    clutter_m: np.ndarray | None = None
    """Height of the cover above the ground, Float32; None if it is unknown."""
    coastal: np.ndarray | None = None
    """UInt8, 1 on coastal land; None if that is not given."""

    @property
    def distance_km(self) -> np.ndarray:
        return self.fraction[:, None] * self.length_km

    @property
    def sample_share(self) -> np.ndarray:
        """The share of the path that each sample stands for: halfway to each neighbour."""
        return np.diff(np.r_[0, (self.fraction[1:] + self.fraction[:-1]) / 2, 1])

    def sea_km(self) -> np.ndarray:
        if self.sea is None:
            return np.zeros_like(self.length_km)
        share = self.sample_share.astype(np.float32)
        land_share = np.einsum("s,sp->p", share, self.sea == 0, dtype=np.float32)
        return self.length_km * np.where(self.sea.any(axis=0), 1 - np.minimum(land_share, 1), 0)
