"""The transmitter layer, which the panel edits in steps that QGIS can undo."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.support.features import plain
from ...algorithms.support.transmitter_form import field_index, transmitter_form
from ...core.errors import IsofieldError
from ...core.formats.stations.records import TEXT_FIELDS
from ...core.formats.tables.numbers import parse_number
from ...core.geo.crs import WGS84
from ...core.text import tr

MAX_MASTS = 50
DEGREES = QgsCoordinateReferenceSystem(WGS84)


def transformed(point: Any, source: Any, target: Any) -> Any:
    """None if the target CRS has no such place."""
    try:
        return QgsCoordinateTransform(source, target, QgsProject.instance()).transform(point)
    except QgsCsException:
        return None


class Masts(QObject):
    """A layer's features, and the one of them that is `current`."""

    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.layer: Any = None
        self.features: list[Any] = []
        """In the order in which they were added; at most one more than `MAX_MASTS`."""
        self.current = 0

    @property
    def are_too_many(self) -> bool:
        return len(self.features) > MAX_MASTS

    def use(self, layer: Any) -> None:
        if layer is self.layer:
            return
        if self.layer is not None and not sip.isdeleted(self.layer):
            for signal in self._signals():
                signal.disconnect(self.changed)
        self.layer, self.current = layer, 0
        if layer is not None:
            for signal in self._signals():
                signal.connect(self.changed)
        self.read()

    def read(self) -> None:
        request = QgsFeatureRequest().setLimit(MAX_MASTS + 1)
        features = [] if self.layer is None else self.layer.getFeatures(request)
        # Until they are saved, new features count down from -1.
        self.features = sorted(features, key=lambda each: (each.id() < 0, abs(each.id())))
        self.current = max(min(self.current, len(self.features) - 1), 0)

    def text(self, field: str, row: int | None = None) -> str:
        """Of the current mast, or of another. Empty if the cell is, or there is no such field."""
        feature = self.features[self.current if row is None else row]
        index = field_index(feature.fields(), field)
        value = None if index < 0 else plain(feature[index])
        return "" if value is None else str(value)

    def number(self, field: str, row: int | None = None) -> float:
        return parse_number(self.text(field, row))

    def names(self) -> list[str]:
        return [self.text("name", i) or f"TX {f.id()}" for i, f in enumerate(self.features)]

    def places(self, crs: Any = DEGREES) -> dict[int, Any]:
        """The point of each row that has one."""
        points = {
            row: transformed(feature.geometry().centroid().asPoint(), self.layer.crs(), crs)
            for row, feature in enumerate(self.features)
            if not feature.geometry().isEmpty()
        }
        return {row: point for row, point in points.items() if point is not None}

    def contents(self) -> Any:
        """The cells and the places, to tell a change by. Saving changes only the features' ids."""
        keys = [] if self.layer is None else self.layer.primaryKeyAttributes()
        cells = [
            [plain(value) for i, value in enumerate(feature.attributes()) if i not in keys]
            for feature in self.features
        ]
        return cells, [(point.x(), point.y()) for point in self.places().values()]

    def add(self, lon: float, lat: float, values: Mapping[str, Any], alone: bool = False) -> None:
        """The new mast becomes the current one; if `alone`, it replaces the others."""
        names = (tr("Mast {number}", number=number) for number in itertools.count(1))
        values = {"name": next(name for name in names if name not in self.names()), **values}
        with self._step(tr("Add a transmitter")):
            if alone:
                self.layer.deleteFeatures([feature.id() for feature in self.features])
            cells = {self._index(field): value for field, value in values.items() if value}
            feature = QgsFeature(self.layer.fields())
            for index, value in cells.items():
                feature[index] = value
            feature.setGeometry(self._point(lon, lat))
            self._require(self.layer.addFeature(feature))
        self.current = len(self.features) - 1

    def move(self, lon: float, lat: float, row: int) -> None:
        with self._step(tr("Move a transmitter")):
            point = self._point(lon, lat)
            self._require(self.layer.changeGeometry(self.features[row].id(), point))

    def change(self, values: Mapping[str, Any], rows: list[int] | None = None) -> None:
        """Of the current mast, or of some rows. None empties a cell."""
        with self._step(tr("Change a transmitter")):
            for row, (field, value) in itertools.product(rows or [self.current], values.items()):
                if value is not None or self.text(field, row):
                    cell = self.features[row].id(), self._index(field)
                    self._require(self.layer.changeAttributeValue(*cell, value))

    def remove(self) -> None:
        with self._step(tr("Remove the transmitter")):
            self._require(self.layer.deleteFeature(self.features[self.current].id()))

    def start_editing(self) -> None:
        self._require(self.layer.isEditable() or self.layer.startEditing())

    def _signals(self) -> list[Any]:
        layer = self.layer
        edits = [layer.layerModified, layer.afterCommitChanges, layer.afterRollBack]
        return [*edits, layer.dataChanged, layer.subsetStringChanged, layer.crsChanged]

    @contextmanager
    def _step(self, title: str) -> Iterator[None]:
        self.start_editing()
        self.layer.beginEditCommand(title)
        try:
            yield
        except IsofieldError:
            self.layer.destroyEditCommand()
            raise
        self.layer.endEditCommand()
        self.layer.triggerRepaint()
        QgsProject.instance().setDirty(True)
        self.read()

    def _index(self, field: str) -> int:
        """A field that the layer lacks is added."""
        if field_index(self.layer.fields(), field) < 0:
            # QGIS 3.38 changed how a field's type is given, but not how an address gives it.
            kind = "string(254)" if field in TEXT_FIELDS else "double"
            sample = QgsVectorLayer(f"None?field={field}:{kind}", "", "memory")
            self._require(self.layer.addAttribute(sample.fields().at(0)))
            transmitter_form(self.layer)
        return field_index(self.layer.fields(), field)

    def _point(self, lon: float, lat: float) -> Any:
        point = transformed(QgsPointXY(lon, lat), DEGREES, self.layer.crs())
        self._require(point is not None)
        return QgsGeometry.fromPointXY(point)

    def _require(self, succeeded: bool) -> None:
        if not succeeded:
            raise IsofieldError(
                tr(
                    "QGIS cannot make this change to “{layer}”. Export the layer as a GeoPackage, "
                    "and choose that under Data.",
                    layer=self.layer.name(),
                )
            )
