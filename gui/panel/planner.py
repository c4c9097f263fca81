"""The panel's state, and what each of the user's actions does to it."""

from __future__ import annotations

import functools
import math
from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.support import styles
from ...algorithms.support.geodata_styles import geodata_style
from ...algorithms.support.proxy import qgis_proxy
from ...algorithms.support.rasters import layer_path
from ...core.api.services.inputs import as_service
from ...core.errors import IsofieldError
from ...core.formats.stations.records import PLACEHOLDERS
from ...core.geodata.datasets import DATASETS
from ...core.geodata.examples import JACKSBORO_NETWORK
from ...core.services.service import Service
from ...core.terrain.summits import Summit
from ...core.text import tr
from . import files, jobs
from .channels import usual_frequency_mhz
from .layers import Layers, covers
from .live_map import LiveMap
from .masts import Masts
from .settings import USUAL_MODEL, Settings
from .tasks import Worker

DOWNLOADS = {"dem": "copernicus_90", "population": "ghs_pop", "land_cover": "worldcover"}
_EXAMPLE_SERVICE, _EXAMPLE_RADIUS_KM = "atsc3_fixed", 10.0
_NETWORK = "SFN"


def _action(method: Callable[..., None]) -> Callable[..., None]:
    """Something that the user does. If it is refused, the panel says why."""

    @functools.wraps(method)
    def act(planner: Planner, *arguments: Any, **keywords: Any) -> None:
        planner.refusal = planner.note = planner.errands.problem = ""
        try:
            method(planner, *arguments, **keywords)
        except IsofieldError as error:
            planner.refusal = str(error)
        planner.changed.emit()

    return act


