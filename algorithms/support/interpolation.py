"""What the interpolation algorithms share: samples, drift, variogram, mask and the map."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.api.mapping.readings import Drift, as_drift
from ...core.api.mapping.surface import Surface
from ...core.api.maps import open_maps
from ...core.errors import require_range
from ...core.feedback import Feedback
from ...core.geostat.maps import grid_over
from ...core.geostat.samples import MERGE_DISTANCE_M, MIN_MERGE_DISTANCE_M
from ...core.text import tr
from . import parameters
from .channels import channel_parameter, is_at, one_channel
from .grid import grid_parameters, read_cell_size, read_extent
from .measurements import measurement_parameters, read_measurements
from .parameters import advanced
from .run import Run


def sample_parameters(optional: bool = False) -> Iterator[Any]:
    yield from measurement_parameters(optional)
    yield channel_parameter()
    yield advanced(
        parameters.number(
            "MERGE_DISTANCE",
            tr("Merge readings within (m)"),
            MERGE_DISTANCE_M,
            MIN_MERGE_DISTANCE_M,
            10_000,
            tr("Readings this close together count as one place, with their mean level."),
        )
    )
    yield parameters.seed()


def drift_parameters() -> Iterator[Any]:
    yield parameters.raster(
        "DRIFT",
        tr("Drift (predicted coverage)"),
        tr(
            "A raster that the level follows, best the output of “Coverage”. Its offset and unit "
            "do not matter. Several transmitters on one frequency are summed in power."
        ),
        optional=True,
    )
    help = tr("Set it to use only one transmitter of a coverage raster.")
    yield advanced(parameters.number("DRIFT_BAND", tr("Drift band"), None, 1, 1e6, help, True))


def variogram_parameter(help: str) -> Any:
    return parameters.file("VARIOGRAM", tr("Variogram"), help, optional=True)


def map_parameters() -> Iterator[Any]:
    help = tr("Cells outside these polygons are no-data. Measurements outside them are still used.")
    yield parameters.features("MASK", tr("Mask"), parameters.POLYGONS, help, optional=True)
    yield from grid_parameters()


def cv_rmse_output() -> Any:
    return parameters.number_output("CV_RMSE", tr("Leave-one-out RMSE (dB)"))


def read_drift(run: Run) -> Drift | None:
    """`DRIFT_BAND`, or else the transmitters on `CHANNEL`, or else all."""
    if not run.is_set("DRIFT"):
        return None
    maps = open_maps(*run.raster_file("DRIFT"))
    if run.is_set("DRIFT_BAND"):
        require_range(tr("The drift raster's band"), run.integer("DRIFT_BAND"), 1, len(maps))
        return as_drift(maps[run.integer("DRIFT_BAND") - 1], run.feedback)
    on_channel = [
        each
        for each in maps
        if any(is_at(run.text("CHANNEL"), t.frequency_mhz) for t in each.description.transmitters)
    ]
    return as_drift(on_channel or maps, run.feedback)


def read_levels(run: Run, drift: Drift | None = None) -> dict[str, Any]:
    """The measurements of one channel, as the keywords that every mapping function takes."""
    features, lon, lat, level_db = read_measurements(run)
    predicted = () if drift is None else drift.description.transmitters
    kept = one_channel(run, features, [transmitter.frequency_mhz for transmitter in predicted])
    return {
        "lon": lon[kept],
        "lat": lat[kept],
        "readings": level_db[kept],
        "merge_distance_m": run.number("MERGE_DISTANCE"),
        "seed": run.integer("SEED"),
    }


def read_unit(run: Run) -> str:
    """The unit that the field's name states; plain decibels if it states none."""
    letters = "".join(filter(str.isalpha, run.text("FIELD").casefold())).replace("μ", "u")
    endings = {"dbuvm": "dbuv_m", "fielddbuv": "dbuv_m", "dbuv": "dbuv", "dbm": "dbm"}
    return next((unit for ending, unit in endings.items() if letters.endswith(ending)), "db")


def read_map_area(run: Run, levels: dict[str, Any], drift: Drift | None = None) -> dict[str, Any]:
    """As keywords of `Surface.write`. A map past the limit is refused before the fit."""
    mask = run.features("MASK").region() if run.is_set("MASK") else None
    source = None if drift is None else drift.source
    extent = read_extent(run, None if source is None else source.grid)
    cell_size_m = read_cell_size(run)
    if cell_size_m or source:  # Else the cells are chosen to fit.
        # Without stray positions, which get a message of their own.
        lon, lat = np.percentile([levels["lon"], levels["lat"]], [5, 95], axis=1).T
        grid_over(lon, lat, source, mask, extent, cell_size_m)
    return {"extent": extent, "cell_size_m": cell_size_m, "mask": mask}


def write_map(run: Run, surface: Surface, area: dict[str, Any], feedback: Feedback) -> None:
    """Writes `OUTPUT`, and `STD_DEV` if it is wanted."""
    path = run.outputs.path("OUTPUT")
    std_dev_path = run.outputs.path("STD_DEV") if run.outputs.wants("STD_DEV") else None
    surface.write(path, std_dev_path, name=run.text("FIELD"), feedback=feedback, **area)
