"""Stored results, opened again."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ..formats.layers import Layer, read_layer
from .arguments import as_path
from .maps import Fields, Map, open_maps

_VECTOR_ENDINGS = (".gpkg", ".geojson", ".shp", ".kml", ".csv", ".xlsx")


def open(path: str | Path) -> Fields | Map | Layer:
    """Opens a raster or a layer, with the description that it carries.

    Parameters
    ----------
    path : path
        What Isofield wrote, in any release, or any other file that GDAL reads.

    Returns
    -------
    Fields, Map or Layer
        `Fields` for a coverage raster or any other of several bands, a `Map` for any other raster,
        and a `Layer` for a vector file. A raster's cells are read when they are asked for.

    Examples
    --------
    >>> isofield.predict("sites.csv", "terrain.tif", radius_km=2, rx_height_m=1.5).write("a.tif")
    >>> fields = isofield.open("a.tif")
    >>> [transmitter.name for transmitter in fields.transmitters]
    ['North', 'South', 'East']
    >>> fields.description.unit, fields.description.rx_height_m
    ('dBµV/m', 1.5)
    """
    file = as_path(path, "path").name.partition("|")[0].lower()
    if file.endswith(_VECTOR_ENDINGS) and not _is_raster_geopackage(str(path)):
        return read_layer(path)
    maps = open_maps(path)
    return Fields(tuple(maps)) if len(maps) > 1 or maps[0].description.transmitter else maps[0]


def _is_raster_geopackage(path: str) -> bool:
    if not path.lower().endswith(".gpkg"):
        return False
    try:
        dataset = gdal.OpenEx(path, gdal.OF_RASTER)
    except RuntimeError:
        return False
    return dataset is not None and dataset.RasterCount > 0
