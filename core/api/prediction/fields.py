"""Coverage: each transmitter's field strength on a grid."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from pathlib import Path
from typing import Any, Callable

from ...coverage.grids import coverage_grid, each_coverage, reach_window, with_warnings
from ...coverage.mask import CellMask
from ...errors import IsofieldError
from ...feedback import Feedback
from ...formats.coverage import write_coverage
from ...formats.description import describe_prediction
from ...geo.grid import Grid
from ...geo.raster import Raster
from ...propagation.model import MAX_DISTANCE_KM
from ...propagation.notices import Notices
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...sfn.fields import Shifted
from ...text import tr
from ..arguments import (
    as_cell_size,
    as_extent,
    as_feedback,
    as_number,
    as_path,
    as_region,
    as_transmitters,
)
from ..maps import Fields, Map, open_maps
from ..scenarios import as_scenario
from ..services.inputs import as_service, wanted_scenario
from .checkpoints import ResumableCoverage
from .streaming import map_transmitter

MAX_CELLS_IN_MEMORY = 500_000_000


def predict(
    transmitters: Any,
    dem: Any = None,
    model: Any = None,
    radius_km: float = 50,
    *,
    service: Any = None,
    extent: Any = None,
    cell_size_m: float | None = None,
    mask: Any = None,
    output: str | Path | None = None,
    executor: Executor | None = None,
    defer: Callable[[Callable[[], None]], None] | None = None,
    feedback: Feedback | None = None,
    **settings: Any,
) -> Fields:
    """Maps each transmitter's field strength. Every cell gets its own terrain profile.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        A path is a station list or a point layer.
    dem : path, optional
        Ground heights above sea level, in any CRS. Without it the ground is flat.
    model : str or path, optional
        A model's id (by default ``p1546``), or the file of a tuned model.
    radius_km : float
        How far from each transmitter to predict.
    service : str, path or ServiceDefinition, optional
        The fields are then those that it judges: at its receiver's height and time, by its model.
    extent : (west, south, east, north), optional
        In degrees. By default, all that the radius reaches.
    cell_size_m : float, optional
        By default the DEM's cells, or else a round size in local UTM.
    mask : polygons or path, optional
        Only cells inside are predicted: a polygon layer, GeoJSON, or a ring of (lon, lat) pairs.
    output : path, optional
        A GeoTIFF to write while predicting. The maps are then never all in memory, and a run of
        several transmitters that is interrupted resumes.
    executor : concurrent.futures.Executor, optional
        Runs each transmitter as a task, on a Dask cluster for example.
    defer : callable, optional
        For a caller that has yet to move `output` into place. It is handed the function that
        removes the run's checkpoints, to call once the file is safe.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.
    **settings
        ``rx_height_m`` (10), ``time_percent`` (50), ``location_percent`` (50), ``environment``
        (``rural``), ``rx_clutter_height_m``, ``rx_polarization``, ``nodata_is_sea``,
        ``below_sea_level`` (``sea`` or ``land``), ``dem_unit``, ``land_cover`` (a raster),
        ``land_cover_legend`` (an id such as ``worldcover``, or a table's path), ``path_clutter``
        (``add`` or ``omit``), and the model's own options, such as ``climate``.

    Returns
    -------
    Fields
        In dBµV/m; NaN beyond the radius, and where a path leaves the DEM.

    Examples
    --------
    Free space gives 106.9 dBµV/m at 1 km from 1 kW, and 20 dB less at 10 km:

    >>> mast = isofield.Transmitter("Mast", lon=0, lat=0, frequency_mhz=600, erp_kw=1)
    >>> fields = isofield.predict(mast, model="free_space", radius_km=12, cell_size_m=200)
    >>> fields.at(lon=0, lat=0.0904).round(1)
    array([86.9])
    >>> fields.write("mast.tif")
    """
    feedback = as_feedback(feedback)
    transmitters = as_transmitters(transmitters, feedback)
    if service is None:
        scenario = as_scenario(feedback, dem=dem, model=model, **settings)
    else:
        scenario = wanted_scenario(as_service(service), feedback, model, dem=dem, **settings)
    radius_km = as_number(radius_km, "radius_km", 0.01, MAX_DISTANCE_KM, "km")
    area, region = (as_extent(extent), as_cell_size(cell_size_m)), as_region(mask, "mask")
    grid = coverage_grid(scenario, transmitters, radius_km, *area, feedback, region)
    cells = CellMask.of(region, grid, feedback) if region else None
    if output is None:
        return _in_memory(scenario, transmitters, grid, radius_km, feedback, executor, cells)
    path = as_path(output, "output")
    if len(transmitters) == 1 and executor is None:
        notices = map_transmitter(path, grid, scenario, transmitters[0], radius_km, feedback, cells)
    else:
        job = ResumableCoverage(scenario, transmitters, grid, radius_km, feedback, cells)
        coverages, notices = job.predict(executor), job.notices
        write_coverage(path, grid, scenario, transmitters, radius_km, coverages, feedback)
        if defer is None:
            job.finish()
        else:
            defer(job.finish)
    return Fields(tuple(open_maps(path)), notices.missing_terrain_percent)


def _in_memory(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    grid: Grid,
    radius_km: float,
    feedback: Feedback,
    executor: Executor | None,
    mask: CellMask | None,
) -> Fields:
    cells = sum(reach_window(grid, transmitter, radius_km).size for transmitter in transmitters)
    if cells > MAX_CELLS_IN_MEMORY:
        raise IsofieldError(
            tr(
                "The maps would have {cells:,} cells, and the limit in memory is {limit:,}. Give "
                "a file as “output”, or a larger “cell_size_m”.",
                cells=cells,
                limit=MAX_CELLS_IN_MEMORY,
            )
        )
    coverages = each_coverage(scenario, transmitters, grid, radius_km, feedback, executor, mask)
    maps, notices = [], Notices()
    for coverage, transmitter in zip(
        with_warnings(coverages, len(transmitters), feedback, notices), transmitters
    ):
        cells_reached = Raster(grid.crop(coverage.window), coverage.field_dbuv_m)
        description = describe_prediction(scenario, [transmitter], radius_km)
        source = Shifted(cells_reached, grid, coverage.window)
        maps.append(Map(transmitter.name, source, description))
    return Fields(tuple(maps), notices.missing_terrain_percent)
