"""The parameters that name places: an output grid, or a point."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterExtent

from ...core.errors import IsofieldError, require_range
from ...core.geo.crs import WGS84, transform
from ...core.geo.grid import Extent, Grid
from ...core.geo.region import Region
from ...core.text import tr
from . import parameters
from .features import crs_text
from .run import Run


def grid_parameters() -> Iterator[Any]:
    yield QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
    yield cell_size_parameter()


def cell_size_parameter() -> Any:
    help = tr("By default the cells are the input raster's, or else a round size in local UTM.")
    return parameters.number("CELL_SIZE", tr("Cell size (m)"), None, 0, 1e6, help)


def mask_parameter() -> Any:
    help = tr("Only cells inside these polygons are mapped: the land, say, and not the ocean.")
    return parameters.features("MASK", tr("Mask"), parameters.POLYGONS, help, optional=True)


def read_mask(run: Run) -> Region | None:
    layer = run.optional_features("MASK")
    return layer.region() if layer else None


def read_cell_size(run: Run) -> float | None:
    """Zero, which QGIS's own tools take as “automatic”, counts as not set."""
    return run.optional_number("CELL_SIZE") or None


def read_extent(run: Run, template: Grid | None = None) -> Extent | None:
    """An extent that names no CRS is in the project's, else the template's, else degrees."""
    if not run.is_set("EXTENT"):
        return None
    box = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context)
    if box.isEmpty():
        raise IsofieldError(tr("The extent is empty."))
    crs = run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
    otherwise = template.crs if template else WGS84
    name = crs_text(crs, run.label("EXTENT")) if crs.isValid() else otherwise
    return Extent(name, box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())


def read_point(run: Run, name: str, layer: str) -> tuple[float, float]:
    """Longitude and latitude. A point that names no CRS is in the project's, else the layer's."""
    point = run.algorithm.parameterAsPoint(run.parameters, name, run.context)
    crs = run.algorithm.parameterAsPointCrs(run.parameters, name, run.context)
    if not crs.isValid():
        crs = run.algorithm.parameterAsSource(run.parameters, layer, run.context).sourceCrs()
    lon, lat = map(float, transform(point.x(), point.y(), crs_text(crs, run.label(name)), WGS84))
    require_range(tr("The longitude"), lon, -360, 360, "°")
    require_range(tr("The latitude"), lat, -90, 90, "°")
    return lon, lat
