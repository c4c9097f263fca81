"""The bundled Model Builder workflows, as algorithms of the toolbox."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..algorithms.support.algorithm import ICONS, WHOLE_JOBS
from ..algorithms.support.destinations import (
    Place,
    output_places,
    reload_layers,
    require_inputs_kept,
)
from ..algorithms.support.loading import present_together
from ..core.errors import IsofieldError
from ..core.formats.staging import require_replaceable
from ..core.text import tr, translatable

FOLDER = Path(__file__).with_name("workflows")

WORKFLOWS = {
    "plan_network": (
        translatable("Plan a network"),
        translatable(
            "Sites transmitters in a region, predicts their coverage, combines them as a "
            "single-frequency network, and measures who is served after self-interference."
        ),
    ),
    "drive_test_to_map": (
        translatable("Map from a drive test"),
        translatable(
            "Imports a drive test at the transmitters' frequency, calibrates the best model to it, "
            "and maps each transmitter's field with the calibrated model."
        ),
    ),
    "calibrate_and_map": (
        translatable("Calibrate and map"),
        translatable(
            "Imports a drive test, tunes P.1546 to it, predicts with the tuned model, kriges the "
            "measurements with that prediction as the drift, and measures the covered area."
        ),
    ),
    "verify_licence": (
        translatable("Verify a licence"),
        translatable(
            "Draws each transmitter's protected contour with its table of radials, and measures "
            "the area and population inside it that are covered over the real terrain."
        ),
    ),
    "localization_study": (
        translatable("Study localization"),
        translatable(
            "Builds a network's fingerprint database, simulates noisy receivers at known places, "
            "locates them, and reports the errors."
        ),
    ),
}

_TICKED = (
    "site:SITES",
    "locate:RECEIVERS",
    "contour:CONTOURS",
    "network:FIELD",
    "krige:FIELD",
    "coverage:FIELD",
    "coverage:MAP",
)
"""The outputs that are a workflow's main results, from the top of its group."""


class Workflow(QgsProcessingModelAlgorithm):
    """A `.model3` file with a fixed id, and with its texts in the user's language."""

    def __init__(self, identifier: str) -> None:
        super().__init__()
        self._path = FOLDER / f"{identifier}.model3"
        self._title, self._help = WORKFLOWS[identifier]
        self._places: dict[str, Place] = {}
        self.fromFile(str(self._path))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))

    def createInstance(self) -> Workflow:
        return Workflow(self._path.stem)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        """As a model's, which would load its layers singly, named by their outputs' ids."""
        self._places = output_places(self, parameters, context)
        try:  # A step knows only its own inputs and outputs.
            require_inputs_kept(self, parameters, context, self._places)
            for place in self._places.values():
                if not place.layer:
                    require_replaceable(place.file)
        except IsofieldError as error:
            raise QgsProcessingException(str(error)) from None
        results = super().processAlgorithm(parameters, context, feedback)
        labels = {
            results[output.name()]: output.description()
            for output in self.destinationParameterDefinitions()
            if isinstance(results.get(output.name()), str)
        }
        ticked = [results[name] for name in _TICKED if name in results]
        present_together(context, self.displayName(), labels, ticked)
        return results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        reload_layers(context, self._places.values())
        return {}

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return tr(self._title)

    def group(self) -> str:
        return WHOLE_JOBS.name

    def groupId(self) -> str:
        return WHOLE_JOBS.id

    def shortDescription(self) -> str:
        return tr(self._help)

    def shortHelpString(self) -> str:
        change = tr("To change its steps, open a copy of this file in the Model Designer:")
        return "\n".join(escape(line) for line in (tr(self._help), change, str(self._path)))

    def svgIconPath(self) -> str:
        return str(ICONS / "isofield.svg")

    def icon(self) -> Any:
        return QIcon(self.svgIconPath())
