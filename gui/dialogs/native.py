"""QGIS's own widget for a parameter, which Isofield then adjusts."""

from __future__ import annotations

from typing import Any

from processing.gui.wrappers import WidgetWrapperFactory
from qgis.core import QgsProcessingContext, QgsProject
from qgis.PyQt import sip


def in_model_designer(dialog: Any) -> bool:
    return hasattr(dialog, "childId")


def native_wrapper(parameter: Any, dialog: Any) -> tuple[Any, Any]:
    """The wrapper that the dialog would make if the parameter named none, and its widget."""
    metadata = parameter.metadata()
    parameter.setMetadata({})
    try:
        wrapper = WidgetWrapperFactory.create_wrapper(parameter, dialog)
    finally:
        parameter.setMetadata(metadata)
    if in_model_designer(dialog):
        return wrapper, wrapper
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    widget = wrapper.createWrappedWidget(context)
    sip.transferto(widget, None)  # The dialog asks for it again, and then owns it.
    return wrapper, widget
