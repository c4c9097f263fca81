import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.feedback import Feedback
from isofield.core.radio.fillers import are_fillers
from isofield.core.radio.plausibility import screen_levels, warn_of_far_sites, warn_of_transmitters
from isofield.core.radio.transmitter import Transmitter
from testkit.data import shared

POWERS, FIELDS = [-64, -68, -71, -66.5], [55, 61.5, 70, 48]


def warnings_of(check, *arguments):
    warnings = []
    check(*arguments, Feedback(warn=warnings.append))
    return warnings


@pytest.mark.parametrize(
    ("others", "code"),
    [
        *((POWERS, code) for code in (-200, -99, -99.9, 0, -1, 99, -128, 255, -9999)),
        *((FIELDS, code) for code in (-200, -99, 0, -1, 255, 999)),
        ([-70], -200),
    ],
)
def test_a_code_far_from_the_readings_is_a_filler(others, code):
    levels = np.array([code, *others, np.nan], float)
    assert np.flatnonzero(are_fillers(levels)).tolist() == [0]


@pytest.mark.parametrize(
    "levels", [[-99, -91, -104, -85], [0, -1, 4, 9, 12], [99, *FIELDS], [127, *FIELDS], [0, 60]]
)
def test_the_same_number_can_be_a_reading(levels):
    assert not are_fillers(np.array(levels, float)).any()


@pytest.mark.parametrize(
    ("levels", "words"),
    [
        ([*POWERS, -163], "under -150 dBm"),
        ([*FIELDS, 141], "such as 141, lies far"),
        ([*POWERS, -120], "such as -120, lies far"),
    ],
)
def test_an_unlikely_level_is_kept_with_a_warning(levels, words):
    warnings = []
    assert not screen_levels(np.array(levels, float), Feedback(warn=warnings.append)).any()
    assert [words in warning for warning in warnings] == [True]


@given(st.floats(-110, 90), st.integers(30, 300), st.integers(0, 100))
def test_ordinary_scatter_passes_without_a_word(mean, count, seed):
    levels = np.random.default_rng(seed).normal(mean, 8, count).round()
    assert warnings_of(screen_levels, levels) == []


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("benin_cotonou_dtt", "field_dbuv_m"),
        ("maringa_measurements", "power_dbm"),
        ("city_a_868", "power_dbm"),
        ("lebanon_bekaa_868", "path_loss_db"),
        ("recife_fingerprints", "rssi_1_1"),
    ],
)
def test_real_campaigns_pass_without_a_word(name, column):
    file = np.genfromtxt(shared(f"data/measurements/{name}.csv"), delimiter=",", names=True)
    assert warnings_of(screen_levels, file[column]) == []


@pytest.mark.parametrize(
    ("frequencies", "words"),
    [
        ([94700], "looks like kHz"),
        ([1.8], "looks like GHz"),
        ([98.1, 103.3, 1080, 810], "2 frequencies, such as 1080"),
        ([98.1, 569, 594, 600, 220.352, 868, 1800], ""),
        ([1080], ""),
    ],
)
def test_a_frequency_that_fits_another_unit(frequencies, words):
    sites = [Transmitter("A", 0, 0, frequency) for frequency in frequencies]
    warnings = warnings_of(warn_of_transmitters, sites)
    assert [words in warning for warning in warnings] == [True] * bool(words)


def test_a_mast_that_looks_like_an_altitude_is_named():
    sites = [Transmitter(name, 0, 0, 600, height_m=m) for name, m in (("Low", 629), ("Alp", 1840))]
    (warning,) = warnings_of(warn_of_transmitters, sites)
    assert "up to 1840 m: “Alp”." in warning


def test_a_site_far_from_its_readings_is_named():
    sites = [Transmitter("A", 0, 0, 600), Transmitter("B", -10, 0, 600)]
    lon, lat = np.array([0.1, 0, 0.2]), np.zeros(3)
    (warning,) = warnings_of(warn_of_far_sites, sites, np.array([0, 1, 1]), lon, lat)
    assert "“B” is 1,113 km from the nearest of its 2 readings" in warning
