"""Numbers as people type them: with either decimal mark, grouped digits, any dash for minus."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

_PLAIN = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣－", "-"),
        **dict.fromkeys("\u00a0\u2007\u2009\u202f", " "),
        **dict(zip("０１２３４５６７８９．，", "0123456789.,")),
    }
)
_MISSING = frozenset(
    [
        "",
        "-",
        "--",
        "---",
        "?",
        "na",
        "n/a",
        "n.a.",
        "n/d",
        "nd",
        "nan",
        "null",
        "none",
        "#n/a",
        "#n/d",
    ]
)
_UNGROUPED = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,' ’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_WITH_UNIT = re.compile(r"(.*\d\.?) *((?:[^\W\d_]|[%°])[^\d]{0,11})")


def plain_text(text: str) -> str:
    """Trimmed, with ordinary digits, minus signs and spaces."""
    return text.strip() if text.isascii() else text.translate(_PLAIN).strip()


def is_missing(text: str) -> bool:
    """Whether a cell is empty, or says that it has no value."""
    return plain_text(text).casefold() in _MISSING


def parse_number(text: str, decimal_mark: str = "") -> float:
    """The number in a text; NaN if there is none.

    The lone mark in 1.234 or 1,234 is a decimal mark, unless `decimal_mark` is the other one.
    """
    text = plain_text(text)
    if _UNGROUPED.fullmatch(text):
        if decimal_mark and doubtful_mark(text) not in ("", decimal_mark):
            return float(text.replace(".", "").replace(",", ""))
    elif grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped[1], "")
    else:
        return math.nan
    number = float(text.replace(",", "."))
    return number if math.isfinite(number) else math.nan


def split_unit(text: str) -> tuple[str, str]:
    """The number and the unit of a text such as “-65 dBm”; the unit is empty if it has none."""
    text = plain_text(text)
    parts = None if text[-1:].isdigit() else _WITH_UNIT.fullmatch(text)
    return (parts[1], parts[2]) if parts else (text, "")


def doubtful_mark(text: str) -> str:
    """The mark in a number such as 1.234 or 1,234, which may set off decimals or thousands."""
    either = _EITHER.fullmatch(text)
    return either[1] if either else ""


def proven_decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks of those numbers that can be read in only one way."""
    marks = set()
    for text in texts:
        if doubtful_mark(text):
            continue
        if _UNGROUPED.fullmatch(text):
            marks.add("." if "." in text else "," if "," in text else "")
        elif grouped := _GROUPED.fullmatch(text):
            marks.add(grouped[2] or {".": ",", ",": "."}.get(grouped[1], ""))
    return marks - {""}
