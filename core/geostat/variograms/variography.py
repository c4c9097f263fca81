"""A study of a survey's variogram: its estimate, the fitted models, and the choice among them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...errors import require_choice
from ...feedback import SILENT, Feedback
from ...text import tr, translatable
from ..kriging import Kriging
from ..samples import Samples
from ..validation import Validation, validate_each
from .experimental import Experimental
from .least_squares import fit_least_squares
from .likelihood import fit_likelihood
from .model import MODELS, Variogram

AUTO = "auto"
FITS = {
    AUTO: translatable("least squares, but likelihood for matheron on fewer than 150 places"),
    "least_squares": translatable("follows the experimental variogram and its estimator"),
    "likelihood": translatable("restricted maximum likelihood, which is steady on few places"),
}
_LEAST_SQUARES_FROM = 150
_CLEAR_GAIN = 0.02
"""The share of the error that another model must save to displace the exponential one."""


class Candidate(NamedTuple):
    variogram: Variogram
    validation: Validation


@dataclass(frozen=True, eq=False)
class Variography:
    samples: Samples
    experimental: Experimental
    fit: str
    candidates: list[Candidate]
    """The chosen one, then the others by their leave-one-out error."""

    @property
    def variogram(self) -> Variogram:
        return self.candidates[0].variogram


def study_variogram(
    samples: Samples,
    experimental: Experimental,
    model: str = AUTO,
    fit: str = AUTO,
    anisotropic: bool = False,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> Variography:
    """Fits one model, or all of them, and validates kriging with each."""
    require_choice(tr("The variogram model"), model, [AUTO, *MODELS])
    require_choice(tr("The fitting method"), fit, FITS)
    if fit == AUTO:
        is_plain = len(samples) < _LEAST_SQUARES_FROM and experimental.estimator == "matheron"
        fit = "likelihood" if is_plain else "least_squares"
    models, candidates = list(MODELS) if model == AUTO else [model], []
    for done, name in enumerate(models):
        part = feedback.part(done / len(models), (done + 1) / len(models))
        if fit == "likelihood":
            variogram = fit_likelihood(samples, [name], anisotropic, seed, part.quiet())
        else:
            variogram = fit_least_squares(experimental, name, anisotropic)
        kriging = Kriging(samples, variogram, feedback=part)
        candidates.append(Candidate(variogram, validate_each(kriging, seed, part)))
    return Variography(samples, experimental, fit, sorted(candidates, key=_ranking_error_db))


def _ranking_error_db(candidate: Candidate) -> float:
    is_usual = candidate.variogram.model == "exponential"
    return candidate.validation.rmse_db * (1 - _CLEAR_GAIN * is_usual)
