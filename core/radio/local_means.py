"""Averages a drive test over stretches of its route, which removes fast fading."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np

from ..errors import require_choice
from ..feedback import SILENT, Feedback
from ..geo import geodesy
from ..text import tr
from .units import to_decibels, to_power

AVERAGES = ("power", "decibels", "median")

_BLOCK = 50_000
"""Samples between two looks at Cancel."""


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
    feedback: Feedback = SILENT,
) -> LocalMeans:
    """Samples are in the order driven. Those of different `series` are never mixed."""
    require_choice(tr("The average"), average, AVERAGES)
    centre = geodesy.centre(lon, lat)
    east_m, north_m = _in_blocks(partial(geodesy.to_plane, *centre), lon, lat, feedback)
    stretch = _stretches(east_m, north_m, length_m, series or [None] * len(lon), feedback)
    samples = np.bincount(stretch)

    def mean(values: np.ndarray) -> np.ndarray:
        return np.bincount(stretch, values) / samples

    feedback.check()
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
    mean_lon, mean_lat = _in_blocks(
        partial(geodesy.from_plane, *centre), mean(east_m), mean(north_m), feedback
    )
    return LocalMeans(
        stretch, geodesy.wrap_longitude(mean_lon), mean_lat, mean_db, samples, np.sqrt(variance)
    )


def _in_blocks(
    convert: Callable[..., Any], x: np.ndarray, y: np.ndarray, feedback: Feedback
) -> np.ndarray:
    converted = np.empty((2, len(x)))
    for start in range(0, len(x), _BLOCK):
        feedback.check()
        block = slice(start, start + _BLOCK)
        converted[:, block] = convert(x[block], y[block])
    return converted


def _stretches(
    east_m: np.ndarray,
    north_m: np.ndarray,
    length_m: float,
    series: Sequence[Hashable],
    feedback: Feedback,
) -> np.ndarray:
    """A stretch ends `length_m` from its start, in a straight line: a wait at a light is one."""
    open_stretches: dict[Hashable, tuple[int, tuple[float, float]]] = {}
    stretch: list[int] = []
    count = 0
    for key, place in zip(series, zip(east_m.tolist(), north_m.tolist())):
        if len(stretch) % _BLOCK == 0:
            feedback.progress(len(stretch) / len(east_m))
        if key not in open_stretches or math.dist(place, open_stretches[key][1]) >= length_m:
            open_stretches[key] = count, place
            count += 1
        stretch.append(open_stretches[key][0])
    return np.array(stretch)
