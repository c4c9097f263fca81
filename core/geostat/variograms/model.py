"""Variogram models: half the mean squared difference between levels some distance apart."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Numbers
from ...errors import IsofieldError, require_choice, require_range
from ...text import tr, translatable

MODELS = {
    "linear": translatable("rises without limit"),
    "exponential": translatable("rough at short distances, as shadowing usually is"),
    "spherical": translatable("reaches its sill exactly at the range"),
    "gaussian": translatable("very smooth"),
    "matern": translatable("between exponential and Gaussian"),
}
MIN_ANISOTROPY_RATIO = 0.01
SAME_PLACE_M = 1e-3

_MATERN_SCALES = {0.5: 3.0, 1.5: 4.749031, 2.5: 5.924463}
"""For each smoothness, the argument at which the correlation falls to exp(−3)."""


@dataclass(frozen=True)
class Variogram:
    """The nugget and the partial sill are in dB²."""

    model: str
    nugget: float
    partial_sill: float
    range_m: float
    """Where the correlation is exp(−3), or 0 if spherical; where a line has risen by the sill."""
    smoothness: float = 1.5
    """Matérn's ν."""
    azimuth_deg: float = 0.0
    """The direction, clockwise from true north, in which the range is `range_m`."""
    anisotropy_ratio: float = 1.0
    """The range across that direction, as a share of `range_m`."""

    def __post_init__(self) -> None:
        require_choice(tr("The variogram model"), self.model, MODELS)
        require_range(tr("The nugget"), self.nugget, 0, 1e12)
        require_range(tr("The partial sill"), self.partial_sill, 0, 1e12)
        require_range(tr("The range"), self.range_m, 1e-3, 1e9, "m")
        require_choice(tr("The smoothness"), self.smoothness, _MATERN_SCALES)
        require_range(tr("The azimuth"), self.azimuth_deg, -360, 360, "°")
        require_range(tr("The anisotropy ratio"), self.anisotropy_ratio, MIN_ANISOTROPY_RATIO, 1)
        if self.nugget + self.partial_sill == 0:
            raise IsofieldError(tr("The nugget and the partial sill cannot both be 0."))

    def __call__(self, distance_m: np.ndarray) -> np.ndarray:
        """The semivariance at distances along the azimuth, or between `stretched` positions."""
        semivariance = self._correlation(distance_m)
        semivariance *= -self.partial_sill
        semivariance += self.nugget + self.partial_sill
        semivariance[distance_m < SAME_PLACE_M] = 0
        return semivariance

    def stretched(self, xy_m: np.ndarray) -> np.ndarray:
        """Positions or offsets on a plane where the range is the same in every direction."""
        if self.anisotropy_ratio == 1:
            return xy_m
        azimuth = math.radians(self.azimuth_deg)
        sin, cos, ratio = math.sin(azimuth), math.cos(azimuth), self.anisotropy_ratio
        return xy_m @ np.array([[sin, cos / ratio], [cos, -sin / ratio]])

    def towards(self, distance_m: np.ndarray, azimuth_deg: Numbers) -> np.ndarray:
        """The semivariance at distances in given directions."""
        turn = np.radians(azimuth_deg - self.azimuth_deg)
        return self(distance_m * np.hypot(np.cos(turn), np.sin(turn) / self.anisotropy_ratio))

    @property
    def is_smooth(self) -> bool:
        """Whether it starts as a parabola, which makes kriging extend slopes."""
        return self.model == "gaussian" or (self.model == "matern" and self.smoothness > 1)

    def _correlation(self, distance_m: np.ndarray) -> np.ndarray:
        """A new array: the share of the partial sill that is still to come."""
        if self.model == "linear":
            return 1 - distance_m / self.range_m
        if self.model == "spherical":
            ranges = np.minimum(distance_m / self.range_m, 1)
            return 1 - ranges * (1.5 - 0.5 * ranges * ranges)
        if self.model == "gaussian":
            return _decay(np.square(distance_m), 3 / self.range_m**2)
        if self.model == "exponential" or self.smoothness == 0.5:
            return _decay(distance_m, 3 / self.range_m)
        # 2^(1 − ν) x^ν K_ν(x) / Γ(ν), which is elementary when ν is half an odd number.
        x = distance_m * (_MATERN_SCALES[self.smoothness] / self.range_m)
        return _decay(x, 1) * (1 + x if self.smoothness == 1.5 else 1 + x + x * x / 3)


def _decay(x: np.ndarray, rate: float) -> np.ndarray:
    """exp(−rate · x), held above the tiny numbers that processors are slow with."""
    exponent = x * -rate
    return np.exp(np.maximum(exponent, -100, out=exponent), out=exponent)
