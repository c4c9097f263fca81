import numpy as np
import pytest
from scipy.spatial.distance import cdist

from isofield.core.errors import IsofieldError
from isofield.core.geostat.comparison import compare_interpolators
from isofield.core.geostat.methods import METHODS, fit_interpolator
from isofield.core.geostat.samples import Samples
from isofield.core.geostat.validation import validate_each, validate_folds
from testkit.surveys import roads, scatter, simulate

LATTICE = np.stack(np.meshgrid(*[np.linspace(-4500, 4500, 8)] * 2), axis=-1).reshape(-1, 2)
SAMPLES = simulate(LATTICE + scatter(64, side_m=800))
TARGETS = scatter(200, 1, 7000)


def held_in_range(level_db, samples=SAMPLES):
    return np.clip(level_db, samples.level_db.min(), samples.level_db.max())


@pytest.mark.parametrize("power", [1, 2, 3.5])
def test_inverse_distance_is_a_weighted_mean(power):
    weights = cdist(TARGETS, SAMPLES.xy_m) ** -power
    estimate = fit_interpolator(SAMPLES, "inverse_distance", power=power).predict(TARGETS)
    assert estimate.level_db == pytest.approx(weights @ SAMPLES.level_db / weights.sum(axis=1))


@pytest.mark.parametrize(
    ("method", "kernel", "degree"),
    [
        ("multiquadric", "multiquadric", 0),
        ("inverse_multiquadric", "inverse_multiquadric", 0),
        ("minimum_curvature", "thin_plate_spline", 1),
    ],
)
def test_splines_equal_scipys(method, kernel, degree):
    scipy = pytest.importorskip("scipy", "1.7")
    pytest.importorskip("scipy.interpolate")
    peer = scipy.interpolate.RBFInterpolator(
        SAMPLES.xy_m, SAMPLES.level_db, kernel=kernel, epsilon=1 / 400, degree=degree
    )
    ours = fit_interpolator(SAMPLES, method, shape_m=400).predict(TARGETS)
    assert ours.level_db == pytest.approx(held_in_range(peer(TARGETS)), abs=1e-6)


@pytest.mark.parametrize(
    ("method", "basis", "terms"),
    [
        ("multilog", np.log, 1),
        ("natural_cubic", lambda s: s**1.5, 3),
        ("thin_plate", lambda s: s * np.log(s), 3),
    ],
)
def test_splines_follow_limas_table(method, basis, terms):
    def design(xy_m):
        squares_km2 = cdist(xy_m / 1000, SAMPLES.xy_m / 1000) ** 2 + 0.4**2
        return np.column_stack([basis(squares_km2), *[np.ones(len(xy_m)), *xy_m.T / 1000][:terms]])

    top = design(SAMPLES.xy_m)
    matrix = np.vstack([top, np.hstack([top[:, 64:].T, np.zeros((terms, terms))])])
    expected = design(TARGETS) @ np.linalg.solve(matrix, np.r_[SAMPLES.level_db, np.zeros(terms)])
    ours = fit_interpolator(SAMPLES, method, shape_m=400).predict(TARGETS)
    assert ours.level_db == pytest.approx(held_in_range(expected), abs=1e-6)


def test_shepard_reproduces_a_quadratic():
    def surface(xy_m):
        x, y = xy_m.T / 1000
        return 60 + 3 * x - y + 0.2 * x * x - 0.1 * x * y + 0.05 * y * y

    samples, inner = Samples(SAMPLES.xy_m, surface(SAMPLES.xy_m)), TARGETS / 2
    estimate = fit_interpolator(samples, "modified_shepard").predict(inner)
    assert estimate.level_db == pytest.approx(surface(inner), abs=1e-5)


@pytest.mark.parametrize("neighbours", [0, 6])
@pytest.mark.parametrize("method", METHODS)
def test_every_method_passes_through_its_samples(method, neighbours):
    estimate = fit_interpolator(SAMPLES, method, neighbours).predict(SAMPLES.xy_m)
    assert estimate.level_db == pytest.approx(SAMPLES.level_db, abs=1e-6)


@pytest.mark.parametrize("method", METHODS)
def test_leave_one_out_equals_fitting_without_the_place(method):
    def fit(samples):
        return fit_interpolator(samples, method, shape_m=400)

    slow = validate_folds(fit, SAMPLES, np.arange(64))
    assert validate_each(fit(SAMPLES)).error_db == pytest.approx(slow.error_db, abs=1e-6)


@pytest.mark.parametrize("method", METHODS)
def test_a_red_light_does_not_shake_the_map(method):
    random = np.random.default_rng(0)
    stop_m = SAMPLES.xy_m[27] + random.normal(0, 3, (50, 2))
    stop_db = SAMPLES.level_db[27] + random.normal(0, 3, 50)
    noisy = Samples(np.vstack([SAMPLES.xy_m, stop_m]), np.r_[SAMPLES.level_db, stop_db])
    far = TARGETS[np.hypot(*(TARGETS - SAMPLES.xy_m[27]).T) > 100]
    before, after = (fit_interpolator(s, method).predict(far).level_db for s in (SAMPLES, noisy))
    assert np.std(after - before) < 3  # The noise of one reading.


@pytest.mark.parametrize("count", [3, 5, 40, 700])
@pytest.mark.parametrize("is_exact", [False, True])
@pytest.mark.parametrize("method", METHODS)
def test_one_straight_road_gives_a_map_without_overshoot(method, is_exact, count):
    samples = simulate(roads(count, road_count=1) * [1, not is_exact])
    interpolator = fit_interpolator(samples, method, neighbours=32)
    level_db = np.r_[interpolator.predict(TARGETS)[0], validate_each(interpolator).estimate[0]]
    assert np.array_equal(level_db, held_in_range(level_db, samples))


def test_a_comparison_survives_a_fold_that_leaves_only_a_constant():
    samples = Samples(scatter(20), np.r_[-100.0, np.full(19, -115)])
    errors = {score.method: score.blocks.error_db for score in compare_interpolators(samples)}
    assert errors["kriging_exponential"][0] == pytest.approx(-15)


def test_two_readings_are_refused():
    with pytest.raises(IsofieldError, match="at least 3 different places"):
        fit_interpolator(SAMPLES.take(np.arange(2)), "multiquadric")


def test_shepard_gives_way_to_inverse_distance_far_from_a_road():
    samples, far_m = simulate(roads(400, road_count=1) * [1, 0]), TARGETS / [1, 4] + [0, 3000]
    shepard, inverse = (
        fit_interpolator(samples, method).predict(far_m).level_db
        for method in ("modified_shepard", "inverse_distance")
    )
    assert shepard == pytest.approx(inverse)
