"""The fields of many transmitters in the same chosen cells of a grid."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo.grid import Grid
from ..geo.smooth import Cells
from ..paths.rays import rays_to_grid
from ..paths.site_terrain import ray_tracer
from ..propagation.engine import Predictor
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter

_CHUNK = 32_768


def predict_cells(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    grid: Grid,
    cells: np.ndarray,
    feedback: Feedback = SILENT,
) -> Iterator[np.ndarray]:
    """What `predict_grid` gives at some flat indices, for each transmitter, and without notices.

    The transmitters share the work on the geometry, which is most of the time of a small map.
    """

    @functools.lru_cache(maxsize=1)
    def chunk(start: int) -> Cells:
        return Cells(grid.shape, *np.divmod(cells[start : start + _CHUNK], grid.cols))

    tracers = [ray_tracer(scenario.landscape, t.lon, t.lat) for t in transmitters]
    edges = Cells.on_edges(grid.shape)
    for transmitter, tracer, rays in zip(transmitters, tracers, rays_to_grid(tracers, grid)):
        predictor = Predictor(
            scenario, transmitter, tracer, rays.to(edges), feedback=feedback, is_map=True
        )
        field = np.empty(len(cells), np.float32)
        for start in range(0, len(cells), _CHUNK):
            field[start : start + _CHUNK] = predictor.reduce(
                rays.to(chunk(start)), feedback
            ).field()
        yield field
