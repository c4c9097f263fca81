"""Reads a stretch of each profile at evenly spaced places, wherever its samples lie."""

from __future__ import annotations

import numpy as np

from .profiles import Profiles

_STRETCH_POINTS = 51


def heights_at(profiles: Profiles, path: np.ndarray, fraction: np.ndarray) -> np.ndarray:
    """The ground, straight between samples. The last axis of `fraction` runs over `path`."""
    count = len(profiles.fraction)
    place = np.interp(fraction, profiles.fraction, np.arange(count))
    before = np.minimum(place.astype(np.intp), count - 2)
    near_m, far_m = (profiles.height_m[sample, path] for sample in (before, before + 1))
    return near_m + (place - before) * (far_m - near_m)


def stretch_m(
    profiles: Profiles, path: np.ndarray, start: np.ndarray, end: np.ndarray
) -> np.ndarray:
    """The ground at even steps between two fractions of some paths, shaped (place, path)."""
    return heights_at(profiles, path, np.linspace(start, end, _STRETCH_POINTS))


def deciles_m(ground_m: np.ndarray) -> np.ndarray:
    """Three rows: the heights of a stretch that 90 %, 50 % and 10 % of it exceed."""
    tenth = len(ground_m) // 10
    return np.sort(ground_m, axis=0)[[tenth, len(ground_m) // 2, -1 - tenth]]


def interdecile_range_m(profiles: Profiles, start_km: float, end_km: float) -> np.ndarray:
    """Δh: between the heights exceeded by 10 % and by 90 % of what a path has of a stretch."""
    start, end = (np.minimum(km / profiles.length_km, 1) for km in (start_km, end_km))
    path, range_m = np.flatnonzero(start < 1), np.zeros(len(start))
    low_m, _, high_m = deciles_m(stretch_m(profiles, path, start[path], end[path]))
    range_m[path] = high_m - low_m
    return range_m
