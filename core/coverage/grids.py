"""The field of each transmitter in every cell of a grid."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..errors import IsofieldError, require_range
from ..feedback import SILENT, Feedback
from ..geo.geodesy import destination
from ..geo.grid import Extent, Grid, Window, choose_grid, circle
from ..geo.region import Region
from ..paths.site_terrain import ray_tracer
from ..propagation.engine import Predictor
from ..propagation.model import MAX_DISTANCE_KM
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..runtime.tasks import run_tasks, thread_count
from ..text import tr
from .mask import CellMask

MAX_CELLS_PER_TRANSMITTER = 250_000_000
_MAX_CELLS_IN_A_TASK = 4_000_000
_DISC_POINTS, _GOLDEN_ANGLE_DEG = 1000, 137.508
_TILES_AHEAD = 8
"""For each thread. Tiles differ widely in work, and are handed on in order."""


class Coverage(NamedTuple):
    """One transmitter's field, over only the window of the grid that its radius reaches."""

    window: Window
    field_dbuv_m: np.ndarray
    notices: Notices


class WholeCoverage(Coverage):
    """A coverage that knows what it was predicted for, so that it cannot be stored as another."""

    job: tuple[Transmitter, Grid, float]
    """With the radius in km."""

    @classmethod
    def of(cls, coverage: Coverage, *job: Any) -> WholeCoverage:
        whole = cls(*coverage)
        whole.job = job
        return whole


def coverage_grid(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    radius_km: float,
    extent: Extent | None = None,
    cell_size_m: float | None = None,
    feedback: Feedback = SILENT,
    mask: Region | None = None,
) -> Grid:
    """The DEM's own grid (or local UTM) around every transmitter, unless told otherwise.

    Without an extent, it is cut to the `mask`.
    """
    require_range(tr("The radius"), radius_km, 0.01, MAX_DISTANCE_KM, "km")
    scenario.check(transmitters)
    lon, lat = np.hstack([circle(t.lon, t.lat, radius_km) for t in transmitters])
    grid = choose_grid(lon, lat, scenario.landscape.grid, extent, cell_size_m)
    if not any(reach_window(grid, t, radius_km).size for t in transmitters):
        raise IsofieldError(tr("No transmitter's radius reaches the extent."))
    dem = scenario.landscape.grid
    if mask is not None and extent is None:
        around = grid.window_around(*mask.outline()).intersection(grid.window)
        grid = grid.crop(around) if around.size else grid
    if extent is None and dem is not None and _reach_beyond(dem, (lon, lat), mask):
        feedback.warn(
            tr(
                "The radius reaches beyond the DEM, so the map ends where the DEM does: about "
                "{percent:.0f} % of the area within the radius is missing. Use a larger DEM or a "
                "smaller RADIUS, or give an EXTENT.",
                percent=max(100 * _share_beyond(dem, transmitters, radius_km), 1),
            )
        )
    return grid


def _reach_beyond(dem: Grid, circles: tuple[np.ndarray, np.ndarray], mask: Region | None) -> bool:
    outlines = [circles] if mask is None else [circles, mask.outline()]
    return not any(dem.contains(*dem.to_pixel(*outline)).all() for outline in outlines)


def _share_beyond(dem: Grid, transmitters: Sequence[Transmitter], radius_km: float) -> float:
    """Of the discs around the transmitters, from points spread evenly on a sunflower spiral."""
    rank = np.arange(_DISC_POINTS) + 0.5
    spiral = _GOLDEN_ANGLE_DEG * rank, 1000 * radius_km * np.sqrt(rank / _DISC_POINTS)
    lon, lat = np.hstack([destination(t.lon, t.lat, *spiral) for t in transmitters])
    return 1 - float(dem.contains(*dem.to_pixel(lon, lat)).mean())


def reach_window(grid: Grid, transmitter: Transmitter, radius_km: float) -> Window:
    """The cells of a grid around a transmitter's radius."""
    around = grid.window_around(*circle(transmitter.lon, transmitter.lat, radius_km))
    window = around.intersection(grid.window)
    grid.crop(window).require_size(MAX_CELLS_PER_TRANSMITTER)
    return window


