from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import Cancelled, IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geostat.kriging import Kriging, fit_kriging
from isofield.core.geostat.samples import Samples
from isofield.core.geostat.validation import Validation, validate_each, validate_folds
from isofield.core.geostat.variograms.model import MODELS, Variogram
from testkit.surveys import benin, maringa, roads, scatter, simulate, simulate_many

VARIOGRAM = Variogram("exponential", 4, 30, 3000)
SAMPLES = simulate(scatter(150))
TARGETS = np.vstack([scatter(200, 1, 14_000), SAMPLES.xy_m[:3]])


def drift_at(xy_m):
    return 80 - 20 * np.log10(np.hypot(*(xy_m - [700, 100]).T))


def with_drift(samples):
    drift = drift_at(samples.xy_m)
    return replace(samples, level_db=samples.level_db + 0.8 * drift, drift=drift)


def assert_equal_to(estimate, level_db, variance):
    assert estimate.level_db == pytest.approx(np.asarray(level_db), abs=1e-6)
    assert estimate.std_dev_db**2 == pytest.approx(np.asarray(variance), abs=1e-6)


@pytest.mark.parametrize("nugget", [0.5, 4])
@pytest.mark.parametrize("model", ["linear", "exponential", "spherical", "gaussian"])
def test_all_neighbours_equal_pykrige(model, nugget):
    pykrige = pytest.importorskip("pykrige")
    # PyKrige's Gaussian is exp(−(7h / 4r)²).
    range_m = 3000 * (7 / 4 / np.sqrt(3) if model == "gaussian" else 1)
    theirs = {"slope": 0.01} if model == "linear" else {"psill": 30, "range": range_m}
    peer = pykrige.OrdinaryKriging(
        *SAMPLES.xy_m.T, SAMPLES.level_db, model, {**theirs, "nugget": nugget}
    )
    ours = Kriging(SAMPLES, Variogram(model, nugget, 30, 3000), 0).predict(TARGETS)
    assert_equal_to(ours, *peer.execute("points", *TARGETS.T))


def test_anisotropy_equals_pykrige():
    peer = pytest.importorskip("pykrige").OrdinaryKriging(
        *SAMPLES.xy_m.T,
        SAMPLES.level_db,
        "exponential",
        {"psill": 30, "range": 3000, "nugget": 4},
        anisotropy_scaling=4,
        anisotropy_angle=60,  # Anticlockwise from east.
    )
    ours = Kriging(SAMPLES, replace(VARIOGRAM, azimuth_deg=30, anisotropy_ratio=0.25), 0)
    assert_equal_to(ours.predict(TARGETS), *peer.execute("points", *TARGETS.T))


def test_external_drift_equals_pykrige():
    samples = with_drift(SAMPLES)
    peer = pytest.importorskip("pykrige").UniversalKriging(
        *samples.xy_m.T,
        samples.level_db,
        "exponential",
        {"psill": 30, "range": 3000, "nugget": 4},
        drift_terms=["specified"],
        specified_drift=[samples.drift],
    )
    expected = peer.execute("points", *TARGETS.T, specified_drift_arrays=[drift_at(TARGETS)])
    assert_equal_to(Kriging(samples, VARIOGRAM, 0).predict(TARGETS, drift_at(TARGETS)), *expected)


@pytest.mark.parametrize("samples", [SAMPLES, with_drift(SAMPLES)], ids=["ordinary", "drift"])
@pytest.mark.parametrize("model", ["exponential", "linear"])
def test_leave_one_out_equals_kriging_without_the_place(samples, model):
    few, variogram = samples.take(np.arange(30)), replace(VARIOGRAM, model=model)
    slow = validate_folds(lambda known: Kriging(known, variogram, 0), few, np.arange(30)).estimate
    fast = validate_each(Kriging(few, variogram, 0)).estimate
    assert_equal_to(fast, slow.level_db, slow.std_dev_db**2)


@pytest.mark.parametrize("layout", [scatter, roads])
def test_local_kriging_is_close_to_global_kriging(layout):
    samples, index = with_drift(simulate(layout(600))), np.arange(600)
    local, whole = (Kriging(samples, VARIOGRAM, neighbours) for neighbours in (32, 0))
    for ours, exact in (
        [kriging.predict(TARGETS[:200], drift_at(TARGETS[:200])) for kriging in (local, whole)],
        [kriging.leave_one_out(index) for kriging in (local, whole)],
    ):
        # An independent error of a tenth of the standard deviation adds 0.5 % to it.
        assert np.std((ours.level_db - exact.level_db) / exact.std_dev_db) < 0.1
        assert ours.std_dev_db == pytest.approx(exact.std_dev_db, rel=0.03)


@pytest.mark.parametrize("layout", [scatter, roads])
@pytest.mark.parametrize("neighbours", [4, 32])
def test_local_kriging_has_no_jumps(layout, neighbours):
    kriging = Kriging(simulate(layout(600)), VARIOGRAM, neighbours)
    line = np.linspace([-6000, -4100], [6000, 3300], 60_000)
    # At steps of 0.23 m, a moving window's jumps are tenths of a decibel.
    assert np.abs(np.diff(kriging.predict(line), 2)).max() < 0.002


