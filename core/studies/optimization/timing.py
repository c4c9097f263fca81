"""The delays of a plan, by the search that `optimize_delays` uses."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...services.combining import ServiceJudge
from ...sfn.cell_sample import contested
from ...sfn.delay_search import Climber, clusters, starts_us
from .problem import Plan, Problem

_PLACES = 800


def retimed(
    problem: Problem,
    plan: Plan,
    generator: np.random.Generator | None = None,
    only: int | None = None,
) -> Plan:
    """Climbs from the plan's delays and, with a generator, from random ones too.

    The sites that move are those that are on and free, or `only` one of them.
    """
    reception, delays_us = problem.reception_of(plan), plan.delays_us.copy()
    can_move = np.array([site.is_delay_free for site in problem.sites])
    if only is not None:
        can_move &= np.arange(len(can_move)) == only
    for network in reception.networks:
        members = network.members[plan.is_on[network.members]]
        if len(members) < 2 or not can_move[members].any():
            continue
        judge = ServiceJudge(network.receiver)
        tuned = reception.tuned(network, problem.arrivals(plan, plan.erp_kw))
        signals = judge.signals_of(tuned, np.arange(len(problem.weight)))
        signals = signals._replace(members=np.arange(len(members)))
        places = contested(signals, judge, problem.weight, problem.places.lots)
        if not places.weight.size:
            continue
        groups = clusters([reception.wanted[i] for i in members], can_move[members])
        climber = Climber(judge, places, groups, _PLACES, problem.feedback)
        starts = [delays_us[members]]
        if generator is not None and can_move[members].all():
            starts = starts_us(starts[0], places, generator)
        best_us = max(map(climber.climb, starts), key=climber.served)
        problem.work += climber.work
        best_us = np.round(best_us - (best_us.min() if can_move[members].all() else 0), 1)
        delays_us[members] = np.where(can_move[members], best_us, delays_us[members])
    return replace(plan, delays_us=delays_us)
