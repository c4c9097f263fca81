"""The panel's map tool: it adds and drags masts, picks a receiver, and otherwise pans."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsMapTool, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication

from .masts import DEGREES, transformed
from .planner import Planner

_GRIP_PIXELS = 14


def lonlat(canvas: Any, point: Any) -> tuple[float, float] | None:
    """Of a point in the map's CRS; None if it is not on the Earth."""
    crs = canvas.mapSettings().destinationCrs()
    place = transformed(point, crs, DEGREES) if crs.isValid() else None
    if place is None or abs(place.y()) > 90 or abs(place.x()) > 360:
        return None
    return place.x(), place.y()


class PlannerTool(QgsMapTool):
    picked = pyqtSignal(float, float)
    """The longitude and latitude of a click that is not about a mast."""
    changed = pyqtSignal()

    def __init__(self, canvas: Any, planner: Planner) -> None:
        super().__init__(canvas)
        self._planner = planner
        self.is_adding = False
        self._pressed_at: Any = None
        self._held: int | None = None
        self._is_dragging = False
        self._ghost = QgsVertexMarker(canvas)
        self._ghost.setIconType(QgsVertexMarker.IconType.ICON_TRIANGLE)
        self._ghost.setIconSize(16)
        self._ghost.setColor(QColor("#1d2733"))
        self._ghost.setFillColor(QColor("#fde725"))
        self._ghost.hide()

    def start(self, is_adding: bool = False) -> None:
        if is_adding:
            self._planner.layers.provide_a_map()
        self.canvas().setMapTool(self)
        self.is_adding = is_adding
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.changed.emit()

    def deactivate(self) -> None:
        self._let_go()
        self.is_adding = False
        super().deactivate()

    def dispose(self) -> None:
        self.canvas().unsetMapTool(self)
        self.canvas().scene().removeItem(self._ghost)
        self.deleteLater()

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = event.pixelPoint()
            self._held = None if self.is_adding else self._mast_at(event.pixelPoint())

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed_at is None:
            grips = not self.is_adding and self._mast_at(event.pixelPoint()) is not None
            self.setCursor(Qt.CursorShape.OpenHandCursor if grips else Qt.CursorShape.CrossCursor)
            return
        moved = (event.pixelPoint() - self._pressed_at).manhattanLength()
        self._is_dragging |= moved >= QApplication.startDragDistance() / 2
        if self._is_dragging and self._held is None:
            self.canvas().panAction(event)
        elif self._is_dragging:
            self._ghost.setCenter(event.mapPoint())
            self._ghost.show()

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton or self._pressed_at is None:
            return
        held, has_dragged = self._held, self._is_dragging
        place = lonlat(self.canvas(), event.mapPoint())
        self._let_go()
        if has_dragged and held is None:
            self.canvas().panActionEnd(event.pixelPoint())
        elif place is None:
            return
        elif has_dragged:
            self._planner.move_mast(*place, held)
        elif held is not None:
            self._planner.select_mast(held)
        elif self.is_adding or not self._planner.masts.features:
            self.is_adding = False
            self._planner.add_mast(*place)
        else:
            self.picked.emit(*place)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape and (self.is_adding or self._held is not None):
            self._let_go()
            self.start()

    def _let_go(self) -> None:
        self._pressed_at, self._held, self._is_dragging = None, None, False
        self._ghost.hide()

    def _mast_at(self, pixel: Any) -> int | None:
        places = self._planner.masts.places(self.canvas().mapSettings().destinationCrs())
        apart = {
            row: (self.toCanvasCoordinates(point) - pixel).manhattanLength()
            for row, point in places.items()
            if self.canvas().extent().contains(point)
        }
        near = [row for row in apart if apart[row] <= _GRIP_PIXELS]
        return min(near, key=apart.__getitem__, default=None)
