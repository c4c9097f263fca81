"""Coverage rasters: a band for each transmitter, whose record is in the band's metadata."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..coverage.grids import Coverage, reach_window
from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..text import tr
from .description import Description, describe, describe_prediction
from .rasters import BandInfo, RasterBand, open_bands
from .rasters.writer import create_raster


@dataclass(frozen=True)
class CoverageBand:
    source: RasterBand
    transmitter: Transmitter | None
    """Without its antenna, whose pattern is already in the field. None if another tool made it."""
    window: Window
    """The band has no data outside these cells."""


def write_coverage(
    path: str | Path,
    grid: Grid,
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    radius_km: float,
    coverages: Iterable[Coverage],
    feedback: Feedback = SILENT,
) -> None:
    """Writes each of `coverages`, one for each transmitter, as it arrives."""
    bands = [band_info(scenario, transmitter, radius_km) for transmitter in transmitters]
    with create_raster(path, grid, bands, feedback) as writer:
        count = 0
        for count, coverage in enumerate(coverages, 1):
            if count > len(transmitters):
                break
            if coverage.window.size:
                writer.write(coverage.field_dbuv_m, coverage.window, count)
        if count != len(transmitters):
            raise IsofieldError(
                tr(
                    "“coverages” must hold one coverage for each of the {count} transmitters. An "
                    "iterator can be used only once; keep it as a list to use it again.",
                    count=len(transmitters),
                )
            )


def open_coverage(path: str | Path, crs: str | None = None) -> list[CoverageBand]:
    """The bands of a coverage raster, or of any other raster of field strengths."""
    bands = ((band, describe(band)) for band in open_bands(path, crs))
    return [CoverageBand(b, found.transmitter, data_window(b.grid, found)) for b, found in bands]


def band_info(scenario: Scenario, transmitter: Transmitter, radius_km: float) -> BandInfo:
    return describe_prediction(scenario, [transmitter], radius_km).band()


def data_window(grid: Grid, description: Description) -> Window:
    """The cells outside which a band has no data.

    It is worked out, not stored, so that it stays true when the raster is clipped or reprojected.
    """
    if description.transmitter is None or description.radius_km is None:
        return grid.window
    return reach_window(grid, description.transmitter, description.radius_km)
