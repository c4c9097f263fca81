"""Local interpolation without seams, by a partition of unity.

A quadtree cuts the plane into squares that are small where samples are dense. Each square has one
local fit, which serves every position in it and in a rim around it. Where rims overlap, the fits
are blended with weights that fall smoothly to zero, so no sample enters or leaves with a jump.
The squares depend on the samples alone: a position gets the same value in any grid.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, Callable, NamedTuple, Protocol

import numpy as np

from ..errors import IsofieldError, require_range
from ..feedback import Feedback
from ..runtime.tasks import run_tasks
from ..text import tr
from .samples import thinned

MAX_NEIGHBOURS = 500
MAX_SAMPLES_AT_ONCE = 5000

_ROOT_SIDE_M = 2.0**33
"""Holds the Earth, however an anisotropy stretches it."""
_REACH, _REACH_IN_GAPS = 0.75, 1.0
"""From a square's centre to the edge of its rim, in sides. Fits differ most in gaps."""
_QUARTERS = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) / 4
_PATCHES_PER_TASK = 32
_CACHED_PAIRS = 32_768
_MIN_CHUNK = 256
_USUAL_CELLS = 250_000
_PRODUCTS_PER_SECOND = 1.3e10
"""As measured on two cores."""


class LocalFit(Protocol):
    """Both methods return a row of results for each position."""

    def at(self, xy_m: np.ndarray) -> np.ndarray: ...

    def left_out(self, own: np.ndarray) -> np.ndarray:
        """At some of its own samples, each from all the others."""


class _Patch(NamedTuple):
    centre_m: np.ndarray
    side_m: float
    reach_m: float
    members: np.ndarray