def predict_grid(
    scenario: Scenario,
    transmitter: Transmitter,
    grid: Grid,
    radius_km: float = MAX_DISTANCE_KM,
    feedback: Feedback = SILENT,
    mask: np.ndarray | CellMask | None = None,
) -> Coverage:
    """The field at cell centres within the radius, and in the `mask` (shaped as the grid)."""
    window, notices = reach_window(grid, transmitter, radius_km), Notices()
    field = np.empty((window.rows, window.cols), np.float32)
    for tile in predict_tiles(scenario, transmitter, grid, radius_km, feedback, mask):
        field[tile.window.within(window).slices] = tile.field_dbuv_m
        notices.add(tile.notices)
    return WholeCoverage.of(Coverage(window, field, notices), transmitter, grid, radius_km)


def predict_tiles(
    scenario: Scenario,
    transmitter: Transmitter,
    grid: Grid,
    radius_km: float = MAX_DISTANCE_KM,
    feedback: Feedback = SILENT,
    mask: np.ndarray | CellMask | None = None,
) -> Iterator[Coverage]:
    """`predict_grid`, a block of the grid at a time. The threads go on while one is stored."""
    window = reach_window(grid, transmitter, radius_km)
    if not window.size:
        return
    tracer = ray_tracer(scenario.landscape, transmitter.lon, transmitter.lat)
    rays = tracer.to_grid(grid.crop(window))
    predictor = Predictor(
        scenario, transmitter, tracer, rays.to_edges(), radius_km, feedback, is_map=True
    )

    def predict_tile(tile: Window) -> Coverage:
        wanted = None if mask is None else mask[tile.slices].ravel()
        reduced = predictor.reduce(rays.over(tile.within(window)), feedback, wanted)
        if tile == tiles[0]:
            reduced.notices.filled_cells = predictor.site_terrain.ground.filled_cells
        field = reduced.field().astype(np.float32).reshape(tile.rows, tile.cols)
        return Coverage(tile, field, reduced.notices)

    tiles = list(window.blocks())
    yield from run_tasks(predict_tile, tiles, feedback, ahead=_TILES_AHEAD * thread_count())


def predict_grids(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    grid: Grid,
    radius_km: float = MAX_DISTANCE_KM,
    feedback: Feedback = SILENT,
    executor: Executor | None = None,
    mask: CellMask | None = None,
) -> Iterator[Coverage]:
    """Each transmitter's coverage in turn; only a few are in memory. Warnings come at the end."""
    scenario.check(transmitters)
    coverages = each_coverage(scenario, transmitters, grid, radius_km, feedback, executor, mask)
    return with_warnings(coverages, len(transmitters), feedback)


def each_coverage(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    grid: Grid,
    radius_km: float,
    feedback: Feedback,
    executor: Executor | None,
    mask: CellMask | None = None,
) -> Iterator[Coverage]:
    """Many small maps are a task each; a few or large ones spread their tiles over the threads."""
    count = len(transmitters)
    largest = max((reach_window(grid, t, radius_km).size for t in transmitters), default=0)
    if executor is None and (count < 4 * thread_count() or largest > _MAX_CELLS_IN_A_TASK):
        for i, transmitter in enumerate(transmitters):
            part = feedback.part(i / count, (i + 1) / count)
            yield predict_grid(scenario, transmitter, grid, radius_km, part, mask)
    else:
        in_task = feedback.quiet() if executor is None else SILENT
        task = partial(
            predict_grid, scenario, grid=grid, radius_km=radius_km, feedback=in_task, mask=mask
        )
        yield from run_tasks(task, transmitters, feedback, executor)


def with_warnings(
    coverages: Iterable[Coverage],
    transmitters: int,
    feedback: Feedback,
    notices: Notices | None = None,
) -> Iterator[Coverage]:
    """Passes on each transmitter's coverage, or a single one's tiles, and then warns once.

    Their counts are added to `notices`.
    """
    notices, with_results = notices or Notices(), 0
    for coverage in coverages:
        notices.add(coverage.notices)
        mapped = int(np.count_nonzero(~np.isnan(coverage.field_dbuv_m)))
        notices.cells_mapped += mapped
        with_results += mapped > 0
        yield coverage
    notices.report(feedback)
    if with_results < transmitters:
        feedback.warn(
            tr(
                "{count} {count:transmitter has|transmitters have} no cell with a result. Check "
                "the radius against the cell size and the extent.",
                count=transmitters - with_results,
            )
        )
