"""QGIS's features as `core`'s layers, and back."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.api.arguments import Zones, as_zones
from ...core.formats.layers import Layer
from . import parameters
from .features import Features, crs_text
from .run import Run
from .styles import Style


def read_zones(run: Run, features: Features) -> Zones | None:
    """Polygons with their fields. Features without an area are left out and counted."""
    columns = {name: features.values(name) for name in features.names}
    shapes = [bytes(row.geometry().asWkb()) or None for row in features.rows]
    layer = Layer(columns, shapes, crs_text(features.crs, features.label))
    return as_zones(layer, run.feedback, features.label)


def write_layer(run: Run, name: str, layer: Layer, kind: Any, style: Style | None = None) -> None:
    """A result in longitude and latitude, with its description. `kind` is the output's."""
    if kind == parameters.TABLE:
        run.outputs.table(name, layer.columns)
    elif kind == parameters.POINTS:
        run.outputs.points(name, *layer.positions(), layer.columns, style)
    else:
        shapes = map(_geometry, layer.shapes or ())
        run.outputs.layer(name, layer.columns, shapes, QgsWkbTypes.Type.Polygon, style)
    run.outputs.describe(name, layer.description)


def _geometry(wkb: bytes | None) -> Any:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry
