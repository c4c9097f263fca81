"""The arguments that set readings against models, as a `Survey`, a `Scenario` and models."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np

from ...calibration.levels import as_field_strength, with_floor
from ...calibration.survey import Survey, transmitter_indices
from ...errors import IsofieldError, require_choice, wrong_argument
from ...feedback import Feedback
from ...formats.layers import Layer
from ...formats.tables import read_table
from ...formats.tables.positions import PositionOptions, has_positions, read_positions
from ...formats.tables.skipped_rows import SkippedRows
from ...propagation.model import Model
from ...propagation.options import options_of
from ...propagation.registry import MODELS
from ...propagation.scenario import Scenario
from ...radio.plausibility import screen_levels
from ...radio.transmitter import Transmitter
from ...radio.units import LEVEL_UNITS
from ...text import tr
from ..arguments import as_array, as_number, as_positions, as_transmitters, is_path
from ..scenarios import as_model, as_scenario

_OF_READINGS = "field", "unit", "rx_gain_dbi", "rx_loss_db", "transmitter", "group", "rx_heights_m"
_MODEL_OPTIONS = {"curves", *(f.name for model in MODELS.values() for f, _ in options_of(model))}


class _Rows(NamedTuple):
    lon: np.ndarray
    lat: np.ndarray
    numbers: Callable[[str], Any]
    """A column, by its name."""
    texts: Callable[[str], Any]


def as_study(
    transmitters: Any,
    measurements: Any,
    feedback: Feedback,
    floor: float | None = None,
    **settings: Any,
) -> tuple[Survey, Scenario, dict[str, Any]]:
    """The survey, the scenario, and those settings that are options of some model."""
    given = {name: value for name, value in settings.items() if value is not None}
    of_readings = {name: given.pop(name) for name in _OF_READINGS if name in given}
    options = {name: given.pop(name) for name in _MODEL_OPTIONS if name in given}
    scenario = as_scenario(feedback, **given)
    model = _with_own_options(scenario.model, options, feedback)
    scenario = as_scenario(feedback, scenario, model=model)
    if isinstance(measurements, Survey) and floor is None and not of_readings:
        return measurements, scenario, options
    sites = as_transmitters(transmitters, feedback)
    floor = None if floor is None else as_number(floor, "floor")
    survey = _survey(sites, measurements, floor, scenario.rx_height_m, feedback, **of_readings)
    return survey, scenario, options


def as_models(models: Any, feedback: Feedback, options: Mapping[str, Any]) -> dict[str, Model]:
    """By name, each with those of the options that it has. An option that none has is refused."""
    if not isinstance(models, Mapping):
        listed = models if isinstance(models, Iterable) and not is_path(models) else [models]
        models = _by_name(listed, feedback)
    found = {str(name): _with_own_options(own, options, feedback) for name, own in models.items()}
    if not found:
        raise wrong_argument("models", models, tr("a model's id, or the path of a tuned model"))
    for name in options:
        if not any(name in _option_names(model) for model in found.values()):
            as_model(next(iter(found.values())), feedback, **{name: options[name]})
    return found


def _by_name(models: Iterable[Any], feedback: Feedback) -> dict[str, Any]:
    named: dict[str, Any] = {}
    for model in models:
        name = Path(model).stem if is_path(model) else as_model(model, feedback).id
        named[f"{name}_{len(named) + 1}" if name in named else name] = model
    return named


def _with_own_options(model: Any, options: Mapping[str, Any], feedback: Feedback) -> Model:
    found = as_model(model, feedback)
    own = {name: value for name, value in options.items() if name in _option_names(found)}
    return as_model(found.id if "curves" in own else found, feedback, **own)


def _option_names(model: Model) -> set[str]:
    names = {field.name for field, _ in options_of(model.base)}
    return names | {"curves"} if model.id == "curves" else names


def _survey(
    transmitters: list[Transmitter],
    measurements: Any,
    floor: float | None,
    usual_height_m: float,
    feedback: Feedback,
    field: str = "field_dbuv_m",
    unit: str = "dbuv_m",
    rx_gain_dbi: float = 0,
    rx_loss_db: float = 0,
    transmitter: Any = None,
    group: Any = None,
    rx_heights_m: Any = None,
) -> Survey:
    require_choice(tr("The argument “{name}”", name="unit"), unit, LEVEL_UNITS)
    receiver = (
        as_number(rx_gain_dbi, "rx_gain_dbi", -60, 80),
        as_number(rx_loss_db, "rx_loss_db", -80, 80),
    )
    rows = _rows(measurements, field, feedback)
    level = _numbers(rows, field, "measurements")
    level[screen_levels(level, feedback)] = np.nan
    level, floors = with_floor(level, floor)
    usable = np.isfinite(rows.lon + rows.lat + level)
    _report_skipped(usable, field, feedback)
    source = heights_m = None
    if transmitter is not None:
        names = _texts(rows, transmitter, "transmitter")
        cell = tr("The argument “{name}”", name="transmitter")
        source = transmitter_indices(transmitters, names, "transmitter", lambda _: cell, feedback)
        usable &= source >= 0
    if rx_heights_m is not None:
        heights_m = np.nan_to_num(_numbers(rows, rx_heights_m, "rx_heights_m"), nan=usual_height_m)
        for height_m in (heights_m.min(), heights_m.max()):
            as_number(height_m, "rx_heights_m", 0.1, 20_000, "m")
    if group is not None:
        group = np.array([text or tr("(empty)") for text in _texts(rows, group, "group")])
    more = (None if own is None else own[usable] for own in (source, heights_m, group, floors))
    raw = Survey(transmitters, rows.lon[usable], rows.lat[usable], level[usable], *more)
    return as_field_strength(raw, unit, *receiver, feedback)


def _rows(measurements: Any, field: str, feedback: Feedback) -> _Rows:
    if is_path(measurements):
        table = read_table(measurements, None, feedback, suits=has_positions)
        skipped = SkippedRows(table)
        lon, lat = read_positions(table, PositionOptions(), skipped, feedback)
        lon[~skipped.is_kept()] = np.nan
        return _Rows(lon, lat, table.numbers, table.texts)
    layer = getattr(measurements, "layer", measurements)
    if isinstance(layer, Layer):
        return _Rows(*layer.positions(), layer.__getitem__, layer.__getitem__)
    if not isinstance(measurements, (tuple, list, np.ndarray)) or len(measurements) != 3:
        wanted = tr("(lon, lat, level), a layer, or the path of a table")
        raise wrong_argument("measurements", measurements, wanted)
    lon, lat = map(np.ravel, as_positions(measurements[0], measurements[1]))
    column = Layer({field: measurements[2]}).__getitem__
    return _Rows(lon, lat, column, column)


def _numbers(rows: _Rows, value: Any, name: str) -> np.ndarray:
    return as_array(
        _one_each(rows, rows.numbers(value) if isinstance(value, str) else value, name), name
    ).copy()


def _texts(rows: _Rows, value: Any, name: str) -> list[str]:
    cells = _one_each(rows, rows.texts(value) if isinstance(value, str) else value, name)
    return ["" if cell is None or cell != cell else str(cell).strip() for cell in cells]


def _one_each(rows: _Rows, values: Any, name: str) -> Any:
    if np.shape(values) != rows.lon.shape:
        wanted = tr("a value for each of the {count} positions", count=len(rows.lon))
        raise wrong_argument(name, values, wanted)
    return values


def _report_skipped(usable: np.ndarray, field: str, feedback: Feedback) -> None:
    if not usable.any():
        raise IsofieldError(
            tr("No measurement has both a position and a number in “{field}”.", field=field)
        )
    if not usable.all():
        feedback.warn(
            tr(
                "{count} of {total} measurements {count:has|have} no position, or no number in "
                "“{field}”, and {count:was|were} skipped.",
                count=np.sum(~usable),
                total=len(usable),
                field=field,
            )
        )
