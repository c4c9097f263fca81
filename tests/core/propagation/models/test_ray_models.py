"""The models that trace rays, against closed forms."""

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.propagation.mechanisms.ground import AVERAGE_GROUND
from isofield.core.propagation.mechanisms.smooth_earth import SmoothEarth
from testkit.models import (
    RADIUS_M,
    excess_loss_db,
    knife_edge_db,
    metres_per_nu,
    thin_ridges,
    two_rays_db,
)

each_model = pytest.mark.parametrize("model", ["free_space_rmd", "anderson_2d", "rough_earth"])
MASTS = 600, 500, 500
"""Frequency and antenna heights that keep the ground between ridges far from any ray."""
FLAT_EARTH = {"k_factor": 1e6}


@each_model
def test_free_space_when_clear(model):
    assert excess_loss_db(model, *thin_ridges(20, 500, {10: -150}), *MASTS) == pytest.approx(0)
    level = thin_ridges(10, 500, {})
    assert excess_loss_db(model, *level, *MASTS, roughness_m=2) == pytest.approx(0, abs=0.001)


@each_model
@pytest.mark.parametrize("nu", [-0.7, -0.3, 0, 0.5, 1, 2.4, 8])
def test_one_knife_edge(model, nu, engine):
    profile = thin_ridges(20, 500, {7: nu * metres_per_nu(600, 7, 13)})
    assert excess_loss_db(model, *profile, *MASTS) == pytest.approx(knife_edge_db(nu), abs=0.002)


@each_model
@pytest.mark.parametrize("excess_m", [-0.001, 0.001])
def test_6_db_at_grazing_from_either_side(model, excess_m):
    profile = thin_ridges(20, 500, {10: excess_m})
    assert excess_loss_db(model, *profile, *MASTS) == pytest.approx(6.02, abs=0.002)


@each_model
@pytest.mark.parametrize("polarization", ["horizontal", "vertical"])
@pytest.mark.parametrize(("frequency", "samples"), [(100, 2), (600, 17), (2000, 300)])
def test_two_rays_over_a_plane(model, polarization, frequency, samples):
    link = frequency, 50, 10, 50, 50, polarization
    for length_km in (0.05, 0.3, 0.7, 1.3, 4, 15):
        profile = np.linspace(0, length_km, samples), np.full(samples, 700)
        loss_db = excess_loss_db(model, *profile, *link, **FLAT_EARTH)
        expected_db = two_rays_db(length_km, frequency, 50, 10, polarization)
        assert loss_db == pytest.approx(expected_db, abs=0.05)


def test_a_tilted_plane_reflects_as_a_level_one():
    distance_km, tilt = np.linspace(0, 0.9, 30), np.arctan(0.2)
    loss_db = excess_loss_db("free_space_rmd", distance_km, 200 * distance_km, 600, **FLAT_EARTH)
    along_km = 0.9 / np.cos(tilt) - 0.04 * np.sin(tilt)
    expected_db = two_rays_db(along_km, 600, 50 * np.cos(tilt), 10 * np.cos(tilt), "horizontal")
    assert loss_db == pytest.approx(expected_db, abs=0.01)


def test_the_sea_reflects_as_salt_water():
    path = np.linspace(0, 2, 21), np.zeros(21), 100, 50, 10, 50, 50, "vertical"
    loss_db = excess_loss_db("free_space_rmd", *path, zone_code=[1] * 21, **FLAT_EARTH)
    assert loss_db == pytest.approx(two_rays_db(2, 100, 50, 10, "vertical", (80, 5)), abs=0.01)


def test_anderson_limits_a_null_to_25_db():
    path = [0, 10], [0, 0], 100, 10, 2
    assert two_rays_db(10, 100, 10, 2, "horizontal") > 40
    assert excess_loss_db("anderson_2d", *path, **FLAT_EARTH) == pytest.approx(25, abs=0.01)


@each_model
def test_epstein_peterson_takes_each_edge_between_its_neighbours(model, engine):
    profile = thin_ridges(30, 500, {10: 90, 25: 60})
    first = (90 - 60 * 10 / 25) / metres_per_nu(600, 10, 15)
    second = (60 - 90 * 5 / 20) / metres_per_nu(600, 15, 5)
    expected_db = knife_edge_db(first) + knife_edge_db(second)
    assert excess_loss_db(model, *profile, *MASTS) == pytest.approx(expected_db, abs=0.002)


def test_only_the_ten_worst_edges_count():
    ridges = {km: km * (30 - km) for km in range(2, 30, 2)}  # Each is 4 m above its neighbours.
    loss_db = excess_loss_db("free_space_rmd", *thin_ridges(30, 500, ridges), *MASTS)
    assert loss_db == pytest.approx(10 * knife_edge_db(4 / metres_per_nu(600, 2, 2)), abs=0.01)


