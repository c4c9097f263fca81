"""Numbers as people type them."""

from __future__ import annotations

import math


def parse_number(text: str) -> float:
    """The number in a text, with a decimal point or comma; NaN if there is none."""
    try:
        number = float(text.strip().replace("−", "-").replace(",", "."))
    except ValueError:
        return math.nan
    return number if math.isfinite(number) else math.nan
