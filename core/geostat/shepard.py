"""Inverse distance weighting (Lima 2021, §4.1.1) and the modified Shepard method (§4.1.2)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..errors import require_range
from ..feedback import SILENT, Feedback
from ..runtime.tasks import run_tasks
from ..text import tr
from .interpolator import Deterministic
from .patches import Patchwork
from .samples import Samples

POWER = 2.0
POWER_RANGE = 0.1, 10.0

_NODAL_NEIGHBOURS = 13
_BLENDED_NODES = 19
_FADE_RADII = 1.5, 2.5
"""Between these distances from the nodes, in the radii that they were fitted in, the quadratics
give way to inverse distance."""
_STRIP_WIDTH = 0.3
"""As a share of the length."""
_CHUNK = 2048
_TINY_M = 1e-9


class InverseDistance(Deterministic):
    def __init__(
        self, samples: Samples, neighbours: int, power: float = POWER, feedback: Feedback = SILENT
    ) -> None:
        super().__init__(samples)
        require_range(tr("The power"), power, *POWER_RANGE)

        def fit(members: np.ndarray) -> _WeightedMean:
            return _WeightedMean(samples.xy_m[members], samples.level_db[members], power)

        self._patchwork = Patchwork(samples.xy_m, neighbours, fit, feedback)

    def _surface(self, xy_m: np.ndarray, feedback: Feedback) -> np.ndarray:
        return self._patchwork.at(xy_m, feedback)[:, 0]

    def _left_out(self, index: np.ndarray, feedback: Feedback) -> np.ndarray:
        return self._patchwork.left_out(index, feedback)[:, 0]


@dataclass(frozen=True, eq=False)
class _WeightedMean:
    """A `LocalFit` by Lima's equation 60."""

    xy_m: np.ndarray
    level_db: np.ndarray
    power: float

    def at(self, xy_m: np.ndarray) -> np.ndarray:
        return self._mean(self._weights(xy_m))

    def left_out(self, own: np.ndarray) -> np.ndarray:
        weights = self._weights(self.xy_m[own])
        weights[range(len(own)), own] = 0
        return self._mean(weights)

    def _weights(self, xy_m: np.ndarray) -> np.ndarray:
        from scipy.spatial.distance import cdist

        return (cdist(xy_m, self.xy_m, "sqeuclidean") + _TINY_M**2) ** (-self.power / 2)

    def _mean(self, weights: np.ndarray) -> np.ndarray:
        return (weights @ self.level_db / weights.sum(axis=1))[:, None]


