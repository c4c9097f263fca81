"""Tuning: P.1546's own coefficients, fitted to a region."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...calibration import tuning as tunings
from ...calibration.findings import tuning_doubts, tuning_verdict
from ...calibration.tuning import Tuning, TuningSettings
from ...feedback import Feedback
from ...formats.description import terrain_credits
from ...formats.documents.tuned_model import write_tuned_model
from ...propagation.models.p1546.tuned import TunedP1546
from ...reports.document import Report
from ...reports.plots import new_axes
from ...reports.tuning import draw_tuned_levels, tuning_report
from ..arguments import as_feedback, as_number, as_path
from .surveys import as_models, as_study


@dataclass(frozen=True, eq=False, repr=False)
class Tuned:
    """A tuned P.1546 and its errors. Any function takes it as `model`.

    Attributes
    ----------
    tuning : Tuning
        Every detail of the fit and of its validation.
    """

    tuning: Tuning
    credits: tuple[str, ...] = ()

    @property
    def model(self) -> TunedP1546:
        return self.tuning.model

    @property
    def rmse_before_db(self) -> float:
        """Of the model as it was."""
        return self.tuning.rmse_db("untuned")

    @property
    def rmse_cv_db(self) -> float:
        """At places that the fit did not see: the figure to judge by."""
        return self.tuning.rmse_db("tuned")

    @property
    def rmse_fit_db(self) -> float:
        """On the fitted readings."""
        return self.tuning.rmse_db("fitted")

    def __repr__(self) -> str:
        return f"<Tuned: RMSE {self.rmse_before_db:.1f} → {self.rmse_cv_db:.1f} dB>"

    def write(self, path: str | Path) -> None:
        """Writes the JSON file that every function takes as `model`."""
        write_tuned_model(as_path(path, "path"), self.model, self.tuning.summary)

    def report(self) -> Report:
        """A page to ``.write()``."""
        return tuning_report(self.tuning).credit(self.credits)

    def plot(self, axes: Any = None) -> Any:
        """Draws level against distance, and returns the Matplotlib axes."""
        axes = new_axes(axes)
        draw_tuned_levels(axes, self.tuning)
        return axes


def tune_p1546(
    transmitters: Any,
    measurements: Any,
    dem: Any = None,
    model: Any = None,
    *,
    method: str = "regularized",
    folds: int = 10,
    holdouts: int = 10,
    max_iterations: int = 2000,
    seed: int = 0,
    feedback: Feedback | None = None,
    **settings: Any,
) -> Tuned:
    """Fits the 21 coefficients of P.1546's curves to readings.

    Parameters
    ----------
    transmitters, measurements, dem, **settings
        As for `compare_models`.
    model : str or path, optional
        The P.1546 to measure the gain against: ``p1546``, ``p1546_analytic`` or a tuned file.
    method : str
        ``regularized``, or Rodrigues's ``gradient_descent`` or ``newton_raphson``.
    folds : int
        How many sets of ground blocks are hidden in turn, to measure the error.
    holdouts : int
        How many random 2/3–1/3 splits the report shows.
    max_iterations : int
        The optimizer's limit.
    seed : int
        Draws the blocks and the splits.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.

    Returns
    -------
    Tuned
        With ``.rmse_cv_db``, ``.write()``, ``.report()`` and ``.plot()``.

    Examples
    --------
    Readings that are a fifth lower, in decibels, than P.1546 predicts:

    >>> mast = isofield.Transmitter("Mast", lon=0, lat=0, frequency_mhz=600, height_m=100)
    >>> lon, lat = np.zeros(30), np.geomspace(0.02, 0.4, 30)
    >>> level = 0.8 * isofield.predict(mast, cell_size_m=500).at(lon, lat)[0]
    >>> tuned = isofield.tune_p1546(mast, (lon, lat, level), folds=3, holdouts=0)
    >>> tuned.rmse_cv_db < 1 and tuned.rmse_before_db > 10
    True
    >>> tuned.write("region.json")
    """
    feedback = as_feedback(feedback)
    survey, scenario, options = as_study(
        transmitters, measurements, feedback, dem=dem, model=model, **settings
    )
    as_models([scenario.model], feedback, options)  # Refuses an option that it does not have.
    counts = {"folds": folds, "holdouts": holdouts, "max_iterations": max_iterations, "seed": seed}
    whole = [round(as_number(count, name, 0)) for name, count in counts.items()]
    tuning = tunings.tune_p1546(scenario, survey, TuningSettings(method, *whole), feedback)
    verdict = tuning_verdict(tuning)
    (feedback.info if verdict.helped else feedback.warn)(verdict.text)
    for doubt in tuning_doubts(tuning):
        feedback.warn(doubt)
    return Tuned(tuning, terrain_credits(scenario))
