"""What scripts pass, as what `core` works with. Each function names the argument that is wrong.

Each also lets its own result through, so that an algorithm can hand over what it has read.
"""

from __future__ import annotations

import json
import math
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr

from ..errors import IsofieldError, require_range, wrong_argument
from ..feedback import WARNINGS, Feedback
from ..formats.layers import Layer, read_layer
from ..formats.rasters import gdal_errors, open_raster
from ..formats.stations import read_station_file
from ..geo.crs import WGS84
from ..geo.grid import Extent
from ..geo.raster import RasterSource
from ..geo.region import Region
from ..radio.plausibility import warn_of_transmitters
from ..radio.transmitter import Transmitter
from ..text import tr
from .population import people_in_cells


def as_feedback(feedback: Feedback | None) -> Feedback:
    """Without one, warnings go to Python's `warnings` as `IsofieldWarning`."""
    if feedback is None:
        return WARNINGS
    if not isinstance(feedback, Feedback):
        raise wrong_argument("feedback", feedback, "isofield.Feedback(…)")
    return feedback


def warn_of_other_method(parameter: str, method: str, feedback: Feedback) -> None:
    feedback.warn(
        tr("{parameter} is not used by the method {method}.", parameter=parameter, method=method)
    )


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def as_path(value: Any, name: str) -> Path:
    if not is_path(value):
        raise wrong_argument(name, value, tr("a file's path"))
    return Path(value)


def as_number(
    value: Any, name: str, low: float = -math.inf, high: float = math.inf, unit: str = ""
) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError):
        raise wrong_argument(name, value, tr("a number")) from None
    require_range(tr("The argument “{name}”", name=name), number, low, high, unit)
    return number


def as_integer(value: Any, name: str, low: float = -math.inf, high: float = math.inf) -> int:
    number = as_number(value, name, low, high)
    if not number.is_integer():
        raise wrong_argument(name, value, tr("a whole number"))
    return int(number)


def as_array(value: Any, name: str) -> np.ndarray:
    """Floats, with None as NaN."""
    try:
        if value is not None:
            return np.asarray(value, float)
    except (TypeError, ValueError):
        pass
    raise wrong_argument(name, value, tr("a number, or an array of numbers"))


