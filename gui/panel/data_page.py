"""The page that chooses the map's layers, model and size."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsWkbTypes
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...core.geodata.datasets import DATASETS
from ...core.propagation.model import MAX_DISTANCE_KM
from ...core.propagation.registry import MODELS
from ...core.text import tr
from ..project_layers import transmitter_layers
from .planner import DOWNLOADS, Planner
from .settings import LAYERS
from .widgets import Choice, Number, form, row, tool_button


class DataPage(QWidget):
    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self.choices = {name: Choice(offers_file=name == "model") for name in (*LAYERS, "model")}
        self.numbers = {
            "radius_km": Number("km", 0.5, MAX_DISTANCE_KM, 5),
            "cell_size_m": Number("m", 0, 10_000, 50, tr("Automatic")),
        }
        for name, choice in self.choices.items():
            choice.chosen.connect(partial(self._choose, name))
        for name, number in self.numbers.items():
            number.typed.connect(partial(self._choose, name))
        self.downloads = {
            name: tool_button(
                "download",
                tr("Download around the masts: {data}", data=tr(DATASETS[dataset].title)),
                partial(planner.download, name),
            )
            for name, dataset in DOWNLOADS.items()
        }
        rasters = {name: row(self.choices[name], self.downloads[name]) for name in DOWNLOADS}
        radius, cell = self.numbers.values()
        rows = {
            tr("Terrain"): rasters["dem"],
            tr("Population"): rasters["population"],
            tr("Land cover"): rasters["land_cover"],
            tr("Transmitters"): self.choices["transmitters"],
            tr("Interferers"): self.choices["interferers"],
            tr("Model"): self.choices["model"],
            tr("Radius"): row(radius, QLabel(" " + tr("Cell")), cell),
        }
        form(self, rows).setContentsMargins(6, 6, 6, 6)

    def refresh(self) -> None:
        planner, settings = self._planner, self._planner.settings
        for name, number in self.numbers.items():
            number.present(getattr(settings, name))
        for download in self.downloads.values():
            download.setEnabled(bool(planner.masts.features) and not planner.errands.is_busy)
        # Own curves need a table, which only the algorithms ask for.
        models = {name: tr(model.title) for name, model in MODELS.items() if name != "curves"}
        usual = MODELS[planner.services_model]
        own = tr("The service's: {model}", model=tr(usual.title))
        self.choices["model"].offer({"": own, **models}, settings.model)
        if self.isVisible():
            self._list_layers()

    def showEvent(self, event: Any) -> None:
        self._list_layers()

    def _list_layers(self) -> None:
        live_map, stations = self._planner.layers.live_map, transmitter_layers()
        rasters = [
            layer
            for layer in QgsProject.instance().mapLayers().values()
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"
            if layer is not live_map
        ]
        offered = {
            **dict.fromkeys(DOWNLOADS, rasters),
            "transmitters": [each for each in stations if QgsWkbTypes.isSingleType(each.wkbType())],
            "interferers": [each for each in stations if each is not self._planner.masts.layer],
        }
        for name, layers in offered.items():
            chosen = self._planner.settings.layer(name)
            names = {each.id(): each.name() for each in (*layers, chosen) if each is not None}
            nothing = tr("A new layer") if name == "transmitters" else "–"
            labels = {"": nothing, **dict(sorted(names.items(), key=lambda entry: entry[::-1]))}
            self.choices[name].offer(labels, "" if chosen is None else chosen.id())

    def _choose(self, setting: str, value: Any) -> None:
        self._planner.choose(**{setting: value})
