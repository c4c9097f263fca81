"""The panel's calls to the Python interface. They run as tasks, on a copy of its state."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeatureSource, QgsProject

from ...algorithms.support.features import Features
from ...algorithms.support.rasters import layer_path
from ...algorithms.support.transmitters import PARAMETER_OF, layer_folder, placed_transmitters
from ...core.api.data.downloads import download_geodata
from ...core.api.landscapes import as_dem, as_landscape
from ...core.api.prediction.profiles import profile
from ...core.api.services.area import ServiceArea, service_area
from ...core.api.services.inputs import as_service, service_scenario
from ...core.coverage.profile import PathProfile
from ...core.feedback import SILENT, Feedback
from ...core.formats.description import Description
from ...core.formats.layers import Layer
from ...core.formats.rasters.writer import write_raster
from ...core.formats.stations.fields import Fallback
from ...core.formats.stations.records import PLACEHOLDERS, transmitter_columns
from ...core.geo.geodesy import centre, to_plane
from ...core.geo.raster import values_at
from ...core.geodata.examples import jacksboro_dem
from ...core.geodata.transport import Proxy
from ...core.propagation.model import MAX_DISTANCE_KM
from ...core.radio.transmitter import Transmitter
from ...core.terrain.summits import Summit, nearest_summit
from .files import LIVE_MAP, new_file
from .settings import Settings

COARSE_CELLS_ACROSS = 90
MAX_CELLS_ACROSS = 1500
"""Of the sharp map, unless the user sets the cell size."""
DOWNLOAD_MARGIN_KM = 15
"""Beyond the radius, so that a mast can be dragged about."""

_FALLBACKS = {
    field: Fallback(parameter, PLACEHOLDERS[field], is_typed=False)
    for field, parameter in PARAMETER_OF.items()
}


class Stations(NamedTuple):
    """A copy of a transmitter layer."""

    features: Features
    folder: Path

    @classmethod
    def of(cls, layer: Any) -> Stations:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        source = QgsProcessingFeatureSource(layer, context)
        features = Features.read(source, layer.name(), context, SILENT)
        return cls(features, layer_folder(layer, QgsProject.instance()))

    def read(self, feedback: Feedback) -> list[Transmitter]:
        return placed_transmitters(self.features, self.folder, _FALLBACKS, feedback)


@dataclass(frozen=True)
class Request:
    """All that a map is made from."""

    settings: Settings
    wanted: Stations
    interferers: Stations | None
    rasters: dict[str, Any]
    """The files, by their keywords in `service_area`."""

    @classmethod
    def of(cls, settings: Settings) -> Request:
        layers = {name: settings.layer(name) for name in ("dem", "population", "land_cover")}
        others = settings.layer("interferers")
        return cls(
            settings,
            Stations.of(settings.layer("transmitters")),
            Stations.of(others) if others is not None and others.featureCount() else None,
            {name: layer_path(layer) for name, layer in layers.items() if layer is not None},
        )


class Reading(NamedTuple):
    field_dbuv_m: float
    margin_db: float
    server: Transmitter


@dataclass(frozen=True)
class Outcome:
    request: Request
    area: ServiceArea
    file: Path
    is_sharp: bool
    cell_size_m: float | None
    """None for the DEM's own cells."""
    warnings: tuple[str, ...]

    def reading(self, lon: float, lat: float) -> Reading | None:
        """Of the cell at a place; None where the map has no result."""
        maps, place = (self.area.field, self.area, self.area.best_server), np.c_[[lon, lat]]
        field, margin, server = (float(values_at(each.source, *place)[0]) for each in maps)
        if math.isnan(margin + server):
            return None
        return Reading(field, margin, self.area.reception.wanted[int(server) - 1])


