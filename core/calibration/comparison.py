"""Any set of models against one survey."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..errors import IsofieldError, require_range
from ..feedback import SILENT, Feedback
from ..propagation.model import Model
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..text import tr
from .metrics import Metrics, Rank, error_metrics, rank
from .survey import Survey, check_locations, check_survey, reduce_survey, report_unpredicted

MIN_READINGS = 3
MAX_GROUPS = 1000


@dataclass(frozen=True, eq=False)
class Comparison:
    survey: Survey
    distance_km: np.ndarray
    """From each reading to its strongest transmitter."""
    errors_db: dict[str, np.ndarray]
    """Each model's prediction minus the reading; NaN where it has no result."""
    ranking: list[Rank]
    ranked_readings: int
    """How many readings all the ranked models have a result for."""
    refusals: dict[str, str]
    """Why a model was left out."""
    models: Mapping[str, Model]
    unbiased_ranking: list[Rank]
    """After each model's mean error is removed, so that a wrong power or gain does not count."""

    def title(self, name: str) -> str:
        """What a reader calls a model. One under a name of the user's keeps that name."""
        model = self.models.get(name)
        return tr(model.title) if model is not None and model.id == name else name

    def metrics(self) -> Iterator[tuple[str, str | None, Metrics]]:
        """Each model over all readings (the group is None), and then in each group."""
        for name, errors_db in self.errors_db.items():
            yield name, None, error_metrics(errors_db)
            for group, readings in self.survey.groups.items():
                yield name, group, error_metrics(errors_db[readings])


def compare_models(
    scenario: Scenario,
    models: Mapping[str, Model],
    survey: Survey,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> Comparison:
    """Each of `models` takes the place of the scenario's. One that refuses the link is left out."""
    check_survey(survey, feedback)
    check_locations(scenario, feedback)
    require_range(tr("The number of models"), len(models), 1)
    require_range(tr("The number of groups"), len(survey.groups), 0, MAX_GROUPS)
    _require_readings(len(survey))
    errors_db, refusals, notices = {}, {}, Notices()
    distance_km = np.full(len(survey), np.nan)
    for i, (name, model) in enumerate(models.items()):
        part = feedback.part(i / len(models), (i + 1) / len(models))
        try:
            paths = reduce_survey(replace(scenario, model=model), survey, part)
            prediction = paths.predict()
            _merge(notices, paths.notices)
            _require_readings(np.isfinite(prediction.field_dbuv_m).sum())
        except IsofieldError as error:
            refusals[name] = str(error)
            continue
        errors_db[name] = prediction.field_dbuv_m - survey.field_dbuv_m
        distance_km = np.where(np.isnan(distance_km), prediction.distance_km, distance_km)
    notices.report(feedback)
    if not errors_db:
        raise IsofieldError(" ".join(dict.fromkeys(refusals.values())))
    for name, reason in refusals.items():
        feedback.warn(tr("The model {model} was left out. {reason}", model=name, reason=reason))
    report_unpredicted(survey, np.isfinite(distance_km), feedback)
    names, shared = shared_readings({name: np.isfinite(own) for name, own in errors_db.items()})
    ranked, places = {name: errors_db[name][shared] for name in names}, survey.places.take(shared)
    unbiased = {name: errors - errors.mean() for name, errors in ranked.items()}
    return Comparison(
        survey,
        distance_km,
        errors_db,
        rank(ranked, places, seed),
        int(shared.sum()),
        refusals,
        models,
        rank(unbiased, places, seed),
    )


def _require_readings(count: int) -> None:
    if count < MIN_READINGS:
        raise IsofieldError(
            tr(
                "There are too few readings with a prediction: {count}, and a comparison needs "
                "{least}. Add readings, or check that the DEM covers them.",
                count=count,
                least=MIN_READINGS,
            )
        )


def _merge(total: Notices, more: Notices) -> None:
    """Models share their paths, so a path is counted once however many complain of it."""
    total.filled_cells = max(total.filled_cells, more.filled_cells)
    total.paths_off_dem = max(total.paths_off_dem, more.paths_off_dem)
    total.paths_without_cover = max(total.paths_without_cover, more.paths_without_cover)
    total.cautions |= more.cautions


def shared_readings(known: Mapping[str, np.ndarray]) -> tuple[list[str], np.ndarray]:
    """A fair ranking needs the same readings. A model that would cost half of them sits out.

    From a mask of each model's readings, this gives the models to rank and a mask of theirs.
    """
    names = sorted(known, key=lambda name: -known[name].sum())
    shared, ranked = known[names[0]], []
    for name in names:
        if (shared & known[name]).sum() > known[names[0]].sum() / 2:
            shared = shared & known[name]
            ranked.append(name)
    return ranked, shared
