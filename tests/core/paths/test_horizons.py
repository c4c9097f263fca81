import math

import numpy as np
import pytest

from isofield.core.paths.horizons import DirectRay
from isofield.core.paths.profiles import Profiles


def profile(distance_km, height_m):
    distance_km = np.asarray(distance_km, float)
    height_m = np.array(height_m, np.float32).reshape(-1, 1)
    return Profiles(distance_km / distance_km[-1], distance_km[-1:], height_m)


def test_a_smooth_earth_has_its_horizons_at_the_root_of_twice_height_times_radius(engine):
    level = profile(np.linspace(0, 100, 1001), np.zeros(1001))
    horizons = DirectRay(level, 100, 25, 8000).horizons()
    assert not horizons.in_sight
    assert (horizons.tx_distance_km, horizons.rx_distance_km) == pytest.approx((40, 20))
    assert horizons.tx_slope == pytest.approx(-40 / 8000, rel=1e-5)
    assert horizons.rx_slope == pytest.approx(-20 / 8000, rel=1e-5)


def test_antennas_in_sight_are_each_others_horizon(engine):
    horizons = DirectRay(profile([0, 1, 4], [100, 0, 20]), 30, 10, math.inf).horizons()
    assert horizons.in_sight
    assert (horizons.tx_distance_km, horizons.rx_distance_km) == (4, 4)
    assert (horizons.tx_slope, horizons.rx_slope) == pytest.approx((-0.025, 0.025))


@pytest.mark.parametrize("above_ray_m", [-8, 0, 40])
def test_one_edge_has_the_textbook_diffraction_parameter(engine, above_ray_m):
    ridge = profile([0, 1, 3, 7, 10], [0, 0, 50 + above_ray_m, 0, 0])
    horizons = DirectRay(ridge, 50, 50, math.inf).horizons()
    nu = above_ray_m * math.sqrt(2 / 0.5 * (1 / 3000 + 1 / 7000))
    assert horizons.edge_sample == 2
    assert horizons.highest_nu(0.5) == pytest.approx(nu)
    assert horizons.bullington_nu(0.5) == pytest.approx(nu)


def test_the_bullington_edge_stands_where_the_horizon_rays_cross(engine):
    two = DirectRay(profile([0, 2, 5, 8, 10], [0, 30, 0, 30, 0]), 10, 10, math.inf)
    one = DirectRay(profile([0, 5, 10], [0, 60, 0]), 10, 10, math.inf)
    assert two.horizons().bullington_nu(1) == pytest.approx(one.horizons().highest_nu(1))


def test_two_points_have_nothing_between_them(engine):
    horizons = DirectRay(profile([0, 5], [0, 0]), 10, 10, 8500).horizons()
    assert horizons.in_sight
    assert -math.inf < horizons.highest_nu(1) < -100
