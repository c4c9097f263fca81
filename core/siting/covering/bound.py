"""An upper bound on what any choice of so many candidates can cover.

Put a price λᵢ, from 0 to its weight wᵢ, on each cell, and let aᵢⱼ be the part of the need of cell
i that candidate j supplies, at most 1. A covered cell has Σⱼ aᵢⱼ ≥ 1 over the chosen j, so k sites
cover at most

    Σᵢ (wᵢ − λᵢ) + the sum of the k largest Σᵢ λᵢ aᵢⱼ.

This Lagrangian bound holds for any prices; subgradient steps only look for prices that make it low.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import SILENT, Feedback
from .cover import Cover
from .exact import search_all
from .exchange import swapped
from .sums import supplied_value

_ROUNDS = 8
_STEPS_PER_ROUND = 30
_CONTENDERS = 96
_STEP_DECAY = 0.65
_FASTER, _SLOWER = 1.1, 0.85
"""What a step that lowers the bound, and one that does not, do to the length of the next."""
_MOMENTUM = 0.8
_CLOSE_ENOUGH = 1e-4


def upper_bounds(
    cover: Cover, choices: Sequence[Sequence[int]], feedback: Feedback = SILENT
) -> list[float]:
    """The bound, in percent, for as many sites as each of some ever larger choices has."""
    bounds, is_small = [], True
    priced = np.full(len(cover.need), 0.5)
    for done, sites in enumerate(choices):
        feedback.progress(done / len(choices))
        reached = swapped(cover.choose(sites), feedback).covered
        if is_small:
            better, is_small = search_all(cover, len(sites), reached, feedback)
            reached = better.covered if better else reached
        if is_small:
            bounds.append(reached)
        else:
            bound, priced = lagrangian_bound(cover, len(sites), reached, priced, feedback)
            bounds.append(bound)
    # What more sites cannot cover, fewer cannot.
    return [cover.percent(bound) for bound in np.minimum.accumulate(bounds[::-1])[::-1].tolist()]


def lagrangian_bound(
    cover: Cover, count: int, reached: float, priced: np.ndarray, feedback: Feedback = SILENT
) -> tuple[float, np.ndarray]:
    """The bound as a weight, and the λᵢ / wᵢ that gave it, starting from those in `priced`.

    `reached`, the weight that some choice covers, sets the length of the steps. They look only at
    the candidates in contention, and after each round the bound is worked out over all.
    """
    best, best_priced = cover.ceiling, priced
    contenders = np.zeros(0, int)
    for round_ in range(_ROUNDS + 1):
        bound, values = _bound_at(cover, count, priced)
        if bound < best:
            best, best_priced = bound, priced
        if round_ == _ROUNDS or best - reached <= _CLOSE_ENOUGH * cover.total:
            break
        contenders = np.union1d(
            contenders, np.argsort(-values, kind="stable")[: _CONTENDERS + count]
        )
        few = Cover(cover.shares.take(contenders, axis=1), cover.need, cover.weight)
        priced = _lowered(few, count, reached, priced, _STEP_DECAY**round_, feedback)
    return best, best_priced


def _bound_at(cover: Cover, count: int, priced: np.ndarray) -> tuple[float, np.ndarray]:
    """The bound for some prices, and the value of each candidate. Whole prices keep it exact."""
    unit_price = np.floor(priced * cover.weight / np.maximum(cover.need, 1))
    cells = np.flatnonzero(unit_price * cover.need)
    values = supplied_value(cover.shares, cells, cover.need, unit_price)
    return cover.total - unit_price @ cover.need + np.sort(values)[::-1][:count].sum(), values


def _lowered(
    cover: Cover, count: int, reached: float, priced: np.ndarray, pace: float, feedback: Feedback
) -> np.ndarray:
    """The best prices of some steps of Polyak's length along a running mean of subgradients."""
    need = np.maximum(cover.need, 1)
    supplied = np.minimum(cover.shares.T, cover.need.astype(cover.shares.dtype), order="C")
    best, best_priced, direction = np.inf, priced, None
    for _ in range(_STEPS_PER_ROUND):
        feedback.check()
        bound, values = _bound_at(cover, count, priced)
        pace *= _FASTER if bound < best else _SLOWER
        if bound < best:
            best, best_priced = bound, priced
        chosen = np.argsort(-values, kind="stable")[:count]
        unmet = (cover.need - supplied[chosen].sum(axis=0, dtype=np.int32)) / need
        direction = unmet if direction is None else _MOMENTUM * direction + (1 - _MOMENTUM) * unmet
        is_free = np.where(direction > 0, priced < 1, priced > 0)
        slope = np.sum(cover.weight * direction**2 * is_free)
        if slope == 0 or bound <= reached:
            break
        priced = np.clip(priced + pace * (best - reached) / slope * direction, 0, 1)
    return best_priced
