"""The page whose buttons open the full algorithms."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...core.text import tr
from .planner import Planner
from .studies import algorithm, open_study
from .widgets import button, paragraph

_OF_THE_MASTS = "service_area", "interference_study", "find_channel", "optimize_network"
_OF_THE_MAP = "compare_coverage", "export_map"


class StudiesPage(QWidget):
    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.setSpacing(3)
        layout.addWidget(paragraph(tr("Each opens filled in from the panel.")))
        self.buttons = {}
        for name in filter(algorithm, (*_OF_THE_MASTS, *_OF_THE_MAP)):
            each = button(algorithm(name).displayName() + "…", partial(open_study, planner, name))
            each.setIcon(algorithm(name).icon())
            each.setStyleSheet("QPushButton { text-align: left; padding: 3px 8px }")
            layout.addWidget(each)
            self.buttons[name] = each
        layout.addStretch()

    def refresh(self) -> None:
        live, masts = self._planner.live, self._planner.masts
        for name, each in self.buttons.items():
            each.setEnabled(live.is_current if name in _OF_THE_MAP else bool(masts.features))
        if compare := self.buttons.get("compare_coverage"):
            compare.setToolTip(tr("Press Keep, make a change, and compare the two maps."))
            compare.setEnabled(live.is_current and bool(self._planner.layers.kept_margins()))
