"""The margin and the location probability, by each way of adding interference.

Powers are medians, over the power that one location needs. Arrays are shaped (signal, place).
A harming power includes its protection ratio, so it compares directly with a helping one.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..coverage.statistics import normal_share
from ..propagation.mechanisms.variability import exceeded_deviate
from ..sfn.probability import (
    NEPERS_PER_DB,
    Level,
    joined,
    level_variance,
    schwartz_yeh,
    summed_level,
)

_TINY = np.float32(1e-20)
_SLIGHT_HELP, _SLIGHT_HARM = 0.001, 0.01
"""Signals under these shares of the strongest, and of the noise, count by their mean power."""
_INTEGRATED_TO, _MOMENTS_FROM = 2.5, 3.5
"""Deviates. The first exceeds that of every location percentage that a service may have."""


class Spread(NamedTuple):
    """How fields vary over the locations in a cell, and how many of those must be served."""

    std_dev_db: float
    """Of each signal, on its own."""
    entry_std_dev_db: float
    """A building weakens all signals alike, so its loss counts only against the noise."""
    deviate: float

    @property
    def against_noise_db(self) -> float:
        return max(math.hypot(self.std_dev_db, self.entry_std_dev_db), 1e-3)

    @property
    def against_signal_db(self) -> float:
        return max(math.sqrt(2) * self.std_dev_db, 1e-3)


class Margin(NamedTuple):
    margin_db: np.ndarray
    """The place is served from 0 dB."""
    probability: np.ndarray
    """The share of its locations that are served, from 0 to 1."""


def power_sum_margin(useful: np.ndarray, harm: np.ndarray, spread: Spread) -> Margin:
    """Over the usable field: the power sum of the noise and the harm, each with its allowance."""
    noise = 10 ** (spread.deviate * spread.against_noise_db / 10)
    harm = harm * 10 ** (spread.deviate * spread.against_signal_db / 10)
    margin_db = _decibels(useful / (noise + harm))
    change_db = spread.against_signal_db - spread.against_noise_db
    std_dev_db = spread.against_noise_db + change_db * harm / (noise + harm)
    return Margin(margin_db, normal_share(margin_db / std_dev_db + spread.deviate))


def each_alone_margin(own: Margin, useful: np.ndarray, worst: np.ndarray, spread: Spread) -> Margin:
    """The lesser of a network's `own` margin and that over its worst interferer."""
    ratio_db = _decibels(useful) - _decibels(worst)
    margin_db = ratio_db - spread.deviate * spread.against_signal_db
    probability = normal_share(ratio_db / spread.against_signal_db)
    return Margin(np.minimum(own.margin_db, margin_db), np.minimum(own.probability, probability))


def log_normal_margin(helping: np.ndarray, harming: np.ndarray, spread: Spread) -> Margin:
    """With every signal log-normal on its own. The margin is how far all `helping` could fall.

    Near 0 dB it follows the integrated probability, so that the two maps agree. Far from there the
    probability is too close to 0 or 1 to tell, and the margin follows the moments.
    """
    variance = level_variance(spread.std_dev_db)
    total, strongest = helping.sum(axis=0), helping.max(axis=0)
    is_slight = harming < _SLIGHT_HARM
    slight_harm = math.exp(variance / 2) * (harming * is_slight).sum(axis=0)
    entry_variance = np.full(len(total), (spread.entry_std_dev_db * NEPERS_PER_DB) ** 2, np.float32)
    noise = Level(np.log1p(slight_harm, dtype=np.float32), entry_variance)
    std_dev = np.sqrt(variance + noise.variance)
    deviate = (np.log(np.maximum(total, _TINY)) - noise.mean) / std_dev
    probability = normal_share(deviate)
    several = np.flatnonzero((total > (1 + _SLIGHT_HELP) * strongest) | ~is_slight.all(axis=0))
    if several.size:
        helping, harming = helping.take(several, axis=1), harming.take(several, axis=1)
        helping *= helping >= _SLIGHT_HELP * strongest[several]
        harming *= harming >= _SLIGHT_HARM
        noise = Level(noise.mean[several], noise.variance[several])
        found = _integrated(helping, harming, noise, spread.std_dev_db)
        deviate[several], std_dev[several], probability[several] = found
    return Margin((deviate - spread.deviate) * std_dev / NEPERS_PER_DB, probability)


def _integrated(
    helping: np.ndarray, harming: np.ndarray, noise: Level, std_dev_db: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The deviate, standard deviation and probability by which help exceeds noise and harm."""
    level, needed = (
        summed_level(helping, std_dev_db),
        joined(noise, schwartz_yeh(harming, std_dev_db)),
    )
    own, other = level.moments(), needed.moments()
    std_dev = np.sqrt(own.variance + other.variance)
    deviate = (own.mean - other.mean) / std_dev
    probability = normal_share(deviate)
    near = np.flatnonzero(np.abs(deviate) < _MOMENTS_FROM + 0.5)
    share = np.clip(level.take(near).share_above_mixture(needed.take(near)), 1e-6, 1 - 1e-6)
    exact = -exceeded_deviate(share)
    trust = np.clip((_MOMENTS_FROM - np.abs(exact)) / (_MOMENTS_FROM - _INTEGRATED_TO), 0, 1)
    deviate[near] += trust * (exact - deviate[near])
    probability[near] = share
    return deviate, std_dev, probability


def _decibels(ratio: np.ndarray) -> np.ndarray:
    return 10 * np.log10(np.maximum(ratio, _TINY))
