"""Radiation patterns: a horizontal cut and vertical cuts, each in dB below its own maximum."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from ..arrays import Numbers

NULL_DB = -60.0
"""The deepest that a relative field goes, so that a field of 0 stays finite."""

# Cuts are resampled at equal steps, so that finding an angle is a product and not a search.
_AZIMUTH_STEPS_PER_DEG = 20
_ELEVATION_STEPS_PER_DEG = 100


@dataclass(frozen=True)
class Cut:
    """Gain at some angles. Between them it is linear, in dB or in field as it was given."""

    angle_deg: tuple[float, ...]
    level: tuple[float, ...]
    is_field: bool = False

    @classmethod
    def of(cls, angle_deg: np.ndarray, level: np.ndarray, is_field: bool = False) -> Cut:
        """Sorts the angles, and makes the levels relative to the highest."""
        order = np.argsort(angle_deg, kind="stable")
        level = level / level.max() if is_field else level - level.max()
        return cls(tuple(angle_deg[order].tolist()), tuple(level[order].tolist()), is_field)

    @property
    def peak_deg(self) -> float:
        """The angle of the maximum; of several, the middle one."""
        peaks = np.flatnonzero(np.equal(self.level, max(self.level)))
        return self.angle_deg[peaks[len(peaks) // 2]]

    def around_db(self, azimuth_deg: Numbers) -> np.ndarray:
        """As a horizontal cut, at any azimuth."""
        steps = np.multiply(azimuth_deg, _AZIMUTH_STEPS_PER_DEG)
        return _look_up(self._circle, steps, "wrap")

    def upward_db(self, elevation_deg: Numbers) -> np.ndarray:
        """As a vertical cut. Beyond its ends it keeps their values."""
        steps = (np.clip(elevation_deg, -90, 90) + 90) * _ELEVATION_STEPS_PER_DEG
        return _look_up(self._half_circle, steps, "clip")

    @functools.cached_property
    def _circle(self) -> tuple[np.ndarray, np.ndarray]:
        angle_deg = np.arange(360 * _AZIMUTH_STEPS_PER_DEG + 1) / _AZIMUTH_STEPS_PER_DEG
        return self._table(np.interp(angle_deg, self.angle_deg, self.level, period=360))

    @functools.cached_property
    def _half_circle(self) -> tuple[np.ndarray, np.ndarray]:
        angle_deg = np.arange(180 * _ELEVATION_STEPS_PER_DEG + 2) / _ELEVATION_STEPS_PER_DEG - 90
        return self._table(np.interp(angle_deg, self.angle_deg, self.level))

    def _table(self, level: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        if self.is_field:
            level = 20 * np.log10(np.maximum(level, 10 ** (NULL_DB / 20)))
        return level[:-1], np.diff(level)


@dataclass(frozen=True)
class Pattern:
    """Azimuth runs clockwise from the pattern's zero, and elevation is positive upwards.

    The gain is the sum, in dB, of the horizontal cut and the vertical one.
    """

    horizontal: Cut | None = None
    vertical: tuple[Cut, ...] = ()
    """Usually one, which applies all round."""
    vertical_azimuth_deg: tuple[float, ...] = (0.0,)
    """Where each vertical cut was taken. Between them the cuts are blended."""
    tilt_deg: float = 0.0
    tilt_azimuth_deg: float = 0.0
    """A mechanical down-tilt that the file itself states, and its direction."""
    gain_dbi: float | None = None
    name: str = ""
    format: str = ""
    path: str = ""
    notes: tuple[str, ...] = field(default=(), compare=False)
    """Where the file departs from its format, and how it was read."""

    @classmethod
    def from_attenuations(cls, attenuation_db: np.ndarray) -> Pattern:
        """From attenuations at equal steps of a full turn."""
        angle_deg = np.arange(len(attenuation_db)) * 360 / len(attenuation_db)
        return cls(Cut.of(angle_deg, -attenuation_db))

    def gain_db(
        self, azimuth_deg: Numbers, elevation_deg: Numbers, electrical_tilt_deg: float = 0.0
    ) -> np.ndarray:
        """Gain relative to the maximum."""
        azimuth_deg, elevation_deg = np.broadcast_arrays(azimuth_deg, elevation_deg)
        if self.tilt_deg:
            azimuth_deg, elevation_deg = seen_from_tilted(
                azimuth_deg - self.tilt_azimuth_deg, elevation_deg, self.tilt_deg
            )
            azimuth_deg = azimuth_deg + self.tilt_azimuth_deg
        if self.horizontal:
            gain_db = self.horizontal.around_db(azimuth_deg)
        else:
            gain_db = np.zeros(azimuth_deg.shape)
        if self.vertical:
            gain_db += self._vertical_db(azimuth_deg, elevation_deg + electrical_tilt_deg)
        return gain_db

    @property
    def elevation_range_deg(self) -> tuple[float, float]:
        """The elevations that every vertical cut gives."""
        return (
            max((cut.angle_deg[0] for cut in self.vertical), default=-90),
            min((cut.angle_deg[-1] for cut in self.vertical), default=90),
        )

    def _vertical_db(self, azimuth_deg: np.ndarray, elevation_deg: np.ndarray) -> np.ndarray:
        if len(self.vertical) == 1:
            return self.vertical[0].upward_db(elevation_deg)
        gain_db = np.zeros(azimuth_deg.shape)
        for cut, own in zip(self.vertical, np.eye(len(self.vertical))):
            weight = np.interp(azimuth_deg, self.vertical_azimuth_deg, own, period=360)
            gain_db += weight * cut.upward_db(elevation_deg)
        return gain_db


@functools.lru_cache(maxsize=256)
def parabolic_cut(beamwidth_deg: float, floor_db: float) -> Cut:
    """A main lobe of 12 (angle / beamwidth)² dB: 3 dB down at half the beamwidth."""
    edge_deg = min(beamwidth_deg * np.sqrt(floor_db / 12), 180)
    angle_deg = edge_deg * np.linspace(-1, 1, 2001)
    return Cut.of(angle_deg, -12 * (angle_deg / beamwidth_deg) ** 2)


def seen_from_tilted(
    azimuth_deg: Numbers, elevation_deg: Numbers, tilt_deg: float
) -> tuple[np.ndarray, np.ndarray]:
    """Directions in the frame of an antenna that leans down towards azimuth 0.

    Single precision is several times faster here, and moves a direction by under 0.001°.
    """
    azimuth = np.multiply(azimuth_deg, np.pi / 180, dtype=np.float32)
    elevation = np.multiply(elevation_deg, np.pi / 180, dtype=np.float32)
    cos_tilt, sin_tilt = (np.float32(f(np.radians(tilt_deg))) for f in (np.cos, np.sin))
    level, up = np.cos(elevation), np.sin(elevation)
    ahead, right = level * np.cos(azimuth), level * np.sin(azimuth)
    ahead, up = ahead * cos_tilt - up * sin_tilt, ahead * sin_tilt + up * cos_tilt
    return (
        np.multiply(np.arctan2(right, ahead), 180 / np.pi, dtype=float),
        np.multiply(np.arcsin(np.clip(up, -1, 1)), 180 / np.pi, dtype=float),
    )


def _look_up(
    table: tuple[np.ndarray, np.ndarray], steps: np.ndarray, mode: Literal["wrap", "clip"]
) -> np.ndarray:
    level, rise = table
    whole = np.floor(steps)
    index = whole.astype(np.intp)
    return level.take(index, mode=mode) + rise.take(index, mode=mode) * (steps - whole)
