"""Every interpolator and variogram on one survey (Lima 2021, Table 17)."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, Callable, NamedTuple

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from .interpolator import Interpolator
from .kriging import Kriging
from .methods import METHODS, fit_interpolator
from .samples import Samples
from .validation import FOLDS, Validation, validate_blocks, validate_each
from .variograms.likelihood import MIN_SAMPLES, fit_likelihood, require_variation
from .variograms.model import MODELS, Variogram

_PURE_NUGGET = Variogram("exponential", nugget=1, partial_sill=0, range_m=1)


class Score(NamedTuple):
    method: str
    """A deterministic method, `kriging_<model>`, or `kriging_<model>_drift`."""
    each: Validation
    blocks: Validation


def compare_interpolators(
    samples: Samples, folds: int = FOLDS, seed: int = 0, feedback: Feedback = SILENT
) -> list[Score]:
    """From the lowest error on spatial blocks to the highest. Each fold fits its own variogram."""
    samples.require_count(2 * MIN_SAMPLES)
    require_variation(samples)
    quiet = feedback.quiet()

    def kriging(model: str, with_drift: bool, known: Samples) -> Interpolator:
        known = known if with_drift else known.without_drift()
        try:
            variogram = fit_likelihood(known, [model], seed=seed, feedback=quiet)
        except IsofieldError:  # What a fold leaves may be too little to fit; its mean must do.
            return Kriging(known.without_drift(), _PURE_NUGGET, feedback=quiet)
        return Kriging(known, variogram, feedback=quiet)

    fits: dict[str, Callable[[Samples], Interpolator]] = {
        **{name: partial(fit_interpolator, method=name, feedback=quiet) for name in METHODS},
        **{f"kriging_{model}": partial(kriging, model, False) for model in MODELS},
    }
    if samples.drift is not None:
        fits.update({f"kriging_{model}_drift": partial(kriging, model, True) for model in MODELS})
    scores = []
    for done, (name, fit) in enumerate(fits.items()):
        part = feedback.part(done / len(fits), (done + 1) / len(fits))
        each = validate_each(fit(samples), seed, part.part(0, 0.3))
        blocks = validate_blocks(fit, samples, folds, seed, part.part(0.3, 1))
        scores.append(Score(name, each, blocks))
    return sorted(scores, key=lambda score: score.blocks.rmse_db)


def score_columns(scores: Sequence[Score]) -> dict[str, list[Any]]:
    """The scores as a table: leave-one-out, then the same for spatial blocks."""
    columns: dict[str, list[Any]] = {
        "method": [score.method for score in scores],
        "count": [len(score.each.measured_db) for score in scores],
    }
    for prefix, checks in ("", [s.each for s in scores]), ("block_", [s.blocks for s in scores]):
        for name in "mean_db", "mae_db", "mse_db2", "rmse_db", "inside_90_percent":
            columns[prefix + name] = [getattr(check, name) for check in checks]
    return columns
