"""British and Irish grid references, such as TQ 3393 7122 and J 287 750."""

from __future__ import annotations

import math
import re

import numpy as np

from ...geo.crs import WGS84, transform
from .table import Table

BRITISH_GRID, IRISH_GRID = "EPSG:27700", "EPSG:29903"

_NAMES = (
    *("NGR", "GBNGR", "IrishGR", "grid reference", "grid ref"),
    *("national grid reference", "OS national grid reference"),
)
_LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ"
"""They name the squares of a 5 × 5 block, row by row from the north-west."""
_REFERENCE = re.compile(r"([HNOST]|I(?=[A-Z]))?([A-HJ-Z])((?:\d\d){2,5})")


def grid_reference_columns(table: Table) -> list[str]:
    return table.matches(*_NAMES)


def read_grid_references(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """Longitude and latitude from each row's first readable reference; else NaN."""
    lon, lat = np.full((2, len(table)), np.nan)
    for column in grid_reference_columns(table):
        east_m, north_m, grids = map(np.array, zip(*table.each(column, parse_grid_reference)))
        for grid in (BRITISH_GRID, IRISH_GRID):
            if (rows := np.isnan(lon) & (grids == grid)).any():
                lon[rows], lat[rows] = transform(east_m[rows], north_m[rows], grid, WGS84)
    return lon, lat


def parse_grid_reference(text: str) -> tuple[float, float, str]:
    """Easting and northing in metres, and their CRS; NaN and nothing for any other text."""
    found = _REFERENCE.fullmatch(text.upper().replace(" ", ""))
    if not found:
        return math.nan, math.nan, ""
    large, small, digits = found.groups()
    half = len(digits) // 2
    east_m, north_m = (float(part.ljust(5, "0")) for part in (digits[:half], digits[half:]))
    row, column = divmod(_LETTERS.index(small), 5)
    east_m, north_m = east_m + 100_000 * column, north_m + 100_000 * (4 - row)
    if large in (None, "I"):
        return east_m, north_m, IRISH_GRID
    row, column = divmod(_LETTERS.index(large), 5)  # The origin is the corner of square S.
    return east_m + 500_000 * (column - 2), north_m + 500_000 * (3 - row), BRITISH_GRID
