"""The layers that the panel puts into the project, and the view of them."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLayerTreeLayer,
    QgsMapLayerLegendUtils,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...algorithms.support import styles
from ...core.formats.description import Description
from ...core.formats.layers import Layer
from ...core.formats.stations.records import TEXT_FIELDS
from ...core.geo.geodesy import destination
from ...core.reports.maps.legends import Legend, legend_for
from ...core.text import tr
from .files import discard, new_file, open_layer, repoint
from .masts import DEGREES, transformed

_IS_LIVE, _KEPT_NUMBER, _KEPT_KM2 = "isofield/live_map", "isofield/kept", "isofield/kept_km2"
_FIELDS = (
    *("name", "frequency_mhz", "erp_kw", "height_m", "polarization"),
    *("pattern", "beamwidth_deg", "azimuth_deg", "tilt_deg", "network", "delay_us"),
)
_WEB_MERCATOR = "EPSG:3857"
_WORLD = QgsRectangle(-1.8e7, -7e6, 1.9e7, 1.1e7)


def _margin_legend() -> Legend:
    return legend_for(Description("margin"))


class Layers:
    def __init__(self, iface: Any) -> None:
        self._iface, self._project = iface, QgsProject.instance()

    @property
    def live_map(self) -> Any:
        layers = self._project.mapLayers().values()
        return next((layer for layer in layers if layer.customProperty(_IS_LIVE)), None)

    def kept_margins(self) -> dict[int, Any]:
        """By their numbers, the latest first."""
        layers = self._project.mapLayers().values()
        found = {int(layer.customProperty(_KEPT_NUMBER, 0)): layer for layer in layers}
        return {number: found[number] for number in sorted(found, reverse=True) if number}

    def kept_before(self, area_km2: float) -> Any:
        """The latest kept margin: if possible, not that of the map that serves this area."""
        kept = list(self.kept_margins().values())
        others = [m for m in kept if not math.isclose(float(m.customProperty(_KEPT_KM2)), area_km2)]
        return next(iter(others or kept), None)

    def new_transmitters(self, folder: Path) -> Any:
        """An empty layer, above all others."""
        # A column takes its type from its values, so the file starts with one row.
        columns = {name: ["" if name in TEXT_FIELDS else 0.0] for name in _FIELDS}
        file = new_file(folder, "transmitters.gpkg")
        Layer.of_points([0], [0], columns, Description("transmitters")).write(file)
        layer = open_layer(file, tr("Transmitters"))
        layer.dataProvider().truncate()
        styles.transmitter_points(layer)
        self._add(layer, self._project.layerTreeRoot(), 0)
        return layer

    def show_map(self, file: Path, transmitters: Any) -> None:
        """The live map is made of what the project holds, so it does not count as a change."""
        was_dirty, layer = self._project.isDirty(), self.live_map
        if layer is None:
            layer = open_layer(file, tr("Margin (live)"))
            layer.setCustomProperty(_IS_LIVE, True)
            styles.raster_legend(_margin_legend())(layer)
            node = self._add(layer, *self._below(transmitters))
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, _margin_legend().title)
            self._iface.layerTreeView().layerTreeModel().refreshLayerLegend(node)
        else:
            last = Path(layer.source())
            repoint(layer, file)
            if last.parent == file.parent:  # Otherwise the saved project needs it.
                discard(last)
        self._project.setDirty(was_dirty)

    def remove_map(self) -> None:
        if self.live_map is not None:
            self._project.removeMapLayer(self.live_map)
            self._iface.mapCanvas().refresh()

    def add_data(
        self, file: Path, name: str, style: styles.Style, transmitters: Any, is_shown: bool = True
    ) -> Any:
        """Terrain or the like: below the live map and the transmitters, and above a base map."""
        layer = open_layer(file, name)
        style(layer)
        above = transmitters if self.live_map is None else self.live_map
        node = self._add(layer, *self._below(above))
        node.setItemVisibilityChecked(is_shown)
        node.setExpanded(False)
        return layer

    def add_kept(self, files: list[Path], area_km2: float, transmitters: Any) -> str:
        """Adds a group, and returns its name. Only the outline is ticked, over the live map."""
        number = max(self.kept_margins(), default=0) + 1
        title = tr("Kept {number}: {area:,.1f} km²", number=number, area=area_km2)
        parent, index = self._below(transmitters)
        group = parent.insertGroup(index, title)
        names = tr("Transmitters"), tr("Served area"), tr("Margin")
        looks = styles.transmitter_points, styles.outline, styles.raster_legend(_margin_legend())
        for file, name, style in zip(files, names, looks):
            # A dialog's lists show no groups, so each name tells the state.
            layer = open_layer(file, tr("{name} (kept {number})", name=name, number=number))
            style(layer)
            node = self._add(layer, group, -1)
            node.setItemVisibilityChecked(style is styles.outline)
            node.setExpanded(False)
        margin = group.findLayers()[-1].layer()
        margin.setCustomProperty(_KEPT_NUMBER, number)
        margin.setCustomProperty(_KEPT_KM2, area_km2)
        return title

    def provide_a_map(self) -> None:
        """An empty project gets the world map that comes with QGIS, so as to click somewhere."""
        if any(layer.isSpatial() for layer in self._project.mapLayers().values()):
            return
        file = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
        layer = QgsVectorLayer(f"{file}|layername=countries", tr("World map"))
        if layer.isValid():
            look = {"color": "#f0ede4", "outline_color": "#b5b0a1", "outline_width": "0.2"}
            layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
            layer.setReadOnly(True)
            self._add(layer, self._project.layerTreeRoot(), -1)
        self._project.setCrs(QgsCoordinateReferenceSystem(_WEB_MERCATOR))
        self._iface.mapCanvas().setExtent(_WORLD)
        self._iface.mapCanvas().refresh()

    def bring_into_view(
        self, lon: float, lat: float, radius_km: float, whole: bool = False
    ) -> None:
        """Zooms to a mast's circle, unless it is no speck and its centre, or `whole`, shows."""
        canvas = self._iface.mapCanvas()
        crs = canvas.mapSettings().destinationCrs()
        points = [transformed(point, DEGREES, crs) for point in corners(lon, lat, 1.05 * radius_km)]
        if any(point is None for point in points):
            return
        circle = QgsRectangle(points[0], points[2])
        circle.combineExtentWith(QgsRectangle(points[1], points[3]))
        view = canvas.extent()
        is_in_view = view.contains(circle if whole else circle.center())
        if not is_in_view or circle.height() < view.height() / 4:
            canvas.setExtent(circle)
            canvas.refresh()

    def _below(self, layer: Any) -> tuple[Any, int]:
        """The group and the place in it; the top, for want of that layer."""
        root = self._project.layerTreeRoot()
        node = None if layer is None else root.findLayer(layer.id())
        if node is None:
            return root, 0
        return node.parent(), node.parent().children().index(node) + 1

    def _add(self, layer: Any, group: Any, index: int) -> Any:
        self._project.addMapLayer(layer, False)
        node = QgsLayerTreeLayer(layer)
        group.insertChildNode(index, node)
        # Now rather than later, when QGIS would zoom to a first layer and undo the panel's view.
        self._iface.layerTreeCanvasBridge().setCanvasLayers()
        return node


def corners(lon: float, lat: float, radius_km: float) -> list[Any]:
    """The places at a distance to the north, east, south and west."""
    lons, lats = destination(lon, lat, np.arange(0, 360, 90), 1000 * radius_km)
    return [QgsPointXY(*place) for place in zip(lons.tolist(), lats.tolist())]


def covers(raster: Any, lon: float, lat: float, radius_km: float) -> bool:
    points = (transformed(point, DEGREES, raster.crs()) for point in corners(lon, lat, radius_km))
    return all(point is not None and raster.extent().contains(point) for point in points)
