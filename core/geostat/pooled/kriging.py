"""Kriging of several sources' residuals, in a form that is quick to store and to map.

The estimate is the sum over the samples of weight × covariance, where the weights solve the
kriging system once for the whole survey. Samples stand at the nodes of a lattice, so a source's
surface is one stamp of the covariance for each node, and a map only has to read it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np

from ...errors import IsofieldError, require_range
from ...feedback import SILENT, Feedback
from ...runtime.properties import unlocked_cached_property
from ...text import tr
from ..samples import MERGE_DISTANCE_M
from .covariance import Covariance, Residuals, fit_covariance

_NODES_IN_RANGE = 40
# The lattice is made coarser until the work is within these.
_MAX_NODES_ACROSS = 2000
_MAX_SAMPLES = 30_000
_MAX_PAIRS = 1_000_000

_PROBES = 200
_TOLERANCE = 1e-3
_MAX_ITERATIONS = 1000
_BILINEAR_VARIANCE = 4 / 9
"""What interpolation leaves of the variance of independent nodes, on average."""


class Surface(NamedTuple):
    """Bilinear between the nodes of a lattice, and 0 beyond it."""

    corner_m: np.ndarray
    spacing_m: float
    level_db: np.ndarray
    """Shaped (east, north)."""

    def at(self, xy_m: np.ndarray) -> np.ndarray:
        east, north = ((xy_m[:, i] - self.corner_m[i]) / self.spacing_m for i in range(2))
        last_east, last_north = np.subtract(self.level_db.shape, 1)
        is_inside = (east >= 0) & (east < last_east) & (north >= 0) & (north < last_north)
        nodes, shares = _around(east[is_inside], north[is_inside], self.level_db.shape[1])
        level_db = np.zeros(len(xy_m))
        level_db[is_inside] = sum(s * self.level_db.take(n) for n, s in zip(nodes, shares))
        return level_db


@dataclass(frozen=True, eq=False)
class PooledKriging:
    covariance: Covariance
    spacing_m: float
    xy_m: np.ndarray
    source: np.ndarray
    weight: np.ndarray

    def __post_init__(self) -> None:
        if not np.isfinite(np.column_stack([self.xy_m, self.source, self.weight])).all():
            raise IsofieldError(tr("Every measurement needs a position and a level in decibels."))
        least_m = _finest_spacing_m(self.xy_m, self.covariance) / 2
        require_range(tr("The cell size"), self.spacing_m, least_m, unit="m")

    def surface(self, source: int | None) -> Surface:
        """The estimate for one of the sources, or for one that was not measured."""
        is_own = self.source == source
        if not is_own.any():
            return self._shared
        surface = self._shared._replace(level_db=self._shared.level_db.copy())
        self._stamp(surface, self.xy_m[is_own], self.covariance.own * self.weight[is_own])
        return surface

    def predict(self, xy_m: np.ndarray, source: np.ndarray) -> np.ndarray:
        level_db = np.empty(len(xy_m))
        for own in np.unique(source):
            level_db[source == own] = self.surface(own).at(xy_m[source == own])
        return level_db

    @unlocked_cached_property
    def _shared(self) -> Surface:
        nodes, rim = np.round(self.xy_m / self.spacing_m), len(self._correlations) // 2 + 1
        shape = np.ptp(nodes, axis=0).astype(int) + 2 * rim + 1
        corner_m = (nodes.min(axis=0) - rim) * self.spacing_m
        surface = Surface(corner_m, self.spacing_m, np.zeros(shape, np.float32))
        self._stamp(surface, self.xy_m, self.covariance.shared * self.weight)
        place_db = self.covariance.place / _BILINEAR_VARIANCE * self.weight
        east, north = ((self.xy_m - corner_m) / self.spacing_m).T
        for node, share in zip(*_around(east, north, shape[1])):
            np.add.at(surface.level_db.reshape(-1), node, share * place_db)
        return surface

    @unlocked_cached_property
    def _correlations(self) -> np.ndarray:
        """Of the nodes around one."""
        reach = int(self.covariance.range_m / self.spacing_m)
        offset_m = self.spacing_m * np.arange(-reach, reach + 1)
        return self.covariance.correlation(np.hypot(offset_m[:, None], offset_m)).astype(np.float32)

    def _stamp(self, surface: Surface, xy_m: np.ndarray, peak_db: np.ndarray) -> None:
        stamp, side = self._correlations, len(self._correlations)
        nodes, node = _distinct_nodes(xy_m, self.spacing_m)
        starts = (nodes - np.round(surface.corner_m / self.spacing_m)).astype(int) - side // 2
        for (east, north), peak in zip(starts.tolist(), np.bincount(node, peak_db).tolist()):
            surface.level_db[east : east + side, north : north + side] += peak * stamp


class PooledFit(NamedTuple):
    kriging: PooledKriging
    """Of what the drift leaves."""
    drift: np.ndarray
    """How many times each of its terms the residuals hold."""


def fit_pooled(
    residuals: Residuals, seed: int = 0, feedback: Feedback = SILENT
) -> PooledFit | None:
    """With the most likely covariance; None if the residuals look independent of each other."""
    places, _ = residuals.merged(MERGE_DISTANCE_M)
    covariance = fit_covariance(places, seed, feedback)
    return None if covariance is None else krige_pooled(places, covariance, feedback)


def krige_pooled(
    residuals: Residuals, covariance: Covariance, feedback: Feedback = SILENT
) -> PooledFit:
    spacing_m = _finest_spacing_m(residuals.xy_m, covariance)
    while True:
        feedback.check()
        samples, count = residuals.merged(spacing_m)
        nodes, node = _distinct_nodes(samples.xy_m, spacing_m)
        nodes_m = spacing_m * nodes
        # A third axis puts the samples of different sources out of each other's range.
        apart_m = np.column_stack([nodes_m[node], 2 * covariance.range_m * samples.source])
        pairs = max(_pair_count(points_m, covariance.range_m) for points_m in (nodes_m, apart_m))
        excess = max(math.sqrt(len(count) / _MAX_SAMPLES), (pairs / _MAX_PAIRS) ** 0.25)
        if excess <= 1 or spacing_m > np.ptp(residuals.xy_m, axis=0).max():
            break
        spacing_m *= max(excess, 1.25)

    shared, own = (_correlate(points_m, covariance) for points_m in (nodes_m, apart_m))
    spread = _interpolation(samples.xy_m / spacing_m)

    def covary(weight: np.ndarray) -> np.ndarray:
        feedback.check()
        return (
            covariance.shared * shared(np.bincount(node, weight))[node]
            + covariance.own * own(weight)
            + covariance.place / _BILINEAR_VARIANCE * (spread @ (spread.T @ weight))
            + covariance.nugget / count * weight
            + samples.drift_db @ (weight @ samples.drift_db)
        )

    weight = _conjugate_gradients(covary, samples.level_db)
    kriging = PooledKriging(covariance, spacing_m, samples.xy_m, samples.source, weight)
    return PooledFit(kriging, weight @ samples.drift_db)


def _finest_spacing_m(xy_m: np.ndarray, covariance: Covariance) -> float:
    across_m = float(np.ptp(xy_m, axis=0).max())
    return max(covariance.range_m / _NODES_IN_RANGE, across_m / _MAX_NODES_ACROSS)


def _distinct_nodes(xy_m: np.ndarray, spacing_m: float) -> tuple[np.ndarray, np.ndarray]:
    """The nodes that are the nearest to some position, and each position's among them."""
    nodes, node = np.unique(np.round(xy_m / spacing_m) @ [1, 1j], return_inverse=True)
    return np.column_stack([nodes.real, nodes.imag]), node


