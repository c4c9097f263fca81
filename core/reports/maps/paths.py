"""The map of the paths to one receiver, over the terrain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...coverage.profile import PathProfile
from ...geo.crs import WGS84
from ...geo.geodesy import wrap_longitude
from ...geo.grid import Grid
from ...geo.raster import RasterSource, resample
from ...text import tr
from ..document import COLOURS
from ..plots import mark_sites, set_degree_axes

_ROWS, _COLS = 240, 360
_MARGIN = 1.3
_LEAST_HEIGHT_DEG = 0.002


def draw_paths(dem: RasterSource | None, profiles: Sequence[PathProfile], axes: Any) -> None:
    receiver = profiles[0].lon[-1], profiles[0].lat[-1]
    lines = [np.array([wrap_longitude(each.lon, receiver[0]), each.lat]) for each in profiles]
    west, east, south, north = box = _box(*np.hstack(lines))
    if dem is not None:
        steps = west, (east - west) / _COLS, 0.0, north, 0.0, (south - north) / _ROWS
        ground_m = resample(dem, Grid(WGS84, steps, _ROWS, _COLS), bilinear=True)
        ground = axes.imshow(ground_m, "YlOrBr", extent=box, alpha=0.6)
        axes.figure.colorbar(ground, ax=axes, label=tr("Ground above sea level (m)"), shrink=0.8)
    for profile, line in zip(profiles, lines):
        axes.plot(*line, "--" if profile.clearance.min() < 0 else "-", color=COLOURS[0])
    mark_sites(axes, [each.transmitter for each in profiles], [line[:, 0] for line in lines])
    look = {"color": COLOURS[0], "markeredgecolor": "white", "markersize": 9}
    axes.plot(*receiver, "o", label=tr("Receiver"), **look)
    axes.legend()
    axes.set(xlim=(west, east), ylim=(south, north))
    set_degree_axes(axes, receiver[1])


def _box(lon: np.ndarray, lat: np.ndarray) -> tuple[float, float, float, float]:
    """West, east, south and north of a map that holds the places and has square cells."""
    shape = _COLS / _ROWS / math.cos(math.radians(lat.mean()))
    height = _MARGIN * max(np.ptp(lat), np.ptp(lon) / shape, _LEAST_HEIGHT_DEG)
    west, south = (lon.min() + lon.max() - height * shape) / 2, (lat.min() + lat.max() - height) / 2
    return west, west + height * shape, max(south, -90), min(south + height, 90)
