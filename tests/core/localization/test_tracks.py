import datetime as dt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from isofield.core.feedback import Feedback
from isofield.core.formats.tables.times import seconds_of
from isofield.core.geo.geodesy import distance_and_azimuth
from isofield.core.localization.fingerprints import References
from isofield.core.localization.locating import Method, locate
from isofield.core.localization.motion import smooth, within_speed
from isofield.core.localization.synthesis import simulate_observations
from isofield.core.localization.tracks import Journeys
from testkit.fingerprints import BEAM, HILLY, free_space_turn, hilly_database, places, ring

ANGLE = np.linspace(0, 4, 80)
LON, LAT = -43.5 + 0.02 * np.cos(ANGLE), -22.5 + 0.02 * np.sin(ANGLE)
TIME_S = 8.0 * np.arange(80)  # 108 m apart: 49 km/h.


def faded(lon, lat, seed):
    fading = np.random.default_rng(seed).normal(0, 3, (len(lon), 12))
    return free_space_turn(ring(), lon, lat, 12) + fading


SURVEY = References(*places(400), faded(*places(400), 1))


def test_the_smoother_is_a_gaussian_process_regression():
    """An integrated Wiener process has the covariance q a² (3b − a) / 6 at times a ≤ b."""
    time_s, agility, speed = np.array([0.0, 4, 5, 11, 20, 22]), 3.0, 10.0
    place_m, variance = np.random.default_rng(0).normal(0, 50, (6, 2)), np.linspace(400, 2500, 6)
    a, b = np.minimum.outer(time_s, time_s), np.maximum.outer(time_s, time_s)
    jitter = np.minimum.outer(np.arange(6), np.arange(6))
    prior = 1e9 + speed**2 * a * b + agility * a**2 * (3 * b - a) / 6 + jitter
    gain = prior @ np.linalg.inv(prior + np.diag(variance))
    found = smooth(time_s, place_m, variance[:, None, None] * np.eye(2), agility, speed)
    assert found.place_m == pytest.approx(gain @ place_m, abs=1e-3)
    assert found.covariance_m2[:, 1, 1] == pytest.approx(np.diag(gain) * variance, rel=1e-4)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(st.lists(st.tuples(st.floats(0, 60), *[st.floats(-1e4, 1e4)] * 2), min_size=2, max_size=9))
def test_no_step_beats_the_speed_limit(steps):
    time_s, place_m = np.cumsum(np.array(steps)[:, 0]), np.array(steps)[:, 1:]
    step_m = np.linalg.norm(np.diff(within_speed(time_s, place_m, 20), axis=0), axis=1)
    assert (step_m <= 20 * np.diff(time_s) + 1e-6).all()


@pytest.mark.parametrize("metric", ["refined", "mse"])
@pytest.mark.parametrize("surveyed", [True, False])
def test_a_track_beats_single_fixes_and_its_radius_holds(surveyed, metric):
    known, observed = SURVEY, faded(LON, LAT, 2)
    if not surveyed:
        known, observed = hilly_database(), simulate_observations(HILLY, ring(), LON, LAT, BEAM, 2)
    single, tracked = (
        locate(observed, known, Method(metric, model_error_db=0), journeys=journeys).estimates
        for journeys in (None, Journeys(TIME_S))
    )
    assert tracked.error_m(LON, LAT).mean() < 0.7 * single.error_m(LON, LAT).mean()
    assert np.mean(tracked.error_m(LON, LAT) <= tracked.radius_m) >= 0.9
    assert np.median(tracked.radius_m) < np.median(single.radius_m)


def test_journeys_are_independent_in_any_order_of_rows():
    there, back = faded(LON, LAT, 2), faded(LON[::-1], LAT[::-1], 3)
    alone = locate(there, SURVEY, journeys=Journeys(TIME_S)).estimates
    order = np.random.default_rng(0).permutation(160)
    labelled = Journeys(np.r_[TIME_S, TIME_S][order], np.repeat([0, 1], 80)[order])
    for journeys in (labelled, Journeys(np.r_[TIME_S, TIME_S + 3600][order])):
        both = locate(np.vstack([there, back])[order], SURVEY, journeys=journeys)
        assert both.journey.tolist() == (order // 80).tolist()
        assert both.estimates.lon[np.argsort(order)][:80] == pytest.approx(alone.lon, abs=1e-7)


def test_too_low_a_speed_is_kept_to_and_pointed_out():
    warnings, slow = [], Journeys(TIME_S, max_speed_kmh=18)
    found = locate(faded(LON, LAT, 2), SURVEY, Method(), Feedback(warn=warnings.append), slow)[0]
    step_m = distance_and_azimuth(found.lon[1:], found.lat[1:], found.lon[:-1], found.lat[:-1])[0]
    assert step_m.max() <= 40.01
    assert "held to 18 km/h" in warnings[0]


@pytest.mark.parametrize(
    "values",
    [
        [10, "15,0"],
        [1717164200000, 1717164205000],
        ["2024-05-31 23:59:58", "2024/06/01 00:00:03.000"],
        ["2024-05-31T14:00:00Z", "2024-05-31T11:00:05-03:00"],
        ["01/06/2024 23:59:58", "02/06/2024 00:00:03"],
        ["6/1/2024 11:59:58 PM", "6/2/2024 12:00:03 AM"],
        ["23:59:58", "0:00:03"],
        [dt.datetime(2024, 5, 31, 14, 0, 0), np.datetime64("2024-05-31T14:00:05")],
    ],
)
def test_times_as_people_write_them(values):
    first, second, *others = seconds_of([*values, None, "n/a"])
    assert second - first == pytest.approx(5)
    assert np.isnan(others).all()
