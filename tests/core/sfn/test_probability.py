from statistics import NormalDist

import numpy as np
import pytest

from isofield.core.sfn.probability import (
    NEPERS_PER_DB,
    any_probability,
    reception_probability,
    schwartz_yeh,
    sum_probability,
)
from isofield.core.sfn.reception import Receiver, receive
from isofield.core.sfn.systems import make_system
from testkit.sfn import simulated_probability

RECEIVER = Receiver(make_system("isdbt_8k_6mhz", "1/16"), 51)


def error_points(fields, times, foreign=()):
    reception = receive(RECEIVER, np.c_[fields], np.c_[times])
    power, other = (10 ** (np.reshape(db, (-1, 1)) / 10) for db in (fields, foreign))
    ours = reception_probability(reception, power, other, 5.5)[0]
    weights = 1 - reception.lost_share[:, 0]
    return 100 * abs(ours - simulated_probability(RECEIVER, fields, weights, foreign))


@pytest.mark.parametrize(
    ("count", "gain_db", "sd_db"), [(1, 0, 5.5), (2, 4.37, 4.21), (3, 6.68, 3.6)]
)
def test_equal_signals_have_the_simulated_gain_and_spread(count, gain_db, sd_db):
    total = schwartz_yeh(np.ones((count, 1)), 5.5)
    assert total.mean / NEPERS_PER_DB == pytest.approx(gain_db, abs=0.01)
    assert np.sqrt(total.variance) / NEPERS_PER_DB == pytest.approx(sd_db, abs=0.03)


def test_a_lone_signal_is_normal():
    margins_db = np.arange(-40.0, 40)
    expected = [NormalDist(0, 5.5).cdf(margin) for margin in margins_db]
    assert sum_probability(10 ** (margins_db[None] / 10), 5.5) == pytest.approx(expected, abs=1e-3)


def test_either_of_two_signals_may_serve():
    assert any_probability(np.array([[1.0, 1], [1, 0]]), 5.5) == pytest.approx([0.75, 0.5])


def test_without_variation_a_place_is_served_or_not():
    helping = np.array([[0.6, 0.45, 3, 3, 0], [0.6, 0.45, 0, 0, 0]])
    harming = np.array([[0, 0, 1.9, 2.1, 0]])
    assert sum_probability(helping, 0, harming) == pytest.approx([1, 0, 1, 0, 0], abs=1e-6)


@pytest.mark.parametrize("count", range(1, 11))
@pytest.mark.parametrize("strong", [1, 2, 10])
def test_signals_in_the_guard_interval_agree_with_simulation(count, strong):
    """A few strong signals over weak ones are the hardest for a log-normal sum."""
    shape = np.where(np.arange(count) < strong, 0.0, -14)
    shape -= 10 * np.log10(np.sum(10 ** (shape / 10)))
    assert max(error_points(shape + total, np.zeros(count)) for total in (43, 47, 51)) < 2


@pytest.mark.parametrize("count", range(1, 11))
def test_echoes_and_other_networks_agree_with_simulation(count):
    random = np.random.default_rng(count)
    for _ in range(6):
        fields = random.uniform(45, 70) - random.uniform(0, 25, count)
        foreign = random.uniform(15, 35, random.integers(3))
        assert error_points(fields, random.uniform(0, 150, count), foreign) < 2
