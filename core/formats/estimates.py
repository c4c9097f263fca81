"""Rasters of interpolated levels and of their standard deviation."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..geostat.interpolator import Estimate
from .rasters import BandInfo
from .rasters.writer import create_raster
from .staging import Staging

_STD_DEV = BandInfo("std_dev_db", "dB")


def write_estimates(
    path: str | Path,
    grid: Grid,
    tiles: Iterable[tuple[Window, Estimate]],
    band: BandInfo,
    std_dev_path: str | Path | None = None,
    feedback: Feedback = SILENT,
    std_dev_band: BandInfo = _STD_DEV,
) -> None:
    """Writes each tile as it arrives."""
    bands = [(path, band)] + ([] if std_dev_path is None else [(std_dev_path, std_dev_band)])
    with Staging() as staging, ExitStack() as files:
        writers = [
            files.enter_context(create_raster(staging.add(target), grid, [info], feedback))
            for target, info in bands
        ]
        for window, estimate in tiles:
            for writer, values in zip(writers, estimate):
                writer.write(values, window)
