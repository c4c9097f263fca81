import math

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.paths.selection import intervals_of, length_class, select


@given(st.one_of(st.floats(0, 1e7), st.integers(0, 10**4).map(float)))
def test_a_length_is_rounded_up_to_four_significant_bits(steps):
    whole = max(math.ceil(steps), 16)
    unit = 2 ** (whole.bit_length() - 4)
    assert intervals_of(length_class(np.array([steps]))) == [math.ceil(whole / unit) * unit]


@given(seed=st.integers(0, 2**32), count=st.integers(0, 200))
def test_rays_are_counted_out_or_ordered_by_class(engine, seed, count):
    random = np.random.default_rng(seed)
    terms, distance_km = random.uniform(-5, 5, (8, count)), random.uniform(0, 100, count)
    terms[2, random.random(count) < 0.1] = np.nan
    classes, wanted = length_class(10 * distance_km), random.random(count) < 0.8
    box = np.array([[-4.0, -3], [6, 5]])

    index, out_of_range, off_dem = select(terms, distance_km, classes, wanted, (1.0, 80.0), box)

    in_range = [ray for ray in range(count) if wanted[ray] and 1 <= distance_km[ray] <= 80]
    on_dem = [r for r in in_range if -4 <= sum(terms[2:5, r]) <= 6 and -3 <= sum(terms[5:, r]) <= 5]
    assert index.tolist() == sorted(on_dem, key=classes.__getitem__)
    assert (out_of_range, off_dem) == (wanted.sum() - len(in_range), len(in_range) - len(on_dem))
