"""Diffraction formulas that several models share."""

from __future__ import annotations

import numpy as np

from ..terrain.geodesy import Numbers


def knife_edge_loss_db(nu: Numbers, clear_below: float = -0.78) -> np.ndarray:
    """J(ν), the approximate loss over one knife edge (ITU-R P.526, §4.1)."""
    shifted = np.maximum(nu, clear_below) - 0.1
    return (6.9 + 20 * np.log10(np.sqrt(shifted * shifted + 1) + shifted)) * (nu > clear_below)
