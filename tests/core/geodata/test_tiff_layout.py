"""The blocks that a window needs are those that GDAL itself would read."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal

from isofield.core.geo.grid import Window
from isofield.core.geodata.remote_file import Damaged
from isofield.core.geodata.tiff_layout import read_layout
from testkit.mirror import geotiff

TILE = geotiff(np.arange(600.0 * 700).reshape(600, 700) % 97, (0, 1e-3, 0, 1, 0, -1e-3))


class InMemory:
    def __init__(self, content):
        self.content, self.size = content, len(content)

    def read(self, offset, count):
        if offset + count > self.size:
            raise Damaged("truncated")
        return self.content[offset : offset + count]


def test_a_window_has_the_spans_of_its_blocks(tmp_path):
    (tmp_path / "a.tif").write_bytes(TILE)
    dataset = gdal.Open(str(tmp_path / "a.tif"))
    item = dataset.GetRasterBand(1).GetMetadataItem
    blocks = [
        [int(item(f"BLOCK_{key}_{col}_1", "TIFF")) for key in ("OFFSET", "SIZE")] for col in (1, 2)
    ]
    spans = read_layout(InMemory(TILE)).spans(Window(256, 511, 256, 2))
    assert spans == [(offset, offset + size) for offset, size in blocks]


@given(st.dictionaries(st.integers(0, 450), st.integers(0, 255), max_size=6))
def test_a_spoilt_header_gives_spans_within_the_file_or_our_own_error(changes):
    content = bytearray(TILE)
    for offset, byte in changes.items():
        content[offset] = byte
    try:
        spans = read_layout(InMemory(bytes(content))).spans(Window(0, 0, 600, 700))
    except Damaged:
        spans = []
    assert all(0 <= start < stop <= len(TILE) for start, stop in spans)
