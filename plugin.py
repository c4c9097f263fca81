"""The plugin object: it registers the Processing provider and nothing else."""

from __future__ import annotations

from qgis.core import QgsApplication

from .processing_provider import IsofieldProvider


class IsofieldPlugin:
    def __init__(self) -> None:
        self.provider: IsofieldProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = IsofieldProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
