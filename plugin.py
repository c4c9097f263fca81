"""The plugin object: it registers the Processing provider and, on the desktop, the menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing_provider import IsofieldProvider


class IsofieldPlugin:
    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self.manual: Any = None
        self.menu: Any = None
        self.provider: IsofieldProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = IsofieldProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            from .gui.manual import Manual
            from .gui.menu import Menu

            self.manual = Manual(self._iface.mainWindow())
            self.menu = Menu(self._iface, self.manual)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.close()
            self.menu = None
        if self.manual is not None:
            self.manual.close()
            self.manual = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
