"""The numbers, such as −9999, that loggers write where they have no reading."""

from __future__ import annotations

import math

import numpy as np

from ..feedback import Feedback
from ..text import tr

_CODES = (0, -1, -99, -99.9, -99.99, -127, -128, -200, -255, -256, 255)
"""Loggers' “no signal” and “unknown”. Each could also be a level."""
_CODES_AMONG_POWERS = (99, 99.9, 127)
"""Among field strengths these are ordinary readings near the mast."""
_GAP_DB = 20
_GAP_OF_REPEATS_DB = 10
_REPEATS = 3


def find_fillers(
    levels_db: np.ndarray, feedback: Feedback, largest_db: float = math.inf
) -> np.ndarray:
    """A mask of the fillers and of levels beyond ±`largest_db`, which a warning counts."""
    is_filler = are_fillers(levels_db, largest_db)
    if is_filler.any():
        feedback.warn(
            tr(
                "{count} {count:reading|readings}, such as {value:g}, {count:is|are} no level in "
                "decibels, and {count:counts|count} as missing.",
                count=is_filler.sum(),
                value=levels_db[is_filler][0],
            )
        )
    return is_filler


def are_fillers(levels_db: np.ndarray, largest_db: float = math.inf) -> np.ndarray:
    """Numbers that no level can be, and loggers' codes that lie far from every other reading."""
    is_filler = (levels_db <= -999) | (levels_db == 999) | (levels_db >= 9999)
    is_filler |= np.abs(levels_db) > largest_db
    codes = [code for code in _CODES + _CODES_AMONG_POWERS if np.any(levels_db == code)]
    if not codes:
        return is_filler
    others = np.unique(levels_db[np.isfinite(levels_db) & ~is_filler & ~np.isin(levels_db, codes)])
    for code in codes:
        is_code = levels_db == code
        if _stands_apart(code, int(is_code.sum()), others):
            is_filler |= is_code
    return is_filler


def _stands_apart(code: float, count: int, others_db: np.ndarray) -> bool:
    """`others_db` are the different readings that are no code, in order."""
    if len(others_db) < 2:
        return abs(code) >= 200
    if others_db[0] < code < others_db[-1] or (code in _CODES_AMONG_POWERS and others_db[-1] > 0):
        return False
    least_db = _GAP_OF_REPEATS_DB if count >= _REPEATS else _GAP_DB
    usual_step_db = float(np.median(np.diff(others_db)))
    return bool(np.abs(others_db - code).min() > max(least_db, 2 * usual_step_db))
