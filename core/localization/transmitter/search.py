"""The probability that the transmitter stands in each cell of a grid.

A coarse lattice covers the grid. Its likeliest blocks are split in nine, again and again, down to
single cells or until they hold little of the probability. A block that is not split keeps the
value of its middle cell.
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

_FIRST_SITES, _BLOCKS_SPLIT, _SPLIT = 2000, 80, 3
_WORTH_SPLITTING = 0.6
_SITES_AT_ONCE, _SITES_FOR_CORRELATION = 500, 30


class Search(NamedTuple):
    probability: np.ndarray
    """Shaped as the grid, with a sum of 1; NaN where there is no terrain."""
    correlation: Correlation


def search(
    drive: Drive, fields: ReciprocalFields, grid: Grid, height_m: float, feedback: Feedback
) -> Search:
    """`height_m` is the transmitter's above the receiver."""
    sides = [1]
    while grid.rows * grid.cols > _FIRST_SITES * sides[0] ** 2:
        sides.insert(0, _SPLIT * sides[0])
    corners = np.mgrid[: grid.rows : sides[0], : grid.cols : sides[0]].reshape(2, -1).T
    log_density = np.full(grid.shape, np.nan)
    correlation = Correlation(0.5, 0.3 * drive.reach_m)
    for stage, side in enumerate(sides):
        part = feedback.part(stage / len(sides), (stage + 1) / len(sides))
        row, col = np.minimum(corners + side // 2, np.array(grid.shape) - 1).T
        lon, lat = grid.to_lonlat(col + 0.5, row + 0.5)
        nearest_m = float(np.hypot(height_m, side * max(grid.cell_size_m()) / 3))
        sites = Sites(drive.to_plane(lon, lat), fields.at(lon, lat, part), nearest_m)
        values = _log_density(drive, sites, correlation, part)
        if stage == 0:
            likeliest = sites.take(np.argsort(-values)[:_SITES_FOR_CORRELATION])
            correlation = _most_evident(drive, likeliest, part)
            values = _log_density(drive, sites, correlation, part)
        for (top, left), value in zip(corners.tolist(), values.tolist()):
            log_density[top : top + side, left : left + side] = value
        best = np.argsort(-values)[:_BLOCKS_SPLIT]
        peak = np.fmax.reduce(log_density, axis=None)
        held = side**2 * np.nansum(np.exp(values[best] - peak))
        if not held > _WORTH_SPLITTING * np.nansum(np.exp(log_density - peak)):
            break
        corners = _split(corners[best], side // _SPLIT, grid)
    if np.isnan(log_density).all():
        raise IsofieldError(tr("The DEM has no data in the area to search. Check the extent."))
    probability = np.exp(log_density - np.nanmax(log_density))
    return Search(probability / np.nansum(probability), correlation)


def _log_density(
    drive: Drive, sites: Sites, correlation: Correlation, feedback: Feedback
) -> np.ndarray:
    """Beforehand, every site among the readings is as likely, and so is every doubling of the
    distance beyond them. NaN for a site that most paths cannot reach."""
    likelihood, parts = Likelihood(drive, correlation), []
    for start in range(0, len(sites.place_m), _SITES_AT_ONCE):
        feedback.check()
        parts.append(likelihood.log_of(sites.take(slice(start, start + _SITES_AT_ONCE))))
    log_prior = -np.log1p(np.sum(sites.place_m**2, axis=1) / drive.reach_m**2)
    reached = np.isfinite(sites.field_dbuv_m).mean(axis=1) >= 0.5
    return np.where(reached, np.concatenate(parts) + log_prior, np.nan)


def _most_evident(drive: Drive, sites: Sites, feedback: Feedback) -> Correlation:
    def log_evidence(correlation: Correlation) -> float:
        feedback.check()
        return np.logaddexp.reduce(Likelihood(heard, correlation).log_of(seen))

    # Silences are weighed by the correlation, so they cannot help to choose it.
    heard = drive.take(drive.heard)
    seen = Sites(sites.place_m, sites.field_dbuv_m[:, drive.heard], sites.nearest_m)
    return max(correlations(drive), key=log_evidence)


def _split(corners: np.ndarray, side: int, grid: Grid) -> np.ndarray:
    """The corners of the smaller blocks, of `side` cells, that lie on the grid."""
    inner = (corners[:, None] + side * np.indices((_SPLIT, _SPLIT)).reshape(2, -1).T).reshape(-1, 2)
    return inner[(inner < grid.shape).all(axis=1)]
