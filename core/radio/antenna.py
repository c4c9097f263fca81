"""A transmitting antenna's radiation in each direction."""

from __future__ import annotations

from typing import Protocol

import numpy as np


class Antenna(Protocol):
    def gain_db(self, azimuth_deg: np.ndarray, elevation_deg: np.ndarray) -> np.ndarray:
        """Gain relative to the maximum, by azimuth from true north and elevation above level."""
