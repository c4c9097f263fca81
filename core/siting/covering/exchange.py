"""The exchange method: add the best site, swap sites for better ones, refine their positions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ...feedback import SILENT, Feedback
from .cover import Choice, Cover, Step
from .exact import search_all

_RESTARTS = 40
_MOST_REPLACED = 3
_SHORTLIST = 12


def exchange_steps(
    cover: Cover,
    seed: int = 0,
    refine: Callable[[Choice], Iterator[Choice]] | None = None,
    feedback: Feedback = SILENT,
) -> Iterator[Step]:
    """Plans of 1, 2, 3… sites. Each grows from the one before, so it never covers less.

    The site that covers most by itself comes first.
    """
    generator = np.random.default_rng(seed)
    best, is_small = cover.choose(), True
    while len(best.sites) < best.cover.candidates:
        best = best.plus(int(best.gains().argmax()))
        trials = [best.percent]
        best = swapped(best, feedback)
        trials.append(best.percent)
        for _ in range(_RESTARTS if len(best.sites) > 1 else 0):
            trial = swapped(_shaken(best, generator), feedback)
            trials.append(trial.percent)
            best = trial if trial.covered >= best.covered else best
        if is_small:
            better, is_small = search_all(best.cover, len(best.sites), best.covered, feedback)
            if better:
                best = _filled(better, len(best.sites))
                trials.append(best.percent)
        for refined in refine(best) if refine else ():
            best = refined
            trials.append(best.percent)
        alone = {site: best.cover.covered([site]) for site in best.sites}
        yield Step(best.cover, tuple(sorted(alone, key=lambda site: -alone[site])), trials)


def swapped(choice: Choice, feedback: Feedback = SILENT) -> Choice:
    """Replaces one site at a time by the best other candidate, until no such swap gains."""
    unchanged = 0
    while unchanged < len(choice.sites):
        feedback.check()
        rest = choice.minus(choice.sites[0])
        gains = rest.gains()
        if rest.covered + gains.max() > choice.covered:
            choice, unchanged = rest.plus(int(gains.argmax())), 1
        else:
            choice, unchanged = choice.rotated(), unchanged + 1
    return choice


def _shaken(choice: Choice, generator: np.random.Generator) -> Choice:
    """Replaces a few sites, drawn at random, by candidates drawn from among the best."""
    count = len(choice.sites)
    for site in generator.permutation(choice.sites)[: generator.integers(2, _MOST_REPLACED + 1)]:
        choice = choice.minus(site)
    while len(choice.sites) < count:
        gains = choice.gains()
        shortlist = np.argsort(-gains, kind="stable")[:_SHORTLIST]
        choice = choice.plus(generator.choice(shortlist[gains[shortlist] >= 0]))
    return choice


def _filled(choice: Choice, count: int) -> Choice:
    while len(choice.sites) < count:
        choice = choice.plus(int(choice.gains().argmax()))
    return choice
