"""The one rule for what a raster holds where it has no data."""

from __future__ import annotations

import numpy as np

NODATA = -9999.0
"""What Isofield writes."""
_PLAUSIBLE_M = (-11_000.0, 9_000.0)
_FILLER_VALUES = (NODATA,)


def is_missing(height_m: np.ndarray) -> np.ndarray:
    """No-data, also where a file marks it with −32768 or −9999 and does not say so."""
    missing = ~((height_m > _PLAUSIBLE_M[0]) & (height_m < _PLAUSIBLE_M[1]))
    for filler in _FILLER_VALUES:
        missing |= height_m == filler
    return missing
