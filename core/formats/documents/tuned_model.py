"""The tuned model as a JSON document."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ...propagation.model import Model
from ...propagation.models.p1546.analytic import COEFFICIENT_NAMES
from ...propagation.models.p1546.tuned import SETTINGS, Adjustment, FittedRange, TunedP1546
from ...propagation.options import options_of
from ...text import tr
from .versioned import DocumentFormat

TUNED_MODEL = DocumentFormat("isofield-tuned-model", 1)


def write_tuned_model(
    path: str | Path, model: TunedP1546, record: Mapping[str, Any] | None = None
) -> None:
    """`record` says how the model was made, for whoever opens the file. It is never read."""
    TUNED_MODEL.write(path, {**tuned_content(model), "tuning": dict(record or {})})


def read_tuned_model(path: str | Path) -> TunedP1546:
    with TUNED_MODEL.reading(path) as document:
        return tuned_from(document)


def tuned_content(model: TunedP1546) -> dict[str, Any]:
    return {
        "factors": dict(zip(COEFFICIENT_NAMES, model.adjustment.factors)),
        **{name: getattr(model.adjustment, name) for name in SETTINGS},
        "keeps_height_gain": model.keeps_height_gain,
        "options": options_content(model),
        "fitted_on": model.fitted and asdict(model.fitted),
    }


def tuned_from(content: Mapping[str, Any]) -> TunedP1546:
    """A file without `keeps_height_gain` predicts as it did when it was saved."""
    adjustment = Adjustment(
        tuple(float(content["factors"][name]) for name in COEFFICIENT_NAMES),
        *(float(content[name]) for name in SETTINGS),
    )
    spans = content["fitted_on"]
    return TunedP1546(
        **read_options(TunedP1546, content["options"]),
        adjustment=adjustment,
        fitted=None if spans is None else FittedRange(**{k: tuple(v) for k, v in spans.items()}),
        keeps_height_gain=_flag("keeps_height_gain", content.get("keeps_height_gain", False)),
    )


def options_content(model: Model) -> dict[str, Any]:
    return {field.name: getattr(model, field.name) for field, _ in options_of(model)}


def read_options(kind: type[Model], stored: Mapping[str, Any]) -> dict[str, Any]:
    """An option that is not stored has its default."""
    options = {}
    for field, option in options_of(kind):
        value = options[field.name] = stored.get(field.name, field.default)
        if isinstance(field.default, bool):
            _flag(field.name, value)
        elif not option.choices and value != field.default:
            options[field.name] = (int if isinstance(field.default, int) else float)(value)
    return options


def _flag(name: str, value: object) -> bool:
    if not isinstance(value, bool):
        raise TypeError(tr("“{name}” must be true or false.", name=name))
    return value
