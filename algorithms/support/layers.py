"""QGIS's features as `core`'s layers, and back."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...core.api.arguments import Zones, as_zones
from ...core.formats.layers import Layer
from . import parameters
from .features import Features, crs_text
from .run import Run
from .styles import Style


def read_layer(features: Features) -> Layer:
    columns = {name: features.values(name) for name in features.names}
    shapes = [bytes(row.geometry().asWkb()) or None for row in features.rows]
    return Layer(columns, shapes, crs_text(features.crs, features.label))


def read_zones(run: Run, features: Features) -> Zones | None:
    """Polygons with their fields. Features without an area are left out and counted."""
    return as_zones(read_layer(features), run.feedback, features.label)


def write_layer(run: Run, name: str, layer: Layer, kind: Any, style: Style | None = None) -> None:
    """A result with its description. `kind` is the output's."""
    if kind == parameters.TABLE:
        run.outputs.table(name, layer.columns)
    elif kind == parameters.POINTS:
        run.outputs.points(name, *layer.positions(), layer.columns, style)
    else:
        shapes, kinds = [_geometry(wkb) for wkb in layer.shapes or ()], QgsWkbTypes.Type
        is_single = shapes and not any(shape.isMultipart() for shape in shapes)
        wkb_type = kinds.Polygon if is_single else kinds.MultiPolygon
        crs = QgsCoordinateReferenceSystem(layer.crs)
        run.outputs.layer(name, layer.columns, shapes, wkb_type, style, crs=crs)
    run.outputs.describe(name, layer.description)


def _geometry(wkb: bytes | None) -> Any:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry
