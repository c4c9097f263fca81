"""Short ways to declare parameters and outputs. Labels and help arrive translated."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.reports.labels import choice_label
from ...core.text import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def advanced(parameter: Any) -> Any:
    """Also optional: the Model Designer rejects a saved model that lacks a mandatory parameter."""
    flags = QgsProcessingParameterDefinition.Flag
    parameter.setFlags(parameter.flags() | flags.FlagAdvanced | flags.FlagOptional)
    return parameter


def is_advanced(parameter: Any) -> bool:
    return bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced)


def described(parameter: Any, help: str, choices: Mapping[str, str] | None = None) -> Any:
    """The help also explains each choice whose meaning says more than its label."""
    lines = [escape(help, quote=False)] if help else []
    for name, meaning in (choices or {}).items():
        label = choice_label(parameter.name(), name)
        if meaning.casefold() != label.casefold():
            lines.append(f"<i>{escape(label, quote=False)}</i> – {escape(meaning, quote=False)}")
    parameter.setHelp("<br>".join(lines))
    return parameter


def number(
    name: str,
    label: str,
    default: float | None = None,
    low: float = -math.inf,
    high: float = math.inf,
    help: str = "",
    whole: bool = False,
) -> Any:
    """With no default, the number is optional."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if whole else kinds.Double, default, optional=default is None
    )
    if math.isfinite(low):
        parameter.setMinimum(low)
    if math.isfinite(high):
        parameter.setMaximum(high)
    if all(round(value, 3) == value for value in (low, default or 0)):  # Else QGIS shows six.
        parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return described(parameter, help)


def seed() -> Any:
    help = tr("The same seed gives the same result.")
    return advanced(number("SEED", tr("Random seed"), 0, 0, 2**31 - 1, help, whole=True))


def flag(name: str, label: str, default: bool = False, help: str = "") -> Any:
    return described(QgsProcessingParameterBoolean(name, label, default), help)


def text(name: str, label: str, help: str = "") -> Any:
    return described(QgsProcessingParameterString(name, label, optional=True), help)


def choice(
    name: str,
    label: str,
    choices: Sequence[str] | Mapping[str, str],
    default: str | Sequence[str] | None,
    help: str = "",
    multiple: bool = False,
) -> Any:
    """A mapping gives each choice's meaning for the help. With no default, it is optional."""
    parameter = QgsProcessingParameterEnum(
        name, label, list(choices), multiple, default, default is None, usesStaticStrings=True
    )
    return described(parameter, help, choices if isinstance(choices, Mapping) else None)


def features(name: str, label: str, kind: Any, help: str = "", optional: bool = False) -> Any:
    parameter = QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional)
    return described(parameter, help)


def field(
    name: str,
    label: str,
    layer: str,
    help: str = "",
    optional: bool = False,
    multiple: bool = False,
) -> Any:
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=layer, allowMultiple=multiple, optional=optional
    )
    return described(parameter, help)


def raster(name: str, label: str, help: str = "", optional: bool = False) -> Any:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=optional), help)


def rasters(name: str, label: str, help: str = "") -> Any:
    kind = QgsProcessing.SourceType.TypeRaster
    return described(QgsProcessingParameterMultipleLayers(name, label, kind), help)


def file(name: str, label: str, help: str = "", optional: bool = False) -> Any:
    return described(QgsProcessingParameterFile(name, label, optional=optional), help)


def raster_output(name: str, label: str, optional: bool = False, by_default: bool = True) -> Any:
    return QgsProcessingParameterRasterDestination(name, label, None, optional, by_default)


def features_output(
    name: str, label: str, kind: Any, optional: bool = False, by_default: bool = True
) -> Any:
    return QgsProcessingParameterFeatureSink(name, label, kind, None, optional, by_default)


def json_output(name: str, label: str) -> Any:
    return QgsProcessingParameterFileDestination(name, label, "JSON (*.json)")


def report_output(optional: bool = True) -> Any:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), "HTML (*.html)", optional=optional
    )


def number_output(name: str, label: str) -> Any:
    return QgsProcessingOutputNumber(name, label)
