"""Readings in any unit as field strength, checked for the slip of a wrong unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.geodesy import distance_and_azimuth
from ..paths.rays import MIN_DISTANCE_KM
from ..radio.units import LEVEL_UNITS, erp_gain_db, free_space_field, level_to_field
from ..text import tr
from .survey import Survey, check_survey

# The median reading, relative to free space. A mistaken unit moves it by 20 to 130 dB.
_POSSIBLE_DB = -100.0, 20.0
_USUAL_DB = -75.0, 6.0
_SAMPLE = 2000


def as_field_strength(
    raw: Survey,
    unit: str,
    gain_dbi: float = 0.0,
    loss_db: float = 0.0,
    feedback: Feedback = SILENT,
) -> Survey:
    """Converts a survey whose `field_dbuv_m` still holds readings in one of `LEVEL_UNITS`.

    Its floor, if it has one, is in the same unit.
    """
    check_survey(raw)
    frequency_mhz = _of_each_reading(raw, [t.frequency_mhz for t in raw.transmitters])
    erp_kw = _of_each_reading(raw, [t.erp_kw for t in raw.transmitters])
    fields = {
        name: level_to_field(raw.field_dbuv_m, name, frequency_mhz, gain_dbi, loss_db, erp_kw)
        for name in dict.fromkeys([unit, *LEVEL_UNITS])
    }
    if np.isnan(fields[unit]).any():
        raise IsofieldError(
            tr(
                "Readings in {unit} cannot be converted, because the transmitters differ in "
                "frequency or power. Name the field that gives each reading's transmitter.",
                unit=unit,
            )
        )
    survey = replace(raw, field_dbuv_m=fields[unit])
    if raw.floor_dbuv_m is not None:
        floor = level_to_field(raw.floor_dbuv_m, unit, frequency_mhz, gain_dbi, loss_db, erp_kw)
        survey = replace(raw, field_dbuv_m=np.maximum(fields[unit], floor), floor_dbuv_m=floor)
        if not survey.heard.any():
            raise IsofieldError(
                tr(
                    "No reading is stronger than the floor, {floor:g}. Give the floor in the "
                    "readings' unit, {unit}.",
                    floor=raw.floor_dbuv_m[0],
                    unit=unit,
                )
            )
    sample = np.flatnonzero(survey.heard)[:: survey.heard.sum() // _SAMPLE + 1]
    ceiling = _free_space_field(raw, sample)
    excess_db = {name: float(np.median(field[sample] - ceiling)) for name, field in fields.items()}
    if not _POSSIBLE_DB[0] <= excess_db[unit] <= _POSSIBLE_DB[1]:
        raise IsofieldError(_doubt(unit, excess_db))
    if not _USUAL_DB[0] <= excess_db[unit] <= _USUAL_DB[1]:
        feedback.warn(_doubt(unit, excess_db))
    return survey


def with_floor(level: np.ndarray, floor: float | None) -> tuple[np.ndarray, np.ndarray | None]:
    """The levels with the floor in place of NaN, and each one's floor, as a raw survey has them."""
    if floor is None:
        return level, None
    return np.where(np.isnan(level), floor, level), np.full(len(level), floor)


def _of_each_reading(survey: Survey, values: Sequence[float]) -> np.ndarray:
    """A property of each reading's transmitter; NaN if a network does not agree on it."""
    if survey.source is not None:
        return np.asarray(values, float)[survey.source]
    return np.array(values[0] if len(set(values)) == 1 else np.nan)


def _free_space_field(survey: Survey, sample: np.ndarray) -> np.ndarray:
    lon, lat = survey.lon[sample], survey.lat[sample]
    strongest = np.full(len(lon), -np.inf)
    for i, transmitter in enumerate(survey.transmitters):
        distance_km = distance_and_azimuth(transmitter.lon, transmitter.lat, lon, lat)[0] / 1000
        field = free_space_field(np.maximum(distance_km, MIN_DISTANCE_KM))
        if survey.source is not None:
            field = np.where(survey.source[sample] == i, field, -np.inf)
        strongest = np.maximum(strongest, field + erp_gain_db(transmitter.erp_kw))
    return strongest


def _doubt(unit: str, excess_db: dict[str, float]) -> str:
    problem = tr(
        "The readings look like another unit: taken as {unit}, their median is {excess:+.0f} dB "
        "relative to the free-space field.",
        unit=unit,
        excess=excess_db[unit],
    )
    likely = [name for name, excess in excess_db.items() if _USUAL_DB[0] <= excess <= _USUAL_DB[1]]
    remedy = tr("Check the unit, the receiver's gain and loss, and the transmitter's power.")
    hint = tr("They would be plausible as: {units}.", units=", ".join(likely)) if likely else ""
    return " ".join(filter(None, [problem, hint, remedy]))
