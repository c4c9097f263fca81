"""Locates receivers from their readings. Their true positions are never an input."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ..errors import IsofieldError, require_choice, require_range
from ..feedback import SILENT, Feedback
from ..radio.fillers import find_fillers
from ..runtime.tasks import run_tasks
from ..text import tr, translatable
from .estimates import Estimates
from .fingerprints import Database, References
from .neighbours import mean_of_neighbours, spacing_m
from .refined import Refiner
from .search import EnergySearch, Search
from .surveyed import SurveyMatcher
from .turning import CorrelationSearch, TurningSearch

METRICS = ("refined", "mse", "circular_correlation", "energy")
MAX_NEIGHBOURS = 1000

_LARGEST_LEVEL_DB = 400
_SUSPECT_ERROR_DB, _SUSPECT_MISFIT_DB = 10, 20
_DISTANT_CELLS, _DISTANT_SHARE_OF_SURVEY = 10, 0.1
_CHECK_UNIT = translatable("Check their unit, and whether north and the gain really are known.")


@dataclass(frozen=True)
class Method:
    metric: str = "refined"
    north_known: bool = True
    """Whether every turn starts at true north."""
    gain_known: bool = True
    """Whether the receiver reads on the same scale as the fingerprints."""
    neighbours: int = 1
    """How many of the best matches the published metrics average."""
    threshold_db: float | None = None
    """Of `energy`'s mask."""
    model_error_db: float | None = None
    """For `refined` on a database; by default it is estimated from the observations."""
    distant_m: float | None = None
    """A rival further off makes an estimate ambiguous: by default 10 cells, or a tenth of the
    diagonal of a survey."""

    def __post_init__(self) -> None:
        require_choice(tr("The metric"), self.metric, METRICS)
        require_range(tr("The number of neighbours"), self.neighbours, 1, MAX_NEIGHBOURS)
        require_range(tr("The model error"), self.model_error_db or 0, 0, 100, "dB")

    @property
    def tries_rotations(self) -> bool:
        by_choice = not self.north_known and self.metric != "energy"
        return by_choice or self.metric == "circular_correlation"


class Located(NamedTuple):
    estimates: Estimates
    distant_m: float
    model_error_db: float | None
    """What `refined` assumed of a database's levels."""

    @property
    def ambiguous(self) -> np.ndarray:
        """Where a distant place fits about as well."""
        return self.estimates.rival_m > self.distant_m


def locate(
    observed_db: np.ndarray,
    known: Database | References,
    method: Method = Method(),
    feedback: Feedback = SILENT,
) -> Located:
    """`observed_db` is shaped (observation, reading), with NaN for a missing reading."""
    references = known.references if isinstance(known, Database) else _usable(known, feedback)
    observed = _checked(observed_db, references, feedback)
    usable = np.isfinite(observed).sum(axis=1) > (0 if method.gain_known else 1)
    observed, model_error_db = observed[usable], None
    locate_batch: Callable[[np.ndarray], Estimates]
    preparing = feedback.part(0, 0.1)
    if method.metric != "refined":
        locate_batch = _published(known, references, method)
    elif isinstance(known, Database):
        refiner = _refiner(known, observed, method, preparing)
        locate_batch, model_error_db = refiner.locate, refiner.model_error_db
    else:
        flags = method.north_known, method.gain_known
        locate_batch = SurveyMatcher.validated(references, *flags, preparing).locate

    size = _batch_size(observed, references, method)
    batches = [observed[start : start + size] for start in range(0, len(observed), size)]
    parts = list(run_tasks(locate_batch, batches, feedback.part(0.1, 1)))
    estimates = Estimates.scattered(parts, usable)
    _report_doubts(estimates, feedback)
    return Located(estimates, method.distant_m or _distant_m(known, references), model_error_db)


