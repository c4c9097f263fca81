"""Raster results: one map, or a field for each transmitter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import require_choice, wrong_argument
from ..feedback import SILENT, Feedback
from ..formats.coverage import DescribedBand, open_described
from ..formats.description import Description, describe, merged
from ..formats.rasters import RasterBand
from ..formats.rasters.writer import create_raster
from ..geo.grid import BLOCK, Grid, Window
from ..geo.raster import values_at
from ..radio.transmitter import Transmitter
from ..reports.plots import plot_map
from ..sfn.fields import FieldStack
from ..text import tr
from .arguments import as_path, as_positions, is_path

_CLASSES = ("best_server", "category", "change", "land_cover")
"""Quantities whose values are codes, with nothing between them."""


@dataclass(frozen=True, eq=False, repr=False)
class Map(DescribedBand):
    """One quantity on a grid. Its cells are read, or worked out, when they are asked for.

    Attributes
    ----------
    name : str
    description : Description
        Its quantity and unit, and what it was made from.
    grid : Grid
        Its ``crs``, GDAL's ``geotransform`` and ``shape``; ``centres()`` gives longitudes and
        latitudes.
    """

    @property
    def values(self) -> np.ndarray:
        """Every cell, shaped (row, column); NaN where there is no data."""
        return self.read(self.grid.window)

    def at(self, lon: Any, lat: Any) -> np.ndarray:
        """The values at some longitudes and latitudes, bilinear; NaN where there is no data."""
        is_smooth = self.description.quantity not in _CLASSES
        return values_at(self.source, *as_positions(lon, lat), is_smooth).astype(float)[()]

    def write(self, path: str | Path, feedback: Feedback = SILENT) -> None:
        """Writes a GeoTIFF that carries the description."""
        write_bands(as_path(path, "path"), [self], feedback)

    def plot(self, axes: Any = None) -> Any:
        """Draws the map with its transmitters, and returns Matplotlib's axes."""
        return plot_map(self.source, self.description, self.name, axes)

    def __repr__(self) -> str:
        unit = self.description.unit
        return f"<Map “{self.name}”: {self.grid.rows} × {self.grid.cols} cells, {unit}>"


@dataclass(frozen=True, eq=False, repr=False)
class Fields:
    """Each transmitter's field strength in dBµV/m, on one grid.

    ``fields[0]`` and ``fields["Ridge"]`` are one transmitter's `Map`.

    Attributes
    ----------
    maps : tuple of Map
    missing_terrain_percent : float
        The share of the cells within the radius that have no result because their path leaves the
        DEM or crosses a large void; None for a raster that was opened.
    """

    maps: tuple[Map, ...]
    missing_terrain_percent: float | None = None

    @property
    def grid(self) -> Grid:
        """The CRS, GDAL's geotransform and the shape."""
        return self.maps[0].grid

    @property
    def description(self) -> Description:
        """What the maps have in common."""
        return merged([each.description for each in self.maps])

    @property
    def transmitters(self) -> tuple[Transmitter, ...]:
        """In the order of the maps. A file records them without their antennas."""
        return self.description.transmitters

    @property
    def is_stored(self) -> bool:
        """Whether the maps are read from a file."""
        return isinstance(self.maps[0].source, RasterBand)

    @property
    def values(self) -> np.ndarray:
        """Every cell, shaped (transmitter, row, column); NaN where there is no data."""
        return np.stack([each.values for each in self.maps])

    def at(self, lon: Any, lat: Any) -> np.ndarray:
        """The fields at some longitudes and latitudes, bilinear: a row for each transmitter."""
        return np.array([each.at(lon, lat) for each in self.maps])

    def write(self, path: str | Path, feedback: Feedback = SILENT) -> None:
        """Writes the GeoTIFF that the algorithm Coverage writes, a band for each transmitter."""
        write_bands(as_path(path, "path"), self.maps, feedback)

    def plot(self, axes: Any = None) -> Any:
        """Draws the strongest field in each cell, and returns Matplotlib's axes."""
        title = self.maps[0].name if len(self) == 1 else tr("The strongest field")
        strongest = FieldStack([each.as_field() for each in self.maps])
        return plot_map(strongest, self.description, title, axes)

    def __len__(self) -> int:
        return len(self.maps)

    def __iter__(self) -> Iterator[Map]:
        return iter(self.maps)

    def __getitem__(self, key: int | str) -> Map:
        if isinstance(key, str):
            names = [each.name for each in self.maps]
            require_choice(tr("The transmitter"), key, names)
            key = names.index(key)
        return self.maps[key]

    def __repr__(self) -> str:
        return f"<Fields: {len(self)} × {self.grid.rows} × {self.grid.cols} cells>"


def open_maps(path: str | Path, crs: str | None = None) -> list[Map]:
    """Each band of a raster, named after its transmitter or else after the file."""
    return [Map(band.name, band.source, band.description) for band in open_described(path, crs)]


def as_maps(value: Any, name: str) -> list[Map]:
    """Every band of a raster's path, a `Map` or `Fields`, or of a list of these."""
    if is_path(value):
        return open_maps(value)
    if isinstance(value, Map):
        return [value]
    if isinstance(value, (list, tuple, Fields)) and len(value):
        return [each for part in value for each in as_maps(part, name)]
    if hasattr(value, "grid") and hasattr(value, "read"):
        return [Map(name, value, describe(value))]
    raise wrong_argument(name, value, tr("a raster's path, a result, or a list of them"))


def write_bands(path: Path, maps: Sequence[Map], feedback: Feedback = SILENT) -> None:
    """Maps of one grid, a row of tiles at a time."""
    bands = [each.description.band() for each in maps]
    with create_raster(path, maps[0].grid, bands, feedback) as writer:
        for number, each in enumerate(maps, 1):
            window = each.window
            for top in range(window.row - window.row % BLOCK, window.row + window.rows, BLOCK):
                feedback.check()
                strip = Window(top, window.col, BLOCK, window.cols).intersection(window)
                if strip.size:
                    writer.write(each.read(strip), strip, number)
            feedback.progress(number / len(maps))
