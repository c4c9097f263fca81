"""Where a TIFF file keeps each block of its cells (TIFF 6.0, sections 2 and 15; and BigTIFF)."""

from __future__ import annotations

import math
import struct
from dataclasses import dataclass

import numpy as np

from ..geo.grid import Window
from ..text import tr
from .remote_file import Damaged, RemoteFile, Span

_WIDTH, _HEIGHT, _STRIP_OFFSETS, _STRIP_ROWS, _STRIP_BYTES = 256, 257, 273, 278, 279
_TILE_WIDTH, _TILE_HEIGHT, _TILE_OFFSETS, _TILE_BYTES = 322, 323, 324, 325
_TYPE_BYTES = {3: 2, 4: 4, 5: 8, 8: 2, 9: 4, 10: 8, 11: 4, 12: 8, 13: 4, 16: 8, 17: 8, 18: 8}
_SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_MAX_IMAGES = 32


@dataclass(frozen=True, eq=False)
class TiffLayout:
    block_shape: tuple[int, int]
    offsets: np.ndarray
    lengths: np.ndarray
    """Both are shaped (row of blocks, column of blocks)."""

    def spans(self, window: Window) -> list[Span]:
        """The bytes that hold a window's cells."""
        blocks = tuple(
            slice(cells.start // side, math.ceil(cells.stop / side))
            for cells, side in zip(window.slices, self.block_shape)
        )
        pairs = zip(self.offsets[blocks].ravel().tolist(), self.lengths[blocks].ravel().tolist())
        return [(offset, offset + length) for offset, length in pairs if length]


def read_layout(file: RemoteFile) -> TiffLayout:
    """Of the first image. It fetches the tags of every image, since GDAL reads them all."""
    head = file.read(0, 16)
    if head[:4] not in _SIGNATURES:
        raise Damaged(tr("it is not a GeoTIFF"))
    order, is_big = "<" if head.startswith(b"II") else ">", b"+" in head[:4]
    (offset,) = struct.unpack_from(order + ("8xQ" if is_big else "4xI"), head)
    images: list[dict[int, np.ndarray]] = []
    while offset and len(images) < _MAX_IMAGES:
        tags, offset = _read_directory(file, offset, order, is_big)
        images.append(tags)
    try:
        layout = _layout(images[0])
    except (KeyError, IndexError, ValueError, ZeroDivisionError):
        raise Damaged(tr("it is not a GeoTIFF")) from None
    if int((layout.offsets + layout.lengths).max()) > file.size:
        raise Damaged(tr("the file is truncated"))
    return layout


def _read_directory(
    file: RemoteFile, offset: int, order: str, is_big: bool
) -> tuple[dict[int, np.ndarray], int]:
    """Each tag's values as unsigned integers, and the offset of the next directory."""
    counter, entry, pointer = (
        struct.Struct(order + form)
        for form in (("Q", "HHQ8s", "Q") if is_big else ("H", "HHI4s", "I"))
    )
    (count,) = counter.unpack(file.read(offset, counter.size))
    content = file.read(offset + counter.size, count * entry.size + pointer.size)
    tags = {}
    for tag, kind, length, inline in entry.iter_unpack(content[: -pointer.size]):
        item_bytes = _TYPE_BYTES.get(kind, 1)
        size = item_bytes * length
        (elsewhere,) = pointer.unpack(inline)
        values = inline[:size] if size <= pointer.size else file.read(elsewhere, size)
        tags[tag] = np.frombuffer(values, f"{order}u{item_bytes}").astype(np.int64)
    return tags, pointer.unpack(content[-pointer.size :])[0]


def _layout(tags: dict[int, np.ndarray]) -> TiffLayout:
    rows, cols = int(tags[_HEIGHT][0]), int(tags[_WIDTH][0])
    if _TILE_OFFSETS in tags:
        block = int(tags[_TILE_HEIGHT][0]), int(tags[_TILE_WIDTH][0])
        offsets, lengths = tags[_TILE_OFFSETS], tags[_TILE_BYTES]
    else:
        block = int(tags[_STRIP_ROWS][0]) if _STRIP_ROWS in tags else rows, cols
        offsets, lengths = tags[_STRIP_OFFSETS], tags[_STRIP_BYTES]
    shape = math.ceil(rows / block[0]), math.ceil(cols / block[1])
    return TiffLayout(block, offsets.reshape(shape), lengths.reshape(shape))
