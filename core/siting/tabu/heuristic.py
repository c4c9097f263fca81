"""Rodrigues and Lovisolo's tabu search, in which each station climbs a surface of its own."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...feedback import SILENT, Feedback
from ..covering.cover import Cover, Step
from . import surfaces
from .surfaces import Quadrant, Relief

MAXIMA_SHARES = (0.2, 0.4, 0.6, 0.8, 1.0)
"""ρ_LM."""
RADIUS_FACTOR = 2.0
"""τ."""
NOISE = 0.1
"""The standard deviation of A, on a surface that reaches 9. The sources just call it small."""

_MAX_REDRAWS = 10


class State(NamedTuple):
    """An arrangement, and all that its next move depends on."""

    sites: np.ndarray
    covered: float
    radius_m: np.ndarray
    is_idle: np.ndarray
    """Whether each station covers nothing."""
    drawn_by: np.ndarray
    """Shaped (station, local maximum): the uncovered Voronoi cells nearest to each station."""
    quadrant: Quadrant
    record: np.ndarray
    """FRC at each candidate."""


class SurfaceSearch:
    """Stations stand on the candidates of a `Cover`, as the published ones on local maxima."""

    def __init__(
        self,
        cover: Cover,
        relief: Relief,
        positions: np.ndarray,
        height_m: np.ndarray,
        cell_positions: np.ndarray,
        seed: int = 0,
    ) -> None:
        """Positions of the candidates and of the cover's cells are in the relief's plane."""
        self.relief, self.positions = relief, positions
        self.best_states: dict[int, State] = {}
        """For each number of stations so far."""
        self._cover, self._random = cover, np.random.default_rng(seed)
        self._shares = np.ascontiguousarray(cover.shares.T)
        self._height, self._outside = relief.height(height_m), relief.outside(positions)
        self._pull = relief.pull(np.arange(len(relief.maxima)), positions)
        self._cell_of_maximum = surfaces.nearest(cell_positions, relief.maxima)
        self._own_share = cover.choose().gains() / cover.total
        self._tried = np.zeros(cover.candidates, bool)
        # A cell that needs nothing gets a need that no share meets: it is nobody's own.
        self._own_need = np.where(cover.need > 0, cover.need, np.iinfo(np.int32).max)

    def steps(
        self, target_percent: float, iterations: int, feedback: Feedback = SILENT
    ) -> Iterator[Step]:
        """The best arrangement of 1, 2, 3… stations (RL Algorithm 2, R Algorithm 5)."""
        for count in range(1, self._cover.candidates + 1):
            trials: list[float] = []
            for state in self.states(count, iterations):
                feedback.check()
                if not trials or state.covered > self.best_states[count].covered:
                    self.best_states[count] = state
                trials.append(self._cover.percent(state.covered))
                if trials[-1] >= target_percent:
                    break
            yield Step(self._cover, tuple(self.best_states[count].sites.tolist()), trials)

    def states(self, count: int, iterations: int) -> Iterator[State]:
        """RL Algorithm 1 for each share of the local maxima, each going on from the last."""
        sites = self._first_sites(count)
        radius_m = np.full(count, self.relief.cell_m)
        state = self._evaluated(sites, radius_m, MAXIMA_SHARES[0])
        history = {frozenset(sites.tolist())}
        yield state
        for share in np.repeat(MAXIMA_SHARES, iterations):
            sites, radius_m = self._moved(state, history)
            history.add(frozenset(sites.tolist()))
            gained = self._own_share[sites] > self._own_share[state.sites]
            radius_m = radius_m * np.where(gained, 1 / RADIUS_FACTOR, RADIUS_FACTOR)  # R 62.
            radius_m = np.maximum(np.minimum(radius_m, self._max_radius_m), self.relief.cell_m)
            state = self._evaluated(sites, radius_m, share)
            yield state

    @property
    def _max_radius_m(self) -> float:
        return self.relief.diagonal_m / 2

    def _first_sites(self, count: int) -> np.ndarray:
        """The candidates nearest to the land's corners, then to points that halve its edges."""
        ring = self.relief.corners
        starts = list(ring)
        while len(starts) < count:
            middles = (ring + np.roll(ring, -1)) / 2
            starts += list(middles)
            ring = np.c_[ring, middles].ravel()
        return _best_of_each(-np.abs(self.positions - np.c_[starts[:count]]))

    def _evaluated(self, sites: np.ndarray, radius_m: np.ndarray, maxima_share: float) -> State:
        cover, shares, stations = self._cover, self._shares[sites], self.positions[sites]
        self._tried[sites] = True
        is_covered = shares.sum(axis=0, dtype=np.int32) >= cover.need
        own = (shares >= self._own_need).astype(np.float32)
        in_use = math.ceil(maxima_share * len(self.relief.maxima))
        wanting = np.flatnonzero(~is_covered[self._cell_of_maximum[:in_use]])
        drawn_by = np.zeros((len(sites), len(self.relief.maxima)), bool)
        nearest = np.abs(self.relief.maxima[wanting] - stations[:, None]).argmin(axis=0)  # R 49.
        drawn_by[nearest, wanting] = True
        return State(
            sites,
            float(cover.weight @ is_covered),
            radius_m,
            self._own_share[sites] == 0,
            drawn_by,
            surfaces.search_quadrants(stations, own @ own.T),
            surfaces.record(np.where(self._tried, self._own_share, np.nan)),
        )

    def _moved(self, state: State, history: set[frozenset[int]]) -> tuple[np.ndarray, np.ndarray]:
        """Each station's best place (RL 7), and its radius, which grows while they are tabu."""
        wanting = np.flatnonzero(state.drawn_by.any(axis=0))
        uncovered = surfaces.uncovered(state.drawn_by[:, wanting] @ self._pull[wanting])
        potential = surfaces.potential(
            self._height, self._outside, uncovered, state.record, state.is_idle
        )
        distance_m = np.abs(self.positions - self.positions[state.sites, None])
        distance_m[~state.quadrant.contains(self.positions)] = np.inf
        for redraw in range(_MAX_REDRAWS):
            radius_m = state.radius_m + redraw * self.relief.cell_m
            in_reach = distance_m <= radius_m[:, None]
            score = np.full(potential.shape, -np.inf)
            # A station with nowhere to go stays; one whose place was taken takes any.
            score[np.arange(len(state.sites)), state.sites] = -1e6
            noise = self._random.normal(0, NOISE, np.count_nonzero(in_reach))
            score[in_reach] = potential[in_reach] + noise
            sites = _best_of_each(score)
            if frozenset(sites.tolist()) not in history:
                break
        return sites, radius_m


def _best_of_each(score: np.ndarray) -> np.ndarray:
    """The column of each row's highest score, leaving out those that earlier rows took."""
    taken = score.argmax(axis=1)
    for row in range(1, len(taken)):
        if taken[row] in taken[:row]:
            free = np.delete(np.arange(score.shape[1]), taken[:row])
            taken[row] = free[score[row, free].argmax()]
    return taken
