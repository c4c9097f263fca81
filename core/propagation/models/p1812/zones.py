"""The radio-climatic zones along a path (§3.3), and its terminals' distances from the coast (§3.4).

The boundary between two zones lies midway between their samples.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....paths.profiles import Profiles
from ....runtime.kernels import kernel

_COASTAL_BELOW_M = 100.0
_COASTAL_WITHIN_KM = 50.0


class Zones(NamedTuple):
    longest_land_km: np.ndarray
    longest_inland_km: np.ndarray
    tx_coast_km: np.ndarray
    """Along the path: 0 at sea, and the whole path if that meets no sea."""
    rx_coast_km: np.ndarray


def zones_along(profiles: Profiles) -> Zones:
    length_km = profiles.length_km
    if profiles.sea is None or (profiles.coastal is None and not profiles.sea.any()):
        return Zones(length_km, length_km, length_km, length_km)
    share, sea = profiles.sample_share.astype(np.float32), profiles.sea
    if profiles.coastal is None:
        reach = (_COASTAL_WITHIN_KM / length_km).astype(np.float32)
        not_inland = _sea_or_coast(share, sea, profiles.height_m, reach)
    else:
        not_inland = sea | profiles.coastal
    longest_land, from_tx, from_rx = _stretches(share, sea) * length_km
    return Zones(longest_land, _stretches(share, not_inland)[0] * length_km, from_tx, from_rx)


def _since_numpy(share: np.ndarray, marked: np.ndarray, start: float) -> np.ndarray:
    """The share of the path from the last marked sample to each one, or else from `start`."""
    passed = np.cumsum(share, dtype=float).astype(np.float32)[:, None]
    return passed - np.maximum.accumulate(np.where(marked, passed, np.float32(start)), axis=0)


def _stretches_numpy(share: np.ndarray, breaks: np.ndarray) -> np.ndarray:
    stretch = _since_numpy(share, breaks, 0)
    from_tx = np.where(breaks.any(axis=0), np.append(0, np.cumsum(share))[breaks.argmax(axis=0)], 1)
    return np.array([stretch.max(axis=0), from_tx, stretch[-1]], np.float32)


@kernel(twin=_stretches_numpy)
def _stretches(share: np.ndarray, breaks: np.ndarray) -> np.ndarray:
    """As shares of each path: its longest unbroken stretch, its first and its last."""
    paths = breaks.shape[1]
    stretches, unbroken = np.zeros((3, paths), np.float32), np.ones(paths, np.float32)
    longest, first, current = stretches[0], stretches[1], stretches[2]
    for sample in range(len(share)):
        width, is_break = share[sample], breaks[sample]
        for path in range(paths):
            current[path] = (current[path] + width) * np.float32(is_break[path] == 0)
            longest[path] = max(longest[path], current[path])
        for path in range(paths):
            unbroken[path] *= np.float32(is_break[path] == 0)
            first[path] += width * unbroken[path]
    return stretches


def _sea_or_coast_numpy(
    share: np.ndarray, sea: np.ndarray, height_m: np.ndarray, reach: np.ndarray
) -> np.ndarray:
    found, high = sea != 0, height_m > _COASTAL_BELOW_M
    for way in (slice(None), slice(None, None, -1)):
        from_sea = _since_numpy(share[way], sea[way], -np.inf)
        from_high = _since_numpy(share[way], high[way], -np.inf)
        found[way] |= (from_sea <= reach) & (from_sea <= from_high)
    return found.view(np.uint8)


@kernel(twin=_sea_or_coast_numpy)
def _sea_or_coast(
    share: np.ndarray, sea: np.ndarray, height_m: np.ndarray, reach: np.ndarray
) -> np.ndarray:
    """Coastal land runs from the sea, along the path, until it is too high or too far inland."""
    samples, paths = sea.shape
    found, never = np.zeros((samples, paths), np.uint8), np.float32(np.inf)
    for backwards in range(2):
        from_sea = np.full(paths, never, np.float32)
        for step in range(samples):
            sample = samples - 1 - step if backwards else step
            width, ground_m, is_sea = share[sample], height_m[sample], sea[sample]
            is_found = found[sample]
            for path in range(paths):
                further = from_sea[path] + width
                further = never if ground_m[path] > np.float32(_COASTAL_BELOW_M) else further
                from_sea[path] = np.float32(0) if is_sea[path] else further
            for path in range(paths):
                is_found[path] |= np.uint8(from_sea[path] <= reach[path])
    return found
