"""The surfaces of Rodrigues and Lovisolo's heuristic, each from 0 to 1.

Equations are cited from their paper (RL) and from Rodrigues's dissertation (R). Positions are
complex numbers: metres east + i metres north of the region's middle.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geo import geodesy
from ..candidates import MIN_SUMMITS
from ..demand import Demand
from ..land import Land

HEIGHT_WEIGHT = 2.0
"""κ."""
OUTSIDE_WEIGHT, OUTSIDE_WEIGHT_WHILE_IDLE = 2.0, 8.0
"""α, and α while a station covers nothing (R 66)."""
UNCOVERED_WEIGHT = 5.0
"""γ."""
LEAST_RECORD = 0.01
"""ε."""
OUTSIDE_SHARE = 0.3
"""ρ_ROI."""

_MAX_MAXIMA = 1000


@dataclass(frozen=True, eq=False)
class Relief:
    """What the heuristic knows of the region before it starts."""

    origin: tuple[float, float]
    cell_m: float
    """The diagonal of a cell of the terrain."""
    corners: np.ndarray
    """Of the land, in order around it."""
    height_range_m: tuple[float, float]
    centre: complex
    maxima: np.ndarray
    """In the region, highest first: the centres of its Voronoi cells."""
    density: np.ndarray
    """Of each Voronoi cell: its weight for each square kilometre, relative to the densest."""
    outer_maxima: np.ndarray
    """The highest ρ_ROI of those outside the region."""

    def plane(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return _plane(self.origin, lon, lat)

    @property
    def diagonal_m(self) -> float:
        return float(abs(self.corners[2] - self.corners[0]))

    def height(self, height_m: np.ndarray) -> np.ndarray:
        """AN (RL 9, R 54). Land that reaches below 1 m is lifted until it does not."""
        low_m, high_m = self.height_range_m
        lift_m = max(1 - low_m, 0)
        if high_m + lift_m <= 1:
            return np.ones(len(height_m))
        return np.log(np.clip(height_m, low_m, high_m) + lift_m) / math.log(high_m + lift_m)

    def outside(self, at: np.ndarray) -> np.ndarray:
        """SFR (RL 16, R 57 to 59): nearness to the high ground outside, and to the region."""
        to_outer_m = np.zeros(len(at))
        for summit in self.outer_maxima:
            to_outer_m += np.abs(at - summit)
        return _unit_range(_unit_range(-to_outer_m) + _unit_range(-np.abs(at - self.centre)))

    def pull(self, maxima: np.ndarray, at: np.ndarray) -> np.ndarray:
        """Of each Voronoi cell among `maxima` on each position (R 51), times its density."""
        distance_m = np.clip(np.abs(at - self.maxima[maxima, None]), self.cell_m / 2, None)
        nearness = np.log10(np.maximum(self.diagonal_m / distance_m, 1.01))
        # Rounded, so that sums of pulls are exact in any order.
        return np.ceil(2**20 * self.density[maxima, None] * nearness)


def read_relief(land: Land, area: Demand, demand: Demand) -> Relief:
    """On land with too few summits, evenly spread places stand in for the local maxima."""
    grid, known = land.grid, np.isfinite(land.height_m)
    origin = geodesy.centre(*grid.outline())
    inner = land.summits(land.inside, _MAX_MAXIMA)
    if len(inner) < MIN_SUMMITS:
        spread = np.setdiff1d(land.spread(land.inside, _MAX_MAXIMA // 5), inner)
        # In an order of which every first part is spread over the whole region.
        inner = np.r_[inner, spread[np.argsort(np.arange(len(spread)) * 0.618034 % 1)]]
    outer = land.summits(~land.inside, _MAX_MAXIMA)
    outer = outer[: math.ceil(OUTSIDE_SHARE * len(outer))]
    maxima, cells = _plane(origin, *land.positions(inner)), _plane(origin, *demand.positions())
    voronoi = nearest(maxima, cells)
    area_km2 = np.bincount(voronoi, area.weight, len(maxima))
    density = np.bincount(voronoi, demand.weight, len(maxima)) / np.maximum(area_km2, 1e-12)
    corners = grid.to_lonlat(grid.cols * np.array([0, 1, 1, 0]), grid.rows * np.array([0, 0, 1, 1]))
    heights_m = land.height_m[known] if known.any() else np.zeros(1)
    return Relief(
        origin,
        math.hypot(*grid.cell_size_m()),
        _plane(origin, *corners),
        (float(heights_m.min()), float(heights_m.max())),
        complex(cells.mean()),
        maxima,
        density / density.max(),
        _plane(origin, *land.positions(outer)) if outer.size else np.zeros(0, complex),
    )


def nearest(among: np.ndarray, at: np.ndarray) -> np.ndarray:
    """For each position, the index of the nearest of some others: its Voronoi cell."""
    from scipy.spatial import cKDTree

    return cKDTree(np.c_[among.real, among.imag]).query(np.c_[at.real, at.imag])[1]


def uncovered(pull_sum: np.ndarray) -> np.ndarray:
    """NC (RL 14, R 53) from each station's summed pulls; 0 for a station that has none."""
    return _unit_range(np.log10(np.maximum(pull_sum, 1)))


