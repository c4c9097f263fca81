"""Finds the small holes in a DEM and fills them from their neighbours."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

MAX_VOID_KM2 = 10.0
MAX_VOID_SPAN_CELLS = 100
_MAX_EDGE_VOID_CELLS = 100
"""A larger patch on the DEM's edge is the margin of a reprojected or clipped raster."""


class Voids(NamedTuple):
    small: np.ndarray
    """The cells to fill."""
    is_certain: bool
    """False if a patch that looks small runs on into a part of the DEM that was not given."""


def find_voids(missing: np.ndarray, cell_km2: float, at_dem_edge: tuple[bool, ...]) -> Voids:
    """`at_dem_edge` says whether the top, bottom, left and right sides are the DEM's own."""
    from scipy import ndimage

    squeezed = _without_blank_lines(_without_blank_lines(missing, 0), 1)
    labels, count = ndimage.label(squeezed, np.ones((3, 3)))
    cells, patch = np.flatnonzero(missing), labels[squeezed]
    size = np.bincount(patch, minlength=count + 1)
    is_small = size <= min(max(MAX_VOID_KM2 / cell_km2, 4), MAX_VOID_SPAN_CELLS**2)
    cells, patch = cells[is_small[patch]], patch[is_small[patch]]
    for position in np.divmod(cells, missing.shape[1]):
        low, high = np.full(count + 1, max(missing.shape)), np.zeros(count + 1, int)
        np.minimum.at(low, patch, position)
        np.maximum.at(high, patch, position)
        is_small &= high - low < MAX_VOID_SPAN_CELLS
    is_small[0] = False
    sides = list(zip((labels[0], labels[-1], labels[:, 0], labels[:, -1]), at_dem_edge))
    for side, is_edge in sides:
        if is_edge:
            is_small[side] &= size[side] <= _MAX_EDGE_VOID_CELLS
    is_certain = not any(is_small[side].any() for side, is_edge in sides if not is_edge)
    return Voids(cells[is_small[patch]], is_certain)


def _without_blank_lines(missing: np.ndarray, axis: int) -> np.ndarray:
    """It keeps the outermost lines and one after each patch, so nothing new touches."""
    marked = missing.any(axis=1 - axis)
    kept = marked | np.roll(marked, 1)
    kept[[0, -1]] = True
    return missing if kept.all() else missing.compress(kept, axis)


def fill_voids(height_m: np.ndarray, cells: np.ndarray) -> None:
    """Fills NaN cells (flat indices) from the rim inwards, each with its known neighbours' mean.

    A mean lies between its terms, so no pit or peak can appear.
    """
    rows, cols = height_m.shape
    row, col = np.divmod(cells, cols)
    down, across = np.divmod(np.arange(9)[:, None], 3)
    neighbours = np.clip(row + down - 1, 0, rows - 1) * cols + np.clip(
        col + across - 1, 0, cols - 1
    )
    while cells.size:
        around = height_m.take(neighbours)
        known = np.isfinite(around).sum(axis=0)
        rim = known > 0
        if not rim.any():
            return
        height_m.put(cells[rim], np.nansum(around[:, rim], axis=0) / known[rim])
        cells, neighbours = cells[~rim], neighbours[:, ~rim]
