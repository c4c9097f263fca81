"""Where candidates differ in cost: the cheapest choice that still covers enough."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...feedback import SILENT, Feedback
from .cover import Choice
from .exact import search_all

_SAVING = 1 - 1e-9
"""A cost below this share of another is lower, and not just rounded differently."""


def cheapened(
    start: Choice, goal: float, costs: np.ndarray, max_sites: int, feedback: Feedback = SILENT
) -> Choice:
    """The cheapest choice found that covers the weight `goal`, as `start` must."""

    def cost(choice: Choice) -> float:
        return float(costs[list(choice.sites)].sum())

    best = start
    while True:
        budget = _SAVING * cost(best)
        trials = (
            _bought(rest, barred, goal, costs, max_sites, feedback)
            for rest, barred in _reductions(best)
        )
        cheaper = next((t for t in trials if t.covered >= goal and cost(t) < budget), None)
        cheaper = (
            cheaper or search_all(best.cover, max_sites, goal - 1, feedback, costs, budget).better
        )
        if cheaper is None:
            return best
        best = cheaper


def _reductions(choice: Choice) -> Iterator[tuple[Choice, Sequence[int]]]:
    """A fresh start, then the choice less each site and each pair, with the sites it gave up."""
    yield choice.cover.choose(), ()
    for i, site in enumerate(choice.sites):
        rest = choice.minus(site)
        yield rest, (site,)
        for other in choice.sites[:i]:
            yield rest.minus(other), (site, other)


def _bought(
    choice: Choice,
    barred: Sequence[int],
    goal: float,
    costs: np.ndarray,
    max_sites: int,
    feedback: Feedback,
) -> Choice:
    """Adds the best value for money until the goal is met, then drops sites that it can spare."""
    while choice.covered < goal and len(choice.sites) < max_sites:
        feedback.check()
        useful = np.minimum(choice.gains(barred), goal - choice.covered)
        if len(choice.sites) == max_sites - 1:
            useful[useful < goal - choice.covered] = 0
        if useful.max() <= 0:
            break
        choice = choice.plus(int(np.argmax(useful / np.maximum(costs, 1e-12))))
    for site in sorted(choice.sites, key=lambda site: -costs[site]):
        if choice.cover.weight @ (choice.lack + choice.cover.shares[:, site] <= 0) >= goal:
            choice = choice.minus(site)
    return choice
