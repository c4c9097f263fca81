"""One run of an algorithm: its parameters as plain values and `core` objects."""

from __future__ import annotations

import math
import sys
from contextlib import ExitStack
from typing import Any, Callable

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProperty,
)

from ...core.errors import IsofieldError, require_choice, require_range
from ...core.feedback import Feedback
from ...core.formats.rasters import RasterBand, open_raster
from ...core.reports.document import Report
from ...core.text import tr
from .features import Features, crs_text, plain
from .linked import in_model
from .outputs import Outputs
from .rasters import layer_path, without_doubles
from .record import given_credits, given_inputs


class Run:
    """Getters of optional parameters return None when the parameter is not set."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        feedback: Any,
        cleanup: ExitStack,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        feedback = feedback or QgsProcessingFeedback()
        self._warnings: list[str] = []

        def warn(text: str) -> None:
            if text not in self._warnings:  # A layer and a function may check the same thing.
                self._warnings.append(text)
                feedback.pushWarning(text)

        self.feedback = Feedback(
            info=feedback.pushInfo,
            warn=warn,
            on_progress=lambda fraction: feedback.setProgress(100 * fraction),
            is_cancelled=feedback.isCanceled,
        )
        for definition in algorithm.parameterDefinitions():
            check_value(definition, parameters.get(definition.name()))
        self.outputs = Outputs(algorithm, parameters, context, self.feedback, cleanup)
        self.after_success: list[Callable[[], None]] = []
        """Called once every output is in its place."""

    def write_report(self, make_report: Callable[[], Report]) -> None:
        """Makes the report if it is wanted, and ends it with the run's warnings and inputs."""
        if self.outputs.wants("REPORT"):
            report = make_report()
            inputs = given_inputs(self.algorithm, self.parameters, self.context)
            report.record(inputs, self._warnings)
            report.credit(given_credits(self.algorithm, self.parameters, self.context))
            report.write(self.outputs.path("REPORT"))

    @property
    def is_step(self) -> bool:
        """Whether a model runs it, which may have it make outputs that nobody asked for."""
        return in_model(self.context)

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def is_set(self, name: str) -> bool:
        value = plain(self.parameters.get(name))
        return not (value is None or (isinstance(value, (str, list)) and not value))

    def number(self, name: str) -> float:
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        check_value(self.algorithm.parameterDefinition(name), value)
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_set(name) else None

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        """A string, a choice or a field's name; empty if not set."""
        given = self.parameters if self.is_set(name) else {}
        return self.algorithm.parameterAsString(given, name, self.context)

    def texts(self, name: str) -> list[str]:
        """Several choices or fields' names."""
        definition = self.algorithm.parameterDefinition(name)
        value = self.parameters[name] if self.is_set(name) else definition.defaultValue()
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return _as_list(definition, plain(value))

    def file(self, name: str) -> str | None:
        return self.algorithm.parameterAsFile(self.parameters, name, self.context) or None

    def count(self, name: str) -> int:
        """How many features a layer has, without reading them; 0 if it cannot say."""
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        return 0 if source is None else max(source.featureCount(), 0)

    def features(self, name: str) -> Features:
        """The features of a layer; an empty one is refused."""
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise IsofieldError(self.algorithm.invalidSourceError(self.parameters, name))
        return Features.read(source, self.label(name), self.context, self.feedback)

    def optional_features(self, name: str) -> Features | None:
        return self.features(name) if self.is_set(name) else None

    def raster(self, name: str) -> RasterBand:
        """The first band."""
        return open_raster(*self.raster_file(name))

    def optional_raster(self, name: str) -> RasterBand | None:
        return self.raster(name) if self.is_set(name) else None

    def raster_file(self, name: str) -> tuple[str, str]:
        """The path that GDAL opens, and the CRS that the layer has in QGIS."""
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None:
            raise IsofieldError(self.algorithm.invalidRasterError(self.parameters, name))
        return self._raster_file(layer)

    def raster_files(self, name: str) -> list[tuple[str, str]]:
        layers = self.algorithm.parameterAsLayerList(self.parameters, name, self.context)
        if not layers:
            raise IsofieldError(tr("“{label}” needs at least one raster.", label=self.label(name)))
        return [self._raster_file(layer) for layer in without_doubles(layers)]

    def _raster_file(self, layer: Any) -> tuple[str, str]:
        if layer.providerType() != "gdal":
            raise IsofieldError(
                tr(
                    "“{layer}” is not a raster file. Export it as a GeoTIFF first.",
                    layer=layer.name(),
                )
            )
        return layer_path(layer), crs_text(layer.crs(), layer.name())


def check_value(definition: Any, value: Any) -> None:
    """Refuses a number or a choice that its parameter does not allow."""
    value = plain(value)
    if value is None or isinstance(value, QgsProperty) or (isinstance(value, str) and not value):
        return
    what = f"“{definition.description()}” ({definition.name()})"
    if isinstance(definition, QgsProcessingParameterEnum):
        for chosen in _as_list(definition, value):
            require_choice(what, chosen, definition.options())
    elif isinstance(definition, QgsProcessingParameterNumber):
        try:
            number = float(value)
        except (TypeError, ValueError):
            raise IsofieldError(
                tr("{what} is “{value}”, which is not a number.", what=what, value=value)
            ) from None
        low, high = (
            limit if abs(limit) < sys.float_info.max / 2 else math.copysign(math.inf, limit)
            for limit in (definition.minimum(), definition.maximum())
        )
        require_range(what, number, low, high)


def _as_list(definition: Any, value: Any) -> list[str]:
    if isinstance(value, str):
        separator = "," if isinstance(definition, QgsProcessingParameterEnum) else ";"
        return [part.strip() for part in value.split(separator) if part.strip()]
    if isinstance(value, (list, tuple)):
        return [part for item in value for part in _as_list(definition, item)]
    return [] if value is None else [str(value)]
