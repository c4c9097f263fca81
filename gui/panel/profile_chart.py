"""Draws a path's profile at any size. It uses Qt alone, since QGIS may lack Matplotlib."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.coverage.profile import PathProfile
from ...core.reports.document import COLOURS
from ...core.reports.maps.legends import round_breaks

_GROUND, _CLUTTER, _RAY = QColor("#c9b48f"), QColor(COLOURS[2]), QColor(COLOURS[0])
_FRESNEL_ZONE = QColor(_RAY.red(), _RAY.green(), _RAY.blue(), 50)
_GRID = QColor(128, 128, 128, 60)
_HEADROOM = 0.08


class ProfileChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.path: PathProfile | None = None
        self.setMinimumHeight(80)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> Any:
        return QSize(400, 130)

    def show_path(self, path: PathProfile | None) -> None:
        self.path = path
        self.update()

    def paintEvent(self, _: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), self.palette().base())
        if self.path is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw(painter, self.path)
        painter.end()

    def _draw(self, painter: Any, path: PathProfile) -> None:
        km, ray_m, radius_m = path.distance_km, path.line_of_sight_m, path.fresnel_radius_m
        ground_m = path.ground_m + path.earth_bulge_m
        heights_m = np.r_[ground_m, ground_m + path.clutter_m, ray_m - radius_m, ray_m + radius_m]
        room_m = _HEADROOM * np.ptp(heights_m)
        axes = _Axes(
            painter, self.rect(), km[-1], heights_m.min() - room_m, heights_m.max() + room_m
        )
        axes.draw_scales(self.palette().text().color())
        axes.fill(km, ground_m, ground_m + path.clutter_m, _CLUTTER)
        axes.fill(km, np.full(len(km), axes.low_m), ground_m, _GROUND)
        axes.fill(km, ray_m - radius_m, ray_m + radius_m, _FRESNEL_ZONE)
        axes.line(km, ray_m, QPen(_RAY, 1.5))
        for end in (0, -1):
            mast = QPen(self.palette().text().color(), 2)
            axes.line(km[[end, end]], [ground_m[end], ray_m[end]], mast)


class _Axes:
    """Distance in km across, and height in metres up."""

    def __init__(self, painter: Any, rect: Any, km: float, low_m: float, high_m: float) -> None:
        self._painter, self._km, self.low_m, self._high_m = painter, km, low_m, high_m
        font = painter.fontMetrics()
        self._label = font.horizontalAdvance("00000 m"), font.height()
        self._box = QRectF(rect).adjusted(self._label[0] + 6, 6, -14, -self._label[1] - 4)

    def line(self, km: Any, height_m: Any, pen: Any) -> None:
        self._painter.setPen(pen)
        self._painter.drawPolyline(QPolygonF(list(map(self._point, km, height_m))))

    def fill(self, km: np.ndarray, low_m: np.ndarray, high_m: np.ndarray, colour: Any) -> None:
        outline = map(self._point, np.r_[km, km[::-1]], np.r_[low_m, high_m[::-1]])
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(colour)
        self._painter.drawPolygon(QPolygonF(list(outline)))

    def draw_scales(self, ink: Any) -> None:
        (width, height), align = self._label, Qt.AlignmentFlag
        count = max(round(self._box.height() / height / 1.5), 2)
        for level_m in round_breaks(self.low_m, self._high_m, count):
            self.line([0, self._km], [level_m, level_m], QPen(_GRID))
            box = QRectF(0, self._point(0, level_m).y() - height / 2, width, height)
            self._painter.setPen(ink)
            self._painter.drawText(box, align.AlignRight, f"{level_m:g} m")
        for km in round_breaks(0, self._km, max(round(self._box.width() / width / 1.5), 2)):
            self.line([km, km], [self.low_m, self._high_m], QPen(_GRID))
            box = QRectF(self._point(km, 0).x() - width / 2, self._box.bottom() + 2, width, height)
            self._painter.setPen(ink)
            self._painter.drawText(box, align.AlignHCenter, f"{km:g} km")

    def _point(self, km: float, height_m: float) -> Any:
        up = (height_m - self.low_m) / (self._high_m - self.low_m)
        box = self._box
        return QPointF(box.left() + box.width() * km / self._km, box.bottom() - box.height() * up)
