"""The tuned model as a JSON document."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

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
    content = {
        "factors": dict(zip(COEFFICIENT_NAMES, model.adjustment.factors)),
        **{name: getattr(model.adjustment, name) for name in SETTINGS},
        "options": {field.name: getattr(model, field.name) for field, _ in options_of(model)},
        "fitted_on": model.fitted and asdict(model.fitted),
        "tuning": dict(record or {}),
    }
    TUNED_MODEL.write(path, content)


def read_tuned_model(path: str | Path) -> TunedP1546:
    with TUNED_MODEL.reading(path) as document:
        adjustment = Adjustment(
            tuple(float(document["factors"][name]) for name in COEFFICIENT_NAMES),
            *(float(document[name]) for name in SETTINGS),
        )
        spans = document["fitted_on"]
        fitted = None if spans is None else FittedRange(**{k: tuple(v) for k, v in spans.items()})
        return TunedP1546(**_options(document["options"]), adjustment=adjustment, fitted=fitted)


def _options(stored: Mapping[str, Any]) -> dict[str, Any]:
    options = {}
    for field, option in options_of(TunedP1546):
        value = options[field.name] = stored.get(field.name, field.default)
        if isinstance(field.default, bool) and not isinstance(value, bool):
            raise TypeError(tr("“{name}” must be true or false.", name=field.name))
        if not option.choices and not isinstance(value, bool) and value != field.default:
            options[field.name] = float(value)
    return options
