"""How outputs look when QGIS loads them. A style is a function of the loaded layer."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsHillshadeRenderer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsRasterDataProvider,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.formats.coverage import DescribedBand
from ...core.formats.description import Description
from ...core.radio.units import FIELD_UNIT
from ...core.reports.maps.legends import (
    OPACITY,
    WEAK_TO_STRONG,
    ColourClass,
    Legend,
    blend,
    distinct_colour,
    graded,
    legend_for,
    span_of,
)
from ...core.text import tr
from .transmitter_form import transmitter_form

Style = Callable[[Any], None]

BAD_TO_GOOD = ("#b2182b", "#ef8a62", "#fddbc7", "#d1e5f0", "#67a9cf", "#2166ac")

_FILL_OPACITY = 0.35
"""Polygons usually lie over a map that must stay readable."""
_METRES_PER_DEGREE = 111_120
_EDGE_SHARE = 2e-7
"""More than a 32-bit value is rounded by, and than QGIS allows for."""


def legend_of(band: DescribedBand) -> Legend:
    """By its description; a quantity that has no usual scale gets one from the values."""
    return legend_for(band.description, span=span_of(band))


def raster_legend(legend: Legend) -> Style:
    def apply(layer: Any) -> None:
        if legend.has_categories:
            codes = [
                QgsPalettedRasterRenderer.Class(each.low, _colour(each.colour), each.label)
                for each in legend.classes
            ]
            renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, codes)
        else:
            renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, _shader(legend))
        renderer.setOpacity(OPACITY)
        layer.setRenderer(renderer)

    return apply


def raster_classes(
    breaks: Sequence[float], unit: str, palette: Sequence[str] = WEAK_TO_STRONG
) -> Style:
    """A colour for each interval between the breaks, and for those below and above them."""
    return raster_legend(Legend("", _classes(breaks, unit, palette)))


def feature_classes(
    field: str, breaks: Sequence[float], unit: str, palette: Sequence[str] = WEAK_TO_STRONG
) -> Style:
    """As `raster_classes`, for points or polygons."""
    return _graduated(field, _classes(breaks, unit, palette))


def field_points(field: str) -> Style:
    """In the colours of the maps. A point that a map would leave clear is white."""
    return _graduated(field, legend_for(Description("field_strength")).classes)


def feature_categories(field: str, labels: Mapping[Any, str]) -> Style:
    def apply(layer: Any) -> None:
        categories = [
            QgsRendererCategory(value, _symbol(layer, QColor(distinct_colour(i))), label)
            for i, (value, label) in enumerate(labels.items())
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(_own_name(layer, field), categories))

    return apply


def transmitter_points(layer: Any) -> None:
    """Triangles, labelled with their names, and a form to edit them in."""
    look = {"name": "triangle", "color": "#1d2733", "outline_color": "white", "size": "4.5"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    labels = _labels("name")
    labels.dist = 2
    _show_labels(layer, labels)
    transmitter_form(layer)


def plain_points(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, QColor("white"))))


def contours(layer: Any) -> None:
    """Unfilled, since they overlap: a colour for each station, dashed where it interferes."""
    rows = dict.fromkeys((row["name"], row["contour"]) for row in layer.getFeatures())
    stations = {name: index for index, name in enumerate(dict.fromkeys(name for name, _ in rows))}
    kinds = {"protected": (tr("Protected"), "solid"), "interfering": (tr("Interfering"), "dash")}
    categories = []
    for name, kind in rows:
        title, line = kinds[kind]
        look = {"style": "no", "outline_style": line, "outline_width": "0.7"}
        look["outline_color"] = distinct_colour(stations[name])
        symbol = QgsFillSymbol.createSimple(look)
        categories.append(QgsRendererCategory(f"{name} {kind}", symbol, f"{name} · {title}"))
    layer.setRenderer(QgsCategorizedSymbolRenderer("concat(name, ' ', contour)", categories))
    level = _own_name(layer, "threshold_dbuv_m")
    labels = _labels(f"concat(name, ' · ', round({level}, 1), ' {FIELD_UNIT}')", is_expression=True)
    labels.placement = QgsPalLayerSettings.Placement.Line
    _show_labels(layer, labels)


def zone_shares(field: str, target_percent: float) -> Style:
    """Red below the target and blue from it on, each zone labelled with its share."""
    shares = [target_percent * share for share in (0.5, 0.9, 1)]
    breaks = sorted({*shares, (target_percent + 100) / 2})
    below = sum(value <= target_percent for value in breaks)
    colours = [*BAD_TO_GOOD[:below], *BAD_TO_GOOD[4:]][: len(breaks) + 1]

    def apply(layer: Any) -> None:
        feature_classes(field, breaks, "%", colours)(layer)
        text = f"format_number({_own_name(layer, field)}, 1) || ' %'"
        _show_labels(layer, _labels(text, is_expression=True))

    return apply


def outline(layer: Any) -> None:
    look = {"style": "no", "outline_color": "#1d2733", "outline_width": "0.6"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def hillshade(layer: Any) -> None:
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    renderer.setZFactor(1 / _METRES_PER_DEGREE if layer.crs().isGeographic() else 1)
    layer.setRenderer(renderer)
    # Shading is worked out on the screen's pixels, which must not be steps of the DEM's cells.
    layer.dataProvider().setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Cubic)
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)


def _classes(breaks: Sequence[float], unit: str, palette: Sequence[str]) -> tuple[ColourClass, ...]:
    count = len(breaks) + 1
    return graded(breaks, unit, palette if len(palette) == count else blend(palette, count))


def _shader(legend: Legend) -> Any:
    first, *_, last = legend.classes
    ramp = QgsColorRampShader(first.high, last.low, None, QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(_just_below(high), _colour(colour), label)
            for _, high, colour, label in legend.classes
        ]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    return shader


def _graduated(field: str, classes: Sequence[ColourClass]) -> Style:
    def apply(layer: Any) -> None:
        ranges = []
        for low, high, colour, label in classes:
            ends = np.clip([_just_below(low), _just_below(high)], -1e12, 1e12).tolist()
            ranges.append(QgsRendererRange(*ends, _symbol(layer, QColor(colour or "white")), label))
        layer.setRenderer(QgsGraduatedSymbolRenderer(_own_name(layer, field), ranges))

    return apply


def _just_below(edge: float) -> float:
    """A class of QGIS holds its upper edge, but a place at the threshold is served."""
    return edge if math.isinf(edge) else edge - _EDGE_SHARE * max(abs(edge), 1)


def _colour(colour: str) -> Any:
    return QColor(colour) if colour else QColor(0, 0, 0, 0)


def _labels(source: str, is_expression: bool = False) -> Any:
    text = QgsTextFormat()
    text.buffer().setEnabled(True)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = source, is_expression
    labels.setFormat(text)
    return labels


def _show_labels(layer: Any, labels: Any) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _symbol(layer: Any, colour: Any) -> Any:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        fill = f"{colour.red()},{colour.green()},{colour.blue()},{round(255 * _FILL_OPACITY)}"
        return QgsFillSymbol.createSimple({"color": fill, "outline_color": colour.darker().name()})
    return QgsMarkerSymbol.createSimple(
        {"color": colour.name(), "outline_color": "#333333", "outline_width": "0.15", "size": "2.4"}
    )


def _own_name(layer: Any, field: str) -> str:
    """The field as the layer has it: a Shapefile shortens names."""
    return field if field in layer.fields().names() else field[:10]
