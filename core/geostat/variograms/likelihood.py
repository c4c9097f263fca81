"""Fits a variogram by restricted maximum likelihood (REML).

The likelihood is that of the differences from one sample, which do not depend on the unknown
mean and exist for every variogram, also the linear one. The sill has a closed form, so the search
is over the nugget's share, the range and the anisotropy. A large survey is represented by groups
of samples at every scale, from neighbours to the whole area, whose log-likelihoods are added.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...text import tr
from ..samples import Samples
from .model import MODELS, Variogram

MIN_SAMPLES = 6
MAX_RANGE_DIAGONALS = 10
MIN_FITTED_RATIO = 0.1

_EXACT_UP_TO = 300
_GROUP_SIZE = 80
_SAMPLES_PER_GROUP = 200
_GROUP_COUNTS = 12, 40
NUGGET_RATIOS = 1e-4, 1e3
"""The bounds of the nugget over the partial sill."""
_EVIDENCE = 3.0
"""The gain in log-likelihood for which another model displaces the exponential one."""


class _Likelihood:
    def __init__(self, samples: Samples, seed: int) -> None:
        groups = sample_groups(samples.xy_m, seed)
        self._xy_m = samples.xy_m[groups]
        drift = [] if samples.drift is None else [samples.drift[groups]]
        values = np.stack([samples.level_db[groups], *drift], axis=-1)
        self._differences = values[:, 1:] - values[:, :1]
        self._freedom = groups.size - len(groups) - len(drift)
        self._isotropic_m = _distances_m(self._xy_m)

    def profile(self, shape: Variogram) -> tuple[float, float]:
        """The negative log-likelihood of a variogram at its best scale, and that scale."""
        from scipy.linalg import lapack

        distances_m = self._isotropic_m
        if shape.anisotropy_ratio != 1:
            distances_m = _distances_m(shape.stretched(self._xy_m))
        log_determinant, products = 0.0, np.zeros((self._differences.shape[2],) * 2)
        for distance_m, differences in zip(distances_m, self._differences):
            gamma = shape(distance_m)
            covariance = gamma[1:, :1] + gamma[:1, 1:] - gamma[1:, 1:]
            factor = lapack.dpotrf(covariance.T, lower=True, clean=False, overwrite_a=True)[0]
            products += differences.T @ lapack.dpotrs(factor, differences, lower=True)[0]
            log_determinant += 2 * np.log(factor.diagonal()).sum()
        squares = products[0, 0]
        if len(products) > 1 and products[1, 1] > 0:
            squares -= products[0, 1] ** 2 / products[1, 1]
            log_determinant += math.log(products[1, 1])
        scale = max(squares / self._freedom, 1e-12)
        return (self._freedom * math.log(scale) + log_determinant) / 2, scale


def fit_likelihood(
    samples: Samples,
    models: Sequence[str] = tuple(MODELS),
    anisotropic: bool = False,
    seed: int = 0,
    feedback: Feedback = SILENT,
) -> Variogram:
    """The most likely variogram of the levels, or of their residuals from the drift."""
    require_variation(samples)
    likelihood, fits = _Likelihood(samples, seed), []
    for done, model in enumerate(models):
        feedback.progress(done / len(models))
        cost, variogram = _fit_model(likelihood, samples, model, anisotropic, feedback)
        fits.append((cost - _EVIDENCE * (model == "exponential"), variogram))
    return min(fits, key=lambda fit: fit[0])[1]


def likely_nugget(samples: Samples, variogram: Variogram) -> float:
    """The nugget that best explains the samples, given a variogram's model and ranges."""
    if len(samples) < MIN_SAMPLES:
        return 0.0
    likelihood = _Likelihood(samples, seed=0)
    (_, scale), ratio = min(
        (likelihood.profile(replace(variogram, nugget=ratio, partial_sill=1.0)), ratio)
        for ratio in np.geomspace(*NUGGET_RATIOS, 29)
    )
    return float(scale * ratio)


