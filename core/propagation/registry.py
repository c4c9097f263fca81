"""Every model by its id. A new model is one module and one line here."""

from __future__ import annotations

import dataclasses
from typing import Any

from ..errors import require_choice
from ..text import tr
from .free_space import FreeSpace
from .model import Model
from .p1546 import P1546

MODELS: dict[str, type[Model]] = {
    model.id: model
    for model in (
        P1546,
        FreeSpace,
    )
}


def make_model(model_id: str, **options: Any) -> Model:
    require_choice(tr("The model"), model_id, MODELS)
    known = [field.name for field in dataclasses.fields(MODELS[model_id])]
    for name in options:
        require_choice(tr("An option of “{model}”", model=model_id), name, known)
    return MODELS[model_id](**options)