def record(own_share: np.ndarray) -> np.ndarray:
    """FRC (RL 18, R 61) from the share that each position covered alone; NaN is untried."""
    best = np.fmax.reduce(own_share, initial=LEAST_RECORD)
    tried = np.where(own_share <= LEAST_RECORD, LEAST_RECORD, own_share / best)
    return np.where(np.isnan(own_share), 1, tried)


class Quadrant(NamedTuple):
    """Of each station. An `along` of 0 bars nothing."""

    corner: np.ndarray
    along: np.ndarray
    across: np.ndarray

    def contains(self, at: np.ndarray) -> np.ndarray:
        """Shaped (station, position)."""
        offset = at - self.corner[:, None]
        ahead, aside = (offset * axis.conj()[:, None] for axis in (self.along, self.across))
        return (ahead.real >= 0) & (aside.real >= 0)


def search_quadrants(stations: np.ndarray, overlap: np.ndarray) -> Quadrant:
    """Where each station may go, given how much each two overlap (RL 19, R 63 and 64).

    One edge runs through the two stations that it overlaps most, the other crosses it where it
    divides in the ratio of the overlaps. The quadrant lies on the station's own side, away from
    the larger overlap. A station that overlaps fewer than two others may go anywhere.
    """
    count = len(stations)
    if count < 3:
        return Quadrant(stations, *np.zeros((2, count), complex))
    others = np.where(np.eye(count, dtype=bool), -1, overlap)
    most, second = np.argsort(-others, axis=1, kind="stable")[:, :2].T
    larger, smaller = others[np.arange(count), most], others[np.arange(count), second]
    along = np.where(smaller > 0, stations[second] - stations[most], 0)
    corner = stations[most] + larger / np.maximum(larger + smaller, 1) * along
    side = np.where(((stations - corner) * along.conj()).imag >= 0, 1j, -1j)
    return Quadrant(corner, along, side * along)


def potential(
    height: np.ndarray,
    outside: np.ndarray,
    uncovered: np.ndarray,
    record: np.ndarray,
    is_idle: np.ndarray,
) -> np.ndarray:
    """FRC · (κ AN + α SFR + γ NC) of each station (RL 8, R 67), before RB and the noise."""
    alpha = np.where(is_idle, OUTSIDE_WEIGHT_WHILE_IDLE, OUTSIDE_WEIGHT)[:, None]
    return record * (HEIGHT_WEIGHT * height + alpha * outside + UNCOVERED_WEIGHT * uncovered)


def _unit_range(values: np.ndarray) -> np.ndarray:
    """Stretched to run from 0 to 1 along the last axis; 0 if all are equal."""
    raised = values - values.min(axis=-1, keepdims=True)
    return raised / np.maximum(raised.max(axis=-1, keepdims=True), 1e-12)


def _plane(origin: tuple[float, float], lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    east_m, north_m = geodesy.to_plane(*origin, lon, lat)
    return east_m + 1j * north_m
