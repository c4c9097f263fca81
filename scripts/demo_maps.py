"""Prints layers of the current QGIS project as a PNG map with a title, a legend and a scale."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QFont


def print_map(
    path: Path, title: str, crs: str, layers: Sequence[Any], under: Sequence[Any] = ()
) -> None:
    """The first layer is on top and the last sets the extent; those `under` get no legend."""
    project = QgsProject.instance()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(240, 160))

    view = QgsLayoutItemMap(layout)
    layout.addLayoutItem(view)
    view.attemptResize(QgsLayoutSize(160, 160))
    view.setCrs(QgsCoordinateReferenceSystem(crs))
    view.setLayers([*layers, *under])
    to_map = QgsCoordinateTransform(layers[-1].crs(), view.crs(), project)
    view.zoomToExtent(to_map.transformBoundingBox(layers[-1].extent()))

    legend = QgsLayoutItemLegend(layout)
    layout.addLayoutItem(legend)
    legend.setTitle(title)
    legend.setWrapString("\n")
    legend.setAutoUpdateModel(False)
    _list_layers(legend, layers)
    legend.attemptMove(QgsLayoutPoint(163, 3))

    scale = QgsLayoutItemScaleBar(layout)
    layout.addLayoutItem(scale)
    scale.setBackgroundEnabled(True)
    scale.setLinkedMap(view)
    scale.setStyle("Line Ticks Up")
    scale.applyDefaultSize(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    scale.attemptMove(QgsLayoutPoint(4, 144))

    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=120).save(str(path)):
        raise OSError(f"Cannot write {path}")


def _list_layers(legend: Any, layers: Sequence[Any]) -> None:
    styles = QgsLegendStyle.Style
    for style, size in ((styles.Title, 13), (styles.Subgroup, 10), (styles.SymbolLabel, 9)):
        legend.setStyleFont(style, QFont("DejaVu Sans", size))
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        node = root.addLayer(layer)
        entries = legend.model().layerLegendNodes(node)
        if entries and entries[0].data(0).startswith("Band"):  # QGIS heads a raster with its band.
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(entries))))
            legend.model().refreshLayerLegend(node)