class ModifiedShepard(Deterministic):
    """Blends quadratics, each through one sample and fitted to its neighbours (equation 62).

    The method is not defined far from every sample, where inverse distance takes over.
    """

    def __init__(self, samples: Samples, neighbours: int, feedback: Feedback = SILENT) -> None:
        from scipy.spatial import cKDTree

        super().__init__(samples)
        self._tree = cKDTree(samples.xy_m)
        self._far = InverseDistance(samples, neighbours, POWER, feedback)
        self._nodal = _in_chunks(self._fit_nodes, np.arange(len(samples)), feedback)

    def _surface(self, xy_m: np.ndarray, feedback: Feedback) -> np.ndarray:
        def blend(chunk_m: np.ndarray) -> np.ndarray:
            nodes, weights, _ = self._nearest(chunk_m, _BLENDED_NODES, [])
            return self._blend(chunk_m, nodes, weights, self._nodal[nodes])

        near_db, far_share = _in_chunks(blend, xy_m, feedback).T
        return near_db + far_share * (self._far._surface(xy_m, feedback.quiet()) - near_db)

    def _left_out(self, index: np.ndarray, feedback: Feedback) -> np.ndarray:
        def blend(own: np.ndarray) -> np.ndarray:
            xy_m = self.samples.xy_m[own]
            nodes, weights, _ = self._nearest(xy_m, _BLENDED_NODES, [own])
            nodal = self._fit_nodes(nodes.ravel(), np.repeat(own, nodes.shape[1]))
            return self._blend(xy_m, nodes, weights, nodal.reshape(*nodes.shape, -1))

        near_db, far_share = _in_chunks(blend, index, feedback).T
        return near_db + far_share * (self._far._left_out(index, feedback.quiet()) - near_db)

    def _nearest(
        self, xy_m: np.ndarray, count: int, excluded: list[np.ndarray]
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The nearest samples, their weights ((R − h) / R h)², and the radius R of the next one."""
        usable = len(self.samples) - len(excluded)
        distance_m, index = self._tree.query(xy_m, min(count + 1, usable) + len(excluded))
        for unwanted in excluded:
            distance_m[index == unwanted[:, None]] = np.inf
        order = np.argsort(distance_m, axis=1, kind="stable")[:, : min(count + 1, usable)]
        distance_m, index = (np.take_along_axis(a, order, axis=1) for a in (distance_m, index))
        # The margin keeps a weight on samples that are all equally far.
        radius_m = distance_m[:, -1:] * (1 + 1e-9 if usable > count else 2)
        return index, np.square(radius_m / (distance_m + _TINY_M) - 1) + 1e-30, radius_m

    def _fit_nodes(self, nodes: np.ndarray, without: np.ndarray | None = None) -> np.ndarray:
        """For each node, the five coefficients of its quadratic, then the radius that scales it."""
        xy_m, level_db = self.samples.xy_m, self.samples.level_db
        excluded = [nodes] if without is None else [nodes, without]
        index, weights, radius_m = self._nearest(xy_m[nodes], _NODAL_NEIGHBOURS, excluded)
        terms = _quadratic_terms((xy_m[index] - xy_m[nodes, None]) / radius_m[..., None])
        rise_db = level_db[index] - level_db[nodes, None]
        return np.hstack([_damped_fit(terms, rise_db, weights), radius_m])

    def _blend(
        self, xy_m: np.ndarray, nodes: np.ndarray, weights: np.ndarray, nodal: np.ndarray
    ) -> np.ndarray:
        """For each position, the blended level and the share that inverse distance takes."""
        offset = (xy_m[:, None] - self.samples.xy_m[nodes]) / nodal[..., 5:]
        radii = np.linalg.norm(offset, axis=2)
        offset /= np.maximum(radii / _FADE_RADII[0], 1)[..., None]
        rise_db = np.einsum("ijk,ijk->ij", _quadratic_terms(offset), nodal[..., :5])
        level_db = np.average(self.samples.level_db[nodes] + rise_db, axis=1, weights=weights)
        far_share = np.interp(np.average(radii, axis=1, weights=weights), _FADE_RADII, (0, 1))
        return np.column_stack([level_db, far_share])


def _quadratic_terms(offset: np.ndarray) -> np.ndarray:
    x, y = offset[..., 0], offset[..., 1]
    return np.stack([x, y, x * x, np.sqrt(2) * x * y, y * y], axis=-1)


def _damped_fit(terms: np.ndarray, target: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Weighted least squares, damped by the share that it leaves unexplained and in narrow strips.

    An exact quadratic is kept. Noise along a road is not turned into a slope across it.
    """
    weighted = np.swapaxes(terms * weights[..., None], 1, 2)
    normal, right = weighted @ terms, weighted @ target[..., None]
    ridge = np.trace(normal, axis1=1, axis2=2)[:, None, None] * np.eye(5) / 5
    undamped = np.linalg.solve(normal + 1e-10 * ridge, right)
    misfit = (weights * np.square(target - (terms @ undamped)[..., 0])).sum(axis=1)
    unexplained = misfit / np.maximum((weights * target**2).sum(axis=1), 1e-300)
    across, along = np.linalg.eigvalsh(np.swapaxes(terms[..., :2], 1, 2) @ terms[..., :2]).T
    narrowness = np.maximum(1 - across / along / _STRIP_WIDTH**2, 0)
    damping = 1e-10 + unexplained + narrowness
    return np.linalg.solve(normal + damping[:, None, None] * ridge, right)[..., 0]


def _in_chunks(
    task: Callable[[np.ndarray], np.ndarray], rows: np.ndarray, feedback: Feedback
) -> np.ndarray:
    chunks = [rows[start : start + _CHUNK] for start in range(0, len(rows), _CHUNK)]
    return np.concatenate(list(run_tasks(task, chunks, feedback)))
