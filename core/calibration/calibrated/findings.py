"""What a calibration comes to, in sentences for the log and the report."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...text import tr
from ..findings import Verdict
from ..metrics import rmse_db
from .calibration import Calibration
from .terms import TREND_COLUMNS

WEAK_STATION_DB = 6.0
"""A quarter of the power."""

_NEGLIGIBLE_DB, _HARM_DB = 0.1, 0.5
_FLAT_DB_PER_DECADE = -5.0
_MIN_DECADES = 0.1
"""The standard deviation of log d under which a survey says nothing of the slope."""


class StationCheck(NamedTuple):
    name: str
    readings: int
    offset_db: float
    """Against the median of the other stations."""
    is_weak: bool


def calibration_verdict(calibration: Calibration) -> Verdict:
    """Judged on places that the fit did not see. It has `helped` unless it did harm."""
    errors_db = calibration.errors_db
    before_db, after_db = rmse_db(errors_db["untuned"]), rmse_db(errors_db["calibrated"])
    if after_db > before_db - _NEGLIGIBLE_DB:
        text = tr(
            "Keep the model that you have. Where nobody measured, its typical error (RMSE) is "
            "{before:.1f} dB, and the calibrated model's {after:.1f} dB.",
            before=before_db,
            after=after_db,
        )
        return Verdict(text, after_db < before_db + _HARM_DB)
    heard_db = errors_db["calibrated"][calibration.terms.readings.heard]
    text = tr(
        "Plan with the calibrated model. Where nobody measured, its typical error (RMSE) is "
        "{after:.1f} dB, down from {before:.1f} dB. Nine readings in ten lie within {most:.0f} dB "
        "of its prediction.",
        before=before_db,
        after=after_db,
        most=math.ceil(np.percentile(np.abs(heard_db), 90)),
    )
    return Verdict(text, True)


def calibration_doubts(calibration: Calibration) -> Iterator[str]:
    """What a user must know before relying on the calibrated model."""
    for station in station_checks(calibration):
        if station.is_weak:
            yield tr(
                "Transmitter “{name}” is {gap:.0f} dB weaker than the others, for the power that "
                "it is said to have: it seems to radiate {percent:.2g} % of its licensed ERP. "
                "Check its power, feeder and antenna.",
                name=station.name,
                gap=-station.offset_db,
                percent=100 * 10 ** (station.offset_db / 10),
            )
    if slope_db_per_decade(calibration) > _FLAT_DB_PER_DECADE:
        yield tr(
            "The readings hardly fall with distance, so neither does the calibrated model. Check "
            "the transmitters and their antenna patterns, and do not use it beyond the survey."
        )


def station_checks(calibration: Calibration) -> list[StationCheck]:
    """Of the measured stations, weakest first. One alone cannot be told from the model's bias."""
    terms, regression = calibration.terms, calibration.fit.regression
    columns = slice(TREND_COLUMNS, terms.first_class)
    # In a network's sum, a reading counts for each station by that station's share of the power.
    counts = np.asarray(terms.jacobian(regression.unknowns)[:, columns].sum(axis=0)).ravel()
    offsets_db, measured = regression.unknowns[columns], np.flatnonzero(counts >= 1)
    checks = []
    for i in measured if len(measured) > 1 else ():
        gap_db = float(offsets_db[i] - np.median(offsets_db[measured[measured != i]]))
        chance_db = 2 * regression.scatter_db / math.sqrt(counts[i])
        name, is_weak = (
            calibration.survey.transmitters[i].name,
            -gap_db > max(WEAK_STATION_DB, chance_db),
        )
        checks.append(StationCheck(name, round(counts[i]), gap_db, is_weak))
    return sorted(checks, key=lambda check: check.offset_db)


def slope_db_per_decade(calibration: Calibration) -> float:
    """How the trend, with the base model in it, changes with distance; NaN if that is unknown."""
    log_km = np.log10(calibration.before.distance_km)
    if log_km.std() < _MIN_DECADES:
        return math.nan
    per_kw = calibration.fit.trend_dbuv_m(calibration.terms) - calibration.before.gain_db
    return float(np.polyfit(log_km, per_kw, 1)[0])
