"""The field at any height, frequency, time and mix of land and sea (§2 to §8)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ....arrays import Numbers
from ....radio.units import free_space_field
from ...mechanisms.variability import exceeded_deviate
from .corrections import fresnel_clear_km, j, log_interpolate
from .figures import Curves, Figure

_K_NU = {100: 1.35, 600: 3.31, 2000: 6.0}  # §4.3


def maximum_field(distance_km: Numbers, sea_share: Numbers, time_percent: float) -> np.ndarray:
    """§2, and step 19 of Annex 6 for mixed paths."""
    field = free_space_field(distance_km)
    if time_percent == 50 or not np.any(sea_share):
        return field
    enhancement = 2.38 * (1 - np.exp(-distance_km / 8.94)) * math.log10(50 / time_percent)
    return field + sea_share * enhancement


@dataclass(frozen=True, eq=False)
class CurveReading:
    """Paths of 1 km or more, for which the curves are read."""

    curves: Curves
    frequency_mhz: float
    time_percent: float
    distance_km: np.ndarray
    h1_m: np.ndarray
    max_field: np.ndarray

    def mixed_field(self, sea_share: np.ndarray, sea_surface: str) -> np.ndarray:
        """§8: the land and sea fields, each at the full distance, mixed by the share of sea."""
        field = self._field("land")
        wet = np.flatnonzero(sea_share > 0)
        if wet.size:
            share, land, over_sea = np.minimum(sea_share[wet], 1), field[wet], self._take(wet)
            lowest_m = np.where(share < 1, 3.0, 1.0)  # §8 and §3.3
            sea = replace(over_sea, h1_m=np.maximum(over_sea.h1_m, lowest_m))._field(sea_surface)
            weight = (1 - (1 - share) ** (2 / 3)) ** np.maximum(1, 1 + (sea - land) / 40)
            field[wet] = (1 - weight) * land + weight * sea
        return field

    def _take(self, index: np.ndarray) -> CurveReading:
        return replace(
            self,
            distance_km=self.distance_km[index],
            h1_m=self.h1_m[index],
            max_field=self.max_field[index],
        )

    def _field(self, surface: str) -> np.ndarray:
        """§7: between the nominal time percentages, on a normal probability scale."""
        read = self._figure_reader()
        if self.time_percent in (1, 10, 50):
            return self._at_frequency(read, surface, int(self.time_percent))
        low, high = (1, 10) if self.time_percent < 10 else (10, 50)
        q_low, q_high, q = (exceeded_deviate(t / 100) for t in (low, high, self.time_percent))
        at_low, at_high = (self._at_frequency(read, surface, t) for t in (low, high))
        return at_low + (at_high - at_low) * ((q_low - q) / (q_low - q_high))

    def _at_frequency(
        self, read: Callable[[Figure], np.ndarray], surface: str, time: int
    ) -> np.ndarray:
        """§6."""
        field = self._between_frequencies(read, surface, time)
        if self.frequency_mhz > 2000:
            return np.minimum(field, self.max_field)
        if self.frequency_mhz < 100 and surface != "land":
            return self._short_sea_path_below_100_mhz(field, surface, time)
        return field

    def _between_frequencies(
        self, read: Callable[[Figure], np.ndarray], surface: str, time: int
    ) -> np.ndarray:
        low, high = (100, 600) if self.frequency_mhz < 600 else (600, 2000)
        at_low, at_high = (read(Figure(frequency, surface, time)) for frequency in (low, high))
        return log_interpolate(self.frequency_mhz, low, high, at_low, at_high)

    def _short_sea_path_below_100_mhz(
        self, field: np.ndarray, surface: str, time: int
    ) -> np.ndarray:
        """Equation 15: within the distance at which 600 MHz clears 0.6 of its Fresnel zone."""
        clear_km = fresnel_clear_km(self.frequency_mhz, self.h1_m, 10)
        clear_600_km = np.maximum(fresnel_clear_km(600, self.h1_m, 10), 1)
        at_600 = replace(
            self,
            distance_km=clear_600_km,
            max_field=maximum_field(clear_600_km, 1, self.time_percent),
        )
        between = log_interpolate(
            self.distance_km,
            clear_km,
            clear_600_km,
            maximum_field(clear_km, 1, self.time_percent),
            at_600._between_frequencies(at_600._figure_reader(), surface, time),
        )
        near = np.where(self.distance_km <= clear_km, self.max_field, between)
        return np.where(self.distance_km < clear_600_km, near, field)

    def _figure_reader(self) -> Callable[[Figure], np.ndarray]:
        """§4: what reads a figure at each path's h1, however low."""
        from_10_m = self.curves(self.distance_km, np.maximum(self.h1_m, 10))
        is_low = np.flatnonzero(self.h1_m < 10)
        low = self._take(is_low)
        at_10_and_20_m = self._lowest_curves(low.distance_km)

        def read(figure: Figure) -> np.ndarray:
            field = np.minimum(from_10_m(figure), self.max_field)
            if is_low.size:
                extend = low._low_on_land if figure.surface == "land" else low._low_at_sea
                field[is_low] = extend(figure, *at_10_and_20_m(figure))
            return field

        return read

    def _lowest_curves(self, distance_km: np.ndarray) -> Callable[[Figure], np.ndarray]:
        """What reads a figure's 10 m and 20 m curves, as two rows."""
        read = self.curves(np.tile(distance_km, 2), np.repeat([10.0, 20.0], len(distance_km)))
        return lambda figure: read(figure).reshape(2, -1)

    def _low_on_land(self, figure: Figure, at_10_m: np.ndarray, at_20_m: np.ndarray) -> np.ndarray:
        """Equation 9 from 0 to 10 m, and §4.3 b) below that."""

        def shadow_db(h1_m: Numbers) -> np.ndarray:
            return 6.03 - j(_K_NU[figure.frequency_mhz] * np.degrees(np.arctan(-h1_m / 9000)))

        at_zero = at_10_m + (at_10_m - at_20_m + shadow_db(-10.0)) / 2
        rise = np.where(self.h1_m >= 0, self.h1_m / 10 * (at_10_m - at_zero), shadow_db(self.h1_m))
        return at_zero + rise

    def _low_at_sea(self, figure: Figure, at_10_m: np.ndarray, at_20_m: np.ndarray) -> np.ndarray:
        """Equations 10 and 11, from 1 to 10 m."""
        clear_km = fresnel_clear_km(figure.frequency_mhz, self.h1_m, 10)
        clear_20_km = np.atleast_1d(fresnel_clear_km(figure.frequency_mhz, 20, 10))
        lowest = self._lowest_curves(np.maximum(clear_20_km, 1))(figure)
        between = log_interpolate(
            self.distance_km,
            clear_km,
            clear_20_km,
            maximum_field(clear_km, 1, self.time_percent),
            log_interpolate(self.h1_m, 10, 20, *lowest),
        )
        by_height = log_interpolate(self.h1_m, 10, 20, at_10_m, at_20_m)
        as_on_land = self._low_on_land(figure, at_10_m, at_20_m)
        beyond = as_on_land + (by_height - as_on_land) * clear_20_km / self.distance_km
        within = [self.distance_km <= clear_km, self.distance_km < clear_20_km]
        return np.select(within, [self.max_field, between], beyond)
