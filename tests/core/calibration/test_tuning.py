"""The three methods of tuning, and their validation."""

from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.calibration import regularized, tuning
from isofield.core.calibration.findings import tuning_doubts, tuning_verdict
from isofield.core.calibration.metrics import rmse_db
from isofield.core.calibration.problem import Fit, Problem
from isofield.core.calibration.survey import Survey, reduce_survey
from isofield.core.calibration.tuning import METHODS, TuningSettings, tune_p1546
from isofield.core.coverage.points import predict_network
from isofield.core.errors import Cancelled, IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geo.geodesy import destination, distance_and_azimuth
from isofield.core.propagation.engine import Predictor
from isofield.core.propagation.free_space import FreeSpace
from isofield.core.propagation.models.p1546.analytic import analytic_field, coefficients, curve_axes
from isofield.core.propagation.models.p1546.tuned import Adjustment, TunedP1546
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.campaigns import CAMPAIGNS, scattered, synthetic
from testkit.data import hills

SITE = Transmitter("A", -43.5, -22.5, 569, 2, 60)
NETWORK = [SITE, Transmitter("B", -43.45, -22.46, 569, 1, 90)]
HILLS = Scenario(landscape=Landscape(hills()), rx_height_m=3, time_percent=20)
ALTERED = Adjustment(tuple(np.random.default_rng(2).uniform(0.9, 1.1, 21)), -4, 9, 0.7, 0.8, 1.2)


def tuned(survey, method="regularized", scenario=None, feedback=None, **settings):
    settings = TuningSettings(method, **{"folds": 2, "holdouts": 0, **settings})
    return tune_p1546(scenario or Scenario(), survey, settings, feedback or Feedback())


def field_of(scenario, survey):
    return predict_network(scenario, survey.transmitters, survey.lon, survey.lat).power_sum_dbuv_m


def survey_of(scenario, transmitters, count=200, noise_db=0):
    survey = Survey(transmitters, *scattered(SITE, count, 0.3, 12), np.zeros(count))
    noise = np.random.default_rng(5).normal(0, noise_db, count)
    return replace(survey, field_dbuv_m=field_of(scenario, survey) + noise - noise.mean())


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("seed", range(4))
def test_each_method_lowers_the_error_and_the_default_finds_the_true_curve(method, seed):
    survey, true = synthetic(seed)
    result = tuned(survey, method)
    assert result.rmse_db("fitted") < result.rmse_db("untuned") - 0.3
    assert result.fit.converged
    if method == "regularized":
        assert rmse_db(field_of(Scenario(result.model), survey) - true) < 1
    else:
        assert np.all(np.diff(result.fit.history_db) <= 0)
        assert replace(result.model.adjustment, factors=Adjustment().factors) == Adjustment()


@pytest.mark.parametrize("name", CAMPAIGNS)
def test_the_default_keeps_up_with_the_simple_fits_on_real_campaigns(name):
    scenario, survey = CAMPAIGNS[name]()
    result = tune_p1546(scenario, replace(survey, group=None), TuningSettings(holdouts=0))
    simple_db = min(result.rmse_db("offset"), result.rmse_db("log_distance"))
    assert result.rmse_db("tuned") <= simple_db + 0.3
    assert any("nearly flat" in doubt for doubt in tuning_doubts(result)) == (name == "Cotonou")

    site = survey.transmitters[0]
    distance_km = np.geomspace(0.1, 999, 400)
    outwards = Survey([site], *destination(site.lon, site.lat, 90, 1000 * distance_km), distance_km)
    flat = replace(scenario, landscape=Landscape())
    field = field_of(replace(flat, model=result.model), outwards)
    assert np.all(np.diff(field) <= 1e-6)
    assert np.all(field <= field_of(replace(flat, model=FreeSpace()), outwards) + 1e-6)


