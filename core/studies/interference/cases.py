"""Who meets whom: the signals of each victim, and of the proposal itself, under each plan.

A plan is the proposal's transmitters on one channel, or with one antenna.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from ...feedback import SILENT, Feedback
from ...radio.transmitter import Transmitter
from ...runtime.tasks import run_tasks
from .areas import Cells, find_areas, measure
from .doubts import Doubts
from .exposure import ADDED, REMOVED, STAYS, Case, Exposure, Signal, expose
from .fields import MastFields
from .setting import Setting
from .stations import Network, apart_km, joins, nearest_km, network_name, networks_of

Result = TypeVar("Result")

_FEW_CELLS = 30


class Subject(NamedTuple):
    """A network whose service is judged, under one plan."""

    plan: int
    network: Network
    is_proposal: bool


Judge = Callable[[Subject, Exposure, Feedback], Result]


def judge_all(
    setting: Setting,
    plans: Sequence[Network],
    own_plans: Sequence[Network],
    judge: Judge[Result],
    feedback: Feedback,
    executor: Executor | None,
) -> tuple[list[Result], Doubts]:
    """Judges each victim under the `plans` that reach it, and the proposal under `own_plans`.

    Each network is a task, which predicts all that it needs.
    """
    victims = [
        [Subject(plan, network, False) for plan in range(len(plans))]
        for network in setting.possible_victims()
    ]
    own = [
        [Subject(plan, network, True) for plan, network in enumerate(variants)]
        for variants in zip(*(networks_of(setting.service, plan) for plan in own_plans))
    ]
    # The proposal takes longest. First, it would hold up the progress; last, it would run alone.
    groups = [*victims[::2], *own, *victims[1::2]]
    if executor is None:
        task = partial(_task, setting.preloaded(), plans, judge, feedback.quiet())
    else:
        task = partial(_task, setting, plans, judge, SILENT)
    results, doubts = [], Doubts()
    for found, own_doubts in run_tasks(task, groups, feedback, executor, ahead=len(groups)):
        results += found
        doubts.add(own_doubts)
    return results, doubts


def _task(
    setting: Setting,
    plans: Sequence[Network],
    judge: Judge[Result],
    feedback: Feedback,
    subjects: Sequence[Subject],
) -> tuple[list[Result], Doubts]:
    fields = MastFields(setting.scenario, feedback)
    find_cases = _own_cases if subjects[0].is_proposal else _victim_cases
    cells, cases = find_cases(setting, plans, subjects, fields)
    if any(len(case.area.index) < _FEW_CELLS for case in cases.values()):
        fields.doubts.stations["few_cells"].add(network_name(subjects[0].network))
    exposures = expose(setting, list(cases.values()), cells, fields)
    results = [judge(subjects[plan], own, feedback) for plan, own in zip(cases, exposures)]
    return results, fields.doubts if results else Doubts()


def _victim_cases(
    setting: Setting, plans: Sequence[Network], subjects: Sequence[Subject], fields: MastFields
) -> tuple[Cells, dict[int, Case]]:
    """By plan. One that is too far from the victim's service, or on another channel, has none."""
    network = subjects[0].network
    leaving = [t for t in setting.replaced if joins(setting.service, t, network)]
    (area,) = find_areas(setting, [[*network, *leaving]], fields)
    cells = measure(setting, area.index, network, fields)
    meet = partial(_signals, setting, network, _extent_km(network, cells))
    standing = [
        *(Signal(t, True) for t in network),
        *meet([t for t in setting.stations if t not in network], STAYS),
        *meet(setting.replaced, REMOVED),
    ]
    cases = {}
    for number, plan in enumerate(plans):
        if added := list(meet(plan, ADDED)):
            cases[number] = Case(_wanted_first([*standing, *added]), area)
    return cells, cases


def _own_cases(
    setting: Setting, plans: Sequence[Network], subjects: Sequence[Subject], fields: MastFields
) -> tuple[Cells, dict[int, Case]]:
    """To the proposal, the change is from a clear channel to one that it shares."""
    areas = find_areas(setting, [subject.network for subject in subjects], fields)
    index = np.unique(np.concatenate([area.index for area in areas]))
    cells, cases = measure(setting, index, subjects[0].network, fields), {}
    for (plan, network, _), area in zip(subjects, areas):
        own = Cells(*(values[cells.among(area.index)] for values in cells))
        others = [*setting.stations, *(t for t in plans[plan] if t not in network)]
        met = _signals(setting, network, _extent_km(network, own), others, ADDED)
        signals = [Signal(t, True) for t in network]
        signals += [s._replace(change=STAYS) if s.is_wanted else s for s in met]
        cases[plan] = Case(_wanted_first(signals), area)
    return cells, cases


def _signals(
    setting: Setting, network: Network, extent_km: float, others: Sequence[Transmitter], change: int
) -> Iterator[Signal]:
    """Those of the others that join a network, or that can harm it."""
    wanted_mhz = network[0].frequency_mhz
    reaches_km = {
        mhz: setting.search.reach_km(wanted_mhz, mhz) for mhz in {t.frequency_mhz for t in others}
    }
    others = [t for t in others if reaches_km[t.frequency_mhz] > 0]
    for other, km in zip(others, apart_km(network, others) if others else ()):
        if joins(setting.service, other, network):
            yield Signal(other, True, change)
        elif km - extent_km <= reaches_km[other.frequency_mhz]:
            yield Signal(_as_judged(setting, network, other, km), False, change)


def _as_judged(setting: Setting, network: Network, other: Transmitter, km: float) -> Transmitter:
    """A co-sited station on an adjacent channel moves to the wanted mast: only the ERPs differ."""
    wanted_mhz, limit_km = network[0].frequency_mhz, setting.service.study.co_sited_km
    if limit_km is None or km > limit_km:
        return other
    ratio = setting.service.band(wanted_mhz).ratio(other.frequency_mhz - wanted_mhz)
    if ratio is None or ratio.offset_mhz == 0:
        return other
    mast = network[int(apart_km([other], network).argmin())]
    return replace(other, lon=mast.lon, lat=mast.lat, height_m=mast.height_m)


def _extent_km(network: Network, cells: Cells) -> float:
    """How far its service reaches."""
    return float(nearest_km(network, cells.lon, cells.lat).max()) if len(cells.lon) else 0.0


def _wanted_first(signals: Sequence[Signal]) -> list[Signal]:
    return sorted(signals, key=lambda signal: not signal.is_wanted)