class Patchwork:
    """Blends the fits that `fit` makes from the indices of their samples.

    A fit takes up to twice `neighbours` samples. Three quarters are the nearest to its square's
    centre, and the rest are spread out, so that it sees past the nearest road. With 0
    `neighbours`, or few samples, one fit takes them all.
    """

    def __init__(
        self,
        xy_m: np.ndarray,
        neighbours: int,
        fit: Callable[[np.ndarray], LocalFit],
        feedback: Feedback,
    ) -> None:
        from scipy.spatial import cKDTree

        require_neighbours(neighbours, len(xy_m))
        self._xy_m, self._fit, self._tree = xy_m, fit, cKDTree(xy_m)
        self._near_count, self._spread_count = max(3 * neighbours // 2, 8), (neighbours + 1) // 2
        self._spread: dict[float, tuple[np.ndarray, Any]] = {}
        self._whole: LocalFit | None = None
        if neighbours == 0 or len(xy_m) <= 2 * self._near_count:
            # As a task, so that Cancel does not wait for a large factorisation.
            (self._whole,) = run_tasks(fit, [np.arange(len(xy_m))], feedback.quiet())

    def at(self, xy_m: np.ndarray, feedback: Feedback) -> np.ndarray:
        def evaluate(fit: LocalFit, members: np.ndarray, rows: np.ndarray) -> np.ndarray:
            step, parts = max(_CACHED_PAIRS // len(members), _MIN_CHUNK), []
            for start in range(0, len(rows), step):
                feedback.check()
                parts.append(fit.at(xy_m[rows[start : start + step]]))
            return np.vstack(parts)

        return self._blend(xy_m, evaluate, feedback)

    def left_out(self, index: np.ndarray, feedback: Feedback) -> np.ndarray:
        def evaluate(fit: LocalFit, members: np.ndarray, rows: np.ndarray) -> np.ndarray:
            return fit.left_out(np.searchsorted(members, index[rows]))

        return self._blend(self._xy_m[index], evaluate, feedback)

    def _blend(
        self,
        xy_m: np.ndarray,
        evaluate: Callable[[LocalFit, np.ndarray, np.ndarray], np.ndarray],
        feedback: Feedback,
    ) -> np.ndarray:
        if self._whole is not None:
            return evaluate(self._whole, np.arange(len(self._xy_m)), np.arange(len(xy_m)))
        order = np.argsort(xy_m[:, 0], kind="stable")
        east, north = xy_m[order, 0], xy_m[order, 1]

        def solve(patches: list[_Patch]) -> list[tuple[np.ndarray, np.ndarray, np.ndarray]]:
            solved = []
            for patch in patches:
                feedback.check()
                inside, weight = _weights(patch, east, north)
                if len(inside):
                    members, rows = patch.members, order[inside]
                    solved.append((rows, weight, evaluate(self._fit(members), members, rows)))
            return solved

        low_m, high_m = np.array([(east[0], north.min()), (east[-1], north.max())])
        patches = list(self._patches(low_m, high_m, feedback))
        starts = range(0, len(patches), _PATCHES_PER_TASK)
        batches = [patches[start : start + _PATCHES_PER_TASK] for start in starts]
        solved = [part for batch in run_tasks(solve, batches, feedback) for part in batch]
        rows, weight, results = map(np.concatenate, zip(*solved))
        weight /= np.bincount(rows, weight)[rows]
        return np.column_stack([np.bincount(rows, weight * column) for column in results.T])

    def _patches(
        self, low_m: np.ndarray, high_m: np.ndarray, feedback: Feedback
    ) -> Iterator[_Patch]:
        """The squares that reach a box. Each one's fit holds every sample that it reaches."""
        centres_m, side_m = np.zeros((1, 2)), _ROOT_SIDE_M
        while len(centres_m):
            feedback.check()
            widest_m = _REACH_IN_GAPS * side_m
            touches = (centres_m + widest_m > low_m) & (centres_m - widest_m < high_m)
            centres_m = centres_m[touches.all(axis=1)]
            first_m, last_m = self._tree.query(centres_m, [1, self._near_count])[0].T
            wanted_m = np.where(first_m > side_m / 2, widest_m, _REACH * side_m)
            reach_m = np.minimum(wanted_m, last_m / math.sqrt(2))
            is_crowded = reach_m < _REACH * side_m
            if not is_crowded.all():
                whole_m = centres_m[~is_crowded]
                squares = zip(whole_m, reach_m[~is_crowded], self._members(whole_m, side_m))
                yield from (_Patch(centre, side_m, reach, own) for centre, reach, own in squares)
            centres_m = (centres_m[is_crowded, None] + side_m * _QUARTERS).reshape(-1, 2)
            side_m /= 2

    def _members(self, centres_m: np.ndarray, side_m: float) -> Iterator[np.ndarray]:
        from scipy.spatial import cKDTree

        if side_m not in self._spread:
            index = thinned(self._xy_m, side_m)
            self._spread[side_m] = index, cKDTree(self._xy_m[index])
        index, tree = self._spread[side_m]
        spread = index[tree.query(centres_m, min(self._spread_count, len(index)))[1]]
        near = self._tree.query(centres_m, self._near_count)[1]
        return map(np.unique, np.column_stack([near, spread]))


def require_neighbours(neighbours: int, sample_count: int) -> None:
    require_range(tr("The number of neighbours"), neighbours, 0, MAX_NEIGHBOURS)
    if neighbours == 0 and sample_count > MAX_SAMPLES_AT_ONCE:
        raise IsofieldError(
            tr(
                "Using all neighbours is limited to {limit:,} places, and the measurements have "
                "{count:,}. Set the number of neighbours to 32, say.",
                limit=MAX_SAMPLES_AT_ONCE,
                count=sample_count,
            )
        )


def warn_of_all_neighbours(neighbours: int, sample_count: int, feedback: Feedback) -> None:
    """With all neighbours, each estimate multiplies a vector by the whole inverse matrix."""
    require_neighbours(neighbours, sample_count)
    minutes = _USUAL_CELLS * sample_count**2 / _PRODUCTS_PER_SECOND / 60
    if neighbours == 0 and minutes >= 1:
        feedback.warn(
            tr(
                "With all {count:,} places as neighbours, expect about {minutes} "
                "{minutes:minute|minutes} for every {cells:,} cells of the map. With NEIGHBOURS "
                "32 it takes seconds, and is nearly the same.",
                count=sample_count,
                minutes=round(minutes),
                cells=_USUAL_CELLS,
            )
        )


def _weights(patch: _Patch, east: np.ndarray, north: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which positions, sorted by `east`, a patch reaches, and its weight at each."""
    (x, y), reach_m = patch.centre_m, patch.reach_m
    first, last = np.searchsorted(east, [x - reach_m, x + reach_m])
    inside = first + np.flatnonzero(np.abs(north[first:last] - y) < reach_m)
    depth_m = reach_m - np.abs([east[inside] - x, north[inside] - y])
    ramp = np.minimum(depth_m / (2 * reach_m - patch.side_m), 1)
    across, up = ramp * ramp * (3 - 2 * ramp)
    return inside, across * up
