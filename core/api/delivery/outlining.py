"""Service polygons: the served area of a raster as smooth polygons."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...coverage.polygons import outline_cells
from ...errors import wrong_argument
from ...feedback import Feedback
from ...formats.layers import Layer
from ...geo.grid import BLOCK
from ...text import tr
from ..arguments import as_feedback, as_number
from ..maps import Map
from .inputs import as_one_map, require_levels, require_threshold

MAX_CELLS = 300_000_000
_MOST_THRESHOLDS = 50


def service_polygons(
    raster: Any,
    thresholds: Any = None,
    min_area_km2: float | None = None,
    *,
    frequency_mhz: float | None = None,
    any_frequency: bool = False,
    feedback: Feedback | None = None,
) -> Layer:
    """Outlines where a raster reaches each threshold, with valid, smooth polygons of equal area.

    Parameters
    ----------
    raster : Map, Fields or path
        Of several transmitters on one frequency, the strongest counts.
    thresholds : float, list of them, or str, optional
        In the raster's unit, such as ``"51,61"``. By default its own, or else 51 dBµV/m.
    min_area_km2 : float, optional
        Smaller islands and holes go. By default only specks go, and the area is kept.
    frequency_mhz, any_frequency
        Which transmitters count, as in `statistics`.
    feedback : Feedback, optional
        Without it, warnings go to `warnings`.

    Returns
    -------
    Layer
        In the raster's CRS: a multipolygon for each ``threshold``, rising, with its ``area_km2``.

    Examples
    --------
    In free space, 1 kW falls to 86.9 dBµV/m at 10 km, and to 92.92 at 5 km:

    >>> mast = isofield.Transmitter("Mast", lon=10, lat=50, frequency_mhz=600)
    >>> field = isofield.predict(mast, model="free_space", radius_km=12, cell_size_m=100)
    >>> polygons = isofield.service_polygons(field, [86.9, 92.92])
    >>> print(np.sqrt(polygons["area_km2"] / np.pi).round(1))
    [10.  5.]
    >>> polygons.write("served.gpkg")
    """
    feedback = as_feedback(feedback)
    shown = require_levels(as_one_map(raster, "raster", frequency_mhz, any_frequency, feedback))
    shown.grid.require_size(MAX_CELLS)
    levels = _as_levels(thresholds) or [require_threshold(shown, "THRESHOLDS", feedback)]
    if min_area_km2 is not None:
        min_area_km2 = as_number(min_area_km2, "min_area_km2", 0, 1e8, "km²")
    reached = _levels_reached(shown, levels, feedback.part(0, 0.1))
    outlines = {}
    for done, level in enumerate(levels):
        part = feedback.part(0.1, 1).part(done / len(levels), (done + 1) / len(levels))
        outline = outline_cells(shown.grid, reached > done, min_area_km2, part)
        if outline.area_km2:
            outlines[level] = outline
        else:
            feedback.warn(tr("No area reaches {level:g}, so it has no polygon.", level=level))
    own = shown.description
    details = {"of": own.quantity, "threshold_unit": own.unit}
    return Layer(
        {"threshold": list(outlines), "area_km2": [each.area_km2 for each in outlines.values()]},
        [each.wkb for each in outlines.values()],
        shown.grid.crs,
        own.derived("category", details=details),
    )


def _as_levels(value: Any) -> list[float]:
    """Rising. With semicolons between the numbers, a comma is a decimal one."""
    if isinstance(value, str):
        text = value.replace("−", "-")
        value = re.findall(r"[^\s,;]+", text.replace(",", ".") if ";" in text else text)
    items = [] if value is None else np.ravel(value).tolist()
    if len(items) > _MOST_THRESHOLDS:
        wanted = tr("at most {count} numbers", count=_MOST_THRESHOLDS)
        raise wrong_argument("thresholds", value, wanted)
    return sorted({as_number(item, "thresholds") for item in items})


def _levels_reached(shown: Map, levels: list[float], feedback: Feedback) -> np.ndarray:
    """How many of the levels each cell reaches, in a byte."""
    reached, steps = np.zeros(shown.grid.shape, np.uint8), np.array(levels, np.float32)
    for strip in shown.grid.window.tiles(BLOCK, shown.grid.cols):
        feedback.progress(strip.row / shown.grid.rows)
        values = shown.read(strip)
        reached[strip.slices] = np.where(np.isnan(values), 0, steps.searchsorted(values, "right"))
    return reached