def _around(
    east: np.ndarray, north: np.ndarray, stride: int
) -> tuple[list[np.ndarray], list[np.ndarray]]:
    """The four nodes around positive positions in a flattened lattice, and their shares."""
    column, row = east.astype(np.intp), north.astype(np.intp)
    across, up, first = east - column, north - row, column * stride + row
    shares = [a * b for a in (1 - across, across) for b in (1 - up, up)]
    return [first + step for step in (0, 1, stride, stride + 1)], shares


def _interpolation(positions: np.ndarray) -> Any:
    """A sparse matrix that takes the values at nodes to positions, which are in spacings."""
    from scipy import sparse

    east, north = (positions - np.floor(positions.min(axis=0))).T
    nodes, shares = map(np.concatenate, _around(east, north, int(north.max()) + 2))
    used = np.unique(nodes, return_inverse=True)[1]
    return sparse.csr_matrix((shares, (np.tile(np.arange(len(east)), 4), used)))


def _pair_count(points_m: np.ndarray, range_m: float) -> float:
    """About how many pairs lie within the range."""
    from scipy.spatial import cKDTree

    probes_m = points_m[:: math.ceil(len(points_m) / _PROBES)]
    neighbours = cKDTree(points_m).query_ball_point(probes_m, range_m, return_length=True)
    return float(len(points_m) * neighbours.mean() / 2)


def _correlate(points_m: np.ndarray, covariance: Covariance) -> Callable[[np.ndarray], np.ndarray]:
    """Multiplies by the points' matrix of correlations, of which it keeps one triangle."""
    from scipy import sparse
    from scipy.spatial import cKDTree

    first, second = cKDTree(points_m).query_pairs(covariance.range_m, output_type="ndarray").T
    distance_m = np.hypot(*(axis[first] - axis[second] for axis in points_m.T[:2].copy()))
    entries = covariance.correlation(distance_m), (first, second)
    upper = sparse.coo_matrix(entries, shape=(len(points_m),) * 2).tocsr()
    return lambda vector: vector + upper @ vector + upper.T @ vector


def _conjugate_gradients(
    product: Callable[[np.ndarray], np.ndarray], target: np.ndarray
) -> np.ndarray:
    """Solves product(x) = target. SciPy's solver names its tolerance differently by version."""
    solution, rest, direction = np.zeros(len(target)), target, target
    for _ in range(_MAX_ITERATIONS):
        if (squares := rest @ rest) <= _TOLERANCE**2 * (target @ target):
            break
        image = product(direction)
        step = squares / (direction @ image)
        solution, rest = solution + step * direction, rest - step * image
        direction = rest + (rest @ rest) / squares * direction
    return solution
