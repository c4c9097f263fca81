"""Divides rays into batches that share their samples, and leaves out what a model does not read."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..feedback import Feedback
from ..terrain.surroundings import TerrainUse
from .profiles import Profiles
from .rays import Rays
from .sectors import Sectors, sector_places
from .selection import intervals_of
from .site_terrain import ENDS, SiteTerrain
from .skipping import marked_share

_BATCH_SAMPLES = 1_000_000
_MIN_BATCH_PATHS, _MAX_BATCH_PATHS = 256, 8192
_SLACK = 1 + 1e-6
_SAMPLES_IN_A_CALL = 70_000_000
"""Cancel waits for these."""
_MIN_SEARCHED_SAMPLES = 256
"""Among fewer, finding those that cannot be the horizon takes as long as reading them."""
_MIN_PATHS_IN_A_SECTOR = 12
"""Reading a sector takes about as long as reading half as many paths."""


class JoinedBatches(NamedTuple):
    """Many batches of paths, as the arrays that `sampling` takes."""

    cells: np.ndarray
    origin: np.ndarray
    curve: np.ndarray
    length_km: np.ndarray
    fractions: np.ndarray
    """Those of each batch in turn."""
    bounds: np.ndarray
    """Where each batch's paths and fractions start, and in a last row where they end."""


class PathBatches:
    def __init__(self, site_terrain: SiteTerrain, rays: Rays, use: TerrainUse) -> None:
        """The rays are in the order of `SiteTerrain.select`, and results come in that order."""
        self._site_terrain, self._rays, self._use = site_terrain, rays, use
        self._ground = ground = site_terrain.ground
        self._reads_whole_paths = ground.has_gaps or (use.sea and ground.sea is not None)
        is_fine = use.near_rx_km / site_terrain.step_km >= _MIN_SEARCHED_SAMPLES
        self._searches = use.only_horizons and is_fine and not self._reads_whole_paths
        self._classes = site_terrain.classes(rays.distance_km)

    def profiles(self) -> Iterator[Profiles]:
        """Each batch in turn."""
        first_shared = self._first_in_sectors()
        for batch in self._plan(first_shared):
            yield self._site_terrain.read(self._rays, self._use, *batch)
        if first_shared < len(self._rays):
            yield from self._in_sectors(self._rays.take(np.arange(first_shared, len(self._rays))))

    def joined(self) -> JoinedBatches | None:
        """All the batches for one kernel call; None if they need more than plain heights."""
        count = len(self._rays)
        if not count or self._reads_whole_paths or self._first_in_sectors() < count:
            return None
        paths, fractions, searched = zip(*self._plan(count))
        sizes = np.array([(p.stop - p.start, len(f)) for p, f in zip(paths, fractions)])
        if any(part is not None for part in searched) or sizes.prod(1).sum() > _SAMPLES_IN_A_CALL:
            return None
        return JoinedBatches(
            self._ground.height_m,
            self._site_terrain.origin,
            self._rays.curve.astype(np.float32),
            self._rays.distance_km,
            np.concatenate(fractions),
            np.vstack([[0, 0], sizes.cumsum(axis=0)]),
        )

    def sea_km(self, feedback: Feedback) -> np.ndarray:
        """As `Profiles.sea_km` of whole profiles, but read only along the coast."""
        share, ground = np.zeros(len(self._rays)), self._ground
        if share.size and ground.sea is not None and ground.sea_blocks is not None:
            intervals = intervals_of(self._classes)
            count = max(_SAMPLES_IN_A_CALL // int(intervals[-1]), 1)
            for start in range(0, share.size, count):
                feedback.check()
                part = slice(start, start + count)
                paths = self._site_terrain.origin, self._rays.curve[:, part].astype(np.float32)
                share[part] = marked_share(ground.sea, ground.sea_blocks, *paths, intervals[part])
        return share * self._rays.distance_km

    def _plan(self, count: int) -> Iterator[tuple[slice, np.ndarray, np.ndarray | None]]:
        """The batches of the first so many rays, each with its `_fractions`."""
        for paths, intervals, shortest_km in _runs(self._classes[:count], self._rays):
            fraction, searched = self._fractions(intervals, shortest_km)
            for batch in _batches(paths, len(fraction)):
                yield batch, fraction, searched

    def _first_in_sectors(self) -> int:
        """From this ray on, they pass the transmitter's reach and are many enough to share it."""
        terrain, reach_km, count = self._site_terrain, self._use.near_tx_km, len(self._rays)
        if not self._searches:
            return count
        (last_class,) = terrain.classes(np.array([reach_km]))
        first = int(np.searchsorted(self._classes, last_class, "right"))
        places, _ = sector_places(terrain, self._rays, reach_km)
        sectors = np.count_nonzero(np.bincount(places[first:].astype(np.intp)))
        return first if count - first >= _MIN_PATHS_IN_A_SECTOR * sectors else count

    def _in_sectors(self, rays: Rays) -> Iterator[Profiles]:
        sectors = Sectors(self._site_terrain, rays, self._use.near_tx_km)
        for paths, intervals, shortest_km in _runs(self._classes[-len(rays) :], rays):
            searched = self._searched(intervals, shortest_km)
            for batch in _batches(paths, len(ENDS)):
                profiles = self._site_terrain.read(rays, self._use, batch, ENDS, searched)
                yield replace(profiles, tx_view=partial(sectors.view, batch, intervals))

    def _fractions(
        self, intervals: int, shortest_km: float
    ) -> tuple[np.ndarray, np.ndarray | None]:
        """Those to read, and any that are only searched for the receiver's horizon."""
        use, fraction = self._use, np.arange(intervals + 1) / intervals
        if shortest_km <= use.near_tx_km + use.near_rx_km or self._reads_whole_paths:
            return fraction, None
        near_tx = fraction * shortest_km <= use.near_tx_km * _SLACK
        if self._searches:
            return np.append(fraction[near_tx], 1), self._searched(intervals, shortest_km)
        return fraction[near_tx | ((1 - fraction) * shortest_km <= use.near_rx_km * _SLACK)], None

    def _searched(self, intervals: int, shortest_km: float) -> np.ndarray:
        fraction = np.arange(intervals - 1, -1, -1) / intervals
        return fraction[(1 - fraction) * shortest_km <= self._use.near_rx_km * _SLACK]


def _runs(classes: np.ndarray, rays: Rays) -> Iterator[tuple[slice, int, float]]:
    """The paths of each class, the number of steps in which they are sampled, and the shortest."""
    starts = np.flatnonzero(np.diff(classes, prepend=-1))
    stops = [*starts[1:].tolist(), len(classes)]
    shortest_km = np.minimum.reduceat(rays.distance_km[: len(classes)], starts).tolist()
    intervals = intervals_of(classes[starts]).tolist()
    return zip(map(slice, starts.tolist(), stops), intervals, shortest_km)


def _batches(paths: slice, samples: int) -> Iterator[slice]:
    count = paths.stop - paths.start
    size = min(max(_BATCH_SAMPLES // samples, _MIN_BATCH_PATHS), _MAX_BATCH_PATHS)
    size = math.ceil(count / math.ceil(count / size))
    for first in range(paths.start, paths.stop, size):
        yield slice(first, min(first + size, paths.stop))
