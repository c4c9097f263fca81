"""The march against exact solutions, and its radials against single paths."""

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.coverage.points import predict_points
from isofield.core.errors import Cancelled
from isofield.core.feedback import Feedback
from isofield.core.geo.geodesy import destination
from isofield.core.propagation.mechanisms.ground import AVERAGE_GROUND
from isofield.core.propagation.mechanisms.smooth_earth import SmoothEarth
from isofield.core.propagation.models.physical_optics import PhysicalOptics
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills
from testkit.models import (
    RADIUS_M,
    excess_loss_db,
    knife_edge_db,
    metres_per_nu,
    thin_ridges,
    two_rays_db,
)

SMOOTH_PLANE = {"k_factor": 1e6, "roughness_m": 0}


def loss_db(*path, **options):
    return excess_loss_db("physical_optics", *path, **options)


def test_free_space_when_clear():
    assert loss_db(*thin_ridges(10, 0, {}), 600, 2000, 2000) == pytest.approx(0, abs=0.02)


@pytest.mark.parametrize(("frequency", "masts_m"), [(100, 5000), (600, 1000), (2000, 500)])
@pytest.mark.parametrize("nu", [-1.2, -0.5, 0, 1, 2.4, 6])
def test_one_knife_edge(frequency, masts_m, nu):
    """The masts are so high that the rough ground below reflects nothing."""
    profile = thin_ridges(20, masts_m, {7: nu * metres_per_nu(frequency, 7, 13)})
    assert loss_db(*profile, frequency, masts_m, masts_m) == pytest.approx(
        knife_edge_db(nu), abs=0.1
    )


@pytest.mark.parametrize("edges", [2, 3, 5])
def test_equally_spaced_grazing_edges(edges):
    """N of them leave 1 / (N + 1) of the field: 9.54 dB for two."""
    profile = thin_ridges(5 * (edges + 1), 1000, {5 * (n + 1): 0 for n in range(edges)})
    assert loss_db(*profile, 600, 1000, 1000) == pytest.approx(20 * np.log10(edges + 1), abs=0.05)


def test_uneven_samples_give_the_same_edge():
    distance_km, height_m = thin_ridges(20, 1000, {7: 30})
    kept = [0, 3, 69, 70, 71, 155, 200]
    expected_db = knife_edge_db(30 / metres_per_nu(600, 7, 13))
    found_db = loss_db(distance_km[kept], height_m[kept], 600, 1000, 1000)
    assert found_db == pytest.approx(expected_db, abs=0.1)


@pytest.mark.parametrize(
    ("frequency", "polarization"), [(100, "horizontal"), (600, "horizontal"), (600, "vertical")]
)
@pytest.mark.parametrize("slope_m_km", [0, 40])
def test_two_rays_over_a_plane(frequency, polarization, slope_m_km):
    for length_km in (1.3, 3, 15):
        profile = [0, length_km], [0, slope_m_km * length_km]
        found_db = loss_db(*profile, frequency, 50, 10, 50, 50, polarization, **SMOOTH_PLANE)
        expected_db = two_rays_db(length_km, frequency, 50, 10, polarization)
        assert found_db == pytest.approx(expected_db, abs=0.15)


@pytest.mark.parametrize("frequency", [100, 600, 2000])
def test_diffraction_around_a_smooth_earth(frequency):
    """Within the accuracy of the one-term formula."""
    earth = SmoothEarth(frequency, "horizontal", RADIUS_M / 1000, AVERAGE_GROUND)
    expected_db = earth.loss_db(np.array([60.0]), 50, 10)[0]
    assert loss_db([0, 60], [0, 0], frequency) == pytest.approx(expected_db, abs=0.5)


def test_rays_take_over_where_the_path_is_too_steep():
    path = *thin_ridges(2, 500, {1.5: 300}), 600, 500, 500
    deep_shadow_db = 20 * np.log10(np.pi * np.sqrt(2) * 300 / metres_per_nu(600, 1.5, 0.5))
    assert loss_db(*path) == pytest.approx(deep_shadow_db, abs=0.01)
    assert loss_db([0, 0.01], [0, 0]) == pytest.approx(0, abs=0.001)


def predict(landscape, azimuth_deg, distance_km, feedback, model=None, **transmitter):
    site = Transmitter("A", -43.5, -22.5, **{"frequency_mhz": 600, **transmitter})
    lon, lat = destination(site.lon, site.lat, np.array(azimuth_deg), 1000 * np.array(distance_km))
    scenario = Scenario(model or PhysicalOptics(), landscape)
    (field,) = predict_points(scenario, [site], lon, lat, feedback)
    return field, lon, lat


def test_radials_follow_the_exact_path():
    landscape = Landscape(hills(relief_m=120))
    for azimuth_deg in (20.1, 131.0, 359.9):
        distance_km = np.linspace(0, 9, 181)
        field, lon, lat = predict(landscape, [azimuth_deg] * 181, distance_km, Feedback())
        height_m = landscape.heights_at(lon, lat)
        for end in (60, 120, 180):
            exact = path_field("physical_optics", distance_km[: end + 1], height_m[: end + 1])
            assert field[end] == pytest.approx(exact, abs=1.5)


def test_cancel_stops_a_march():
    asked = iter(range(1_000_000))
    with pytest.raises(Cancelled):
        predict(Landscape(), [0.0], [900], Feedback(is_cancelled=lambda: next(asked) > 100))
    assert next(asked) < 110


def test_a_surface_wave_is_warned_of():
    warnings, sea = [], PhysicalOptics(relative_permittivity=80, conductivity_s_m=5)
    feedback = Feedback(warn=warnings.append)
    predict(Landscape(), [0.0], [1], feedback, sea, frequency_mhz=100)
    assert not warnings
    predict(Landscape(), [0.0], [1], feedback, sea, frequency_mhz=100, polarization="vertical")
    assert "surface wave" in warnings[0]
