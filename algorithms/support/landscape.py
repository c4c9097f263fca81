"""The terrain and land-cover parameters."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.errors import IsofieldError
from ...core.formats.land_cover import read_cover_classes
from ...core.terrain.cover_presets import PRESETS, recognise_preset
from ...core.terrain.land_cover import LandCover
from ...core.terrain.landscape import Landscape
from ...core.text import tr
from . import parameters
from .run import Run


def landscape_parameters() -> Iterator[Any]:
    yield parameters.raster(
        "DEM",
        tr("Terrain (DEM)"),
        tr("Ground height in metres above sea level, in any CRS. Without it the ground is flat."),
        optional=True,
    )
    yield parameters.flag(
        "NODATA_IS_SEA",
        tr("No-data is sea"),
        help=tr("Large no-data areas of the DEM are sea at 0 m. Small voids are always filled."),
    )
    yield parameters.raster(
        "LAND_COVER",
        tr("Land cover"),
        tr("Gives each receiver its environment and clutter, and each path its share of sea."),
        optional=True,
    )
    legends = {
        "auto": tr("recognised from the raster's codes"),
        "worldcover": "ESA WorldCover",
        "corine": "Corine Land Cover",
    }
    yield parameters.advanced(
        parameters.choice("LAND_COVER_LEGEND", tr("Land-cover legend"), legends, "auto")
    )
    yield parameters.advanced(
        parameters.file(
            "LAND_COVER_TABLE",
            tr("Land-cover table"),
            tr("Your own legend, with the columns code, environment and clutter_height_m."),
            optional=True,
        )
    )


def read_landscape(run: Run) -> Landscape:
    dem = run.optional_raster("DEM")
    if dem is None:
        run.feedback.info(tr("No DEM was given: the ground is flat."))
    return Landscape(dem and dem.in_metres(), run.flag("NODATA_IS_SEA"), _land_cover(run))


def _land_cover(run: Run) -> LandCover | None:
    source, table = run.optional_raster("LAND_COVER"), run.file("LAND_COVER_TABLE")
    if source is None:
        if table:
            raise IsofieldError(tr("A land-cover table was given, but no land-cover raster."))
        return None
    if table:
        return LandCover(source, read_cover_classes(table, run.feedback))
    legend = run.text("LAND_COVER_LEGEND")
    if legend == "auto":
        legend = recognise_preset(source)
        run.feedback.info(tr("The land cover is read as {legend}.", legend=legend))
    return LandCover(source, PRESETS[legend])
