"""One transmitter's map, written while it is predicted."""

from __future__ import annotations

import math
from pathlib import Path

from ...coverage.grids import predict_tiles, with_warnings
from ...coverage.mask import CellMask
from ...feedback import SILENT, Feedback
from ...formats.coverage import band_info
from ...formats.rasters.writer import create_raster
from ...geo.grid import Grid
from ...propagation.notices import Notices
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...runtime.tasks import thread_count

_THREADS_FOR_A_COMPRESSOR = 4


def map_transmitter(
    path: str | Path,
    grid: Grid,
    scenario: Scenario,
    transmitter: Transmitter,
    radius_km: float,
    feedback: Feedback = SILENT,
    mask: CellMask | None = None,
) -> Notices:
    """Predicts and writes side by side, so that the whole map is never in memory."""
    scenario.check([transmitter])
    tiles = predict_tiles(scenario, transmitter, grid, radius_km, feedback, mask)
    bands = [band_info(scenario, transmitter, radius_km)]
    compressors = math.ceil(thread_count() / _THREADS_FOR_A_COMPRESSOR)
    notices = Notices()
    with create_raster(path, grid, bands, feedback, compressors) as writer:
        for tile in with_warnings(tiles, 1, feedback, notices):
            writer.write(tile.field_dbuv_m, tile.window)
            writer.compress()
    return notices