def test_an_estimate_does_not_depend_on_the_other_positions_asked_for():
    kriging = Kriging(simulate(roads(600)), VARIOGRAM)
    alone = [kriging.predict(TARGETS[[i]]).level_db[0] for i in range(30)]
    assert kriging.predict(TARGETS).level_db[:30] == pytest.approx(alone, abs=1e-9)


@given(
    st.sets(st.tuples(st.integers(0, 30), st.integers(0, 30)), min_size=2, max_size=60),
    st.sampled_from(list(MODELS)),
    st.integers(0, 5),
)
def test_kriging_honours_its_samples_and_a_constant(places, model, neighbours):
    xy_m, variogram = 100.0 * np.array(sorted(places)), replace(VARIOGRAM, model=model)
    level_db = np.random.default_rng(0).normal(60, 8, len(xy_m))
    at_samples = Kriging(Samples(xy_m, level_db), variogram, neighbours).predict(xy_m)
    assert_equal_to(at_samples, level_db, 0 * level_db)
    flat = Kriging(Samples(xy_m, 0 * level_db + 55), variogram, neighbours).predict(TARGETS[:200])
    assert flat.level_db == pytest.approx(55, abs=1e-6)
    assert (flat.std_dev_db >= 2).all()


@pytest.mark.parametrize(
    ("model", "nugget"), [("exponential", 8), ("exponential", 0), ("spherical", 2), ("gaussian", 1)]
)
def test_intervals_hold_nine_tenths_of_a_simulated_field(model, nugget):
    shares = []
    for seed in range(8):  # One field's share has a standard deviation of about 3 points.
        field = simulate(scatter(600, seed), model, nugget, seed=seed)
        known, held = field.take(np.arange(200)), field.take(np.arange(200, 600))
        estimate = fit_kriging(known).predict(held.xy_m)
        shares.append(Validation(held.level_db, estimate).inside_90_percent)
    assert 85 <= np.mean(shares) <= 95


def test_a_large_survey_is_fitted_and_checked_in_parts():
    kriging = fit_kriging(simulate_many(roads(20_000), waves=100))
    assert kriging.variogram.nugget == pytest.approx(4, rel=0.15)
    assert 85 <= validate_each(kriging).inside_90_percent <= 95
    with pytest.raises(IsofieldError, match="limited to 5,000 places"):
        fit_kriging(kriging.samples, neighbours=0)


@pytest.mark.parametrize(("town", "pykrige_db"), [("kandi", 4.85), ("cotonou", 7.79)])
def test_held_out_error_in_benin_is_no_worse_than_pykriges(town, pykrige_db):
    samples = benin(town)
    held_out = validate_folds(fit_kriging, samples, np.arange(len(samples)) % 10)
    assert held_out.rmse_db <= pykrige_db + 0.05


def test_a_predicted_drift_beats_a_distance_fit_in_maringa():
    assert validate_folds(fit_kriging, maringa(), np.arange(48)).rmse_db <= 11.7


@pytest.mark.parametrize("model", ["gaussian", "matern"])
def test_a_smooth_model_without_nugget_does_not_overshoot(model):
    samples, warnings = simulate(roads(300, road_count=1)), []
    variogram, feedback = Variogram(model, 0, 30, 3000), Feedback(warn=warnings.append)
    level_db, std_dev_db = fit_kriging(samples, variogram, feedback=feedback).predict(TARGETS)
    assert samples.level_db.min() <= level_db.min() <= level_db.max() <= samples.level_db.max()
    assert (std_dev_db > 0).all()
    assert "without a nugget" in warnings[0]


def test_a_drift_that_explains_nothing_is_pointed_out():
    warnings, noise = [], np.random.default_rng(5).normal(size=len(SAMPLES))
    fit_kriging(replace(SAMPLES, drift=noise), feedback=Feedback(warn=warnings.append))
    assert "do not clearly follow the drift" in warnings[0]


def test_levels_that_equal_the_drift_give_the_drift():
    drift = drift_at(SAMPLES.xy_m)
    kriging = fit_kriging(replace(SAMPLES, level_db=drift - 7, drift=drift))
    assert_equal_to(
        kriging.predict(TARGETS, drift_at(TARGETS)), drift_at(TARGETS) - 7, np.zeros(len(TARGETS))
    )


@pytest.mark.parametrize(
    ("samples", "message"),
    [
        (replace(SAMPLES, level_db=np.full(150, 61.0)), "same value, 61"),
        (SAMPLES.take(np.arange(2)), "at least 6 different places, and they have 2"),
        (replace(SAMPLES, drift=np.full(150, 70.0)), "drift is 70 at every measurement"),
    ],
)
def test_degenerate_samples_get_a_plain_message(samples, message):
    with pytest.raises(IsofieldError, match=message):
        fit_kriging(samples)


@pytest.mark.parametrize("neighbours", [0, 8])
def test_cancel_stops_a_prediction(neighbours):
    kriging = Kriging(SAMPLES, VARIOGRAM, neighbours)
    with pytest.raises(Cancelled):
        kriging.predict(TARGETS, feedback=Feedback(is_cancelled=lambda: True))
