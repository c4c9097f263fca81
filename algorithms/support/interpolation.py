"""What the interpolation algorithms share: samples, drift, variogram, mask and the map."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...core.feedback import Feedback
from ...core.formats.documents.variogram import read_variogram
from ...core.formats.drift import open_drift
from ...core.formats.estimates import write_estimates
from ...core.formats.rasters import BandInfo
from ...core.geo.grid import Grid
from ...core.geo.raster import RasterSource
from ...core.geo.region import Region
from ...core.geostat import maps
from ...core.geostat.interpolator import Interpolator
from ...core.geostat.samples import MERGE_DISTANCE_M, MIN_MERGE_DISTANCE_M, Samples, gather_samples
from ...core.geostat.variograms.model import Variogram
from ...core.radio.units import FIELD_UNIT
from ...core.text import tr
from . import parameters, styles
from .grid import grid_parameters, read_cell_size, read_extent
from .measurements import measurement_parameters, read_measurements
from .parameters import advanced
from .run import Run


class MapArea(NamedTuple):
    grid: Grid
    drift: RasterSource | None
    mask: Region | None


def sample_parameters(optional: bool = False) -> Iterator[Any]:
    yield from measurement_parameters(optional)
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


def read_drift(run: Run) -> RasterSource | None:
    if not run.is_set("DRIFT"):
        return None
    band = run.integer("DRIFT_BAND") if run.is_set("DRIFT_BAND") else None
    return open_drift(*run.raster_file("DRIFT"), band, run.feedback)


def read_samples(run: Run, drift: RasterSource | None = None) -> Samples:
    _, lon, lat, level_db = read_measurements(run)
    return gather_samples(lon, lat, level_db, drift, run.number("MERGE_DISTANCE"), run.feedback)


def read_optional_variogram(run: Run, with_drift: bool | None = None) -> Variogram | None:
    """Warns if the variogram was not fitted as `with_drift` says."""
    path = run.file("VARIOGRAM")
    if path is None:
        return None
    stored = read_variogram(path)
    if {stored.with_drift, with_drift} == {True, False}:
        run.feedback.warn(
            tr(
                "Only one of the variogram and this run has a drift, so the standard deviations "
                "will be wrong. Fit the variogram with the same drift as here."
            )
        )
    return stored.variogram


def read_map_area(run: Run, samples: Samples, drift: RasterSource | None = None) -> MapArea:
    mask = run.features("MASK").region() if run.is_set("MASK") else None
    extent = read_extent(run, None if drift is None else drift.grid)
    return MapArea(maps.map_grid(samples, drift, mask, extent, read_cell_size(run)), drift, mask)


def write_map(run: Run, interpolator: Interpolator, area: MapArea, feedback: Feedback) -> None:
    """Writes `OUTPUT`, and `STD_DEV` if it is wanted, with legends that suit their values."""
    field, outputs = run.text("FIELD"), run.outputs
    unit, std_dev_path = (
        _unit_of(field),
        outputs.path("STD_DEV") if outputs.wants("STD_DEV") else None,
    )
    tiles = maps.predict_map(interpolator, *area, feedback)
    band = BandInfo(field, unit)
    seen = write_estimates(outputs.path("OUTPUT"), area.grid, tiles, band, std_dev_path, feedback)
    level_style = styles.raster_classes(_breaks(seen.level_db), unit)
    outputs.path("OUTPUT", styles.field_raster() if unit == FIELD_UNIT else level_style)
    if std_dev_path:
        breaks = _breaks(seen.std_dev_db)
        outputs.path("STD_DEV", styles.raster_classes(breaks, "dB", styles.LIGHT_TO_DARK))


def _breaks(values: np.ndarray) -> list[float]:
    low, high = np.percentile(values, [0.1, 99.9])
    return styles.round_breaks(low, max(high, low + 0.1), 10)


def _unit_of(field: str) -> str:
    """The unit that a field's name states; plain decibels if it states none."""
    letters = "".join(filter(str.isalpha, field.casefold())).replace("μ", "u")
    endings = {"dbuvm": FIELD_UNIT, "fielddbuv": FIELD_UNIT, "dbuv": "dBµV", "dbm": "dBm"}
    return next((unit for ending, unit in endings.items() if letters.endswith(ending)), "dB")
