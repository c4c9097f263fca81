"""Keeps Processing's docks, which open in the panel's column, from squeezing it."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QDockWidget

_NAMES = "ResultsViewer", "ProcessingToolbox"
_LAYOUT_MS = 50
"""Until the window has shared out the column."""


class Neighbours(QObject):
    """One that leaves too little room becomes a tab. Only once, as the user may move it back."""

    def __init__(self, window: Any, panel: Any, is_squeezed: Callable[[], bool]) -> None:
        super().__init__(panel)
        self._window, self._panel, self._is_squeezed = window, panel, is_squeezed
        self._unmoved = set(_NAMES)
        self._soon = QTimer(self, singleShot=True, interval=_LAYOUT_MS, timeout=self._make_room)
        for dock in self._docks():
            dock.visibilityChanged.connect(self._look_soon)

    def _docks(self) -> list[Any]:
        return [
            d for d in self._window.findChildren(QDockWidget) if d.objectName() in self._unmoved
        ]

    def _look_soon(self, _: bool) -> None:
        self._soon.start()

    def _make_room(self) -> None:
        for dock in filter(self._shares_the_column, self._docks()):
            if self._is_squeezed():
                self._unmoved.discard(dock.objectName())
                self._window.tabifyDockWidget(self._panel, dock)
                dock.raise_()

    def _shares_the_column(self, dock: Any) -> bool:
        window, panel = self._window, self._panel
        return (
            all(each.isVisible() and not each.isFloating() for each in (dock, panel))
            and window.dockWidgetArea(dock) == window.dockWidgetArea(panel)
            and dock not in window.tabifiedDockWidgets(panel)
        )
