"""The keywords for terrain and land cover, as a `Landscape`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..errors import IsofieldError, require_choice
from ..feedback import SILENT, Feedback
from ..formats.dem import heights_in_metres, is_surface_model
from ..formats.description import describe
from ..formats.land_cover import read_cover_classes
from ..geo.raster import RasterSource
from ..terrain.cover_presets import PRESETS, recognise_preset
from ..terrain.land_cover import CoverClass, LandCover
from ..terrain.landscape import Landscape
from ..text import tr
from .arguments import as_path, as_raster

LANDSCAPE_SETTINGS = (
    *("dem", "dem_unit", "nodata_is_sea", "below_sea_level"),
    *("land_cover", "land_cover_legend", "path_clutter"),
)


def as_landscape(
    feedback: Feedback,
    base: Landscape | None = None,
    dem: Any = None,
    dem_unit: str = "auto",
    land_cover: Any = None,
    land_cover_legend: Any = "auto",
    **choices: Any,
) -> Landscape:
    """`LANDSCAPE_SETTINGS`, over flat ground or over `base`."""
    if land_cover is None and land_cover_legend != "auto":
        raise IsofieldError(tr("A land-cover table was given, but no land-cover raster."))
    if dem is not None:
        source = as_dem(dem, unit=dem_unit, feedback=feedback)
        choices.update(dem=source, is_surface_model=is_surface_model(source))
    if land_cover is not None:
        choices["land_cover"] = as_land_cover(land_cover, land_cover_legend, feedback)
    landscape = replace(base or Landscape(), _loaded=None, **choices)
    if landscape.is_surface_model:
        feedback.info(tr("The DEM is a surface model: its heights include trees and buildings."))
    return landscape


def as_dem(
    value: Any, name: str = "dem", unit: str = "auto", feedback: Feedback = SILENT
) -> RasterSource:
    """Heights in metres."""
    return heights_in_metres(as_raster(value, name), unit, feedback)


def as_land_cover(value: Any, legend: Any, feedback: Feedback) -> LandCover:
    """`legend` is a preset's id, `auto`, or the path of the user's own table."""
    if isinstance(value, LandCover):
        return value
    source = as_raster(value, "land_cover")
    if legend == "auto":
        legend = describe(source).details.get("legend") or recognise_preset(source, feedback)
    return LandCover(source, _classes(legend, feedback))


def _classes(legend: Any, feedback: Feedback) -> Mapping[int, CoverClass]:
    if isinstance(legend, str) and not Path(legend).suffix:
        require_choice(tr("The argument “{name}”", name="land_cover_legend"), legend, PRESETS)
        return PRESETS[legend]
    return read_cover_classes(as_path(legend, "land_cover_legend"), feedback)
