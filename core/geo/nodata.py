"""The one rule for which cells of a raster hold no data.

A cell is no-data if the file's tag says so, if its mask or alpha band hides it, if the user says so
in QGIS, or if it holds a filler that nobody declared. `formats.rasters` applies all four to every
raster, and gives NaN.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

NODATA = -9999.0
"""What Isofield writes."""

_FILLERS = (NODATA, 32_767, 65_535, 99_999, 999_999)
_ANY_QUANTITY = (-11_000.0, 1e9)
"""Beyond these lie the limits of the number types, such as −32768, 2147483647 and ±3.4e38."""
_SMALL_FILLERS = (255, 999, 9999)
_REPEATS_OF_A_FILLER = 4


@dataclass(frozen=True)
class Quantity:
    """What a raster holds, which rules out more values than the general fillers."""

    low: float = -math.inf
    high: float = math.inf
    fillers: tuple[float, ...] = ()

    def is_missing(self, values: np.ndarray) -> np.ndarray:
        missing = ~((values > self.low) & (values < self.high))
        for filler in self.fillers:
            missing |= values == filler
        return missing


HEIGHTS = Quantity(-11_000, 9_000, (NODATA, -999))
"""Metres above sea level."""
LEVELS = Quantity(-999, 255)
"""Decibels of any reference."""


@dataclass(frozen=True)
class NoDataSetting:
    """What the user says of a band in QGIS's Layer Properties."""

    uses_tag: bool = True
    ranges: tuple[tuple[float, float], ...] = ()
    """Further no-data, each from its lowest value to its highest."""


def blank_fillers(values: np.ndarray) -> None:
    """Puts NaN for the numbers that programs write for no-data, and no quantity takes."""
    large = np.abs(values) >= -NODATA
    if large.any():
        suspects = values[large]
        suspects[Quantity(*_ANY_QUANTITY, _FILLERS).is_missing(suspects)] = np.nan
        values[large] = suspects


def filler_among_counts(counts: np.ndarray) -> float | None:
    """255, 999 or 9999, which could be counts, if it repeats and no other count comes near it."""
    top = float(np.fmax.reduce(counts, axis=None, initial=0))
    if top not in _SMALL_FILLERS:
        return None
    large = counts[counts > top / 2]
    stands_apart = large.min() == top and (counts < top).any()
    return top if len(large) >= _REPEATS_OF_A_FILLER and stands_apart else None


def is_missing(height_m: np.ndarray) -> np.ndarray:
    """Heights that are no-data, declared or not."""
    return HEIGHTS.is_missing(height_m)
