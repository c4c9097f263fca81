"""A run's inputs in the dialog's words, for the end of its report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...core.errors import IsofieldError
from ...core.formats.description import describe
from ...core.formats.rasters import open_raster
from ...core.reports.labels import choice_label
from ...core.text import numeral, tr
from .destinations import layer_place
from .features import plain
from .rasters import layer_path

_LAYERS = ("source", "vector", "raster", "multilayer")
_DIALOG_DECIMALS = 6
"""A dialog rounds a default such as 4/3, which is then no setting of the user's."""


def given_inputs(
    algorithm: Any, parameters: Mapping[str, Any], context: Any
) -> Iterator[tuple[str, str]]:
    """The label and value of each file, each layer, and each setting that left its default."""
    for definition in algorithm.parameterDefinitions():
        value = plain(parameters.get(definition.name()))
        if not definition.isDestination() and value not in (None, "", []):
            shown = _shown(definition, value, context)
            if shown != _shown(definition, plain(definition.defaultValue()), context):
                yield definition.description(), shown


def given_credits(algorithm: Any, parameters: Mapping[str, Any], context: Any) -> Iterator[str]:
    """The credits that the run's rasters record. One that the run did not need may be unfit."""
    for definition in algorithm.parameterDefinitions():
        name, layers = definition.name(), []
        if definition.type() == "raster":
            layers = [algorithm.parameterAsRasterLayer(parameters, name, context)]
        elif definition.type() == "multilayer":
            layers = algorithm.parameterAsLayerList(parameters, name, context)
        for layer in layers:
            if layer is not None and layer.providerType() == "gdal":
                with suppress(IsofieldError):
                    yield from describe(open_raster(layer_path(layer))).credits


def _shown(definition: Any, value: Any, context: Any) -> str:
    kind = definition.type()
    if value is None:
        return ""
    if isinstance(value, (list, tuple)):
        return ", ".join(_shown(definition, item, context) for item in value)
    if isinstance(value, QgsProperty):
        return _shown(definition, value.value(context.expressionContext())[0], context)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        layer = _shown(definition, value.source, context)
        return tr("{layer} (selection)", layer=layer) if value.selectedFeaturesOnly else layer
    if kind in _LAYERS or isinstance(value, QgsMapLayer):
        return _layer_name(value, context)
    if kind == "enum":
        return choice_label(definition.name(), str(value))
    if kind == "boolean":
        return tr("yes") if str(value).lower() in ("true", "1") else tr("no")
    if kind == "number":
        return numeral(round(float(value), _DIALOG_DECIMALS) or float(value), ".12g")
    if kind == "file":
        return Path(value).name
    return value.toString() if hasattr(value, "toString") else str(value)


def _layer_name(value: Any, context: Any) -> str:
    """Its file's name. A report goes to others, so it gives no folder and no database's address."""
    layer = value
    if isinstance(value, str):
        layer = QgsProcessingUtils.mapLayerFromString(value, context)
    if layer is None:
        return Path(value).name
    place = layer_place(layer)
    if place is None:
        return layer.name()
    is_one_of_several = place.layer not in ("", place.file.stem)
    return f"{place.file.name} ({place.layer})" if is_one_of_several else place.file.name
