"""The parameters that set measurements against a model, and the survey that they name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...core.calibration.levels import as_field_strength, with_floor
from ...core.calibration.survey import Survey, transmitter_indices
from ...core.errors import require_range
from ...core.formats.description import Description
from ...core.text import tr
from . import parameters, styles
from .features import Features
from .measurements import measurement_parameters, read_measurements, unit_parameters
from .run import Run
from .transmitters import read_transmitters, transmitter_parameters

_ERROR_BREAKS_DB = -15, -9, -3, 3, 9, 15


def survey_parameters(with_groups: bool = True) -> Iterator[Any]:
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
            tr("Where it is empty or not chosen, the dialog's receiver height applies."),
        ),
    }
    for name, (label, help) in fields.items():
        if with_groups or name != "GROUP_FIELD":
            yield parameters.field(name, label, "MEASUREMENTS", help, optional=True)


def folds_parameter() -> Any:
    label = tr("Folds of the spatial validation")
    return parameters.advanced(parameters.number("FOLDS", label, 10, 2, 50, whole=True))


def read_survey(run: Run, floor: float | None = None) -> tuple[Survey, Features]:
    """The survey, and the feature of each of its readings. `floor` is in the readings' unit."""
    transmitters = read_transmitters(run)
    features, *readings = read_measurements(run, keep_unheard=floor is not None)
    source = rx_height_m = group = None
    if field := run.text("TRANSMITTER_FIELD"):
        source = transmitter_indices(
            transmitters,
            features.texts(field),
            field,
            lambda row: _cell(features, features.rows[row], field),
            run.feedback,
        )
        named = source >= 0
        features, source = features.take(named), source[named]
        readings = [values[named] for values in readings]
    if field := run.text("RX_HEIGHT_FIELD"):
        rx_height_m = _heights_m(features, field, run.number("RX_HEIGHT"))
    if run.algorithm.parameterDefinition("GROUP_FIELD") and (field := run.text("GROUP_FIELD")):
        group = np.array([text or tr("(empty)") for text in features.texts(field)])
    lon, lat, level = readings
    level, floors = with_floor(level, floor)
    raw = Survey(transmitters, lon, lat, level, source, rx_height_m, group, floors)
    receiver = run.number("RX_GAIN"), run.number("RX_LOSS")
    return as_field_strength(raw, run.text("UNIT"), *receiver, run.feedback), features


def write_residuals(
    run: Run,
    features: Features,
    survey: Survey,
    errors_db: np.ndarray,
    more: Mapping[str, Any] | None = None,
) -> None:
    """The readings as `RESIDUALS`, coloured by their errors."""
    columns = {
        "measured_dbuv_m": survey.field_dbuv_m,
        "predicted_dbuv_m": survey.field_dbuv_m + errors_db,
        "error_db": errors_db,
        **(more or {}),
    }
    style = styles.feature_classes("error_db", _ERROR_BREAKS_DB, "dB", styles.BAD_TO_GOOD[::-1])
    run.outputs.extended("RESIDUALS", features, columns, style)
    run.outputs.describe(
        "RESIDUALS", Description("errors", transmitters=tuple(survey.transmitters))
    )


def _heights_m(features: Features, field: str, default_m: float) -> np.ndarray:
    features.values(field)  # Refuses a field that is not there, which `settings` would forgive.
    heights_m = features.settings(field, default_m)
    for i in (int(heights_m.argmin()), int(heights_m.argmax())):
        require_range(_cell(features, features.rows[i], field), heights_m[i], 0.1, 20_000, "m")
    return heights_m


def _cell(features: Features, row: Any, field: str) -> str:
    return tr("“{layer}”, feature {id}: “{field}”", layer=features.label, id=row.id(), field=field)
