"""Text, rules and tables on a layout's pages. Lengths are in millimetres."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTable,
    QgsTableCell,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ....core.reports.maps.sheet import INK, RULE, Table

ROW_MM = 4.3
_TABLE_PT, _CELL_MARGIN_MM = 7, 0.8
_MM_PER_PT = 25.4 / 72
_MEASURED_PX = 100


def font(size_pt: float, is_bold: bool = False) -> Any:
    made = QFont("Arial")
    made.setStyleHint(QFont.StyleHint.SansSerif)
    made.setPointSizeF(size_pt)
    made.setBold(is_bold)
    # Any spacing turns ligatures off, with which a search of the PDF would miss “field”.
    made.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 0.02)
    return made


def text_format(size_pt: float, is_bold: bool = False, colour: str = INK) -> Any:
    made = QgsTextFormat()
    made.setFont(font(size_pt, is_bold))
    made.setSize(size_pt)
    made.setColor(QColor(colour))
    return made


class Ruler:
    """Measures text in one font."""

    def __init__(self, size_pt: float, is_bold: bool = False) -> None:
        large = font(size_pt, is_bold)
        large.setPixelSize(_MEASURED_PX)
        self._metrics, self._mm_per_px = QFontMetricsF(large), size_pt * _MM_PER_PT / _MEASURED_PX

    def width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text) * self._mm_per_px

    def height(self, text: str, width: float) -> float:
        """Once it is wrapped."""
        room = QRectF(0, 0, 0.98 * width / self._mm_per_px, 1e6)
        wrapped = self._metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, text)
        return wrapped.height() * self._mm_per_px

    def shortened(self, text: str, width: float) -> str:
        return self._metrics.elidedText(text, Qt.TextElideMode.ElideRight, width / self._mm_per_px)


class Pen:
    """Writes down one column of a page; `y` is how far it has come."""

    def __init__(self, layout: Any, page: int, x: float, y: float, width: float) -> None:
        self.layout, self.page, self.x, self.y, self.width = layout, page, x, y, width

    def aside(self, indent: float, width: float) -> Pen:
        """Another pen, at this one's height."""
        return Pen(self.layout, self.page, self.x + indent, self.y, width)

    def place(self, item: Any, height: float) -> None:
        """Puts an item across the column, and stays where it is."""
        item.attemptResize(QgsLayoutSize(self.width, height))
        item.attemptMove(QgsLayoutPoint(self.x, self.y), page=self.page)

    def text(
        self,
        text: str,
        size_pt: float,
        is_bold: bool = False,
        colour: str = INK,
        align: Any = Qt.AlignmentFlag.AlignLeft,
    ) -> None:
        label = QgsLayoutItemLabel(self.layout)
        # A label would run “[% … %]” as an expression, and fill in “$CURRENT_DATE”.
        label.setText(re.sub(r"\[(?=%)|\$", r"[% '\g<0>' %]", text))
        if hasattr(label, "setTextFormat"):  # From QGIS 3.24.
            label.setTextFormat(text_format(size_pt, is_bold, colour))
        else:
            label.setFont(font(size_pt, is_bold))
            label.setFontColor(QColor(colour))
        label.setHAlign(align)
        self.layout.addLayoutItem(label)
        height = Ruler(size_pt, is_bold).height(text, self.width)
        self.place(label, height + 0.5)
        self.y += height

    def heading(self, text: str) -> None:
        self.text(text, 9, is_bold=True)
        self.y += 1

    def box(self, height: float, colour: str) -> None:
        """Fills the column behind what is written next."""
        shape = QgsLayoutItemShape(self.layout)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        self.layout.addLayoutItem(shape)
        self.place(shape, height)

    def table(self, table: Table) -> None:
        """With its heading; a row is `ROW_MM` high."""
        self.heading(table.title)
        widths = column_widths(table)
        spare = self.width - sum(widths) - 2 * _CELL_MARGIN_MM * len(widths)
        widths = [width + max(spare, 0) / len(widths) for width in widths]
        widths[0] += min(spare, 0)
        rows, ruler = [table.header, *table.rows], Ruler(_TABLE_PT)
        rows = [[ruler.shortened(name, widths[0]), *numbers] for name, *numbers in rows]
        cells = [_cells(row, is_bold=False) for row in rows]
        cells[0] = _cells(rows[0], is_bold=True, background="#eef2f5")
        cells[-1] = _cells(rows[-1], is_bold=table.has_total)
        item = QgsLayoutItemManualTable.create(self.layout)
        self.layout.addMultiFrame(item)
        item.setIncludeTableHeader(False)
        item.setHeaderMode(QgsLayoutTable.HeaderMode.NoHeaders)
        item.setCellMargin(_CELL_MARGIN_MM)
        item.setVerticalGrid(False)
        item.setGridColor(QColor(RULE))
        item.setGridStrokeWidth(0.1)
        item.setContentTextFormat(text_format(_TABLE_PT))
        item.setTableContents(cells)
        item.setColumnWidths(widths)
        item.setRowHeights([ROW_MM - 2 * _CELL_MARGIN_MM - 0.1] * len(rows))
        frame = QgsLayoutFrame(self.layout, item)
        item.addFrame(frame)
        self.place(frame, ROW_MM * (len(rows) + 0.9))
        self.y += ROW_MM * len(rows)


def column_widths(table: Table) -> list[float]:
    """What each column's texts need."""
    ruler = Ruler(_TABLE_PT, is_bold=True)
    return [max(map(ruler.width, texts)) + 0.2 for texts in zip(table.header, *table.rows)]


def table_size(table: Table) -> tuple[float, float]:
    """The least width, and the height with its heading."""
    width = sum(column_widths(table)) + 2 * _CELL_MARGIN_MM * len(table.header)
    return width, ROW_MM * (len(table.rows) + 1) + 5


def _cells(texts: Sequence[str], is_bold: bool, background: str = "") -> list[Any]:
    cells = [QgsTableCell(" ".join(text.split("\n"))) for text in texts]
    for column, cell in enumerate(cells):
        if is_bold:
            cell.setTextFormat(text_format(_TABLE_PT, is_bold))
        if background:
            cell.setBackgroundColor(QColor(background))
        if column:
            cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
    return cells
