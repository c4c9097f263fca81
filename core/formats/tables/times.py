"""The time of each row, as loggers and spreadsheets write it."""

from __future__ import annotations

import datetime as dt
import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from .numbers import parse_number

_STAMP = re.compile(
    r"(?:(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})[T_,\s]+)?"
    r"(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([AP]M)?\s*"
    r"(?:Z|UTC|GMT|([-+])(\d\d):?(\d\d)?)?",
    re.IGNORECASE,
)
_EPOCH = dt.datetime(1970, 1, 1, tzinfo=dt.timezone.utc)
_DAY_S = 86_400
_LATEST_S = 1e11  # Larger numbers count milliseconds, microseconds or nanoseconds since 1970.


def seconds_of(values: Sequence[Any]) -> np.ndarray:
    """Seconds from a common origin; NaN for whatever is no time.

    A value is a number of seconds, a `datetime`, or text with a clock time and perhaps a date.
    Day and month are taken in the order that reads the most dates, and then spans the least time.
    """
    stamps = [_STAMP.fullmatch(str(value).strip()) for value in values]
    if not any(stamps):
        seconds = np.array([_number(value) for value in values], float)
        seconds[np.isinf(seconds)] = np.nan
        while (np.abs(seconds) > _LATEST_S).any():
            seconds /= 1000
        return seconds
    readings = (np.array([_seconds(s, day_first) for s in stamps]) for day_first in (True, False))
    seconds = min(readings, key=lambda own: (np.isnan(own).sum(), _span(own)))
    if not any(stamp and stamp[1] for stamp in stamps):  # A clock alone starts again at midnight.
        known = np.isfinite(seconds)
        seconds[known] = np.unwrap(seconds[known] * 2 * np.pi / _DAY_S) * _DAY_S / (2 * np.pi)
    return seconds


def _number(value: Any) -> float:
    if isinstance(value, np.timedelta64):
        return float(value / np.timedelta64(1, "s"))
    return parse_number(str(value))


def _span(seconds: np.ndarray) -> float:
    return float(np.fmax.reduce(seconds) - np.fmin.reduce(seconds))


def _seconds(stamp: re.Match[str] | None, day_first: bool) -> float:
    if stamp is None:
        return math.nan
    first, middle, last, hour, minute, second, half, sign, zone_hour, zone_minute = stamp.groups()
    hours = int(hour) % 12 + 12 * (half.upper() == "PM") if half else int(hour)
    seconds = 3600 * hours + 60 * int(minute) + float((second or "0").replace(",", "."))
    if sign:
        seconds -= int(f"{sign}1") * (3600 * int(zone_hour) + 60 * int(zone_minute or 0))
    if first is None:
        return seconds
    year, month, day = first, middle, last
    if len(first) < 4:
        year, month, day = (last, middle, first) if day_first else (last, first, middle)
    try:
        date = dt.datetime(int(year), int(month), int(day), tzinfo=dt.timezone.utc)
    except ValueError:
        return math.nan
    return (date - _EPOCH).total_seconds() + seconds
