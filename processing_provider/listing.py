"""What the toolbox shows of an algorithm before it is first used.

Importing the algorithms imports NumPy and nearly all of `core`, which would slow every start of
QGIS. So the provider holds listings, read from files that `scripts/update_listings.py` writes.
QGIS opens and runs only what `createInstance` returns, and that is the algorithm itself.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import qgis.core
from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameters
from qgis.PyQt.QtGui import QIcon

FOLDER = Path(__file__).with_name("listings")
ICONS = Path(__file__).parents[1] / "icons"


def read_listings(language: str) -> list[Listing]:
    stored = json.loads((FOLDER / f"{language}.json").read_text(encoding="utf-8"))
    return [Listing(entry, stored["parameters"]) for entry in stored["algorithms"].values()]


def new_algorithm(identifier: str) -> Any:
    from ..algorithms import ALGORITHMS
    from .workflow import WORKFLOWS, Workflow

    if identifier in WORKFLOWS:
        return Workflow(identifier)
    return next(algorithm for algorithm in ALGORITHMS if algorithm.identifier == identifier)()


class Listing(QgsProcessingAlgorithm):
    def __init__(self, entry: dict[str, Any], definitions: dict[str, Any]) -> None:
        """`entry` names its parameters' `definitions`, which are as a `.model3` file has them."""
        super().__init__()
        self._entry, self._definitions = entry, definitions

    def name(self) -> str:
        return self._entry["name"]

    def displayName(self) -> str:
        return self._entry["title"]

    def group(self) -> str:
        return self._entry["group"]

    def groupId(self) -> str:
        return self._entry["group_id"]

    def shortDescription(self) -> str:
        return self._entry["summary"]

    def svgIconPath(self) -> str:
        return str(ICONS / self._entry["icon"])

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def initAlgorithm(self, config: Any = None) -> None:
        for key in self._entry["parameters"]:
            definition = self._definitions[key]
            self.addParameter(QgsProcessingParameters.parameterFromVariantMap(definition))
        for kind, name, label in self._entry["outputs"]:
            self.addOutput(getattr(qgis.core, kind)(name, label))

    def createInstance(self) -> Any:
        return new_algorithm(self.name())

    def shortHelpString(self) -> str:
        return self.create().shortHelpString()

    def helpUrl(self) -> str:
        return self.create().helpUrl()

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        return self.create().checkParameterValues(parameters, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        return self.create().processAlgorithm(parameters, context, feedback)
