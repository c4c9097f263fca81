"""The errors that users see, and the checks that raise them."""

from __future__ import annotations

import math
import reprlib
from collections.abc import Collection

from .text import tr


class IsofieldError(ValueError):
    """A problem that the user can mend. The message names the cause, the value and the remedy."""


class IsofieldWarning(UserWarning):
    """A result was made, but something about it needs the user's attention."""


class Cancelled(Exception):
    """The user asked to stop."""


def require_range(
    what: str, value: float, low: float = -math.inf, high: float = math.inf, unit: str = ""
) -> None:
    """Refuses a value that is not a finite number from `low` to `high`."""
    if math.isfinite(value) and low <= value <= high:
        return

    def shown(number: float) -> str:
        return f"{number:.10g} {unit}".strip()

    if math.isfinite(low) and math.isfinite(high):
        wanted = tr("from {low} to {high}", low=f"{low:.10g}", high=shown(high))
    elif math.isfinite(low):
        wanted = tr("at least {low}", low=shown(low))
    elif math.isfinite(high):
        wanted = tr("at most {high}", high=shown(high))
    else:
        wanted = tr("a finite number")
    raise IsofieldError(
        tr("{what} is {value}; it must be {wanted}.", what=what, value=shown(value), wanted=wanted)
    )


def require_choice(what: str, value: object, choices: Collection[object]) -> None:
    if value not in choices:
        raise IsofieldError(
            tr(
                "{what} is “{value}”; it must be one of: {choices}.",
                what=what,
                value=value,
                choices=", ".join(map(str, choices)),
            )
        )


def wrong_argument(name: str, value: object, wanted: str) -> IsofieldError:
    """The error for an argument of the wrong kind. `wanted` completes “it must be …”."""
    return IsofieldError(
        tr(
            "The argument “{name}” is {value}; it must be {wanted}.",
            name=name,
            value=reprlib.repr(value),
            wanted=wanted,
        )
    )
