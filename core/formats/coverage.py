"""Coverage rasters: a band for each transmitter, whose record is in the band's metadata."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path
from typing import TypeVar

import numpy as np

from ..coverage.grids import Coverage, WholeCoverage, reach_window
from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.grid import Grid, Window
from ..geo.nodata import LEVELS
from ..geo.raster import RasterSource, thinned
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..sfn.fields import Field
from ..text import tr
from .description import Description, describe, describe_prediction
from .rasters import BandInfo, RasterBand, open_bands
from .rasters.writer import create_raster

_IDENTITY = ("name", "lon", "lat", "frequency_mhz", "erp_kw", "height_m", "polarization")
_VIEW = re.compile(r"vrt://(.*)\?bands=(\d+)")
_Band = TypeVar("_Band", bound="DescribedBand")


@dataclass(frozen=True, eq=False)
class DescribedBand:
    """A `RasterSource` with its name and what it says of itself."""

    name: str
    source: RasterSource
    description: Description

    @property
    def grid(self) -> Grid:
        """The CRS, GDAL's geotransform and the shape."""
        return self.source.grid

    @property
    def path(self) -> str:
        return viewed_band(getattr(self.source, "path", ""))[0]

    @property
    def window(self) -> Window:
        return data_window(self.grid, self.description)

    def read(self, window: Window) -> np.ndarray:
        return self.source.read(window)

    def without_fillers(self: _Band) -> _Band:
        """`as_levels`, if it holds fields, or says nothing and has one lone value beyond them."""
        if self.description.quantity:
            return self.as_levels() if self.description.quantity == "field_strength" else self
        values = thinned(self, 200).values
        beyond = np.unique(values[LEVELS.is_missing(values) & np.isfinite(values)])
        return self.as_levels() if len(beyond) == 1 else self

    def as_levels(self: _Band) -> _Band:
        """With no-data wherever a value is impossible for decibels, such as 255."""
        if not isinstance(self.source, RasterBand):
            return self
        return replace(self, source=self.source.holding(LEVELS))

    def as_field(self) -> Field:
        return Field(self.name, self.source, self.window, self.description.transmitter)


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
        for number, (transmitter, coverage) in enumerate(zip_longest(transmitters, coverages), 1):
            _require_own(coverage, transmitter, grid, radius_km)
            if coverage.window.size:
                writer.write(coverage.field_dbuv_m, coverage.window, number)


def _require_own(
    coverage: Coverage | None, transmitter: Transmitter | None, grid: Grid, radius_km: float
) -> None:
    if coverage is None or transmitter is None:
        raise IsofieldError(
            tr(
                "“coverages” must hold one coverage for each transmitter. An iterator can be used "
                "only once; keep it as a list to use it again."
            )
        )
    if not isinstance(coverage, WholeCoverage):
        return
    own, own_grid, own_radius_km = coverage.job
    is_own = all(getattr(own, key) == getattr(transmitter, key) for key in _IDENTITY)
    if not is_own or (own_grid, own_radius_km) != (grid, radius_km):
        raise IsofieldError(
            tr(
                "The coverage of “{own}”, to {own_radius:g} km, would be stored as “{name}”, to "
                "{radius:g} km. Give the transmitters in the order, and with the grid and the "
                "radius, that they were predicted with.",
                own=own.name,
                own_radius=own_radius_km,
                name=transmitter.name,
                radius=radius_km,
            )
        )


def open_coverage(path: str | Path, crs: str | None = None) -> list[CoverageBand]:
    """The bands of a coverage raster, or of any other raster of field strengths."""
    bands = ((band, describe(band)) for band in open_bands(path, crs))
    return [CoverageBand(b, found.transmitter, data_window(b.grid, found)) for b, found in bands]


def open_described(path: str | Path, crs: str | None = None) -> list[DescribedBand]:
    """Each band of a raster, named after its transmitter or else after the file."""
    bands, described = open_bands(path, crs), []
    for band in bands:
        description = describe(band)
        name = Path(band.path).stem + (f" {band.number}" if len(bands) > 1 else "")
        own = description.transmitter
        described.append(DescribedBand(own.name if own else name, band, description))
    return described


def band_view(path: str, number: int) -> str:
    """The name under which GDAL opens one band of a file as a raster of its own."""
    return f"vrt://{path}?bands={number}"


def viewed_band(name: str) -> tuple[str, int]:
    """The file and the band of a `band_view`; for any other name, itself and 0."""
    view = _VIEW.fullmatch(name)
    return (view[1], int(view[2])) if view else (name, 0)


def band_info(scenario: Scenario, transmitter: Transmitter, radius_km: float) -> BandInfo:
    return describe_prediction(scenario, [transmitter], radius_km).band()


def data_window(grid: Grid, description: Description) -> Window:
    """The cells outside which a band has no data.

    It is worked out, not stored, so that it stays true when the raster is clipped or reprojected.
    """
    if description.transmitter is None or description.radius_km is None:
        return grid.window
    return reach_window(grid, description.transmitter, description.radius_km)
