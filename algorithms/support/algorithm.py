"""The base of every algorithm: names, help, and the handling of errors and Cancel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputDefinition
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, IsofieldError
from ...core.text import tr, translatable
from .compiling import without_waiting_for_numba
from .destinations import Place, reload_layers
from .dialogs import arranged, dialog_help, manual_url, with_widget
from .linked import linked_outputs
from .rasters import require_loadable
from .run import Run, check_value

ICONS = Path(__file__).parents[2] / "icons"


class Group(NamedTuple):
    id: str
    title: str
    place: int
    """In the order of the work. The toolbox sorts by name, so the name begins with it."""

    @property
    def name(self) -> str:
        return f"{self.place}. {tr(self.title)}"


START = Group("start", translatable("Start here"), 1)
DATA = Group("data", translatable("Data and set-up"), 2)
PREDICTION = Group("prediction", translatable("Prediction"), 3)
NETWORKS = Group("networks", translatable("Networks and siting"), 4)
RESULTS = Group("results", translatable("Statistics and comparisons"), 5)
MEASUREMENTS = Group("measurements", translatable("Measurements and interpolation"), 6)
CALIBRATION = Group("calibration", translatable("Model calibration"), 7)
LOCALIZATION = Group("localization", translatable("Localization"), 8)
WHOLE_JOBS = Group("workflows", translatable("Workflows"), 9)


class Algorithm(QgsProcessingAlgorithm):
    identifier: ClassVar[str]
    title: ClassVar[str]
    """Translatable."""
    toolbox_group: ClassVar[Group]
    help: ClassVar[tuple[str, ...]]
    """Translatable paragraphs of plain text. The first says what the algorithm is for.

    The dialog shows two, which are three sentences at most. The reference has them all."""
    manual_page: ClassVar[str] = "algorithms"
    main_parameters: ClassVar[str] = ""
    """The names of the inputs that the dialog shows, in its order; the others are advanced.

    If it is empty, the inputs stay as they are declared."""
    _written: Sequence[Place] = ()

    def declare(self) -> Iterator[Any]:
        """The parameters and outputs."""
        raise NotImplementedError

    def execute(self, run: Run) -> Mapping[str, Any] | None:
        """Does the work, and returns the outputs that are not layers or files."""
        raise NotImplementedError

    def name(self) -> str:
        return self.identifier

    def displayName(self) -> str:
        return tr(self.title)

    def group(self) -> str:
        return self.toolbox_group.name

    def groupId(self) -> str:
        return self.toolbox_group.id

    def shortDescription(self) -> str:
        return tr(self.help[0])

    def shortHelpString(self) -> str:
        return dialog_help([tr(paragraph) for paragraph in self.help[:2]], self.manual_page)

    def helpUrl(self) -> str:
        return manual_url(self.manual_page)

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.toolbox_group.id}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for definition in arranged(self.declare(), self.main_parameters.split()):
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(with_widget(definition))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """As QGIS's own check, whose message gives neither the value nor what is allowed."""
        try:
            for definition in self.parameterDefinitions():
                check_value(definition, parameters.get(definition.name()))
            is_valid, message = super().checkParameterValues(parameters, context)
            for definition in () if is_valid else self.parameterDefinitions():
                require_loadable(definition, parameters.get(definition.name()), context)
        except IsofieldError as error:
            return False, str(error)
        return is_valid, message

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        parameters = {**parameters, **linked_outputs(self, parameters, context)}
        try:
            with ExitStack() as cleanup:
                cleanup.enter_context(without_waiting_for_numba())
                run = Run(self, parameters, context, feedback, cleanup)
                run.feedback.check()
                values = self.execute(run) or {}
                run.feedback.progress(1)
                run.feedback.check()
                run.outputs.commit()
        except Cancelled:
            # An exception, so that a model or script does not go on with outputs that are missing.
            raise QgsProcessingException(tr("Cancelled. No output was written.")) from None
        except IsofieldError as error:
            raise QgsProcessingException(str(error)) from None
        except MemoryError:
            raise QgsProcessingException(
                tr("There is not enough memory. Choose a larger cell size or a smaller area.")
            ) from None
        self._written = list(run.outputs.places.values())
        for step in run.after_success:
            step()
        declared = dict.fromkeys(output.name() for output in self.outputDefinitions())
        return {**declared, **run.outputs.results, **values}

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        reload_layers(context, self._written)
        return {}
