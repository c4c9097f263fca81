"""The 24 tabulated figures, read at any distance (§5) and any height from 10 m (§4.1)."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ....runtime.kernels import kernel

HEIGHTS_M = np.array([10, 20, 37.5, 75, 150, 300, 600, 1200])
DISTANCES_KM = np.r_[1:20, 20:100:5, 100:200:10, 200:1001:25]


class Figure(NamedTuple):
    frequency_mhz: int
    """100, 600 or 2000."""
    surface: str
    """`land`, `cold_sea` or `warm_sea`."""
    time_percent: int
    """1, 10 or 50."""


Curves = Callable[[np.ndarray, np.ndarray], Callable[[Figure], np.ndarray]]
"""Takes distances from 1 km and heights from 10 m, and returns what reads any figure there."""


@functools.cache
def tables() -> dict[Figure, np.ndarray]:
    """Each figure's fields, shaped (distance, height)."""
    lines = Path(__file__).with_name("figures.csv").read_text(encoding="utf-8").splitlines()
    rows = [line.split(",") for line in lines if line[0].isdigit()]
    figures = {}
    for start in range(0, len(rows), len(DISTANCES_KM)):
        _, frequency, surface, time = rows[start][:4]
        fields = np.array([row[5:] for row in rows[start : start + len(DISTANCES_KM)]], float)
        for name in ("cold_sea", "warm_sea") if surface == "sea" else (surface,):
            figures[Figure(int(frequency), name, int(time))] = fields
    return figures


def tabulated(distance_km: np.ndarray, height_m: np.ndarray) -> Callable[[Figure], np.ndarray]:
    """The `Curves` of the Recommendation: linear in the logarithms of distance and height."""
    row, along = _locate(distance_km, np.log(distance_km), *_DISTANCE_AXIS)
    col, above = _locate(height_m, np.log(height_m), *_HEIGHT_AXIS)
    return lambda figure: _interpolate(_cells(figure), row, along, col, above)


@functools.cache
def _cells(figure: Figure) -> np.ndarray:
    """The four terms of bilinear interpolation, shaped (term, distance, height)."""
    fields = tables()[figure]
    by_distance, by_height = np.diff(fields, axis=0), np.diff(fields, axis=1)
    terms = fields[:-1, :-1], by_distance[:, :-1], by_height[:-1], np.diff(by_distance, axis=1)
    return np.array(terms)


def _log_axis(nominal: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The interval of each multiple of 0.5, and each interval's start and scale in logarithms.

    The nominal values are all such multiples, so a look-up replaces a search.
    """
    halves = np.arange(2 * nominal[-1]) / 2
    intervals = np.maximum(np.searchsorted(nominal, halves, side="right") - 1, 0)
    return intervals, np.log(nominal[:-1]), 1 / np.diff(np.log(nominal))


def _locate_numpy(
    value: np.ndarray, log: np.ndarray, intervals: np.ndarray, start: np.ndarray, scale: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    interval = intervals.take((2 * value).astype(np.intp), mode="clip")
    return interval, (log - start.take(interval)) * scale.take(interval)


@kernel(twin=_locate_numpy)
def _locate(
    value: np.ndarray, log: np.ndarray, intervals: np.ndarray, start: np.ndarray, scale: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The interval of each value, and its place in it: beyond 1 when extrapolating."""
    interval, place = np.empty(len(value), np.intp), np.empty(len(value))
    for path in range(len(value)):
        interval[path] = i = intervals[min(max(int(2 * value[path]), 0), len(intervals) - 1)]
        place[path] = (log[path] - start[i]) * scale[i]
    return interval, place


def _interpolate_numpy(
    cells: np.ndarray, row: np.ndarray, along: np.ndarray, col: np.ndarray, above: np.ndarray
) -> np.ndarray:
    cell = row * cells.shape[2] + col
    corner, by_distance, by_height, twist = (term.take(cell) for term in cells)
    return corner + along * by_distance + above * (by_height + along * twist)


@kernel(twin=_interpolate_numpy)
def _interpolate(
    cells: np.ndarray, row: np.ndarray, along: np.ndarray, col: np.ndarray, above: np.ndarray
) -> np.ndarray:
    field = np.empty(len(row))
    for path in range(len(row)):
        i, j, x, y = row[path], col[path], along[path], above[path]
        corner, by_distance = cells[0, i, j], cells[1, i, j]
        field[path] = corner + x * by_distance + y * (cells[2, i, j] + x * cells[3, i, j])
    return field


_DISTANCE_AXIS, _HEIGHT_AXIS = _log_axis(DISTANCES_KM), _log_axis(HEIGHTS_M)
