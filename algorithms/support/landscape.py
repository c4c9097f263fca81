"""The terrain and land-cover parameters."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...core.api.landscapes import as_landscape
from ...core.formats.dem import DEM_UNITS
from ...core.terrain.cover_presets import LEGENDS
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
    yield from map(parameters.advanced, _choices())
    yield parameters.advanced(
        parameters.file(
            "LAND_COVER_TABLE",
            tr("Land-cover table"),
            tr("Your own legend, with the columns code, environment and clutter_height_m."),
            optional=True,
        )
    )


def _choices() -> Iterator[Any]:
    stated = tr("By default, the unit that the file states, or else metres.")
    yield parameters.choice("DEM_UNIT", tr("Unit of the DEM"), DEM_UNITS, "auto", stated)
    low_ground = {
        "auto": tr("told apart by depth, shape and land cover, with a warning if in doubt"),
        "sea": tr("sea floor: paths run over the surface, at 0 m"),
        "land": tr("dry land, at the DEM's heights"),
    }
    yield parameters.choice("BELOW_SEA_LEVEL", tr("Below sea level"), low_ground, "auto")
    clutter = {
        "auto": tr("added, unless the DEM is recorded as a surface model"),
        "add": tr("the land cover's heights are added to the DEM's"),
        "omit": tr("the DEM already holds trees and buildings"),
    }
    used = tr("Only P.1812 reads it.")
    yield parameters.choice("PATH_CLUTTER", tr("Clutter along the path"), clutter, "auto", used)
    legends = {
        "auto": tr("recognised from the raster's codes"),
        **{name: legend.title for name, legend in LEGENDS.items()},
    }
    yield parameters.choice("LAND_COVER_LEGEND", tr("Land-cover legend"), legends, "auto")


def read_landscape(run: Run) -> Landscape:
    dem, cover = run.optional_raster("DEM"), run.optional_raster("LAND_COVER")
    if dem is None:
        run.feedback.info(tr("No DEM was given: the ground is flat."))
    table, legend = run.file("LAND_COVER_TABLE"), run.text("LAND_COVER_LEGEND")
    if legend != "auto" and (table or not cover):
        run.feedback.warn(
            tr("The land-cover legend was not used: it needs a land-cover raster, and no table.")
        )
        legend = "auto"
    return as_landscape(
        run.feedback,
        dem=dem,
        dem_unit=run.text("DEM_UNIT"),
        nodata_is_sea=run.flag("NODATA_IS_SEA"),
        below_sea_level=run.text("BELOW_SEA_LEVEL"),
        land_cover=cover,
        land_cover_legend=Path(table) if table else legend,
        path_clutter=run.text("PATH_CLUTTER"),
    )
