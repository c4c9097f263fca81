"""How a dialog shows a parameter. The widgets are in `gui`, which only a dialog imports."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterDefinition
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtWidgets import QApplication

from ...core.reports.labels import choice_label
from ...core.text import tr
from .parameters import is_advanced

_ROOT = Path(__file__).parents[2]
_PACKAGE = __name__.rpartition(".algorithms.")[0]
_TRANSMITTER_LAYERS = ("TRANSMITTERS", "EXISTING", "INTERFERERS")


def arranged(definitions: Iterable[Any], main: Sequence[str]) -> list[Any]:
    """The `main` inputs in their order, then the other inputs as advanced ones, then the outputs.

    Those that were declared advanced are the rarest, and come last among the inputs."""
    if not main:
        return list(definitions)
    inputs, outputs = {}, []
    for definition in definitions:
        if isinstance(definition, QgsProcessingOutputDefinition) or definition.isDestination():
            outputs.append(definition)
        else:
            inputs[definition.name()] = definition
    shown = [inputs.pop(name) for name in main]
    others = sorted(inputs.values(), key=is_advanced)
    for parameter in others:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return [*shown, *others, *outputs]


def with_widget(parameter: Any) -> Any:
    """The parameter, with the widget that its kind has in every dialog."""
    name, kind = parameter.name(), parameter.type()
    if kind == "enum" and parameter.usesStaticStrings():
        labels = {choice: choice_label(name, choice) for choice in parameter.options()}
        _use(parameter, "choices.LabelledChoice", labels=labels)
    elif kind == "raster" and name == "DEM":
        _use(parameter, "layers.DemChoice")
    elif kind == "source" and name in _TRANSMITTER_LAYERS:
        _use(parameter, "layers.TransmitterChoice", role=_role(parameter))
    elif kind == "field" and name == "FIELD":
        parameter.setGuiDefaultValueOverride("field_dbuv_m")  # As the importer names it.
    return parameter


def in_role(parameter: Any, role: str) -> Any:
    """Tells the dialog which of the project's transmitter layers to start at."""
    parameter.setMetadata({"widget_wrapper": {"role": role}})
    return parameter


def _role(parameter: Any) -> str:
    usual = "wanted" if parameter.name() == "TRANSMITTERS" else ""
    return parameter.metadata().get("widget_wrapper", {}).get("role", usual)


def _use(parameter: Any, widget: str, **arguments: object) -> None:
    wrapper = {"class": f"{_PACKAGE}.gui.dialogs.{widget}", **arguments}
    parameter.setMetadata({"widget_wrapper": wrapper})


def manual_url(page: str) -> str:
    """A link that `gui.manual` opens; empty in an installation without the manual."""
    path = f"docs/{page}.md"
    return f"isofield:{path}" if (_ROOT / path).exists() else ""


def dialog_help(paragraphs: list[str], page: str) -> str:
    """The help beside a dialog. Each parameter's own is in its tooltip."""
    lines = [escape(paragraph, quote=False) for paragraph in paragraphs]
    if url := manual_url(page):
        lines.append(f'<a href="{url}">{tr("More in the manual")}</a>')
    return "\n".join(lines)


def show_log(algorithm_id: str) -> None:
    """Turns an algorithm's dialog to its log, as QGIS does only for a run in the background."""
    if QThread.currentThread() == QApplication.instance().thread():
        for window in QApplication.topLevelWidgets():
            algorithm = window.algorithm() if hasattr(window, "showLog") else None
            if algorithm is not None and algorithm.id() == algorithm_id:
                window.showLog()
