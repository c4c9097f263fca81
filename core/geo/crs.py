"""Coordinate reference systems, named by text (WKT or `EPSG:…`), with x before y."""

from __future__ import annotations

import functools
import threading
from typing import Any

import numpy as np
from osgeo import osr

from ..arrays import Numbers
from ..errors import IsofieldError
from ..text import tr
from .geodesy import wrap_longitude

WGS84 = "EPSG:4326"


def spatial_reference(crs: str) -> Any:
    reference = osr.SpatialReference()
    try:
        failed = not crs or reference.SetFromUserInput(crs) != 0
    except RuntimeError:
        failed = True
    if failed:
        raise IsofieldError(tr("“{crs}” is not a coordinate reference system.", crs=crs[:80]))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


@functools.lru_cache(maxsize=64)
def same_crs(one: str, other: str) -> bool:
    return one == other or bool(spatial_reference(one).IsSame(spatial_reference(other)))


@functools.lru_cache(maxsize=64)
def is_geographic(crs: str) -> bool:
    return bool(spatial_reference(crs).IsGeographic())


def utm_crs(lon: float, lat: float) -> str:
    zone = int((wrap_longitude(lon) + 180) // 6) % 60 + 1
    return f"EPSG:{(32600 if lat >= 0 else 32700) + zone}"


def transform(x: Numbers, y: Numbers, source: str, target: str) -> tuple[np.ndarray, np.ndarray]:
    """Coordinates in the target CRS; NaN where it cannot hold them."""
    x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
    if same_crs(source, target):
        return x, y
    points = np.column_stack([x.ravel(), y.ravel()])
    transformation = _transformation(source, target, threading.get_ident())
    for start in range(0, len(points), 100_000):  # GDAL answers with a list of tuples.
        batch = points[start : start + 100_000]
        try:
            batch[:] = np.array(transformation.TransformPoints(batch.tolist()))[:, :2]
        except RuntimeError:  # With GDAL's exceptions on, one bad point fails its whole batch.
            batch[:] = [_transform_point(transformation, *point) for point in batch.tolist()]
    points[~np.isfinite(points).all(axis=1)] = np.nan
    return points[:, 0].reshape(x.shape), points[:, 1].reshape(x.shape)


def _transform_point(transformation: Any, x: float, y: float) -> tuple[float, float]:
    try:
        return transformation.TransformPoint(x, y)[:2]
    except RuntimeError:
        return np.nan, np.nan


@functools.lru_cache(maxsize=256)
def _transformation(source: str, target: str, thread: int) -> Any:
    """One transformation for each thread: GDAL's cannot be shared."""
    references = spatial_reference(source), spatial_reference(target)
    try:
        transformation = osr.CreateCoordinateTransformation(*references)
    except RuntimeError:
        transformation = None
    if transformation is None:
        raise IsofieldError(
            tr(
                "Coordinates cannot be converted from “{source}” to “{target}”.",
                source=references[0].GetName(),
                target=references[1].GetName(),
            )
        )
    return transformation
