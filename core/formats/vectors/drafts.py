"""A vector file is drafted in memory and then copied to the disk.

Most of OGR's drivers ignore a write that fails, and leave a damaged file. Python reports it.
"""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from ..staging import staged

_CHUNK_BYTES = 1 << 24


@contextmanager
def draft_file(name: str) -> Iterator[str]:
    """A path in memory for GDAL to write, alone in its folder."""
    folder = f"/vsimem/isofield-{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o755)
    try:
        yield f"{folder}/{name}"
    finally:
        gdal.RmdirRecursive(folder)


def save_draft(draft: str, target: str | Path) -> None:
    """Copies a draft that has been closed, and the files beside it, to the disk."""
    folder = draft.rpartition("/")[0]
    with staged(target) as path:
        for name in gdal.ReadDirRecursive(folder) or ():
            if name.endswith("/"):
                (path.parent / name).mkdir()
            else:
                _copy(f"{folder}/{name}", path.parent / name)


def _copy(source: str, path: Path) -> None:
    size, handle = gdal.VSIStatL(source).size, gdal.VSIFOpenL(source, "rb")
    try:
        with path.open("wb") as file:
            for start in range(0, size, _CHUNK_BYTES):
                file.write(gdal.VSIFReadL(1, min(_CHUNK_BYTES, size - start), handle))
    finally:
        gdal.VSIFCloseL(handle)
