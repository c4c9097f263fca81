"""Prints a finished map as a PDF or PNG file, and leaves its layout in a project."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutRenderContext, QgsProject
from qgis.PyQt.QtCore import QRectF

from ....core.feedback import Feedback
from ....core.formats.staging import staged
from ....core.geo.grid import Grid
from ....core.reports.maps.pictures import picture_of
from ....core.reports.maps.sheet import MapSheet, Table
from ....core.text import tr
from .layers import open_layers, write_layers
from .pages import MAP_SIDE, build_layout

_DPI = 200
_MOST_ROWS = {".pdf": 1000, ".png": 15}
"""Of a table. A picture has its pages one under the other, so it gets two at most."""
_OUTPUT_PROPERTY = "isofield/output"


class Printer:
    """With `keeps_layers`, the map's layers are written beside the output, for `leave_in`."""

    def __init__(self, keeps_layers: bool) -> None:
        self._keeps_layers = keeps_layers
        self._printed: tuple[MapSheet, Grid] | None = None

    def __call__(self, sheet: MapSheet, path: Path, feedback: Feedback) -> None:
        ending, pixels = path.suffix.lower(), round(MAP_SIDE / 25.4 * _DPI)
        sheet = replace(sheet, tables=[_cut(t, _MOST_ROWS[ending]) for t in sheet.tables])
        picture = picture_of(sheet, pixels, pixels, feedback.part(0, 0.6))
        with staged(path) as unfinished, tempfile.TemporaryDirectory() as scratch:
            beside = unfinished if self._keeps_layers else Path(scratch) / path.name
            write_layers(sheet, picture, beside)
            feedback.progress(0.7)
            project = QgsProject()
            try:
                layers = open_layers(sheet, beside)
                project.addMapLayers(list(layers.values()))
                layout = build_layout(project, sheet, picture.grid, layers)
                project.layoutManager().addLayout(layout)
                feedback.progress(0.8)
                (_write_pdf if ending == ".pdf" else _write_png)(layout, unfinished)
            finally:
                project.clear()  # Closes the layers' files.
        self._printed = sheet, picture.grid

    def leave_in(self, project: Any, output: Path) -> None:
        """Adds the layout, and its layers in an unticked group, in place of an earlier run's."""
        if self._printed is None:
            return
        sheet, grid = self._printed
        manager, root = project.layoutManager(), project.layerTreeRoot()
        for group in root.findGroups():
            if group.customProperty(_OUTPUT_PROPERTY) == str(output):
                project.removeMapLayers(group.findLayerIds())
                root.removeChildNode(group)
        for earlier in manager.printLayouts():
            if earlier.customProperty(_OUTPUT_PROPERTY) == str(output):
                manager.removeLayout(earlier)
        layers = open_layers(sheet, output)
        group = root.addGroup(tr("Layout: {title}", title=sheet.title))
        group.setCustomProperty(_OUTPUT_PROPERTY, str(output))
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
        for layer in layers.values():
            group.addLayer(project.addMapLayer(layer, False))
        layout = build_layout(project, sheet, grid, layers)
        layout.setCustomProperty(_OUTPUT_PROPERTY, str(output))
        layout.renderContext().setDpi(_DPI)
        while manager.layoutByName(layout.name()):
            layout.setName(f"{layout.name()} ({output.name})")
        manager.addLayout(layout)


def _cut(table: Table, most_rows: int) -> Table:
    """With a row that counts those left out, and still with its total."""
    if len(table.rows) <= most_rows:
        return table
    total = table.rows[-1:] if table.has_total else []
    kept = table.rows[: most_rows - 1 - len(total)]
    more = tr("and {count} more", count=len(table.rows) - len(kept) - len(total))
    return table._replace(rows=[*kept, [more] + [""] * (len(table.header) - 1), *total])


def _write_pdf(layout: Any, path: Path) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi, settings.appendGeoreference, settings.exportMetadata = _DPI, False, False
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.flags |= QgsLayoutRenderContext.Flag.FlagLosslessImageRendering
    exporter = QgsLayoutExporter(layout)
    result = exporter.exportToPdf(str(path), settings)
    # Qt does not notice a full disk.
    if result != QgsLayoutExporter.ExportResult.Success or b"%%EOF" not in path.read_bytes()[-16:]:
        raise OSError(tr("the disk may be full"))


def _write_png(layout: Any, path: Path) -> None:
    pages = layout.pageCollection()
    pages.reflow()
    last = pages.page(pages.pageCount() - 1)
    whole = QRectF(0, 0, last.rect().width(), last.pos().y() + last.rect().height())
    image = QgsLayoutExporter(layout).renderRegionToImage(whole, dpi=_DPI)
    if not image.convertToFormat(image.Format.Format_RGB32).save(str(path), "PNG"):
        raise OSError(tr("the disk may be full"))
