"""The surface heuristic's parts, against its published equations."""

from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

from isofield.core.siting.covering.cover import Cover, whole_weights
from isofield.core.siting.tabu import surfaces
from isofield.core.siting.tabu.heuristic import SurfaceSearch

LATTICE = (np.arange(-5, 6) + 1j * np.arange(-5, 6)[:, None]).ravel() * 1000
RELIEF = surfaces.Relief(
    origin=(0, 0),
    cell_m=500,
    corners=np.array([-1 + 1j, 1 + 1j, 1 - 1j, -1 - 1j]) * 5000,
    height_range_m=(10, 1000),
    centre=0j,
    maxima=np.array([2000, -2000, 2000j, -2000j, 0]),
    density=np.ones(5),
    outer_maxima=np.array([4000 + 0j]),
)


def search(seed=0):
    """Each site covers the cells within 1.5 km of it, in the middle 7 × 7 km."""
    cells = LATTICE[np.maximum(abs(LATTICE.real), abs(LATTICE.imag)) <= 3000]
    shares = (abs(cells[:, None] - LATTICE) < 1500).astype(np.uint8)
    cover = Cover(shares, np.ones(49, np.int32), whole_weights(np.ones(49)))
    return SurfaceSearch(cover, RELIEF, LATTICE, np.full(121, 100.0), cells, seed)


def test_height_is_a_ratio_of_logarithms():
    assert RELIEF.height(np.array([10, 100, 1000])) == pytest.approx([1 / 3, 2 / 3, 1])


@pytest.mark.parametrize(
    ("heights_m", "expected"), [([-400, -391, -301], [0, 0.5, 1]), ([0, 0], [1, 1])]
)
def test_heights_at_and_below_sea_level_stay_in_range(heights_m, expected):
    relief = replace(RELIEF, height_range_m=(heights_m[0], heights_m[-1]))
    assert relief.height(np.array(heights_m)) == pytest.approx(expected)


def test_outside_sites_are_best_between_the_region_and_its_high_ground():
    outside = RELIEF.outside(LATTICE)
    best = LATTICE[outside.argmax()]
    assert (outside.min(), outside.max()) == (0, 1)
    assert best.imag == 0 and 0 <= best.real <= 4000


def test_an_uncovered_voronoi_cell_draws_by_the_logarithm_of_nearness():
    at = 2000 + np.array([300.0, 1000, 6000])
    published = np.log10(np.log10(10_000 * np.sqrt(2) / (at - 2000)))
    found = surfaces.uncovered(RELIEF.pull(np.array([0]), at))[0]
    assert found == pytest.approx((published - published[2]) / np.ptp(published), abs=1e-5)


def test_the_record_favours_untried_places_and_keeps_a_floor():
    record = surfaces.record(np.array([np.nan, 0, 0.01, 0.1, 0.4]))
    assert record == pytest.approx([1, 0.01, 0.01, 0.25, 1])


def test_alpha_is_eight_only_while_a_station_covers_nothing():
    found = surfaces.potential(0.5, 0.25, 0.2, 0.5, np.array([True, False]))
    assert found.ravel() == pytest.approx([0.5 * (1 + 2 + 1), 0.5 * (1 + 0.5 + 1)])


def test_the_quadrant_leads_away_from_the_larger_overlap():
    overlap = np.array([[99, 30, 10], [30, 99, 0], [10, 0, 99]])
    quadrant = surfaces.search_quadrants(np.array([2 + 1j, 0, 4]), overlap)
    assert quadrant.corner[0] == 3
    inside = quadrant.contains(np.array([3.5 + 1j, 2.5 + 1j, 3.5 - 1j]))
    assert inside.tolist() == [[True, False, False], [True] * 3, [True] * 3]


def test_stations_start_at_the_corners_then_halve_the_edges():
    first = next(search().states(6, 1))
    assert LATTICE[first.sites].tolist() == [*RELIEF.corners, 5000j, 5000]


def test_a_station_moves_within_a_radius_that_halves_on_a_gain_and_else_doubles():
    states = list(search().states(1, 4))
    own = [state.covered for state in states]
    assert len(states) == 1 + 5 * 4
    for i, (before, after) in enumerate(zip(states, states[1:])):
        factor = 0.5 if own[i + 1] > own[i] else 2
        # Each redraw of a tabu arrangement first widens the radius by a cell.
        widened_m = before.radius_m[0] + 500 * np.arange(10)
        is_used = np.isclose(np.clip(factor * widened_m, 500, 5000 * np.sqrt(2)), after.radius_m)
        assert is_used.any()
        assert abs(LATTICE[after.sites[0]] - LATTICE[before.sites[0]]) <= widened_m[is_used].max()


def test_no_arrangement_is_tried_twice_in_any_order():
    tried = [frozenset(state.sites.tolist()) for state in search().states(3, 10)]
    assert len(set(tried)) == len(tried) == 51
    assert {len(sites) for sites in tried} == {3}


def test_it_finds_its_way_into_the_region_and_stops_at_the_target():
    one, two = islice(search().steps(30, 20), 2)
    assert max(one.trials_percent) == pytest.approx(100 * 9 / 49)
    assert max(two.trials_percent[:-1]) < 30 <= two.trials_percent[-1]


def test_the_seed_fixes_the_noise():
    first, again, other = (
        [state.sites.tolist() for state in search(seed).states(3, 5)] for seed in (1, 1, 2)
    )
    assert first == again != other
