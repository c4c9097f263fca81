"""The search for a plan. It keeps a change only if the plan is then better, and proves no optimum.

On a sample of the places it descends, and then shakes the plan by switching sites on and off.
Each stage's result is judged on all the places, where at last each power is nudged.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...feedback import Feedback
from .powers import balanced, settled
from .problem import Judged, Plan, Problem, best_of
from .refitting import refitted
from .timing import retimed

_ROUGH_DB, _FINE_DB = (1.0, 0.5), (0.25, 0.1)
_NUDGES_DB = 3.0, 1.0, 0.4, 0.15
_ROUNDS = 6
_FAINT_SHARE = 0.02
_WORK_PER_SITE = 2e6
"""For each stage of the search, in the units of `Problem.work`."""


def search(problem: Problem, seed: int, feedback: Feedback) -> Judged:
    """Never worse than the present network, if that keeps the limits."""
    generator = np.random.default_rng(seed)
    start = _within_limits(problem, Plan.present(problem.sites))
    best = settled(problem, start)
    for number, stage in enumerate(stages := (_descended, _shaken, _descended)):
        rough = problem.near(best)
        part = feedback.part(0.8 * number / len(stages), 0.8 * (number + 1) / len(stages))
        before = settled(rough, best.plan)
        if _is_clearly_better(found := stage(rough, before, generator, part), before):
            best = best_of(best, balanced(problem, settled(problem, found.plan), _ROUGH_DB[-1:]))
        elif number:
            break
    best = _nudged(problem, balanced(problem, best, _FINE_DB), feedback.part(0.8, 1))
    return best_of(problem.judge(start), _pruned(problem, best))


def _within_limits(problem: Problem, plan: Plan) -> Plan:
    mountings = tuple(
        own if own.height_m in site.heights_m else replace(own, height_m=site.heights_m[0])
        for site, own in zip(problem.sites, plan.mountings)
    )
    return Plan(np.clip(plan.erp_kw, problem.low_kw, problem.high_kw), mountings, plan.delays_us)


def _descended(
    problem: Problem, best: Judged, generator: np.random.Generator, feedback: Feedback
) -> Judged:
    """All powers, the delays, and each site's mounting and power, in turn until little is won."""
    effort, best = _Effort(problem, feedback), balanced(problem, best, _ROUGH_DB)
    for number in range(_ROUNDS):
        before = best
        best = _tried(problem, best, retimed(problem, best.plan, None if number else generator))
        for is_wide in (False, True):
            effort.report()
            order = generator.permutation(len(problem.sites)).tolist()
            best = _tried(problem, best, refitted(problem, best, order, is_wide))
        if not _is_clearly_better(best, before) or effort.is_spent():
            break
    return best


def _shaken(
    problem: Problem, best: Judged, generator: np.random.Generator, feedback: Feedback
) -> Judged:
    """Switches sites off and on. The other powers follow before the plan is judged."""
    effort, everyone = _Effort(problem, feedback), range(len(problem.sites))
    while True:
        before = best
        for off, on in _switches(problem, before.plan, generator):
            if effort.is_spent():
                return best
            trial = settled(problem, _switched(problem, before.plan, off, on))
            trial = _tried(problem, trial, refitted(problem, trial, everyone, False), ())
            trial = balanced(problem, trial, _ROUGH_DB)
            if _is_clearly_better(trial, before):
                best = trial
                break
        else:
            return best


def _switches(
    problem: Problem, plan: Plan, generator: np.random.Generator
) -> Iterator[tuple[list[int], list[int]]]:
    """The sites to turn off and on: one off, the weakest first; one on; then swaps."""
    by_power = np.argsort(plan.erp_kw, kind="stable").tolist()
    on = [i for i in by_power if plan.is_on[i] and not problem.low_kw[i]]
    off = generator.permutation(np.flatnonzero(~plan.is_on & problem.is_free)).tolist()
    if plan.is_on.sum() > 1:
        yield from (([i], []) for i in on)
    yield from (([], [i]) for i in off)
    yield from (([i], [j]) for i, j in itertools.product(on, off))
    yield from (([*pair], [j]) for pair in itertools.combinations(on, 2) for j in off)


def _switched(problem: Problem, plan: Plan, off: list[int], on: list[int]) -> Plan:
    usual_kw = plan.erp_kw.sum() / max(plan.is_on.sum(), 1) or 1.0
    for number in off:
        plan = plan.with_site(number, 0.0)
    for number in on:
        plan = plan.with_site(number, min(usual_kw, problem.high_kw[number]))
        plan = retimed(problem, plan, only=number)
    return plan


def _nudged(problem: Problem, best: Judged, feedback: Feedback) -> Judged:
    """One power at a time, by ever smaller steps. This mends the errors of the linear guide."""
    effort = _Effort(problem, feedback)
    for step_db in _NUDGES_DB:
        before = None
        while before is None or _is_clearly_better(best, before):
            before = best
            free = np.flatnonzero(problem.is_free & best.plan.is_on).tolist()
            for number, gain_db in itertools.product(free, (-step_db, step_db)):
                if effort.is_spent():
                    return best
                erp_kw = best.plan.erp_kw[number] * 10 ** (gain_db / 10)
                best = best_of(best, settled(problem, best.plan.with_site(number, erp_kw)))
    return best


def _pruned(problem: Problem, best: Judged) -> Judged:
    """Without the faint sites that gain next to nothing, which nobody would build."""
    erp_kw, found = best.plan.erp_kw, best
    is_faint = best.plan.is_on & (erp_kw < _FAINT_SHARE * erp_kw.mean()) & (problem.low_kw == 0)
    for number in sorted(np.flatnonzero(is_faint).tolist(), key=erp_kw.__getitem__):
        trial = settled(problem, best.plan.with_site(number, 0.0))
        if trial.shortfall <= found.shortfall and not _is_clearly_better(found, trial):
            best = trial
    return best


def _tried(
    problem: Problem, best: Judged, plan: Plan, softnesses_db: tuple[float, ...] = _ROUGH_DB
) -> Judged:
    is_same = plan.mountings == best.plan.mountings and np.array_equal(
        [plan.erp_kw, plan.delays_us], [best.plan.erp_kw, best.plan.delays_us]
    )
    if is_same:
        return best
    return best_of(best, balanced(problem, settled(problem, plan), softnesses_db))


def _is_clearly_better(one: Judged, other: Judged) -> bool:
    if one.excess != other.excess:
        return one.excess < 0.99 * other.excess
    if other.shortfall:
        return one.shortfall < max(other.shortfall - 1e-4, 1e-12)
    return one.cost < 0.997 * other.cost


class _Effort:
    """The work that one stage may do. It grows in proportion to the sites."""

    def __init__(self, problem: Problem, feedback: Feedback) -> None:
        self._problem, self._feedback, self._start = problem, feedback, problem.work
        self._allowed = _WORK_PER_SITE * len(problem.sites)

    def report(self) -> float:
        share = min((self._problem.work - self._start) / self._allowed, 1.0)
        self._feedback.progress(share)
        return share

    def is_spent(self) -> bool:
        return self.report() >= 1