def maps(request: Request, folder: Path, feedback: Feedback) -> Iterator[Outcome]:
    """A coarse map, and then the sharp one."""
    settings, warnings = request.settings, list[str]()
    feedback = replace(feedback, warn=warnings.append, info=SILENT.info)
    wanted = request.wanted.read(feedback)
    interferers = request.interferers.read(feedback) if request.interferers else None
    of_the_layers = len(warnings)

    def outcome(cell_size_m: float | None, is_sharp: bool, part: Feedback) -> Outcome:
        del warnings[of_the_layers:]
        area = service_area(
            wanted,
            settings.service,
            model=settings.model or None,
            radius_km=settings.radius_km,
            interferers=interferers,
            cell_size_m=cell_size_m,
            feedback=part,
            **request.rasters,
        )
        file = new_file(folder, LIVE_MAP)
        area.write(file, feedback.quiet())
        return Outcome(request, area, file, is_sharp, cell_size_m, tuple(dict.fromkeys(warnings)))

    across_m = _across_m(wanted, settings.radius_km)
    own_m = min(as_dem(request.rasters["dem"]).grid.cell_size_m())
    finest_m = 10 * math.ceil(across_m / MAX_CELLS_ACROSS / 10)
    sharp_m = settings.cell_size_m or (finest_m if across_m / own_m > MAX_CELLS_ACROSS else None)
    coarse_m = min(across_m / COARSE_CELLS_ACROSS, 200 * settings.radius_km)
    if coarse_m > 1.5 * (sharp_m or own_m):
        yield outcome(coarse_m, False, feedback.part(0, 0.1))
    yield outcome(sharp_m, True, feedback.part(0.1, 1))


def path(
    request: Request, server: Transmitter, lon: float, lat: float, feedback: Feedback
) -> Iterator[PathProfile]:
    """To a receiver of the service's own height."""
    settings, ground = request.settings, dict(request.rasters)
    ground.pop("population", None)
    service, model = as_service(settings.service), settings.model or None
    scenario = service_scenario(service, feedback, model, **ground)[1]
    yield profile(server, lon, lat, scenario=scenario, feedback=feedback).paths[0]


def summit(dem: str, lon: float, lat: float, feedback: Feedback) -> Iterator[Summit]:
    yield nearest_summit(as_landscape(feedback, dem=dem), lon, lat)


def download(
    dataset: str,
    around: Stations,
    radius_km: float,
    proxy: Proxy | None,
    folder: Path,
    feedback: Feedback,
) -> Iterator[Path]:
    file = new_file(folder, f"{dataset}.tif")
    download_geodata(
        dataset,
        file,
        transmitters=around.read(feedback.quiet()),
        radius_km=min(radius_km + DOWNLOAD_MARGIN_KM, MAX_DISTANCE_KM),
        proxy=proxy,
        feedback=feedback,
    )
    yield file


def example_terrain(folder: Path, _: Feedback) -> Iterator[Path]:
    dem, file = jacksboro_dem(), new_file(folder, "jacksboro.tif")
    write_raster(file, dem.grid, dem.values, Description("elevation").band())
    yield file


def kept(area: ServiceArea, folder: Path, feedback: Feedback) -> Iterator[list[Path]]:
    """The files of the transmitters, of the served area's outline and of the margin."""
    wanted = area.reception.wanted
    lon, lat = np.transpose([(each.lon, each.lat) for each in wanted])
    points = Layer.of_points(lon, lat, transmitter_columns(wanted), Description("transmitters"))
    files = [new_file(folder, name) for name in ("transmitters.gpkg", "served.gpkg", "margin.tif")]
    for write, file in zip((points.write, area.polygons.write, area.write), files):
        feedback.check()
        write(file)
    yield files


def _across_m(transmitters: list[Transmitter], radius_km: float) -> float:
    """The longer side of the map."""
    lon, lat = np.transpose([(each.lon, each.lat) for each in transmitters])
    return float(max(map(np.ptp, to_plane(*centre(lon, lat), lon, lat)))) + 2000 * radius_km
