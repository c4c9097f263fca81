"""Lists Isofield's algorithms in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.support.algorithm import ICONS
from ..core.version import VERSION
from .translation import use_language
from .workflow import WORKFLOWS, Workflow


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

    def load(self) -> bool:
        use_language()
        QgsApplication.processingRegistry().providerAdded.connect(self._on_provider_added)
        return super().load()

    def unload(self) -> None:
        QgsApplication.processingRegistry().providerAdded.disconnect(self._on_provider_added)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            self._add_workflows()

    def _on_provider_added(self, provider_id: str) -> None:
        """A workflow finds its steps in the registry, which takes a provider once it has loaded."""
        if provider_id == self.id():
            self._add_workflows()
            self.algorithmsLoaded.emit()

    def _add_workflows(self) -> None:
        for identifier in WORKFLOWS:
            self.addAlgorithm(Workflow(identifier))
