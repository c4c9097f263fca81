from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, special
from scipy.spatial.distance import cdist, pdist

from isofield.core.errors import IsofieldError
from isofield.core.geostat.samples import Samples
from isofield.core.geostat.variograms.experimental import (
    Experimental,
    LagClasses,
    experimental_variogram,
)
from isofield.core.geostat.variograms.least_squares import fit_least_squares
from isofield.core.geostat.variograms.likelihood import fit_likelihood
from isofield.core.geostat.variograms.model import MODELS, Variogram
from isofield.core.geostat.variograms.variography import study_variogram
from testkit.surveys import scatter, simulate, simulate_many

SAMPLES = simulate(scatter(200))


@pytest.fixture
def skgstat():
    return pytest.importorskip("skgstat")


def stretched_field(seed):
    """Its range is 4 km along the azimuth 30°, and 1 km across."""
    xy_m, sin, cos = scatter(600, seed), 0.5, np.sqrt(0.75)
    turned_m = xy_m @ [[sin, 4 * cos], [cos, -4 * sin]]
    return replace(simulate(turned_m, nugget=1, range_m=4000, seed=seed), xy_m=xy_m)


def test_the_exponential_range_is_the_effective_one():
    semivariance = Variogram("exponential", 4, 20, 1500)(np.array([0, 500, 1500.0]))
    assert semivariance == pytest.approx([0, 24 - 20 / np.e, 24 - 20 / np.e**3])


@pytest.mark.parametrize("nu", [0.5, 1.5, 2.5])
def test_matern_follows_the_bessel_function(nu):
    def correlation(x):
        return 2 ** (1 - nu) / special.gamma(nu) * x**nu * special.kv(nu, x)

    scale = optimize.brentq(lambda x: correlation(x) - np.exp(-3), 1, 10)
    distance_m = np.linspace(10, 3000, 30)
    semivariance = Variogram("matern", 0, 1, 1000, nu)(distance_m)
    assert semivariance == pytest.approx(1 - correlation(scale * distance_m / 1000), abs=1e-6)


@pytest.mark.parametrize("with_drift", [False, True])
def test_the_fit_maximises_the_textbook_restricted_likelihood(with_drift):
    drift = np.sin(SAMPLES.xy_m[:, 0] / 900)
    samples = replace(SAMPLES, level_db=SAMPLES.level_db + 9 * drift, drift=drift)
    samples = samples if with_drift else SAMPLES
    terms = np.column_stack([np.ones(200), drift][: 1 + with_drift])
    distance_m = cdist(samples.xy_m, samples.xy_m)

    def cost(logarithms):
        nugget, sill, range_m = np.exp(logarithms)
        covariance = sill * np.exp(-3 * distance_m / range_m) + nugget * np.eye(200)
        inverse = np.linalg.inv(covariance)
        information = terms.T @ inverse @ terms
        trend = terms @ np.linalg.solve(information, terms.T @ inverse @ samples.level_db)
        rest = samples.level_db - trend
        logs = np.linalg.slogdet(covariance)[1] + np.linalg.slogdet(information)[1]
        return (logs + rest @ inverse @ rest) / 2

    fitted = fit_likelihood(samples, ["exponential"])
    ours = np.log([fitted.nugget, fitted.partial_sill, fitted.range_m])
    assert cost(ours) - optimize.minimize(cost, np.log([4, 30, 3000])).fun < 0.05


def test_likelihood_recognises_a_smooth_field():
    fitted = fit_likelihood(simulate(scatter(250), "gaussian", nugget=0.5))
    assert fitted.model == "gaussian"
    assert (fitted.nugget, fitted.range_m) == pytest.approx((0.5, 3000), rel=0.25)


@pytest.mark.parametrize("model", list(MODELS))
def test_least_squares_recovers_an_exact_curve(model):
    truth, lag_m = Variogram(model, 4, 20, 1500), np.linspace(50, 4000, 15)
    classes = LagClasses(lag_m, truth(lag_m), np.full(15, 100))
    fitted = fit_least_squares(Experimental("matheron", 100, classes, {}), model)
    assert fitted(lag_m) == pytest.approx(classes.semivariance, rel=1e-3)


@pytest.mark.usefixtures("skgstat")
def test_lag_classes_hold_half_the_mean_squared_difference():
    classes = experimental_variogram(SAMPLES, lags=4, max_lag_m=4000).overall
    distance_m, edges_m = pdist(SAMPLES.xy_m), [0, 250, 1000, 2250, 4000]
    pairs = np.histogram(distance_m, edges_m)[0]
    squares = np.histogram(distance_m, edges_m, weights=pdist(SAMPLES.level_db[:, None]) ** 2)[0]
    assert classes.pairs.tolist() == pairs.tolist()
    assert classes.semivariance == pytest.approx(squares / pairs / 2)


@pytest.mark.usefixtures("skgstat")
def test_directions_are_azimuths():
    xy_m = scatter(200)
    by_azimuth = experimental_variogram(Samples(xy_m, xy_m.sum(axis=1) / 100)).by_azimuth
    last = {azimuth: classes.semivariance[-1] for azimuth, classes in by_azimuth.items()}
    assert last[135] < min(last[0], last[90]) <= max(last[0], last[90]) < last[45]


@pytest.mark.usefixtures("skgstat")
@pytest.mark.parametrize("estimator", ["cressie", "dowd"])
def test_robust_estimators_resist_outliers(estimator):
    spoilt = replace(SAMPLES, level_db=np.where(np.arange(200) < 4, 0, SAMPLES.level_db))
    clean, classical, robust = (
        experimental_variogram(samples, name).overall.semivariance[-5:].mean()
        for samples, name in ((SAMPLES, "matheron"), (spoilt, "matheron"), (spoilt, estimator))
    )
    assert classical > 2.5 * clean
    assert robust < 1.5 * clean


@pytest.mark.usefixtures("skgstat")
@pytest.mark.parametrize("fit", ["least_squares", "likelihood"])
def test_anisotropy_is_recovered(fit):
    fitted = [
        study_variogram(field, experimental_variogram(field), "exponential", fit, True).variogram
        for field in map(stretched_field, range(5))
    ]
    assert np.median([v.azimuth_deg for v in fitted]) == pytest.approx(30, abs=5)
    assert np.median([v.anisotropy_ratio for v in fitted]) == pytest.approx(0.25, abs=0.08)


@pytest.mark.usefixtures("skgstat")
def test_a_large_survey_is_sampled_by_its_seed():
    samples = simulate_many(scatter(20_000), range_m=1000)
    first, again, other = (experimental_variogram(samples, seed=seed) for seed in (1, 1, 2))
    assert first.paired_count <= 2000
    assert np.array_equal(first.overall.semivariance, again.overall.semivariance)
    assert not np.array_equal(first.overall.semivariance, other.overall.semivariance)
    fitted = fit_least_squares(first, "exponential")
    assert (fitted.nugget, fitted.partial_sill, fitted.range_m) == pytest.approx(
        (4, 30, 1000), rel=0.25
    )


@pytest.mark.usefixtures("skgstat")
def test_no_pair_within_the_largest_lag_is_said_plainly():
    with pytest.raises(IsofieldError, match=r"No pair .* largest lag, 0\.5 m"):
        experimental_variogram(SAMPLES, max_lag_m=0.5)
