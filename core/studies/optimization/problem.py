"""A plan, and how it is judged: whom it serves, what it costs, and which limits it keeps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...radio.antenna import Antenna
from ...radio.transmitter import Transmitter
from ...radio.units import to_power
from ...services.arrivals import Arrivals
from ...services.reception import Assessment, ServiceReception
from .fields import NetworkFields, Protected
from .places import Places
from .sites import Mounting, Site

LEAST_ERP_KW = 1e-6
"""A site with less is off."""
_DIGITS = 3
_PROTECTION_SPARE_DB = 0.01
"""Other algorithms predict in double precision, and must find the caps kept too."""
_SHARE_ROUNDING = 1e-9
_PLACES_AT_ONCE = 8_192
_SAMPLE, _SAMPLE_PER_SITE = 2_500, 25
_NEAR_DB, _LEAST_STAKE = 4.0, 0.05
_OVERHEAD = 30_000
"""The work of a call that has nothing to do, in the units of `Problem.work`."""


@dataclass(frozen=True, eq=False)
class Plan:
    """A setting for each site."""

    erp_kw: np.ndarray
    """0 is off."""
    mountings: tuple[Mounting, ...]
    delays_us: np.ndarray

    @classmethod
    def present(cls, sites: Sequence[Site]) -> Plan:
        erp_kw, delays_us = np.array(
            [(site.transmitter.erp_kw, site.transmitter.delay_us) for site in sites], float
        ).T
        return cls(erp_kw, tuple(site.present for site in sites), delays_us)

    @property
    def is_on(self) -> np.ndarray:
        return self.erp_kw > 0

    def with_site(self, number: int, erp_kw: float, mounting: Mounting | None = None) -> Plan:
        powers_kw, mountings = self.erp_kw.copy(), list(self.mountings)
        powers_kw[number], mountings[number] = erp_kw, mounting or mountings[number]
        return Plan(powers_kw, tuple(mountings), self.delays_us)

    def transmitter(self, number: int, site: Site) -> Transmitter:
        """Of a site that is on."""
        mounting = self.mountings[number]
        return replace(
            site.transmitter,
            erp_kw=float(self.erp_kw[number]),
            height_m=mounting.height_m,
            antenna=None if mounting.antenna == Antenna() else mounting.antenna,
            delay_us=float(self.delays_us[number]),
        )


class Aim(NamedTuple):
    """The least cost that serves a share; short of that share, the most served."""

    share: float = 1.0
    budget: float = math.inf


class Judged(NamedTuple):
    plan: Plan
    assessment: Assessment
    share: float
    """Served, from 0 to 1."""
    cost: float
    excess: float
    """By how much it breaks its worst cap, as a share of that cap."""
    shortfall: float

    @property
    def rank(self) -> tuple[float, ...]:
        """The lower, the better."""
        return self.excess, self.shortfall, not self.plan.is_on.any(), self.cost, -self.share


class Caps(NamedTuple):
    """Linear limits on the ERPs, `load @ erp_kw <= room`: the protected points, then the budget."""

    load: np.ndarray
    room: np.ndarray


class Problem:
    def __init__(
        self,
        sites: Sequence[Site],
        reception: ServiceReception,
        places: Places,
        fields: NetworkFields,
        protected: Protected,
        aim: Aim,
        feedback: Feedback,
    ) -> None:
        self.sites, self.reception, self.places, self.fields = sites, reception, places, fields
        self.protected, self.aim, self.feedback = protected, aim, feedback.quiet()
        self.weight = places.amount / places.total
        self.low_kw, self.high_kw = np.array([site.erp_range_kw for site in sites], float).T
        self.is_free = self.low_kw < self.high_kw
        self.site_costs = np.array([site.rules.site_cost for site in sites])
        self.cap_powers = to_power(protected.max_dbuv_m - _PROTECTION_SPARE_DB)
        self.work = 0.0
        """Signals judged so far. Effort is bounded by it, since a clock would not repeat."""
        self._powers = lru_cache(2 * len(sites))(lambda i, own: fields.sites[i].powers(own))
        self._delayed = lru_cache(2)(self._with_delays)
        self._mounted = lru_cache(2)(self._with_mountings)

    def near(self, judged: Judged) -> Problem:
        """The same on a sample, mostly of places that a plan only just serves or misses.

        The aim moves by the sample's error for that plan.
        """
        margin_db = np.nan_to_num(judged.assessment.margin_db, nan=np.inf)
        stake = _LEAST_STAKE + 1 / (1 + (margin_db / _NEAR_DB) ** 2)
        index, places = self.places.sample(stake, _SAMPLE + _SAMPLE_PER_SITE * len(self.sites))
        error = places.amount[judged.assessment.served[index]].sum() / places.total - judged.share
        aim = self.aim
        if not judged.shortfall:
            aim = aim._replace(share=min(aim.share + error, 1.0))
        given = self.sites, self.reception, places, self.fields.take(index), self.protected
        return Problem(*given, aim, self.feedback)

    def with_aim(self, aim: Aim) -> Problem:
        given = self.sites, self.reception, self.places, self.fields, self.protected
        return Problem(*given, aim, self.feedback)

    def judge(self, plan: Plan) -> Judged:
        reception, arrivals = self.reception_of(plan), self.arrivals(plan, plan.erp_kw)
        assessment, signals = Assessment.empty(arrivals.places), len(arrivals.transmitters)
        for start in range(0, arrivals.places, _PLACES_AT_ONCE):
            self.feedback.check()
            batch = np.arange(start, min(start + _PLACES_AT_ONCE, arrivals.places))
            assessment.put(batch, reception.assess(arrivals.take(batch)))
        self.work += _OVERHEAD + arrivals.places * signals * max(signals / 8, 1)
        share = float(self.weight[assessment.served].sum())
        load, room = self.caps(plan)
        excess = float((load @ plan.erp_kw - room).max(initial=0))
        return Judged(plan, assessment, share, self.cost(plan), excess, self.shortfall(share))

    def shortfall(self, share: float) -> float:
        return round(max(self.aim.share - share - _SHARE_ROUNDING, 0.0), 12)

    def reception_of(self, plan: Plan) -> ServiceReception:
        return self._delayed(tuple(plan.delays_us.tolist()))

    def arrivals(self, plan: Plan, erp_kw: np.ndarray) -> Arrivals:
        """With these ERPs in place of the plan's. Sites that are off have no row."""
        unit = self._mounted(plan.mountings)[0]
        gain = np.r_[erp_kw, np.ones(len(unit.transmitters) - len(erp_kw))].astype(np.float32)
        rows = np.flatnonzero(gain)
        powers = (values[rows] * gain[rows, None] for values in unit[1:4])
        return Arrivals(unit.transmitters[rows], *powers, *(values[rows] for values in unit[4:]))

    def protected_powers(self, plan: Plan) -> np.ndarray:
        """Of 1 kW ERP, shaped (point, site)."""
        return self._mounted(plan.mountings)[1]

    def cost_per_erp_kw(self, number: int, mounting: Mounting) -> float:
        site = self.sites[number]
        return site.rules.cost_per_kw * site.power_kw(1.0, mounting)

    def costs_per_erp_kw(self, plan: Plan) -> np.ndarray:
        return self._mounted(plan.mountings)[2]

    def cost(self, plan: Plan) -> float:
        return float(self.site_costs @ plan.is_on + self.costs_per_erp_kw(plan) @ plan.erp_kw)

    def caps(self, plan: Plan) -> Caps:
        _, protected_powers, costs = self._mounted(plan.mountings)
        budget = self.aim.budget * (1 + _SHARE_ROUNDING)
        load = np.concatenate([protected_powers / self.cap_powers[:, None], costs[None] / budget])
        room = np.ones(len(load))
        room[-1] -= self.site_costs @ plan.is_on / budget
        return Caps(load, room)

    def limited(self, plan: Plan, gain_db: float = 0.0) -> Plan:
        """Amplified, lowered where it breaks a limit, and rounded down to three digits."""
        erp_kw = np.clip(plan.erp_kw * 10 ** (gain_db / 10), self.low_kw, self.high_kw)
        load, room = self.caps(plan)
        room = np.maximum(room - load @ self.low_kw, 1e-12)
        spare_kw = erp_kw - self.low_kw
        # At first each site gives way by its part in the excess, and at last all alike.
        for exponent in (1, 1, 1, 0.5, 0):
            over = np.flatnonzero(load @ spare_kw > room)
            if not over.size:
                break
            parts = load[over] * spare_kw
            excess = parts.sum(axis=1) / room[over]
            blame = (parts / parts.max(axis=1, keepdims=True)) ** exponent
            spare_kw = spare_kw / (excess[:, None] ** blame).max(axis=0)
        erp_kw = self.low_kw + spare_kw
        rounded_kw = np.where(erp_kw == self.high_kw, erp_kw, _rounded_down(erp_kw))
        return replace(plan, erp_kw=np.maximum(rounded_kw, self.low_kw))

    def _with_delays(self, delays_us: tuple[float, ...]) -> ServiceReception:
        wanted = [replace(t, delay_us=us) for t, us in zip(self.reception.wanted, delays_us)]
        return replace(self.reception, wanted=wanted)

    def _with_mountings(
        self, mountings: tuple[Mounting, ...]
    ) -> tuple[Arrivals, np.ndarray, np.ndarray]:
        """For 1 kW ERP at each site: its arrivals, its powers at protected points, and its cost."""
        places, protected = zip(*(self._powers(*each) for each in enumerate(mountings)))
        others, count = self.fields.arrivals, len(mountings)
        wanted, unwanted, steady = (
            np.vstack([*(powers[row] for powers in places), values[count:]])
            for row, values in zip(self.fields.time_rows, others[1:4])
        )
        return (
            others._replace(wanted=wanted, unwanted=unwanted, steady=steady),
            np.array(protected, float).T,
            np.array([self.cost_per_erp_kw(*each) for each in enumerate(mountings)]),
        )


def best_of(*candidates: Judged) -> Judged:
    """Of equals, the first."""
    return min(candidates, key=lambda judged: judged.rank)


def _rounded_down(erp_kw: np.ndarray) -> np.ndarray:
    scale = 10 ** (_DIGITS - 1 - np.floor(np.log10(np.maximum(erp_kw, LEAST_ERP_KW))))
    rounded_kw = np.round(np.floor(erp_kw * scale + 1e-10) / scale, 9)
    return np.where(erp_kw < LEAST_ERP_KW, 0.0, rounded_kw)
