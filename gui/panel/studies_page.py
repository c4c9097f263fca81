"""The page whose buttons open the full algorithms, filled in from the panel."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...core.formats.documents.service import PRESETS
from ...core.propagation.registry import MODELS
from ...core.text import tr
from .planner import Planner
from .settings import LAYERS
from .widgets import button, paragraph

STUDIES = ("service_area", "interference_study", "find_channel", "optimize_network", "export_map")


def open_algorithm(name: str, values: dict[str, Any]) -> None:
    """Shows its dialog, with those of the values that it has parameters for."""
    import processing

    algorithm = _algorithm(name).create()
    own = {key: value for key, value in values.items() if algorithm.parameterDefinition(key)}
    processing.execAlgorithmDialog(algorithm, own)


def filled_in(planner: Planner, name: str) -> dict[str, Any]:
    """The panel's state as an algorithm's parameters."""
    settings, outcome = planner.settings, planner.live.outcome
    layers = {key.upper(): settings.layer(key) for key in LAYERS}
    layers.update(EXISTING=layers["INTERFERERS"], INPUT=planner.layers.live_map)
    values = {key: None if layer is None else layer.id() for key, layer in layers.items()}
    values["SERVICE" if settings.service in PRESETS else "SERVICE_FILE"] = settings.service
    values["MODEL" if settings.model in MODELS else "MODEL_FILE"] = settings.model
    if name == "service_area":  # The other studies choose their own reach and cells.
        automatic_m = outcome.cell_size_m if outcome and outcome.is_sharp else None
        values.update(RADIUS=settings.radius_km, CELL_SIZE=settings.cell_size_m or automatic_m)
    return {key: value for key, value in values.items() if value}


class StudiesPage(QWidget):
    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.setSpacing(4)
        layout.addWidget(paragraph(tr("Each opens with the panel's masts, service and data.")))
        self.buttons = {}
        for name in filter(_algorithm, STUDIES):
            algorithm = _algorithm(name)
            self.buttons[name] = button(algorithm.displayName() + "…", partial(self._open, name))
            self.buttons[name].setIcon(algorithm.icon())
            self.buttons[name].setStyleSheet("text-align: left; padding: 4px 8px")
            layout.addWidget(self.buttons[name])
        layout.addStretch()

    def refresh(self) -> None:
        planner = self._planner
        for name, each in self.buttons.items():
            needs_map = name == "export_map"
            each.setEnabled(planner.live.is_current if needs_map else bool(planner.masts.features))

    def _open(self, name: str) -> None:
        open_algorithm(name, filled_in(self._planner, name))


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"isofield:{name}")
