"""Text that users read. The plugin installs a Qt translator here; scripts get English."""

from __future__ import annotations

from decimal import Decimal
from string import Formatter
from typing import Any, Callable

_translate: Callable[[str], str] = str
_SMALLEST, _LARGEST = 1e-6, 1e9


class _Formatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" in format_spec:
            singular, plural = format_spec.split("|")
            return singular if value == 1 else plural
        text = format(value, format_spec)
        if format_spec.endswith("g") and "e" in text and _SMALLEST <= abs(value) < _LARGEST:
            flags = format_spec[:-1].partition(".")[0]
            text = format(Decimal(text), f"{flags}f")  # 10000 km², not 1e+04.
        # Outside English, digits are grouped by spaces: 12,000 would read as twelve.
        return text.replace(",", "\u00a0") if "," in format_spec and _translate is not str else text


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """The template in the user's language, with its `{placeholders}` filled in.

    A placeholder with two forms gives the one that its number needs, as in
    `"{count} {count:mast is|masts are} too high."`.
    """
    text = _translate(template)
    return _Formatter().vformat(text, (), values) if values else text


def numeral(value: float, format_spec: str = "g") -> str:
    """A number on its own, as `tr` would write it in a sentence."""
    return _Formatter().format_field(value, format_spec)


def translatable(template: str) -> str:
    """Marks a constant for translation; pass it through `tr` when it is shown."""
    return template
