"""How the difference between measurements grows with distance."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...feedback import Feedback
from ...formats.description import Description, describe
from ...formats.documents.variogram import StoredVariogram, write_variogram
from ...geostat.samples import MERGE_DISTANCE_M
from ...geostat.variograms.experimental import LAGS, experimental_variogram
from ...geostat.variograms.model import Variogram
from ...geostat.variograms.variography import AUTO, Variography, study_variogram
from ...reports.document import Report
from ...reports.interpolation import describe_validation
from ...reports.plots import new_axes
from ...reports.variogram import describe_variogram, draw_variogram, variogram_report
from ..arguments import as_feedback, as_integer, as_number, as_path
from .readings import as_drift, as_samples


@dataclass(frozen=True, eq=False, repr=False)
class FittedVariogram:
    """For `krige` and `plan_survey`.

    Attributes
    ----------
    study : Variography
        The experimental variogram, and every model that was tried with its errors.
    """

    study: Variography
    origin: Description = field(default_factory=Description)
    """Of the drift, if there was one."""

    @property
    def variogram(self) -> Variogram:
        """The chosen ``model``, its ``nugget`` and ``partial_sill`` in dB², and ``range_m``."""
        return self.study.variogram

    @property
    def stored(self) -> StoredVariogram:
        return StoredVariogram(self.variogram, self.study.samples.drift is not None)

    def write(self, path: str | Path) -> None:
        """Writes the JSON document that the algorithm Kriging takes."""
        write_variogram(as_path(path, "path"), self.variogram, bool(self.stored.with_drift))

    def report(self) -> Report:
        """The HTML report; save it with its own ``write(path)``."""
        return variogram_report(self.study, self.origin.stations).credit(self.origin.credits)

    def plot(self, axes: Any = None) -> Any:
        """Draws the experimental variogram and the models, and returns Matplotlib's axes."""
        return draw_variogram(new_axes(axes), self.study)

    def __repr__(self) -> str:
        return f"<FittedVariogram: {self.variogram.model}, {self.variogram.range_m:.0f} m>"


def fit_variogram(
    lon: Any,
    lat: Any,
    readings: Any,
    drift: Any = None,
    *,
    model: str = AUTO,
    estimator: str = "matheron",
    anisotropy: bool = False,
    fit: str = AUTO,
    max_lag_m: float | None = None,
    lags: int = LAGS,
    merge_distance_m: float = MERGE_DISTANCE_M,
    seed: int = 0,
    feedback: Feedback | None = None,
) -> FittedVariogram:
    """Models how the difference between measurements grows with distance. It needs scikit-gstat.

    Parameters
    ----------
    lon, lat, readings : array
        Degrees, and levels of one channel in decibels.
    drift : Fields, Map or path, optional
        The same that you will krige with.
    model : {"auto", "exponential", "spherical", "gaussian", "matern", "linear"}
        ``auto`` is exponential, unless another's leave-one-out error is 2 % lower.
    estimator : {"matheron", "cressie", "dowd"}
        The last two resist outliers.
    anisotropy : bool
        Lets the range depend on direction. It needs a few hundred places.
    fit : {"auto", "least_squares", "likelihood"}
    max_lag_m : float, optional
        By default half the diagonal of the survey.
    lags : int
        The number of distance classes.
    merge_distance_m, seed, feedback : optional
        As in `krige`.

    Returns
    -------
    FittedVariogram

    Examples
    --------
    >>> drive = np.loadtxt("drive.csv", delimiter=",", skiprows=1, unpack=True)
    >>> fitted = isofield.fit_variogram(*drive, model="spherical")
    >>> isofield.krige(*drive, variogram=fitted).variogram.model
    'spherical'
    >>> fitted.write("variogram.json")
    """
    feedback = as_feedback(feedback)
    lags, seed = as_integer(lags, "lags"), as_integer(seed, "seed", 0)
    max_lag_m = None if max_lag_m is None else as_number(max_lag_m, "max_lag_m", 0, 1e7, "m")
    drift = as_drift(drift, feedback)
    samples = as_samples(lon, lat, readings, drift, merge_distance_m, feedback)
    experimental = experimental_variogram(samples, estimator, lags, max_lag_m, seed, feedback)
    study = study_variogram(samples, experimental, model, fit, bool(anisotropy), seed, feedback)
    feedback.info(describe_variogram(study.variogram))
    feedback.info(describe_validation(study.candidates[0].validation))
    return FittedVariogram(study, describe(drift))
