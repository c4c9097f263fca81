"""Text that users read. The plugin installs a Qt translator here; scripts get English."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """The template in the user's language, with its `{placeholders}` filled in."""
    text = _translate(template)
    return text.format(**values) if values else text


def translatable(template: str) -> str:
    """Marks a constant for translation; pass it through `tr` when it is shown."""
    return template
