"""The maps of a service area."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from ..coverage.mask import CellMask
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..runtime.tasks import run_tasks
from ..services.arrivals import ServiceFields
from ..services.reception import Assessment, ServiceReception
from ..services.screening import name_uncounted, names_of
from ..sfn.network import TILE
from ..text import tr
from .service_fields import Keep, predict_service_fields, within_radius

MAX_CELLS = 40_000_000
"""The maps are held in memory, at 20 bytes a cell."""
MAPS = ("margin", "probability", "field", "best_server", "worst_interferer")


@dataclass(frozen=True, eq=False)
class ServiceMaps:
    grid: Grid
    values: dict[str, np.ndarray]
    """Each of `MAPS`: dB; percent; dBµV/m; and transmitters' numbers, from 1."""
    assumed_paths: dict[int, int]
    """By transmitter: its unwanted paths that were predicted over flat ground."""


def map_service(
    scenario: Scenario,
    reception: ServiceReception,
    grid: Grid,
    radius_km: float,
    feedback: Feedback = SILENT,
    executor: Executor | None = None,
    keep: Keep = lambda raster: raster,
    mask: CellMask | None = None,
) -> ServiceMaps:
    """Predicts, and judges the cells of the `mask` within `radius_km` of a wanted transmitter."""
    grid.require_size(MAX_CELLS)
    name_uncounted(reception, feedback)
    fields, assumed_paths = predict_service_fields(
        scenario, reception, grid, radius_km, feedback.part(0, 0.65), executor, keep
    )
    if assumed_paths:
        feedback.warn(
            tr(
                "{count:,} {count:path from an interferer leaves|paths from interferers leave} "
                "the DEM or the model's range. {count:It was|They were} predicted over flat "
                "ground at sea level, with no obstacle and no hill under the mast: {names}. A "
                "larger DEM gives {count:its true field|their true fields}.",
                count=sum(assumed_paths.values()),
                names=names_of([reception.transmitters[number] for number in assumed_paths]),
            )
        )
    values = {name: np.full(grid.shape, np.nan, np.float32) for name in MAPS}

    def judge(tile: Window) -> None:
        found = assess_window(reception, fields, tile, feedback)
        inside = True if mask is None else mask[tile.slices]
        for name, cells in zip(MAPS, _as_maps(found, reception)):
            np.copyto(values[name][tile.slices], cells.reshape(tile.rows, tile.cols), where=inside)

    for _ in run_tasks(judge, fields.stack.tiles(TILE), feedback.part(0.65, 1)):
        pass
    return ServiceMaps(grid, values, assumed_paths)


def serves_at_radius(maps: ServiceMaps, wanted: Sequence[Transmitter], radius_km: float) -> bool:
    """Whether the service goes on where the radius ends the map."""
    inner_km = radius_km - math.hypot(*maps.grid.cell_size_m()) / 1000
    is_inner = within_radius(maps.grid, wanted, max(inner_km, radius_km / 2), SILENT)
    return bool((maps.values["margin"][~is_inner] >= 0).any())


def assess_window(
    reception: ServiceReception, fields: ServiceFields, window: Window, feedback: Feedback = SILENT
) -> Assessment:
    """Of a window's cells, row by row."""
    found = Assessment.empty(window.size)
    for cells, arrivals in fields.arrivals(window, feedback):
        found.put(cells, reception.assess(arrivals))
    return found


def interferer_names(reception: ServiceReception) -> dict[int, str]:
    """The map of the worst interferer numbers the interferers from 1, and then the wanted."""
    order = [*reception.interferers, *reception.wanted]
    return {number: transmitter.name for number, transmitter in enumerate(order, 1)}


def _as_maps(found: Assessment, reception: ServiceReception) -> tuple[np.ndarray, ...]:
    count = len(reception.transmitters)
    worst = (found.worst_interferer - len(reception.wanted)) % count + 1
    return (
        found.margin_db,
        100 * found.probability,
        found.field_dbuv_m,
        np.where(found.best_server < 0, np.nan, found.best_server + 1),
        np.where(found.worst_interferer < 0, np.nan, worst),
    )
