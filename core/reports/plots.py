"""Quick pictures of results, for scripts and notebooks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..formats.description import Description
from ..formats.layers import Layer
from ..geo.crs import is_geographic
from ..geo.geodesy import wrap_longitude
from ..geo.raster import RasterSource, thinned
from ..radio.transmitter import Transmitter
from ..runtime.packages import require_package
from ..text import tr
from .document import COLOURS, chart_text

_CELLS_ACROSS = 1200
_MAX_LABELS = 30


def new_figure() -> Any:
    """A figure that `pyplot.show` and notebooks display."""
    require_package("matplotlib")
    from matplotlib import pyplot

    return pyplot.figure(figsize=(7.5, 6), constrained_layout=True)


def new_axes(axes: Any = None) -> Any:
    """The caller's axes, or those of a new figure."""
    return new_figure().add_subplot() if axes is None else axes


def plot_map(source: RasterSource, description: Description, title: str, axes: Any = None) -> Any:
    """In the raster's own coordinates. A large one is drawn from every so many cells."""
    axes, shown = new_axes(axes), thinned(source, _CELLS_ACROSS)
    grid = shown.grid
    x, y = grid.to_xy(*np.meshgrid(np.arange(grid.cols + 1), np.arange(grid.rows + 1)))
    cells = axes.pcolormesh(x, y, shown.values, rasterized=True)
    unit = f" ({description.unit})" if description.unit else ""
    axes.figure.colorbar(cells, ax=axes, label=chart_text(description.title + unit))
    sites = description.transmitters
    _mark(axes, sites, [grid.to_xy(*grid.to_pixel(site.lon, site.lat)) for site in sites])
    axes.set(xlim=(np.min(x), np.max(x)), ylim=(np.min(y), np.max(y)), title=chart_text(title))
    if is_geographic(grid.crs):
        set_degree_axes(axes, float(np.mean(y)))
    else:
        axes.set_aspect("equal")
    return axes


def plot_contours(radials: Layer, count: int, axes: Any = None) -> Any:
    """From the table of the radials of `count` contours. Interfering ones are dashed."""
    axes, sites = new_axes(axes), radials.description.transmitters
    lon = wrap_longitude(radials["longitude"], sites[0].lon).reshape(count, -1)
    lat, kinds = (radials[name].reshape(count, -1) for name in ("latitude", "contour"))
    for x, y, kind in zip(lon, lat, kinds[:, 0]):
        colour, line = (COLOURS[0], "-") if kind == "protected" else (COLOURS[1], "--")
        axes.plot(np.r_[x, x[0]], np.r_[y, y[0]], line, color=colour)
    _mark(axes, sites, [(wrap_longitude(site.lon, sites[0].lon), site.lat) for site in sites])
    set_degree_axes(axes, float(lat.mean()))
    return axes


def _mark(axes: Any, transmitters: Sequence[Transmitter], places: Sequence[Any]) -> None:
    for transmitter, place in zip(transmitters, places):
        axes.plot(*place, "^", color="black", markeredgecolor="white", markersize=9)
        if len(transmitters) <= _MAX_LABELS:
            axes.annotate(chart_text(transmitter.name), place, (6, 4), textcoords="offset points")


def set_degree_axes(axes: Any, latitude_deg: float) -> None:
    """Labels longitude and latitude, and makes a kilometre equally long along both."""
    axes.set(xlabel=tr("Longitude (°)"), ylabel=tr("Latitude (°)"))
    axes.set_aspect(1 / math.cos(math.radians(latitude_deg)))
    axes.locator_params(nbins=5)
    axes.ticklabel_format(useOffset=False)
