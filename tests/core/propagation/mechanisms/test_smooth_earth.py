import numpy as np
import pytest

from isofield.core.propagation.mechanisms.ground import AVERAGE_GROUND
from isofield.core.propagation.mechanisms.smooth_earth import SmoothEarth, reflection_fraction

EARTH = SmoothEarth(600, "horizontal", 8500, AVERAGE_GROUND)


def test_the_ground_reflects_where_both_rays_graze_it_equally():
    distance_km = np.array([0.01, 5, 40])
    to_tx_km = distance_km * reflection_fraction(distance_km, 200, 10, 8500)
    tx_mrad, rx_mrad = (
        height_m / km - 500 * km / 8500
        for height_m, km in ((200, to_tx_km), (10, distance_km - to_tx_km))
    )
    assert tx_mrad == pytest.approx(rx_mrad, rel=1e-6)


def test_the_loss_starts_at_nothing_and_has_no_step_at_the_horizon():
    limit_km = np.sqrt(2 * 8500 * 0.2) + np.sqrt(2 * 8500 * 0.01)
    distance_km = np.array([1, limit_km - 1e-4, limit_km + 1e-4])
    clear_db, before_db, beyond_db = EARTH.loss_db(distance_km, 200, 10)
    assert clear_db == 0
    assert 10 < before_db == pytest.approx(beyond_db, abs=0.01)


def test_far_beyond_the_horizon_the_field_decays_as_the_first_creeping_wave():
    """Its rate follows from the first zero of the Airy function, 2.3381."""
    wave_number_km = 2 * np.pi * 600 / 0.2998
    nepers_km = 2.3381 * np.sin(np.pi / 3) * np.cbrt(wave_number_km / (2 * 8500**2))
    near_db, far_db = EARTH.loss_db(np.array([200.0, 400.0]), 50, 10)
    assert far_db - near_db == pytest.approx(8.686 * nepers_km * 200 - 3.01, rel=0.002)


def test_the_sea_carries_low_vertical_waves_further_than_land():
    earth = SmoothEarth(50, "vertical", 8500, AVERAGE_GROUND)
    land_db, half_db, sea_db = earth.loss_db(np.full(3, 60.0), 5, 2, np.array([0, 0.5, 1]))
    assert sea_db < land_db - 10
    assert half_db == pytest.approx((land_db + sea_db) / 2)
