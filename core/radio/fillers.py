"""The numbers, such as −9999, that loggers write where they have no reading."""

from __future__ import annotations

import math

import numpy as np

from ..feedback import Feedback
from ..text import tr


def find_fillers(
    levels_db: np.ndarray, feedback: Feedback, largest_db: float = math.inf
) -> np.ndarray:
    """A mask of the fillers and of levels beyond ±`largest_db`, which a warning counts."""
    is_filler = (levels_db <= -999) | (levels_db == 999) | (levels_db >= 9999)
    is_filler |= np.abs(levels_db) > largest_db
    if is_filler.any():
        feedback.warn(
            tr(
                "{count} readings, such as {value:g}, are no level in decibels, and count as "
                "missing.",
                count=is_filler.sum(),
                value=levels_db[is_filler][0],
            )
        )
    return is_filler
