"""Reads any GDAL raster a window at a time."""

from __future__ import annotations

import math
import re
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...errors import IsofieldError
from ...geo.grid import BLOCK, Grid, Window
from ...geo.nodata import NODATA
from ...runtime.affinity import on_any_core
from ...runtime.tasks import idle_threads, share_tasks
from ...text import tr

CELLS_BETWEEN_FLUSHES = 8_000_000
_METRES_PER_FOOT = 0.3048
_CELLS_WORTH_A_THREAD = 200_000


@dataclass(frozen=True)
class RasterBand:
    """A `RasterSource` in a file. Threads can share it, and it can be sent to other processes."""

    path: str
    number: int
    grid: Grid
    description: str = ""
    metadata: Mapping[str, str] = field(default_factory=dict, compare=False)
    unit: str = ""
    factor: float = 1.0
    """Multiplies what is read."""
    _file: _OpenFile = field(default_factory=lambda: _OpenFile(), compare=False, repr=False)

    def read(self, window: Window) -> np.ndarray:
        values = np.full((window.rows, window.cols), np.nan, np.float32)
        inside = window.intersection(self.grid.window)
        if not inside.size:
            return values

        def read_part(part: Window) -> None:
            # A dataset serves one thread at a time, so each further part opens the file anew.
            file = self._file if part.row == inside.row else _OpenFile()
            with file.lock, on_any_core(), gdal_errors(partial(_unreadable, self.path)):
                band = file.dataset(self.path).GetRasterBand(self.number)
                for strip in part.tiles(max(CELLS_BETWEEN_FLUSHES // part.cols, 1), part.cols):
                    _read_into(values[strip.within(window).slices], band, strip)
                    file.count_cached(strip.size)

        threads = min(idle_threads(), inside.size // _CELLS_WORTH_A_THREAD)
        if threads > 1 and self.path.lower().endswith((".tif", ".tiff")):  # A VRT opens slowly.
            parts = inside.tiles(math.ceil(inside.rows / threads), inside.cols)
            list(share_tasks(read_part, list(parts)))
        else:
            read_part(inside)
        if self.factor != 1:
            values[values > NODATA] *= self.factor  # Undeclared no-data stays recognisable.
        return values

    def in_metres(self) -> RasterBand:
        """Heights, converted if the file says that they are in feet."""
        is_feet = re.search(r"ft|foot|feet", self.unit.lower())
        return replace(self, unit="m", factor=_METRES_PER_FOOT) if is_feet else self


class _OpenFile:
    """A GDAL dataset that the bands of one file share, opened when first needed."""

    def __init__(self, dataset: Any = None) -> None:
        self.lock, self._dataset, self._cached_cells = threading.Lock(), dataset, 0

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return _OpenFile, ()

    def dataset(self, path: str) -> Any:
        if self._dataset is None:
            self._dataset = _open(path)
        return self._dataset

    def count_cached(self, cells: int) -> None:
        """Keeps this file's share of GDAL's block cache small, whatever that cache's limit."""
        self._cached_cells += max(cells, BLOCK * BLOCK)
        if self._cached_cells >= CELLS_BETWEEN_FLUSHES // 2:
            self._dataset.FlushCache()
            self._cached_cells = 0


def _read_into(values: np.ndarray, band: Any, window: Window) -> None:
    area = window.col, window.row, window.cols, window.rows
    stored = band.ReadAsArray(*area)
    if stored is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    with np.errstate(over="ignore"):
        values[:] = stored
        if band.GetNoDataValue() is not None:
            values[values == np.float32(band.GetNoDataValue())] = np.nan
    if band.GetMaskFlags() & gdal.GMF_PER_DATASET:
        values[band.GetMaskBand().ReadAsArray(*area) == 0] = np.nan
    scale, offset = band.GetScale() or 1, band.GetOffset() or 0
    if (scale, offset) != (1, 0):
        values *= scale
        values += offset


def open_bands(path: str | Path, crs: str | None = None) -> list[RasterBand]:
    """Every band of a raster. A `crs` replaces the file's own."""
    path = str(path)
    dataset = _open(path)
    crs = crs or dataset.GetProjection()
    if not crs:
        raise IsofieldError(
            tr("“{path}” has no coordinate reference system (CRS). Assign one.", path=path)
        )
    geotransform = dataset.GetGeoTransform(can_return_null=True)
    if geotransform is None or not dataset.RasterCount:
        raise IsofieldError(tr("“{path}” is not a georeferenced raster.", path=path))
    grid = Grid(crs, tuple(geotransform), dataset.RasterYSize, dataset.RasterXSize)
    file = _OpenFile(dataset)
    bands = (dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount))
    return [
        RasterBand(
            path,
            band.GetBand(),
            grid,
            band.GetDescription(),
            {**dataset.GetMetadata(), **band.GetMetadata()},
            band.GetUnitType(),
            _file=file,
        )
        for band in bands
    ]


def open_raster(path: str | Path, crs: str | None = None) -> RasterBand:
    """The first band of a raster."""
    return open_bands(path, crs)[0]


def _open(path: str) -> Any:
    names = [path]
    if path.lower().endswith(".zip"):  # QGIS adds the prefix, with which a zipped SRTM tile fails.
        archive = path.removeprefix("/vsizip/")
        names = [archive, f"/vsizip/{archive}"]
    reason = ""
    for name in names:
        with suppress(IsofieldError), gdal_errors(IsofieldError):
            try:
                dataset = gdal.Open(name)
            finally:
                reason = reason or gdal.GetLastErrorMsg()
            if dataset is not None:
                return dataset
    raise _unreadable(path, reason)


def _unreadable(path: str, reason: str) -> IsofieldError:
    return IsofieldError(
        tr(
            "Cannot read the raster “{path}”; it may be missing, truncated or damaged. "
            "GDAL says: {reason}",
            path=path,
            reason=reason,
        )
    )


@contextmanager
def gdal_errors(make_error: Callable[[str], Exception]) -> Iterator[None]:
    """Raises GDAL's failures as our own, whether or not the host has its exceptions on."""
    failures: list[str] = []

    def collect(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise make_error(failures[0])


@dataclass(frozen=True)
class BandInfo:
    """What a written band says of itself."""

    description: str = ""
    unit: str = ""
    metadata: Mapping[str, str] = field(default_factory=dict)
