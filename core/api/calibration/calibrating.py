"""Calibration: any model, fitted to a drive test."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...calibration.calibrated import calibration as calibrations
from ...calibration.calibrated.calibration import USUAL_BASES, Calibration, CalibrationSettings
from ...calibration.calibrated.findings import calibration_doubts, calibration_verdict
from ...calibration.calibrated.model import CalibratedModel
from ...calibration.calibrated.rivals import rank_with_rivals
from ...calibration.metrics import rmse_db
from ...feedback import Feedback
from ...formats.documents.model_file import write_calibrated_model
from ...reports.calibration import calibration_report, draw_unseen_errors
from ...reports.document import Report
from ...reports.plots import new_axes
from ...text import tr
from ..arguments import as_feedback, as_number, as_path
from .surveys import as_models, as_study


@dataclass(frozen=True, eq=False, repr=False)
class Calibrated:
    """A calibrated model and its errors. Any function takes it as `model`.

    Attributes
    ----------
    calibration : Calibration
        Every detail of the fit and of its validation.
    """

    calibration: Calibration

    @property
    def model(self) -> CalibratedModel:
        return self.calibration.model

    @property
    def rmse_before_db(self) -> float:
        """Of the model as it was."""
        return rmse_db(self.calibration.errors_db["untuned"])

    @property
    def rmse_cv_db(self) -> float:
        """At places that the fit did not see: the figure to judge by."""
        return rmse_db(self.calibration.errors_db["calibrated"])

    @property
    def rmse_fit_db(self) -> float:
        """On the fitted readings."""
        return rmse_db(self.calibration.errors_db["fitted"])

    @property
    def unseen_errors_db(self) -> np.ndarray:
        """Predicted minus measured when each reading's block was hidden; NaN without a result."""
        errors_db = np.full(len(self.calibration.known), np.nan)
        errors_db[self.calibration.known] = self.calibration.errors_db["calibrated"]
        return errors_db

    def __repr__(self) -> str:
        errors = f"{self.rmse_before_db:.1f} → {self.rmse_cv_db:.1f} dB"
        return f"<Calibrated {self.model.base.id}: RMSE {errors}>"

    def write(self, path: str | Path) -> None:
        """Writes the JSON file that every function takes as `model`."""
        record = {
            "seed": self.calibration.settings.seed,
            "readings": len(self.calibration.fold),
            "rmse_before_db": self.rmse_before_db,
            "rmse_fit_db": self.rmse_fit_db,
            "rmse_cv_db": self.rmse_cv_db,
        }
        write_calibrated_model(as_path(path, "path"), self.model, record)

    def report(self, feedback: Feedback | None = None) -> Report:
        """A page to ``.write()``, for which P.1546 is also tuned on the same folds."""
        ranking = rank_with_rivals(self.calibration, as_feedback(feedback))
        return calibration_report(self.calibration, ranking)

    def plot(self, axes: Any = None) -> Any:
        """Maps the errors at unseen places, and returns the Matplotlib axes."""
        axes = new_axes(axes)
        draw_unseen_errors(axes, self.calibration)
        return axes


def calibrate_model(
    transmitters: Any,
    measurements: Any,
    dem: Any = None,
    model: Any = None,
    *,
    models: Any = None,
    floor: float | None = None,
    local_correction: bool = True,
    folds: int = 10,
    seed: int = 0,
    feedback: Feedback | None = None,
    **settings: Any,
) -> Calibrated:
    """Fits a propagation model to the readings of any number of transmitters.

    Parameters
    ----------
    transmitters, measurements, dem, **settings
        As for `compare_models`.
    model : str or path, optional
        The model to calibrate, and to measure the gain against (by default ``p1546``).
    models : list, optional
        Calibrates the best of these instead. With neither `model` nor `models`, they are
        ``p1546``, ``p1812``, ``itm`` and ``free_space_rmd``.
    floor : float, optional
        The weakest level that the receiver hears, in the readings' unit. A reading that is no
        stronger, or is NaN, then means “below the floor”.
    local_correction : bool
        Whether to krige what the fit leaves, which corrects the map near the readings.
    folds : int
        How many sets of ground blocks are hidden in turn, to measure the error.
    seed : int
        Draws those blocks.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.

    Returns
    -------
    Calibrated
        With ``.rmse_cv_db``, ``.write()``, ``.report()`` and ``.plot()``.

    Examples
    --------
    Readings that lie 10 dB under free space, which gives 86.9 dBµV/m at 10 km:

    >>> mast = isofield.Transmitter("Mast", lon=0, lat=0, frequency_mhz=600, erp_kw=1)
    >>> km = np.linspace(1, 20, 30)
    >>> readings = 0 * km, km / 110.574, 96.9 - 20 * np.log10(km)
    >>> calibrated = isofield.calibrate_model(mast, readings, model="free_space")
    >>> calibrated
    <Calibrated free_space: RMSE 10.0 → 0.0 dB>
    >>> calibrated.write("town.json")
    >>> fields = isofield.predict(mast, model="town.json", radius_km=12, cell_size_m=200)
    >>> fields.at(lon=0.0898, lat=0).round(1)
    array([76.9])
    """
    feedback = as_feedback(feedback)
    survey, scenario, options = as_study(
        transmitters, measurements, feedback, floor, dem=dem, model=model, **settings
    )
    if models is None:
        models = USUAL_BASES if model is None else [scenario.model]
    bases = {name: own.base for name, own in as_models(models, feedback, options).items()}
    own_settings = CalibrationSettings(
        bool(local_correction), round(as_number(folds, "folds")), round(as_number(seed, "seed", 0))
    )
    calibration = calibrations.calibrate_model(scenario, survey, bases, own_settings, feedback)
    is_typed = tuple(bases) != USUAL_BASES
    for name, reason in calibration.refusals.items():
        text = tr("The model {model} was left out. {reason}", model=name, reason=reason)
        (feedback.warn if is_typed else feedback.info)(text)
    feedback.info(tr("Base model: {model}", model=tr(calibration.model.base.title)))
    verdict = calibration_verdict(calibration)
    (feedback.info if verdict.helped else feedback.warn)(verdict.text)
    for doubt in calibration_doubts(calibration):
        feedback.warn(doubt)
    return Calibrated(calibration)
