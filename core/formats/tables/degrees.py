"""Latitudes and longitudes as people type them."""

from __future__ import annotations

import math
import re

from .numbers import parse_number, plain_text

_HEMISPHERES = {
    **dict.fromkeys(["n", "north", "norte"], "N"),
    **dict.fromkeys(["s", "south", "sul"], "S"),
    **dict.fromkeys(["e", "l", "east", "leste", "este"], "E"),
    **dict.fromkeys(["w", "o", "west", "oeste"], "W"),
}
_MARKS = re.compile(r"""[°º˚'’‘′´`"”“″:]""")
_DECIMAL = re.compile(r"[-+]?\d*[.,]?\d+(?:[eE][-+]\d+)?|[-+]?\d[.,]\d+[eE]\d+")
_LETTERED = re.compile(r"(\d+) ?[dg] ?(\d+) ?m ?([\d.,]+) ?s")
_LETTER_INSIDE = re.compile(r"^(\d{2,3}[nsew])(\d\d)(\d\d)$")
_PARTS = re.compile(r"([-+]?) *(?:(\d{1,3}) +)?(?:(\d\d?) +)?(\d+(?:[.,]\d*)?)", re.ASCII)


def hemisphere_named(word: str) -> str:
    """N, S, E or W for an English or Portuguese letter or word; else nothing."""
    return _HEMISPHERES.get(word.casefold(), "")


def parse_degrees(text: str) -> tuple[float, str]:
    """Decimal degrees, negative to the south and west, or NaN; and the hemisphere, if named.

    It takes −23.42, 23°25'29.3" S, S 23 25.49, 23S25'29", 23S2529 and their like.
    """
    if _DECIMAL.fullmatch(text):
        return parse_number(text), ""
    text = _LETTERED.sub(r"\1 \2 \3 ", _MARKS.sub(" ", plain_text(text).casefold()))
    text = _LETTER_INSIDE.sub(r"\1 \2 \3", text)
    words = re.findall(r"[a-z]+", text)
    parts = _PARTS.fullmatch(re.sub(r"[a-z]+", " ", text).strip())
    hemisphere = hemisphere_named(words[0]) if len(words) == 1 else ""
    if not parts and not words:
        return parse_number(text), ""  # With grouped digits it is no angle, but may be metres.
    if not parts or (words and not hemisphere) or (parts[1] == "-" and hemisphere in ("N", "E")):
        return math.nan, ""
    whole, *sixtieths = (parse_number(part) for part in parts.groups()[1:] if part)
    if any(part > 60 for part in sixtieths):
        return math.nan, ""
    degrees = whole + sum(part / 60**rank for rank, part in enumerate(sixtieths, 1))
    return -degrees if parts[1] == "-" or hemisphere in ("S", "W") else degrees, hemisphere
