"""Raster layers as `core` opens them, and the reason why a file would not load as a layer."""

from __future__ import annotations

import math
import os
from typing import Any

from qgis.core import QgsProcessingParameterMultipleLayers, QgsProcessingParameterRasterLayer

from ...core.errors import IsofieldError
from ...core.formats.rasters import LayerPath, open_bands
from ...core.geo.nodata import NoDataSetting
from ...core.reports.maps.views import STRONGEST, whole_file
from ...core.text import tr
from .features import crs_text

_RASTER_PARAMETERS = (QgsProcessingParameterRasterLayer, QgsProcessingParameterMultipleLayers)


def layer_path(layer: Any) -> LayerPath:
    """The layer's file, with the CRS and the no-data that its Layer Properties give.

    A layer of the strongest of several fields stands for them all.
    """
    provider = layer.dataProvider()
    settings = [_setting(provider, band + 1) for band in range(layer.bandCount())]
    return LayerPath(whole_file(layer.source()), crs_text(layer.crs(), layer.name()), settings)


def without_doubles(layers: list[Any]) -> list[Any]:
    """Without any that shows the strongest band of another of them."""
    views = {layer.source() + STRONGEST for layer in layers}
    return [layer for layer in layers if layer.source() not in views]


def _setting(provider: Any, band: int) -> NoDataSetting:
    ranges = tuple(
        (_or(values.min(), -math.inf), _or(values.max(), math.inf))
        for values in provider.userNoDataValues(band)
    )
    is_unticked = provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
    return NoDataSetting(not is_unticked, ranges)


def _or(limit: float, open_end: float) -> float:
    return open_end if math.isnan(limit) else limit


def require_loadable(definition: Any, value: Any, context: Any) -> None:
    """Refuses, with its cause, a file that exists and that QGIS would call “not found”."""
    if definition.type() not in ("raster", "multilayer", "source", "vector"):
        return
    for path in value if isinstance(value, list) else [value]:
        if not (isinstance(path, str) and os.path.exists(path)):  # noqa: PTH110 (never raises)
            continue
        if definition.checkValueIsAcceptable(path, context):
            continue
        if isinstance(definition, _RASTER_PARAMETERS):
            open_bands(path)
        raise IsofieldError(
            tr(
                "“{path}” exists, but QGIS cannot read it as “{label}”. It may be damaged, or of "
                "another kind.",
                path=path,
                label=definition.description(),
            )
        )
