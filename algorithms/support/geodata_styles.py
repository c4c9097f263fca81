"""How downloaded terrain, land cover and population look."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPalettedRasterRenderer
from qgis.PyQt.QtGui import QColor

from ...core.geodata.datasets import Dataset
from ...core.reports.maps.legends import CLEAR
from ...core.text import tr, translatable
from . import styles

_PEOPLE_BREAKS = (1, 5, 20, 50, 100, 200)
_PEOPLE_COLOURS = (CLEAR, "#fff7bc", "#fee391", "#fec44f", "#fe9929", "#cc4c02", "#662506")
# The publisher's own colours.
_WORLDCOVER = {
    10: ("#006400", translatable("Trees")),
    20: ("#ffbb22", translatable("Shrubland")),
    30: ("#ffff4c", translatable("Grassland")),
    40: ("#f096ff", translatable("Cropland")),
    50: ("#fa0000", translatable("Built-up")),
    60: ("#b4b4b4", translatable("Bare ground")),
    70: ("#f0f0f0", translatable("Snow and ice")),
    80: ("#0064c8", translatable("Water")),
    90: ("#0096a0", translatable("Wetland")),
    95: ("#00cf75", translatable("Mangroves")),
    100: ("#fae6a0", translatable("Moss and lichen")),
}


def geodata_style(dataset: Dataset) -> styles.Style:
    """It also names the layer after the data set, unless the user has named a file."""
    draw = {
        "elevation": styles.hillshade,
        "land_cover": _worldcover,
        "population": styles.raster_classes(_PEOPLE_BREAKS, tr("people"), _PEOPLE_COLOURS),
    }[dataset.description.quantity]

    def apply(layer: Any) -> None:
        draw(layer)
        if layer.name() == tr("Downloaded data"):
            layer.setName(tr(dataset.title))

    return apply


def _worldcover(layer: Any) -> None:
    classes = [
        QgsPalettedRasterRenderer.Class(code, QColor(colour), tr(label))
        for code, (colour, label) in _WORLDCOVER.items()
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
