import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core import IsofieldError, path_field
from isofield.core.propagation.models.p1546.figures import DISTANCES_KM, HEIGHTS_M, Figure, tables
from testkit.data import reference_cases, reference_error_db


def curve(distance_km, h1_m, frequency_mhz=600, time_percent=50, **options):
    """The field with no correction: a 10 m receiver in the open, level with the transmitter."""
    options = {"terrain_info": False, "effective_height_m": h1_m, **options}
    flat = [0, distance_km], [0, 0]
    return path_field("p1546", *flat, frequency_mhz, 10, 10, time_percent, **options)


def test_every_reference_case_agrees(engine):
    cases = reference_cases("p1546_cases.jsonl")
    errors = {case["id"]: reference_error_db("p1546", case) for case in cases}
    assert len(errors) == 212
    assert {name: error for name, error in errors.items() if not abs(error) <= 0.01} == {}


@pytest.mark.parametrize(
    ("frequency_mhz", "time_percent", "distance_km", "h1_m", "published"),
    [(100, 50, 20, 10, 38.5237), (100, 50, 100, 600, 36.8766), (100, 10, 50, 75, 38.8646)],
)
def test_published_points_of_the_figures(frequency_mhz, time_percent, distance_km, h1_m, published):
    assert curve(distance_km, h1_m, frequency_mhz, time_percent) == pytest.approx(
        published, abs=1e-3
    )


@pytest.mark.parametrize("figure", tables(), ids=str)
def test_figures_have_no_mistyped_digit(figure):
    fields = tables()[figure]
    assert fields.shape == (78, 8)
    assert (np.diff(fields, axis=0) < 0).all()
    assert (np.diff(fields, axis=1) >= 0).all()
    # A mistyped value bends its curve one way and both its neighbours the other.
    slope = np.diff(fields, axis=0) / np.diff(np.log(DISTANCES_KM))[:, None]
    bend = np.diff(slope, axis=0) * np.diff(np.log(DISTANCES_KM))[1:, None] / 2
    before, at, after = bend[:-2], bend[1:-1], bend[2:]
    spike = np.where(
        (at * before < 0) & (at * after < 0), np.min(np.abs([before, at, after]), 0), 0
    )
    assert spike.max() < 0.25


def test_between_nominal_values_it_is_linear_in_their_logarithms():
    corners = [tables()[Figure(f, "land", 50)][19:21, 3:5] for f in (100, 600)]
    middle = curve(math.sqrt(20 * 25), math.sqrt(75 * 150), math.sqrt(100 * 600))
    assert HEIGHTS_M[3] == 75
    assert middle == pytest.approx(np.mean(corners), abs=1e-3)


@pytest.mark.parametrize("sea_km", [0, 30])
def test_the_field_has_no_step_at_10_m(sea_km):
    assert curve(30, 9.9999, sea_km=sea_km) == pytest.approx(curve(30, 10, sea_km=sea_km), abs=1e-3)


def test_a_low_antenna_at_sea_follows_equation_11():
    at_10, at_20 = tables()[Figure(600, "cold_sea", 50)][list(DISTANCES_KM).index(30), :2]
    nu = 3.31 * math.degrees(math.atan(10 / 9000)) - 0.1
    at_zero = at_10 + (at_10 - at_20 + 6.03 - 6.9 - 20 * math.log10(math.hypot(nu, 1) + nu)) / 2
    clear_km = 1 / (1 / (0.0000389 * 600 * 20 * 10) + 1 / (4.1 * (20**0.5 + 10**0.5)))
    far = (30 - clear_km) / 30
    expected = (1 - far) * (2 * at_10 - at_20) + far * (at_10 + at_zero) / 2
    assert curve(30, 5, sea_km=30) == pytest.approx(expected, abs=1e-3)


def test_a_short_sea_path_below_100_mhz_runs_from_the_maximum_to_the_curves():
    clear_50_km, clear_600_km = (
        1 / (1 / (0.0000389 * mhz * 300 * 10) + 1 / (4.1 * (300**0.5 + 10**0.5)))
        for mhz in (50, 600)
    )
    near, inside, outside = (
        curve(km, 300, 50, sea_km=km)
        for km in (0.99 * clear_50_km, 0.9999 * clear_600_km, 1.0001 * clear_600_km)
    )
    assert near == pytest.approx(106.9 - 20 * math.log10(0.99 * clear_50_km), abs=1e-3)
    assert inside == pytest.approx(outside, abs=0.02)


@pytest.mark.parametrize("length_km", [0.5, 2.9, 3.1, 14.9, 15.1, 60])
def test_lifting_the_scene_changes_nothing(length_km, engine):
    distance_km = np.linspace(0, length_km, 201)
    height_m = 80 * np.sin(distance_km) ** 2
    low, high = (path_field("p1546", distance_km, height_m + lift) for lift in (0, 1000))
    assert high == pytest.approx(low, abs=1e-3)


@given(
    length_km=st.floats(0.001, 1000),
    heights=st.lists(st.floats(-400, 5000), min_size=2, max_size=30),
    frequency_mhz=st.floats(30, 4000),
    antennas_m=st.tuples(st.floats(0.1, 3000), st.floats(0.1, 3000)),
    percents=st.tuples(st.floats(1, 50), st.floats(1, 99)),
    sea_share=st.sampled_from([0, 0.3, 1]),
    environment=st.sampled_from(["rural", "suburban", "urban", "dense_urban", "sea"]),
)
def test_any_valid_path_is_finite_and_under_the_maximum(
    length_km, heights, frequency_mhz, antennas_m, percents, sea_share, environment
):
    profile = np.linspace(0, length_km, len(heights)), heights
    options = {"sea_km": sea_share * length_km, "rx_environment": environment}
    field = path_field("p1546", *profile, frequency_mhz, *antennas_m, *percents, **options)
    assert -400 < field <= 106.9 - 20 * math.log10(length_km) + 2.38 * math.log10(50)


def test_free_space_at_1_km_from_1_kw():
    assert path_field("free_space", [0, 1], [0, 40]) == pytest.approx(106.9)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"frequency_mhz": 569e6}, "569000000 MHz; it must be from 30 to 4000"),
        ({"time_percent": 0}, "0 %; it must be from 1 to 50"),
        ({"distance_km": [0, 8000]}, "8000 km; it must be from 0 to 1000"),
        ({"distance_km": [5, 0]}, "each above the last"),
        ({"height_m": [0, math.nan]}, "finite value"),
        ({"rx_environment": "forest"}, "one of: rural"),
        ({"sea_km": 11}, "sea_km is 11"),
        ({"colour": "red"}, "colour"),
        ({"model": "p1547"}, "p1547"),
    ],
)
def test_bad_input_names_the_value_and_the_range(arguments, words):
    with pytest.raises(IsofieldError, match=words):
        path_field(**{"model": "p1546", "distance_km": [0, 10], "height_m": [0, 0], **arguments})
