"""How outputs look when QGIS loads them. A style is a function of the loaded layer."""

from __future__ import annotations

from collections import deque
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
    QgsProcessingLayerPostProcessorInterface,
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

from ...core.radio.units import FIELD_UNIT
from ...core.reports.document import COLOURS
from ...core.text import tr

Style = Callable[[Any], None]

VIRIDIS = ("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725")
BAD_TO_GOOD = ("#b2182b", "#ef8a62", "#fddbc7", "#d1e5f0", "#67a9cf", "#2166ac")
LIGHT_TO_DARK = ("#fff5eb", "#fdae6b", "#e6550d", "#7f2704")
FIELD_COLOURS = (
    "#5e4fa2",
    "#3288bd",
    "#66c2a5",
    "#e6f598",
    "#fee08b",
    "#fdae61",
    "#f46d43",
    "#d53e4f",
    "#9e0142",
)
FIELD_BREAKS = (30, 40, 50, 60, 70, 80, 90, 100)

_OPACITY = 0.8
_FILL_OPACITY = 0.35
"""Polygons usually lie over a map that must stay readable."""
_METRES_PER_DEGREE = 111_120
# QGIS does not keep a post-processor's Python object alive.
_post_processors: deque[Any] = deque(maxlen=1000)


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        try:
            self._style(layer)
        except Exception as error:  # Whatever another QGIS version raises, the result is good.
            feedback.pushWarning(tr("The layer could not be styled: {reason}", reason=error))


def style_when_loaded(context: Any, destination: str, style: Style | None) -> None:
    if style is not None and context.willLoadLayerOnCompletion(destination):
        _post_processors.append(_PostProcessor(style))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_post_processors[-1])


def raster_classes(
    breaks: Sequence[float], unit: str, palette: Sequence[str] = VIRIDIS, band: int = 1
) -> Style:
    """A colour for each interval between the breaks, and for those below and above them."""

    def apply(layer: Any) -> None:
        ramp = QgsColorRampShader(breaks[0], breaks[-1], None, QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(high, colour, label)
                for _, high, colour, label in _classes(breaks, unit, palette)
            ]
        )
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
        renderer.setOpacity(_OPACITY)
        layer.setRenderer(renderer)

    return apply


def field_raster(band: int = 1) -> Style:
    """Field strength, in the same colours on every map."""
    return raster_classes(FIELD_BREAKS, FIELD_UNIT, FIELD_COLOURS, band)


def raster_categories(labels: Mapping[int, str]) -> Style:
    def apply(layer: Any) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(value, _distinct_colour(i), label)
            for i, (value, label) in enumerate(labels.items())
        ]
        renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes)
        renderer.setOpacity(_OPACITY)
        layer.setRenderer(renderer)

    return apply


def feature_classes(
    field: str, breaks: Sequence[float], unit: str, palette: Sequence[str] = VIRIDIS
) -> Style:
    """As `raster_classes`, for points or polygons."""

    def apply(layer: Any) -> None:
        ranges = [
            QgsRendererRange(max(low, -1e12), min(high, 1e12), _symbol(layer, colour), label)
            for low, high, colour, label in _classes(breaks, unit, palette)
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer(_own_name(layer, field), ranges))

    return apply


def field_points(field: str) -> Style:
    return feature_classes(field, FIELD_BREAKS, FIELD_UNIT, FIELD_COLOURS)


def feature_categories(field: str, labels: Mapping[Any, str]) -> Style:
    def apply(layer: Any) -> None:
        categories = [
            QgsRendererCategory(value, _symbol(layer, _distinct_colour(i)), label)
            for i, (value, label) in enumerate(labels.items())
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(_own_name(layer, field), categories))

    return apply


def transmitter_points(layer: Any) -> None:
    """Triangles, labelled with their names."""
    look = {"name": "triangle", "color": "#1d2733", "outline_color": "white", "size": "4.5"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    text = QgsTextFormat()
    text.buffer().setEnabled(True)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.dist = "name", 2
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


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


def round_breaks(low: float, high: float, count: int = 6) -> list[float]:
    """About `count` round values that divide a range."""
    rough = max(high - low, 1e-9) / (count + 1)
    power = 10 ** np.floor(np.log10(rough))
    step = next(power * digit for digit in (1, 2, 5, 10) if power * digit >= rough)
    breaks = np.arange(np.floor(low / step) + 1, np.ceil(high / step)) * step
    return [float(f"{value:.10g}") for value in breaks] or [float(f"{high:.3g}")]


def _classes(
    breaks: Sequence[float], unit: str, palette: Sequence[str]
) -> list[tuple[float, float, Any, str]]:
    labels = [
        f"≤ {breaks[0]:g}",
        *(tr("{low:g} to {high:g}", low=a, high=b) for a, b in zip(breaks, breaks[1:])),
        f"> {breaks[-1]:g}",
    ]
    channels = np.transpose([QColor(colour).getRgb()[:3] for colour in palette])
    places = np.linspace(0, len(palette) - 1, len(labels))
    colours = np.transpose([np.interp(places, range(len(palette)), c) for c in channels])
    return [
        (low, high, QColor(*map(round, colour)), f"{label} {unit}".strip())
        for low, high, colour, label in zip([-np.inf, *breaks], [*breaks, np.inf], colours, labels)
    ]


def _distinct_colour(index: int) -> Any:
    if index < len(COLOURS):
        return QColor(COLOURS[index])
    return QColor.fromHsvF(index * 0.618034 % 1, 0.45 + index % 3 * 0.2, 0.9 - index % 2 * 0.25)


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
