"""The search for delays, on a sample of places.

It shifts one transmitter, or one cluster of neighbours, at a time to its best delay.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..feedback import Feedback
from ..geo.geodesy import distance_and_azimuth
from ..radio.transmitter import Transmitter
from .cell_sample import CellSample
from .goals import Judge

_RANDOM_STARTS = 8
_SCAN_STEPS = 24
_BATCH_VALUES = 200_000
_FEW_SIGNALS = 6
_FEWEST_PASSES, _VISITS = 2, 100
"""A search makes this many passes over its groups, or more until it has made so many visits."""


def clusters(
    transmitters: Sequence[Transmitter], can_move: np.ndarray | None = None
) -> list[np.ndarray]:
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
    if can_move is not None and not can_move.all():
        return [group for group in groups if can_move[group].all()]
    # Shifting all but one is the same as shifting that one.
    return [group for group in groups if group.sum() == 1 or group.sum() < len(lon) - 1]


def starts_us(
    present_us: np.ndarray, places: CellSample, generator: np.random.Generator
) -> list[np.ndarray]:
    """The present delays, none, and some random ones."""
    reach_us = np.quantile(np.abs(places.travel_us[0] - places.travel_us[1]), 0.9)
    starts = [present_us, *([0 * present_us] if np.ptp(present_us) else [])]
    # Chance finds a better start for a few transmitters, but never for dozens at once.
    for _ in range(min(_RANDOM_STARTS, 50 // len(present_us))):
        starts.append(generator.uniform(-reach_us, reach_us, len(present_us)))
    return starts


class Climber:
    def __init__(
        self,
        judge: Judge,
        places: CellSample,
        groups: list[np.ndarray],
        count: int,
        feedback: Feedback,
    ) -> None:
        """A group is judged in at most `count` places, chosen by how much its delay matters there.

        A place's work grows with the square of its signals, so with many there are fewer places.
        """
        self._judge, self._places, self._feedback = judge, places, feedback
        self.work = 0
        """The signals judged so far."""
        signals = np.count_nonzero(places.power) / len(places.weight)
        count = int(count * min(_FEW_SIGNALS / signals, 1) ** 2)
        total = places.power.sum(axis=0)
        self._moves = []
        for group in groups:
            feedback.check()
            moved = np.einsum("sp,sp->p", places.power, np.append(group, False)[places.member])
            stake = np.sqrt(np.maximum(np.minimum(moved, total - moved), 0) / total)
            at, weight = places.by_stake(stake, count)
            if at.size:
                self._moves.append((group, at, weight))

    def served(self, delays_us: np.ndarray) -> float:
        return self._served(self._places, delays_us[None])[0]

    def climb(self, delays_us: np.ndarray) -> np.ndarray:
        """Tries each group over all the shifts that could matter."""
        return self._ascend(delays_us, is_wide=True)

    def polish(self, delays_us: np.ndarray) -> np.ndarray:
        """Tries each group close to where it is."""
        return self._ascend(delays_us, is_wide=False)

    def _ascend(self, delays_us: np.ndarray, is_wide: bool) -> np.ndarray:
        """A move is tried again only if one of its places has changed."""
        changed_at = np.zeros(len(self._places.weight), int)
        tried_at, clock = np.full(len(self._moves), -1), 0
        for _ in range(max(_FEWEST_PASSES, _VISITS // max(len(self._moves), 1))):
            for i, (group, at, weight) in enumerate(self._moves):
                if changed_at[at].max() <= tried_at[i]:
                    continue
                places = self._places.take(at)._replace(weight=weight)
                shift_us, gain = self._best_shift(places, group, delays_us, is_wide)
                delays_us = delays_us + shift_us * group
                if gain > 1e-3 * weight.sum():  # Less is no reason to go round again.
                    changed_at[at] = clock = clock + 1
                tried_at[i] = clock
        return delays_us

    def _best_shift(
        self, places: CellSample, group: np.ndarray, delays_us: np.ndarray, is_wide: bool
    ) -> tuple[float, float]:
        """A scan, narrowed three times; returns the shift and its gain. Ties go to the least."""
        step_us = max(self._judge.guard_us, 10) / 8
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
        self.work += rows * len(served)
        for start in range(0, len(served), _BATCH_VALUES // rows):
            self._feedback.check()
            batch = np.arange(start, min(start + _BATCH_VALUES // rows, len(served)))
            trial, place = np.divmod(batch, count)
            member, power, travel_us = (values[:rows].take(place, axis=1) for values in places[:3])
            arrival_us = travel_us + trials_us[trial, member]
            served[batch] = self._judge.served(power, arrival_us, places.foreign[place])
        return np.einsum("tp,p->t", served.reshape(-1, count), places.weight)


def _lags_us(places: CellSample, group: np.ndarray, delays_us: np.ndarray) -> np.ndarray:
    """How long after the group's strongest signal the strongest of the others arrives."""
    moved = np.append(group, False)[places.member]
    arrival_us, place = places.travel_us + delays_us[places.member], np.arange(moved.shape[1])
    return arrival_us[moved.argmin(axis=0), place] - arrival_us[moved.argmax(axis=0), place]
