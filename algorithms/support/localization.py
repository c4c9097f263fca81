"""What the two locating algorithms read from QGIS, and how their likely regions look."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, QTime
from qgis.PyQt.QtGui import QColor

from ...core.api.localization.observations import Table
from ...core.formats.layers import Layer
from ...core.reports.transmitter_search import REGION_COLOURS
from ...core.text import tr
from . import styles
from .features import Features, plain
from .run import Run


def as_table(features: Features) -> Table:
    rows = [map(_value, row.attributes()) for row in features.rows]
    columns = dict(zip(features.fields.names(), zip(*rows)))
    return Table(features.label, Layer(columns), *features.positions)


def write_region(run: Run, name: str, region: Layer) -> None:
    shapes = [QgsGeometry() for _ in range(len(region))]
    for shape, wkb in zip(shapes, region.shapes or ()):
        shape.fromWkb(wkb)
    crs, kind = QgsCoordinateReferenceSystem(region.crs), QgsWkbTypes.Type.MultiPolygon
    run.outputs.layer(name, region.columns, shapes, kind, styles.outline, crs=crs)
    run.outputs.describe(name, region.description)


def likely_regions(least: Mapping[float, float]) -> styles.Style:
    """`least` is the lowest probability of a cell in each region, from the widest region in."""

    def apply(layer: Any) -> None:
        edges = [0.9999 * value for value in least.values()]  # A class holds its upper edge.
        colours = [QColor(0, 0, 0, 0), *(QColor(REGION_COLOURS[share]) for share in least)]
        labels = [tr("{percent:.0f} % region", percent=100 * share) for share in least]
        classes = zip([*edges, math.inf], colours, [tr("Unlikely"), *labels])
        ramp = QgsColorRampShader(0, 1, None, QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*own) for own in classes])
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setOpacity(0.8)
        layer.setRenderer(renderer)

    return apply


def _value(value: Any) -> Any:
    if isinstance(value, QDateTime):
        return value.toMSecsSinceEpoch() / 1000 if value.isValid() else None
    return value.toString("HH:mm:ss.zzz") if isinstance(value, QTime) else plain(value)
