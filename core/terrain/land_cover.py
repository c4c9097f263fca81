"""What covers the ground: the receiver's environment, the height of clutter, and the sea."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..geo.raster import RasterSource

ENVIRONMENTS = ("rural", "suburban", "urban", "dense_urban", "sea")
RURAL, SUBURBAN, URBAN, DENSE_URBAN, SEA = range(5)
"""Arrays hold environments as these indices into `ENVIRONMENTS`."""
UNKNOWN = -1

REPRESENTATIVE_CLUTTER_M = (10.0, 10.0, 15.0, 20.0, 10.0)
"""Height of the cover around a receiver in each environment (ITU-R P.1546-6, Annex 5, §9)."""


class CoverClass(NamedTuple):
    environment: str
    clutter_height_m: float


@dataclass(frozen=True)
class LandCover:
    """A raster of class codes, and what each code means."""

    source: RasterSource
    classes: Mapping[int, CoverClass]

    def classify(self, codes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Environment and clutter height of each code; `UNKNOWN` and 0 m if it has no class."""
        environments, clutter_m = self._tables
        unknown = len(environments) - 1
        index = np.where((codes >= 0) & (codes < unknown), codes, unknown).astype(np.intp)
        return environments.take(index), clutter_m.take(index)

    @cached_property
    def _tables(self) -> tuple[np.ndarray, np.ndarray]:
        size = max(self.classes, default=0) + 2
        environments, clutter_m = np.full(size, UNKNOWN, np.int8), np.zeros(size, np.float32)
        for code, cover in self.classes.items():
            environments[code] = ENVIRONMENTS.index(cover.environment)
            clutter_m[code] = cover.clutter_height_m
        return environments, clutter_m
