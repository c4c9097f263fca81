"""Where a run's layers go in the Layers panel, and which of them are ticked."""

from __future__ import annotations

import uuid
from collections.abc import Collection, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from qgis.core import (
    QgsFeatureRequest,
    QgsLayerTree,
    QgsLayerTreeLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.utils import iface

_RUN, _RANK, _HEIGHT = "isofield/run", "isofield/rank", "isofield/height"
_MOST_ENTRIES_UNFOLDED = 16


class Height(IntEnum):
    """A new layer goes below the higher ones, so that a map never hides its transmitters."""

    BASE = 0
    MAP = 1
    OUTLINES = 2
    POINTS = 3
    SITES = 4


class Entry(NamedTuple):
    layer: Any
    heading: str = ""
    """Of a raster's legend, where QGIS would write “Band 1 (Gray)”."""
    is_base: bool = False
    """It is opaque, like terrain, and belongs under the results."""


class Stack:
    """The layers of one run. QGIS hands them over one by one, in an order of its own."""

    def __init__(self, title: str, order: Sequence[str], ticked: Collection[str]) -> None:
        """`order` has the outputs' destinations from the top. With no title there is no group."""
        self.title, self.order, self._ticked = title, list(order), ticked
        self._id = uuid.uuid4().hex
        self._placed: set[str] = set()
        self._main_id = ""

    def place(self, destination: str, entries: Sequence[Entry], name: str, context: Any) -> None:
        """Puts an output's layers where they belong. Only the first of them may be ticked.

        `name` is the group's, if this output is the main one.
        """
        project = entries[0].layer.project()
        root, rank = project.layerTreeRoot(), self.order.index(destination)
        found = (root.findLayer(entry.layer.id()) for entry in entries)
        old = next((node for node in found if node is not None), None)
        parent = root if old is None else old.parent()
        parent = parent.parent() if parent.customProperty(_RUN) else parent
        for entry in entries:
            entry.layer.setCustomProperty(_HEIGHT, int(_own_height(entry)))
        is_ticked, top = destination in self._ticked, entries[0].layer
        nodes = [_node(entry, rank, is_ticked and entry.layer is top) for entry in entries]
        own = [QgsProcessingUtils.mapLayerFromString(each, context, False) for each in self.order]
        waiting = [layer for layer in own if layer is not None and layer.id() not in self._placed]
        place = _place_for(_height(top), parent, [*waiting, *(entry.layer for entry in entries)])
        self._placed.update(entry.layer.id() for entry in entries)
        if self.title and len(self.order) + len(entries) > 2:
            group = self._group(root, parent, place)
            if rank == 0:
                group.setName(name)
            above = [node for node in group.children() if int(node.customProperty(_RANK, 0)) < rank]
            group.insertChildNodes(len(above), nodes)
            group.setExpanded(False)  # The panel shows an empty group folded, until told again.
            group.setExpanded(True)
        else:
            parent.insertChildNodes(place, nodes)
        if old is not None:  # Last, or QGIS would take the layer out of the project with it.
            old.parent().removeChildNode(old)
        for group in _run_groups(root):
            if not group.children():
                group.parent().removeChildNode(group)
        if is_ticked and _height(top) == Height.MAP:
            _untick_maps_under(top, root)
        elif is_ticked and _height(top) == Height.SITES:
            _untick_same_sites(top, root)
        nodes[0].setExpanded(is_ticked and _legend_length(top) <= _MOST_ENTRIES_UNFOLDED)
        self._main_id = top.id() if rank == 0 else self._main_id
        if iface and (main := project.mapLayer(self._main_id)):
            iface.setActiveLayer(main)  # The next dialog starts from it.

    def _group(self, root: Any, parent: Any, place: int) -> Any:
        for group in _run_groups(root):
            if group.customProperty(_RUN) == self._id:
                return group
        group = parent.insertGroup(place, self.title)
        group.setCustomProperty(_RUN, self._id)
        return group


def _node(entry: Entry, rank: int, is_ticked: bool) -> Any:
    node = QgsLayerTreeLayer(entry.layer)
    node.setCustomProperty(_RANK, rank)
    node.setItemVisibilityChecked(is_ticked)
    node.setExpanded(False)
    if entry.heading:
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, entry.heading)
    return node


def _legend_length(layer: Any) -> int:
    renderer = layer.renderer()
    if isinstance(layer, QgsVectorLayer):
        return len(renderer.legendSymbolItems()) if renderer else 0
    return len(renderer.legendSymbologyItems())


def _run_groups(parent: Any) -> list[Any]:
    groups = [child for child in parent.children() if QgsLayerTree.isGroup(child)]
    deeper = [inner for group in groups for inner in _run_groups(group)]
    return deeper + [group for group in groups if group.customProperty(_RUN)]


def _own_height(entry: Entry) -> Height:
    if not isinstance(entry.layer, QgsVectorLayer):
        return Height.BASE if entry.is_base else Height.MAP
    usual = _usual_height(entry.layer)
    is_named = usual == Height.POINTS and entry.layer.labelsEnabled()
    return Height.SITES if is_named else max(usual, Height.OUTLINES)


def _height(layer: Any) -> int:
    return int(layer.customProperty(_HEIGHT, int(_usual_height(layer))))


def _usual_height(layer: Any) -> Height:
    """Of the user's own layers, only points and tables are known to hide nothing."""
    kinds = QgsWkbTypes.GeometryType
    is_vector = isinstance(layer, QgsVectorLayer)
    if not is_vector or layer.geometryType() not in (kinds.PointGeometry, kinds.NullGeometry):
        return Height.BASE
    return Height.SITES if layer.fields().lookupField("erp_kw") >= 0 else Height.POINTS


def _place_for(height: int, parent: Any, waiting: Collection[Any]) -> int:
    """Above the first child that shows something no higher, other than the layers `waiting`."""
    for place, child in enumerate(parent.children()):
        nodes = child.findLayers() if QgsLayerTree.isGroup(child) else [child]
        nodes = [node for node in nodes if node.layer() not in (None, *waiting)]
        ticked = [node for node in nodes if node.itemVisibilityChecked()] or nodes
        if any(_height(node.layer()) <= height for node in ticked):
            return place
    return len(parent.children())


def _untick_maps_under(layer: Any, root: Any) -> None:
    """An earlier map would show through this one, in colours that are in neither legend."""
    for node in root.findLayers():
        other = node.layer()
        is_map = other not in (None, layer) and _height(other) == Height.MAP
        if is_map and other.wgs84Extent().intersects(layer.wgs84Extent()):
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)


def _untick_same_sites(layer: Any, root: Any) -> None:
    """An earlier state of these masts would double their labels. One that is edited stays."""
    places = _places(layer, layer)
    for node in root.findLayers():
        other = node.layer()
        is_sites = other not in (None, layer) and _height(other) == Height.SITES
        if is_sites and node.isVisible() and not other.isEditable():
            node.setItemVisibilityChecked(places.isdisjoint(_places(other, layer)))


def _places(layer: Any, reference: Any) -> set[str]:
    """In the CRS of the layer `reference`."""
    request = QgsFeatureRequest().setNoAttributes()
    request.setDestinationCrs(reference.crs(), reference.transformContext())
    return {row.geometry().asWkt(5) for row in layer.getFeatures(request)} - {""}
