"""The 24 tabulated figures, read at any distance (§5) and any height from 10 m (§4.1)."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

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
    row, along = _DISTANCE_AXIS.locate(distance_km)
    col, above = _HEIGHT_AXIS.locate(height_m)
    cell = row * (len(HEIGHTS_M) - 1) + col

    def read(figure: Figure) -> np.ndarray:
        corner, by_distance, by_height, twist = (terms.take(cell) for terms in _cells(figure))
        return corner + along * by_distance + above * (by_height + along * twist)

    return read


@functools.cache
def _cells(figure: Figure) -> list[np.ndarray]:
    """The four terms of bilinear interpolation in each cell of a table."""
    fields = tables()[figure]
    by_distance, by_height = np.diff(fields, axis=0), np.diff(fields, axis=1)
    terms = fields[:-1, :-1], by_distance[:, :-1], by_height[:-1], np.diff(by_distance, axis=1)
    return [term.ravel() for term in terms]


class _LogAxis:
    """Nominal values that are all multiples of 0.5, so that a look-up replaces a search."""

    def __init__(self, nominal: np.ndarray) -> None:
        halves = np.arange(2 * nominal[-1]) / 2
        self._interval = np.maximum(np.searchsorted(nominal, halves, side="right") - 1, 0)
        self._start, self._scale = np.log(nominal[:-1]), 1 / np.diff(np.log(nominal))

    def locate(self, value: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The interval of each value, and its place in it: beyond 1 when extrapolating."""
        interval = self._interval.take((2 * value).astype(np.intp), mode="clip")
        return interval, (np.log(value) - self._start.take(interval)) * self._scale.take(interval)


_DISTANCE_AXIS, _HEIGHT_AXIS = _LogAxis(DISTANCES_KM), _LogAxis(HEIGHTS_M)
