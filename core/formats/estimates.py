"""Rasters of interpolated levels and of their standard deviation."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from ..feedback import SILENT, Feedback
from ..geostat.interpolator import Estimate
from ..terrain.grid import Grid, Window
from .rasters import BandInfo, create_raster


def write_estimates(
    path: str | Path,
    grid: Grid,
    tiles: Iterable[tuple[Window, Estimate]],
    band: BandInfo,
    std_dev_path: str | Path | None = None,
    feedback: Feedback = SILENT,
) -> None:
    """Writes each tile as it arrives."""
    with ExitStack() as files:
        writers = [files.enter_context(create_raster(path, grid, [band], feedback))]
        if std_dev_path is not None:
            bands = [BandInfo("std_dev_db", "dB")]
            writers.append(files.enter_context(create_raster(std_dev_path, grid, bands, feedback)))
        for window, estimate in tiles:
            for writer, values in zip(writers, estimate):
                writer.write(values, window)