def test_a_plateau_is_one_edge_for_rmd_and_two_for_anderson():
    profile = thin_ridges(
        20, 500, {km: 80 + (km - 8) * (12 - km) / 10 for km in np.arange(80, 121) / 10}
    )
    crossing_db = knife_edge_db(100 / metres_per_nu(600, 10, 10))
    assert excess_loss_db("free_space_rmd", *profile, *MASTS) == pytest.approx(
        crossing_db, abs=0.01
    )
    shoulder_db = knife_edge_db((80 - 80 * 8 / 12) / metres_per_nu(600, 8, 4))
    assert excess_loss_db("anderson_2d", *profile, *MASTS) == pytest.approx(
        2 * shoulder_db, abs=0.01
    )


@pytest.mark.parametrize("low_km", [4, 16])
def test_anderson_adds_the_poor_clearance_of_a_subpath(low_km):
    profile = thin_ridges(20, 500, {10: 100, low_km: 40 - 0.4 * metres_per_nu(600, 4, 6)})
    expected_db = knife_edge_db(100 / metres_per_nu(600, 10, 10)) + knife_edge_db(-0.4)
    assert excess_loss_db("anderson_2d", *profile, *MASTS) == pytest.approx(expected_db, abs=0.005)


def sphere_db(length_km, frequency, tx_m, rx_m):
    earth = SmoothEarth(frequency, "horizontal", RADIUS_M / 1000, AVERAGE_GROUND)
    return earth.loss_db(np.array([float(length_km)]), tx_m, rx_m)[0]


def test_a_rounded_obstacle_stands_for_the_earth():
    """Technical Note 101's fit is for high antennas, where it follows the sphere within 5 %."""
    for length_km in (150, 170, 200):
        path = *thin_ridges(length_km, 0, {}), 600, 300, 300
        loss_db = excess_loss_db("free_space_rmd", *path, rounded_obstacles=True)
        assert loss_db == pytest.approx(sphere_db(length_km, 600, 300, 300), rel=0.05)


@pytest.mark.parametrize("length_km", [42.3, 42.5, 45, 60])
def test_rough_earth_takes_the_sphere_beyond_a_smooth_horizon(length_km):
    loss_db = excess_loss_db("rough_earth", *thin_ridges(length_km, 0, {}), 600, 50, 10)
    assert loss_db == pytest.approx(sphere_db(length_km, 600, 50, 10), abs=0.01)


def test_rough_earth_falls_steadily_across_a_smooth_horizon():
    fields = [path_field("rough_earth", [0, km], [0, 0]) for km in np.arange(20, 120, 1.0)]
    assert -1.5 < np.diff(fields).min() <= np.diff(fields).max() < 0


def test_rough_earth_takes_the_lesser_loss_over_many_grazing_edges():
    distance_km, height_m = thin_ridges(70, 0, {})
    height_m[::30] = 1
    path = distance_km, height_m - 1 / 30, 600, 50, 10
    assert excess_loss_db("free_space_rmd", *path) > 55
    assert excess_loss_db("rough_earth", *path) == pytest.approx(
        sphere_db(70, 600, 51, 10), abs=0.2
    )


@pytest.mark.parametrize("model", ["rough_earth", "physical_optics"])
def test_troposcatter_carries_far_paths(model):
    """ITU-R P.1812-6, equation 44, with the horizons of a smooth Earth."""
    angle_mrad = 1000 * (150_000 / RADIUS_M - np.sqrt(2 * np.array([50, 10]) / RADIUS_M).sum())
    by_frequency = 25 * np.log10(0.6) - 2.5 * np.log10(0.3) ** 2
    loss_db = 190.1 + by_frequency + 20 * np.log10(150) + 0.573 * angle_mrad - 0.15 * 325
    field = path_field(model, *thin_ridges(150, 0, {}))
    assert field == pytest.approx(139.36 + 20 * np.log10(600) - loss_db, abs=0.01)


@pytest.mark.parametrize(
    ("frequency", "height_m", "length_km", "extension_db"),
    [  # A − S1 − S2 − S3 − S4, term by term.
        (150, 121.92, 10, -0.6),
        (150, 121.92, 40, 6.2137 - 0.6),
        (1500, 1219.2, 99.8, 32.2305 - 6.1631 - 7.2065),
        (150, 121.92, 164.38, 44.8567 - 17.4 - 0.6 - 11.2),
    ],
)
def test_davidson_extends_hata(frequency, height_m, length_km, extension_db):
    path = [0, length_km], [0, 0], frequency, height_m, 1.5
    fields = [path_field(m, *path, rx_environment="urban") for m in ("hata", "hata_davidson")]
    assert fields[0] - fields[1] == pytest.approx(extension_db, abs=0.001)


def test_davidson_adds_diffraction_when_asked():
    path = *thin_ridges(30, 500, {20: 2 * metres_per_nu(600, 20, 10)}), *MASTS[:2], 100
    plain, over_ridge = (path_field("hata_davidson", *path, diffraction=d) for d in (False, True))
    nu = 2 + 400 * 20 / 30 / metres_per_nu(600, 20, 10)  # The receiver is 400 m lower.
    assert plain - over_ridge == pytest.approx(knife_edge_db(nu), abs=0.002)
