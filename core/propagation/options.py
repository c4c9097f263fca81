"""A model's own options. Declared once on its dataclass, they are checked and become parameters."""

from __future__ import annotations

import dataclasses
import math
from typing import Any, NamedTuple

from ..errors import require_choice, require_range
from ..text import tr


class Option(NamedTuple):
    parameter: str
    """The id of the Processing parameter. Models that share an option share its id."""
    label: str
    """Translatable, with the unit."""
    low: float = -math.inf
    high: float = math.inf
    choices: tuple[str, ...] = ()

    def field(self, default: object) -> Any:
        """The dataclass field. A default of None makes the option an optional number."""
        return dataclasses.field(default=default, metadata={"option": self})

    def check(self, value: Any) -> None:
        if self.choices:
            require_choice(tr(self.label), value, self.choices)
        elif value is not None and not isinstance(value, str):
            require_range(tr(self.label), value, self.low, self.high)


def options_of(model: Any) -> list[tuple[dataclasses.Field[Any], Option]]:
    """The options of a model or of its class."""
    return [(f, f.metadata["option"]) for f in dataclasses.fields(model) if "option" in f.metadata]
