"""The measurement parameters, and the readings that they name."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import IsofieldError
from ...core.geostat.samples import require_readings
from ...core.radio.plausibility import screen_levels
from ...core.text import tr
from . import parameters
from .features import Features
from .run import Run


class Readings(NamedTuple):
    """The features that have both a position and a level."""

    features: Features
    lon: np.ndarray
    lat: np.ndarray
    level: np.ndarray


def measurement_parameters(optional: bool = False) -> Iterator[Any]:
    yield parameters.features("MEASUREMENTS", tr("Measurements"), parameters.POINTS, "", optional)
    yield parameters.field(
        "FIELD", tr("Field with the measured level"), "MEASUREMENTS", "", optional
    )


def unit_parameters(default: str | None = "dbuv_m") -> Iterator[Any]:
    units = {
        "dbuv_m": tr("field strength in dBµV/m"),
        "dbm": tr("received power in dBm"),
        "dbuv": tr("voltage across 50 Ω in dBµV"),
        "path_loss_db": tr("basic transmission loss in dB"),
    }
    yield parameters.choice("UNIT", tr("Unit of the measured level"), units, default)
    applies = tr("Applies to dBm and dBµV.")
    yield parameters.number("RX_GAIN", tr("Receiving antenna gain (dBi)"), 0, -60, 80, applies)
    yield parameters.number("RX_LOSS", tr("Receiving cable loss (dB)"), 0, -80, 80, applies)


def read_measurements(run: Run, keep_unheard: bool = False) -> Readings:
    """Features without a position or a number are skipped and counted.

    With `keep_unheard`, those with an empty level or a filler stay, as NaN: nothing was heard.
    """
    require_readings(run.count("MEASUREMENTS"))
    layer, field = run.features("MEASUREMENTS"), run.text("FIELD")
    (lon, lat), level = layer.positions, layer.numbers(field)
    level[screen_levels(level, run.feedback)] = np.nan
    usable = np.isfinite(lon) & (np.isfinite(level) | keep_unheard)
    if not np.isfinite(level[usable]).any():
        raise IsofieldError(
            tr("No measurement has both a position and a number in “{field}”.", field=field)
        )
    if not usable.all():
        run.feedback.warn(
            tr(
                "{count} of {total} measurements {count:has|have} no position, or no number in "
                "“{field}”, and {count:was|were} skipped.",
                count=np.sum(~usable),
                total=len(layer),
                field=field,
            )
        )
    return Readings(layer.take(usable), lon[usable], lat[usable], level[usable])
