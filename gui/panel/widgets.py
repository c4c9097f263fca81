"""Small widgets that several parts of the panel use."""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QLocale, Qt, pyqtSignal
from qgis.PyQt.QtGui import QValidator
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QToolButton,
    QWidget,
)

from ...core.text import tr
from ..icons import icon

_ASK_FOR_FILE = "?"


class Choice(QComboBox):
    """A list that does not widen the panel. Its last entry may ask for a file."""

    chosen = pyqtSignal(str)
    """By the user: an entry's id, or a file's path."""

    def __init__(self, offers_file: bool = False) -> None:
        super().__init__()
        self._offers_file = offers_file
        self._shown: tuple[list[tuple[str, str]], str] = [], ""
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(2)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMaxVisibleItems(20)
        self.activated.connect(self._choose)

    def offer(self, labels: Mapping[str, str], current: str) -> None:
        """A `current` that has no label is a file."""
        entries = {**labels, current: labels.get(current, Path(current).name)}
        if self._offers_file:
            entries[_ASK_FOR_FILE] = tr("From a file…")
        if list(entries.items()) != self._shown[0]:
            self.clear()
            for value, label in entries.items():
                self.addItem(label, value)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        elif self.view().isVisible():
            return
        self._shown = list(entries.items()), current
        self.setCurrentIndex(self.findData(current))
        self.setToolTip(self.currentText())

    def paintEvent(self, _: Any) -> None:
        """A label that does not fit ends in “…”, where Qt would cut it in mid-letter."""
        painter, option = QStylePainter(self), QStyleOptionComboBox()
        self.initStyleOption(option)
        box, field = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
        room = self.style().subControlRect(box, option, field, self).width() - 2
        elided = self.fontMetrics().elidedText
        option.currentText = elided(option.currentText, Qt.TextElideMode.ElideRight, room)
        painter.drawComplexControl(box, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
        painter.end()

    def wheelEvent(self, event: Any) -> None:
        """The wheel scrolls the panel, and must not land on “From a file…”."""
        event.ignore()

    def _choose(self, index: int) -> None:
        value = self.itemData(index)
        if value == _ASK_FOR_FILE:
            self.setCurrentIndex(self.findData(self._shown[1]))
            value = QFileDialog.getOpenFileName(self, "", QgsProject.instance().homePath())[0]
            if not value:
                return
        self.chosen.emit(value)


class Number(QDoubleSpinBox):
    """A number with its unit and without trailing zeros. It takes a decimal point or comma."""

    typed = pyqtSignal(float)

    def __init__(self, unit: str, low: float, high: float, step: float, empty: str = "") -> None:
        """If `empty` is given, it is shown for `low`, which then stands for no value."""
        super().__init__()
        self._is_presenting, self._presented = False, math.nan
        self.setDecimals(6)
        self.setRange(low, high)
        self.setSingleStep(step)
        self.setSuffix(unit if unit == "°" else f" {unit}")
        self.setSpecialValueText(empty)
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("000.0 MHz") + 26)
        self.valueChanged.connect(self._report)

    def present(self, value: float) -> None:
        """Shows a value, and leaves alone what is being typed unless the value is new."""
        value = self.minimum() if math.isnan(value) else value
        if value != self._presented:
            self._is_presenting, self._presented = True, value
            self.setValue(value)
            self._is_presenting = False

    def textFromValue(self, value: float) -> str:
        text = f"{value:.6f}".rstrip("0").rstrip(".")
        return text.replace(".", QLocale().decimalPoint())

    def valueFromText(self, text: str) -> float:
        try:
            return float(text.replace(self.suffix().strip(), "").replace(",", "."))
        except ValueError:
            return math.nan

    def validate(self, text: str, position: int) -> tuple[Any, str, int]:
        is_valid = self.minimum() <= self.valueFromText(text) <= self.maximum()
        is_valid |= bool(text) and text == self.specialValueText()
        state = QValidator.State.Acceptable if is_valid else QValidator.State.Intermediate
        return state, text, position

    def wheelEvent(self, event: Any) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def _report(self, value: float) -> None:
        if not self._is_presenting and not math.isnan(value):
            self._presented = math.nan
            self.typed.emit(value)


def tool_button(picture: str, tip: str, act: Callable[[], Any]) -> Any:
    made = QToolButton(autoRaise=True, toolTip=tip, accessibleName=tip, icon=icon(picture))
    made.clicked.connect(lambda: act())
    return made


def button(text: str, act: Callable[[], Any], tip: str = "") -> Any:
    made = QPushButton(text.replace("&", "&&"), toolTip=tip)
    made.clicked.connect(lambda: act())
    return made


def paragraph(text: str = "") -> Any:
    """Plain text that wraps, whatever a layer or a mast is called."""
    label = QLabel(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
    label.setMinimumWidth(1)
    return label


def row(*widgets: Any) -> Any:
    """None stands for a gap that stretches."""
    line = QWidget()
    layout = QHBoxLayout(line)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        if widget is None:
            layout.addStretch()
        else:
            layout.addWidget(widget, int(isinstance(widget, (Choice, Number))))
    return line


def form(parent: Any, rows: Mapping[str, Any]) -> Any:
    layout = QFormLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(4)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for label, widget in rows.items():
        layout.addRow(label, widget)
    return layout
