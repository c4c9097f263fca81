"""Lists Isofield's algorithms in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.version import VERSION
from .listing import ICONS, read_listings
from .translation import use_language


class IsofieldProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "isofield"

    def name(self) -> str:
        return "Isofield"

    def versionInfo(self) -> str:
        return VERSION

    def svgIconPath(self) -> str:
        return str(ICONS / "isofield.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 asks this in place of the above."""
        return [("GTiff", ending) for ending in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for listing in read_listings(use_language()):
            self.addAlgorithm(listing)
