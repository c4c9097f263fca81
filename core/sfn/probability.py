"""The share of locations that are served, when each signal varies log-normally and on its own.

Arrays of powers are shaped (signal, place) and hold medians. A level is the natural logarithm of
a power over the threshold's.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.polynomial.hermite_e import hermegauss

from ..coverage.statistics import normal_share
from .reception import Reception

NEPERS_PER_DB = math.log(10) / 10

_WEAKEST, _STRONGEST = 1e-20, 1e20  # Powers over the threshold's; they keep Float32 in range.
_MIN_STD_DEV_DB = 0.001
_MAX_LEADERS, _LEADERS_WITHIN_DB = 3, 5.0


class _Quadrature(NamedTuple):
    """Means over a standard normal variable, as weighted sums."""

    nodes: np.ndarray
    weights: np.ndarray

    @classmethod
    def of(cls, nodes: np.ndarray, weights: np.ndarray) -> _Quadrature:
        return cls(nodes[:, None].astype(np.float32), (weights / weights.sum()).astype(np.float32))

    def mean(self, values: np.ndarray) -> np.ndarray:
        return np.einsum("n,np->p", self.weights, values)


_FOR_MOMENTS = _Quadrature.of(*hermegauss(6))
# Even steps follow a steep function better than Gauss's nodes do.
_STEPS = np.linspace(-3.5, 3.5, 11)
_FOR_SHARES = _Quadrature.of(_STEPS, np.exp(-(_STEPS**2) / 2))


class Level(NamedTuple):
    """A normally distributed level at each place."""

    mean: np.ndarray
    variance: np.ndarray


class Mixture(NamedTuple):
    """A level that is normal about one of several means, which are shaped (node, place)."""

    means: np.ndarray
    variance: np.ndarray

    def take(self, places: np.ndarray) -> Mixture:
        return Mixture(self.means.take(places, axis=1), self.variance[places])

    def moments(self) -> Level:
        mean = _FOR_SHARES.mean(self.means)
        return Level(mean, self.variance + _FOR_SHARES.mean((self.means - mean) ** 2))

    def share_above(self, other: Level) -> np.ndarray:
        """The probability that it exceeds an independent level."""
        scale = 1 / np.sqrt(self.variance + other.variance)
        return _FOR_SHARES.mean(normal_share((self.means - other.mean) * scale))

    def share_above_mixture(self, other: Mixture) -> np.ndarray:
        shares = [self.share_above(Level(mean, other.variance)) for mean in other.means]
        return _FOR_SHARES.mean(np.array(shares))


def level_variance(std_dev_db: float) -> np.float32:
    return np.float32((max(std_dev_db, _MIN_STD_DEV_DB) * NEPERS_PER_DB) ** 2)


def schwartz_yeh(power: np.ndarray, std_dev_db: float) -> Level:
    """The level of a sum. Powers join in turn, each step with its exact mean and variance."""
    variance = level_variance(std_dev_db)
    places = power.shape[1]
    total = Level(_level(np.zeros(places)), np.full(places, variance))
    started = np.zeros(places, bool)
    for own in power:
        present = own > _WEAKEST
        first, later = np.flatnonzero(present & ~started), np.flatnonzero(present & started)
        started |= present
        total.mean[first] = _level(own[first])
        so_far = Level(total.mean[later], total.variance[later])
        joining = Level(_level(own[later]), np.full(len(later), variance))
        given, common = _sum_given_difference(so_far, joining, _FOR_MOMENTS)
        total.mean[later] = mean = _FOR_MOMENTS.mean(given)
        total.variance[later] = common + _FOR_MOMENTS.mean((given - mean) ** 2)
    return total


def sum_probability(
    helping: np.ndarray, std_dev_db: float, harming: np.ndarray | None = None
) -> np.ndarray:
    """The probability that the sum of `helping` exceeds 1 plus the sum of `harming`."""
    level = summed_level(helping, std_dev_db)
    probability = level.share_above(Level(*np.zeros((2, helping.shape[1]), np.float32)))
    if harming is not None:
        harmed = np.flatnonzero((harming.max(axis=0) > _WEAKEST) & (probability > 1e-5))
        harm = schwartz_yeh(harming.take(harmed, axis=1), std_dev_db)
        noise = Level(*np.zeros((2, len(harmed)), np.float32))
        probability[harmed] = level.take(harmed).share_above_mixture(joined(noise, harm))
    return np.clip(probability, 0, 1)


def summed_level(power: np.ndarray, std_dev_db: float) -> Mixture:
    """A few strong signals over many weak ones are far from log-normal.

    So Schwartz-Yeh sums those two groups apart, and they are joined by integration.
    """
    return joined(*(schwartz_yeh(group, std_dev_db) for group in _leaders_and_others(power)))


def joined(one: Level, other: Level) -> Mixture:
    """The level of two summed powers."""
    return Mixture(*_sum_given_difference(one, other, _FOR_SHARES))


def any_probability(power: np.ndarray, std_dev_db: float) -> np.ndarray:
    """The probability that at least one of the powers exceeds 1."""
    deviate = _level(power) / (max(std_dev_db, _MIN_STD_DEV_DB) * NEPERS_PER_DB)
    return 1 - normal_share(-deviate).prod(axis=0)


def reception_probability(
    reception: Reception, power: np.ndarray, foreign: np.ndarray, std_dev_db: float
) -> np.ndarray:
    """The probability that the CINR reaches the required ratio r, with the window held in place.

    C ≥ r (I + N) means Σ (w − r (1 − w)) P ≥ r N. Each signal therefore either helps or harms,
    and the two sums are independent even where a signal is in both C and I.
    """
    net = net_power(reception, power)
    harming = np.vstack([np.maximum(-net, 0), foreign / reception.receiver.noise])
    return sum_probability(np.maximum(net, 0), std_dev_db, harming)


def net_power(reception: Reception, power: np.ndarray) -> np.ndarray:
    """(w − r (1 − w)) P of each signal, over the threshold's power: negative where it harms."""
    ratio, noise = reception.receiver.required_ratio, reception.receiver.noise
    return power * ((1 - (1 + ratio) * reception.lost_share) / (ratio * noise))


def _level(power: np.ndarray) -> np.ndarray:
    return np.log(np.clip(power, _WEAKEST, _STRONGEST).astype(np.float32))


def _leaders_and_others(power: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The strongest few signals, if they are nearly as strong as the first, and all the rest."""
    others, places = power.copy(), np.arange(power.shape[1])
    leaders = np.zeros((min(_MAX_LEADERS, len(power)), len(places)))
    floor = power.max(axis=0) * 10 ** (-_LEADERS_WITHIN_DB / 10)
    for leader in leaders:
        strongest = others[:, places].argmax(axis=0)
        leads = others[strongest, places] >= floor[places]
        strongest, places = strongest[leads], places[leads]
        leader[places], others[strongest, places] = others[strongest, places], 0
    return leaders, others


def _sum_given_difference(
    one: Level, other: Level, quadrature: _Quadrature
) -> tuple[np.ndarray, np.ndarray]:
    """The level of two summed powers, given the difference of their levels at each node.

    That level is normal. Returns its mean at each node, and its variance.
    """
    spread = np.sqrt(one.variance + other.variance)
    first = np.exp(one.mean - one.variance / spread * quadrature.nodes)
    second = np.exp(other.mean + other.variance / spread * quadrature.nodes)
    return np.log(first + second), one.variance * other.variance / spread**2
