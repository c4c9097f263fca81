"""The attribute form of a transmitter layer: labels with units, ranges, lists and a file picker."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFeatureRequest,
)

from ...core.formats.tables.frequencies import CHANNEL_NAMES
from ...core.formats.tables.headings import words_of
from ...core.formats.tables.numbers import parse_number
from ...core.radio.channels import CHANNEL_PLANS
from ...core.text import tr, translatable


class _Range(NamedTuple):
    label: str
    low: float
    high: float
    step: float
    decimals: int


_RANGES = {
    "frequency_mhz": _Range(translatable("Frequency (MHz)"), 1, 100_000, 0.1, 4),
    "erp_kw": _Range(translatable("Power, as ERP (kW)"), 1e-6, 100_000, 0.5, 6),
    "power_kw": _Range(translatable("Transmitter's power (kW)"), 1e-6, 100_000, 0.5, 6),
    "gain_dbd": _Range(translatable("Antenna gain (dBd)"), -60, 80, 0.5, 2),
    "line_loss_db": _Range(translatable("Line loss (dB)"), 0, 80, 0.1, 2),
    "height_m": _Range(translatable("Antenna above ground (m)"), 0.1, 20_000, 5, 2),
    "altitude_m": _Range(translatable("Antenna above sea level (m)"), -430, 20_000, 5, 2),
    "delay_us": _Range(translatable("Delay (µs)"), -1e6, 1e6, 1, 3),
    "azimuth_deg": _Range(translatable("Azimuth (°)"), -360, 360, 5, 2),
    "tilt_deg": _Range(translatable("Mechanical tilt (° down)"), -90, 90, 0.5, 2),
    "electrical_tilt_deg": _Range(translatable("Electrical tilt (° down)"), -90, 90, 0.5, 2),
    "beamwidth_deg": _Range(translatable("Beamwidth (°)"), 1, 360, 5, 2),
    "vertical_beamwidth_deg": _Range(translatable("Vertical beamwidth (°)"), 0.2, 180, 1, 2),
    "front_to_back_db": _Range(translatable("Front-to-back ratio (dB)"), 3, 100, 1, 2),
    "horizontal_share": _Range(translatable("Horizontal share of the ERP"), 0.01, 0.99, 0.05, 4),
}
_TEXTS = {
    "name": translatable("Name"),
    "polarization": translatable("Polarization"),
    "network": translatable("Single-frequency network"),
    "pattern": translatable("Antenna pattern file"),
    "attenuations_db": translatable("Attenuations from north (dB)"),
}
_POLARIZATIONS = {
    "horizontal": translatable("Horizontal"),
    "vertical": translatable("Vertical"),
    "elliptical": translatable("Elliptical"),
}
_LONGITUDES, _LATITUDES = {"longitude", "lon", "long", "lng"}, {"latitude", "lat"}
_OTHER_POSITIONS = {"x", "y", "easting", "northing", "coordinates", "coordenadas", "ngr", "wkt"}
_IN_DEGREES = "round({}(centroid(transform($geometry, @layer_crs, 'EPSG:4326'))), 6)"
_SAME = 1e-4
_ROWS_TO_JUDGE_BY = 200
_SHAPEFILE_NAME_LENGTH = 10


def field_index(fields: Any, name: str) -> int:
    """In any letter case, also as a Shapefile shortens it; -1 if there is none."""
    names = [own.strip().casefold() for own in fields.names()]
    found = (names.index(own) for own in (name, name[:_SHAPEFILE_NAME_LENGTH]) if own in names)
    return next(found, -1)


def transmitter_form(layer: Any) -> None:
    """Sets up whichever of a transmitter's fields the layer has."""
    fields = layer.fields()
    for name, label in {**_TEXTS, **{name: own.label for name, own in _RANGES.items()}}.items():
        if (index := field_index(fields, name)) >= 0:
            layer.setFieldAlias(index, tr(label))
            if widget := _widget(name, fields.at(index)):
                layer.setEditorWidgetSetup(index, widget)
    for index, name in enumerate(fields.names()):
        expression = _source_of_copy(name, fields)
        if expression and _agrees(layer, index, expression):
            _follow(layer, index, expression)
        elif expression is not None or index in layer.primaryKeyAttributes():
            _hide(layer, index)


def _widget(name: str, field: Any) -> Any:
    if name == "pattern":
        return QgsEditorWidgetSetup(
            "ExternalResource", {"FileWidget": True, "FileWidgetButton": True}
        )
    if name == "polarization":
        choices = [{tr(label): own} for own, label in _POLARIZATIONS.items()]
        return QgsEditorWidgetSetup("ValueMap", {"map": choices})
    if name in _RANGES and field.isNumeric():
        _, low, high, step, decimals = _RANGES[name]
        limits = {"Min": float(low), "Max": float(high), "Step": float(step), "Precision": decimals}
        return QgsEditorWidgetSetup("Range", {**limits, "Style": "SpinBox", "AllowNull": True})
    return None


def _source_of_copy(name: str, fields: Any) -> str | None:
    """For an imported copy of the position or the channel: its expression, or "" if it has none."""
    words = words_of(name)
    if _LONGITUDES.intersection(words) or _LATITUDES.intersection(words):
        return _IN_DEGREES.format("x" if _LONGITUDES.intersection(words) else "y")
    frequency = field_index(fields, "frequency_mhz")
    if words in map(words_of, CHANNEL_NAMES) and frequency >= 0:
        return _channel_expression(QgsExpression.quotedColumnRef(fields.at(frequency).name()))
    return "" if name.casefold() in _OTHER_POSITIONS else None


def _channel_expression(frequency: str) -> str:
    """No two channels of `CHANNEL_PLANS` share a centre."""
    cases = []
    for first, last, centre_mhz, spacing_mhz in sum(CHANNEL_PLANS.values(), ()):
        number = f"round({first} + ({frequency} - {centre_mhz}) / {spacing_mhz}, 4)"
        is_listed = f"{number} >= {first} AND {number} <= {last} AND {number} % 1 = 0"
        cases.append(f"WHEN {is_listed} THEN to_int({number})")
    return f"CASE {' '.join(cases)} END"


def _agrees(layer: Any, index: int, expression: str) -> bool:
    """Whether the field holds what the expression gives, wherever it holds anything."""
    context = layer.createExpressionContext()
    parsed = QgsExpression(expression)
    for feature in layer.getFeatures(QgsFeatureRequest().setLimit(_ROWS_TO_JUDGE_BY)):
        context.setFeature(feature)
        own, given = (parse_number(str(v)) for v in (feature[index], parsed.evaluate(context)))
        if feature[index] and not abs(own - given) < _SAME:
            return False
    return True


def _follow(layer: Any, index: int, expression: str) -> None:
    layer.setDefaultValueDefinition(index, QgsDefaultValue(expression, applyOnUpdate=True))
    form = layer.editFormConfig()
    form.setReadOnly(index, True)
    layer.setEditFormConfig(form)


def _hide(layer: Any, index: int) -> None:
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))
    table = layer.attributeTableConfig()
    names = [column.name for column in table.columns()]
    table.setColumnHidden(names.index(layer.fields().at(index).name()), True)
    layer.setAttributeTableConfig(table)
