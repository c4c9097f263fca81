"""The static delays that serve the most area or people.

The search shifts one transmitter, or one cluster of neighbours, at a time to its best delay. It
runs on a sample of cells; its result is then judged on every cell.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..coverage.statistics import Zone, statistics_by_zone
from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.geodesy import distance_and_azimuth
from ..geo.raster import RasterSource
from ..geo.region import Region
from ..radio.transmitter import Transmitter
from ..runtime.tasks import run_tasks
from ..text import tr
from .cell_sample import CellSample, contested_cells
from .combine import CombinedMap
from .goals import CinrGoal, Goal
from .network import Network
from .reception import Receiver

_PLACES_PER_TRANSMITTER, _PLACES = 2_000, (30_000, 300_000)
_ROUGH_SHARE = 0.06
_RANDOM_STARTS = 8
_SCAN_STEPS = 24
_DECIMALS = 1
_BATCH_VALUES = 200_000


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
    delays_us = _search(network, goal, places, count, seed, feedback.part(0.25, 0.9))
    after = served_percent(delays_us, feedback.part(0.9, 1))
    if after <= before:
        return DelayPlan(network.transmitters, before, before, ceiling)
    planned = [replace(t, delay_us=us) for t, us in zip(network.transmitters, delays_us.tolist())]
    return DelayPlan(planned, before, after, ceiling)


def _search(
    network: Network,
    goal: Goal,
    places: CellSample,
    count: int,
    seed: int,
    feedback: Feedback,
) -> np.ndarray:
    """Climbs from several starts on a rough sample, and from the best two on the whole one."""
    start_us = network.delays_us
    if not places.weight.size:
        return start_us
    groups = _clusters(network.transmitters)
    rough = _Climber(goal, places.thinned(int(_ROUGH_SHARE * count)), groups, feedback)
    fine = _Climber(goal, places, groups, feedback)
    reach_us = np.quantile(np.abs(places.travel_us[0] - places.travel_us[1]), 0.9)
    generator = np.random.default_rng(seed)
    starts = [start_us, *([0 * start_us] if np.ptp(start_us) else [])]
    # Chance finds a better start for a few transmitters, but never for hundreds at once.
    for _ in range(min(_RANDOM_STARTS, 100 // len(start_us))):
        starts.append(generator.uniform(-reach_us, reach_us, len(start_us)))
    climbed = list(run_tasks(rough.climb, starts, feedback.part(0, 0.6)))
    best = sorted(climbed, key=fine.served, reverse=True)[:2]
    polished = list(run_tasks(fine.polish, best, feedback.part(0.6, 1)))
    delays_us = max(polished, key=fine.served)
    return np.round(delays_us - delays_us.min(), _DECIMALS)


def _clusters(transmitters: Sequence[Transmitter]) -> list[np.ndarray]:
    """Each transmitter alone, then each cluster that forms as the nearest are joined."""
    lon, lat = np.transpose([(t.lon, t.lat) for t in transmitters])
    first, second = np.triu_indices(len(lon), 1)
    distance_m = distance_and_azimuth(lon[first], lat[first], lon[second], lat[second])[0]
    label = np.arange(len(lon))
    groups = [label == own for own in label]
    for pair in np.argsort(distance_m, kind="stable"):
        one, other = label[first[pair]], label[second[pair]]
        if one != other:
            label[label == other] = one
            groups.append(label == one)
    # Shifting all but one is the same as shifting that one.
    return [group for group in groups if group.sum() == 1 or group.sum() < len(lon) - 1]


def _lags_us(places: CellSample, group: np.ndarray, delays_us: np.ndarray) -> np.ndarray:
    """How long after the group's strongest signal the strongest of the others arrives."""
    moved = np.append(group, False)[places.member]
    arrival_us, place = places.travel_us + delays_us[places.member], np.arange(moved.shape[1])
    return arrival_us[moved.argmin(axis=0), place] - arrival_us[moved.argmax(axis=0), place]


class _Climber:
    def __init__(
        self, goal: Goal, places: CellSample, groups: list[np.ndarray], feedback: Feedback
    ) -> None:
        self._goal, self._places, self._feedback = goal, places, feedback
        self._moves = []
        for group in groups:
            feedback.check()
            moved = np.append(group, False)[places.member]
            split = moved.any(axis=0) & (~moved & (places.member >= 0)).any(axis=0)
            if split.any():
                self._moves.append((group, np.flatnonzero(split)))

    def served(self, delays_us: np.ndarray) -> float:
        return self._served(self._places, delays_us[None])[0]

    def climb(self, delays_us: np.ndarray) -> np.ndarray:
        """Tries each group over all the shifts that could matter."""
        return self._ascend(delays_us, is_wide=True)

    def polish(self, delays_us: np.ndarray) -> np.ndarray:
        """Tries each group close to where it is."""
        return self._ascend(delays_us, is_wide=False)

    def _ascend(self, delays_us: np.ndarray, is_wide: bool) -> np.ndarray:
        """Until no move gains. A move is tried again only if one of its places has changed."""
        changed_at, tried_at = (
            np.zeros(len(self._places.weight), int),
            np.full(len(self._moves), -1),
        )
        clock = 0
        while due := [
            i for i, (_, at) in enumerate(self._moves) if changed_at[at].max() > tried_at[i]
        ]:
            for i in due:
                group, at = self._moves[i]
                places = self._places.take(at)
                shift_us, gain = self._best_shift(places, group, delays_us, is_wide)
                delays_us = delays_us + shift_us * group
                if gain > 1e-3 * places.weight.sum():  # Less is no reason to go round again.
                    changed_at[at] = clock = clock + 1
                tried_at[i] = clock
        return delays_us

    def _best_shift(
        self, places: CellSample, group: np.ndarray, delays_us: np.ndarray, is_wide: bool
    ) -> tuple[float, float]:
        """A scan, narrowed three times; returns the shift and its gain. Ties go to the least."""
        step_us = max(self._goal.guard_us, 10) / 8
        shifts_us = step_us * np.array([-2, -1, 1, 2])
        if is_wide:
            low_us, high_us = np.quantile(_lags_us(places, group, delays_us), [0.01, 0.99])
            shifts_us, step_us = np.linspace(low_us, high_us, _SCAN_STEPS, retstep=True)
        shifts_us = np.r_[0, shifts_us]
        served = self._served(places, delays_us + shifts_us[:, None] * group)
        for _ in range(3):
            step_us /= 2
            more_us = (
                shifts_us[np.lexsort((np.abs(shifts_us), -served))[0]] + np.r_[-step_us, step_us]
            )
            shifts_us = np.r_[shifts_us, more_us]
            served = np.r_[served, self._served(places, delays_us + more_us[:, None] * group)]
        best = np.lexsort((np.abs(shifts_us), -served))[0]
        return shifts_us[best], served[best] - served[0]

    def _served(self, places: CellSample, trials_us: np.ndarray) -> np.ndarray:
        """The weight that each row of delays serves."""
        rows = int((places.member >= 0).sum(axis=0).max())
        count = len(places.weight)
        served = np.empty(len(trials_us) * count, bool)
        for start in range(0, len(served), _BATCH_VALUES // rows):
            self._feedback.check()
            batch = np.arange(start, min(start + _BATCH_VALUES // rows, len(served)))
            trial, place = np.divmod(batch, count)
            member, power, travel_us = (values[:rows].take(place, axis=1) for values in places[:3])
            arrival_us = travel_us + trials_us[trial, member]
            served[batch] = self._goal.served(power, arrival_us, places.foreign[place])
        return np.einsum("tp,p->t", served.reshape(-1, count), places.weight)
