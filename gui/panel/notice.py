"""The box that says what the panel needs next, or what went wrong, with buttons that settle it."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QProgressBar, QVBoxLayout

from ...core.propagation.model import MAX_DISTANCE_KM
from ...core.text import tr
from ..project_layers import dem_layers
from .channels import usual_frequency_mhz
from .layers import covers
from .map_tool import PlannerTool
from .planner import Planner
from .widgets import button, paragraph

# As red, green and blue, so that a tint of them suits light and dark themes.
_HINT, _WARNING, _PROBLEM = "0, 114, 178", "230, 159, 0", "204, 51, 17"
_MAX_NAME = 24
_NEARLY_ALL = 95
"""Percent of the map."""
Offers = dict[str, Callable[[], Any]]


class _Message(NamedTuple):
    colour: str
    text: str
    offers: Offers


class Notice(QFrame):
    arose = pyqtSignal()
    """It has a new kind of thing to say, or to offer."""

    def __init__(self, planner: Planner, tool: PlannerTool) -> None:
        super().__init__(objectName="notice")
        self._planner, self._tool = planner, tool
        self._message = _Message("", "", {})
        self.label, self.buttons = paragraph(), list[Any]()
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._progress = QProgressBar()
        planner.errands.progressed.connect(self._progress.setValue)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(9, 6, 6, 6)
        layout.setSpacing(4)
        layout.addWidget(self.label)
        layout.addWidget(self._progress)

    def refresh(self) -> None:
        last, message = self._message, self._compose()
        self._message = message
        self.setVisible(bool(message.text))
        self.label.setText(message.text)
        self._progress.setVisible(self._planner.errands.is_busy)
        if message.colour != last.colour:
            self.setStyleSheet(
                f"#notice {{ background: rgba({message.colour}, 30); "
                f"border-left: 3px solid rgb({message.colour}) }}"
            )
        if list(message.offers) != list(last.offers):
            for old in self.buttons:
                old.hide()
                old.deleteLater()
            self.buttons = [button(text, partial(self._accept, text)) for text in message.offers]
            for new in self.buttons:
                self.layout().addWidget(new)
        is_new = (message.colour, list(message.offers)) != (last.colour, list(last.offers))
        if message.text and (is_new or not last.text):
            self.arose.emit()

    def _accept(self, offer: str) -> None:
        self._message.offers[offer]()

    def _compose(self) -> _Message:
        planner, errands = self._planner, self._planner.errands
        if errands.is_busy:
            text = f"{errands.title}…\n{errands.news}".strip()
            return _Message(_HINT, text, {tr("Cancel"): planner.cancel_errand})
        usual = self._next_step() or self._about_the_map()
        if problem := planner.refusal or errands.problem:
            return _Message(_PROBLEM, problem, usual.offers)
        return usual

    def _next_step(self) -> _Message | None:
        planner = self._planner
        example: Offers = {tr("Try the example"): planner.load_example}
        if planner.service is None:
            text = tr("Choose a service above. It says what field strength counts as served.")
            return _Message(_HINT, text, example)
        if self._tool.is_adding or not planner.masts.features:
            text = tr(
                "Click on the map where the mast stands, or type its position and press Enter."
            )
            return _Message(_HINT, text, {} if planner.masts.features else example)
        if planner.settings.layer("dem") is None:
            text = tr("The map needs terrain. Copernicus's is free, and needs no account.")
            return _Message(_HINT, text, {**self._terrain_offers(), **example})
        return None

    def _about_the_map(self) -> _Message:
        planner, outcome = self._planner, self._planner.live.outcome
        if problem := planner.live.worker.problem:
            if planner.masts.are_too_many:
                return _Message(_PROBLEM, problem, {})
            if planner.service and planner.out_of_band():
                text = tr("Tune to {mhz:g} MHz", mhz=usual_frequency_mhz(planner.service))
                return _Message(_PROBLEM, problem, {text: planner.retune})
            if planner.lacks_terrain():
                return _Message(_PROBLEM, problem, self._terrain_offers())
            return _Message(_PROBLEM, problem, {tr("Try again"): planner.map_again})
        warnings = () if outcome is None else outcome.warnings
        lines = [planner.note, *warnings]
        offers = self._terrain_offers() if warnings and planner.lacks_terrain() else {}
        wider_km = min(2 * planner.settings.radius_km, MAX_DISTANCE_KM)
        is_full = (
            outcome is not None
            and outcome.request.settings.radius_km == planner.settings.radius_km
            and outcome.area.covered_percent > _NEARLY_ALL
        )
        # Where the terrain ends first, a wider radius would show no more.
        if is_full and not offers and wider_km > planner.settings.radius_km:
            lines.append(tr("Nearly the whole map is served. What lies beyond it is not counted."))
            text = tr("Raise the radius to {km:g} km", km=wider_km)
            offers = {text: partial(planner.widen, wider_km)}
        return _Message(_WARNING if warnings else _HINT, "\n\n".join(filter(None, lines)), offers)

    def _terrain_offers(self) -> Offers:
        """The download, and the likeliest of the project's other DEMs that the masts stand on."""
        planner = self._planner
        offers: Offers = {tr("Download the terrain"): partial(planner.download, "dem")}
        places = planner.masts.places().values()
        for layer in dem_layers():
            is_under_them = all(covers(layer, place.x(), place.y(), 0) for place in places)
            if is_under_them and layer.id() != planner.settings.dem:
                name = layer.name()[:_MAX_NAME] + "…" * (len(layer.name()) > _MAX_NAME)
                use = partial(planner.choose, dem=layer.id())
                return {tr("Use “{name}”", name=name): use, **offers}
        return offers
