"""Kriging of several sources together, against the dense system written out in full."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from isofield.core.geostat.pooled.covariance import Covariance, Residuals, fit_covariance
from isofield.core.geostat.pooled.kriging import krige_pooled


def covariances(xy_m, source, other_xy_m, other_source, shared, own):
    def spherical(range_m):
        h = np.minimum(cdist(xy_m, other_xy_m) / range_m, 1)
        return 1 - 1.5 * h + 0.5 * h**3

    return (
        (spherical(500) + 2 * spherical(2000))
        / 3
        * (shared + own * np.equal.outer(source, other_source))
    )


def test_it_is_the_kriging_of_the_dense_system_with_its_drift():
    generator = np.random.default_rng(0)
    nodes = generator.permutation(100 * 100)[:260]
    (xy_m, new_m), source = np.split(50.0 * np.transpose(divmod(nodes, 100)), [200]), nodes % 3
    drift, level_db = generator.normal(size=(200, 2)), generator.normal(0, 5, 200)
    known = xy_m, source[:200]
    fit = krige_pooled(Residuals(*known, level_db, drift), Covariance(2000, 9, 16, 0, 4))
    weight = np.linalg.solve(
        covariances(*known, *known, 9, 16) + 4 * np.eye(200) + drift @ drift.T, level_db
    )
    new = new_m, source[200:] + 1  # The last source was not measured.
    assert fit.kriging.predict(*new) == pytest.approx(
        covariances(*new, *known, 9, 16) @ weight, abs=0.02
    )
    assert fit.drift == pytest.approx(weight @ drift, abs=0.02)


def test_the_parts_of_a_covariance_are_told_apart_and_noise_has_none():
    generator = np.random.default_rng(1)
    xy_m, source = np.repeat(generator.uniform(0, 6000, (200, 2)), 5, axis=0), np.arange(1000) % 5
    matrix = (
        covariances(xy_m, source, xy_m, source, 0, 25)
        + 16 * (cdist(xy_m, xy_m) == 0)
        + 4 * np.eye(1000)
    )
    white = generator.normal(size=1000)
    residuals = Residuals(xy_m, source, np.linalg.cholesky(matrix) @ white, np.zeros((1000, 0)))
    found = fit_covariance(residuals)
    assert (found.range_m, found.own, found.place) == pytest.approx((2000, 25, 16), rel=0.35)
    assert (
        found.shared < found.own / 2 and fit_covariance(residuals._replace(level_db=white)) is None
    )
