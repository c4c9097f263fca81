"""Shows the manual in a window of QGIS: few computers have a program that displays Markdown."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QImage, QKeySequence, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QStyle, QTextBrowser, QToolBar, QVBoxLayout

from ..core.text import tr

SCHEME = "isofield"
"""A link such as `isofield:docs/coverage.md` opens that page."""
CONTENTS = "README.md"
_ROOT = Path(__file__).parents[1]
_SIZE = 900, 680
_PICTURE_WIDTH = 820


class Manual(QObject):
    """Answers links into the manual until it is closed."""

    def __init__(self, main_window: Any) -> None:
        super().__init__()
        self._main_window = main_window
        self.window: _Window | None = None
        QDesktopServices.setUrlHandler(SCHEME, self.follow)

    @pyqtSlot(QUrl)
    def follow(self, link: QUrl) -> None:
        self.show(link.path())

    def show(self, page: str = CONTENTS) -> None:
        """`page` is a path in the plugin's folder."""
        if self.window is None:
            self.window = _Window(self._main_window)
        self.window.pages.setSource(QUrl.fromLocalFile(str(_ROOT / page)))
        self.window.show()
        self.window.raise_()

    def close(self) -> None:
        QDesktopServices.unsetUrlHandler(SCHEME)
        if self.window is not None:
            self.window.deleteLater()
            self.window = None


class _Window(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Isofield manual"))
        self.resize(*_SIZE)
        self.pages = _Pages()
        self.pages.setOpenExternalLinks(True)
        self.pages.document().setDocumentMargin(18)
        icon, icons = self.style().standardIcon, QStyle.StandardPixmap
        bar = QToolBar()
        back = bar.addAction(icon(icons.SP_ArrowBack), tr("Back"), self.pages.backward)
        back.setShortcut(QKeySequence.StandardKey.Back)
        contents = QUrl.fromLocalFile(str(_ROOT / CONTENTS))
        bar.addAction(tr("Contents"), lambda: self.pages.setSource(contents))
        layout = QVBoxLayout(self)
        layout.addWidget(bar)
        layout.addWidget(self.pages)


class _Pages(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl) -> Any:
        """Pictures are fitted to the page."""
        resource = super().loadResource(kind, name)
        if kind != QTextDocument.ResourceType.ImageResource or not resource:
            return resource
        picture = QImage.fromData(resource)
        width = min(picture.width(), _PICTURE_WIDTH)
        return picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
