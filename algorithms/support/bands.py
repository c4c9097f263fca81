"""A layer for each transmitter of a coverage raster, which holds that transmitter alone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsRasterLayer

from ...core.formats.coverage import band_view, viewed_band
from ...core.text import tr
from .styles import Style, field_raster

_MAX_BAND_LAYERS = 12


def field_bands(names: Sequence[str]) -> Style:
    """The loaded layer stands for the whole file, and is named so."""

    def apply(layer: Any) -> None:
        field_raster()(layer)
        project, title, path = layer.project(), layer.name(), layer.source()
        if len(names) > 1:
            layer.setName(tr("{title} (all {count} transmitters)", title=title, count=len(names)))
        if project is None:
            return
        _remove_views(project, path)
        for number, name in enumerate(names if 1 < len(names) <= _MAX_BAND_LAYERS else (), 1):
            own = QgsRasterLayer(band_view(path, number), f"{title}: {name}", "gdal")
            if own.isValid():
                field_raster()(own)
                project.addMapLayer(own)

    return apply


def _remove_views(project: Any, path: str) -> None:
    """Those of an earlier run to the same file, whose bands may now be other transmitters'."""
    for identifier, layer in project.mapLayers().items():
        file, number = viewed_band(layer.source())
        if number and file == path:
            project.removeMapLayer(identifier)
