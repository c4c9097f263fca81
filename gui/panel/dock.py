"""The planner panel, put together."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QLabel, QScrollArea, QTabWidget, QVBoxLayout, QWidget

from ...core.formats.documents.service import PRESETS
from ...core.text import tr
from .data_page import DataPage
from .figures import Figures
from .map_tool import PlannerTool, lonlat
from .mast_page import MastPage
from .neighbours import Neighbours
from .notice import Notice
from .planner import Planner
from .profile_dock import ProfileDock
from .studies_page import StudiesPage
from .widgets import Choice, row, tool_button

_WIDTH_IN_LETTERS, _NOTICE_IN_LINES = 52, 5


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, manual: Any) -> None:
        super().__init__(tr("Isofield planner"), iface.mainWindow())
        self.setObjectName("isofieldPanel")
        self._iface, self._canvas = iface, iface.mapCanvas()
        self._cursor: tuple[float, float] | None = None
        planner = self.planner = Planner(iface, self)
        self.tool = PlannerTool(self._canvas, planner)
        self.profile = ProfileDock(iface, planner)
        self.service = Choice(offers_file=True)
        self.notice, self.figures = Notice(planner, self.tool), Figures(planner)
        self.masts, self.data = MastPage(planner, self.tool), DataPage(planner)
        self.studies, self.tabs = StudiesPage(planner), QTabWidget()
        self.scrolled = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        self._lay_out(manual)
        # Once the notice has its new size.
        self._reveal = QTimer(self, singleShot=True, interval=50, timeout=self._reveal_notice)
        self._neighbours = Neighbours(iface.mainWindow(), self, self._is_squeezed)
        self._connections = [
            (self.service.chosen, self._choose_service),
            (planner.changed, self.refresh),
            (self.tool.changed, self.refresh),
            (self.tool.picked, self.profile.show_path_to),
            (self._canvas.mapToolSet, self.refresh),
            (self._canvas.xyCoordinates, self._follow_cursor),
            (planner.live.mapped, self._read_out),
            (self.notice.arose, self._reveal.start),
            (self.openedStateChanged, self._open_or_close),
        ]
        self.hide()
        for signal, slot in self._connections:
            signal.connect(slot)
        iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self, [], True)
        self.refresh()

    def _lay_out(self, manual: Any) -> None:
        self.tabs.addTab(self.masts, tr("Transmitters"))
        self.tabs.addTab(self.data, tr("Data"))
        self.tabs.addTab(self.studies, tr("Studies"))
        scrolled = self.scrolled
        scrolled.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scrolled.setMinimumWidth(_WIDTH_IN_LETTERS * self.fontMetrics().averageCharWidth())
        scrolled.setWidget(_column(0, self.tabs, self.notice))
        scrolled.widget().layout().addStretch(1)
        book = tool_button("mActionHelpContents", tr("Help"), lambda: manual.show("docs/panel.md"))
        top = row(QLabel(tr("Service") + " "), self.service, book)
        self.setWidget(_column(4, top, scrolled, self.figures))

    def refresh(self, *_: Any) -> None:
        titles = {name: tr(title) for name, title in PRESETS.items()}
        chosen = self.planner.settings.service
        self.service.offer(titles if chosen else {"": tr("Choose…"), **titles}, chosen)
        for part in (self.masts, self.data, self.studies, self.notice, self.figures):
            part.refresh()

    def dispose(self) -> None:
        """Stops all work, and leaves the layers in the project."""
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self.planner.close()
        self.profile.dispose()
        self.tool.dispose()
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def _choose_service(self, service: str) -> None:
        self.planner.choose(service=service)
        if self.planner.service is not None and not self.planner.masts.features:
            self.tool.start(is_adding=True)
            self.masts.position.setFocus()

    def _open_or_close(self, is_open: bool) -> None:
        self.planner.live.wake(is_open)
        if is_open:
            self.tool.start()
        else:
            self.profile.forget()
            if self.tool.isActive():
                self._iface.actionPan().trigger()

    def _reveal_notice(self) -> None:
        self.scrolled.ensureWidgetVisible(self.notice, 0, 0)

    def _is_squeezed(self) -> bool:
        room = self.scrolled.viewport().height() - self.tabs.sizeHint().height()
        return bool(room < _NOTICE_IN_LINES * self.fontMetrics().height())

    def _follow_cursor(self, point: Any) -> None:
        if self.isVisible():
            self._cursor = lonlat(self._canvas, point)
            self._read_out()

    def _read_out(self) -> None:
        outcome, place = self.planner.live.outcome, self._cursor
        self.figures.show_reading(outcome.reading(*place) if outcome and place else None)


def _column(margin: int, *widgets: Any) -> Any:
    column = QWidget()
    layout = QVBoxLayout(column)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(5)
    for widget in widgets:
        layout.addWidget(widget)
    return column
