"""How much power passes: with the proposal's own antenna, and on each azimuth."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Numbers
from ...feedback import Feedback
from ...geo.geodesy import distance_and_azimuth
from ...radio.pattern import NULL_DB
from .exposure import ADDED, Exposure

AZIMUTHS_DEG = np.arange(0.0, 360, 10)
LEAST_ERP_DBK = -90.0
"""A microwatt. If that fails, no power passes."""

_PRECISION_DB = 0.01
_STEP_DB = 0.25
"""By which the mask rises."""
_MOST_CORRECTION_DB = 3.0
_DIGITS = 4


class Budget(NamedTuple):
    """What a victim may lose, and the ERP at which each place goes; shaped (transmitter, place)."""

    limit_kw: np.ndarray
    azimuth_deg: np.ndarray
    weight: np.ndarray
    """Of each place."""
    spare: float
    """The weight that may be lost."""
    adds_up: bool
    """Whether the harm of several transmitters does."""

    def lost(self, mask_dbk: np.ndarray) -> np.ndarray:
        load = 10 ** (_towards_dbk(mask_dbk, self.azimuth_deg) / 10) / self.limit_kw
        return (load.sum(axis=0) if self.adds_up else load.max(axis=0)) > 1


class Constraint(NamedTuple):
    """A victim that limits the mask. It is exposed to 1 kW all round."""

    exposure: Exposure
    budgets: list[Budget]


def highest_gain_db(
    exposure: Exposure,
    low_db: float,
    high_db: float,
    feedback: Feedback,
    mask_dbk: np.ndarray | None = None,
) -> float:
    """The most by which the added signals, shaped by any mask, may rise; −∞ if `low_db` fails."""
    shape_db = np.zeros((1, exposure.arrivals.places))
    if mask_dbk is not None:
        shape_db = _towards_dbk(mask_dbk, _azimuths_deg(exposure))
    if (overlap := exposure.overlap) is not None:
        excess_db = overlap.excess_db
        if mask_dbk is not None:
            excess_db = excess_db + _towards_dbk(mask_dbk, overlap.azimuth_deg)
        high_db = min(high_db, -float(excess_db.max()) - _PRECISION_DB)
    if high_db < low_db:
        return -math.inf
    at_high = exposure.after(feedback, shape_db + high_db)
    if exposure.keeps_enough(at_high):
        return high_db
    at_low = exposure.after(feedback, shape_db + low_db)
    if not exposure.keeps_enough(at_low):
        return -math.inf
    # An echo can harm a place at one power and help it at a higher one.
    has_echo = ADDED in exposure.change[: len(exposure.reception.wanted)]
    while high_db - low_db > _PRECISION_DB:
        middle_db, served = (low_db + high_db) / 2, at_low.copy()
        places = np.flatnonzero((at_low != at_high) | has_echo)
        served[places] = exposure.after(feedback, shape_db[:, places] + middle_db, places)
        if exposure.keeps_enough(served):
            low_db, at_low = middle_db, served
        else:
            high_db, at_high = middle_db, served
    return low_db - _PRECISION_DB


def constraint_of(exposure: Exposure, max_erp_kw: float, feedback: Feedback) -> Constraint | None:
    """None if the victim passes even with `max_erp_kw` all round."""
    top_dbk, budgets = 10 * math.log10(max_erp_kw), []
    if (overlap := exposure.overlap) is not None and overlap.worst_db + top_dbk > 0:
        limit_kw = 10 ** (np.clip(-overlap.excess_db, 2 * LEAST_ERP_DBK, 200) / 10)
        budgets.append(Budget(limit_kw, overlap.azimuth_deg, np.ones(limit_kw.shape[1]), 0, False))
    at_top = exposure.after(feedback, top_dbk)
    if not exposure.keeps_enough(at_top):
        at_rest = exposure.after(feedback, -np.inf)
        places = np.flatnonzero(at_rest & ~at_top)
        rows = range(len(exposure.added))
        limit_dbk = np.array([_limits_dbk(exposure, r, places, top_dbk, feedback) for r in rows])
        budgets.append(
            Budget(
                10 ** (limit_dbk / 10),
                _azimuths_deg(exposure)[:, places],
                exposure.weight[places],
                float(exposure.weight[at_rest].sum()) - exposure.must_keep,
                exposure.reception.service.summation != "each_alone",
            )
        )
    return Constraint(exposure, budgets) if budgets else None


def erp_mask_kw(
    constraints: Sequence[Constraint], max_erp_kw: float, feedback: Feedback
) -> np.ndarray:
    """An ERP for each of `AZIMUTHS_DEG` that passes, and cannot rise as a whole; or zeros."""
    top_dbk = 10 * math.log10(max_erp_kw)
    mask_dbk = _filled_dbk([b for own in constraints for b in own.budgets], top_dbk, feedback)
    mask_dbk = np.minimum(mask_dbk, mask_dbk.min() - NULL_DB)  # No pattern has a deeper null.
    # Budgets only estimate how several transmitters add, so the last word is the receiver's.
    gain_db, low_db = _MOST_CORRECTION_DB, LEAST_ERP_DBK - float(mask_dbk.max())
    for exposure, _ in constraints:
        gain_db = highest_gain_db(exposure, low_db, gain_db, feedback, mask_dbk)
    return np.array([erp_kw(dbk, max_erp_kw) for dbk in mask_dbk + gain_db])


def erp_kw(level_dbk: float, max_erp_kw: float) -> float:
    """Rounded down, so that the figure as it is printed still passes."""
    if level_dbk == -math.inf:
        return 0.0
    if level_dbk >= 10 * math.log10(max_erp_kw) - 1e-9:
        return max_erp_kw
    decimals = _DIGITS - 1 - math.floor(level_dbk / 10)
    return round(math.floor(10 ** (level_dbk / 10 + decimals)) / 10**decimals, decimals)


def _filled_dbk(budgets: Sequence[Budget], top_dbk: float, feedback: Feedback) -> np.ndarray:
    """All azimuths rise together. Each stops when it would take a place that cannot be spared."""
    mask_dbk, is_free = np.full(len(AZIMUTHS_DEG), LEAST_ERP_DBK), np.ones(len(AZIMUTHS_DEG), bool)
    for level_dbk in np.arange(top_dbk, LEAST_ERP_DBK, -_STEP_DB)[::-1]:
        feedback.check()
        while is_free.any():
            trial_dbk = np.where(is_free, level_dbk, mask_dbk)
            is_blamed = np.zeros_like(is_free)
            for budget in budgets:
                is_blamed[_blamed(budget, mask_dbk, trial_dbk)] = True
            if not (is_blamed & is_free).any():
                mask_dbk = trial_dbk
                break
            is_free &= ~is_blamed
    return mask_dbk


def _blamed(budget: Budget, mask_dbk: np.ndarray, trial_dbk: np.ndarray) -> np.ndarray:
    """If a trial overdraws a budget: the azimuths on both sides of the places that it takes."""
    if 10 ** (trial_dbk.max() / 10) * len(budget.limit_kw) <= budget.limit_kw.min(initial=np.inf):
        return np.zeros(0, int)
    lost = budget.lost(trial_dbk)
    if budget.weight[lost].sum() <= budget.spare:
        return np.zeros(0, int)
    taken = lost & ~budget.lost(mask_dbk) & (budget.weight > 0)
    before = np.floor(budget.azimuth_deg[:, taken].ravel() / AZIMUTHS_DEG[1]).astype(int)
    return np.r_[before, before + 1] % len(AZIMUTHS_DEG)


def _limits_dbk(
    exposure: Exposure, row: int, places: np.ndarray, top_dbk: float, feedback: Feedback
) -> np.ndarray:
    """The ERP at which one added transmitter, on its own, takes each place."""
    gain_db = np.full((len(exposure.added), len(places)), -np.inf)
    low_dbk = np.full(len(places), LEAST_ERP_DBK)
    span_db = top_dbk - LEAST_ERP_DBK + 20 * math.log10(len(gain_db))
    while span_db > _STEP_DB / 2:
        span_db /= 2
        gain_db[row] = low_dbk + span_db
        low_dbk += span_db * exposure.after(feedback, gain_db, places)
    return low_dbk


def _towards_dbk(mask_dbk: np.ndarray, azimuth_deg: Numbers) -> np.ndarray:
    """Between two azimuths the field is linear, as in a pattern that is read from the mask."""
    return 20 * np.log10(np.interp(azimuth_deg, AZIMUTHS_DEG, 10 ** (mask_dbk / 20), period=360))


def _azimuths_deg(exposure: Exposure) -> np.ndarray:
    """From each added transmitter to each place."""
    lon, lat = exposure.cells.lon, exposure.cells.lat
    return np.array([distance_and_azimuth(t.lon, t.lat, lon, lat)[1] for t in exposure.added])
