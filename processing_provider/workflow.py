"""The bundled Model Builder workflows, as algorithms of the toolbox."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingMultiStepFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ..algorithms.support.algorithm import ICONS, WHOLE_JOBS
from ..algorithms.support.destinations import (
    Place,
    output_places,
    reload_layers,
    require_inputs_kept,
)
from ..algorithms.support.dialogs import dialog_help, manual_url, show_log, with_widget
from ..algorithms.support.features import plain
from ..algorithms.support.loading import present_together
from ..algorithms.support.run import check_value
from ..core.errors import IsofieldError
from ..core.formats.staging import require_replaceable
from ..core.text import tr
from .recipes import WORKFLOWS

FOLDER = Path(__file__).with_name("workflows")
_PAGE = "workflows"


class _StepsFeedback(QgsProcessingMultiStepFeedback):
    """Gives each warning once, though several steps read the same input; and keeps the errors."""

    def __init__(self, feedback: Any) -> None:
        super().__init__(1, feedback)
        self._feedback = feedback
        self._warnings: set[str] = set()
        self.errors: list[str] = []
        if feedback.isCanceled():
            self.cancel()

    def pushWarning(self, warning: str) -> None:
        if warning not in self._warnings:
            self._warnings.add(warning)
            self._feedback.pushWarning(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class Workflow(QgsProcessingModelAlgorithm):
    """A `.model3` file with a fixed id, and with its texts in the user's language."""

    def __init__(self, identifier: str) -> None:
        super().__init__()
        self._path = FOLDER / f"{identifier}.model3"
        self._recipe = WORKFLOWS[identifier]
        self._places: dict[str, Place] = {}
        self.fromFile(str(self._path))
        self.setSourceFilePath(str(self._path))
        helps = self._helps()
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))
            parameter.setHelp(helps.get(parameter.name(), ""))
            with_widget(parameter)

    def _helps(self) -> dict[str, str]:
        """Each input's, from the first step that takes it."""
        steps, helps = self.childAlgorithms(), {}
        for step in reversed(self._recipe.steps):
            if algorithm := steps[step.name].algorithm():
                for name in step.takes:
                    parameter = algorithm.parameterDefinition(name)
                    helps[name] = parameter.help() if parameter else ""
        return helps

    def createInstance(self) -> Workflow:
        return Workflow(self._path.stem)

    def flags(self) -> Any:
        """QGIS 3.22 would run every model in the window's thread, and freeze the window."""
        no_threading, steps = QgsProcessingAlgorithm.Flag.FlagNoThreading, self.childAlgorithms()
        algorithms = filter(None, (step.algorithm() for step in steps.values()))
        if any(algorithm.flags() & no_threading for algorithm in algorithms):
            return super().flags()
        return super().flags() & ~no_threading

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        if self.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            show_log(self.id())
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        """As a model's, which would load its layers singly, named by their outputs' ids."""
        parameters = self._with_defaults(parameters)
        self._places = output_places(self, parameters, context)
        try:  # A step knows only its own inputs and outputs, and may be the last.
            for definition in self.parameterDefinitions():
                check_value(definition, parameters.get(definition.name()))
            require_inputs_kept(self, parameters, context, self._places)
            for place in self._places.values():
                if not place.layer:
                    require_replaceable(place.file)
        except IsofieldError as error:
            raise QgsProcessingException(str(error)) from None
        results = self._run_steps(parameters, context, feedback or QgsProcessingFeedback())
        labels = {
            results[output.name()]: output.description()
            for output in self.destinationParameterDefinitions()
            if isinstance(results.get(output.name()), str)
        }
        ticked = [results.get(name) for name in self._recipe.shown]
        present_together(context, self.displayName(), labels, list(filter(None, ticked)))
        return results

    def _with_defaults(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """QGIS would hand a step nothing for an omitted input, and so the step's own default."""
        filled = dict(parameters)
        for definition in self.parameterDefinitions():
            name = definition.name()
            if not definition.isDestination() and plain(filled.get(name)) in (None, ""):
                filled[name] = plain(definition.defaultValue())
        return filled

    def _run_steps(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        """A model's own error names the step that failed, but not the reason."""
        steps_feedback = _StepsFeedback(feedback)
        try:
            results = super().processAlgorithm(parameters, context, steps_feedback)
        except QgsProcessingException as error:
            reasons = dict.fromkeys([*steps_feedback.errors, str(error)])
            raise QgsProcessingException("\n".join(reasons)) from None
        if feedback.isCanceled():
            raise QgsProcessingException(tr("Cancelled. The remaining steps were not run."))
        for error_text in steps_feedback.errors:
            feedback.reportError(error_text)
        return results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        reload_layers(context, self._places.values())
        return {}

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return tr(self._recipe.title)

    def group(self) -> str:
        return WHOLE_JOBS.name

    def groupId(self) -> str:
        return WHOLE_JOBS.id

    def shortDescription(self) -> str:
        return tr(self._recipe.help)

    def shortHelpString(self) -> str:
        change = tr("To change its steps, open a copy of this file in the Model Designer:")
        return dialog_help([tr(self._recipe.help), change, str(self._path)], _PAGE)

    def helpUrl(self) -> str:
        return manual_url(_PAGE)

    def svgIconPath(self) -> str:
        return str(ICONS / "isofield.svg")

    def icon(self) -> Any:
        return QIcon(self.svgIconPath())
