"""An algorithm's outputs. Its files all appear together, and only if the run ends well."""

from __future__ import annotations

import math
import re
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
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProperty,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ...core.errors import IsofieldError
from ...core.feedback import Feedback
from ...core.formats.staging import staged
from ...core.geo.crs import WGS84
from ...core.text import tr
from .features import Features, plain
from .styles import Style, style_when_loaded

Columns = Mapping[str, Any]
"""A list or array for each field. Its type follows the values; None and NaN become NULL."""

_PROVIDER_PREFIX = re.compile(r"[a-zA-Z]{2,}:")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


class Outputs:
    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        feedback: Feedback,
        staging: ExitStack,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._feedback = feedback
        self.results: dict[str, Any] = {}
        self._paths: dict[str, Path] = {}
        for definition in algorithm.destinationParameterDefinitions():
            target = self._target_file(definition)
            if target and target in self.results.values():
                raise IsofieldError(tr("Two outputs would both be “{path}”.", path=target))
            if target:
                self.results[definition.name()] = target
                self._paths[definition.name()] = staging.enter_context(staged(target))

    def wants(self, name: str) -> bool:
        """Whether the user asked for an optional output."""
        return name in self._paths or bool(self._destination(name))

    def path(self, name: str, style: Style | None = None) -> Path:
        """Where to write a raster, a report or another file."""
        if name not in self._paths:
            raise IsofieldError(tr("Choose where to write the output {name}.", name=name))
        style_when_loaded(self._context, self.results[name], style)
        return self._paths[name]

    def skip(self, name: str) -> None:
        """Withdraws an optional output that this run cannot make."""
        layers = self._context.layersToLoadOnCompletion()
        layers.pop(self.results.pop(name, None), None)
        self._context.setLayersToLoadOnCompletion(layers)

    def table(self, name: str, columns: Columns) -> None:
        # Without a geometry type there would be a .dbf file, and no .shp to open.
        is_shapefile = name in self._paths and self._paths[name].suffix.lower() == ".shp"
        kinds = QgsWkbTypes.Type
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
        fields, values = _fields_and_values(columns, base)
        path = self._paths.get(name)
        if self._is_text_file(name):
            values = [[_as_text(value) for value in column] for column in values]
        sink, destination = self._algorithm.parameterAsSink(
            {name: str(path)} if path else self._parameters,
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
            del sink  # Closes the file, so that it can be moved.
        style_when_loaded(self._context, self.results.setdefault(name, destination), style)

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
        return name in self._paths and self._paths[name].suffix.lower() in (".csv", ".tsv")

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return str(plain(value) or "")

    def _target_file(self, definition: Any) -> str | None:
        """The file of an output; None if it is not wanted, or is in memory or a database."""
        name, destination = definition.name(), self._destination(definition.name())
        if not destination:
            return None
        if isinstance(definition, QgsProcessingParameterFileDestination):
            return self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        if isinstance(definition, QgsProcessingParameterFeatureSink):
            given = self._parameters[name]
            appends = isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
            in_memory = destination == QgsProcessing.TEMPORARY_OUTPUT
            is_uri = _PROVIDER_PREFIX.match(destination) or "|" in destination
            if appends or in_memory or is_uri or not Path(destination).suffix:
                return None
        return self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)


def _fields_and_values(columns: Columns, base: Features | None) -> tuple[Any, list[list[Any]]]:
    fields, values = QgsFields(), []
    if base is not None:
        replaced = {base.find_field(name) for name in columns}
        for index, own in enumerate(base.fields):
            if own.name() not in replaced:
                fields.append(own)
                values.append([row[index] for row in base.rows])
    for name, column in columns.items():
        items = [item.item() if isinstance(item, np.generic) else item for item in column]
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


def _as_text(value: Any) -> Any:
    """Stops a spreadsheet from running a text as a formula."""
    if isinstance(value, str) and value.startswith(_FORMULA_STARTS):
        return value if re.fullmatch(r"[-+][\d.,]+", value) else "'" + value
    return value
