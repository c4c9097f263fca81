import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import cKDTree

from isofield.core.geostat.folds import spatial_folds

SCATTER = np.random.default_rng(1).uniform(0, 10_000, (2000, 2))


def test_folds_are_balanced():
    sizes = np.bincount(spatial_folds(*SCATTER.T, 5, 0))
    assert len(sizes) == 5
    assert np.abs(sizes / 400 - 1).max() < 0.1


def test_nearest_neighbours_mostly_share_a_fold():
    fold = spatial_folds(*SCATTER.T, 5, 0)
    nearest = cKDTree(SCATTER).query(SCATTER, 2)[1][:, 1]
    assert np.mean(fold == fold[nearest]) > 0.9  # Random folds would give 0.2.


def test_the_seed_decides_the_folds():
    first, again, other = (spatial_folds(*SCATTER.T, 5, seed) for seed in (3, 3, 4))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


@given(
    st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=200),
    st.integers(2, 10),
)
def test_a_place_is_in_one_fold_and_no_fold_is_empty(points, folds):
    fold = spatial_folds(*np.array(points, float).T, folds, 0)
    assert len(set(zip(points, fold))) == len(set(points))
    assert set(fold) == set(range(min(folds, len(set(points)))))
