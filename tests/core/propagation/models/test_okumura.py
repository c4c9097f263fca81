"""Okumura's method. The corrections' values are those of NTIA's `ehata` program, commit 8238223."""

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.propagation.models import okumura

LINK = {"frequency_mhz": 450, "tx_height_m": 100, "rx_height_m": 3, "rx_environment": "urban"}


def correction_db(distance_km, height_m, **options):
    corrected, plain = (
        path_field(model, distance_km, height_m, **LINK, **options, variant="small_city")
        for model in ("okumura", "p1546_hata")
    )
    return corrected - plain


@pytest.mark.parametrize("length_km", [2, 20, 90])
def test_level_land_needs_no_correction(length_km):
    assert correction_db([0, length_km], [300, 300]) == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize(
    ("delta_h_m", "median_db", "fine_db"),
    [(10, 0, 2), (40, -3.6186, 8.5145), (150, -11.9981, 13.5), (500, -23.1311, 17)],
)
def test_hills_cost_a_median_and_more_at_their_bottom(delta_h_m, median_db, fine_db):
    """A square wave that is even about the middle of the last 10 km has no slope there."""
    distance_km = np.linspace(0, 20, 101)
    is_top = np.cos(2 * np.pi * (distance_km - 15)) > 0
    wave_m = delta_h_m * (is_top - 0.5)
    wave_m[60:91] = 0  # The median lies halfway.
    for sign in (1, -1):
        height_m = np.where(distance_km >= 10, sign * wave_m, 0)
        height_m[0] = 1000  # The effective height stays clear of its floor.
        found_db = correction_db(distance_km, height_m, limit_to_free_space=False)
        assert found_db == pytest.approx(median_db + sign * fine_db, abs=0.001)


@pytest.mark.parametrize(
    ("slope_mrad", "length_km", "gain_db"),
    [(-12, 10, -3), (-12, 20, -6.3), (-5, 80, -4), (15, 10, 1.875), (15, 22, 3.9), (8, 45, 3.8)],
)
def test_an_even_slope(slope_mrad, length_km, gain_db):
    """The receiver also stands at the top or the bottom of 8 km of that slope."""
    delta_h_m, place = 8 * abs(slope_mrad), np.sign(slope_mrad)
    hills_db = okumura.rolling_hills_db(delta_h_m) + okumura.place_on_hills_db(delta_h_m, place)
    found_db = correction_db([0, length_km], [0, slope_mrad * length_km])
    assert found_db - hills_db == pytest.approx(gain_db, abs=0.001)


@pytest.mark.parametrize(
    ("length_km", "sea", "gain_db"),
    [
        (20, (0, 0.2), 1.5),
        (20, (0.8, 1), 4.375),
        (45, (0.3, 1), 11.0417),
        (45, (0, 0.7), 9.1333),
        (80, (0.3, 0.7), 7.35),
        (80, (0, 1), 15),
    ],
)
def test_sea_gains_more_at_the_receivers_end(length_km, sea, gain_db):
    t = np.linspace(0, 1, 10_001)
    zones = np.where((t >= sea[0]) & (t <= sea[1]), 1, 4)
    assert correction_db(length_km * t, 0 * t, zone_code=zones) == pytest.approx(gain_db, abs=0.01)
