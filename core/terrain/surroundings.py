"""How much of the surroundings of a path a model reads."""

from __future__ import annotations

import math
from typing import NamedTuple


class TerrainUse(NamedTuple):
    """What a model reads of a profile, so that the rest need not be sampled."""

    near_tx_km: float = math.inf
    near_rx_km: float = math.inf
    sea: bool = False
    clutter: bool = False
    only_horizons: bool = False
    """It reads only what `path_statistics.height_and_slopes` gives, which needs fewer samples."""
    sea_km: bool = False
    """It needs `Paths.sea_km`. With `sea` it gets that too, and where on each path the sea is."""
