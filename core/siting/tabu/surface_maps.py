"""The surface heuristic's surfaces as maps, as they stood at its best arrangement."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...feedback import SILENT, Feedback
from ...geo.grid import Grid
from ...geo.raster import Raster, resample
from ...text import tr
from ..demand import grid_around
from ..land import Land
from . import surfaces
from .heuristic import State
from .surfaces import Relief

_MAX_CELLS = 100_000


@dataclass(frozen=True, eq=False)
class SurfaceMaps:
    land: Land
    relief: Relief
    positions: np.ndarray
    """Of the candidates, in the relief's plane."""
    state: State

    @cached_property
    def grid(self) -> Grid:
        if self.land.grid.window.size <= _MAX_CELLS:
            return self.land.grid
        return grid_around(*self.land.grid.outline(), self.land.grid, max_cells=_MAX_CELLS)

    @property
    def names(self) -> list[str]:
        names = [
            tr("Normalised height (AN)"),
            tr("Sites outside the region (SFR)"),
            tr("Coverage record (FRC)"),
            tr("Voronoi cell of a local maximum"),
        ]
        for station in range(1, len(self.state.sites) + 1):
            names += [
                tr("Site {number}: uncovered areas (NC)", number=station),
                tr("Site {number}: search region (RB)", number=station),
                tr("Site {number}: candidate surface, without noise", number=station),
            ]
        return names

    def values(self, feedback: Feedback = SILENT) -> Iterator[np.ndarray]:
        """A map for each of `names`."""
        for surface in self._surfaces(feedback):
            yield surface.reshape(self.grid.shape)

    def _surfaces(self, feedback: Feedback) -> Iterator[np.ndarray]:
        relief, state = self.relief, self.state
        at = relief.plane(*(degrees.ravel() for degrees in self.grid.centres()))
        height = relief.height(self._resampled(self.land.height_m))
        outside, record = relief.outside(at), np.ones(len(at))
        np.minimum.at(record, surfaces.nearest(at, self.positions), state.record)
        yield from (height, outside, record)
        inside = self._resampled(self.land.inside) == 1
        yield np.where(inside, surfaces.nearest(relief.maxima, at) + 1, np.nan)
        for station, site in enumerate(state.sites):
            pull = np.zeros(len(at))
            for maximum in np.argwhere(state.drawn_by[station]):
                feedback.check()
                pull += relief.pull(maximum, at)[0]
            uncovered = surfaces.uncovered(pull)
            quadrant = surfaces.Quadrant(*(part[[station]] for part in state.quadrant))
            is_near = np.abs(at - self.positions[site]) <= state.radius_m[station]
            searched = is_near & quadrant.contains(at)[0]
            is_idle = state.is_idle[[station]]
            yield from (uncovered, searched.astype(float))
            yield searched * surfaces.potential(height, outside, uncovered, record, is_idle)[0]

    def _resampled(self, values: np.ndarray) -> np.ndarray:
        return resample(Raster(self.land.grid, values), self.grid).ravel()
