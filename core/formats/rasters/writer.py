"""Writes GeoTIFFs, a window at a time."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...geo.crs import spatial_reference
from ...geo.grid import BLOCK, Grid, Window
from ...geo.nodata import NODATA
from ...runtime.tasks import thread_count
from ...text import tr
from ..staging import staged
from .reader import CELLS_BETWEEN_FLUSHES, BandInfo, gdal_errors

_GDAL_WRITE_BUFFER = 65_536
_OVERVIEWS_FROM = 4096


class RasterWriter:
    """Takes the values of a raster being created, a window at a time, from one thread."""

    def __init__(self, dataset: Any) -> None:
        self._dataset, self._cached_cells = dataset, 0
        side = max(dataset.RasterXSize, dataset.RasterYSize)
        levels = range(1, 8) if side >= _OVERVIEWS_FROM else ()
        self._factors = [4**level for level in levels if side // 4**level >= BLOCK]
        if self._factors:  # Empty: GDAL would fill them by reading every cell of every band.
            with gdal_errors(OSError):
                dataset.BuildOverviews("NONE", self._factors)

    def write(self, values: np.ndarray, window: Window | None = None, band: int = 1) -> None:
        """Writes a window, by default the whole grid. Cells never written are no-data."""
        top, left = (window.row, window.col) if window else (0, 0)
        with gdal_errors(OSError):
            # Strips end on tile boundaries, so that no tile is compressed twice.
            for row in range(-(top % BLOCK), len(values), BLOCK):
                strip = values[max(row, 0) : row + BLOCK]
                stored = np.where(np.isfinite(strip), strip, NODATA).astype(np.float32, copy=False)
                self._store(stored, left, top + max(row, 0), band)
                self._cached_cells += strip.size
                if self._cached_cells >= CELLS_BETWEEN_FLUSHES:
                    self._flush()

    def compress(self) -> None:
        """Starts on the first band's tiles now. Later writes should not touch them."""
        with gdal_errors(OSError):
            self._dataset.GetRasterBand(1).FlushCache()

    def _store(self, values: np.ndarray, left: int, top: int, number: int) -> None:
        """Writes cells to the band, and every fourth, sixteenth… of them to its overviews."""
        band = self._dataset.GetRasterBand(number)
        band.WriteArray(values, left, top)
        for level, factor in enumerate(self._factors):
            picked = values[-top % factor :: factor, -left % factor :: factor]
            if picked.size:
                band.GetOverview(level).WriteArray(picked, -(-left // factor), -(-top // factor))

    def _flush(self) -> None:
        self._dataset.FlushCache()
        for level in range(len(self._factors)):
            self._dataset.GetRasterBand(1).GetOverview(level).GetDataset().FlushCache()
        self._cached_cells = 0

    def _close(self) -> None:
        with gdal_errors(OSError):
            try:
                self._flush()
            finally:
                self._dataset = None


@contextmanager
def create_raster(
    path: str | Path,
    grid: Grid,
    bands: Sequence[BandInfo],
    feedback: Feedback = SILENT,
    threads: int | None = None,
) -> Iterator[RasterWriter]:
    """A tiled, compressed, sparse Float32 GeoTIFF, which appears at `path` once it is complete.

    `threads` compress it: by default all, and with 1 the caller.
    """
    if Path(path).suffix.lower() not in (".tif", ".tiff", ""):
        raise IsofieldError(
            tr(
                "Rasters are written as GeoTIFF: give “{path}” the ending .tif.",
                path=Path(path).name,
            )
        )
    with staged(path) as unfinished:
        writer = RasterWriter(_create(unfinished, grid, bands, threads or thread_count()))
        try:
            yield writer
            feedback.check()
        except BaseException:
            with suppress(OSError):
                writer._close()
            raise
        writer._close()
        _require_room(unfinished)


def _require_room(path: Path) -> None:
    """GDAL 3.10 reports no error if the disk fills during its last write; this one then fails."""
    size = path.stat().st_size
    with path.open("ab") as file:
        file.write(bytes(_GDAL_WRITE_BUFFER))
    os.truncate(path, size)


def write_raster(
    path: str | Path, grid: Grid, values: np.ndarray, band: BandInfo | None = None
) -> None:
    """Writes a raster of one band."""
    with create_raster(path, grid, [band or BandInfo()]) as writer:
        writer.write(values)


def _create(path: Path, grid: Grid, bands: Sequence[BandInfo], threads: int) -> Any:
    options = [
        "TILED=YES",
        f"BLOCKXSIZE={BLOCK}",
        f"BLOCKYSIZE={BLOCK}",
        "INTERLEAVE=BAND",
        "SPARSE_OK=TRUE",
        "COMPRESS=DEFLATE",
        "ZLEVEL=1",
        "PREDICTOR=3",
        f"NUM_THREADS={threads}",
        "BIGTIFF=IF_SAFER",
    ]
    with gdal_errors(OSError):
        dataset = gdal.GetDriverByName("GTiff").Create(
            str(path), grid.cols, grid.rows, len(bands), gdal.GDT_Float32, options
        )
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        dataset.SetGeoTransform(grid.geotransform)
        dataset.SetSpatialRef(spatial_reference(grid.crs))
        for number, info in enumerate(bands, 1):
            band = dataset.GetRasterBand(number)
            band.SetNoDataValue(NODATA)
            band.SetDescription(info.description)
            band.SetUnitType(info.unit)
            band.SetMetadata(dict(info.metadata))
    return dataset
