"""Quick pictures of results, for scripts and notebooks."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..formats.description import Description
from ..geo.crs import is_geographic
from ..geo.grid import Grid
from ..geo.raster import RasterSource, resample
from ..runtime.packages import require_package
from ..text import tr
from .document import chart_text

_CELLS_ACROSS = 1200
_MAX_LABELS = 30


def new_axes(axes: Any = None) -> Any:
    """The caller's axes, or those of a new figure that `pyplot.show` and notebooks display."""
    if axes is not None:
        return axes
    require_package("matplotlib")
    from matplotlib import pyplot

    return pyplot.figure(figsize=(7.5, 6), constrained_layout=True).add_subplot()


def plot_map(source: RasterSource, description: Description, title: str, axes: Any = None) -> Any:
    """In the raster's own coordinates. A large one is drawn from every so many cells."""
    axes, grid = new_axes(axes), source.grid
    step = math.ceil(max(grid.shape) / _CELLS_ACROSS)
    x0, a, b, y0, d, e = grid.geotransform
    shape = math.ceil(grid.rows / step), math.ceil(grid.cols / step)
    shown = Grid(grid.crs, (x0, a * step, b * step, y0, d * step, e * step), *shape)
    values = source.read(grid.window) if step == 1 else resample(source, shown)
    x, y = shown.to_xy(*np.meshgrid(np.arange(shown.cols + 1), np.arange(shown.rows + 1)))
    cells = axes.pcolormesh(x, y, values, rasterized=True)
    unit = f" ({description.unit})" if description.unit else ""
    axes.figure.colorbar(cells, ax=axes, label=chart_text(description.title + unit))
    for transmitter in description.transmitters:
        site = grid.to_xy(*grid.to_pixel(transmitter.lon, transmitter.lat))
        axes.plot(*site, "^", color="black", markeredgecolor="white", markersize=9)
        if len(description.transmitters) <= _MAX_LABELS:
            axes.annotate(chart_text(transmitter.name), site, (6, 4), textcoords="offset points")
    axes.set(xlim=(np.min(x), np.max(x)), ylim=(np.min(y), np.max(y)), title=chart_text(title))
    if is_geographic(grid.crs):
        set_degree_axes(axes, float(np.mean(y)))
    else:
        axes.set_aspect("equal")
    return axes


def set_degree_axes(axes: Any, latitude_deg: float) -> None:
    """Labels longitude and latitude, and makes a kilometre equally long along both."""
    axes.set(xlabel=tr("Longitude (°)"), ylabel=tr("Latitude (°)"))
    axes.set_aspect(1 / math.cos(math.radians(latitude_deg)))
    axes.ticklabel_format(useOffset=False)
