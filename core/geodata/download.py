"""An area of an open data set, as one GeoTIFF."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import IsofieldError
from ..feedback import Feedback
from ..formats.rasters.writer import create_raster
from ..formats.staging import staged
from ..geo.geodesy import centre, destination, wrap_longitude
from ..geo.grid import Extent
from ..text import tr
from .datasets import Bounds, Dataset
from .mosaic import mosaic_grid, strips
from .tiles import GLO_90, Tile, TileSource
from .transport import Proxy

MAX_TILES = 400
_DOWNLOAD_SHARE = 0.8
_MARGIN_KM = 0.3
"""So that the cells at the radius have their neighbours."""


def bounds_of(extent: Extent) -> Bounds:
    lon, lat = extent.outline()
    if not np.isfinite([lon, lat]).all() or np.abs(lat).max() > 90 or np.abs(lon).max() > 540:
        raise IsofieldError(tr("The extent does not lie on the Earth. Check its CRS."))
    return _enclosing(np.degrees(np.unwrap(np.radians(lon))), lat)


def bounds_around(lon: np.ndarray, lat: np.ndarray, radius_km: float) -> Bounds:
    """Of the circles around some sites."""
    reach_m = 1000 * (1.001 * radius_km + _MARGIN_KM)
    rings = [destination(*site, np.arange(0.0, 360, 3), reach_m) for site in zip(lon, lat)]
    ring_lon, ring_lat = np.hstack(rings)
    return _enclosing(wrap_longitude(ring_lon, centre(lon, lat)[0]), ring_lat)


def _enclosing(lon: np.ndarray, lat: np.ndarray) -> Bounds:
    west, east = round(float(lon.min()), 10), round(float(lon.max()), 10)
    turns = math.floor((west + 180) / 360)
    return Bounds(west - 360 * turns, float(lat.min()), east - 360 * turns, float(lat.max()))


def download_area(
    dataset: Dataset, bounds: Bounds, path: Path, proxy: Proxy | None, feedback: Feedback
) -> None:
    _announce(dataset, bounds, feedback)
    places, source = list(dataset.places(bounds)), TileSource(dataset, bounds, proxy, feedback)
    with staged(path) as unfinished:
        tiles = []
        for done, place in enumerate(places):
            share = feedback.part(*(_DOWNLOAD_SHARE * n / len(places) for n in (done, done + 1)))
            tiles.append(source.tile(place, share))
            share.progress(1)
        _report(source, tiles, feedback)
        _write(source, tiles, unfinished, feedback.part(_DOWNLOAD_SHARE, 1))


def _announce(dataset: Dataset, bounds: Bounds, feedback: Feedback) -> None:
    """Says how large the job is, or refuses it."""
    cols = math.ceil((bounds.east - bounds.west) * dataset.cells_per_deg)
    rows = math.ceil((bounds.north - bounds.south) * dataset.cells_per_deg)
    count = sum(1 for _ in dataset.places(bounds))
    if rows * cols > dataset.max_cells or count > MAX_TILES:
        raise IsofieldError(
            tr(
                "The area is too large: {cols:,} × {rows:,} cells in {count:,} tiles, and the "
                "limits are {limit:,} cells and {tiles} tiles. Choose a smaller area, or coarser "
                "data.",
                cols=cols,
                rows=rows,
                count=count,
                limit=dataset.max_cells,
                tiles=MAX_TILES,
            )
        )
    if not count:
        raise IsofieldError(tr("The data set does not reach this latitude."))
    feedback.info(
        tr(
            "{title}: about {cols:,} × {rows:,} cells, from {count} {count:tile|tiles}.",
            title=tr(dataset.title),
            cols=cols,
            rows=rows,
            count=count,
        )
    )


def _report(source: TileSource, tiles: list[Tile], feedback: Feedback) -> None:
    absent = ", ".join(source.unknown)
    if len(source.unknown) == len(tiles):
        raise IsofieldError(tr("The server has no data for this area: {names}.", names=absent))
    if source.unknown:
        feedback.warn(
            tr(
                "The server lacks these tiles, which may hold land, so their area is no-data: "
                "{names}.",
                names=absent,
            )
        )
    if source.coarser:
        feedback.warn(
            tr(
                "These tiles are not published at 30 m, and were taken at 90 m: {names}.",
                names=", ".join(source.coarser),
            )
        )
    if not source.unknown and not any(tile.cells for tile in tiles):
        feedback.warn(tr("The whole area is open sea. Check its position."))


def _write(source: TileSource, tiles: list[Tile], path: Path, feedback: Feedback) -> None:
    dataset, description = source.dataset, source.dataset.description
    if source.coarser:
        description = replace(description, credits=description.credits + GLO_90.description.credits)
    grid, written = mosaic_grid(dataset, source.bounds, tiles), 0
    tags = {"TIFFTAG_COPYRIGHT": ". ".join(description.credits)}  # For other programs.
    band = description.band(tr(dataset.title), tags)
    with create_raster(path, grid, [band], feedback) as writer:
        for tile in tiles:
            for values, window in strips(tile, grid, description.quantity == "elevation"):
                writer.write(values, window)
                written += window.size
                feedback.progress(written / grid.window.size)
    for credit in description.credits:
        feedback.info(credit)
