"""The model parameters: terrain, propagation model and receiver."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import Field
from typing import Any

from ...core.formats.curves import read_curves
from ...core.formats.documents import model_file as stored_models
from ...core.propagation.model import Model
from ...core.propagation.models.curves import OwnCurves
from ...core.propagation.options import Option, options_of
from ...core.propagation.registry import MODELS, make_model
from ...core.propagation.scenario import Scenario
from ...core.radio.polarization import CROSS_POLAR_DISCRIMINATION_DB, RX_POLARIZATIONS
from ...core.runtime.kernels import engine_name
from ...core.terrain.land_cover import ENVIRONMENTS
from ...core.text import tr
from . import parameters
from .features import plain
from .landscape import landscape_parameters, read_landscape
from .parameters import advanced
from .run import Run


def scenario_parameters(model_ids: Sequence[str] = tuple(MODELS)) -> Iterator[Any]:
    models = [MODELS[model_id] for model_id in model_ids]
    yield from landscape_parameters()
    summaries = {model.id: tr(model.summary) for model in models}
    yield parameters.choice("MODEL", tr("Propagation model"), summaries, "p1546")
    yield parameters.file(
        "MODEL_FILE",
        tr("Calibrated or tuned model"),
        tr(
            "A file from “Calibrate a model to measurements” or “Tune P.1546 to measurements”. It "
            "replaces the propagation model."
        ),
        optional=True,
    )
    yield from _receiver_parameters()
    options = {o.parameter: (f, o) for model in models for f, o in options_of(model)}
    for field, option in options.values():
        yield advanced(_option_parameter(field, option))
    if OwnCurves in models:
        yield advanced(parameters.file("CURVES_FILE", tr("Your own curves: table"), optional=True))


def _receiver_parameters() -> Iterator[Any]:
    yield parameters.number("RX_HEIGHT", tr("Receiver height above ground (m)"), 10, 0.1, 20_000)
    yield parameters.number(
        "TIME_PERCENT",
        tr("Time (%)"),
        50,
        0.01,
        99.99,
        tr(
            "The share of time for which the field is exceeded: 50 for service, "
            "10 or 1 for interference."
        ),
    )
    yield parameters.number(
        "LOCATION_PERCENT",
        tr("Locations (%)"),
        50,
        0.01,
        99.99,
        tr("The share of places in a small area at which the field is exceeded."),
    )
    yield parameters.choice(
        "ENVIRONMENT",
        tr("Receiver environment"),
        ENVIRONMENTS,
        "rural",
        tr("What surrounds the receiver, where no land cover says."),
    )
    yield advanced(
        parameters.number(
            "RX_CLUTTER_HEIGHT",
            tr("Clutter height at the receiver (m)"),
            None,
            0,
            1000,
            tr("By default 10 m in rural and suburban areas, 15 m in urban, 20 m in dense urban."),
        )
    )
    matched = tr("By default the transmitter's, or the horizontal part of an elliptical signal.")
    label = tr("Polarization of the receiving antenna")
    yield advanced(
        parameters.choice("RX_POLARIZATION", label, RX_POLARIZATIONS, "matched", matched)
    )
    label, default_db = tr("Cross-polar discrimination (dB)"), CROSS_POLAR_DISCRIMINATION_DB
    yield advanced(parameters.number("CROSS_POLAR_DISCRIMINATION", label, default_db, 0, 60))


def read_scenario(run: Run) -> Scenario:
    run.feedback.info(tr("Engine: {engine}", engine=engine_name()))
    model_file = run.file("MODEL_FILE")
    return Scenario(
        read_model_file(run, model_file) if model_file else read_model(run, run.text("MODEL")),
        read_landscape(run),
        run.number("RX_HEIGHT"),
        run.number("TIME_PERCENT"),
        run.number("LOCATION_PERCENT"),
        run.text("ENVIRONMENT"),
        run.optional_number("RX_CLUTTER_HEIGHT"),
        run.text("RX_POLARIZATION"),
        run.number("CROSS_POLAR_DISCRIMINATION"),
    )


def read_model(run: Run, model_id: str) -> Model:
    """A model with its options as the advanced parameters set them."""
    options = _changed_options(run, MODELS[model_id])
    if MODELS[model_id] is OwnCurves and (path := run.file("CURVES_FILE")):
        options["table"] = read_curves(path, run.feedback)
    return make_model(model_id, **options)


def read_model_file(run: Run, path: str) -> Model:
    """A tuned or calibrated model. It keeps its options, unless the run changes them."""
    stored = stored_models.read_model_file(path)
    model = stored.with_options(**_changed_options(run, type(stored.base)))
    run.feedback.info(tr("Tuned model: {path}", path=path))
    for field, option in options_of(model.base):
        value = getattr(model.base, field.name)
        if value != field.default:
            run.feedback.info(f"{tr(option.label)} = {value}")
    return model


def _changed_options(run: Run, model: type[Model]) -> dict[str, Any]:
    """A dialog sets every parameter, so only one that leaves the dialog's default counts."""
    changed = {}
    for field, option in options_of(model):
        if run.is_set(option.parameter):
            value = _option_value(run, field, option)
            if value != plain(run.algorithm.parameterDefinition(option.parameter).defaultValue()):
                changed[field.name] = value
    return changed


def _option_parameter(field: Field[Any], option: Option) -> Any:
    name, label, default = option.parameter, tr(option.label), field.default
    if option.choices:
        return parameters.choice(name, label, option.choices, str(default))
    if isinstance(default, bool):
        return parameters.flag(name, label, default)
    number = default if isinstance(default, (int, float)) else None
    return parameters.number(
        name, label, number, option.low, option.high, whole=type(number) is int
    )


def _option_value(run: Run, field: Field[Any], option: Option) -> object:
    if option.choices:
        return run.text(option.parameter)
    if isinstance(field.default, bool):
        return run.flag(option.parameter)
    return (run.integer if isinstance(field.default, int) else run.number)(option.parameter)
