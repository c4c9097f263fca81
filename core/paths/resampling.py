"""Reads a stretch of each profile at evenly spaced places, wherever its samples lie."""

from __future__ import annotations

import numpy as np

from .profiles import Profiles

_DECILE_POINTS = 51


def heights_at(profiles: Profiles, path: np.ndarray, fraction: np.ndarray) -> np.ndarray:
    """The ground, straight between samples. The last axis of `fraction` runs over `path`."""
    count = len(profiles.fraction)
    place = np.interp(fraction, profiles.fraction, np.arange(count))
    before = np.minimum(place.astype(np.intp), count - 2)
    near_m, far_m = (profiles.height_m[sample, path] for sample in (before, before + 1))
    return near_m + (place - before) * (far_m - near_m)


def interdecile_range_m(profiles: Profiles, start_km: float, end_km: float) -> np.ndarray:
    """Δh: between the heights exceeded by 10 % and by 90 % of what a path has of a stretch."""
    start, end = (np.minimum(km / profiles.length_km, 1) for km in (start_km, end_km))
    path = np.flatnonzero(start < 1)
    ground_m = heights_at(profiles, path, np.linspace(start[path], end[path], _DECILE_POINTS))
    ground_m.sort(axis=0)
    range_m, tenth = np.zeros(len(start)), _DECILE_POINTS // 10
    range_m[path] = ground_m[-1 - tenth] - ground_m[tenth]
    return range_m
