import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy import ndimage
from scipy.spatial import cKDTree

from isofield.core.geo.grid import Grid
from isofield.core.siting.demand import Demand
from isofield.core.siting.land import Land, regional_maxima
from testkit.data import hills


def land_of(height_m, allowed=None):
    grid = Grid("EPSG:32723", (600_000, 100, 0, 7_500_000, 0, -100), *height_m.shape)
    everywhere = np.ones(height_m.shape, bool)
    return Land(grid, height_m, everywhere, everywhere if allowed is None else allowed)


@given(arrays(np.float32, (6, 7), elements=st.sampled_from([-2, -1, 0, 1, np.nan])))
def test_each_plateau_with_only_lower_neighbours_is_one_maximum(height_m):
    found, expected, eight = regional_maxima(height_m), 0, np.ones((3, 3))
    for level in (-2, -1, 0, 1):
        labels, count = ndimage.label(height_m == level, eight)
        for plateau in (labels == label + 1 for label in range(count)):
            rim = height_m[ndimage.binary_dilation(plateau, eight) & ~plateau]
            if (rim < level).any() and not (rim > level).any():
                expected += 1
                assert plateau.take(found).sum() == 1
    assert len(found) == expected


def test_thinned_summits_keep_the_highest_and_stay_spread_over_low_land():
    height_m = hills().values + np.linspace(0, 3000, 301, dtype=np.float32) // 1500 * 1500
    land = land_of(height_m)
    summits = land.summits(land.allowed, 20)
    assert 10 <= len(summits) <= 20
    assert summits[0] == height_m.argmax()
    assert np.count_nonzero(height_m.take(summits) < 1000) >= 4


def test_a_spread_reaches_all_the_allowed_land_even_a_thin_strip():
    allowed = np.zeros((200, 200), bool)
    allowed[:100], allowed[150] = True, True
    places = land_of(np.zeros((200, 200)), allowed).spread(allowed, 100)
    assert len(places) <= 100
    assert allowed.take(places).all()
    distance = cKDTree(np.c_[np.divmod(places, 200)]).query(np.argwhere(allowed))[0]
    assert distance.max() < np.sqrt(allowed.sum() / 100) * 1.2


def test_refinement_looks_at_the_highest_allowed_place_of_each_block():
    height_m, allowed = np.zeros((9, 9)), np.ones((9, 9), bool)
    height_m[0, 0], height_m[8, 8], allowed[6:, 6:] = 5, 9, False
    around = [divmod(place, 9) for place in land_of(height_m, allowed).around(4 * 9 + 4, 3)]
    assert around == [(0, 0), (1, 4), (1, 7), (4, 1), (4, 7), (7, 1), (7, 4)]
    assert land_of(height_m).around(0, 1) == [1, 9, 10]


def test_a_sample_weighs_every_part_of_the_region_as_the_whole_does():
    row, col = np.mgrid[:300, :300].reshape(2, -1)
    people = 1 + 500 * np.exp(-(np.hypot(row - 70, col - 200) ** 2) / 200)
    whole = Demand(land_of(np.zeros((300, 300))).grid, np.arange(90_000), people)
    sample = whole.sample(5000)
    assert len(sample.cells) <= 5000
    for part in row < 68, np.hypot(row - 150, col - 150) < 90, row + col > 400:
        assert sample.percent(part[sample.cells]) == pytest.approx(whole.percent(part), abs=0.3)
