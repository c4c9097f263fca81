"""One site at a time: its best height, antenna and power, with the others as they are.

A place is then served either while the site's field there is low enough, or once it is high
enough. With those two levels known, one histogram scores a mounting at every power.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .balance import Balance
from .powers import soft_share
from .problem import LEAST_ERP_KW, Judged, Plan, Problem
from .sites import Mounting, Site

_STEP_DB, _SPAN_DB, _NEAR_DB = 0.25, 80.0, 1.0
_DOMINANCE = 1e4
_AZIMUTH_STEP_DEG, _TURNS_DEG = 30, (-15, -10, -5, 5, 10, 15)
_TILTS_DEG = 0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 10.0
_LEAST_PRICE = 1e-6
"""Of the whole cost, as a share served. It settles ties for the cheaper setting."""
_TINY = np.float32(1e-30)


class Setting(NamedTuple):
    worth: float
    """The share that is served, less the price of its cost."""
    erp_kw: float
    mounting: Mounting


def refitted(problem: Problem, start: Judged, numbers: Iterable[int], is_wide: bool) -> Plan:
    """Each of some sites in turn. Unless `is_wide`, each keeps about the cost that it has."""
    plan, server = start.plan, start.assessment.best_server
    held = Balance.at(problem, plan, server)
    correction = held.correction(start)
    held = held.scaled(correction)
    price = _price(problem, start, held)
    for number in numbers:
        site = problem.sites[number]
        is_powered = is_wide and problem.is_free[number]
        if not is_powered and not (site.can_be_remounted and plan.is_on[number]):
            continue
        setting = _Refit(problem, plan, number, held, price, is_wide).best()
        if setting[1:] != (plan.erp_kw[number], plan.mountings[number]):
            plan = plan.with_site(number, setting.erp_kw, setting.mounting)
            held = Balance.at(problem, plan).scaled(correction)
    return plan


def _price(problem: Problem, start: Judged, balance: Balance) -> float:
    """The share that one more unit of cost would serve; next to nothing while cost is no limit."""
    plan = start.plan
    spent = problem.costs_per_erp_kw(plan) * plan.erp_kw
    least = _LEAST_PRICE / (start.cost or 1)
    can_rise = plan.is_on & problem.is_free & (plan.erp_kw < problem.high_kw)
    counted = can_rise if can_rise.any() else plan.is_on
    if not counted.any() or (start.shortfall and start.cost < 0.98 * problem.aim.budget):
        return least
    slope = soft_share(balance, problem.weight, plan.erp_kw, 1.0)[1]
    return max(slope[counted].sum() / spent[counted].sum(), least)


class _Refit:
    def __init__(
        self, problem: Problem, plan: Plan, number: int, held: Balance, price: float, is_wide: bool
    ) -> None:
        self._problem, self._plan, self._number = problem, plan, number
        self._price, self._is_wide = price, is_wide
        self._site, self._field = problem.sites[number], problem.fields.sites[number]
        others = plan.with_site(number, 0.0)
        # A receiver may stay as it is, turn to the other sites, or turn to this one.
        leading = plan.with_site(number, _DOMINANCE * (plan.erp_kw.max() or 1))
        balances = [held, Balance.at(problem, leading)]
        if plan.is_on[number]:
            balances.append(Balance.at(problem, others))
        up_to_kw, from_kw = zip(*(self._limits_kw(own, others.erp_kw) for own in balances))
        up_to_kw, from_kw = np.max(up_to_kw, axis=0), np.min(from_kw, axis=0)
        self._off_share = float(problem.weight[up_to_kw > 0].sum())
        self._open = np.flatnonzero(up_to_kw < from_kw)
        self._safe_share = float(problem.weight.sum() - problem.weight[self._open].sum())
        present = self._field.powers(plan.mountings[number])[0][0]
        self._up_to_db, self._from_db = (
            (_decibels(kw) + _decibels(present))[self._open] for kw in (up_to_kw, from_kw)
        )
        self._room = problem.cap_powers - problem.protected_powers(plan) @ others.erp_kw

    def best(self) -> Setting:
        """The antenna and its bearing, then the height, then finer turns and the tilt."""
        best = self._setting(self._plan.mountings[self._number])
        for choices in (_antennas, _heights, _turns, _tilts):
            found = map(self._setting, choices(self._site, best.mounting))
            best = max([best, *found], key=lambda setting: setting.worth)
        may_be_off = self._is_wide and not self._site.erp_range_kw[0]
        if may_be_off and self._off_share >= best.worth:
            return best._replace(erp_kw=0.0)
        return best

    def _limits_kw(self, balance: Balance, others_kw: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """In each place: the ERP up to which it is served, and that from which it is."""
        gets, needs = balance.sides(others_kw)
        net = balance.help[self._number] - balance.harm[self._number]
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            turning_kw = np.abs((needs - gets) / net)
        is_served = gets >= needs
        up_to_kw = np.where(is_served, np.where(net < 0, turning_kw, np.inf), 0)
        return up_to_kw, np.where(~is_served & (net > 0), turning_kw, np.inf)

    def _setting(self, mounting: Mounting) -> Setting:
        """With its best power."""
        problem = self._problem
        problem.feedback.check()
        places, protected = self._field.powers(mounting)
        problem.work += places.shape[1] / 4
        per_kw = problem.cost_per_erp_kw(self._number, mounting)
        low_kw, high_kw = self._range_kw(per_kw)
        allowed_kw = float((self._room / np.maximum(protected, _TINY)).min(initial=np.inf))
        floor_kw = max(self._site.erp_range_kw[0], LEAST_ERP_KW)
        if allowed_kw < floor_kw:  # The nearer it comes to keeping the caps, the better.
            return Setting(-1e9 * floor_kw * float(protected.max()), floor_kw, mounting)
        high_kw = min(high_kw, allowed_kw)
        span_db = np.clip(10 * np.log10(high_kw / low_kw), 0, _SPAN_DB)
        cuts_db = _STEP_DB * np.arange(int(span_db / _STEP_DB) + 1)
        field_db = _decibels(places[0, self._open]) + np.float32(10 * np.log10(high_kw))
        weight = problem.weight[self._open]

        def passed(level_db: np.ndarray) -> np.ndarray:
            """For each cut, the weight whose field is then under the level."""
            steps = np.clip(np.floor((field_db - level_db) / _STEP_DB) + 1, 0, len(cuts_db))
            return np.bincount(steps.astype(int), weight, len(cuts_db) + 1).cumsum()[:-1]

        share = self._safe_share + weight.sum() - passed(self._from_db) + passed(self._up_to_db)
        erp_kw = high_kw * 10 ** (-cuts_db / 10)
        worth = share - self._price * (self._site.rules.site_cost + per_kw * erp_kw)
        best = worth.argmax()
        return Setting(float(worth[best]), float(erp_kw[best]), mounting)

    def _range_kw(self, cost_per_erp_kw: float) -> tuple[float, float]:
        low_kw, high_kw = self._site.erp_range_kw
        low_kw = max(low_kw, LEAST_ERP_KW)
        if self._is_wide:
            return low_kw, max(high_kw, low_kw)
        spent = self._problem.costs_per_erp_kw(self._plan) * self._plan.erp_kw
        same_kw, reach = spent[self._number] / cost_per_erp_kw, 10 ** (_NEAR_DB / 10)
        near_kw = np.clip([same_kw / reach, same_kw * reach], low_kw, high_kw)
        return float(near_kw[0]), float(near_kw[1])


def _antennas(site: Site, now: Mounting) -> Iterator[Mounting]:
    for choice in site.antennas:
        own = choice.antenna
        yield replace(choice, height_m=now.height_m)
        for azimuth_deg in range(0, 360, _AZIMUTH_STEP_DEG) if own.whole_pattern.horizontal else ():
            turned = replace(own, azimuth_deg=float(azimuth_deg))
            yield Mounting(now.height_m, turned, choice.gain_dbd)


def _heights(site: Site, now: Mounting) -> Iterator[Mounting]:
    return (replace(now, height_m=m) for m in site.heights_m if m != now.height_m)


def _turns(site: Site, now: Mounting) -> Iterator[Mounting]:
    own = now.antenna
    for turn_deg in _TURNS_DEG if site.antennas and own.whole_pattern.horizontal else ():
        azimuth_deg = 5.0 * round((own.azimuth_deg + turn_deg) / 5) % 360
        yield replace(now, antenna=replace(own, azimuth_deg=azimuth_deg))


def _tilts(site: Site, now: Mounting) -> Iterator[Mounting]:
    """A directional antenna leans; one that radiates all round is tilted electrically."""
    own = now.antenna
    for tilt_deg in _TILTS_DEG if site.antennas and own.whole_pattern.vertical else ():
        if own.whole_pattern.horizontal:
            yield replace(now, antenna=replace(own, tilt_deg=tilt_deg))
        else:
            yield replace(now, antenna=replace(own, electrical_tilt_deg=tilt_deg))


def _decibels(power: np.ndarray) -> np.ndarray:
    """Finite even for 0 and ∞."""
    return 10 * np.log10(np.clip(power, _TINY, 1 / _TINY))
