"""Coverage rasters: a band for each transmitter, whose record is in the band's metadata."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..coverage.grids import Coverage, reach_window
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..radio.units import FIELD_UNIT
from .documents import DocumentFormat
from .rasters import BandInfo, RasterBand, open_bands
from .rasters.writer import create_raster

FORMAT = DocumentFormat("isofield-coverage", 1)
_METADATA_KEY = "ISOFIELD"
_NUMBERS = ("lon", "lat", "frequency_mhz", "erp_kw", "height_m", "delay_us")
_TEXTS = ("name", "polarization", "network")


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
        for number, coverage in enumerate(coverages, 1):
            if coverage.window.size:
                writer.write(coverage.field_dbuv_m, coverage.window, number)


def open_coverage(path: str | Path, crs: str | None = None) -> list[CoverageBand]:
    """The bands of a coverage raster, or of any other raster of field strengths."""
    return [_coverage_band(band) for band in open_bands(path, crs)]


def band_info(scenario: Scenario, transmitter: Transmitter, radius_km: float) -> BandInfo:
    record = FORMAT.dumps(
        {
            "transmitter": {
                **{key: getattr(transmitter, key) for key in _TEXTS},
                **{key: float(getattr(transmitter, key)) for key in _NUMBERS},
            },
            "model": scenario.model.id,
            "rx_height_m": scenario.rx_height_m,
            "time_percent": scenario.time_percent,
            "location_percent": scenario.location_percent,
            "radius_km": radius_km,
        }
    )
    return BandInfo(transmitter.name, FIELD_UNIT, {_METADATA_KEY: record})


def _coverage_band(band: RasterBand) -> CoverageBand:
    if _METADATA_KEY not in band.metadata:
        return CoverageBand(band, None, band.grid.window)
    with FORMAT.parsing(band.metadata[_METADATA_KEY], band.path) as record:
        stored = record["transmitter"]
        transmitter = Transmitter(**{key: stored[key] for key in _TEXTS + _NUMBERS})
        radius_km = float(record["radius_km"])
    # Worked out, not stored, so that it stays true when the raster is clipped or reprojected.
    return CoverageBand(band, transmitter, reach_window(band.grid, transmitter, radius_km))
