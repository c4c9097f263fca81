"""Reads any GDAL raster a window at a time."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...errors import IsofieldError
from ...geo.grid import BLOCK, Grid, Window
from ...geo.nodata import NODATA, NoDataSetting, Quantity, blank_fillers
from ...text import tr
from .unreadable import unreadable_raster

CELLS_BETWEEN_FLUSHES = 8_000_000


class LayerPath(str):
    """A raster's path, with what its layer in QGIS says and the file does not.

    Pass it on as it is: `open_bands` finds the layer's CRS and no-data in it, which `str` and
    `Path` would drop.
    """

    crs: str | None
    nodata: tuple[NoDataSetting, ...]
    """For each band of the file."""

    def __new__(
        cls, path: str, crs: str | None = None, nodata: Sequence[NoDataSetting] = ()
    ) -> LayerPath:
        made = super().__new__(cls, path)
        made.crs, made.nodata = crs, tuple(nodata)
        return made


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
    nodata: NoDataSetting = field(default_factory=NoDataSetting)
    alpha: int = 0
    """The number of the file's alpha band, if it has one."""
    quantity: Quantity | None = None
    is_byte: bool = False
    """It holds whole numbers up to 255, with no scale."""
    band_count: int = 1
    """Of its file, without the alpha band."""
    _file: _OpenFile = field(default_factory=lambda: _OpenFile(), compare=False, repr=False)

    def read(self, window: Window) -> np.ndarray:
        values = np.full((window.rows, window.cols), np.nan, np.float32)
        inside = window.intersection(self.grid.window)
        if not inside.size:
            return values

        with self._file.lock, gdal_errors(partial(unreadable_raster, self.path)):
            dataset = self._file.dataset(self.path)
            for strip in inside.tiles(max(CELLS_BETWEEN_FLUSHES // inside.cols, 1), inside.cols):
                self._read_into(values[strip.within(window).slices], dataset, strip)
                self._file.count_cached(strip.size)
        if self.factor != 1:
            values *= self.factor
        if self.quantity is not None:
            values[self.quantity.is_missing(values)] = np.nan
        return values

    def holding(self, quantity: Quantity) -> RasterBand:
        """The same band, with no-data also wherever a value is impossible for `quantity`."""
        return replace(self, quantity=quantity)

    def _read_into(self, values: np.ndarray, dataset: Any, window: Window) -> None:
        """Applies the rule of `geo.nodata`."""
        band = dataset.GetRasterBand(self.number)
        stored = _stored(band, window)
        with np.errstate(over="ignore"):
            values[:] = stored
            if band.GetNoDataValue() is not None and self.nodata.uses_tag:
                values[values == np.float32(band.GetNoDataValue())] = np.nan
            scale, offset = band.GetScale() or 1, band.GetOffset() or 0
            if (scale, offset) != (1, 0):
                values[_is_packed_filler(stored)] = np.nan
                values *= scale
                values += offset
            blank_fillers(values)
            for low, high in self.nodata.ranges:
                values[(values >= np.float32(low)) & (values <= np.float32(high))] = np.nan
        if self.alpha:  # GDAL makes a mask of it only for some types and numbers of bands.
            values[_stored(dataset.GetRasterBand(self.alpha), window) == 0] = np.nan
        if not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA | gdal.GMF_ALPHA):
            values[_stored(band.GetMaskBand(), window) == 0] = np.nan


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


def _stored(band: Any, window: Window) -> np.ndarray:
    stored = band.ReadAsArray(window.col, window.row, window.cols, window.rows)
    if stored is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return stored


def _is_packed_filler(stored: np.ndarray) -> np.ndarray:
    """Fillers that a scale would disguise. Only the ends of the type's range are sure to be."""
    if stored.dtype.kind == "f" or stored.dtype.itemsize == 1:
        return stored == NODATA
    limits = np.iinfo(stored.dtype)
    return np.isin(stored, (NODATA, limits.min or NODATA, limits.max))


def open_bands(path: str | Path, crs: str | None = None) -> list[RasterBand]:
    """Every band of a raster but its alpha band. A `crs` replaces the file's own."""
    layer = path if isinstance(path, LayerPath) else LayerPath(str(path))
    path = str(layer)
    dataset = _open(path)
    crs = crs or layer.crs or dataset.GetProjection()
    if not crs:
        raise IsofieldError(
            tr("“{path}” has no coordinate reference system (CRS). Assign one.", path=path)
        )
    geotransform = dataset.GetGeoTransform(can_return_null=True)
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    alphas = [b.GetBand() for b in bands if b.GetColorInterpretation() == gdal.GCI_AlphaBand]
    if geotransform is None or len(bands) == len(alphas):
        raise IsofieldError(tr("“{path}” is not a georeferenced raster.", path=path))
    grid = Grid(crs, tuple(geotransform), dataset.RasterYSize, dataset.RasterXSize)
    file = _OpenFile(dataset)
    settings = dict(enumerate(layer.nodata, 1))
    return [
        RasterBand(
            path,
            band.GetBand(),
            grid,
            band.GetDescription(),
            {**dataset.GetMetadata(), **band.GetMetadata()},
            band.GetUnitType(),
            nodata=settings.get(band.GetBand(), NoDataSetting()),
            alpha=max(alphas, default=0),
            is_byte=band.DataType == gdal.GDT_Byte and (band.GetScale() or 1) == 1,
            band_count=len(bands) - len(alphas),
            _file=file,
        )
        for band in bands
        if band.GetBand() not in alphas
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
    raise unreadable_raster(path, reason)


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