@given(st.lists(st.sampled_from([0, 1]) | st.floats(0, 1), min_size=26, max_size=26))
def test_no_curve_within_the_bounds_rises_or_exceeds_free_space(shares):
    x = regularized._LOW + np.multiply(shares, regularized._HIGH - regularized._LOW)
    factors = Adjustment.of(regularized._values(x)).factors
    log_km, k = curve_axes(np.geomspace(1, 1000, 200)[:, None], np.geomspace(10, 3000, 9))
    for values in coefficients().values():
        field = analytic_field(values * factors, log_km, k)
        assert np.all(np.diff(field, axis=0) < 0)
        assert np.all(field <= 106.9 - 20 * log_km)


@pytest.mark.parametrize("transmitters", [[SITE], NETWORK])
def test_the_optimizers_see_the_real_model_and_its_derivatives(transmitters):
    survey = survey_of(replace(HILLS, model=TunedP1546(adjustment=ALTERED)), transmitters)
    paths = reduce_survey(HILLS, survey)
    problem = Problem.of(TunedP1546(), survey, paths, paths.predict())
    assert np.abs(problem.errors_db(ALTERED.values)).max() < 0.05  # The grid's interpolation.
    nudges = 1e-5 * np.eye(26)
    above, below = ([problem.errors_db(ALTERED.values + s * n) for n in nudges] for s in (1, -1))
    expected = np.subtract(above, below).T / 2e-5
    assert problem.jacobian(ALTERED.values) == pytest.approx(expected, abs=1e-2)


def test_gross_errors_hardly_move_the_default():
    survey, true = synthetic(0)
    broken = replace(survey, field_dbuv_m=survey.field_dbuv_m - 80 * (np.arange(500) % 25 == 0))
    misses_db = [
        rmse_db(field_of(Scenario(tuned(broken, method).model), survey) - true)
        for method in ("regularized", "newton_raphson")
    ]
    assert misses_db[0] < 1.5 and misses_db[1] > 2.5  # A mean moves by 80 / 25 = 3.2 dB.


def test_no_fit_sees_the_place_that_it_is_tested_on_and_terrain_is_reduced_once():
    survey, _ = synthetic(0, count=30)
    twice = Survey(survey.transmitters, *np.tile([survey.lon, survey.lat, survey.field_dbuv_m], 2))
    copies_seen = []

    def spy(problem, *_):
        copies_seen.append(np.bincount(problem.places.numbered()))
        return Fit(Adjustment(), [0.0], True)

    with (
        mock.patch.dict(tuning.METHODS, regularized=spy),
        mock.patch.object(
            Predictor, "reduce", autospec=True, side_effect=Predictor.reduce
        ) as reduce,
    ):
        tuned(twice, folds=3, holdouts=2)
    assert all(np.all(copies == 2) for copies in copies_seen)
    assert [len(copies) for copies in copies_seen] == [30, 20, 20, 20, 20, 20]
    assert sum(len(call.args[1]) for call in reduce.call_args_list) == 60


def test_each_simple_fit_is_exact_on_its_own_kind_of_readings():
    survey = survey_of(Scenario(), [SITE])
    shifted = tuned(replace(survey, field_dbuv_m=survey.field_dbuv_m - 12), "newton_raphson")
    assert [shifted.rmse_db("untuned"), shifted.rmse_db("offset")] == pytest.approx([12, 0])
    distance_m = distance_and_azimuth(SITE.lon, SITE.lat, survey.lon, survey.lat)[0]
    line = tuned(replace(survey, field_dbuv_m=170 - 27 * np.log10(distance_m)), "newton_raphson")
    assert line.rmse_db("log_distance") < 1e-3
    assert "did not help any more than" in tuning_verdict(line).text


def test_the_verdict_says_whether_tuning_helped():
    assert tuning_verdict(
        tuned(survey_of(HILLS, [SITE], noise_db=6), scenario=HILLS)
    ).text.endswith("Keep the untuned model.")
    altered = survey_of(replace(HILLS, model=TunedP1546(adjustment=ALTERED)), NETWORK, noise_db=1)
    assert tuning_verdict(tuned(altered, scenario=HILLS)).text.endswith("clearly the best.")


