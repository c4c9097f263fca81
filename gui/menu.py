"""Isofield's menu and toolbar button. The panel is imported only when it is first opened."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QMenu

from ..core.text import tr
from .icons import icon


class Menu:
    def __init__(self, iface: Any, manual: Any) -> None:
        self._iface, self._manual = iface, manual
        self.panel: Any = None
        self._menu = QMenu("Isofield", iface.mainWindow())
        self._menu.setIcon(icon("isofield"))
        self.panel_action = self._menu.addAction(icon("isofield"), tr("Isofield planner"))
        self.panel_action.setObjectName("isofieldPlanner")
        self.panel_action.setCheckable(True)
        self.panel_action.triggered.connect(self.show_panel)
        self.manual_action = self._menu.addAction(
            icon("mActionHelpContents"), tr("Isofield manual")
        )
        self.manual_action.triggered.connect(lambda: manual.show())
        iface.pluginMenu().addMenu(self._menu)
        iface.addToolBarIcon(self.panel_action)

    def show_panel(self, is_shown: bool = True) -> None:
        if self.panel is None:
            from .panel.dock import Panel

            self.panel = Panel(self._iface, self._manual)
            # Behind another dock's tab it counts as hidden, so that the button brings it back.
            self.panel.visibilityChanged.connect(self.panel_action.setChecked)
        if is_shown:
            self.panel.setUserVisible(True)
        else:
            self.panel.close()  # Merely hidden, it would keep its map tool and go on mapping.

    def close(self) -> None:
        if self.panel is not None:
            self.panel.dispose()
            self.panel = None
        self._iface.removeToolBarIcon(self.panel_action)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()
