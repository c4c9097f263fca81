"""A sheet's result and relief as pixels, in a frame that has north up and one true scale."""

from __future__ import annotations

import math
import struct
import zlib
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...errors import IsofieldError
from ...feedback import Feedback
from ...geo.crs import WGS84, spatial_reference, transform
from ...geo.geodesy import centre
from ...geo.grid import Grid
from ...geo.raster import RasterSource, resample, thinned
from ...geo.region import Region
from ...text import tr
from .sheet import MapSheet

_SAMPLE_ACROSS, _STRIP_ROWS = 300, 256
_PADDING = 0.08
_DARKEST_SHADOW = 0.42
_STEEP_SLOPE = 0.05
"""Gentler ground is not exaggerated any further."""


class Picture(NamedTuple):
    grid: Grid
    numbers: np.ndarray
    """Each pixel's class in the legend, from 1; 0 for none."""
    shadow: np.ndarray | None
    """How much the relief darkens each pixel, from 0 on level ground to 1."""


def picture_of(sheet: MapSheet, rows: int, cols: int, feedback: Feedback) -> Picture:
    grid = _frame(sheet, rows, cols)
    is_smooth = not sheet.legend.has_categories
    values = sampled(sheet.source, grid, is_smooth, feedback.part(0, 0.5))
    shadow = None if sheet.dem is None else _shadow(sheet.dem, grid, feedback.part(0.5, 1))
    return Picture(grid, sheet.legend.numbers(values), shadow)


def sampled(source: RasterSource, grid: Grid, bilinear: bool, feedback: Feedback) -> np.ndarray:
    """`resample`, a strip at a time, so that it can be cancelled."""
    values = np.empty(grid.shape, np.float32)
    for strip in grid.window.tiles(_STRIP_ROWS, grid.cols):
        feedback.progress(strip.row / grid.rows)
        values[strip.slices] = resample(source, grid.crop(strip), bilinear)
    return values


def rings_in(region: Region, grid: Grid) -> Iterator[np.ndarray]:
    """Each ring's vertices, as rows of pixel coordinates."""
    for rings in region.polygons:
        for lon, lat in rings:
            yield np.column_stack(grid.to_pixel(lon, lat))


def outline_wkb(region: Region, crs: str) -> bytes:
    """As a multipolygon."""
    parts = [struct.pack("<BII", 1, 6, len(region.polygons))]
    for rings in region.polygons:
        parts.append(struct.pack("<BII", 1, 3, len(rings)))
        for lon, lat in rings:
            vertices = np.column_stack(transform(lon, lat, WGS84, crs)).astype("<f8")
            parts += [struct.pack("<I", len(vertices)), vertices.tobytes()]
    return b"".join(parts)


def scale_length_km(grid: Grid) -> float:
    """A round length of at most a quarter of the frame's width."""
    most_km = grid.cols * grid.geotransform[1] / 4000
    power = 10 ** math.floor(math.log10(most_km))
    return max(power * digit for digit in (1, 2, 4, 10) if power * digit <= most_km)


def png_bytes(pixels: np.ndarray) -> bytes:
    """Of bytes shaped (row, column, 3 or 4): red, green, blue and perhaps alpha."""

    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(f">I4s{len(data)}sI", len(data), kind, data, zlib.crc32(kind + data))

    rows, cols, channels = pixels.shape
    header = struct.pack(">IIBBBBB", cols, rows, 8, {3: 2, 4: 6}[channels], 0, 0, 0)
    lines = np.pad(pixels.reshape(rows, -1), [(0, 0), (1, 0)])  # Each starts with its filter, none.
    chunks = chunk(b"IHDR", header), chunk(b"IDAT", zlib.compress(lines.data)), chunk(b"IEND", b"")
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)


def _frame(sheet: MapSheet, rows: int, cols: int) -> Grid:
    """Around the painted cells, the sites and the zones, as far as the raster has data."""
    sample = thinned(sheet.source, _SAMPLE_ACROSS)
    has_data = np.isfinite(sample.values)
    if not has_data.any():
        raise IsofieldError(tr("The raster has no cell with data."))
    lon, lat = sample.grid.centres()
    crs = _local_crs(*centre(lon[has_data], lat[has_data]))

    def box(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """West and south, and east and north."""
        places = np.array(transform(lon, lat, WGS84, crs))
        return np.array([np.nanmin(places, axis=1), np.nanmax(places, axis=1)])

    outwards = np.array([[-1], [1]])
    cell_m = max(sample.grid.cell_size_m())
    whole = box(lon[has_data], lat[has_data]) + outwards * cell_m / 2
    is_painted = sheet.legend.rgba(sample.values)[..., 3] > 0
    if is_painted.any():
        places = [(lon[is_painted], lat[is_painted]), *(zone.outline() for _, zone in sheet.zones)]
        places += [(np.r_[site.lon], np.r_[site.lat]) for site in sheet.sites]
        wanted = box(*np.hstack(places))
        wanted += outwards * (_PADDING * np.ptp(wanted, axis=0).max() + 2 * cell_m)
        whole = np.clip(wanted, *whole)
    pixel_m = float(np.max(np.ptp(whole, axis=0) / (cols, rows)))
    x, y = whole.mean(axis=0).tolist()
    geotransform = (x - cols * pixel_m / 2, pixel_m, 0, y + rows * pixel_m / 2, 0, -pixel_m)
    return Grid(crs, geotransform, rows, cols)


def _local_crs(lon: float, lat: float) -> str:
    """Unlike UTM, it has true north straight up in the middle."""
    reference = spatial_reference(WGS84)
    reference.SetProjCS("Local transverse Mercator")
    reference.SetTM(round(lat, 4), round(lon, 4), 1, 0, 0)
    return reference.ExportToWkt()


def _shadow(dem: RasterSource, grid: Grid, feedback: Feedback) -> np.ndarray:
    """Lit from the north-west, with the slopes scaled so that hills and mountains both show."""
    heights_m = sampled(dem, grid, True, feedback)
    south, east = np.gradient(heights_m, grid.geotransform[1])
    slope = np.hypot(south, east)
    if not np.isfinite(slope).any():
        feedback.warn(tr("The DEM has no heights in the map, so the map has no relief."))
        return np.zeros(grid.shape, np.float32)
    steep = max(float(np.nanpercentile(slope[::8, ::8], 95)), _STEEP_SLOPE)
    turned_away = -(south + east) / math.sqrt(2)
    darkness = np.tanh(np.maximum(0.6 * turned_away + 0.4 * slope, 0) / steep)
    return np.nan_to_num(_DARKEST_SHADOW * darkness)
