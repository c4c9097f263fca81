"""The keywords that every predicting function shares, as a `Scenario`."""

from __future__ import annotations

import dataclasses
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..errors import IsofieldError, require_choice, wrong_argument
from ..feedback import Feedback
from ..formats.curves import read_curves
from ..formats.documents.model_file import read_model_file
from ..propagation.model import Model
from ..propagation.options import options_of
from ..propagation.registry import MODELS, make_model
from ..propagation.scenario import Scenario
from ..text import tr
from .arguments import as_number, as_path, is_path
from .landscapes import LANDSCAPE_SETTINGS, as_landscape

_RECEIVER = [f.name for f in dataclasses.fields(Scenario) if f.name not in ("model", "landscape")]


def as_scenario(feedback: Feedback, scenario: Scenario | None = None, **settings: Any) -> Scenario:
    """The settings that `predict` lists, over the defaults or over a whole `scenario`.

    A setting of None counts as not given.
    """
    if scenario is not None and not isinstance(scenario, Scenario):
        raise wrong_argument("scenario", scenario, "Scenario(…)")
    base = scenario or Scenario()
    given = {name: value for name, value in settings.items() if value is not None}
    ground = {name: given.pop(name) for name in LANDSCAPE_SETTINGS if name in given}
    receiver = {name: given.pop(name) for name in _RECEIVER if name in given}
    for name, value in receiver.items():
        if not isinstance(getattr(base, name), str):
            receiver[name] = as_number(value, name)
    model = as_model(given.pop("model", base.model), feedback, **given)
    landscape = as_landscape(feedback, base.landscape, **ground) if ground else base.landscape
    return replace(base, model=model, landscape=landscape, **receiver)


def as_model(model: Any, feedback: Feedback, **options: Any) -> Model:
    """A model, its id, or a calibrated or tuned one's path; with some of its options changed."""
    model = getattr(model, "model", model)
    if is_path(model) and (Path(model).suffix or Path(model).is_file()) and model not in MODELS:
        model = read_model_file(model)
    elif model == "curves" and "curves" in options:
        table = read_curves(as_path(options.pop("curves"), "curves"), feedback)
        model = make_model(model, table=table)
    elif isinstance(model, str):
        require_choice(tr("The argument “{name}”", name="model"), model, MODELS)
        model = make_model(model)
    if not isinstance(model, Model):
        raise wrong_argument("model", model, tr("a model's id, or the path of a tuned model"))
    known = {field.name: field for field, _ in options_of(model.base)}
    for name, value in options.items():
        if name not in known:
            raise IsofieldError(
                tr(
                    "There is no argument “{name}”. The settings of a prediction with “{model}” "
                    "are: {names}.",
                    name=name,
                    model=model.id,
                    names=", ".join([*LANDSCAPE_SETTINGS, *_RECEIVER, *known]),
                )
            )
        if not isinstance(known[name].default, (str, bool)) and type(value) is not int:
            options[name] = as_number(value, name)
    return model.with_options(**options) if options else model
