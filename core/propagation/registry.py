"""Every model by its id."""

from __future__ import annotations

import dataclasses
import importlib
import pkgutil
from pathlib import Path
from typing import Any

from ..errors import require_choice
from ..text import tr
from .model import Model


def _discover() -> dict[str, type[Model]]:
    found: dict[str, type[Model]] = {}
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        if module.name not in ("registry", "single_path"):
            for item in vars(importlib.import_module(f"{__package__}.{module.name}")).values():
                if isinstance(item, type) and issubclass(item, Model) and "id" in vars(item):
                    found.setdefault(item.id, item)
    return found


MODELS = _discover()


def make_model(model_id: str, **options: Any) -> Model:
    require_choice(tr("The model"), model_id, MODELS)
    known = [field.name for field in dataclasses.fields(MODELS[model_id])]
    for name in options:
        require_choice(tr("An option of “{model}”", model=model_id), name, known)
    return MODELS[model_id](**options)
