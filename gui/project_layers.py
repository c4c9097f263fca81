"""Tells which of the project's layers are terrain, and which are transmitters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes
from qgis.utils import iface

from ..algorithms.support.description import describe_layer
from ..core.errors import IsofieldError
from ..core.formats.description import describe
from ..core.formats.rasters import open_raster

_TERRAIN_NAME = re.compile(
    r"(?<![a-z])(dem|dtm|dsm|mde|mdt|hgt|glo|ned)(?![a-z])"
    r"|srtm|nasadem|gdem|aw3d|terrain|terreno|elev|relevo|altitud",
    re.IGNORECASE,
)
_TERRAIN_BY_PRODUCT = re.compile(r"hill|shade|slope|aspect|sombra|decliv", re.IGNORECASE)
_TRANSMITTER_FIELDS = {"erp_kw", "power_kw", "frequency_mhz", "height_m", "altitude_m"}
_READING_FIELDS = {"field_dbuv_m", "power_dbm"}


def dem_layers() -> list[Any]:
    """The rasters that say, or whose name says, that they are terrain. The likeliest is first."""
    return [layer for layer in _layers(QgsRasterLayer) if _is_dem(layer)]


def transmitter_layers() -> list[Any]:
    """The point layers that have a transmitter's fields. The likeliest is first."""
    layers = (layer for layer in _point_layers() if not _holds_something_else(layer))
    return [layer for layer in layers if _fields(layer) & _TRANSMITTER_FIELDS]


def other_point_layers() -> list[Any]:
    """The point layers that cannot be transmitters."""
    return [layer for layer in _point_layers() if _holds_something_else(layer)]


def _layers(kind: type) -> list[Any]:
    """The active layer, and then the others from the top of the list."""
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    layers = [node.layer() for node in nodes if isinstance(node.layer(), kind)]
    active = iface.activeLayer() if iface else None
    return sorted((layer for layer in layers if layer.isValid()), key=lambda one: one != active)


def _point_layers() -> Iterator[Any]:
    points = QgsWkbTypes.GeometryType.PointGeometry
    return (layer for layer in _layers(QgsVectorLayer) if layer.geometryType() == points)


def _fields(layer: Any) -> set[str]:
    return {name.lower() for name in layer.fields().names()}


def _is_dem(layer: Any) -> bool:
    if layer.providerType() != "gdal" or layer.bandCount() > 2:
        return False
    try:
        quantity = describe(open_raster(layer.source(), layer.crs().toWkt())).quantity
    except IsofieldError:
        return False
    if quantity:
        return quantity == "elevation"
    names = f"{layer.name()} {Path(layer.source()).name}"
    return bool(_TERRAIN_NAME.search(names)) and not _TERRAIN_BY_PRODUCT.search(names)


def _holds_something_else(layer: Any) -> bool:
    try:
        quantity = describe_layer(layer).quantity
    except IsofieldError:
        quantity = ""
    if quantity:
        return quantity != "transmitters"
    return bool(_fields(layer) & _READING_FIELDS) and "erp_kw" not in _fields(layer)
