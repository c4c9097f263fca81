"""Averages a drive test over stretches of its route, which removes fast fading."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import require_choice
from ..geo import geodesy
from ..text import tr
from .units import to_decibels, to_power

AVERAGES = ("power", "decibels", "median")


@dataclass(frozen=True, eq=False)
class LocalMeans:
    stretch: np.ndarray
    """The index of the mean that each sample went into."""
    lon: np.ndarray
    lat: np.ndarray
    level_db: np.ndarray
    samples: np.ndarray
    spread_db: np.ndarray
    """The standard deviation of the samples; NaN for a single one."""


def local_means(
    lon: np.ndarray,
    lat: np.ndarray,
    level_db: np.ndarray,
    length_m: float,
    average: str = "power",
    series: Sequence[Hashable] | None = None,
) -> LocalMeans:
    """Samples are in the order driven. Those of different `series` are never mixed."""
    require_choice(tr("The average"), average, AVERAGES)
    centre = geodesy.centre(lon, lat)
    east_m, north_m = geodesy.to_plane(*centre, lon, lat)
    stretch = _stretches(east_m, north_m, length_m, series or [None] * len(lon))
    samples = np.bincount(stretch)

    def mean(values: np.ndarray) -> np.ndarray:
        return np.bincount(stretch, values) / samples

    mean_db = mean(level_db)
    variance = (
        mean((level_db - mean_db[stretch]) ** 2)
        * samples
        / np.where(samples > 1, samples - 1, np.nan)
    )
    if average == "power":
        mean_db = to_decibels(mean(to_power(level_db)))
    elif average == "median":
        ordered, start = level_db[np.lexsort((level_db, stretch))], np.cumsum(samples) - samples
        mean_db = (ordered[start + (samples - 1) // 2] + ordered[start + samples // 2]) / 2
    mean_lon, mean_lat = geodesy.from_plane(*centre, mean(east_m), mean(north_m))
    return LocalMeans(
        stretch, geodesy.wrap_longitude(mean_lon), mean_lat, mean_db, samples, np.sqrt(variance)
    )


def _stretches(
    east_m: np.ndarray, north_m: np.ndarray, length_m: float, series: Sequence[Hashable]
) -> np.ndarray:
    """A stretch ends `length_m` from its start, in a straight line: a wait at a light is one."""
    open_stretches: dict[Hashable, tuple[int, tuple[float, float]]] = {}
    stretch, count = [], 0
    for key, place in zip(series, zip(east_m.tolist(), north_m.tolist())):
        if key not in open_stretches or math.dist(place, open_stretches[key][1]) >= length_m:
            open_stretches[key] = count, place
            count += 1
        stretch.append(open_stretches[key][0])
    return np.array(stretch)
