"""The parameters that set measurements against a model, and the survey that they name."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.calibration.levels import as_field_strength
from ...core.calibration.survey import Survey
from ...core.errors import IsofieldError, require_choice, require_range
from ...core.radio.transmitter import Transmitter
from ...core.text import tr
from . import parameters
from .features import Features
from .measurements import measurement_parameters, read_measurements, unit_parameters
from .run import Run
from .transmitters import read_transmitters, transmitter_parameters


def survey_parameters() -> Iterator[Any]:
    yield from transmitter_parameters()
    yield from measurement_parameters()
    yield from unit_parameters()
    fields = {
        "GROUP_FIELD": (
            tr("Field with the group"),
            tr("Each polarization, route or region also gets results of its own."),
        ),
        "TRANSMITTER_FIELD": (
            tr("Field with the transmitter's name"),
            tr("Without it, a reading is the power sum of all the transmitters."),
        ),
        "RX_HEIGHT_FIELD": (
            tr("Field with the receiver's height above ground (m)"),
            tr("Where it is empty or not chosen, the receiver height below applies."),
        ),
    }
    for name, (label, help) in fields.items():
        yield parameters.field(name, label, "MEASUREMENTS", help, optional=True)


def read_survey(run: Run) -> tuple[Survey, Features]:
    """The survey, and the feature of each of its readings."""
    transmitters, (features, *readings) = read_transmitters(run), read_measurements(run)
    source = rx_height_m = group = None
    if field := run.text("TRANSMITTER_FIELD"):
        source = _sources(features, field, transmitters)
        named = source >= 0
        if not named.any():
            raise IsofieldError(tr("No measurement names a transmitter in “{field}”.", field=field))
        if not named.all():
            run.feedback.warn(
                tr(
                    "{count} measurements name no transmitter in “{field}”, and were skipped.",
                    count=np.sum(~named),
                    field=field,
                )
            )
        features, source = features.take(named), source[named]
        readings = [values[named] for values in readings]
    if field := run.text("RX_HEIGHT_FIELD"):
        rx_height_m = _heights_m(features, field, run.number("RX_HEIGHT"))
    if field := run.text("GROUP_FIELD"):
        group = np.array([text or tr("(empty)") for text in features.texts(field)])
    lon, lat, level = readings
    raw = Survey(transmitters, lon, lat, level, source, rx_height_m, group)
    receiver = run.number("RX_GAIN"), run.number("RX_LOSS")
    return as_field_strength(raw, run.text("UNIT"), *receiver, run.feedback), features


def _sources(features: Features, field: str, transmitters: Sequence[Transmitter]) -> np.ndarray:
    """The index of each feature's transmitter, or −1 where the field is empty."""

    def key(name: str) -> str:
        return name.casefold().removesuffix(".0")  # A whole number may be stored as a real one.

    names, index = [transmitter.name for transmitter in transmitters], {"": -1}
    for i, transmitter in enumerate(transmitters):
        if index.setdefault(key(transmitter.name), i) != i:
            raise transmitter.error(tr("Another transmitter has the same name. Rename one."))
    texts = features.texts(field)
    for row, text in zip(features.rows, texts):
        if key(text) not in index:
            require_choice(_cell(features, row, field), text, names)
    return np.array([index[key(text)] for text in texts])


def _heights_m(features: Features, field: str, default_m: float) -> np.ndarray:
    features.values(field)  # Refuses a field that is not there, which `settings` would forgive.
    heights_m = features.settings(field, default_m)
    for i in (int(heights_m.argmin()), int(heights_m.argmax())):
        require_range(_cell(features, features.rows[i], field), heights_m[i], 0.1, 20_000, "m")
    return heights_m


def _cell(features: Features, row: Any, field: str) -> str:
    return tr("“{layer}”, feature {id}: “{field}”", layer=features.label, id=row.id(), field=field)
