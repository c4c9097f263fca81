"""Kriging: the level between measurements, and how uncertain it is."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...feedback import SILENT, Feedback
from ...geostat.kriging import NEIGHBOURS, Kriging, fit_kriging
from ...geostat.patches import warn_of_all_neighbours
from ...geostat.samples import MERGE_DISTANCE_M
from ...geostat.validation import (
    Validation,
    misjudged_deviation,
    validate_each,
    validate_kriging_blocks,
)
from ...geostat.variograms.model import Variogram
from ...reports.document import Report
from ...reports.interpolation import describe_validation, kriging_report, misleading_intervals
from ...reports.variogram import describe_variogram
from ...text import tr
from ..arguments import as_feedback, as_integer
from .readings import as_drift, as_samples, as_variogram, describe_levels
from .surface import Surface


@dataclass(frozen=True, eq=False, repr=False)
class KrigedSurface(Surface):
    """A `Surface` that also knows its standard deviation."""

    interpolator: Kriging
    seed: int = 0

    @property
    def variogram(self) -> Variogram:
        return self.interpolator.variogram

    def validate_blocks(self, feedback: Feedback = SILENT) -> Validation | None:
        """The errors in areas that were not visited; None if the survey is too small to tell."""
        return validate_kriging_blocks(self.interpolator, self.seed, feedback)

    def report(self, name: str = "", feedback: Feedback = SILENT) -> Report:
        """The HTML report; save it with its own ``write(path)``. `name` is the level's."""
        blocks, name = self.validate_blocks(feedback), name or self.description.unit

        def draw_maps(figure: Any) -> None:
            for each, axes in zip(self._overview(feedback), figure.subplots(1, 2)):
                self._with_places(each, axes).locator_params(nbins=4)

        checks = self.validation, blocks
        report = kriging_report(
            self.interpolator, *checks, name, draw_maps, self.description.stations
        )
        return report.credit(self.description.credits)


def krige(
    lon: Any,
    lat: Any,
    readings: Any,
    drift: Any = None,
    *,
    variogram: Any = None,
    neighbours: int = NEIGHBOURS,
    unit: str | None = None,
    merge_distance_m: float = MERGE_DISTANCE_M,
    seed: int = 0,
    feedback: Feedback | None = None,
) -> KrigedSurface:
    """Estimates a measured level everywhere, with its uncertainty.

    Parameters
    ----------
    lon, lat : array
        In degrees.
    readings : array
        Levels of one channel, in decibels. NaN is skipped and counted.
    drift : Fields, Map or path, optional
        A raster that the level follows, best a prediction. Its offset and unit do not matter.
        Several transmitters on one frequency are summed in power.
    variogram : optional
        What `fit_variogram` returns, or its file. By default the most likely one.
    neighbours : int
        Each estimate uses at least this many places around it; 0 uses all.
    unit : {"dbuv_m", "dbuv", "dbm", "db"}, optional
        What the maps say of themselves. By default dBµV/m, or dB if most levels are negative.
    merge_distance_m : float
        Readings this close together count as one place, with their mean level.
    seed : int
    feedback : Feedback, optional

    Returns
    -------
    KrigedSurface
        Its ``predict(lon, lat)`` gives the level and its standard deviation; it also has ``maps``,
        ``write``, ``plot`` and ``report``.

    Examples
    --------
    Readings that lie 6 dB under a prediction correct it everywhere:

    >>> area = -84.36, 36.5, -84.14, 36.68
    >>> fields = isofield.predict("sites.csv", "terrain.tif", extent=area, cell_size_m=300)
    >>> lon, lat, _ = np.loadtxt("drive.csv", delimiter=",", skiprows=1, unpack=True)
    >>> north = fields["North"]
    >>> noise = np.random.default_rng(1).normal(0, 1, len(lon))
    >>> kriged = isofield.krige(lon, lat, north.at(lon, lat) - 6 + noise, drift=north)
    >>> level, std_dev = kriged.predict(-84.2, 36.6)
    >>> round(level - north.at(-84.2, 36.6)), round(std_dev)
    (-6, 1)
    >>> kriged.report().write("kriging.html")
    """
    feedback, seed = as_feedback(feedback), as_integer(seed, "seed", 0)
    trend, neighbours = as_drift(drift, feedback), as_integer(neighbours, "neighbours")
    given = as_variogram(variogram, trend is not None, feedback)
    samples = as_samples(lon, lat, readings, trend, merge_distance_m, feedback)
    description = describe_levels(samples, unit, "kriging", trend)
    warn_of_all_neighbours(neighbours, len(samples), feedback)
    kriging = fit_kriging(samples, given, neighbours, seed, feedback.part(0, 0.4))
    each = validate_each(kriging, seed, feedback.part(0.4, 0.8))
    feedback.info(describe_variogram(kriging.variogram))
    feedback.info(describe_validation(each))
    surface = KrigedSurface(kriging, each, description, trend, seed)
    factor = None
    if given is not None:
        factor = misjudged_deviation(each, surface.validate_blocks(feedback.part(0.8, 1)))
    if factor is not None:
        feedback.warn(
            tr(
                "The variogram does not suit these measurements: its standard deviations are "
                "{factor:.2g} times the real errors, and so are not reliable. If it comes from "
                "another survey, leave VARIOGRAM empty, or fit one to this survey.",
                factor=factor,
            )
        )
    elif each.intervals_mislead:
        feedback.warn(misleading_intervals())
    return surface
