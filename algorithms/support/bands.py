"""Rasters that one layer cannot show as they are: several fields in a file, and best servers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsDataProvider, QgsRasterLayer

from ...core.feedback import Feedback
from ...core.formats.coverage import band_view, open_described, viewed_band
from ...core.reports.maps import views

_MAX_BAND_LAYERS = 12


def write_views(
    rasters: Mapping[str, Path],
    is_loaded: Callable[[str], bool],
    stage: Callable[[str], Path],
    feedback: Feedback,
) -> Iterator[str]:
    """Writes the views of a run's rasters, given by destination, and yields their destinations.

    A view is made if its raster will be loaded, and renewed if an earlier run left one.
    """

    def is_wanted(destination: str, ending: str) -> bool:
        return is_loaded(destination) or Path(destination + ending).exists()

    endings = views.STRONGEST, views.SERVED
    if not any(is_wanted(destination, ending) for destination in rasters for ending in endings):
        return
    opened = {destination: open_described(path) for destination, path in rasters.items()}
    for destination, bands in opened.items():
        strongest, served = (destination + ending for ending in endings)
        is_several = views.holds_several_fields(bands)
        if (is_several and is_loaded(destination)) or Path(strongest).exists():
            views.write_strongest(stage(strongest), bands, feedback)
            yield strongest
        if bands[0].description.quantity == "best_server" and is_wanted(destination, views.SERVED):
            judge = views.judge_of_service(bands[0], (each[0] for each in opened.values()))
            if judge is not None:
                views.write_served(stage(served), bands[0], judge, feedback)
                yield served


def remove_views(layer: Any) -> None:
    """The layers of an earlier run to the same file, whose bands may now be other transmitters'."""
    project, path = layer.project(), layer.source()
    for identifier, other in project.mapLayers().items():
        file, number = viewed_band(other.source())
        if (number and file == path) or file in (path + views.STRONGEST, path + views.SERVED):
            project.removeMapLayer(identifier)


def show_only_served(layer: Any) -> None:
    """Turns a layer of best servers to its view, if it has one."""
    view = layer.source() + views.SERVED
    if Path(view).exists():
        layer.setDataSource(view, layer.name(), "gdal", QgsDataProvider.ProviderOptions())


def strongest_layer(layer: Any) -> Any:
    return QgsRasterLayer(layer.source() + views.STRONGEST, "", "gdal")


def band_layers(layer: Any) -> list[Any]:
    """One for each band, which holds that band alone; none if there are too many."""
    count = layer.bandCount() if layer.bandCount() <= _MAX_BAND_LAYERS else 0
    return [QgsRasterLayer(band_view(layer.source(), i + 1), "", "gdal") for i in range(count)]
