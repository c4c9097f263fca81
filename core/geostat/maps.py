"""An interpolator's estimates in the cells of a grid, a tile at a time."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo import geodesy
from ..geo.grid import Extent, Grid, Window, choose_grid
from ..geo.raster import RasterSource, resample
from ..geo.region import Region
from ..geo.smooth import SmoothField
from ..runtime.tasks import run_tasks
from ..text import tr
from .interpolator import Estimate, Interpolator
from .samples import Samples

MAX_CELLS = 250_000_000
_TILE = 256
_HELD_SHARE = 0.05
_MARGIN = 0.03
"""Around the samples, as a share of their diagonal."""


def surroundings(samples: Samples) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes and latitudes of the corners of a box a little larger than the survey."""
    margin_m = _MARGIN * samples.diagonal_m
    west, south = samples.xy_m.min(axis=0) - margin_m
    east, north = samples.xy_m.max(axis=0) + margin_m
    return samples.to_lonlat(np.array([(west, south), (east, south), (east, north), (west, north)]))


def map_grid(
    samples: Samples,
    drift: RasterSource | None = None,
    mask: Region | None = None,
    extent: Extent | None = None,
    cell_size_m: float | None = None,
) -> Grid:
    """Over the extent, or else the mask, the drift or the samples; on the drift's cells or UTM."""
    return grid_over(*surroundings(samples), drift, mask, extent, cell_size_m)


def grid_over(
    lon: np.ndarray,
    lat: np.ndarray,
    drift: RasterSource | None,
    mask: Region | None,
    extent: Extent | None,
    cell_size_m: float | None,
) -> Grid:
    """As `map_grid`, with some positions in place of the samples. Too many cells are refused."""
    template = None if drift is None else drift.grid
    if area := mask or template:
        lon, lat = area.outline()
    grid = choose_grid(lon, lat, template, extent, cell_size_m)
    grid.require_size(MAX_CELLS)
    return grid


def predict_map(
    interpolator: Interpolator,
    grid: Grid,
    drift: RasterSource | None = None,
    mask: Region | None = None,
    feedback: Feedback = SILENT,
) -> Iterator[tuple[Window, Estimate]]:
    """Tiles of estimates at cell centres, NaN outside the mask and where the drift has no data."""
    samples = interpolator.samples
    plane = SmoothField(
        lambda col, row: geodesy.to_plane(*samples.origin, *grid.to_lonlat(col, row)),
        grid.shape,
        1e-4,
    )
    inside = np.broadcast_to(True, grid.shape) if mask is None else mask.mask(grid)

    def predict_tile(tile: Window) -> Estimate:
        results = np.full((2, tile.rows, tile.cols), np.nan, np.float32)
        east_m, north_m = plane.over(*tile.slices)
        wanted, trend = inside[tile.slices] & np.isfinite(east_m), None
        if drift is not None and wanted.any():
            cells = resample(drift, grid.crop(tile), bilinear=True)
            wanted &= np.isfinite(cells)
            trend = cells[wanted]
        if wanted.any():
            xy_m = np.column_stack([east_m[wanted], north_m[wanted]])
            results[:, wanted] = interpolator.predict(xy_m, trend, feedback.quiet())
        return Estimate(*results)

    tiles, mapped, held = list(grid.window.tiles(_TILE, _TILE)), 0, 0
    limits_db = np.array([samples.level_db.min(), samples.level_db.max()], np.float32)
    for tile, estimate in zip(tiles, run_tasks(predict_tile, tiles, feedback)):
        mapped += int(np.isfinite(estimate.level_db).sum())
        held += int(np.isin(estimate.level_db, limits_db).sum())
        yield tile, estimate
    _report_gaps(samples, grid, mapped, int(np.count_nonzero(inside)), feedback)
    if held > _HELD_SHARE * mapped and limits_db[0] < limits_db[1]:
        feedback.warn(
            tr(
                "The surface swings beyond the measured levels in {share:.0f} % of the cells, and "
                "was held at the lowest or highest. Do not trust it far from the measurements; "
                "kriging with a nugget is steadier.",
                share=100 * held / mapped,
            )
        )


def _report_gaps(samples: Samples, grid: Grid, mapped: int, asked: int, feedback: Feedback) -> None:
    if not mapped:
        raise IsofieldError(
            tr(
                "The map would be empty: no cell lies inside the mask and on the drift raster's "
                "data. Check the extent and the cell size."
            )
        )
    if mapped < asked:
        feedback.warn(
            tr(
                "{count:,} {count:cell is|cells are} no-data because the drift raster is. Give a "
                "MASK or an EXTENT inside its data, or predict it with a larger radius.",
                count=asked - mapped,
            )
        )
    positions = samples.to_lonlat(samples.xy_m[samples.choose(1000)])
    if not grid.window_around(*positions).intersection(grid.window).size:
        feedback.warn(tr("The map lies outside the measured area, so all of it is extrapolated."))
