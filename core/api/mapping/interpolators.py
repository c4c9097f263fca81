"""Inverse distance and splines, and which method suits a survey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ...feedback import Feedback
from ...formats.description import Description, describe
from ...formats.layers import Layer
from ...geostat import comparison
from ...geostat.methods import fit_interpolator
from ...geostat.patches import warn_of_all_neighbours
from ...geostat.samples import MERGE_DISTANCE_M, Samples
from ...geostat.shepard import POWER, POWER_RANGE
from ...geostat.splines import BASES
from ...geostat.validation import FOLDS, validate_each
from ...reports.document import Report
from ...reports.interpolation import (
    comparison_report,
    describe_comparison,
    describe_validation,
    draw_ranking,
)
from ...reports.plots import new_axes
from ..arguments import as_feedback, as_integer, as_number, as_path, warn_of_other_method
from .readings import as_drift, as_samples, describe_levels
from .surface import Surface


def interpolate(
    lon: Any,
    lat: Any,
    readings: Any,
    method: str = "inverse_distance",
    *,
    power: float = POWER,
    shape_m: float | None = None,
    neighbours: int | None = None,
    unit: str | None = None,
    merge_distance_m: float = MERGE_DISTANCE_M,
    seed: int = 0,
    feedback: Feedback | None = None,
) -> Surface:
    """Estimates a measured level everywhere by a method that follows every reading.

    Parameters
    ----------
    lon, lat, readings : array
        Degrees, and levels of one channel in decibels.
    method : str
        ``inverse_distance``, ``modified_shepard``, ``minimum_curvature``, or the radial basis
        functions ``multiquadric``, ``inverse_multiquadric``, ``multilog``, ``natural_cubic`` and
        ``thin_plate``.
    power : float
        The exponent of inverse distance.
    shape_m : float, optional
        R of the radial basis functions; larger is smoother.
    neighbours : int, optional
        0 uses all places. By default all of up to 2,000, and 64 of more.
    unit, merge_distance_m, seed, feedback : optional
        As in `krige`.

    Returns
    -------
    Surface
        Held within the measured levels. Its standard deviations are NaN.

    Examples
    --------
    >>> surface = isofield.interpolate([0, 0.02, 0, 0.02], [0, 0, 0.02, 0.02], [50, 60, 60, 70])
    >>> round(surface.predict(0.01, 0.01).level_db)
    60
    """
    feedback = as_feedback(feedback)
    power = as_number(power, "power", *POWER_RANGE)
    shape_m = None if shape_m is None else as_number(shape_m, "shape_m", 0, 1e6, "m")
    neighbours = None if neighbours is None else as_integer(neighbours, "neighbours")
    samples = as_samples(lon, lat, readings, None, merge_distance_m, feedback)
    description = describe_levels(samples, unit, method)
    if method in BASES and neighbours is not None:
        warn_of_all_neighbours(neighbours, len(samples), feedback)
    fitted = fit_interpolator(samples, method, neighbours, power, shape_m, feedback.part(0, 0.4))
    if power != POWER and method != "inverse_distance":
        warn_of_other_method("POWER", method, feedback)
    if shape_m and method not in BASES:
        warn_of_other_method("SHAPE", method, feedback)
    each = validate_each(fitted, as_integer(seed, "seed", 0), feedback.part(0.4, 1))
    feedback.info(describe_validation(each))
    return Surface(fitted, each, description)


@dataclass(frozen=True, eq=False, repr=False)
class InterpolatorRanking:
    """The methods, from the lowest error in unvisited areas to the highest."""

    samples: Samples
    scores: Sequence[comparison.Score]
    origin: Description = field(default_factory=Description)
    """Of the drift, if there was one."""

    @property
    def best(self) -> str:
        """A method of `interpolate`, ``kriging_<model>`` or ``kriging_<model>_drift``."""
        return self.scores[0].method

    @property
    def table(self) -> Layer:
        """A row for each method, with such columns as ``rmse_db`` and ``block_rmse_db``."""
        description = Description("errors", details={"measured_places": len(self.samples)})
        return Layer(comparison.score_columns(self.scores), description=description)

    def write(self, path: Any) -> None:
        """Writes `table`."""
        self.table.write(as_path(path, "path"))

    def report(self) -> Report:
        """The HTML report; save it with its own ``write(path)``."""
        report = comparison_report(self.samples, self.scores, self.origin.stations)
        return report.credit(self.origin.credits)

    def plot(self, axes: Any = None) -> Any:
        """Draws each method's errors, and returns Matplotlib's axes."""
        return draw_ranking(new_axes(axes), self.scores)

    def __repr__(self) -> str:
        return f"<InterpolatorRanking: {self.best} is the best of {len(self.scores)}>"


def compare_interpolators(
    lon: Any,
    lat: Any,
    readings: Any,
    drift: Any = None,
    *,
    folds: int = FOLDS,
    merge_distance_m: float = MERGE_DISTANCE_M,
    seed: int = 0,
    feedback: Feedback | None = None,
) -> InterpolatorRanking:
    """Ranks every interpolation method by its errors on measurements that it did not see.

    Parameters
    ----------
    lon, lat, readings : array
        Degrees, and levels of one channel in decibels.
    drift : Fields, Map or path, optional
        Kriging is then tried both with and without it.
    folds : int
        More folds leave out smaller spatial blocks.
    merge_distance_m, seed, feedback : optional
        As in `krige`.

    Returns
    -------
    InterpolatorRanking

    Examples
    --------
    These readings follow the height of the ground:

    >>> drive = np.loadtxt("drive.csv", delimiter=",", skiprows=1, unpack=True)
    >>> ranking = isofield.compare_interpolators(*drive, drift="terrain.tif", folds=2)
    >>> ranking.best
    'kriging_..._drift'
    >>> ranking.write("errors.csv")
    """
    feedback = as_feedback(feedback)
    folds, seed = as_integer(folds, "folds", 2, 50), as_integer(seed, "seed", 0)
    drift = as_drift(drift, feedback)
    samples = as_samples(lon, lat, readings, drift, merge_distance_m, feedback)
    scores = comparison.compare_interpolators(samples, folds, seed, feedback)
    feedback.info(describe_comparison(scores))
    return InterpolatorRanking(samples, scores, describe(drift))
