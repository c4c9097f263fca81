"""The F(50,50) and F(50,10) charts, read as the Commission's curves program reads them."""

from __future__ import annotations

import functools
from pathlib import Path

import numpy as np

from ...mechanisms.variability import exceeded_deviate
from .akima import AkimaSurface

BANDS_MHZ = {"low_vhf": (54, 108), "high_vhf": (174, 216), "uhf": (470, 890)}
HEIGHT_RANGE_M = (30.0, 1600.0)

_KM_PER_MILE, _M_PER_FOOT = 1.609344, 0.3048
_FREE_SPACE_WITHIN_KM = 1.5
_FADING_FROM_KM = 15.0


def band_of(frequency_mhz: float) -> str:
    """The band that holds a frequency, or else the nearest."""
    return min(
        BANDS_MHZ, key=lambda b: abs(np.log(np.clip(frequency_mhz, *BANDS_MHZ[b]) / frequency_mhz))
    )


def longest_km(time_percent: float) -> float:
    """Only the interference chart goes beyond 300 km."""
    return 500.0 if time_percent == 10 else 300.0


@functools.cache
def table(band: str, time_percent: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A chart's distances in km, its heights in metres, and fields shaped (distance, height)."""
    lines = Path(__file__).with_name("charts.csv").read_text(encoding="utf-8").splitlines()
    header, *rows = (line.split(",") for line in lines if not line.startswith("#"))
    numbers = np.array([row[2:] for row in rows if row[:2] == [band, str(time_percent)]], float)
    return _KM_PER_MILE * numbers[:, 0], _M_PER_FOOT * np.array(header[3:], float), numbers[:, 1:]


@functools.cache
def _chart(band: str, time_percent: int) -> AkimaSurface:
    return AkimaSurface(*table(band, time_percent))


def chart_field(
    frequency_mhz: float, time_percent: float, distance_km: np.ndarray, haat_m: np.ndarray
) -> np.ndarray:
    """dBµV/m for 1 kW ERP. Fading is normal in dB, so F(50,90) = 2 F(50,50) − F(50,10)."""
    band, haat_m = band_of(frequency_mhz), np.clip(haat_m, *HEIGHT_RANGE_M)
    field = _chart(band, 50)(distance_km, haat_m)
    if time_percent != 50:
        share = exceeded_deviate(time_percent / 100) / exceeded_deviate(0.1)
        fading = share * (_chart(band, 10)(distance_km, haat_m) - field)
        field += np.where(distance_km < _FADING_FROM_KM, 0, fading)
    free_space = 106.92 - 20 * np.log10(distance_km)
    return np.where(distance_km < _FREE_SPACE_WITHIN_KM, free_space, field)
