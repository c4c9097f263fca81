"""An algorithm's outputs. Its files all appear together, and only if the run ends well."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ...core.errors import IsofieldError
from ...core.feedback import Feedback
from ...core.formats.description import METADATA_KEY, Description
from ...core.formats.layers import spreadsheet_text, store_layer_description
from ...core.formats.staging import Staging, identity
from ...core.formats.tables.layout import cancellable
from ...core.formats.vectors.drafts import draft_file, save_draft
from ...core.formats.vectors.geopackage import add_layers, layer_names
from ...core.geo.crs import WGS84
from ...core.text import tr
from .bands import write_views
from .destinations import (
    Place,
    given_destination,
    output_places,
    require_inputs_kept,
    require_kept,
    resolve_file,
)
from .features import Features
from .loading import Look, present_when_loaded
from .styles import Style

Columns = Mapping[str, Any]
"""A list or array for each field. Its type follows the values; None and NaN become NULL."""


class Outputs:
    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        feedback: Feedback,
        cleanup: ExitStack,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._feedback, self._cleanup = feedback, cleanup
        self._staging = cleanup.enter_context(Staging())
        self.results: dict[str, Any] = {}
        self.places = output_places(algorithm, parameters, context)
        """The outputs that go to a file of the user's, or to a layer of one."""
        require_inputs_kept(algorithm, parameters, context, self.places)
        self._paths: dict[str, Path] = {}
        self._drafts: dict[str, str] = {}
        self._looks: dict[str, Look] = {}
        for definition in algorithm.destinationParameterDefinitions():
            name = definition.name()
            self._looks[name] = Look(definition.description())
            if isinstance(definition, QgsProcessingParameterFeatureSink):
                if name in self.places:
                    self._prepare_sink(name)
            elif self.wants(name):
                self.results[name] = resolve_file(algorithm, definition, parameters, context)
                self._paths[name] = self._staging.add(self.results[name])

    def wants(self, name: str) -> bool:
        """Whether the user asked for an optional output."""
        return bool(given_destination(self._parameters.get(name), self._context))

    def keep(self, path: str | Path, label: str) -> None:
        """Refuses outputs that would replace a file that the input `label` refers to."""
        require_kept(Place(Path(path)), label, self.places)

    def describe(self, name: str, description: Description) -> None:
        """Records what a vector output holds, once it is written, if its format has a place."""
        self._looks[name].description = description
        if name in self._drafts:
            store_layer_description(self._drafts[name], description)
        elif layer := self._context.temporaryLayerStore().mapLayer(self.results.get(name) or ""):
            layer.setCustomProperty(METADATA_KEY, description.metadata()[METADATA_KEY])

    def commit(self) -> None:
        """Puts every output in its place, or none."""
        self._prepare_loading()
        named = self.places.keys() & self._paths.keys()
        staged = {identity(self.places[name].file): self._paths[name] for name in named}
        new: dict[Path, dict[str, str]] = {}
        existing: dict[Path, dict[str, str]] = {}
        for name, draft in self._drafts.items():
            if name in self._paths:
                save_draft(draft, self._paths[name])
                continue
            file, layer = self.places[name].file.resolve(), self.places[name].layer
            if identity(file) not in staged and not file.exists():
                staged[identity(file)] = self._staging.add(file)
            if identity(file) in staged:
                new.setdefault(staged[identity(file)], {})[layer] = draft
            else:
                existing.setdefault(file, {})[layer] = draft
        add_layers(new, self._feedback)
        self._staging.commit(lambda: add_layers(existing, self._feedback))

    def path(self, name: str, style: Style | None = None) -> Path:
        """Where to write a raster, a report or another file. A described raster needs no style."""
        if name not in self._paths:
            raise IsofieldError(tr("Choose where to write the output {name}.", name=name))
        self._looks[name].style = style
        return self._paths[name]

    def skip(self, name: str) -> None:
        """Withdraws an optional output that this run cannot make."""
        layers = self._context.layersToLoadOnCompletion()
        layers.pop(self.results.pop(name, None), None)
        self._context.setLayersToLoadOnCompletion(layers)

    def table(self, name: str, columns: Columns) -> None:
        # Without a geometry type there would be a .dbf file, and no .shp to open.
        kinds = QgsWkbTypes.Type
        is_shapefile = self._ending(name) == ".shp"
        self.layer(name, columns, None, kinds.Point if is_shapefile else kinds.NoGeometry)

    def points(
        self,
        name: str,
        lon: np.ndarray,
        lat: np.ndarray,
        columns: Columns,
        style: Style | None = None,
        base: Features | None = None,
    ) -> None:
        """New points in WGS 84, after the attributes of `base`. A NaN position has no geometry."""
        has_own = base is not None or {"latitude", "longitude"} & set(map(str.lower, columns))
        if self._is_text_file(name) and not has_own:  # It keeps no geometry.
            columns = {**columns, "latitude": lat, "longitude": lon}
        shapes = (
            QgsGeometry() if math.isnan(x + y) else QgsGeometry.fromPointXY(QgsPointXY(x, y))
            for x, y in zip(lon.tolist(), lat.tolist())
        )
        self.layer(name, columns, shapes, QgsWkbTypes.Type.Point, style, base)

    def extended(
        self, name: str, base: Features, columns: Columns, style: Style | None = None
    ) -> None:
        """The features of `base` with more columns, which replace any of the same name."""
        shapes = (row.geometry() for row in base.rows)
        self.layer(name, columns, shapes, base.wkb_type, style, base, base.crs)

    def layer(
        self,
        name: str,
        columns: Columns,
        shapes: Iterable[Any] | None,
        wkb_type: Any,
        style: Style | None = None,
        base: Features | None = None,
        crs: Any = None,
    ) -> None:
        """Any vector output, by default in WGS 84. It does nothing if the output is not wanted."""
        if not self.wants(name):
            return
        fields, values = _fields_and_values(columns, base, self._feedback)
        if self._is_text_file(name):
            fields = _with_text_headings(fields)
            values = [[spreadsheet_text(value) for value in column] for column in values]
        place, parameters = self.places.get(name), self._parameters
        if place is not None:
            file_name = "layer.gpkg" if place.layer else place.file.name
            self._drafts[name] = self._cleanup.enter_context(draft_file(file_name))
            parameters = {name: self._drafts[name]}
        sink, destination = self._algorithm.parameterAsSink(
            parameters,
            name,
            self._context,
            fields,
            wkb_type,
            QgsCoordinateReferenceSystem(WGS84) if crs is None else crs,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        try:
            self._fill(sink, fields, values, shapes)
        finally:
            del sink  # Closes the file, so that it can be copied.
        self.results.setdefault(name, destination)
        decimals = {field.name() for field in fields if field.type() == _field("", {float}).type()}
        self._looks[name].style = style
        self._looks[name].decimal_columns = [column for column in columns if column in decimals]

    def _prepare_loading(self) -> None:
        """Outputs with no `OUTPUT` among them, like the example's, are not one result."""
        made = [name for name in self._looks if self.results.get(name)]
        rasters = {
            self.results[name]: self._paths[name]
            for name in made
            if self._algorithm.parameterDefinition(name).type() == "rasterDestination"
        }
        is_loaded = self._context.willLoadLayerOnCompletion
        for view in write_views(rasters, is_loaded, self._staging.add, self._feedback.quiet()):
            self.places[view] = Place(Path(view))
        made.sort(key=lambda name: name != "OUTPUT")
        title = self._algorithm.displayName() if "OUTPUT" in self._looks else ""
        present_when_loaded(self._context, title, {self.results[n]: self._looks[n] for n in made})

    def _fill(
        self, sink: Any, fields: Any, values: list[list[Any]], shapes: Iterable[Any] | None
    ) -> None:
        rows = zip(*values)
        for shape, row in ((None, row) for row in rows) if shapes is None else zip(shapes, rows):
            self._feedback.check()
            feature = QgsFeature(fields)
            feature.setAttributes(list(row))
            if shape is not None:
                feature.setGeometry(shape)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise IsofieldError(tr("Cannot write a feature: {reason}", reason=sink.lastError()))

    def _is_text_file(self, name: str) -> bool:
        return self._ending(name) in (".csv", ".tsv")

    def _ending(self, name: str) -> str:
        return self.places[name].file.suffix.lower() if name in self.places else ""

    def _prepare_sink(self, name: str) -> None:
        place = self.places[name]
        sharing = [p for p in self.places.values() if identity(p.file) == identity(place.file)]
        written = [(p.layer or p.file.stem).casefold() for p in sharing]
        if len(set(written)) < len(written):
            raise IsofieldError(tr("Two outputs would both be “{path}”.", path=place))
        if not place.layer:
            self._paths[name] = self._staging.add(place.file)
            self._warn_of_lost_layers(name, written)
        if len(sharing) > 1:  # The file's name alone would not say which layer is meant.
            place = Place(place.file, place.layer or place.file.stem)
        self.results[name] = str(place)
        given = self._parameters[name]
        if isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject:
            label = self._algorithm.parameterDefinition(name).description()
            details = self._context.LayerDetails(
                given.destinationName or label,
                given.destinationProject,
                name,
                QgsProcessingUtils.LayerHint.Vector,
            )
            self._context.addLayerToLoadOnCompletion(self.results[name], details)

    def _warn_of_lost_layers(self, name: str, written: list[str]) -> None:
        file = self.places[name].file
        held = [layer for layer in layer_names(file) if layer != "layer_styles"]
        lost = [layer for layer in held if layer.casefold() not in written]
        if lost and len(held) > 1:
            self._feedback.warn(
                tr(
                    "{name} replaces the whole of “{path}”, with its layers {layers}. To keep "
                    "them, cancel, and choose “Save to GeoPackage” for that output.",
                    name=name,
                    path=file,
                    layers=", ".join(lost),
                )
            )


def _fields_and_values(
    columns: Columns, base: Features | None, feedback: Feedback
) -> tuple[Any, list[list[Any]]]:
    fields, values = QgsFields(), []
    if base is not None:
        replaced = {base.find_field(name) for name in columns}
        for index, own in enumerate(base.fields):
            if own.name() not in replaced:
                fields.append(own)
                values.append([row[index] for row in base.rows])
    for name, column in columns.items():
        own_items = cancellable(column, feedback)
        items = [item.item() if isinstance(item, np.generic) else item for item in own_items]
        fields.append(_field(name, {type(item) for item in items if item is not None}))
        values.append([None if item != item else item for item in items])
    return fields, values


def _field(name: str, types: set[type]) -> Any:
    # QGIS 3.38 moved field types from QVariant to QMetaType.
    is_new = Qgis.QGIS_VERSION_INT >= 33800
    kinds = QtCore.QMetaType.Type if is_new else QtCore.QVariant.Type
    if types == {bool}:
        return QgsField(name, kinds.Bool)
    if types == {int}:
        return QgsField(name, kinds.LongLong)
    if types and types <= {int, float}:
        return QgsField(name, kinds.Double)
    return QgsField(name, kinds.QString if is_new else kinds.String)


def _with_text_headings(fields: Any) -> Any:
    escaped = QgsFields()
    for field in map(QgsField, fields):
        field.setName(spreadsheet_text(field.name()))
        escaped.append(field)
    return escaped
