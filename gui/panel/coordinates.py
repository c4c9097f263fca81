"""A position as people type or paste it."""

from __future__ import annotations

import re

from ...core.errors import IsofieldError
from ...core.formats.tables.degrees import parse_degrees
from ...core.text import tr

_SEPARATORS = (r";", r",\s", r"\s+", r",")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def parse_position(text: str) -> tuple[float, float]:
    """Longitude and latitude. The text has the latitude first, unless its letters say otherwise."""
    text = text.strip(" \t\n()")
    for separator in _SEPARATORS:
        halves = [(text[: gap.start()], text[gap.end() :]) for gap in re.finditer(separator, text)]
        halves = [pair for pair in halves if _position(*pair)]
        if len(halves) > 1:
            halves = [
                (a, b) for a, b in halves if len(_NUMBER.findall(a)) == len(_NUMBER.findall(b))
            ]
        if len(halves) == 1 and (position := _position(*halves[0])):
            return position
    raise IsofieldError(
        tr(
            "“{text}” is no position. Type the latitude and then the longitude, such as -22.71, "
            "-43.55 or 22°42'36\"S 43°33'W.",
            text=text[:60],
        )
    )


def _position(first: str, second: str) -> tuple[float, float] | None:
    (lat, lat_side), (lon, lon_side) = parse_degrees(first.strip()), parse_degrees(second.strip())
    if lat_side in ("E", "W") or lon_side in ("N", "S"):
        (lat, lat_side), (lon, lon_side) = (lon, lon_side), (lat, lat_side)
    has_its_sides = lat_side not in ("E", "W") and lon_side not in ("N", "S")
    return (lon, lat) if has_its_sides and abs(lat) <= 90 and abs(lon) <= 180 else None
