"""§5: how the signal varies over time, locations and situations."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....runtime.properties import unlocked_cached_property
from ...mechanisms.variability import exceeded_deviate
from ...model import Link
from .climates import Climate
from .radio_path import RadioPaths

SINGLE_MESSAGE, ACCIDENTAL, MOBILE, BROADCAST = range(4)
MODE_CODES = tuple(tens + kind for tens in (0, 10, 20, 30) for kind in range(4))
"""10 is added to drop location variability, and 20 to drop direct situation variability."""


class Deviates(NamedTuple):
    """Standard normal values; positive for a stronger signal than the median."""

    time: float
    location: float
    situation: float


def deviates(link: Link, situation_percent: float, mode: int) -> Deviates:
    """A mode that merges two kinds of variability has one percentage for both."""
    percents = np.array([link.time_percent, link.location_percent, situation_percent])
    time, location, situation = exceeded_deviate(percents / 100)
    return {
        SINGLE_MESSAGE: Deviates(situation, situation, situation),
        ACCIDENTAL: Deviates(time, situation, situation),
        MOBILE: Deviates(time, time, situation),
        BROADCAST: Deviates(time, location, situation),
    }[mode % 10]


@dataclass(frozen=True, eq=False)
class Variability:
    radio: RadioPaths
    distance_m: np.ndarray
    climate: Climate
    mode: int
    """One of `MODE_CODES`."""

    def median_gain_db(self) -> np.ndarray:
        return self.climate.median.at(self._effective_km)

    def quantile_gain_db(self, z: Deviates) -> np.ndarray:
        """How far the wanted quantile lies above the median."""
        time_db, location_db = self._time_sigma_db(z.time), self._location_sigma_db()
        time_gain_db, location_gain_db = z.time * time_db, z.location * location_db
        situation_db2 = time_gain_db**2 / (7.8 + z.situation**2)
        situation_db2 += location_gain_db**2 / (24 + z.situation**2)
        if self.mode < 20:
            situation_db2 += (5 + 3 * np.exp(-self._effective_km / 100)) ** 2

        kind, both_db2 = self.mode % 10, time_db**2 + location_db**2
        if kind == SINGLE_MESSAGE:
            return z.situation * np.sqrt(situation_db2 + both_db2)
        if kind == ACCIDENTAL:
            return time_gain_db + z.situation * np.sqrt(situation_db2 + location_db**2)
        if kind == MOBILE:
            return z.time * np.sqrt(both_db2) + z.situation * np.sqrt(situation_db2)
        return time_gain_db + location_gain_db + z.situation * np.sqrt(situation_db2)

    @unlocked_cached_property
    def _effective_km(self) -> np.ndarray:
        """de, a distance that is 130 km wherever diffraction and scatter are about equal."""
        terrain = self.radio.terrain
        equal_m = np.sqrt(18e6 * terrain.tx_effective_m) + np.sqrt(18e6 * terrain.rx_effective_m)
        equal_m += (575.7e12 / self.radio.wave_number) ** (1 / 3)
        beyond_km = np.maximum(self.distance_m - equal_m, 0) / 1000
        return 130 * np.minimum(self.distance_m / equal_m, 1) + beyond_km

    def _time_sigma_db(self, deviate: float) -> np.ndarray:
        climate, wave_number = self.climate, self.radio.wave_number
        if deviate < 0:
            return climate.fading.at(self._effective_km) * climate.fading_factor.at(wave_number)
        factor = climate.enhancement_factor.at(wave_number)
        if deviate > climate.ducting_deviate:
            factor *= 1 + (climate.ducting_ratio - 1) * (1 - climate.ducting_deviate / deviate)
        return climate.enhancement.at(self._effective_km) * factor

    def _location_sigma_db(self) -> np.ndarray:
        if self.mode % 20 >= 10:
            return np.zeros_like(self.distance_m)
        roughness = self.radio.wave_number * self.radio.irregularity_m(self.distance_m)
        return 10 * roughness / (roughness + 13)
