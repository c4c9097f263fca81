"""The searches and the bound on made-up covering problems, against exhaustive search."""

from itertools import combinations, islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from isofield.core.siting.covering import exact
from isofield.core.siting.covering.bound import lagrangian_bound, upper_bounds
from isofield.core.siting.covering.costs import cheapened
from isofield.core.siting.covering.cover import Cover, whole_weights
from isofield.core.siting.covering.exchange import exchange_steps, swapped

seeds, wholes = st.integers(0, 10_000), st.sampled_from([1, 65_535])


def made_up(seed, whole=1, candidates=10, cells=60):
    """Ragged footprints in a square, uneven weights, and some cells that are served already."""
    random = np.random.default_rng(seed)
    sites, places = random.random((candidates, 2)), random.random((cells, 1, 2))
    distance = np.linalg.norm(places - sites, axis=2)
    power = (0.2 / distance) ** 3 * random.lognormal(0, 0.8, distance.shape)
    shares = (whole * np.minimum(power, 1)).astype(np.min_scalar_type(whole))
    need = np.where(random.random(cells) < 0.1, 0, random.integers(whole // 2, whole, cells) + 1)
    return Cover(shares, need.astype(np.int32), whole_weights(random.exponential(size=cells)))


def covered(cover, sites):
    return cover.weight[cover.shares[:, list(sites)].astype(int).sum(axis=1) >= cover.need].sum()


def optimum(cover, count):
    return max(covered(cover, sites) for sites in combinations(range(cover.candidates), count))


@pytest.mark.parametrize("whole", [1, 65_535])
def test_gains_stay_exact_as_sites_come_and_go(engine, whole):
    cover = made_up(1, whole, candidates=30, cells=5000)
    choice = cover.choose([3]).plus(7).plus(12).minus(3).plus(20).minus(12)
    expected = [covered(cover, [7, 20, j]) - covered(cover, [7, 20]) for j in range(30)]
    expected[7] = expected[20] = -1
    assert choice.gains().tolist() == expected


def test_choices_that_come_back_keep_their_gains_in_bounded_memory(monkeypatch):
    monkeypatch.setattr("isofield.core.siting.covering.cover._REMEMBERED_CHOICES", 5)
    cover = made_up(2, 65_535, candidates=4)
    choice = cover.choose()
    for site in np.random.default_rng(1).integers(0, 4, 60).tolist():
        choice = choice.minus(site) if site in choice.sites else choice.plus(site)
        own = choice.sites
        gains = [covered(cover, [*own, j]) - covered(cover, own) for j in range(4)]
        assert choice.gains().tolist() == [-1 if j in own else gains[j] for j in range(4)]
    assert len(cover.recent_gains) == 5


def test_more_equal_cells_than_a_byte_counts_are_all_weighed(engine):
    shares = np.array([[1, 0]] * 300 + [[1, 1]] * 400, np.uint8)
    cover = Cover(shares, np.ones(700, np.int32), np.repeat([2.0, 5.0], [600, 100]))
    assert cover.choose().gains().tolist() == [600 * 2 + 100 * 5, 300 * 2 + 100 * 5]


@given(seeds, wholes)
def test_small_problems_get_the_optimum_and_a_bound_equal_to_it(seed, whole):
    cover = made_up(seed, whole)
    choices = [step.sites for step in islice(exchange_steps(cover), 4)]
    best = [optimum(cover, count) for count in (1, 2, 3, 4)]
    assert [len(set(sites)) for sites in choices] == [1, 2, 3, 4]
    assert [covered(cover, sites) for sites in choices] == best
    assert upper_bounds(cover, choices) == pytest.approx(100 * np.array(best) / cover.total)


@given(seeds, wholes, st.integers(1, 5))
def test_branch_and_bound_needs_no_good_start(seed, whole, count):
    cover = made_up(seed, whole)
    found, is_complete = exact.search_all(cover, count, -1)
    assert is_complete
    assert covered(cover, found.sites) == optimum(cover, count)


def test_an_unfinished_search_is_not_taken_for_a_proof(monkeypatch):
    monkeypatch.setattr(exact, "_MAX_BRANCHES", 2)
    cover = made_up(3, candidates=20, cells=200)
    assert not exact.search_all(cover, 4, -1).is_complete
    assert upper_bounds(cover, [(0, 1, 2, 3)])[0] >= cover.percent(optimum(cover, 4))


@given(seeds, wholes, st.integers(1, 4))
def test_the_lagrangian_bound_is_never_below_the_optimum(seed, whole, count):
    cover = made_up(seed, whole)
    poor = covered(cover, range(count))
    bound, _ = lagrangian_bound(cover, count, poor, np.full(len(cover.need), 0.5))
    assert bound >= optimum(cover, count)


@pytest.mark.parametrize("whole", [1, 65_535])
def test_the_lagrangian_bound_nears_that_of_the_linear_programme(engine, whole):
    """By duality the programme's optimum is the lowest bound that any prices give."""
    cover, count = made_up(5, whole, candidates=150, cells=300), 4
    cells, sites = cover.shares.shape
    part = np.minimum(cover.shares / np.maximum(cover.need, 1)[:, None], 1)
    limits = np.block([[np.eye(cells), -part], [np.zeros(cells), np.ones(sites)]])
    value = np.r_[100 * cover.weight / cover.total, np.zeros(sites)]
    lowest = -linprog(-value, limits, np.r_[cover.need == 0, count], bounds=(0, 1)).fun
    reached = swapped(cover.choose(range(count))).covered
    bound, _ = lagrangian_bound(cover, count, reached, np.full(cells, 0.5))
    assert lowest - 1e-6 <= cover.percent(bound) <= lowest + 0.5


def test_swaps_undo_a_greedy_mistake():
    """The middle site covers most, but the two outer ones together cover everything."""
    shares = np.array([[1, 1, 1, 0, 0, 0], [0, 1, 1, 1, 1, 0], [0, 0, 0, 1, 1, 1]], np.uint8)
    cover = Cover(shares.T.copy(), np.ones(6, np.int32), whole_weights(np.ones(6)))
    assert set(swapped(cover.choose([1, 0])).sites) == {0, 2}


@given(seeds, wholes, st.integers(2, 5))
def test_the_cheapest_plan_equals_that_of_exhaustive_search(seed, whole, most):
    cover = made_up(seed, whole)
    costs = np.random.default_rng(seed).integers(0, 20, 10).astype(float)
    start = next(islice(exchange_steps(cover), 1, None)).sites
    goal = covered(cover, start)
    plans = (sites for size in range(most + 1) for sites in combinations(range(10), size))
    lowest = min(costs[list(sites)].sum() for sites in plans if covered(cover, sites) >= goal)
    found = cheapened(cover.choose(start), goal, costs, most).sites
    assert covered(cover, found) >= goal
    assert len(found) <= most
    assert costs[list(found)].sum() == lowest
