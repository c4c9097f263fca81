"""Lists of layers that start at the layer a planner would pick. Scripts get no such help."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox

from ..project_layers import dem_layers, other_point_layers, transmitter_layers
from .native import in_model_designer, native_wrapper


class DemChoice:
    """Preselects the project's terrain."""

    def __new__(cls, parameter: Any, dialog: Any, *_: int) -> Any:
        if not in_model_designer(dialog):
            _preselect(parameter, dem_layers())
        return native_wrapper(parameter, dialog)[0]


class TransmitterChoice:
    """Leaves out readings and other results, which are points too.

    Its `role` is `wanted`; `existing` or `proposed`, in a study of one among the others; or none.
    """

    def __new__(cls, parameter: Any, dialog: Any, *_: int, role: str) -> Any:
        if in_model_designer(dialog):
            return native_wrapper(parameter, dialog)[0]
        _preselect(parameter, _likeliest(role))
        wrapper, widget = native_wrapper(parameter, dialog)
        layer_list(widget).setExceptedLayerList(other_point_layers())
        return wrapper


def layer_list(widget: Any) -> Any:
    """The list inside a layer parameter's widget, which PyQt takes for a plain one."""
    return sip.cast(widget.findChild(QComboBox), QgsMapLayerComboBox)


def _likeliest(role: str) -> list[Any]:
    """The existing stations are the longest list, or the lowest of equals."""
    layers = transmitter_layers()
    longest = sorted(layers, key=lambda layer: layer.featureCount())[-1:]
    others = [layer for layer in layers if layer not in longest]
    return {"wanted": layers, "existing": longest, "proposed": others}.get(role, [])


def _preselect(parameter: Any, layers: list[Any]) -> None:
    if layers:
        parameter.setGuiDefaultValueOverride(layers[0].id())
