"""Small windows spread over a raster, from which to tell what it holds without reading it all."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from ..geo.grid import Window
from ..geo.raster import RasterSource


def spread_samples(source: RasterSource, count: int = 4, side: int = 64) -> Iterator[np.ndarray]:
    """The known values in each of `count` × `count` windows, the central ones first."""
    rows, cols = source.grid.shape
    order = sorted(range(count), key=lambda place: abs(place - count // 2))
    for down, across in itertools.product(order, repeat=2):
        top, left = down * rows // count, across * cols // count
        bottom, right = (down + 1) * rows // count, (across + 1) * cols // count
        values = source.read(Window(top, left, min(side, bottom - top), min(side, right - left)))
        yield values[np.isfinite(values)]