def require_variation(samples: Samples) -> None:
    """Refuses samples that no variogram can be fitted to."""
    samples.require_count(MIN_SAMPLES)
    if np.ptp(samples.level_db) < 1e-9:
        raise IsofieldError(
            tr(
                "Every measurement has the same value, {value:g}, and a constant has no "
                "variogram. Check that the right field is chosen.",
                value=samples.level_db[0],
            )
        )
    samples.require_varying_drift()


def _fit_model(
    likelihood: _Likelihood, samples: Samples, model: str, anisotropic: bool, feedback: Feedback
) -> tuple[float, Variogram]:
    from scipy.optimize import minimize

    diagonal_m = samples.diagonal_m
    low = np.log([NUGGET_RATIOS[0], max(1 / len(samples), 0.01 / diagonal_m)])
    high = np.log([NUGGET_RATIOS[1], MAX_RANGE_DIAGONALS])
    if model == "linear":  # Its range only scales the sill.
        low[1] = high[1] = 0

    def shape(point: np.ndarray) -> Variogram:
        nugget, diagonals = np.exp(np.clip(point[:2], low, high)).tolist()
        isotropic = Variogram(model, nugget, 1.0, diagonals * diagonal_m)
        return with_anisotropy(isotropic, *point[2:]) if len(point) > 2 else isotropic

    def cost(point: np.ndarray) -> float:
        feedback.check()
        beyond = point[:2] - np.clip(point[:2], low, high)
        return likelihood.profile(shape(point))[0] + float(beyond @ beyond)

    def descend(start: np.ndarray) -> np.ndarray:
        simplex = np.vstack([start, start + 0.7 * np.eye(len(start))])
        options = {"initial_simplex": simplex, "xatol": 0.1, "fatol": 0.02}
        return minimize(cost, start, method="Nelder-Mead", options=options).x

    starts = itertools.product([0.03, 1], [1] if model == "linear" else [0.02, 0.15, 1])
    best = descend(min(map(np.log, starts), key=cost))
    if anisotropic:
        best = descend(np.r_[best, 0, 0])
    found = shape(best)
    least_cost, scale = likelihood.profile(found)
    return least_cost, replace(found, nugget=float(found.nugget * scale), partial_sill=float(scale))


def with_anisotropy(variogram: Variogram, axial: float, diagonal: float) -> Variogram:
    """Stretches a variogram, keeping the geometric mean of its ranges.

    The two numbers are the logarithm of the ranges' ratio times the cosine and the sine of twice
    the azimuth. Unlike a ratio and an angle, they pass smoothly through isotropy.
    """
    ratio = max(math.exp(-math.hypot(axial, diagonal)), MIN_FITTED_RATIO)
    return replace(
        variogram,
        range_m=variogram.range_m / math.sqrt(ratio),
        azimuth_deg=math.degrees(math.atan2(diagonal, axial)) / 2 % 180,
        anisotropy_ratio=ratio,
    )


def sample_groups(xy_m: np.ndarray, seed: int) -> np.ndarray:
    """Rows of sample indices. Each is drawn from a disc, and the discs range from small to all."""
    count = len(xy_m)
    if count <= _EXACT_UP_TO:
        return np.arange(count)[None]
    generator, groups = np.random.default_rng(seed), []
    group_count = int(np.clip(count // _SAMPLES_PER_GROUP, *_GROUP_COUNTS))
    # Half of the groups are nearest neighbours, whose differences weigh most in kriging.
    for pool in np.geomspace(_GROUP_SIZE**2 / count, count, group_count).clip(_GROUP_SIZE):
        apart_m = np.hypot(*(xy_m - xy_m[generator.integers(count)]).T)
        # `argpartition` breaks ties, as of readings at one place, differently in each NumPy.
        rim_m = np.partition(apart_m, int(pool) - 1)[int(pool) - 1]
        disc = np.r_[np.flatnonzero(apart_m < rim_m), np.flatnonzero(apart_m == rim_m)][: int(pool)]
        groups.append(generator.choice(np.sort(disc), _GROUP_SIZE, replace=False))
    return np.array(groups)


def _distances_m(groups_xy_m: np.ndarray) -> list[np.ndarray]:
    from scipy.spatial.distance import cdist

    return [cdist(xy_m, xy_m) for xy_m in groups_xy_m]
