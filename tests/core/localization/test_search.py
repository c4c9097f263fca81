"""Each search against its equation, written out for every reference and rotation."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.localization.fingerprints import References
from isofield.core.localization.search import EnergySearch, Search
from isofield.core.localization.turning import CorrelationSearch, TurningSearch


def references(levels, turns=1):
    return References(np.zeros(len(levels)), np.zeros(len(levels)), np.asarray(levels), turns)


def by_definition(kind, observed, levels, turns, gain_known):
    directions = levels.shape[1] // turns
    costs = []
    for shift in range(1 if kind is Search else directions):
        r = np.roll(levels.reshape(-1, turns, directions), -shift, axis=2).reshape(levels.shape)
        o, r = observed + 0 * r, r + 0 * observed
        shared = np.isfinite(o).sum(axis=1)
        if not gain_known:
            o, r = (x - np.nanmean(x, axis=1, keepdims=True) for x in (o, r))
        if kind is CorrelationSearch:
            o, r = (x / np.sqrt(np.nansum(x**2, axis=1, keepdims=True)) for x in (o, r))
        mean_square = np.nansum((o - r) ** 2, axis=1) / (shared - (not gain_known))
        costs.append(mean_square * (np.isfinite(observed).sum() / shared) ** 2)
    return np.min(costs, axis=0), np.argmin(costs, axis=0)


@pytest.mark.parametrize("kind", [Search, TurningSearch, CorrelationSearch])
@given(
    count=st.sampled_from([1, 7, 333, 4200]),
    directions=st.sampled_from([8, 9]),
    turns=st.integers(1, 2),
    gain_known=st.booleans(),
    gaps=st.sampled_from(["none", "observed", "both"]),
    seed=st.integers(0, 99),
)
def test_the_best_matches_are_exact(kind, count, directions, turns, gain_known, gaps, seed):
    random = np.random.default_rng(seed)
    levels, observed = np.split(random.normal(60, 8, (count + 2, turns * directions)), [count])
    if gaps != "none":
        observed[0, :2] = np.nan
    if gaps == "both":
        levels[::3, 4] = np.nan
    found = kind(references(levels, turns), gain_known).best(observed, 5)
    for one, (reference, cost, steps) in zip(observed, zip(*found)):
        expected, rotation = by_definition(kind, one, levels, turns, gain_known)
        assert reference.tolist() == np.argsort(expected)[:5].tolist()
        assert cost == pytest.approx(expected[reference], rel=1e-6)
        assert steps.tolist() == rotation[reference].tolist()


def test_energy_takes_the_nearest_among_equal_masks():
    known = references([[40.0, 70, 40], [71, 40, 40], [75, 40, 40], [60, 40, 40]])
    observed = np.array([[70.0, 40, 40]])

    def order(north_known, threshold_db):
        search = EnergySearch(known, north_known, True, threshold_db)
        return search.best(observed, 4).reference[0].tolist()

    assert order(True, 50) == order(True, None) == [1, 2, 3, 0]
    assert order(True, 65) == [1, 2, 3, 0]
    assert order(True, 70.5) == [0, 3, 1, 2]
    assert order(False, 50) == [0, 1, 2, 3]


def test_energy_counts_only_the_readings_that_were_made():
    known = references([[70.0, 40, 90], [65, 40, 10]])
    found = EnergySearch(known, True, True, 50).best(np.array([[70, 40, np.nan]]), 1)
    assert found.reference.tolist() == [[0]]
