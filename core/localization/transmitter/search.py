"""The probability that the transmitter stands in each cell of a grid.

A coarse lattice covers the grid. Its likeliest blocks are split in nine, again and again, by
distances alone, which costs little. The terrain then judges the middle of every block that is
still in question, with one prediction for each reading.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...errors import IsofieldError
from ...feedback import Feedback
from ...geo.grid import Grid
from ...text import tr
from .drive import Drive
from .likelihood import Correlation, Likelihood, Sites, correlations
from .reciprocal import ReciprocalFields

MAX_CELLS = 25_000_000

_FIRST_SITES, _BLOCKS_SPLIT, _SPLIT = 1000, 60, 3
_HOPELESS = 25.0  # So far below the best log-likelihood, no terrain is expected to save a block.
_SITES_AT_ONCE, _SITES_FOR_CORRELATION = 500, 30
TRUST = 0.5
"""The power of the final likelihood. Real errors are less normal and less even than it assumes,
and at a power of 1 the region misses real masts far too often."""


class Search(NamedTuple):
    probability: np.ndarray
    """Shaped as the grid, with a sum of 1; NaN where there is no terrain."""
    correlation: Correlation


def search(
    drive: Drive, fields: ReciprocalFields, grid: Grid, height_m: float, feedback: Feedback
) -> Search:
    """`height_m` is the transmitter's above the receiver."""
    blocks = _plausible_blocks(drive, grid, height_m, feedback.part(0, 0.1))
    lon, lat = _middles(blocks, grid)
    field_dbuv_m = fields.at(lon, lat, feedback.part(0.1, 1))
    sites = Sites(drive.to_plane(lon, lat), field_dbuv_m, _nearest_m(blocks, grid, height_m))
    correlation = _most_evident(drive, sites, feedback)
    values = _log_density(drive, sites, correlation, feedback, TRUST)
    values[np.isfinite(field_dbuv_m).mean(axis=1) < 0.5] = np.nan  # Most paths cannot reach it.
    if np.isnan(values).all():
        raise IsofieldError(tr("The DEM has no data in the area to search. Check the extent."))
    probability = np.zeros(grid.shape)
    for (top, left, side), value in zip(blocks.tolist(), np.exp(values - np.nanmax(values))):
        probability[top : top + side, left : left + side] = value
    return Search(probability / np.nansum(probability), correlation)


def _plausible_blocks(drive: Drive, grid: Grid, height_m: float, feedback: Feedback) -> np.ndarray:
    """The top row, left column and side of each, in cells."""
    side, correlation, kept, kept_values = 1, None, [], []
    while grid.rows * grid.cols > _FIRST_SITES * side**2:
        side *= _SPLIT
    blocks = np.mgrid[: grid.rows : side, : grid.cols : side, side : side + 1].reshape(3, -1).T
    while len(blocks):
        unknown = np.full((len(blocks), len(drive.lon)), np.nan)
        place_m = drive.to_plane(*_middles(blocks, grid))
        sites = Sites(place_m, unknown, _nearest_m(blocks, grid, height_m))
        correlation = correlation or _most_evident(drive, sites, feedback)
        values = _log_density(drive, sites, correlation, feedback)
        best, rest = np.split(np.argsort(-values), [_BLOCKS_SPLIT if side > 1 else 0])
        kept.append(blocks[rest])
        kept_values.append(values[rest])
        side //= _SPLIT
        blocks = _split(blocks[best], side, grid)
    blocks, values = np.concatenate(kept), np.concatenate(kept_values)
    return blocks[values > values.max() - _HOPELESS]


def _middles(blocks: np.ndarray, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    row, col = np.minimum(blocks[:, :2] + blocks[:, 2:] // 2, np.array(grid.shape) - 1).T
    return grid.to_lonlat(col + 0.5, row + 0.5)


def _nearest_m(blocks: np.ndarray, grid: Grid, height_m: float) -> np.ndarray:
    return np.hypot(height_m, blocks[:, 2:] * max(grid.cell_size_m()) / 3)


def _log_density(
    drive: Drive, sites: Sites, correlation: Correlation, feedback: Feedback, trust: float = 1
) -> np.ndarray:
    """Beforehand, every site among the readings is as likely, and so is every doubling of the
    distance beyond them."""
    likelihood, parts = Likelihood(drive, correlation), []
    for start in range(0, len(sites.place_m), _SITES_AT_ONCE):
        feedback.check()
        parts.append(likelihood.log_of(sites.take(slice(start, start + _SITES_AT_ONCE))))
    log_prior = -np.log1p(np.sum(sites.place_m**2, axis=1) / drive.reach_m**2)
    return trust * np.concatenate(parts) + log_prior


def _most_evident(drive: Drive, sites: Sites, feedback: Feedback) -> Correlation:
    """Judged at the sites that are likeliest under a middling correlation."""
    values = _log_density(drive, sites, Correlation(0.5, 0.3 * drive.reach_m), feedback)
    sites = sites.take(np.argsort(-values)[:_SITES_FOR_CORRELATION])

    def log_evidence(correlation: Correlation) -> float:
        feedback.check()
        return np.logaddexp.reduce(Likelihood(heard, correlation).log_of(seen))

    # Silences are weighed by the correlation, so they cannot help to choose it.
    heard = drive.take(drive.heard)
    seen = Sites(sites.place_m, sites.field_dbuv_m[:, drive.heard], sites.nearest_m)
    return max(correlations(drive), key=log_evidence)


def _split(blocks: np.ndarray, side: int, grid: Grid) -> np.ndarray:
    """The smaller blocks, of `side` cells, that lie on the grid."""
    steps = side * np.indices((_SPLIT, _SPLIT)).reshape(2, -1).T
    corners = (blocks[:, None, :2] + steps).reshape(-1, 2)
    corners = corners[(corners < grid.shape).all(axis=1)]
    return np.column_stack([corners, np.full(len(corners), side)])
