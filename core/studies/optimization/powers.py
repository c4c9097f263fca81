"""The powers of the sites that are on: all together, and against each other."""

from __future__ import annotations

import math
import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from ...sfn.probability import NEPERS_PER_DB
from .balance import Balance
from .problem import LEAST_ERP_KW, Judged, Plan, Problem, best_of

_GAINS_DB = -40, -10, -3, -1, -0.3, -0.1, 0, 0.1, 0.3, 1, 3, 10, 20, 40
_RESOLUTION_DB, _CLOSE_DB, _SETTLINGS = 0.004, 0.1, 4
_REACH_DB, _ITERATIONS, _MOST_CAPS = 15.0, 30, 200


def settled(problem: Problem, plan: Plan) -> Judged:
    """With every power scaled alike, to just meet the aim or else to serve the most."""
    best = latest = problem.judge(problem.limited(plan))
    for attempt in range(_SETTLINGS if problem.is_free.any() else 0):
        spare_db = _RESOLUTION_DB / 2 * attempt**2
        gain_db = _least_gain_db(problem, latest.plan, Balance.around(problem, latest), spare_db)
        scaled = problem.limited(latest.plan, gain_db)
        if (scaled.erp_kw == latest.plan.erp_kw).all():
            break
        latest = problem.judge(scaled)
        best = best_of(best, latest)
        if not latest.shortfall and abs(gain_db) < _CLOSE_DB:
            break
    return best


def balanced(problem: Problem, start: Judged, softnesses_db: Sequence[float]) -> Judged:
    """Trades the sites' powers against each other, once for each softness."""
    best = latest = start
    for softness_db in softnesses_db:
        free = np.flatnonzero(problem.is_free & latest.plan.is_on)
        if len(free) < 2:
            break
        latest = settled(problem, _traded(problem, latest, free, softness_db))
        best = best_of(best, latest)
    return best


def soft_share(
    balance: Balance, weight: np.ndarray, erp_kw: np.ndarray, softness_db: float
) -> tuple[float, np.ndarray]:
    """The served share, with the threshold blurred; and its slope by the logarithm of each ERP."""
    gets, needs = balance.sides(erp_kw)
    width = softness_db * NEPERS_PER_DB
    served = 1 / (1 + np.exp(np.clip((np.log(needs) - np.log(gets)) / width, -30, 30), dtype=float))
    rise = (weight * served * (1 - served) / width).astype(np.float32)
    slope = np.einsum("sp,p->s", balance.help, rise / gets)
    slope -= np.einsum("sp,p->s", balance.harm, rise / needs)
    return float((weight * served).sum()), slope * erp_kw


def _least_gain_db(problem: Problem, plan: Plan, balance: Balance, spare_db: float) -> float:
    @cache
    def shortfall(gain_db: float) -> float:
        problem.feedback.check()
        is_served = balance.margin_db(problem.limited(plan, gain_db).erp_kw) >= spare_db
        return problem.shortfall(float(problem.weight[is_served].sum()))

    upwards = range(_GAINS_DB.index(0), len(_GAINS_DB))
    step = next((i for i in upwards if not shortfall(_GAINS_DB[i])), None)
    if step is None:
        step = int(np.argmin([shortfall(gain_db) for gain_db in _GAINS_DB]))
    least = shortfall(_GAINS_DB[step])
    while step and shortfall(_GAINS_DB[step - 1]) <= least:
        step -= 1
    low_db, high_db = _GAINS_DB[max(step - 1, 0)], float(_GAINS_DB[step])
    while high_db - low_db > _RESOLUTION_DB:
        middle_db = (low_db + high_db) / 2
        if shortfall(middle_db) <= least:
            high_db = middle_db
        else:
            low_db = middle_db
    return high_db


def _traded(problem: Problem, start: Judged, free: np.ndarray, softness_db: float) -> Plan:
    """SLSQP on the logarithms of the ERPs: as much served for less or, short of the aim, more."""
    from scipy.optimize import minimize

    plan, balance = start.plan, Balance.around(problem, start)
    costs, (load, room) = problem.costs_per_erp_kw(plan)[free], problem.caps(plan)
    tightest = np.argsort(room - load @ plan.erp_kw, kind="stable")[:_MOST_CAPS]
    load, room = load[tightest], room[tightest]
    known: dict[bytes, tuple[float, np.ndarray]] = {}

    def erp_kw(steps: np.ndarray) -> np.ndarray:
        powers_kw = plan.erp_kw.copy()
        powers_kw[free] *= np.exp(steps)
        return powers_kw

    def log_odds(steps: np.ndarray) -> tuple[float, np.ndarray]:
        """Of being served. Unlike the share, they keep their slope near 0 and 100 %."""
        if steps.tobytes() not in known:
            problem.feedback.check()
            share, slope = soft_share(balance, problem.weight, erp_kw(steps), softness_db)
            served, unserved = share + 1e-9, max(1 - share, 0) + 1e-9
            known[steps.tobytes()] = math.log(served / unserved), slope[free] / (served * unserved)
        return known[steps.tobytes()]

    def objective(steps: np.ndarray) -> tuple[float, np.ndarray]:
        if start.shortfall:
            value, slope = log_odds(steps)
            return -10 * value, -10 * slope
        each = costs * erp_kw(steps)[free]
        return 10 * math.log(each.sum()), 10 * each / each.sum()

    origin = np.zeros(len(free))
    caps = {
        "type": "ineq",
        "fun": lambda steps: room - load @ erp_kw(steps),
        "jac": lambda steps: -(load * erp_kw(steps))[:, free],
    }
    as_many = {
        "type": "ineq",
        "fun": lambda steps: log_odds(steps)[0] - log_odds(origin)[0],
        "jac": lambda steps: log_odds(steps)[1],
    }
    limits_kw = np.c_[np.maximum(problem.low_kw, LEAST_ERP_KW), problem.high_kw][free]
    reach = _REACH_DB * NEPERS_PER_DB
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Values in x were outside bounds")
        found = minimize(
            objective,
            origin,
            jac=True,
            method="SLSQP",
            bounds=np.clip(np.log(limits_kw / plan.erp_kw[free, None]), -reach, reach),
            constraints=[caps] if start.shortfall else [caps, as_many],
            options={"maxiter": _ITERATIONS, "ftol": 1e-3},
        )
    return replace(plan, erp_kw=erp_kw(np.nan_to_num(found.x)))
