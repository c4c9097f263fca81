"""P.526 with rounded obstacles, against closed forms."""

import numpy as np
import pytest

from isofield.core.propagation.mechanisms.ground import AVERAGE_GROUND
from isofield.core.propagation.mechanisms.smooth_earth import SmoothEarth
from testkit.models import RADIUS_M, excess_loss_db, knife_edge_db, metres_per_nu, thin_ridges

MASTS = 600, 500, 500
APPROXIMATION_DB = 0.13
"""The Recommendation's formula for a knife edge is this far from the Fresnel integral."""


def j_db(nu):
    return 6.9 + 20 * np.log10(np.hypot(nu - 0.1, 1) + nu - 0.1)


def cylinder_db(frequency_mhz, height_m, before_m, after_m, radius_m):
    """§4.2 as it is printed."""
    wavelength_m = 299.8 / frequency_mhz
    nu = height_m * np.sqrt(2 / wavelength_m * (1 / before_m + 1 / after_m))
    size = np.pi * radius_m / wavelength_m
    m = radius_m * (before_m + after_m) / (before_m * after_m) / size ** (1 / 3)
    n = height_m * size ** (2 / 3) / radius_m
    shared_db = j_db(nu) + 7.2 * m**0.5 + 3.6 * m**1.5 - 0.8 * m**2
    if m * n <= 4:
        return shared_db - (2 - 12.5 * n) * m
    return shared_db - 6 - 20 * np.log10(m * n) - (2 - 17 * n) * m


def test_free_space_when_clear():
    assert excess_loss_db("p526", *thin_ridges(20, 500, {10: -150}), *MASTS) == 0


@pytest.mark.parametrize("nu", [-0.7, -0.001, 0.001, 0.5, 2.4, 8])
def test_a_thin_ridge_is_a_knife_edge(nu, engine):
    profile = thin_ridges(20, 500, {7: nu * metres_per_nu(600, 7, 13)})
    loss_db = excess_loss_db("p526", *profile, *MASTS)
    assert loss_db == pytest.approx(j_db(nu), abs=0.001)
    assert loss_db == pytest.approx(knife_edge_db(nu), abs=APPROXIMATION_DB)


def test_deygout_takes_the_main_edge_and_the_worst_on_each_side(engine):
    ridges = {4: 50, 8: 80, 15: 120, 24: 70}
    main = j_db(120 / metres_per_nu(600, 15, 15))
    before = j_db((50 - 120 * 4 / 15) / metres_per_nu(600, 4, 11))
    after = j_db((70 - 120 * 6 / 15) / metres_per_nu(600, 9, 6))
    distance_km, height_m = thin_ridges(30, 500, ridges)
    for ground_m in (height_m, height_m[::-1]):
        loss_db = excess_loss_db("p526", distance_km, ground_m, *MASTS)
        assert loss_db == pytest.approx(main + before + after, abs=0.001)


@pytest.mark.parametrize(
    ("frequency_mhz", "top_m", "radius_m"),
    [(100, 100, 20_000), (600, 150, 5_000), (2000, 400, 30_000)],
)
def test_a_parabolic_hill_is_a_cylinder(frequency_mhz, top_m, radius_m):
    x_m = np.linspace(-10_000, 10_000, 20_001)
    hill_m = np.maximum(500 + top_m - x_m**2 / (2 * radius_m), 0) * (abs(x_m) < 9000)
    path = x_m / 1000, hill_m, frequency_mhz, 500, 500
    # The tangents from the antennas touch it this far from its top, and cross at the vertex.
    touch_m = 10_000 - np.sqrt(10_000**2 - 2 * radius_m * top_m)
    vertex_m = top_m + touch_m**2 / (2 * radius_m)
    expected_db = cylinder_db(frequency_mhz, vertex_m, 10_000, 10_000, radius_m)
    assert excess_loss_db("p526", *path, k_factor=1e6) == pytest.approx(expected_db, abs=0.1)
    sharp_db = excess_loss_db("p526", *path, k_factor=1e6, rounded=False)
    assert sharp_db == pytest.approx(
        j_db(vertex_m / metres_per_nu(frequency_mhz, 10, 10)), abs=0.01
    )


@pytest.mark.parametrize("length_km", [80, 120, 200])
def test_beyond_the_horizon_the_earth_itself_is_the_cylinder(length_km):
    """The residue series is another theory, which the fitted formula meets to 2 dB or 2 %."""
    earth = SmoothEarth(600, "horizontal", RADIUS_M / 1000, AVERAGE_GROUND)
    (expected_db,) = earth.loss_db(np.array([float(length_km)]), 100.0, 30.0)
    distance_km = np.linspace(0, length_km, 2000)
    loss_db = excess_loss_db("p526", distance_km, 0 * distance_km, 600, 100, 30)
    assert loss_db == pytest.approx(expected_db, abs=2, rel=0.02)
