"""The dock with the path to the place that was last clicked. It follows the map."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsDockWidget, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...core.coverage.profile import PathProfile
from ...core.reports.profile import clearance_sentence
from ...core.text import tr
from . import jobs
from .figures import reading_text
from .masts import DEGREES
from .planner import Planner
from .profile_chart import ProfileChart
from .studies import open_study
from .tasks import Worker
from .widgets import button, paragraph

_HEIGHT = 210


class ProfileDock(QgsDockWidget):
    def __init__(self, iface: Any, planner: Planner) -> None:
        super().__init__(tr("Path profile"), iface.mainWindow())
        self.setObjectName("isofieldProfile")
        self._iface, self._planner = iface, planner
        self._place: tuple[float, float] | None = None
        self.worker, self.chart, self.summary = Worker(self), ProfileChart(), paragraph()
        self.link_budget = button(tr("Link budget…"), self._open_algorithm)
        self._line = QgsRubberBand(iface.mapCanvas())
        self._line.setColor(QColor("#1d2733"))
        self._line.setSecondaryStrokeColor(QColor("white"))
        self._line.setWidth(2)
        self.setWidget(QWidget())
        grid = QGridLayout(self.widget())
        grid.setContentsMargins(6, 2, 6, 4)
        grid.addWidget(self.summary, 0, 0)
        grid.addWidget(self.link_budget, 0, 1)
        grid.addWidget(self.chart, 1, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)
        self.hide()
        self.closed.connect(self.forget)
        self.worker.changed.connect(self._show_problem)
        planner.live.mapped.connect(self._follow)

    def show_path_to(self, lon: float, lat: float) -> None:
        if self._planner.live.outcome is not None:
            self._place = lon, lat
            if not self.isVisible():
                self.setUserVisible(True)
                self._iface.mainWindow().resizeDocks([self], [_HEIGHT], Qt.Orientation.Vertical)
            self._follow()

    def forget(self) -> None:
        self._place = None
        self.worker.cancel()
        self._clear("")
        self.hide()

    def dispose(self) -> None:
        self.worker.close()
        self._iface.mapCanvas().scene().removeItem(self._line)
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def _follow(self) -> None:
        """The path is the best server's or, off the map, the current mast's."""
        outcome = self._planner.live.outcome
        if outcome is None or self._place is None:
            self.forget()
        elif outcome.is_sharp:
            reading, wanted = outcome.reading(*self._place), outcome.area.reception.wanted
            current = wanted[min(self._planner.masts.current, len(wanted) - 1)]
            server = current if reading is None else reading.server
            job = partial(jobs.path, outcome.request, server, *self._place)
            self.worker.start(tr("Path profile"), job, partial(self._show, reading))

    def _show(self, reading: jobs.Reading | None, path: PathProfile) -> None:
        where = tr(
            "{km:.1f} km from “{name}”, at {azimuth:.0f}°.",
            km=path.distance_km[-1],
            name=path.transmitter.name,
            azimuth=path.azimuth_deg,
        )
        level = "" if reading is None else f" {reading_text(reading)}."
        self.summary.setText(f"{where}{level}\n{clearance_sentence(path)}")
        self.chart.show_path(path)
        points = list(map(QgsPointXY, path.lon.tolist(), path.lat.tolist()))
        self._line.setToGeometry(QgsGeometry.fromPolylineXY(points), DEGREES)

    def _show_problem(self) -> None:
        if self.worker.problem:
            self._clear(self.worker.problem)

    def _clear(self, text: str) -> None:
        self.summary.setText(text)
        self.chart.show_path(None)
        self._line.reset()

    def _open_algorithm(self) -> None:
        if self._place is not None:
            receiver = "{:.6f},{:.6f} [EPSG:4326]".format(*self._place)
            open_study(self._planner, "path_profile", RECEIVER=receiver)
