"""The cells of spreadsheets, vector layers and XML lists."""

from __future__ import annotations

import re
import uuid
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any
from xml.parsers import expat

import numpy as np
from osgeo import gdal, ogr

from ...errors import IsofieldError
from ...feedback import Feedback
from ...text import tr
from ..rasters import gdal_errors
from ..text_files import as_western, file_error
from .layout import Sheet, filled_rows, header_and_body
from .limits import require_few_cells, require_few_workbook_cells, require_few_xml_values

MAX_XML_DEPTH = 32
MAX_XML_COLUMNS = 1000
MAX_UNPACKED_MB = 1000

_SPREADSHEETS = ("XLSX", "ODS", "XLS")
_FOLDERS_OF_POINTS = ("KML", "LIBKML", "GPX")
_KML_DISPLAY_FIELDS = ("altitudeMode", "tessellate", "extrude", "visibility", "drawOrder", "icon")


def ogr_sheets(path: str | Path, feedback: Feedback, text: str | None = None) -> list[Sheet]:
    """Each sheet or layer. The folders of a KML file, or the parts of a GPX file, are one.

    `text` stands in for a file that is not in UTF-8, the only encoding that all drivers read.
    """

    def unreadable(reason: str) -> IsofieldError:
        problem = tr(
            "This is not a table or a layer that can be read; it may be truncated or damaged. "
            "GDAL says: {reason}",
            reason=reason,
        )
        return file_error(path, problem)

    source = nullcontext(_gdal_name(path)) if text is None else _in_memory(text, Path(path).name)
    with source as name, gdal_errors(unreadable), _cells_as_text():
        dataset = gdal.OpenEx(name, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        if dataset is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        driver = dataset.GetDriver().ShortName
        if driver == "CSV" and not name.startswith("/vsizip/"):  # It takes any file named .csv.
            raise RuntimeError(tr("it is not text"))
        layers = [dataset.GetLayer(i) for i in range(dataset.GetLayerCount())]
        if driver in _SPREADSHEETS:
            return [_worksheet(layer, path, feedback) for layer in layers]
        if driver in _FOLDERS_OF_POINTS:
            return [_features(layers, path, feedback, points_only=True)]
        return [_features([layer], path, feedback) for layer in layers]


def xml_sheet(text: str, path: str | Path, feedback: Feedback) -> Sheet:
    """The commonest element that has several values, as attributes or children, makes the rows."""
    require_few_xml_values(text, path)
    records: dict[str, list[tuple[int, dict[str, str]]]] = {}
    stack: list[tuple[int, dict[str, str], list[str]]] = [(0, {}, [])]
    parser = expat.ParserCreate()

    def start(_: str, attributes: dict[str, str]) -> None:
        feedback.check()
        if len(stack) > MAX_XML_DEPTH:
            problem = tr("The XML is nested more than {limit} deep.", limit=MAX_XML_DEPTH)
            raise file_error(path, problem, parser.CurrentLineNumber)
        stack.append((parser.CurrentLineNumber, attributes, []))

    def end(tag: str) -> None:
        line, values, parts = stack.pop()
        if len(values) > 1 and len(stack) > 1:
            records.setdefault(tag, []).append((line, values))
        elif content := "".join(parts).strip():
            stack[-1][1][tag.rpartition(":")[2]] = content

    def refuse_entity(*_: object) -> None:
        problem = tr("The XML declares entities, which are never expanded. Remove its DOCTYPE.")
        raise file_error(path, problem, parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda part: stack[-1][2].append(part)
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(_undeclared(text), True)
    except expat.ExpatError as error:
        problem = tr(
            "The XML is truncated or damaged: {reason}.", reason=expat.ErrorString(error.code)
        )
        raise file_error(path, problem, error.lineno) from error
    rows = max(records.values(), key=len) if records else []
    header = list(dict.fromkeys(key for _, values in rows for key in values))
    if len(header) > MAX_XML_COLUMNS:
        raise file_error(path, tr("The XML has more than {limit} columns.", limit=MAX_XML_COLUMNS))
    cells = ((line, [values.get(key, "") for key in header]) for line, values in rows)
    return Sheet("", header, list(filled_rows(cells, path, feedback)), ".")


def _undeclared(text: str) -> str:
    """Without the XML declaration, whose encoding no longer holds."""
    return re.sub(r"^(\s*)<\?xml[^>]*>", r"\1", text)


@contextmanager
def _in_memory(text: str, file_name: str) -> Iterator[str]:
    folder = f"/vsimem/{uuid.uuid4()}"
    gdal.FileFromMemBuffer(f"{folder}/{file_name}", _undeclared(text).lstrip().encode())
    try:
        yield f"{folder}/{file_name}"
    finally:
        for name in gdal.ReadDir(folder) or ():
            gdal.Unlink(f"{folder}/{name}")


def _gdal_name(path: str | Path) -> str:
    name = str(Path(path).absolute())
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_MB * 1e6:
                problem = tr("It unpacks to more than {limit} MB. Split it.", limit=MAX_UNPACKED_MB)
                raise file_error(path, problem)
            require_few_workbook_cells(archive, path)
    except IsofieldError:
        raise
    except (zipfile.BadZipFile, zlib.error, OSError, ValueError, NotImplementedError):
        pass  # It is no archive, or GDAL will say what is wrong with it.
    return f"/vsizip/{name}" if name.lower().endswith(".zip") else name


@contextmanager
def _cells_as_text() -> Iterator[None]:
    """GDAL would take a title for the header, and give each column one type."""
    options = {
        f"OGR_{driver}_{option}": value
        for driver in _SPREADSHEETS
        for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def _worksheet(layer: Any, path: str | Path, feedback: Feedback) -> Sheet:
    cells = ((feature.GetFID(), _texts(feature)) for feature in layer)
    header, rows = header_and_body(list(filled_rows(cells, path, feedback)), feedback)
    return Sheet(layer.GetName(), header, rows, ".")


def _features(
    layers: list[Any], path: str | Path, feedback: Feedback, points_only: bool = False
) -> Sheet:
    fields = [[field.GetName() for field in layer.schema] for layer in layers]
    header = list(dict.fromkeys(name for names in fields for name in names))
    require_few_cells(sum(own.GetFeatureCount(force=False) for own in layers) * len(header), path)
    points: list[tuple[float, float]] = []

    def cells() -> Iterator[tuple[int, list[str]]]:
        rank = 0
        for layer, names in zip(layers, fields):
            for feature in layer:
                own = _points(feature.GetGeometryRef())
                if points_only and not own:
                    continue
                rank, values = rank + 1, dict(zip(names, _texts(feature)))
                for point in own or [(np.nan, np.nan)]:
                    points.append(point)
                    # The last cell keeps the row of a feature that has nothing but a position.
                    yield rank, [*(values.get(name, "") for name in header), "."]

    rows = list(filled_rows(cells(), path, feedback))
    kept = [
        i
        for i, name in enumerate(header)
        if not points_only or (name not in _KML_DISPLAY_FIELDS and any(row[i] for _, row in rows))
    ]
    x, y = np.reshape(points, (-1, 2)).T
    reference = layers[0].GetSpatialRef() if layers else None
    return Sheet(
        layers[0].GetName() if len(layers) == 1 else "",
        [header[i] for i in kept],
        [(number, [row[i] for i in kept]) for number, row in rows],
        ".",
        (x, y) if np.isfinite(x).any() else None,
        reference.ExportToWkt(["FORMAT=WKT2"]) if reference else "",
    )


def _points(geometry: Any) -> list[tuple[float, float]]:
    """Each point of a multipoint makes a row of its own."""
    kinds = (ogr.wkbPoint, ogr.wkbMultiPoint)
    if (
        not geometry
        or geometry.IsEmpty()
        or ogr.GT_Flatten(geometry.GetGeometryType()) not in kinds
    ):
        return []
    parts = geometry if geometry.GetGeometryCount() else [geometry]
    return [(point.GetX(), point.GetY()) for point in parts]


def _texts(feature: Any) -> list[str]:
    """Bytes that are not UTF-8, as in a Shapefile that names no encoding, are Windows-1252."""
    texts = [feature.GetFieldAsString(i) for i in range(feature.GetFieldCount())]
    return [text if isinstance(text, str) and text.isascii() else _mended(text) for text in texts]


def _mended(text: str | bytes) -> str:
    content = text if isinstance(text, bytes) else text.encode("utf-8", "surrogateescape")
    return as_western(content)
