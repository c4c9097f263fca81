"""Rasters of interpolated levels and of their standard deviation."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..geostat.interpolator import Estimate
from .rasters import BandInfo
from .rasters.writer import create_raster

_LEGEND_CELLS = 100_000


def write_estimates(
    path: str | Path,
    grid: Grid,
    tiles: Iterable[tuple[Window, Estimate]],
    band: BandInfo,
    std_dev_path: str | Path | None = None,
    feedback: Feedback = SILENT,
) -> Estimate:
    """Writes each tile as it arrives. Returns some of the cells, evenly spread, for a legend."""
    stride, seen = 1 + grid.window.size // _LEGEND_CELLS, []
    with ExitStack() as files:
        writers = [files.enter_context(create_raster(path, grid, [band], feedback))]
        if std_dev_path is not None:
            bands = [BandInfo("std_dev_db", "dB")]
            writers.append(files.enter_context(create_raster(std_dev_path, grid, bands, feedback)))
        for window, estimate in tiles:
            for writer, values in zip(writers, estimate):
                writer.write(values, window)
            known = np.flatnonzero(np.isfinite(estimate.level_db))[::stride]
            seen.append([values.take(known) for values in estimate])
    return Estimate(*np.hstack(seen))
