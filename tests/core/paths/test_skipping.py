import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.ndimage import map_coordinates

from isofield.core.paths.skipping import highest_rise, marked_share
from isofield.core.terrain.blocks import block_maxima, marked_blocks


@given(
    seed=st.integers(0, 2**32),
    shape=st.tuples(st.integers(3, 200), st.integers(3, 200)),
    samples=st.integers(1, 400),
    bend=st.sampled_from([0, 30]),
    base_m=st.sampled_from([-400, 0, 5000]),
)
def test_the_search_for_a_horizon_misses_no_spike(engine, seed, shape, samples, bend, base_m):
    """Lone spikes on a plain are the hardest case: a bound that is a cell short skips them."""
    random, paths = np.random.default_rng(seed), 300
    spikes = random.random(shape) < 0.002
    cells = (base_m + spikes * random.uniform(0, 500, shape)).astype(np.float32)
    limit = np.array(shape[::-1])[:, None] - 2
    origin = (random.random((2, 1)) * limit).astype(np.float32)
    curve = random.uniform(-bend, bend, (2, 3, paths)).astype(np.float32)
    curve[:, 0] = random.random((2, paths)) * limit - origin
    fraction = np.arange(samples)[::-1] / samples
    eye_m = (base_m + random.uniform(-5, 50, paths)).astype(np.float32)
    reach = random.random(paths)

    rise_m = highest_rise(
        cells, block_maxima(cells), origin.ravel(), curve.reshape(6, -1), fraction, eye_m, reach
    )

    places = origin[:, None] + (fraction[:, None] ** [1, 2, 3]) @ curve
    col, row = np.clip(places, 0, limit[:, None])
    ground_m, away = map_coordinates(cells, [row, col], order=1), 1 - fraction[:, None]
    rises_m = np.where(away <= reach, (ground_m - eye_m) / away, -np.inf)
    # A Float32 position is off by up to 0.00005 cells, on slopes of up to 500 m a cell.
    lowest_m, highest_m = ((rises_m + error_m / away).max(axis=0) for error_m in (-0.05, 0.05))
    assert ((lowest_m <= rise_m) & (rise_m <= highest_m)).all()


@pytest.mark.parametrize("axes", [[0], [3], [0, 3]], ids=["across", "down", "diagonal"])
@pytest.mark.parametrize("length", [-200, 200])
def test_the_search_sees_a_spike_wherever_it_lies_in_a_block(engine, axes, length):
    cells, curve = np.zeros((500, 500), np.float32), np.zeros((6, 1), np.float32)
    cells[250, 250], curve[axes] = 100, length
    fraction, eye_m = np.arange(200)[::-1] / 200, np.float32([-1])
    for shift in range(16):
        cells = np.roll(cells, (1, 1), (0, 1))
        maxima = block_maxima(cells)
        for steps in range(40, 100):
            origin = np.float32(251 + shift - curve[::3, 0] * (200 - steps) / 200)
            rise_m = highest_rise(cells, maxima, origin, curve, fraction, eye_m, np.ones(1))
            assert rise_m == pytest.approx(101 * 200 / steps, rel=1e-3)


@pytest.mark.parametrize("cell", [(0, 0), (47, 48), (99, 70)])
def test_a_blocks_maximum_covers_its_neighbours_and_no_more(cell):
    cells = np.zeros((100, 71), np.float32)
    cells[cell] = 9
    row, col = np.indices((7, 5))
    is_near = (abs(row - cell[0] // 16) <= 1) & (abs(col - cell[1] // 16) <= 1)
    assert block_maxima(cells)[:7, :5] == pytest.approx(9 * is_near, abs=0.02)


@given(
    seed=st.integers(0, 2**32),
    shape=st.tuples(st.integers(3, 300), st.integers(3, 300)),
    steps=st.lists(st.integers(1, 500), min_size=1, max_size=3),
    bend=st.sampled_from([0, 30]),
)
def test_the_share_of_sea_misses_no_pond_and_no_island(engine, seed, shape, steps, bend):
    random, paths = np.random.default_rng(seed), 200
    coast = np.indices(shape).sum(axis=0) > random.uniform(0, sum(shape))
    sea = (coast ^ (random.random(shape) < 0.0003)).view(np.uint8)
    limit = np.array(shape[::-1])[:, None] - 2
    origin = (random.random((2, 1)) * limit).astype(np.float32)
    curve = random.uniform(-bend, bend, (2, 3, paths)).astype(np.float32)
    curve[:, 0] = random.random((2, paths)) * limit - origin
    intervals = np.sort(random.choice(steps, paths)).astype(np.int32)

    share = marked_share(sea, marked_blocks(sea), origin.ravel(), curve.reshape(6, -1), intervals)

    for count in steps:
        own, fraction = intervals == count, np.linspace(0, 1, count + 1)
        places = origin[:, None] + (fraction[:, None] ** [1, 2, 3]) @ curve[..., own]
        # In Float32, a sample on the edge between two cells may fall in either.
        cols, rows = np.stack(
            [np.clip(places + 0.5 + error, 0, limit[:, None]) for error in (-2e-4, 2e-4)], axis=1
        ).astype(int)
        either = np.array([sea[row, col] for row in rows for col in cols], float)
        for bound, sign in ((either.min(axis=0), 1), (either.max(axis=0), -1)):
            expected = (bound[1:] + bound[:-1]).mean(axis=0) / 2
            assert (sign * (share[own] - expected) >= -1e-12).all()
