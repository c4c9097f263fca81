"""Metrics, the ranking, units, and the comparison of models."""

from dataclasses import replace

import numpy as np
import pytest

from isofield.core.calibration.comparison import compare_models
from isofield.core.calibration.findings import comparison_verdict
from isofield.core.calibration.levels import as_field_strength
from isofield.core.calibration.metrics import error_metrics, rank, scores
from isofield.core.calibration.survey import Places, Survey, reduce_survey
from isofield.core.coverage.points import predict_network
from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.propagation.free_space import FreeSpace
from isofield.core.propagation.model import Limits
from isofield.core.propagation.models.p1546 import P1546
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.campaigns import CAMPAIGNS, scattered
from testkit.data import hills

SITE = Transmitter("A", -43.5, -22.5, 600, 2, 60)
OTHER = Transmitter("B", -43.45, -22.46, 600, 1, 90)
HILLS = Scenario(landscape=Landscape(hills()))
LON, LAT = scattered(SITE, 80, 1, 11)


def field_of(transmitters, scenario=HILLS):
    return predict_network(scenario, transmitters, LON, LAT).power_sum_dbuv_m


def test_metrics_of_a_small_example():
    metrics = error_metrics(np.array([1, -3, np.nan, 11]))
    assert metrics == pytest.approx((3, 3, 5, np.sqrt(52), np.sqrt(131 / 3), 3))


def test_the_score_steps_down_every_2_db():
    errors_db = np.array([0, 2, -2.01, 4, 6, 8, 8.01, -10, 10.01, 90])
    assert scores(errors_db).tolist() == [5, 5, 4, 4, 3, 2, 1, 1, 0, 0]


def test_equally_good_models_are_seldom_told_apart_although_neighbours_err_alike():
    """Each of 60 places has 20 copies of one error, which would fool a bootstrap of readings."""
    random, told_apart = np.random.default_rng(0), 0
    places = Places(*np.repeat(random.uniform(0, 9000, (2, 60)), 20, axis=1))
    for _ in range(60):
        a, b, bad = np.repeat(random.normal(0, [[6], [6], [18]], (3, 60)), 20, axis=1)
        _, second, last = rank({"bad": bad, "a": a, "b": b}, places)
        assert last.name == "bad" and last.is_clearly_worse
        told_apart += second.is_clearly_worse
    assert told_apart <= 8  # 5 % of 60 is 3, with a standard deviation of 1.7.


@pytest.mark.parametrize("frequency_mhz", [600, 700])
def test_a_network_is_summed_as_at_points(frequency_mhz):
    network = [SITE, replace(OTHER, frequency_mhz=frequency_mhz)]
    prediction = reduce_survey(HILLS, Survey(network, LON, LAT, 0 * LON)).predict()
    expected = predict_network(HILLS, network, LON, LAT)
    assert prediction.field_dbuv_m == pytest.approx(expected.power_sum_dbuv_m)
    assert prediction.distance_km == pytest.approx(expected.distance_km, abs=1e-3)


def test_each_reading_has_its_own_transmitter_and_height():
    source, height_m = np.arange(80) % 2, np.where(np.arange(80) % 3, 10, 1.5)
    expected = np.empty(80)
    for i, transmitter in enumerate([SITE, OTHER]):
        for own_m in (1.5, 10):
            chosen = (source == i) & (height_m == own_m)
            expected[chosen] = field_of([transmitter], replace(HILLS, rx_height_m=own_m))[chosen]
    survey = Survey([SITE, OTHER], LON, LAT, expected, source, height_m)
    assert reduce_survey(HILLS, survey).predict().field_dbuv_m == pytest.approx(expected)


def levels(field):
    power_dbm = field - 20 * np.log10(600) - 77.2 + 9 - 2
    loss_db = 139.3 + 20 * np.log10(600) + 10 * np.log10(2) - field
    return {"dbuv_m": field, "dbm": power_dbm, "dbuv": power_dbm + 107, "path_loss_db": loss_db}


