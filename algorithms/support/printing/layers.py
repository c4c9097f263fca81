"""The layers that a layout's map shows. They are files, so that a project can keep them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ....core.formats.layers import Layer
from ....core.formats.rasters.writer import write_raster
from ....core.reports.maps.pictures import Picture, outline_wkb
from ....core.reports.maps.sheet import INK, MapSheet
from ....core.text import tr
from .pen import text_format

_ENDINGS = {"sites": "gpkg", "zones": "gpkg", "relief": "tif", "result": "tif"}
"""From the top."""
_CLEAR = "#00ffffff"
"""A legend ignores the transparency, and shows white."""


def layer_files(beside: Path) -> dict[str, Path]:
    return {
        key: beside.with_name(f"{beside.stem}.layout-{key}.{end}") for key, end in _ENDINGS.items()
    }


def write_layers(sheet: MapSheet, picture: Picture, beside: Path) -> None:
    files, grid = layer_files(beside), picture.grid
    write_raster(files["result"], grid, picture.numbers)
    if picture.shadow is not None:
        write_raster(files["relief"], grid, np.round(100 * picture.shadow))
    if sheet.zones:
        shapes = [outline_wkb(region, grid.crs) for _, region in sheet.zones]
        Layer({"name": [name for name, _ in sheet.zones]}, shapes, grid.crs).write(files["zones"])
    if sheet.sites:
        names, lon, lat, *_ = zip(*sheet.sites)
        Layer.of_points(lon, lat, {"name": names}).write(files["sites"])


def open_layers(sheet: MapSheet, beside: Path) -> dict[str, Any]:
    """Styled, from the top."""
    files, layers = {key: str(path) for key, path in layer_files(beside).items()}, {}
    if sheet.sites:
        layers["sites"] = _sites(files["sites"], len(sheet.sites))
    if sheet.zones:
        layers["zones"] = _zones(files["zones"], is_labelled=len(sheet.zones) > 1)
    if sheet.dem is not None:
        layers["relief"] = _relief(files["relief"])
    layers["result"] = _result(files["result"], sheet)
    return layers


def _result(path: str, sheet: MapSheet) -> Any:
    layer, legend = QgsRasterLayer(path, sheet.legend.title, "gdal"), sheet.legend
    numbers = {each: number for number, each in enumerate(legend.classes, 1)}
    classes = [
        QgsPalettedRasterRenderer.Class(numbers[c], QColor(c.colour or _CLEAR), c.label)
        for c in legend.listed()
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    return layer


def _relief(path: str) -> Any:
    """Shadows over the result, so that lit and level ground keeps the legend's very colours."""
    layer = QgsRasterLayer(path, tr("Relief"), "gdal")
    ramp, shader = QgsColorRampShader(0, 100), QgsRasterShader()
    ends = (0, QColor(0, 0, 0, 0)), (100, QColor(0, 0, 0, 255))
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*end) for end in ends])
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    return layer


def _sites(path: str, count: int) -> Any:
    layer = QgsVectorLayer(path, tr("Transmitters"), "ogr")
    look = {"name": "triangle", "color": INK, "outline_color": "white", "size": "4"}
    symbol = QgsMarkerSymbol.createSimple({**look, "outline_width": "0.4"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    _label(layer, text_format(9 if count <= 12 else 6.5, is_bold=True), priority=10)
    return layer


def _zones(path: str, is_labelled: bool) -> Any:
    layer = QgsVectorLayer(path, tr("Zones"), "ogr")
    look = {"style": "no", "outline_color": INK, "outline_width": "0.3"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    if is_labelled:
        _label(layer, text_format(7), priority=2)
    return layer


def _label(layer: Any, text: Any, priority: int) -> None:
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.dist, labels.priority = "name", 2, priority
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
