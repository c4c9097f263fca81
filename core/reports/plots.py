"""Quick pictures of results, for scripts and notebooks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Numbers
from ..formats.description import Description
from ..formats.layers import Layer
from ..geo.crs import is_geographic
from ..geo.geodesy import wrap_longitude
from ..geo.raster import RasterSource, thinned
from ..radio.transmitter import Transmitter
from ..runtime.packages import require_package
from ..text import tr
from .document import COLOURS, chart_text
from .maps.legends import Legend, legend_for

_CELLS_ACROSS = 1200
_MAX_LABELS = 30
_UNPAINTED = "#e8e8e8"
_LABEL_BOX = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 1}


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
    known = shown.values[np.isfinite(shown.values)]
    span = (float(known.min()), float(known.max())) if known.size else None
    _paint(axes, x, y, shown.values, legend_for(description, span=span))
    sites = description.transmitters
    mark_sites(axes, sites, [grid.to_xy(*grid.to_pixel(site.lon, site.lat)) for site in sites])
    axes.set(xlim=(np.min(x), np.max(x)), ylim=(np.min(y), np.max(y)), title=chart_text(title))
    if is_geographic(grid.crs):
        set_degree_axes(axes, float(np.mean(y)))
    else:
        axes.set_aspect("equal")
        axes.ticklabel_format(style="plain", useOffset=False)
        axes.set(xlabel=tr("Easting"), ylabel=tr("Northing"))
    return axes


def _paint(axes: Any, x: Numbers, y: Numbers, values: np.ndarray, legend: Legend) -> None:
    """In the colours that the result has as a layer. What is clear there is light grey here."""
    from matplotlib.colors import BoundaryNorm, ListedColormap

    classes = legend.classes
    colours = ListedColormap([each.colour or _UNPAINTED for each in classes])
    if legend.has_categories:
        edges = [each.low - 0.5 for each in classes] + [classes[-1].low + 0.5]
        norm = BoundaryNorm(edges, len(classes))
    elif len(classes) > 2:
        norm = BoundaryNorm([each.low for each in classes[1:]], len(classes), extend="both")
    else:
        norm = None
    cells = axes.pcolormesh(x, y, values, cmap=colours, norm=norm, rasterized=True)
    bar = axes.figure.colorbar(cells, ax=axes, label=chart_text(legend.title), shrink=0.8)
    if legend.has_categories and len(classes) <= _MAX_LABELS:
        bar.set_ticks([each.low for each in classes])
        bar.set_ticklabels([chart_text(each.label) for each in classes])


def plot_levels(axes: Any, lon: np.ndarray, lat: np.ndarray, level_db: np.ndarray) -> None:
    """A dot for each measured place."""
    size = np.clip(8000 / len(lon), 3, 30)
    dots = axes.scatter(wrap_longitude(lon, lon[0]), lat, size, level_db, cmap="viridis_r")
    axes.figure.colorbar(dots, ax=axes, label=tr("Measured level"), shrink=0.8)
    set_degree_axes(axes, float(lat.mean()))
    axes.set_adjustable("datalim")


def plot_contours(radials: Layer, count: int, axes: Any = None) -> Any:
    """From the table of the radials of `count` contours. Interfering ones are dashed."""
    axes, sites = new_axes(axes), radials.description.transmitters
    lon = wrap_longitude(radials["longitude"], sites[0].lon).reshape(count, -1)
    lat, kinds = (radials[name].reshape(count, -1) for name in ("latitude", "contour"))
    for x, y, kind in zip(lon, lat, kinds[:, 0]):
        colour, line = (COLOURS[0], "-") if kind == "protected" else (COLOURS[1], "--")
        axes.plot(np.r_[x, x[0]], np.r_[y, y[0]], line, color=colour)
    mark_sites(axes, sites, [(wrap_longitude(site.lon, sites[0].lon), site.lat) for site in sites])
    set_degree_axes(axes, float(lat.mean()))
    return axes


def mark_sites(
    axes: Any,
    transmitters: Sequence[Transmitter],
    places: Sequence[Any],
    marker: str = "^",
    size: float = 9,
) -> None:
    for transmitter, place in zip(transmitters, places):
        axes.plot(*place, marker, color="black", markeredgecolor="white", markersize=size)
        if len(transmitters) <= _MAX_LABELS:
            label_site(axes, transmitter.name, place)


def label_site(axes: Any, name: str, place: Any) -> None:
    axes.annotate(chart_text(name), place, (7, 5), textcoords="offset points", bbox=_LABEL_BOX)


def set_degree_axes(axes: Any, latitude_deg: float) -> None:
    """Labels longitude and latitude, and makes a kilometre equally long along both."""
    axes.set(xlabel=tr("Longitude (°)"), ylabel=tr("Latitude (°)"))
    axes.set_aspect(1 / math.cos(math.radians(latitude_deg)))
    axes.locator_params(nbins=5)
    axes.ticklabel_format(useOffset=False)