def as_positions(lon: Any, lat: Any) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes and latitudes in degrees, of one shape. NaN is a place without a position."""
    lon, lat = as_array(lon, "lon"), as_array(lat, "lat")
    try:
        lon, lat = np.broadcast_arrays(lon, lat)
    except ValueError:
        raise IsofieldError(
            tr(
                "“lon” has the shape {lon} and “lat” {lat}; they must be the same.",
                lon=lon.shape,
                lat=lat.shape,
            )
        ) from None
    for name, degrees, limit in (("lon", lon, 360), ("lat", lat, 90)):
        for wrong in degrees[np.abs(degrees) > limit][:1]:
            as_number(wrong, name, -limit, limit, "°")
    return lon, lat


def as_raster(value: Any, name: str) -> RasterSource:
    """The first band of a file, or a raster that is open or in memory, such as a `Map`."""
    if is_path(value):
        return open_raster(value)
    if not (hasattr(value, "grid") and hasattr(value, "read")):
        raise wrong_argument(name, value, tr("a raster's path, or a map"))
    return value


def as_population(
    value: Any, name: str = "population", unit: str = "auto", feedback: Feedback = WARNINGS
) -> RasterSource | None:
    """People in each cell, from a raster of counts or of people per km²."""
    return None if value is None else people_in_cells(as_raster(value, name), unit, feedback)


def as_transmitters(
    value: Any, feedback: Feedback, name: str = "transmitters"
) -> list[Transmitter]:
    """One transmitter, several, or a file that `import_transmitters` reads."""
    if is_path(value):
        return read_station_file(value, feedback=feedback).transmitters
    if getattr(value, "is_stored", False):
        text = tr(
            "“{name}” is a raster, which records no antennas, so its transmitters radiate equally "
            "all round. If they are directional, give the transmitters themselves.",
            name=name,
        )
        feedback.warn(text)
    value = getattr(value, "transmitters", value)
    found = list(value) if isinstance(value, Iterable) else [value]
    if not found or not all(isinstance(each, Transmitter) for each in found):
        wanted = tr("an isofield.Transmitter, a list of them, or the path of a station list")
        raise wrong_argument(name, value, wanted)
    warn_of_transmitters(found, feedback)
    return found


def as_extent(value: Any, name: str = "extent") -> Extent | None:
    """West, south, east and north in degrees."""
    if value is None or isinstance(value, Extent):
        return value
    wanted = tr("(west, south, east, north) in degrees")
    edges = np.zeros(0) if is_path(value) else as_array(value, name)
    if edges.shape != (4,) or not -90 <= edges[1] < edges[3] <= 90 or edges[0] == edges[2]:
        raise wrong_argument(name, value, wanted)
    west, south, east, north = edges.tolist()
    return Extent(WGS84, west, south, east + 360 if east < west else east, north)


def as_cell_size(value: Any, name: str = "cell_size_m") -> float | None:
    return None if value is None else as_number(value, name, 0.01, 1e6, "m")


class Zones(NamedTuple):
    layer: Layer
    """A row for each zone, with the fields that it came with."""
    regions: dict[int, Region]
    """By row. Rows without an area are left out."""


def as_zones(value: Any, feedback: Feedback, name: str = "zones") -> Zones | None:
    """A polygon layer or its path, a polygon, or a list of polygons.

    A polygon is a ring of (longitude, latitude) pairs, or GeoJSON, as Shapely's shapes are.
    """
    if value is None or isinstance(value, Zones):
        return value
    layer, regions = _polygon_layer(value, name), {}
    for row, wkb in enumerate(layer.shapes or ()):
        feedback.check()
        shape = ogr.CreateGeometryFromWkb(wkb) if wkb else None
        if wkb and shape is not None and shape.GetDimension() == 2 and shape.GetArea():
            regions[row] = Region.from_wkb([wkb], layer.crs)
    if not regions:
        raise IsofieldError(tr("No feature of “{layer}” has an area.", layer=name))
    if skipped := len(layer) - len(regions):
        feedback.warn(
            tr("{count} {count:zone has|zones have} no area, and no result.", count=skipped)
        )
    return Zones(layer, regions)


def as_region(value: Any, name: str = "region") -> Region | None:
    """All the polygons of whatever `as_zones` takes, as one area."""
    if value is None or isinstance(value, Region):
        return value
    layer = _polygon_layer(value, name)
    try:
        return Region.from_wkb(filter(None, layer.shapes or ()), layer.crs)
    except IsofieldError as error:
        raise IsofieldError(f"“{name}”: {error}") from error


def _polygon_layer(value: Any, name: str) -> Layer:
    value = getattr(value, "layer", value)
    if isinstance(value, Layer):
        return value
    if is_path(value):
        return read_layer(value)
    error = wrong_argument(name, value, tr("a polygon layer's path, or polygons in degrees"))
    try:
        with gdal_errors(lambda _: error):
            geometries = [ogr.CreateGeometryFromJson(json.dumps(g)) for g in _geojson(value)]
        return Layer({}, [bytes(geometry.ExportToIsoWkb()) for geometry in geometries])
    except (TypeError, ValueError, KeyError, IndexError, AttributeError):
        raise error from None


def _geojson(value: Any) -> list[Any]:
    """The geometries of polygons given in any of the ways that `as_zones` lists."""
    value = getattr(value, "__geo_interface__", value)
    if isinstance(value, Region):
        polygons = [[ring.T.tolist() for ring in rings] for rings in value.polygons]
        return [{"type": "MultiPolygon", "coordinates": polygons}]
    if isinstance(value, Mapping):
        return [part.get("geometry", part) for part in value.get("features", [value])]
    if is_path(value):
        raise TypeError
    first = value[0]
    if isinstance(first, (list, tuple, np.ndarray)) and np.ndim(first[0]) == 0:
        ring = np.column_stack(as_positions(*np.transpose(value))).tolist()
        return [{"type": "Polygon", "coordinates": [[*ring, ring[0]]]}]
    return [geometry for part in value for geometry in _geojson(part)]