class Planner(QObject):
    changed = pyqtSignal()

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._iface, self._project = iface, QgsProject.instance()
        self.settings, self.masts, self.layers = Settings(), Masts(self), Layers(iface)
        self.folder = files.new_drafts_folder()
        self.live, self.errands = LiveMap(self.masts, self.layers, self.folder, self), Worker(self)
        self.service: Service | None = None
        self.refusal = self.note = ""
        """About the last action."""
        self._connections = [
            (self._project.cleared, self._load),
            (self._project.readProject, self._load),
            (self._project.writeProject, self._save),
            (self._project.layersRemoved, self._follow),
            (self._project.layersAdded, self._map_soon),
            (self.masts.changed, self._map_soon),
            (self.live.changed, self.changed),
            (self.errands.changed, self.changed),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self._load()

    @property
    def services_model(self) -> str:
        return (self.service and self.service.model) or USUAL_MODEL

    def lacks_terrain(self) -> bool:
        """Whether some mast's radius reaches beyond the DEM, if there is one."""
        dem, radius_km = self.settings.layer("dem"), self.settings.radius_km
        places = self.masts.places().values()
        return dem is None or not all(covers(dem, p.x(), p.y(), radius_km) for p in places)

    def out_of_band(self) -> list[int]:
        """The rows of the masts whose frequencies the service does not have."""
        cells = [self.masts.number("frequency_mhz", row) for row in range(len(self.masts.features))]
        tuned = [PLACEHOLDERS["frequency_mhz"] if math.isnan(mhz) else mhz for mhz in cells]
        return [i for i, mhz in enumerate(tuned) if self.service and not self.service.holds(mhz)]

    def close(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self.live.close()
        self.errands.close()
        self.masts.use(None)
        files.drop_unused(self.folder)

    @_action
    def choose(self, **settings: Any) -> None:
        self._choose(**settings)

    @_action
    def add_mast(self, lon: float, lat: float) -> None:
        """It is like the current one, and in its network, but radiates equally all round."""
        if self.service is None:
            raise IsofieldError(tr("Choose a service first."))
        values: dict[str, Any] = self._usual_values(usual_frequency_mhz(self.service))
        if self.masts.features:
            own = {field: self.masts.number(field) for field in PLACEHOLDERS}
            values.update({field: value for field, value in own.items() if not math.isnan(value)})
            values.update({field: self.masts.text(field) for field in ("network", "polarization")})
        self.layers.provide_a_map()
        if self.masts.layer is None:
            self._choose(transmitters=self.layers.new_transmitters(self.folder).id())
        self._editing().add(lon, lat, values)
        self.layers.bring_into_view(lon, lat, self.settings.radius_km)

    @_action
    def move_mast(self, lon: float, lat: float, row: int) -> None:
        self._editing().move(lon, lat, row)
        self.masts.current = row

    @_action
    def change_mast(self, **values: Any) -> None:
        self._editing().change(values)

    @_action
    def remove_mast(self) -> None:
        self._editing().remove()

    @_action
    def select_mast(self, row: int) -> None:
        self.masts.current = row

    @_action
    def open_form(self) -> None:
        self._editing().start_editing()
        self._iface.openFeatureForm(self.masts.layer, self.masts.features[self.masts.current])

    @_action
    def undo(self, steps: int = 1) -> None:
        """A negative number redoes."""
        stack = self.masts.layer.undoStack()
        stack.setIndex(stack.index() - steps)
        self.masts.layer.triggerRepaint()

    @_action
    def refuse(self, error: IsofieldError) -> None:
        raise error

    @_action
    def retune(self) -> None:
        """Moves the masts that lie outside the service's bands to a channel inside them."""
        if self.service is not None:
            values = {"frequency_mhz": usual_frequency_mhz(self.service)}
            self._editing().change(values, self.out_of_band())

    @_action
    def widen(self, radius_km: float) -> None:
        """Also zooms out to the current mast's new circle."""
        self._choose(radius_km=radius_km)
        if (place := self.masts.places().get(self.masts.current)) is not None:
            self.layers.bring_into_view(place.x(), place.y(), radius_km, whole=True)

    @_action
    def snap_to_summit(self) -> None:
        row, places = self.masts.current, self.masts.places()

        def move(summit: Summit) -> None:
            if self.masts.places().get(row) == places[row]:
                self.move_mast(summit.lon, summit.lat, row)
                self.note = tr(
                    "Moved {distance:,.0f} m, to a summit {height:,.0f} m above sea level.",
                    distance=summit.distance_m,
                    height=summit.height_m,
                )

        dem = layer_path(self.settings.layer("dem"))
        job = partial(jobs.summit, dem, places[row].x(), places[row].y())
        self.errands.start(tr("Looking for a summit"), job, move)

    @_action
    def download(self, setting: str) -> None:
        """One of `DOWNLOADS`, around the masts."""
        dataset, around = DATASETS[DOWNLOADS[setting]], jobs.Stations.of(self.masts.layer)

        def use(file: Path) -> None:
            look = tr(dataset.title), geodata_style(dataset)
            layer = self.layers.add_data(file, *look, self.masts.layer, setting == "dem")
            self.choose(**{setting: layer.id()})

        area = around, self.settings.radius_km
        job = partial(jobs.download, DOWNLOADS[setting], *area, qgis_proxy(), self.folder)
        self.errands.start(tr("Downloading"), job, use)

    @_action
    def load_example(self) -> None:
        job = partial(jobs.example_terrain, self.folder)
        self.errands.start(tr("Load the example data"), job, self._use_example)

    @_action
    def cancel_errand(self) -> None:
        self.errands.cancel()

    @_action
    def map_again(self) -> None:
        self.live.retry()

    @_action
    def pin(self) -> None:
        if (outcome := self.live.outcome) is not None:
            area, people = outcome.area.covered_km2, outcome.area.covered_population
            self._choose(pinned_km2=area, pinned_people=-1.0 if people is None else people)

    @_action
    def keep(self) -> None:
        def add(kept: list[Path]) -> None:
            title = self.layers.add_kept(kept, area_km2, self.masts.layer)
            self.note = tr("The layers are in the group “{name}”.", name=title)

        if (outcome := self.live.outcome) is not None:
            area_km2 = outcome.area.covered_km2
            job = partial(jobs.kept, outcome.area, self.folder)
            self.errands.start(tr("Keeping the map"), job, add)

    @_action
    def _use_example(self, terrain: Path) -> None:
        """Its mast replaces those of the panel's own layer. No other layer is edited."""
        mast = JACKSBORO_NETWORK[0]
        self.layers.provide_a_map()
        if self.masts.layer is None or not files.is_own(self.masts.layer):
            self._choose(transmitters=self.layers.new_transmitters(self.folder).id())
        if self.service is None or not self.service.holds(mast.frequency_mhz):
            self._choose(service=_EXAMPLE_SERVICE)
        own = {field: getattr(mast, field) for field in ("name", *PLACEHOLDERS)}
        values = {**self._usual_values(mast.frequency_mhz), **own}
        self._editing().add(mast.lon, mast.lat, values, alone=True)
        look = tr("Jacksboro terrain"), styles.hillshade
        dem = self.layers.add_data(terrain, *look, self.masts.layer)
        self._choose(dem=dem.id(), radius_km=_EXAMPLE_RADIUS_KM, population="", land_cover="")
        self.layers.bring_into_view(mast.lon, mast.lat, _EXAMPLE_RADIUS_KM)

    def _usual_values(self, frequency_mhz: float) -> dict[str, Any]:
        has_networks = self.service is not None and self.service.band(frequency_mhz).timing
        own = {"frequency_mhz": frequency_mhz, "network": _NETWORK if has_networks else ""}
        return {**PLACEHOLDERS, "polarization": "horizontal", **own}

    def _editing(self) -> Masts:
        """QGIS's own Undo acts on the active layer."""
        self._iface.setActiveLayer(self.masts.layer)
        return self.masts

    def _choose(self, **settings: Any) -> None:
        if "service" in settings:
            self.service = as_service(settings["service"]) if settings["service"] else None
        self.settings = replace(self.settings, **settings)
        self.settings.write()
        self._follow()

    def _load(self, *_: Any) -> None:
        """Drops all that belongs to the last project."""
        self.live.forget()
        self.errands.cancel()
        files.drop_unused(self.folder)
        self.settings, self.refusal, self.note = Settings.read(), "", ""
        self.service = None
        try:
            self.service = as_service(self.settings.service) if self.settings.service else None
        except IsofieldError as error:
            self.refusal = str(error)
        self._follow()

    def _save(self, _: Any) -> None:
        try:
            files.save_with_project()
        except IsofieldError as error:
            self._iface.messageBar().pushCritical("Isofield", escape(str(error)))

    def _follow(self, *_: Any) -> None:
        self.masts.use(self.settings.layer("transmitters"))
        self._map_soon()

    def _map_soon(self, *_: Any) -> None:
        # A service that could not be read has been refused already.
        self.live.follow(self.settings if self.service else replace(self.settings, service=""))
