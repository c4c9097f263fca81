"""Terrain profiles, in batches that share their sample positions."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..runtime.kernels import kernel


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
    rx_rise_m: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None
    """Stands for the samples near the receiver, if they were left out: `skipping.highest_rise`
    over them, given its last two arguments."""
    tx_view: Callable[[float], tuple[np.ndarray, np.ndarray]] | None = None
    """Likewise for those near the transmitter: `Sectors.view`, given the antenna's height."""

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
        return self.length_km * _marked_share(self.sample_share.astype(np.float32), self.sea)


def _marked_share_numpy(share: np.ndarray, marks: np.ndarray) -> np.ndarray:
    marked, unmarked = (np.einsum("s,sp->p", share, part) for part in (marks, marks == 0))
    return marked / (marked + unmarked)


@kernel(twin=_marked_share_numpy)
def _marked_share(share: np.ndarray, marks: np.ndarray) -> np.ndarray:
    """Of each path; exactly 0 or 1 where none or all of its samples are marked."""
    marked, total = np.zeros(marks.shape[1], np.float32), np.float32(0)
    for sample in range(len(share)):
        weight, line = share[sample], marks[sample]
        total += weight
        for path in range(len(marked)):
            marked[path] += weight * np.float32(line[path])
    return marked / total
