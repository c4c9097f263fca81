"""The measurements, the drift and the variogram that every mapping function takes."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...errors import IsofieldError, require_choice, wrong_argument
from ...feedback import Feedback
from ...formats.description import Description, merged
from ...formats.documents.variogram import StoredVariogram, read_variogram
from ...formats.drift import combined_drift
from ...geo.raster import RasterSource
from ...geostat.samples import MIN_MERGE_DISTANCE_M, Samples, gather_samples
from ...geostat.variograms.model import Variogram
from ...radio.units import FIELD_UNIT
from ...text import tr
from ..arguments import as_array, as_number, as_positions, is_path
from ..maps import as_maps

UNITS = {"dbuv_m": FIELD_UNIT, "dbuv": "dBµV", "dbm": "dBm", "db": "dB"}
_CODES = ("best_server", "category", "land_cover")


class Drift(NamedTuple):
    source: RasterSource
    description: Description


def as_drift(value: Any, feedback: Feedback) -> Drift | None:
    """A raster's path, a map, or fields, which are summed in power."""
    if value is None or isinstance(value, Drift):
        return value
    maps = as_maps(value, "drift")
    description = merged([each.description for each in maps])
    if description.quantity in _CODES:
        raise IsofieldError(
            tr(
                "“{name}” holds “{quantity}”, whose values are codes, and cannot be the drift. "
                "Give a predicted field strength.",
                name=maps[0].name,
                quantity=description.title,
            )
        )
    if any(each.grid != maps[0].grid for each in maps):
        raise IsofieldError(tr("The drift's maps are on different grids. Combine them first."))
    return Drift(combined_drift([each.as_field() for each in maps], feedback), description)


def as_samples(
    lon: Any,
    lat: Any,
    readings: Any,
    drift: Drift | None,
    merge_distance_m: Any,
    feedback: Feedback,
) -> Samples:
    """Readings without a position or a level are skipped and counted."""
    (lon, lat), level_db = as_positions(lon, lat), as_array(readings, "readings")
    if level_db.shape != lon.shape:
        raise IsofieldError(
            tr(
                "“readings” has the shape {readings} and the positions {positions}; they must be "
                "the same.",
                readings=level_db.shape,
                positions=lon.shape,
            )
        )
    distance_m = as_number(merge_distance_m, "merge_distance_m", MIN_MERGE_DISTANCE_M, 10_000, "m")
    usable = np.isfinite(lon + lat + level_db)
    if usable.any() and not usable.all():
        feedback.warn(
            tr(
                "{count} of {total} measurements {count:has|have} no position or no level, and "
                "{count:was|were} skipped.",
                count=int(np.sum(~usable)),
                total=usable.size,
            )
        )
    source = None if drift is None else drift.source
    return gather_samples(lon[usable], lat[usable], level_db[usable], source, distance_m, feedback)


def as_variogram(value: Any, with_drift: bool | None, feedback: Feedback) -> Variogram | None:
    """A `Variogram`, a fitted one or its file. Warns if it was not fitted as `with_drift` says."""
    if value is None or isinstance(value, Variogram):
        return value
    stored = read_variogram(value) if is_path(value) else getattr(value, "stored", None)
    if not isinstance(stored, StoredVariogram):
        raise wrong_argument("variogram", value, tr("a fitted variogram, or its file"))
    if {stored.with_drift, with_drift} == {True, False}:
        feedback.warn(
            tr(
                "Only one of the variogram and this run has a drift, so the standard deviations "
                "will be wrong. Fit the variogram with the same drift as here."
            )
        )
    return stored.variogram


def describe_levels(
    samples: Samples, unit: str | None, method: str, drift: Drift | None = None
) -> Description:
    """Of a map of the samples. Negative levels of no stated unit are not taken for fields."""
    if unit is None:
        unit = "dbuv_m" if np.median(samples.level_db) > 0 else "db"
    require_choice(tr("The argument “{name}”", name="unit"), unit, UNITS)
    origin = Description() if drift is None else drift.description
    is_one_channel = len({each.frequency_mhz for each in origin.transmitters}) == 1
    return Description(
        "field_strength" if unit == "dbuv_m" else "level",
        UNITS[unit],
        origin.transmitters if is_one_channel else (),
        credits=origin.credits,
        details={"method": method, "measured_places": len(samples), "drift_model": origin.model},
    )
