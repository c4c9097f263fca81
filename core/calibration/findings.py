"""What a comparison or a tuning comes to, in sentences for the log and the report."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..propagation.model import Link
from ..propagation.models.p1546.analytic import COEFFICIENT_NAMES
from ..propagation.models.p1546.figures import HEIGHTS_M
from ..propagation.models.p1546.tuned import Adjustment, TunedP1546, link_curves
from ..text import tr, translatable
from .calibrated.model import CalibratedModel
from .comparison import Comparison
from .tuning import Tuning

PREDICTORS = {
    "untuned": translatable("Untuned model"),
    "offset": translatable("Untuned model plus an offset"),
    "log_distance": translatable("Log-distance fit"),
    "tuned": translatable("Tuned model"),
}

_NEGLIGIBLE_DB = 0.1
_OVERFIT_DB = 2.0
_NEARLY_GONE = 0.2


class Verdict(NamedTuple):
    text: str
    helped: bool


def comparison_verdict(comparison: Comparison) -> str:
    verdict = _ranking_verdict(comparison)
    best, shapeliest = comparison.ranking[0], comparison.unbiased_ranking[0]
    if shapeliest.name != best.name:
        verdict += " " + tr(
            "Once each model's mean error is removed, as a wrong power or gain calls for, {model} "
            "has the lowest, {rmse:.1f} dB.",
            model=comparison.title(shapeliest.name),
            rmse=shapeliest.rmse_db,
        )
    if any(
        isinstance(model, (TunedP1546, CalibratedModel)) for model in comparison.models.values()
    ):
        return verdict + " " + tr("A tuned model is flattered by readings that it was tuned on.")
    return verdict


def _ranking_verdict(comparison: Comparison) -> str:
    best, *others = comparison.ranking
    values = {"model": comparison.title(best.name), "rmse": best.rmse_db}
    if not others:
        return tr("{model} is typically wrong by {rmse:.1f} dB (RMSE).", **values)
    lead = tr(
        "{model} predicts these readings best: it is typically wrong by {rmse:.1f} dB (RMSE).",
        **values,
    )
    if math.isnan(best.rmse_interval_db[0]):
        return lead + " " + tr("The readings come from too few places to tell models apart.")
    if tied := [comparison.title(other.name) for other in others if not other.is_clearly_worse]:
        rest = tr("These readings cannot tell it apart from: {models}.", models=", ".join(tied))
        return lead + " " + rest
    return lead + " " + tr("Every other model is clearly worse.")


def tuning_verdict(tuning: Tuning) -> Verdict:
    """Judged on places that the fit did not see."""
    ranks = {rank.name: rank for rank in tuning.ranking}
    simple = min(ranks["offset"], ranks["log_distance"], key=lambda rank: rank.rmse_db)
    figures = {name: rank.rmse_db for name, rank in ranks.items()}
    if figures["tuned"] > figures["untuned"] - _NEGLIGIBLE_DB:
        text = tr(
            "Tuning did not help: at places that it did not see, the tuned model's RMSE is "
            "{tuned:.1f} dB and the untuned model's {untuned:.1f} dB. Keep the untuned model.",
            **figures,
        )
        return Verdict(text, False)
    lead = tr(
        "At places that it did not see, tuning lowers the RMSE from {untuned:.1f} to "
        "{tuned:.1f} dB. A plain offset gives {offset:.1f} dB, and a log-distance fit "
        "{log_distance:.1f} dB.",
        **figures,
    )
    if figures["tuned"] > simple.rmse_db - _NEGLIGIBLE_DB:
        rest = tr("So tuning did not help any more than the better of those simple fits.")
        return Verdict(lead + " " + rest, False)
    if simple.is_clearly_worse:
        return Verdict(lead + " " + tr("The tuned model is clearly the best."), True)
    return Verdict(lead + " " + tr("Its lead over those simple fits could be chance."), True)


def tuning_doubts(tuning: Tuning) -> Iterator[str]:
    """What a user must know before relying on the tuned model."""
    if not tuning.fit.converged:
        yield tr(
            "The optimizer did not converge in {count} {count:iteration|iterations}. The model is "
            "the best that it found; raise the limit on iterations, or choose another method.",
            count=tuning.settings.max_iterations,
        )
    elif tuning.unconverged_fits:
        yield tr(
            "The optimizer did not converge in {count} of the fits to parts of the readings, so "
            "{count:its|their} errors may be too high. Raise the limit on iterations.",
            count=tuning.unconverged_fits,
        )
    if tuning.rmse_db("tuned") > tuning.rmse_db("fitted") + _OVERFIT_DB:
        yield tr(
            "The fit follows its own readings ({fitted:.1f} dB) far better than new places "
            "({tuned:.1f} dB). Measure at more places.",
            fitted=tuning.rmse_db("fitted"),
            tuned=tuning.rmse_db("tuned"),
        )
    yield from _odd_physics(tuning.model.adjustment, tuning.link)


def _odd_physics(adjustment: Adjustment, link: Link) -> Iterator[str]:
    if adjustment.factors[COEFFICIENT_NAMES.index("a2")] < _NEARLY_GONE:
        yield tr(
            "The readings hardly fall with distance, so the tuned curves are nearly flat. Check "
            "the transmitters and their antenna patterns before planning with this model."
        )
    if adjustment.clearance_weight < _NEARLY_GONE:
        yield tr(
            "The terrain near the receivers explains little of the readings, so the tuned model "
            "shows few terrain shadows. The DEM may be too coarse."
        )
    distance_km = np.geomspace(1, 1000, 301)
    curves = link_curves(adjustment, link, distance_km[:, None], HEIGHTS_M)
    rises = (np.diff(curves, axis=0) > 1e-3).any(axis=1)
    if rises.any():
        yield tr(
            "Some tuned curves rise with distance, from {distance:.0f} km. Use the model only "
            "where it was fitted, or choose the method “regularized”.",
            distance=distance_km[np.argmax(rises)],
        )
