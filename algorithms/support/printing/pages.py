"""Where everything stands on the A4 pages of a finished map. Lengths are in millimetres."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ....core.geo.grid import Grid
from ....core.reports.maps.pictures import scale_length_km
from ....core.reports.maps.sheet import ACCENT, INK, MUTED, MapSheet, Table
from ....core.text import tr
from .pen import ROW_MM, Pen, Ruler, font, table_size, text_format

MAP_SIDE = 162
_PAGE_WIDTH, _PAGE_HEIGHT, _MARGIN, _GAP = 297, 210, 10, 5
_FULL_WIDTH = _PAGE_WIDTH - 2 * _MARGIN
_TOP = 27
_BOTTOM = _TOP + MAP_SIDE
_MOST_CLASSES, _CLASSES_IN_A_COLUMN = 33, 11
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"


def build_layout(project: Any, sheet: MapSheet, grid: Grid, layers: Mapping[str, Any]) -> Any:
    """The map with its facts beside it. Tables that do not fit there follow on more pages."""
    layout = QgsPrintLayout(project)
    layout.setName(sheet.title)
    view = _map(_new_page(layout, sheet, MAP_SIDE), grid, layers)
    pen = Pen(layout, 0, _MARGIN + MAP_SIDE + _GAP, _TOP, _FULL_WIDTH - MAP_SIDE - _GAP)
    if sheet.finding:
        _finding(pen, sheet.finding)
    _legend(pen, sheet, view, layers)
    _facts(pen, sheet.facts)
    left_over = []
    for table in sheet.tables:
        width, height = table_size(table)
        if width <= pen.width and pen.y + height <= _BOTTOM:
            pen.table(table)
            pen.y += _GAP
        else:
            left_over.append(table)
    _further_pages(layout, sheet, left_over)
    _number_pages(layout)
    return layout


def _new_page(layout: Any, sheet: MapSheet, width: float = _FULL_WIDTH) -> Pen:
    """With its title and credits. The pen stands under the title."""
    page, number = QgsLayoutItemPage(layout), layout.pageCollection().pageCount()
    page.setPageSize(QgsLayoutSize(_PAGE_WIDTH, _PAGE_HEIGHT))
    layout.pageCollection().addPage(page)
    title = " ".join(sheet.title.split())
    size_pt = max(min(18, 17.5 * _FULL_WIDTH / Ruler(18, is_bold=True).width(title)), 9)
    head = Pen(layout, number, _MARGIN, _MARGIN, _FULL_WIDTH)
    head.text(Ruler(size_pt, is_bold=True).shortened(title, _FULL_WIDTH), size_pt, is_bold=True)
    head.y += 1
    head.text(Ruler(9.5).shortened(sheet.subject, _FULL_WIDTH), 9.5, colour=MUTED)
    foot = Pen(layout, number, _MARGIN, _BOTTOM + 2.5, _FULL_WIDTH - 20)
    foot.text(sheet.footer, 6, colour=MUTED)
    return Pen(layout, number, _MARGIN, _TOP, width)


def _number_pages(layout: Any) -> None:
    count = layout.pageCollection().pageCount()
    for page in range(count if count > 1 else 0):
        pen = Pen(layout, page, _PAGE_WIDTH - _MARGIN - 20, _BOTTOM + 2.5, 20)
        pen.text(f"{page + 1}/{count}", 7, colour=MUTED, align=Qt.AlignmentFlag.AlignRight)


def _map(pen: Pen, grid: Grid, layers: Mapping[str, Any]) -> Any:
    view = QgsLayoutItemMap(pen.layout)
    pen.layout.addLayoutItem(view)
    pen.place(view, MAP_SIDE)
    view.setCrs(layers["result"].crs())
    view.setLayers(list(layers.values()))
    view.setKeepLayerSet(True)
    view.zoomToExtent(layers["result"].extent())
    view.setFrameEnabled(True)
    view.setFrameStrokeColor(QColor(MUTED))
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    pen.layout.setReferenceMap(view)
    _scale_bar(Pen(pen.layout, 0, _MARGIN + 3, _BOTTOM - 11.5, 50), view, scale_length_km(grid))
    _north_arrow(Pen(pen.layout, 0, _MARGIN + MAP_SIDE - 11, _TOP + 3, 8), view)
    return view


def _scale_bar(pen: Pen, view: Any, length_km: float) -> None:
    bar = QgsLayoutItemScaleBar(pen.layout)
    pen.layout.addLayoutItem(bar)
    bar.setStyle("Single Box")
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setUnitLabel("km")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setUnitsPerSegment(length_km / 2)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1.2)
    bar.setBoxContentSpace(1.5)
    bar.setTextFormat(text_format(7))
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor(255, 255, 255, 225))
    pen.place(bar, 8)
    bar.resizeToMinimumWidth()


def _north_arrow(pen: Pen, view: Any) -> None:
    pen.box(13, "255,255,255,225")
    pen.y += 0.6
    pen.text("N", 8, is_bold=True, align=Qt.AlignmentFlag.AlignHCenter)
    arrow = QgsLayoutItemPicture(pen.layout)
    pen.layout.addLayoutItem(arrow)
    arrow.setPicturePath(_NORTH_ARROW)
    arrow.setSvgFillColor(QColor(INK))
    arrow.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
    arrow.setLinkedMap(view)
    pen.place(arrow, 8)


def _finding(pen: Pen, finding: str) -> None:
    inner = pen.aside(4, pen.width - 7)
    height = Ruler(10).height(finding, inner.width) + 5
    pen.box(height, "#eef6fb")
    pen.aside(0, 1.1).box(height, ACCENT)
    inner.y += 2.5
    inner.text(finding, 10)
    pen.y += height + _GAP


def _legend(pen: Pen, sheet: MapSheet, view: Any, layers: Mapping[str, Any]) -> None:
    pen.heading(sheet.legend.title)
    legend = QgsLayoutItemLegend(pen.layout)
    pen.layout.addLayoutItem(legend)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    styles, model = QgsLegendStyle.Style, legend.model()
    for style in (styles.Subgroup, styles.SymbolLabel):
        legend.setStyleFont(style, font(7.5))
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 0.9)
    legend.setStyleMargin(styles.Subgroup, QgsLegendStyle.Side.Top, 0)
    legend.setSymbolHeight(3.4)
    legend.setBoxSpace(0.2)
    legend.setColumnSpace(6)
    legend.setRasterStrokeColor(QColor(MUTED))
    legend.setRasterStrokeWidth(0.1)
    legend.setBackgroundEnabled(False)
    model.rootGroup().removeAllChildren()
    node = model.rootGroup().addLayer(layers["result"])
    QgsLegendRenderer.setNodeLegendStyle(node, styles.Hidden)
    count, entries = len(sheet.legend.classes), len(model.layerLegendNodes(node))
    classes = range(entries - count, entries)  # QGIS puts the band's name before them.
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(classes[:_MOST_CLASSES]))
    model.refreshLayerLegend(node)
    for key in ("sites", "zones"):
        if key in layers:
            model.rootGroup().addLayer(layers[key])
    legend.setSplitLayer(True)
    legend.setColumnCount(3 if count > 2 * _CLASSES_IN_A_COLUMN else 2)
    pen.y -= 2.5  # The room that a legend keeps for its own title.
    pen.place(legend, 1)
    pen.y += QgsLegendRenderer(model, legend.legendSettings()).minimumSize().height()
    if count > _MOST_CLASSES:
        pen.text(tr("and {count} more", count=count - _MOST_CLASSES), 7.5)
    pen.y += _GAP


def _facts(pen: Pen, facts: Sequence[tuple[str, str]]) -> None:
    pen.heading(tr("Basis"))
    indent = max(Ruler(7.5).width(label) for label, _ in facts) + 4
    for label, text in facts:
        pen.aside(0, indent).text(label, 7.5, colour=MUTED)
        value = pen.aside(indent, pen.width - indent)
        value.text(text, 7.5)
        pen.y = value.y + 0.5
    pen.y += _GAP - 1


def _further_pages(layout: Any, sheet: MapSheet, tables: Sequence[Table]) -> None:
    pen = None
    for table in tables:
        width = min(max(table_size(table)[0] + 30, MAP_SIDE), _FULL_WIDTH)
        rows = table.rows
        while rows:
            if pen is None or _BOTTOM - pen.y < 6 * ROW_MM:
                pen = _new_page(layout, sheet)
            count = int((_BOTTOM - pen.y - 5) / ROW_MM) - 1
            part, rows = rows[:count], rows[count:]
            pen.width = width
            pen.table(table._replace(rows=part, has_total=table.has_total and not rows))
            pen.y += _GAP
