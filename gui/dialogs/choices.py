"""Lists that show labels, while scripts and saved models keep the ids."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from .native import in_model_designer, native_wrapper

_SHOWN_CHARACTERS = 20
"""A list asks for this much room, however long its longest label."""


class LabelledChoice:
    """Processing calls this as it would a wrapper's class."""

    def __new__(cls, parameter: Any, dialog: Any, *_: int, labels: Mapping[str, str]) -> Any:
        if parameter.allowMultiple() and not in_model_designer(dialog):
            return _SeveralChoices(parameter, labels)
        wrapper, widget = native_wrapper(parameter, dialog)
        for box in [widget] if isinstance(widget, QComboBox) else widget.findChildren(QComboBox):
            _relabel(box, labels)
        return wrapper


def _relabel(box: Any, labels: Mapping[str, str]) -> None:
    for row in range(box.count()):
        box.setItemText(row, labels.get(box.itemText(row), box.itemText(row)))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(_SHOWN_CHARACTERS)


class _SeveralChoices(QgsAbstractProcessingParameterWidgetWrapper):
    def __init__(self, parameter: Any, labels: Mapping[str, str]) -> None:
        super().__init__(parameter)
        self._ids = parameter.options()
        self._box = QgsCheckableComboBox()
        self._box.addItems(self._ids)
        _relabel(self._box, labels)
        self._box.setToolTip(parameter.toolTip())
        self._box.checkedItemsChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))

    def createWidget(self) -> Any:
        """A frame, since PyQt forgets what it knew of the widget that is returned."""
        frame = QWidget()
        layout = QHBoxLayout(frame)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._box)
        return frame

    def setWidgetValue(self, value: Any, context: Any) -> None:
        chosen = value.split(",") if isinstance(value, str) else value or ()
        self._box.deselectAllOptions()
        for row, identifier in enumerate(self._ids):
            if identifier in chosen:
                self._box.setItemCheckState(row, Qt.CheckState.Checked)

    def widgetValue(self) -> list[str] | None:
        rows = range(len(self._ids))
        ticked = [row for row in rows if self._box.itemCheckState(row) == Qt.CheckState.Checked]
        return [self._ids[row] for row in ticked] or None
