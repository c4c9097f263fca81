"""Chooses the rays that can be computed, and puts those of one length side by side."""

from __future__ import annotations

import numpy as np

from ..runtime.kernels import kernel

MAX_ROUNDING_UP = 9 / 8
"""Of `length_class`, but for the shortest paths."""

_MIN_INTERVALS = 16
_DROPPED_BITS = 49
"""Of a Float64, which leaves four significant ones."""


def length_class(steps: np.ndarray) -> np.ndarray:
    """Rounds lengths up by at most 12 %, so that many paths share a class, and with it a batch."""
    bits = np.maximum(steps, float(_MIN_INTERVALS)).view(np.int64)
    return (bits + (2**_DROPPED_BITS - 1)) >> _DROPPED_BITS


def intervals_of(length_class: np.ndarray) -> np.ndarray:
    """How many steps the paths of a class are sampled in."""
    return (length_class << _DROPPED_BITS).view(np.float64).astype(np.int32)


def _select_numpy(
    terms: np.ndarray,
    distance_km: np.ndarray,
    classes: np.ndarray,
    wanted: np.ndarray,
    range_km: tuple[float, float],
    dem_box: np.ndarray,
) -> tuple[np.ndarray, int, int]:
    accepted = wanted & (distance_km >= range_km[0]) & (distance_km <= range_km[1])
    offset = terms[2:8].reshape(2, 3, -1).sum(axis=1)
    on_dem = ((offset >= dem_box[0, :, None]) & (offset <= dem_box[1, :, None])).all(axis=0)
    index, count = np.flatnonzero(accepted & on_dem), int(np.count_nonzero(accepted))
    order = np.argsort(classes[index].astype(np.int16), kind="stable")
    return index[order], int(np.count_nonzero(wanted)) - count, count - len(index)


@kernel(twin=_select_numpy)
def select(
    terms: np.ndarray,
    distance_km: np.ndarray,
    classes: np.ndarray,
    wanted: np.ndarray,
    range_km: tuple[float, float],
    dem_box: np.ndarray,
) -> tuple[np.ndarray, int, int]:
    """The wanted `Rays` in order of class; how many are out of range; how many end off the DEM.

    `dem_box` has the DEM's first and last corner, in columns and rows from the site.
    """
    chosen, count, out_of_range, off_dem = np.empty(len(wanted), np.intp), 0, 0, 0
    lowest, highest = 2**15, 0
    for ray in range(len(wanted)):
        if not wanted[ray]:
            continue
        col = terms[2, ray] + terms[3, ray] + terms[4, ray]
        row = terms[5, ray] + terms[6, ray] + terms[7, ray]
        if not range_km[0] <= distance_km[ray] <= range_km[1]:
            out_of_range += 1
        elif dem_box[0, 0] <= col <= dem_box[1, 0] and dem_box[0, 1] <= row <= dem_box[1, 1]:
            chosen[count], count = ray, count + 1
            lowest, highest = min(lowest, classes[ray]), max(highest, classes[ray])
        else:
            off_dem += 1
    starts, index = np.zeros(max(highest - lowest, 0) + 2, np.intp), np.empty(count, np.intp)
    for ray in chosen[:count]:
        starts[classes[ray] - lowest + 1] += 1
    for i in range(1, len(starts)):
        starts[i] += starts[i - 1]
    for ray in chosen[:count]:
        index[starts[classes[ray] - lowest]] = ray
        starts[classes[ray] - lowest] += 1
    return index, out_of_range, off_dem
