"""The string against Qhull's convex hull."""

import numpy as np
import pytest
from scipy.spatial import ConvexHull

from isofield.core.paths.horizons import DirectRay
from isofield.core.paths.profiles import Profiles
from isofield.core.paths.taut_string import taut_string


@pytest.mark.parametrize("relief_m", [0, 0.3, 30])
def test_the_string_touches_the_upper_hull(engine, relief_m):
    random = np.random.default_rng(3)
    t, length_km = np.r_[0, np.sort(random.random(80)), 1], random.uniform(1, 120, 60)
    ground_m = (relief_m * random.normal(size=(82, 60)).cumsum(axis=0)).astype(np.float32)
    contacts = taut_string(DirectRay(Profiles(t, length_km, ground_m), 40, 10, 8500)).contacts
    assert 0 < len(set(contacts.path)) < 60
    for path, km in enumerate(length_km):
        top_m = ground_m[:, path] - (1000 * km * t) ** 2 / 17e6 + np.r_[40, [0] * 80, 10]
        corners = ConvexHull(np.c_[np.r_[t, 0, 1], np.r_[top_m, -1e4, -1e4]]).vertices
        expected = np.sort(corners[(corners > 0) & (corners < 81)])
        own = contacts.take(contacts.path == path)
        assert own.t.tolist() == t[expected].tolist()
        assert own.excess_m == pytest.approx(
            top_m[expected] - np.interp(own.t, [0, 1], top_m[[0, -1]])
        )
