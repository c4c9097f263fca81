"""The summit nearest to a place."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..geo.geodesy import distance_and_azimuth
from ..geo.grid import circle
from ..text import tr
from .landscape import Landscape

DOMINATED_M = 500.0
"""A summit is the highest ground this far to the north, south, east and west."""
SEARCH_KM = 5.0


class Summit(NamedTuple):
    lon: float
    lat: float
    height_m: float
    distance_m: float


def nearest_summit(landscape: Landscape, lon: float, lat: float) -> Summit:
    """Neither level ground nor a slope that the DEM's edge or a void cuts off is a summit."""
    from scipy.ndimage import maximum_filter, minimum_filter

    dem = landscape.surface.grid
    window = dem.window_around(*circle(lon, lat, SEARCH_KM + 2 * DOMINATED_M / 1000))
    if window.intersection(dem.window).size:
        ground = landscape.ground(window)
        grid, height_m = dem.crop(ground.window), ground.height_m
        size = [2 * math.ceil(DOMINATED_M / side_m) + 1 for side_m in grid.cell_size_m()[::-1]]
        known_m = np.where(np.isnan(height_m), np.inf, height_m)
        is_highest = height_m == maximum_filter(known_m, size, mode="constant", cval=np.inf)
        rows, cols = np.nonzero(is_highest & (height_m > minimum_filter(known_m, size)))
        lons, lats = grid.to_lonlat(cols + 0.5, rows + 0.5)
        distance_m = distance_and_azimuth(lon, lat, lons, lats)[0]
        if (distance_m <= 1000 * SEARCH_KM).any():
            i = distance_m.argmin()
            return Summit(
                *map(float, (lons[i], lats[i], height_m[rows[i], cols[i]], distance_m[i]))
            )
    raise IsofieldError(tr("The terrain has no summit within {km:g} km.", km=SEARCH_KM))
