"""The most cells that a table may have, and quick counts that refuse a larger one unread."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

from ...text import tr
from ..text_files import file_error

MAX_CELLS = 20_000_000

_SHORTEST_XLSX_CELL = len("<c><v>1</v></c>")
_BLOCK_BYTES = 1 << 24


def require_few_cells(count: int, path: str | Path) -> None:
    if count > MAX_CELLS:
        problem = tr("The table has more than {limit:,} cells. Split it.", limit=MAX_CELLS)
        raise file_error(path, problem)


def require_few_lines(text: str, separator: str, width: int, path: str | Path) -> None:
    """For a delimited text whose rows have `width` cells. Rows of separators alone are empty."""
    lines = text.count("\n")
    if lines * width > MAX_CELLS:
        empty = re.compile(rf'\n[{re.escape(separator)} \t"]*(?=\n)')
        require_few_cells((lines - sum(1 for _ in empty.finditer(text)) - 1) * width, path)


def require_few_xml_values(text: str, path: str | Path) -> None:
    require_few_cells(max(text.count('="'), text.count("</")), path)


def require_few_workbook_cells(archive: zipfile.ZipFile, path: str | Path) -> None:
    """GDAL loads a whole sheet of an XLSX file before it gives the first row."""
    for entry in archive.infolist():
        if "worksheets/" in entry.filename and entry.file_size > MAX_CELLS * _SHORTEST_XLSX_CELL:
            count = 0
            with archive.open(entry) as sheet:
                while block := sheet.read(_BLOCK_BYTES):
                    count += block.count(b"</c>")
                    require_few_cells(count, path)
