"""A plan beside the present network: what it leaves unserved, and what other powers would serve."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...errors import IsofieldError
from ...radio.transmitter import Transmitter
from ...radio.units import to_decibels
from ...text import tr
from .powers import balanced, settled
from .problem import Aim, Judged, Problem, best_of

_CURVE_FACTORS = 0.05, 0.1, 0.25, 0.5, 2.0, 4.0, 10.0
_AT_LIMIT = 0.94
"""A quarter of a decibel, by which the search may trim a power at no loss."""


class Unserved(NamedTuple):
    """Percentages of the whole, by their cause."""

    too_weak: float
    by_own_sites: float
    by_interferers: float
    without_result: float


class Touched(NamedTuple):
    """The limits that a plan has reached."""

    sites: list[str]
    """Those at their highest ERP."""
    points: list[str]
    is_budget_spent: bool


class CurvePoint(NamedTuple):
    """A plan of another size."""

    power_kw: float
    cost: float
    served_percent: float


@dataclass(frozen=True, eq=False)
class Outcome:
    problem: Problem
    before: Judged
    after: Judged
    target_percent: float | None
    """None where the most is to be served."""
    counts_people: bool

    @property
    def meets_target(self) -> bool:
        return self.target_percent is None or not self.after.shortfall

    def transmitters(self, judged: Judged) -> list[Transmitter]:
        """Those that are on."""
        plan, sites = judged.plan, self.problem.sites
        return [plan.transmitter(i, sites[i]) for i in np.flatnonzero(plan.is_on).tolist()]

    def powers_kw(self, judged: Judged) -> np.ndarray:
        """What each site's transmitter delivers."""
        each = zip(self.problem.sites, judged.plan.erp_kw.tolist(), judged.plan.mountings)
        return np.array([site.power_kw(erp_kw, mounting) for site, erp_kw, mounting in each])

    def protected_dbuv_m(self, judged: Judged) -> np.ndarray:
        return to_decibels(self.problem.protected_powers(judged.plan) @ judged.plan.erp_kw)

    def require_limits_kept(self) -> None:
        """A plan that breaks a cap is never handed out, nor one without a transmitter."""
        points, fields_dbuv_m = self.problem.protected, self.protected_dbuv_m(self.after)
        over_db = np.nan_to_num(fields_dbuv_m - points.max_dbuv_m, nan=-np.inf)
        if over_db.max(initial=0) > 0:
            worst = int(over_db.argmax())
            raise IsofieldError(
                tr(
                    "No plan was found that protects “{name}”: the field there stays at "
                    "{field:.1f} dBµV/m, over its cap of {cap:g}. Let more vary (VARY), free a "
                    "fixed site, or lower a min_erp_kw.",
                    name=points.names[worst],
                    field=fields_dbuv_m[worst],
                    cap=points.max_dbuv_m[worst],
                )
            )
        if self.after.cost > self.problem.aim.budget * (1 + 1e-6):
            raise IsofieldError(
                tr(
                    "No plan was found within the BUDGET of {budget:g}; the cheapest costs "
                    "{cost:.4g}. Raise it, or let more vary.",
                    budget=self.problem.aim.budget,
                    cost=self.after.cost,
                )
            )
        if not self.after.plan.is_on.any():
            raise IsofieldError(
                tr("The limits leave no site on. Check the protected points and the BUDGET.")
            )

    def unserved(self) -> Unserved:
        found, reception = self.after.assessment, self.problem.reception
        threshold_of = reception.service.median_field_dbuv_m
        thresholds_dbuv_m = np.array([threshold_of(t.frequency_mhz) for t in reception.wanted])
        is_weak = found.field_dbuv_m < thresholds_dbuv_m[found.best_server]
        is_weak |= found.worst_interferer < 0
        is_outside = found.worst_interferer >= len(reception.wanted)
        causes = is_weak, ~is_weak & ~is_outside, ~is_weak & is_outside
        shares = [float(self.problem.weight[(found.margin_db < 0) & own].sum()) for own in causes]
        rest = max(1 - self.after.share - sum(shares), 0.0)
        return Unserved(*(100 * share for share in (*shares, rest)))

    def touched(self) -> Touched:
        problem, plan = self.problem, self.after.plan
        load, room = problem.caps(plan)
        *points, is_budget_spent = (room - load @ plan.erp_kw < 1 - _AT_LIMIT).tolist()
        is_at_limit = plan.is_on & (plan.erp_kw >= _AT_LIMIT * problem.high_kw)
        return Touched(
            [site.transmitter.name for site, is_at in zip(problem.sites, is_at_limit) if is_at],
            [name for name, is_at in zip(problem.protected.names, points) if is_at],
            is_budget_spent,
        )

    def curve(self) -> list[CurvePoint]:
        """The plan among others of less and more power, each with its powers traded anew.

        Masts, antennas and delays stay. A plan that takes more and gains nothing is left out, so
        the curve ends where the limits or the interference let no more be served.
        """
        problem, plan = self.problem, self.after.plan
        rough, standing = problem.near(self.after), float(problem.site_costs @ plan.is_on)
        woken_kw = np.maximum(plan.erp_kw, plan.erp_kw.mean() / 4)
        found = [self.after]
        for factor in _CURVE_FACTORS if problem.is_free.any() else ():
            sized = rough.with_aim(Aim(budget=standing + factor * (self.after.cost - standing)))
            starts = [replace(plan, erp_kw=factor * erp_kw) for erp_kw in (plan.erp_kw, woken_kw)]
            best = best_of(*(balanced(sized, settled(sized, own), (1.0,)) for own in starts))
            if not best.excess and best.plan.is_on.any():
                found.append(problem.judge(best.plan))
        points = [CurvePoint(float(self.powers_kw(j).sum()), j.cost, 100 * j.share) for j in found]
        curve: list[CurvePoint] = []
        for point in sorted(set(points)):
            if point == points[0] or not curve or point.served_percent > curve[-1].served_percent:
                curve.append(point)
        return curve
