"""The deterministic interpolators, by name."""

from __future__ import annotations

from ..errors import require_choice
from ..feedback import SILENT, Feedback
from ..text import tr, translatable
from .interpolator import Interpolator
from .samples import Samples
from .shepard import POWER, InverseDistance, ModifiedShepard
from .splines import BASES, Spline

METHODS = {
    "inverse_distance": translatable("a weighted mean; steady, with rings around measurements"),
    "modified_shepard": translatable("a blend of local quadratics, without those rings"),
    "minimum_curvature": translatable("the surface through the measurements that bends least"),
    "multiquadric": translatable("the radial basis function √(h² + R²)"),
    "inverse_multiquadric": translatable("the radial basis function 1 / √(h² + R²)"),
    "multilog": translatable("the radial basis function log(h² + R²)"),
    "natural_cubic": translatable("the radial basis function (h² + R²)^1.5"),
    "thin_plate": translatable("the radial basis function (h² + R²) log(h² + R²)"),
}
ALL_NEIGHBOURS_UP_TO = 2000
NEIGHBOURS = 64


def fit_interpolator(
    samples: Samples,
    method: str,
    neighbours: int | None = None,
    power: float = POWER,
    shape_m: float | None = None,
    feedback: Feedback = SILENT,
) -> Interpolator:
    """`power` is for inverse distance, and `shape_m` is the R of the radial basis functions."""
    require_choice(tr("The method"), method, METHODS)
    if neighbours is None:
        neighbours = 0 if len(samples) <= ALL_NEIGHBOURS_UP_TO else NEIGHBOURS
    if method == "inverse_distance":
        return InverseDistance(samples, neighbours, power, feedback)
    if method == "modified_shepard":
        return ModifiedShepard(samples, neighbours, feedback)
    return Spline(samples, BASES[method], neighbours, shape_m, feedback)
