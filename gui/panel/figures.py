"""The foot of the panel: what is served, the change since the pin, and the cursor's read-out."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QLabel, QProgressBar, QSizePolicy

from ...core.runtime.installing import missing_packages
from ...core.text import tr
from ..icons import icon
from .jobs import Reading
from .planner import Planner
from .studies import open_algorithm
from .widgets import button, paragraph, row

_GAIN, _LOSS = "#1a8754", "#cc3311"


def reading_text(reading: Reading) -> str:
    values = {"field": reading.field_dbuv_m, "margin": abs(reading.margin_db)}
    if reading.margin_db >= 0:
        return tr("{field:.1f} dBµV/m: served, {margin:.1f} dB to spare", **values)
    return tr("{field:.1f} dBµV/m: not served, {margin:.1f} dB short", **values)


class Figures(QFrame):
    def __init__(self, planner: Planner) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel, objectName="figures")
        self.setStyleSheet("#figures { background: palette(base); border: 1px solid palette(mid) }")
        self._planner = planner
        self.area, self.people = _large_label(), _large_label()
        self.area_change, self.people_change, self.read_out = paragraph(), paragraph(), paragraph()
        self.read_out.setWordWrap(False)
        self.count_people = _link(tr("Download population"), lambda: planner.download("population"))
        self.count_people.setToolTip(tr("Or choose a raster of your own under Data."))
        self.pin = button(tr("Pin"), planner.pin, tr("Compare every later map with this one."))
        self.keep = button(tr("Keep"), planner.keep, tr("Copy this state into ordinary layers."))
        self.pin.setIcon(icon("mActionPinLabels"))
        self.keep.setIcon(icon("mActionDuplicateLayer"))
        self._progress = QProgressBar(textVisible=False, maximumHeight=4)
        self._progress.setStyleSheet(
            "QProgressBar { border: none; background: transparent }"
            "QProgressBar::chunk { background: palette(highlight) }"
        )
        planner.live.worker.progressed.connect(self._progress.setValue)
        install = {"INSTALL": True}
        self.numba = _link(
            tr("Install Numba for faster maps…"),
            lambda: open_algorithm("check_environment", install),
        )
        self._lacks_numba = "numba" in missing_packages()
        self._lay_out()
        self.show_reading(None)

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 2, 8, 6)
        grid.setVerticalSpacing(2)
        grid.addWidget(self._progress, 0, 0, 1, 2)
        columns = (
            (QLabel(tr("Area served")), self.area, self.area_change),
            (QLabel(tr("People served")), self.people, self.people_change),
        )
        for column, labels in enumerate(columns):
            grid.setColumnStretch(column, 1)
            for line, label in enumerate(labels, 1):
                grid.addWidget(label, line, column)
        grid.addWidget(self.count_people, 3, 1)
        for line, widget in enumerate((self.read_out, row(self.pin, self.keep), self.numba), 4):
            grid.addWidget(widget, line, 0, 1, 2)

    def refresh(self) -> None:
        planner, settings, outcome = (
            self._planner,
            self._planner.settings,
            self._planner.live.outcome,
        )
        km2 = None if outcome is None else outcome.area.covered_km2
        people = None if outcome is None else outcome.area.covered_population
        about = "" if outcome is None or outcome.is_sharp else "≈ "
        self.area.setText("–" if km2 is None else about + tr("{area:,.1f} km²", area=km2))
        self.people.setText("–" if people is None else about + tr("{count:,.0f}", count=people))
        for label in (self.area, self.people):
            label.setEnabled(planner.live.is_current or bool(about))
        self.pin.setEnabled(planner.live.is_current)
        self.keep.setEnabled(planner.live.is_current and not planner.errands.is_busy)
        self._show_change(self.area_change, km2, settings.pinned_km2, 1)
        self._show_change(self.people_change, people, settings.pinned_people, 0)
        offers_people = outcome is not None and settings.layer("population") is None
        self.count_people.setVisible(offers_people)
        self.count_people.setEnabled(not planner.errands.is_busy)
        self.people_change.setVisible(not offers_people)
        self.numba.setVisible(self._lacks_numba and outcome is not None)
        if not planner.live.worker.is_busy:
            self._progress.reset()

    def show_reading(self, reading: Reading | None) -> None:
        has_map = self._planner.live.outcome is not None
        hint = tr("Point at the map to read the level.") if has_map else ""
        self.read_out.setText(hint if reading is None else reading_text(reading))

    def _show_change(self, label: Any, value: float | None, pinned: float, decimals: int) -> None:
        """Only a sharp map is compared, since the pinned one was sharp."""
        if value is None or pinned < 0 or not self._planner.live.is_current:
            label.setText("")
            return
        change = round(value - pinned, decimals)
        size = (
            tr("{count:,.1f}", count=abs(change))
            if decimals
            else tr("{count:,.0f}", count=abs(change))
        )
        signed = ("+" if change > 0 else "−") + size
        label.setText(tr("{change} since the pin", change=signed) if change else tr("As pinned"))
        label.setStyleSheet(f"color: {_GAIN if change > 0 else _LOSS}" if change else "")


def _large_label() -> Any:
    label = QLabel()
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    label.setStyleSheet(
        f"font-size: {round(1.45 * label.font().pointSizeF())}pt; font-weight: bold"
    )
    return label


def _link(text: str, act: Any) -> Any:
    label = QLabel(f'<a href="#">{text}</a>')
    label.linkActivated.connect(lambda _: act())
    return label
