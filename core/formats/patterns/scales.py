"""What the levels of a table are: gains, attenuations, relative field or relative power."""

from __future__ import annotations

import re

import numpy as np

from ..tables.headings import parse_heading, words_of

_ATTENUATION = {"attenuation", "atenuacao", "att", "loss", "perda"}
_GAIN = {"gain", "ganho"}
_FIELD = {"field", "campo", "emax", "emax2", "voltage", "tensao"}
_POWER = {"power", "potencia", "pmax", "erp", "eirp"}
_SQUARED = re.compile(r"²|(\^|\*\*|\)|max)\s*2(?![\d.,])|squared|quadrado", re.IGNORECASE)


def names_a_level(heading: str) -> bool:
    words = set(words_of(heading))
    return bool(words & (_ATTENUATION | _GAIN | _FIELD | _POWER | {"db"}))


def as_gains(level: np.ndarray, heading: str, unit: str = "") -> tuple[np.ndarray, bool] | None:
    """Gains in dB or relative field, and whether they are field. None if nothing tells."""
    words, unit = set(words_of(heading)), unit or parse_heading(heading).unit
    is_db = unit.startswith("db")
    if words & _ATTENUATION:
        return (-level if level.sum() > 0 else level), False
    if level.min() < 0 or (is_db and (unit != "db" or words & (_GAIN | _FIELD | _POWER))):
        return level, False
    if is_db:
        return (-level, False) if level.min() == 0 else None
    if words & _POWER or _SQUARED.search(heading):
        return np.sqrt(level), True
    return (level, True) if words & _FIELD or 0.9 <= level.max() <= 1 else None
