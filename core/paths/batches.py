"""Divides rays into batches that share their samples, and leaves out what a model does not read."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..feedback import Feedback
from ..terrain.surroundings import TerrainUse
from .profiles import Profiles
from .rays import Rays
from .selection import intervals_of
from .site_terrain import SiteTerrain
from .skipping import marked_share

_BATCH_SAMPLES = 1_000_000
_MIN_BATCH_PATHS, _MAX_BATCH_PATHS = 256, 8192
_SAMPLES_IN_A_CALL = 70_000_000
"""Cancel waits for these."""
_MIN_SEARCHED_SAMPLES = 256
"""Among fewer, finding those that cannot be the horizon takes as long as reading them."""


class _Batch(NamedTuple):
    paths: slice
    fraction: np.ndarray
    searched: np.ndarray | None
    """Further fractions, which are only searched for the receiver's horizon."""


class PathBatches:
    def __init__(self, site_terrain: SiteTerrain, rays: Rays, use: TerrainUse) -> None:
        """The rays are in the order of `SiteTerrain.select`, and results come in that order."""
        self._site_terrain, self._rays, self._use = site_terrain, rays, use
        self._ground = ground = site_terrain.ground
        self._reads_whole_paths = ground.has_gaps or (use.sea and ground.sea is not None)
        self._classes = site_terrain.classes(rays.distance_km)
        self._batches = list(self._plan()) if len(rays) else []

    def profiles(self) -> Iterator[Profiles]:
        """Each batch in turn."""
        return (self._site_terrain.read(self._rays, self._use, *batch) for batch in self._batches)

    def sea_km(self, feedback: Feedback) -> np.ndarray:
        """As `Profiles.sea_km` of whole profiles, but read only along the coast."""
        share, ground = np.zeros(len(self._rays)), self._ground
        if ground.sea is not None and share.size:
            intervals = intervals_of(self._classes)
            count = max(_SAMPLES_IN_A_CALL // int(intervals[-1]), 1)
            for start in range(0, share.size, count):
                feedback.check()
                part = slice(start, start + count)
                paths = self._site_terrain.origin, self._rays.curve[:, part].astype(np.float32)
                share[part] = marked_share(ground.sea, ground.sea_blocks, *paths, intervals[part])
        return share * self._rays.distance_km

    def _plan(self) -> Iterator[_Batch]:
        classes = self._classes
        starts = [0, *((classes[1:] != classes[:-1]).nonzero()[0] + 1).tolist()]
        counts = intervals_of(classes[starts]).tolist()
        shortest_km = np.minimum.reduceat(self._rays.distance_km, starts).tolist()
        stops = [*starts[1:], len(classes)]
        for start, stop, intervals, length_km in zip(starts, stops, counts, shortest_km):
            fraction, searched = self._fractions(intervals, length_km)
            size = min(max(_BATCH_SAMPLES // len(fraction), _MIN_BATCH_PATHS), _MAX_BATCH_PATHS)
            size = math.ceil((stop - start) / math.ceil((stop - start) / size))
            for first in range(start, stop, size):
                yield _Batch(slice(first, min(first + size, stop)), fraction, searched)

    def _fractions(
        self, intervals: int, shortest_km: float
    ) -> tuple[np.ndarray, np.ndarray | None]:
        use, fraction = self._use, np.arange(intervals + 1) / intervals
        if shortest_km <= use.near_tx_km + use.near_rx_km or self._reads_whole_paths:
            return fraction, None
        slack = 1 + 1e-6
        near_tx = fraction * shortest_km <= use.near_tx_km * slack
        near_rx = (1 - fraction) * shortest_km <= use.near_rx_km * slack
        if use.only_rx_horizon and np.count_nonzero(near_rx) >= _MIN_SEARCHED_SAMPLES:
            return np.append(fraction[near_tx], 1), fraction[near_rx][-2::-1].copy()
        return fraction[near_tx | near_rx], None
