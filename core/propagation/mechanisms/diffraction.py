"""Diffraction formulas that several models share. Equation numbers are Passarelli's (2018)."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Numbers
from ...paths.taut_string import Edges

MAX_EDGES = 10

_FIRST_NO_LOSS_NU = -0.7779
"""With more clearance than this, the exact loss only ripples about zero."""


def knife_edge_loss_db(nu: Numbers, clear_below: float = -0.78) -> np.ndarray:
    """J(ν), the approximate loss over one knife edge (ITU-R P.526, §4.1)."""
    shifted = np.maximum(nu, clear_below) - 0.1
    return (6.9 + 20 * np.log10(np.sqrt(shifted * shifted + 1) + shifted)) * (nu > clear_below)


def fresnel_loss_db(nu: np.ndarray) -> np.ndarray:
    """The loss over one knife edge by the Fresnel integrals; none once the edge is clear."""
    from scipy.special import fresnel

    sine, cosine = fresnel(np.clip(nu, _FIRST_NO_LOSS_NU, 1e4))
    loss_db = -10 * np.log10(((0.5 - cosine) ** 2 + (0.5 - sine) ** 2) / 2)
    return np.maximum(loss_db, 0) * (nu > _FIRST_NO_LOSS_NU)


def edge_nu(edges: Edges, length_km: np.ndarray, wavelength_m: float) -> np.ndarray:
    """Equation 2.30: each edge's parameter between its neighbours, after Epstein and Peterson."""
    (slope_in, slope_out), (before, after) = edges.slopes_m, edges.spans
    reduced_span = before * after / (before + after)
    return (slope_in - slope_out) * np.sqrt(
        0.002 * reduced_span / (wavelength_m * length_km[edges.path])
    )


def rounded_top_db(
    edges: Edges, nu: np.ndarray, width: np.ndarray, length_km: np.ndarray, frequency_mhz: float
) -> np.ndarray:
    """Equations 2.25 to 2.29: what a rounded top adds to a knife edge (NBS Technical Note 101).

    The top is the arc that bends the string as the edge does, over a `width` of the path.
    """
    (slope_in, slope_out), (before, after) = edges.slopes_m, edges.spans
    length_km = length_km[edges.path]
    radius_km = 1000 * width * length_km**2 / np.maximum(slope_in - slope_out, 1e-6)
    nearness = np.sqrt((1 / before + 1 / after) / length_km)
    rho = 0.676 * np.cbrt(radius_km / math.sqrt(frequency_mhz)) * nearness
    x = np.maximum(nu, 0) * rho
    near, far = x * (11.45 + x * (2.19 - 0.206 * x)), x * (13.47 + x * (1.058 - 0.048 * x))
    in_shadow_db = np.select([x <= 3, x <= 5], [near, far], 20 * x - 12.18)
    return rho * (5.556 + rho * (3.418 + 0.256 * rho)) + in_shadow_db


def summed_loss_db(edges: Edges, loss_db: np.ndarray, paths: int) -> np.ndarray:
    """For each path, the sum of the losses of its `MAX_EDGES` worst edges."""
    crowded = np.flatnonzero(np.bincount(edges.path)[edges.path] > MAX_EDGES)
    path = edges.path[crowded]
    worst_first = crowded[np.lexsort((-loss_db[crowded], path))]
    counted_db = loss_db.copy()
    counted_db[worst_first[np.arange(len(path)) - np.searchsorted(path, path) >= MAX_EDGES]] = 0
    return np.bincount(edges.path, counted_db, paths).astype(float)
