"""Where a run's outputs go, and which of its inputs and of the loaded layers are there."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)
from qgis.PyQt.QtCore import QThread

from ...core.errors import IsofieldError
from ...core.formats.rasters.reader import gdal_errors
from ...core.formats.staging import files_replaced_by, identity
from ...core.formats.vectors.geopackage import layer_names
from ...core.reports.maps.views import whole_file
from ...core.text import tr
from .features import plain

_PROVIDER_PREFIX = re.compile(r"[a-zA-Z]{2,}:")
_PACKAGE_LAYER = re.compile(r"(.+\.gpkg)\|layername=([^|]+)", re.IGNORECASE)
_IN_ARCHIVE = re.compile(r"/vsi(?:zip|gzip|tar)/\{?(.+?\.(?:zip|gz|tgz|tar|kmz))", re.IGNORECASE)
_LAYER_HINTS = {
    **dict.fromkeys(("source", "vector"), QgsProcessingUtils.LayerHint.Vector),
    **dict.fromkeys(("layer", "multilayer", "extent"), QgsProcessingUtils.LayerHint.UnknownType),
    "raster": QgsProcessingUtils.LayerHint.Raster,
}


class Place(NamedTuple):
    """A file, or one layer of a GeoPackage."""

    file: Path
    layer: str = ""

    def __str__(self) -> str:
        return f"{self.file}|layername={self.layer}" if self.layer else str(self.file)


def given_destination(value: Any, context: Any) -> str:
    """An output parameter's value as text; empty if the output is not wanted."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return str(plain(value) or "")


def sink_place(value: Any, context: Any) -> Place | None:
    """Where QGIS would write a vector output; None for memory, a database, or appended rows."""
    text = given_destination(value, context)
    appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    if appends or text in ("", QgsProcessing.TEMPORARY_OUTPUT):
        return None
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text.removeprefix("ogr:"))
        file = Path(uri.database())
        return Place(file, uri.table() or file.stem) if file.suffix.lower() == ".gpkg" else None
    if match := _PACKAGE_LAYER.fullmatch(text):
        return Place(Path(match[1]), match[2])
    if _PROVIDER_PREFIX.match(text) or text.startswith("/vsi"):
        return None
    has_format = QgsVectorFileWriter.driverForExtension(Path(text).suffix.lstrip("."))
    return Place(Path(text if has_format else f"{text}.gpkg"))


def output_places(algorithm: Any, parameters: Mapping[str, Any], context: Any) -> dict[str, Place]:
    """The outputs that go to a file that the user named."""
    places = {}
    for definition in algorithm.destinationParameterDefinitions():
        value = parameters.get(definition.name())
        text = given_destination(value, context)
        if isinstance(definition, QgsProcessingParameterFeatureSink):
            if place := sink_place(value, context):
                places[definition.name()] = place
        elif text not in ("", QgsProcessing.TEMPORARY_OUTPUT):
            places[definition.name()] = Place(Path(text))
    return places


def resolve_file(algorithm: Any, definition: Any, parameters: Any, context: Any) -> str:
    """The path of a raster or another file, which QGIS makes up for a temporary one."""
    if isinstance(definition, QgsProcessingParameterFileDestination):
        return algorithm.parameterAsFileOutput(parameters, definition.name(), context)
    return algorithm.parameterAsOutputLayer(parameters, definition.name(), context)


def require_inputs_kept(
    algorithm: Any, parameters: Mapping[str, Any], context: Any, outputs: Mapping[str, Place]
) -> None:
    """Refuses outputs that would replace any file, or GeoPackage layer, that the run reads."""
    if not any(file.exists() for out in outputs.values() for file in files_replaced_by(out.file)):
        return
    for definition in algorithm.parameterDefinitions():
        if not definition.isDestination():
            for place in _input_places(definition, parameters.get(definition.name()), context):
                require_kept(place, definition.description(), outputs)


def require_kept(read: Place, label: str, outputs: Mapping[str, Place]) -> None:
    """Refuses outputs that would replace `read`, which belongs to the input called `label`."""
    file = identity(read.file)
    for name, written in outputs.items():
        if written.layer:
            same_layer = written.layer.casefold() == read.layer.casefold()
            is_lost = same_layer and identity(written.file) == file
        else:
            is_lost = file in map(identity, filter(Path.exists, files_replaced_by(written.file)))
        if is_lost:
            raise IsofieldError(
                tr(
                    "“{path}” is an input of this run, as part of “{label}”. Choose another file "
                    "or layer for the output {name}.",
                    path=written,
                    label=label,
                    name=name,
                )
            )


def layer_place(layer: Any) -> Place | None:
    """Where a loaded layer is stored; None if not in a file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    file, name = Path(parts["path"]), plain(parts.get("layerName")) or ""
    if not name and file.suffix.lower() == ".gpkg":
        name = "".join(layer_names(file)[plain(parts.get("layerId")) or 0 :][:1])
    return Place(file, name)


def reload_layers(context: Any, written: Iterable[Place]) -> None:
    """Opens anew the loaded layers whose data was replaced; they would go on showing the old."""
    replaced = {(identity(place.file), place.layer.casefold()) for place in written}
    for store in (context.project(), context.temporaryLayerStore()):
        if not replaced or store is None or store.thread() != QThread.currentThread():
            continue
        for layer in store.mapLayers().values():
            place = layer_place(layer)
            if place is None:
                continue
            file = identity(place.file)
            if (file, "") in replaced or (file, place.layer.casefold()) in replaced:
                layer.dataProvider().reloadData()
                options = QgsDataProvider.ProviderOptions()
                layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
                layer.triggerRepaint()


def _input_places(definition: Any, value: Any, context: Any) -> Iterator[Place]:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, (list, tuple)):
        for item in value:
            yield from _input_places(definition, item, context)
        return
    if isinstance(value, str) and value and definition.type() in _LAYER_HINTS:
        hint = _LAYER_HINTS[definition.type()]
        value = QgsProcessingUtils.mapLayerFromString(value, context, True, hint) or value
    if isinstance(value, QgsMapLayer):
        if place := layer_place(value):
            yield place
            yield from map(Place, _parts(whole_file(str(place.file)), set()))
    elif isinstance(value, str) and value and definition.type() in ("file", *_LAYER_HINTS):
        yield from map(Place, _parts(value, set()))


def _parts(path: str, seen: set[str]) -> Iterator[Path]:
    """A dataset's files: a Shapefile's table, a VRT's tiles and theirs, the archive around one."""
    seen.add(path)
    archive = _IN_ARCHIVE.match(path)
    yield Path(archive[1] if archive else path)
    files: list[str] = []
    if len(seen) == 1 or path.lower().endswith(".vrt"):
        with suppress(IsofieldError), gdal_errors(IsofieldError):
            dataset = gdal.OpenEx(path)
            files = (dataset and dataset.GetFileList()) or []
    for file in files:
        if file not in seen:
            yield from _parts(file, seen)
