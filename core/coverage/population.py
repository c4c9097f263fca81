"""People in the cells of any grid, from a raster of counts. Nobody is lost or counted twice."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..geo.raster import RasterSource
from ..geo.region import Region
from ..geo.smooth import SmoothField
from ..text import tr

_TILE = 256
_TOLERANCE_CELLS = 1e-6


def people_per_cell(counts: RasterSource, grid: Grid, feedback: Feedback = SILENT) -> np.ndarray:
    """Shares the people of each cell of `counts` among the cells of `grid` that it overlaps.

    Its cells are cut into pieces no larger than the grid's, and each piece is divided by area.
    That is exact where the grids are parallel. No-data and negative counts are nobody.
    """
    people = np.zeros(grid.shape)
    span = _cell_span(counts.grid, grid)
    if not np.isfinite(span).all():
        return people
    parts = max(math.ceil(span.max() - _TOLERANCE_CELLS), 1)
    pieces = subdivided(counts.grid, parts)
    window = pieces.window_around(*grid.outline()).grown(1).intersection(pieces.window)
    if not window.size:
        return people
    near = pieces.crop(window)
    places = SmoothField(
        lambda col, row: grid.to_pixel(*near.to_lonlat(col, row)), near.shape, _TOLERANCE_CELLS
    )
    for tile in window.tiles(_TILE, _TILE):
        feedback.check()
        count = _piece_counts(counts, tile, parts)
        if count.any():
            col, row = places.over(*tile.within(window).slices)
            lived_in = (count > 0) & np.isfinite(col)
            _deposit(people, count[lived_in], col[lived_in], row[lived_in], span / parts)
    return people


def check_population(
    counts: RasterSource, regions: Iterable[Region], people: float, feedback: Feedback
) -> None:
    """Refuses a raster that gave no `people`, and warns if the regions reach beyond it."""
    if not people:
        raise IsofieldError(
            tr("The population raster has nobody in this area. Check its extent and its CRS.")
        )
    extent = counts.grid.window.grown(1)
    windows = (counts.grid.window_around(*region.outline()) for region in regions)
    if any(window.intersection(extent) != window for window in windows):
        feedback.warn(
            tr("The area reaches beyond the population raster, and nobody is counted out there.")
        )


def subdivided(grid: Grid, parts: int) -> Grid:
    """The same area with each cell cut into `parts` × `parts`."""
    x0, a, b, y0, d, e = grid.geotransform
    geotransform = x0, a / parts, b / parts, y0, d / parts, e / parts
    return Grid(grid.crs, geotransform, grid.rows * parts, grid.cols * parts)


def _cell_span(source: Grid, grid: Grid) -> np.ndarray:
    """Width and height of a cell of `source` in cells of `grid`, at the middle of that grid."""
    col, row = source.to_pixel(*grid.to_lonlat(grid.cols / 2, grid.rows / 2))
    steps = np.array([[-0.5, 0.5, 0, 0], [0, 0, -0.5, 0.5]])
    ends = np.array(grid.to_pixel(*source.to_lonlat(col + steps[0], row + steps[1])))
    return np.hypot(ends[:, 1] - ends[:, 0], ends[:, 3] - ends[:, 2])


def _piece_counts(counts: RasterSource, tile: Window, parts: int) -> np.ndarray:
    rows, cols = (np.arange(cells.start, cells.stop) // parts for cells in tile.slices)
    whole = counts.read(Window.around(cols[[0, -1]] + 0.5, rows[[0, -1]] + 0.5)).astype(float)
    whole = np.where(np.isfinite(whole) & (whole > 0), whole / parts**2, 0)
    return whole[np.ix_(rows - rows[0], cols - cols[0])]


def _deposit(
    people: np.ndarray, count: np.ndarray, col: np.ndarray, row: np.ndarray, span: np.ndarray
) -> None:
    """Adds boxes of one size, centred on pixel positions, to the up to four cells under each."""
    if not count.size:
        return
    left, left_share = _first_cell(col, span[0], people.shape[1])
    top, top_share = _first_cell(row, span[1], people.shape[0])
    block = Window.around(np.r_[left, left + 1] + 0.5, np.r_[top, top + 1] + 0.5)
    first = (top - block.row) * block.cols + left - block.col
    added = np.zeros(block.size)
    for down, row_share in enumerate((top_share, 1 - top_share)):
        for across, col_share in enumerate((left_share, 1 - left_share)):
            cell = first + down * block.cols + across
            added += np.bincount(cell, count * row_share * col_share, block.size)
    inside = block.intersection(Window(0, 0, *people.shape))
    if inside.size:
        people[inside.slices] += added.reshape(block.rows, block.cols)[inside.within(block).slices]


def _first_cell(centre: np.ndarray, length: float, cells: int) -> tuple[np.ndarray, np.ndarray]:
    """The cell in which each stretch starts, and the share of the stretch that lies in it."""
    start = np.clip(centre - length / 2, -2, cells)
    first = np.floor(start)
    return first.astype(np.intp), np.minimum((first + 1 - start) / length, 1)
