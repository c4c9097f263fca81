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
from .tracks import Fixes, Journeys, Track, follow, follow_all, without_fading
from .turning import CorrelationSearch, TurningSearch
from .unheard import Floored, apply_floor, heard_readings, report_floor

METRICS = ("refined", "mse", "circular_correlation", "energy")
MAX_NEIGHBOURS = 1000

_LARGEST_LEVEL_DB = 400
_SUSPECT_ERROR_DB, _SUSPECT_MISFIT_DB = 10, 20
_DISTANT_CELLS, _DISTANT_SHARE_OF_SURVEY = 10, 0.1
_CHECK_UNIT = translatable("Check their unit, and whether north and the gain really are known.")

# What neighbours on a track share of a fix's radius, and so cannot average out. With a database it
# grows from the least with the model error, and is halfway to 1 at `_HALF_LASTING_ERROR_DB`.
_LASTING_SHARE, _LEAST_LASTING_SHARE, _HALF_LASTING_ERROR_DB = 0.6, 0.07, 2.0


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
    floor_db: float | None = None
    """The weakest level that the receiver reports; by default it is estimated from the gaps."""

    def __post_init__(self) -> None:
        require_choice(tr("The metric"), self.metric, METRICS)
        require_range(tr("The number of neighbours"), self.neighbours, 1, MAX_NEIGHBOURS)
        require_range(tr("The model error"), self.model_error_db or 0, 0, 100, "dB")
        limit_db = _LARGEST_LEVEL_DB
        require_range(tr("The receiver's floor"), self.floor_db or 0, -limit_db, limit_db, "dB")

    @property
    def tries_rotations(self) -> bool:
        by_choice = not self.north_known and self.metric != "energy"
        return by_choice or self.metric == "circular_correlation"


class Located(NamedTuple):
    estimates: Estimates
    distant_m: float
    model_error_db: float | None
    """What `refined` assumed of a database's levels."""
    floor_db: float | None = None
    """The receiver's floor, as given or estimated; None if no reading was taken as under it."""
    journey: np.ndarray | None = None
    """With tracks: each observation's journey, counted from 0, or −1 if it is in none."""
    time_s: np.ndarray | None = None

    @property
    def ambiguous(self) -> np.ndarray:
        """Where a distant place fits about as well."""
        return self.estimates.rival_m > self.distant_m


def locate(
    observed_db: np.ndarray,
    known: Database | References,
    method: Method = Method(),
    feedback: Feedback = SILENT,
    journeys: Journeys | None = None,
) -> Located:
    """`observed_db` is shaped (observation, reading), with NaN for a missing reading."""
    references = known.references if isinstance(known, Database) else _usable(known, feedback)
    observed = _checked(observed_db, references, feedback)
    usable = heard_readings(observed, method.floor_db).sum(axis=1) > (0 if method.gain_known else 1)
    flags = method.north_known, method.gain_known
    floored = apply_floor(observed[usable], references, method.floor_db, *flags, feedback)
    report_floor(observed[usable], floored, feedback)

    locator = _Locator(known, floored, method, feedback.part(0, 0.1))
    singly = feedback.part(0.1, 1 if journeys is None else 0.8)
    fixes = locator.fixes(floored.observed_db, singly, keep_alternatives=journeys is not None)
    estimates, journey = fixes.estimates.scattered(usable), None
    _report_doubts(estimates, feedback)
    if journeys is not None:
        among_usable = np.cumsum(usable) - 1

        def follow_rows(rows: np.ndarray) -> Track:
            own, time_s = among_usable[rows], journeys.time_s[rows]
            levels_db = floored.observed_db[own]
            return locator.track(levels_db, fixes.take(own), time_s, journeys.max_speed_kmh)

        estimates, journey = follow_all(estimates, journeys, follow_rows, feedback.part(0.8, 1))
    distant_m = method.distant_m or _distant_m(known, references)
    tracked = journey, None if journeys is None else journeys.time_s
    return Located(estimates, distant_m, locator.model_error_db, floored.floor_db, *tracked)


class _Locator:
    """The method, prepared for some fingerprints."""

    def __init__(
        self, known: Database | References, floored: Floored, method: Method, feedback: Feedback
    ) -> None:
        references, self._method, self._feedback = floored.references, method, feedback.quiet()
        self._batch_size = _batch_size(floored.observed_db, references, method)
        self.model_error_db: float | None = None
        self._matcher: Refiner | SurveyMatcher | Callable[[np.ndarray], Estimates]
        if method.metric != "refined":
            self._matcher = _published(known, references, method)
        elif isinstance(known, Database):
            self._matcher = _refiner(known, floored, method, feedback)
            self.model_error_db = self._matcher.model_error_db
        else:
            flags = method.north_known, method.gain_known
            self._matcher = SurveyMatcher.validated(references, *flags, feedback)

    def fixes(
        self,
        observed: np.ndarray,
        feedback: Feedback,
        keep_alternatives: bool = False,
        readings: float = 1,
    ) -> Fixes:
        """Each observation on its own. Its levels are means of so many `readings`."""

        def locate_batch(batch: np.ndarray) -> Fixes:
            if isinstance(self._matcher, SurveyMatcher):
                return Fixes(self._matcher.locate(batch, readings))
            if not isinstance(self._matcher, Refiner):
                return Fixes(self._matcher(batch))
            fixes = self._matcher.locate(batch)
            return fixes if keep_alternatives else Fixes(fixes.estimates)

        size = self._batch_size
        batches = [observed[start : start + size] for start in range(0, len(observed), size)]
        return Fixes.joined(list(run_tasks(locate_batch, batches, feedback)))

    def track(
        self, observed: np.ndarray, fixes: Fixes, time_s: np.ndarray, max_speed_kmh: float
    ) -> Track:
        """One journey. Against a survey it is located again, from levels averaged along it."""
        lasting_share = _LASTING_SHARE
        if self.model_error_db is not None:
            wrongness = (self.model_error_db / _HALF_LASTING_ERROR_DB) ** 2
            lasting_share = (_LEAST_LASTING_SHARE + wrongness) / (1 + wrongness)
        track = follow(fixes, time_s, max_speed_kmh, lasting_share, self._feedback)
        if isinstance(self._matcher, SurveyMatcher) and self._method.north_known:
            means_db, readings = without_fading(observed, time_s, track, fixes.estimates.radius_m)
            steadier = self.fixes(means_db, self._feedback, readings=readings).estimates
            fixes = Fixes(fixes.estimates._replace(lon=steadier.lon, lat=steadier.lat))
            track = follow(fixes, time_s, max_speed_kmh, lasting_share, self._feedback)
        return track


def _refiner(database: Database, floored: Floored, method: Method, feedback: Feedback) -> Refiner:
    flags, observed = (method.north_known, method.gain_known), floored.observed_db
    refiner = Refiner(database, floored, *flags, method.model_error_db, feedback)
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
                "{count} of {total} {total:observation|observations} {count:has|have} no usable "
                "reading, and {count:gets|get} no position.",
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
                "Each observation has {given} {given:reading|readings}, but the fingerprints have "
                "{wanted}.",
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
                "{count} of {total} reference points {count:has|have} no position or no reading, "
                "and {count:was|were} skipped.",
                count=np.sum(~usable),
                total=len(usable),
            )
        )
    return References(references.lon, references.lat, levels, references.turns).take(usable)


def _without_fillers(levels_db: np.ndarray, feedback: Feedback) -> np.ndarray:
    return np.where(find_fillers(levels_db, feedback, _LARGEST_LEVEL_DB), np.nan, levels_db)
