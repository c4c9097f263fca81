"""The static delays that serve the most area or people.

The search runs on a sample of cells; its result is then judged on every cell.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..coverage.statistics import Zone, statistics_by_zone
from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.raster import RasterSource
from ..geo.region import Region
from ..radio.transmitter import Transmitter
from ..runtime.tasks import run_tasks
from ..text import tr
from .cell_sample import CellSample, contested_cells
from .combine import CombinedMap
from .delay_search import Climber, clusters, starts_us
from .goals import CinrGoal, Goal
from .network import Network
from .reception import Receiver

_PLACES_PER_TRANSMITTER, _PLACES = 2_000, (30_000, 300_000)
_ROUGH_PLACES, _FINE_PLACES = 1_800, 20_000
"""For each group that is shifted."""
_DECIMALS = 1


@dataclass(frozen=True)
class DelayPlan:
    transmitters: list[Transmitter]
    """The network's members, with their new delays."""
    before_percent: float
    after_percent: float
    ceiling_percent: float
    """What would be served, free of all interference. No delays can do better."""


def optimize_delays(
    network: Network,
    receiver: Receiver,
    region: Region | None = None,
    population: RasterSource | None = None,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> DelayPlan:
    """Delays for the people of `population`, or else the area. Never worse than the present ones.

    Without a region, percentages are of the cells that some member reaches.
    """
    return plan_delays(network, CinrGoal(network, receiver), region, population, seed, feedback)


def plan_delays(
    network: Network,
    goal: Goal,
    region: Region | None = None,
    population: RasterSource | None = None,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> DelayPlan:
    """As `optimize_delays`, for any meaning of “served”."""
    if len(network.members) < 2:
        raise IsofieldError(tr("Delays need a network of at least two transmitters."))

    def percent(values: CombinedMap, threshold: float, part: Feedback) -> float:
        (zone,) = statistics_by_zone(values, threshold, [region], population, feedback=part)
        return (zone.area_km2 if population is None else zone.people).percent

    def served_percent(delays_us: np.ndarray, part: Feedback) -> float:
        return percent(*goal.served_map(delays_us, part), part)

    start_us = network.delays_us
    before = served_percent(start_us, feedback.part(0, 0.1))
    feedback = replace(feedback, warn=SILENT.warn)  # The later passes would repeat its warnings.
    ceiling = percent(*goal.ceiling_map(), feedback.part(0.1, 0.15))
    count = int(np.clip(_PLACES_PER_TRANSMITTER * len(start_us), *_PLACES))
    zone = Zone(network.grid, region, population)
    places = contested_cells(network, goal, zone, count, feedback.part(0.15, 0.25))
    delays_us = _search(network, goal, places, seed, feedback.part(0.25, 0.9))
    after = served_percent(delays_us, feedback.part(0.9, 1))
    if after <= before:
        return DelayPlan(network.transmitters, before, before, ceiling)
    planned = [replace(t, delay_us=us) for t, us in zip(network.transmitters, delays_us.tolist())]
    return DelayPlan(planned, before, after, ceiling)


def _search(
    network: Network,
    goal: Goal,
    places: CellSample,
    seed: int,
    feedback: Feedback,
) -> np.ndarray:
    """Climbs from several starts on a rough sample, and from the best two on the whole one."""
    start_us = network.delays_us
    if not places.weight.size:
        return start_us
    groups = clusters(network.transmitters)
    rough = Climber(goal, places, groups, _ROUGH_PLACES, feedback)
    fine = Climber(goal, places, groups, _FINE_PLACES, feedback)
    starts = starts_us(start_us, places, np.random.default_rng(seed))
    climbed = list(run_tasks(rough.climb, starts, feedback.part(0, 0.6)))
    best = sorted(climbed, key=fine.served, reverse=True)[:2]
    polished = list(run_tasks(fine.polish, best, feedback.part(0.6, 1)))
    delays_us = max([*polished, *best], key=fine.served)
    return np.round(delays_us - delays_us.min(), _DECIMALS)
