"""Branch and bound: the best choice of candidates, proven, where the problem is small enough."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...feedback import SILENT, Feedback
from .cover import Choice, Cover
from .sums import supplied_value

_MAX_BRANCHES = 20_000
_MAX_ENTRIES_READ = 2e9
_MIN_BRANCHES = 200


class Outcome(NamedTuple):
    better: Choice | None
    """The best choice found that covers more than was asked."""
    is_complete: bool
    """Whether every choice was tried or ruled out."""


def search_all(
    cover: Cover,
    count: int,
    to_beat: float,
    feedback: Feedback = SILENT,
    costs: np.ndarray | None = None,
    budget: float = math.inf,
) -> Outcome:
    """The choice of up to `count` sites, costing less than `budget`, that covers most.

    It gives up after a fixed amount of work, so its result does not depend on the machine.
    """
    prices = np.zeros(cover.candidates) if costs is None else costs
    branches_left = int(
        np.clip(_MAX_ENTRIES_READ / cover.shares.size, _MIN_BRANCHES, _MAX_BRANCHES)
    )
    best = None

    def branch(choice: Choice, open_: np.ndarray, money: float) -> bool:
        nonlocal best, branches_left, to_beat
        feedback.check()
        branches_left -= 1
        open_, left = open_[prices[open_] < money], count - len(choice.sites)
        if not (open_.size and left):
            return True
        gains = choice.gains()[open_]
        if choice.covered + gains.max() > to_beat:
            best = choice.plus(open_[gains.argmax()])
            to_beat = best.covered
        if left == 1:
            return True
        promise = _promise(choice)[open_]
        order = np.argsort(-promise, kind="stable")
        for rank, site in enumerate(open_[order]):
            at_most = choice.covered + promise[order[rank : rank + left]].sum()
            if min(at_most, cover.ceiling) <= to_beat:
                break
            rest = open_[order[rank + 1 :]]
            if branches_left <= 0 or not branch(choice.plus(site), rest, money - prices[site]):
                return False
        return True

    is_complete = branch(cover.choose(), np.arange(cover.candidates), budget)
    return Outcome(best, is_complete)


def _promise(choice: Choice) -> np.ndarray:
    """For each candidate, a weight such that no set of them adds more than their sum."""
    lack, cover = choice.lack, choice.cover
    if lack.max() <= 1:  # No cell can be completed by two candidates and not by one of them.
        return choice.gains()
    price = np.ceil(cover.weight / np.maximum(lack, 1))
    return supplied_value(cover.shares, np.flatnonzero(lack > 0), lack, price)
