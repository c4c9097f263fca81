"""The marches along a site's radials, each made when a receiver beside it first asks."""

from __future__ import annotations

import math
import threading
from functools import partial

import numpy as np

from ....feedback import Feedback
from ....paths.site_terrain import SiteTerrain
from ....runtime.tasks import run_tasks
from .march import MAX_STEP_M, March, Wave, march

_MIN_STEP_M = 30.0
_BUNDLE = 48
"""Neighbouring radials are marched together, always the same ones, so that results repeat."""


class Fan:
    """Threads can share it."""

    def __init__(
        self, site: SiteTerrain, wave: Wave, radials: int, reach_km: float, feedback: Feedback
    ) -> None:
        self._landscape, self._tracer = site.landscape, site.tracer
        self._wave, self._radials, self._feedback = wave, radials, feedback
        step_m = min(max(1000 * site.step_km, _MIN_STEP_M), MAX_STEP_M)
        self._distance_m = step_m * np.arange(math.ceil(1000 * reach_km / step_m) + 2)
        self._loss_db = np.zeros((radials, len(self._distance_m)), np.float32)
        self._steepest_rad = np.zeros(radials)
        self._locks = [threading.Lock() for _ in range(0, radials, _BUNDLE)]

    def at(self, azimuth_deg: np.ndarray, distance_km: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The loss over free space in dB, and the steepest wave that it includes."""
        across, radial = np.modf(azimuth_deg * (self._radials / 360))
        sides = (radial.astype(np.intp) + np.array([[0], [1]])) % self._radials
        bundles = np.flatnonzero(np.bincount(sides.ravel() // _BUNDLE)).tolist()
        for wait in (False, True):  # First those that no other thread is marching.
            list(run_tasks(partial(self._march_once, wait=wait), bundles, self._feedback))
        along, step = np.modf(1000 * distance_km / self._distance_m[1])
        near, far = (self._loss_db[sides, step.astype(np.intp) + ahead] for ahead in (0, 1))
        left, right = near + along * (far - near)
        return left + across * (right - left), self._steepest_rad[sides].min(axis=0)

    def _march_once(self, bundle: int, wait: bool) -> None:
        radials = np.arange(bundle * _BUNDLE, min((bundle + 1) * _BUNDLE, self._radials))
        if self._locks[bundle].acquire(wait):
            try:
                if not self._steepest_rad[radials[0]]:
                    loss_db, steepest_rad = self._march(radials * (360 / self._radials))
                    self._loss_db[radials] = loss_db.T
                    self._steepest_rad[radials] = steepest_rad
            finally:
                self._locks[bundle].release()

    def _march(self, azimuth_deg: np.ndarray) -> March:
        """Reads its own terrain, because radials run outside the paths to the receivers."""
        length_m = self._distance_m[-1]
        rays = self._tracer.along(azimuth_deg, length_m / 1000)
        terrain = SiteTerrain(self._landscape, self._tracer, self._tracer.window_of(rays))
        ground_m = terrain.profiles(rays, self._distance_m / length_m).height_m
        # Where a radial leaves the DEM, its last ground continues for the paths beside it.
        known = np.isfinite(ground_m) * np.arange(len(ground_m))[:, None]
        ground_m = np.take_along_axis(ground_m, np.maximum.accumulate(known, axis=0), axis=0)
        return march(self._distance_m, ground_m, self._wave, self._feedback)
