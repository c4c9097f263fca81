"""Radial basis functions (Lima 2021, §4.1.4, Table 3) and minimum curvature (§4.1.3)."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np

from ..feedback import SILENT, Feedback
from .interpolator import Deterministic
from .patches import Patchwork
from .radial import RadialSystem
from .samples import Samples

_CROWD_RADIUS = 0.5
"""In shape distances."""
_CROWD_SIZE = 32


class Basis(NamedTuple):
    function: Callable[[np.ndarray], np.ndarray]
    """Of (h / R)², for a distance h and the shape distance R, with a variogram's sign."""
    with_slopes: bool
    """Whether it needs a plane, not just a constant, for its system to be solvable."""


BASES = {
    # h² log h is the Green's function of the biharmonic equation: the surface that bends least.
    "minimum_curvature": Basis(lambda q: -q * np.log(np.maximum(q, 1e-300)), True),
    "multiquadric": Basis(lambda q: np.sqrt(q + 1), False),
    "inverse_multiquadric": Basis(lambda q: -1 / np.sqrt(q + 1), False),
    "multilog": Basis(lambda q: np.log(q + 1), False),
    "natural_cubic": Basis(lambda q: -(q + 1) * np.sqrt(q + 1), True),
    "thin_plate": Basis(lambda q: -(q + 1) * np.log(q + 1), True),
}


class Spline(Deterministic):
    """Passes through every sample but crowded ones, whose noise would make it swing."""

    def __init__(
        self,
        samples: Samples,
        basis: Basis,
        neighbours: int,
        shape_m: float | None = None,
        feedback: Feedback = SILENT,
    ) -> None:
        super().__init__(samples)
        self.shape_m = shape_m = shape_m or samples.diagonal_m / (5 * math.sqrt(len(samples)))
        xy_m, levels = samples.xy_m, samples.level_db[:, None]
        slack = _crowding(xy_m, _CROWD_RADIUS * shape_m)

        def function(distance_m: np.ndarray) -> np.ndarray:
            return basis.function(np.square(distance_m / shape_m))

        def fit(members: np.ndarray) -> RadialSystem:
            return _SplineSystem(
                xy_m[members], levels[members], function, basis.with_slopes, slack[members]
            )

        self._patchwork = Patchwork(xy_m, neighbours, fit, feedback)

    def _surface(self, xy_m: np.ndarray, feedback: Feedback) -> np.ndarray:
        return self._patchwork.at(xy_m, feedback)[:, 0]

    def _left_out(self, index: np.ndarray, feedback: Feedback) -> np.ndarray:
        return self._patchwork.left_out(index, feedback)[:, 0]


class _SplineSystem(RadialSystem):
    def at(self, xy_m: np.ndarray) -> np.ndarray:
        """Without the variance, which is costly and means nothing here."""
        return self.terms(xy_m) @ self.coefficients


def _crowding(xy_m: np.ndarray, radius_m: float) -> np.ndarray:
    """A count of the other samples within a radius, in which nearer ones weigh more."""
    from scipy.spatial import cKDTree

    others = range(2, _CROWD_SIZE + 2)
    distance_m = cKDTree(xy_m).query(xy_m, others, distance_upper_bound=radius_m)[0]
    return np.square(1 - np.minimum(distance_m / radius_m, 1)).sum(axis=1)