def test_groups_are_tuned_apart_and_evaluated_on_each_other():
    survey = survey_of(Scenario(), [SITE], 100)
    group = np.array(["tiny"] * 2 + ["H", "V"] * 49)
    survey = replace(survey, field_dbuv_m=survey.field_dbuv_m - 10 * (group == "V"), group=group)
    warnings = []
    sets = tuned(survey, holdouts=2, feedback=Feedback(warn=warnings.append)).sets
    assert list(sets) == [None, "H", "V"]
    assert sets["H"].rmse_on_db == pytest.approx([np.sqrt(49), 0, 10], abs=0.1)
    assert sets["V"].rmse_on_db == pytest.approx([np.sqrt(51), 10, 0], abs=0.1)
    assert sets[None].rmse_on_db[0] < sets["H"].rmse_on_db[0]
    assert len(sets["V"].holdout_rmses_db) == 2 and max(sets["V"].holdout_rmses_db) < 0.3
    assert "“tiny” has fewer than 10 places" in warnings[0]


def test_the_model_records_what_it_was_fitted_on_and_skips_readings_off_the_dem():
    lon, lat = destination(SITE.lon, SITE.lat, np.arange(21) * 17, np.r_[2005:10006:400][::-1])
    lon[3] += 1
    warnings, survey = [], Survey([SITE], lon, lat, np.full(21, 60.0))
    result = tuned(survey, scenario=HILLS, feedback=Feedback(warn=warnings.append))
    fitted = result.model.fitted
    assert (fitted.frequency_mhz, fitted.distance_km) == ((569, 569), (2, 10.01))
    assert (fitted.tx_height_m, fitted.rx_height_m) == ((60, 60), (3, 3))
    assert len(result.measured_dbuv_m) == 20 and "1 path leaves the DEM" in warnings[0]


@pytest.mark.parametrize("method", METHODS)
def test_an_optimizer_that_runs_out_of_iterations_says_so(method):
    result = tuned(synthetic(0)[0], method, max_iterations=1)
    assert any("did not converge" in doubt for doubt in tuning_doubts(result))


def test_rising_curves_are_pointed_out():
    result = tuned(synthetic(0, count=40)[0], "newton_raphson")
    steep_bump = Adjustment((1, 1, 1, 1, 1, 9, *[1] * 15))
    result = replace(result, model=replace(result.model, adjustment=steep_bump))
    assert any("rise with distance" in doubt for doubt in tuning_doubts(result))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("furthest_km", [0.02, 5])
def test_constant_readings_on_a_ring_give_a_finite_model(method, furthest_km):
    ring = destination(SITE.lon, SITE.lat, np.arange(12) * 30, 1000 * furthest_km)
    result = tuned(Survey([SITE], *ring, np.full(12, 70.0)), method)
    assert result.rmse_db("tuned") <= result.rmse_db("untuned") + 0.01


def test_many_readings_at_few_places_are_too_few():
    survey, _ = synthetic(0, count=9)
    repeated = np.tile([survey.lon, survey.lat, survey.field_dbuv_m], 50)
    with pytest.raises(IsofieldError, match=r"too few readings to tune on: 9 places.*at least 10"):
        tuned(Survey(survey.transmitters, *repeated))


@pytest.mark.parametrize("method", METHODS)
def test_cancel_stops_a_fit_that_is_under_way(method):
    survey, _ = synthetic(0, count=40)
    paths = reduce_survey(Scenario(), survey)
    problem = Problem.of(TunedP1546(), survey, paths, paths.predict())
    with pytest.raises(Cancelled):
        METHODS[method](problem, 100, 0, Feedback(is_cancelled=lambda: True))
