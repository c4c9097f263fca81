"""Comparison: which model fits a region, and whether that is certain."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...calibration import comparison as comparisons
from ...calibration.comparison import Comparison
from ...calibration.findings import comparison_verdict
from ...feedback import Feedback
from ...formats.description import terrain_credits
from ...formats.layers import Layer
from ...propagation.models.curves import OwnCurves
from ...propagation.registry import MODELS
from ...reports.document import Report
from ...reports.model_comparison import comparison_report, draw_ranking
from ...reports.plots import new_axes
from ..arguments import as_feedback, as_number, as_path
from .surveys import as_models, as_study

_COLUMNS = (
    "model",
    "group",
    "count",
    "mean_db",
    "mae_db",
    "sd_db",
    "rmse_db",
    "score",
    "unbiased_rmse_db",
)


@dataclass(frozen=True, eq=False, repr=False)
class ComparedModels:
    """Each model's errors: predicted minus measured, in dB.

    Attributes
    ----------
    comparison : Comparison
        With ``errors_db`` for each model, and the ``ranking`` and ``unbiased_ranking``.
    """

    comparison: Comparison
    credits: tuple[str, ...] = ()

    @property
    def best(self) -> str:
        """The model with the lowest RMSE."""
        return self.comparison.ranking[0].name

    @property
    def best_unbiased(self) -> str:
        """The same once each one's mean error is removed: the best to calibrate."""
        return self.comparison.unbiased_ranking[0].name

    @property
    def table(self) -> Layer:
        """A row for each model over all readings, and in each group."""
        rows = [
            (name, group or "all", *metrics, metrics.unbiased_rmse_db)
            for name, group, metrics in self.comparison.metrics()
        ]
        return Layer(dict(zip(_COLUMNS, zip(*rows))))

    def __repr__(self) -> str:
        return f"<ComparedModels: {', '.join(rank.name for rank in self.comparison.ranking)}>"

    def write(self, path: str | Path) -> None:
        """Writes the table, as ``.csv``, ``.xlsx`` or ``.gpkg``."""
        self.table.write(as_path(path, "path"))

    def report(self) -> Report:
        """A page to ``.write()``."""
        return comparison_report(self.comparison).credit(self.credits)

    def plot(self, axes: Any = None) -> Any:
        """Draws each model's RMSE with its interval, and returns the Matplotlib axes."""
        axes = new_axes(axes)
        draw_ranking(axes, self.comparison)
        return axes


def compare_models(
    transmitters: Any,
    measurements: Any,
    dem: Any = None,
    models: Any = None,
    *,
    seed: int = 0,
    feedback: Feedback | None = None,
    **settings: Any,
) -> ComparedModels:
    """Predicts each reading with several models, and ranks them by their errors.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        A path is a station list or a point layer.
    measurements : (lon, lat, level), Layer or path
        Three arrays, with positions in degrees; or points, in a layer or a table.
    dem : path, optional
        Ground heights above sea level, in any CRS. Without it the ground is flat.
    models : list or mapping, optional
        Ids, or calibrated or tuned models or their files; a mapping names them. By default, all.
    seed : int
        Draws the resamples behind the intervals.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.
    **settings
        Those of `predict`, and those of the readings: ``field`` (the levels' column,
        ``field_dbuv_m``), ``unit`` (``dbuv_m``, ``dbm``, ``dbuv`` or ``path_loss_db``),
        ``rx_gain_dbi`` and ``rx_loss_db``. ``transmitter`` (a name), ``group`` and
        ``rx_heights_m`` are each a column's name, or a value for each reading. Without
        ``transmitter``, a reading is the power sum of all the transmitters.

    Returns
    -------
    ComparedModels
        With ``.best``, ``.table``, ``.write()``, ``.report()`` and ``.plot()``.

    Examples
    --------
    Readings that lie 30 dB under free space have its shape, although P.1546 is nearer:

    >>> mast = isofield.Transmitter("Mast", lon=0, lat=0, frequency_mhz=600, erp_kw=1)
    >>> km = np.linspace(2, 20, 30)
    >>> readings = 0 * km, km / 110.574, 76.9 - 20 * np.log10(km)
    >>> compared = isofield.compare_models(mast, readings, models=["p1546", "free_space"])
    >>> compared.best, compared.best_unbiased
    ('p1546', 'free_space')
    >>> compared.write("errors.csv")
    """
    feedback = as_feedback(feedback)
    model = settings.get("model")
    survey, scenario, options = as_study(transmitters, measurements, feedback, dem=dem, **settings)
    if models is None:
        models = [name for name in MODELS if name != OwnCurves.id or "curves" in options]
    compared = as_models(models, feedback, options)
    if model is not None:
        compared.setdefault(scenario.model.id, scenario.model)
    seed = round(as_number(seed, "seed", 0))
    comparison = comparisons.compare_models(scenario, compared, survey, seed, feedback)
    feedback.info(comparison_verdict(comparison))
    return ComparedModels(comparison, terrain_credits(scenario))