@pytest.mark.parametrize("unit", ["dbuv_m", "dbm", "dbuv", "path_loss_db"])
def test_every_unit_comes_back_to_the_field(unit):
    field = field_of([SITE])
    survey = as_field_strength(Survey([SITE], LON, LAT, levels(field)[unit]), unit, 9, 2)
    assert survey.field_dbuv_m == pytest.approx(field)


@pytest.mark.parametrize(
    ("true", "claimed"),
    [("dbm", "dbuv_m"), ("dbuv_m", "dbm"), ("path_loss_db", "dbuv_m"), ("dbuv_m", "path_loss_db")],
)
def test_readings_in_another_unit_are_refused_with_a_hint(true, claimed):
    raw = Survey([SITE], LON, LAT, levels(field_of([SITE]))[true])
    with pytest.raises(IsofieldError, match=f"look like another unit.*plausible as: .*{true}"):
        as_field_strength(raw, claimed)


@pytest.mark.parametrize("name", CAMPAIGNS)
def test_real_campaigns_raise_no_doubt_about_their_unit(name):
    warnings = []
    as_field_strength(CAMPAIGNS[name]()[1], "dbuv_m", feedback=Feedback(warn=warnings.append))
    assert not warnings


def test_power_from_a_network_of_two_frequencies_needs_each_readings_transmitter():
    raw = Survey([SITE, replace(OTHER, frequency_mhz=700)], LON, LAT, np.full(80, -60.0))
    with pytest.raises(IsofieldError, match="each reading's transmitter"):
        as_field_strength(raw, "dbm")


def test_a_missing_level_is_never_taken_as_a_number():
    with pytest.raises(IsofieldError, match="needs a position and a level"):
        Survey([SITE], LON, LAT, np.r_[np.nan, np.full(79, 60)])


class Picky(FreeSpace):
    accepted = Limits(frequency_mhz=(1, 2))


class NearSighted(FreeSpace):
    accepted = Limits(distance_km=(0, 1.5))


def test_the_true_model_wins_and_one_that_refuses_the_link_is_left_out():
    survey, warnings = Survey([SITE], LON, LAT, field_of([SITE]) + 3), []
    models = {"free": FreeSpace(), "picky": Picky(), "near": NearSighted(), "true": P1546()}
    comparison = compare_models(HILLS, models, survey, feedback=Feedback(warn=warnings.append))
    assert comparison.errors_db["true"] == pytest.approx(-3)
    assert list(comparison.errors_db) == ["free", "near", "true"]
    assert [rank.name for rank in comparison.ranking] == ["true", "free"]
    assert "Every other model is clearly worse" in comparison_verdict(comparison)
    assert any("picky was left out" in text and "600 MHz" in text for text in warnings)


def test_a_comparison_that_no_model_accepts_says_why():
    with pytest.raises(IsofieldError, match="the frequency is 600 MHz"):
        compare_models(HILLS, {"picky": Picky()}, Survey([SITE], LON, LAT, field_of([SITE])))


def test_a_few_readings_give_no_intervals_and_two_are_refused():
    def compared(count):
        survey = Survey([SITE], LON[:count], LAT[:count], np.full(count, 70.0))
        return compare_models(HILLS, {"a": FreeSpace(), "b": P1546()}, survey)

    assert "too few places" in comparison_verdict(compared(4))
    with pytest.raises(IsofieldError, match="too few readings"):
        compared(2)


def test_jobs_past_the_limits_are_refused_at_once():
    zeros = np.zeros(30_000)
    with pytest.raises(IsofieldError, match="3,000,000 paths"):
        compare_models(HILLS, {"a": P1546()}, Survey([SITE] * 100, zeros, zeros, zeros))
    survey = Survey([SITE], zeros, zeros, zeros, rx_height_m=np.linspace(1, 2, 30_000))
    with pytest.raises(IsofieldError, match="30000 different receiver heights"):
        compare_models(HILLS, {"a": P1546()}, survey)