def _refiner(
    database: Database, observed: np.ndarray, method: Method, feedback: Feedback
) -> Refiner:
    flags = method.north_known, method.gain_known
    refiner = Refiner(database, *flags, method.model_error_db, feedback)
    if method.model_error_db is None and len(observed):
        refiner.learn_model_error(observed)
        finding = tr(
            "The observed levels stray from the database's by about {error:.1f} dB.",
            error=refiner.model_error_db,
        )
        if refiner.model_error_db < _SUSPECT_ERROR_DB:
            feedback.info(finding)
        else:
            feedback.warn(f"{finding} {tr(_CHECK_UNIT)}")
    return refiner


def _report_doubts(estimates: Estimates, feedback: Feedback) -> None:
    placed = np.isfinite(estimates.lon)
    if not placed.all():
        feedback.warn(
            tr(
                "{count} of {total} observations have no usable reading, and get no position.",
                count=np.sum(~placed),
                total=len(placed),
            )
        )
    if placed.any() and (misfit_db := np.median(estimates.misfit_db[placed])) > _SUSPECT_MISFIT_DB:
        finding = tr(
            "The observations differ from their best matches by about {misfit:.0f} dB.",
            misfit=misfit_db,
        )
        feedback.warn(f"{finding} {tr(_CHECK_UNIT)}")


def _published(
    known: Database | References, references: References, method: Method
) -> Callable[[np.ndarray], Estimates]:
    search: Search | EnergySearch
    if method.metric == "energy":
        search = EnergySearch(
            references, method.north_known, method.gain_known, method.threshold_db
        )
    elif method.metric == "circular_correlation":
        search = CorrelationSearch(references, method.gain_known)
    else:
        search = (Search if method.north_known else TurningSearch)(references, method.gain_known)
    return partial(
        mean_of_neighbours,
        references=references,
        search=search,
        neighbours=method.neighbours,
        spacing_m=max(known.grid.cell_size_m())
        if isinstance(known, Database)
        else spacing_m(known),
    )


def _batch_size(observed: np.ndarray, references: References, method: Method) -> int:
    """Small enough to bound memory, and to finish soon after Cancel."""
    by_product = method.metric == "mse" and method.north_known and np.isfinite(observed).all()
    pairs = 8_000_000 if by_product else 2_000_000
    return int(np.clip(pairs // len(references.lon), 32 if by_product else 4, 128))


def _distant_m(known: Database | References, references: References) -> float:
    if isinstance(known, Database):
        return _DISTANT_CELLS * max(known.grid.cell_size_m())
    return _DISTANT_SHARE_OF_SURVEY * float(np.hypot(*np.ptp(references.places_m, axis=0)))


def _checked(observed_db: np.ndarray, references: References, feedback: Feedback) -> np.ndarray:
    observed, wanted = np.asarray(observed_db, float), references.levels_db.shape[1]
    if observed.ndim != 2 or observed.shape[1] != wanted:
        raise IsofieldError(
            tr(
                "Each observation has {given} readings, but the fingerprints have {wanted}.",
                given=observed.shape[-1],
                wanted=wanted,
            )
        )
    return _without_fillers(observed, feedback)


def _usable(references: References, feedback: Feedback) -> References:
    levels = _without_fillers(np.asarray(references.levels_db, float), feedback)
    usable = np.isfinite(references.lon + references.lat) & np.isfinite(levels).any(axis=1)
    if not usable.any():
        raise IsofieldError(tr("No reference point has both a position and a reading."))
    if not usable.all():
        feedback.warn(
            tr(
                "{count} of {total} reference points have no position or no reading, and were "
                "skipped.",
                count=np.sum(~usable),
                total=len(usable),
            )
        )
    return References(references.lon, references.lat, levels, references.turns).take(usable)


def _without_fillers(levels_db: np.ndarray, feedback: Feedback) -> np.ndarray:
    return np.where(find_fillers(levels_db, feedback, _LARGEST_LEVEL_DB), np.nan, levels_db)
