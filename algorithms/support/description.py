"""The description that a vector layer carries: in a GeoPackage, or on a temporary layer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingUtils

from ...core.errors import IsofieldError
from ...core.formats.description import METADATA_KEY, Description, from_metadata
from ...core.formats.layers import read_layer_description
from .run import Run


def describe_output(run: Run, name: str, description: Description) -> None:
    """Call it once the vector output is written. It does nothing if the output is not wanted."""
    run.outputs.describe(name, description)


def describe_input(run: Run, name: str) -> Description:
    """What a vector input says of itself; an empty description if it says nothing."""
    value: Any = run.parameters.get(name)
    source = value.source.staticValue() if hasattr(value, "selectedFeaturesOnly") else value
    is_text = isinstance(source, str)
    layer = QgsProcessingUtils.mapLayerFromString(source, run.context) if is_text else source
    return describe_layer(layer) if hasattr(layer, "customProperty") else Description()


def describe_layer(layer: Any) -> Description:
    """As `describe_input`, for a vector layer."""
    if stored := layer.customProperty(METADATA_KEY):
        return from_metadata({METADATA_KEY: stored}, layer.name())
    file, *parts = layer.source().split("|")
    if not file.lower().endswith(".gpkg"):
        return Description()
    names = [part for part in parts if part.startswith("layername=")]
    return read_layer_description("|".join([file, *names])) if names else _only_layer(file)


def _only_layer(file: str) -> Description:
    try:
        return read_layer_description(file)
    except IsofieldError:  # Of several layers QGIS takes the first, which may be any.
        return Description()
