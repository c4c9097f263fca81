"""The numbers that the Recommendation takes from a path's profile (Attachment 1, and §4.3)."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....paths.horizons import DirectRay, Horizons
from ....paths.line_fits import Line, highest_above_line_m, whole_path_line
from ....paths.profiles import Profiles
from ...mechanisms.smooth_earth import EARTH_RADIUS_KM, wavelength_m
from ...model import Link
from .zones import zones_along

BETA_RADIUS_KM = 3 * EARTH_RADIUS_KM
"""The effective radius that is exceeded for β0 % of time (§3.7)."""


class Terrain(NamedTuple):
    tx_horizon_km: np.ndarray
    """dlt. In sight, the horizon is the point with the highest diffraction parameter."""
    rx_horizon_km: np.ndarray
    tx_horizon_mrad: np.ndarray
    """θt. In sight, the elevation of the other antenna."""
    rx_horizon_mrad: np.ndarray
    tx_diffraction_height_m: np.ndarray
    """Of the antenna above the smooth surface of the diffraction model."""
    rx_diffraction_height_m: np.ndarray
    tx_ducting_height_m: np.ndarray
    """hte, above the smooth surface of the ducting model."""
    rx_ducting_height_m: np.ndarray
    roughness_m: np.ndarray
    """hm."""
    median_nu: np.ndarray
    """Of the Bullington edge of the ground with its clutter, at the median radius."""
    median_smooth_nu: np.ndarray
    """The same for the smooth surface."""
    beta_nu: np.ndarray
    """At `BETA_RADIUS_KM`. It is not needed for 50 % of time, and then repeats the median."""
    beta_smooth_nu: np.ndarray
    has_clutter: np.ndarray
    """Whether the clutter along the path is known."""
    longest_land_km: np.ndarray
    """dtm. This and the rest are the fields of `Zones`."""
    longest_inland_km: np.ndarray
    tx_coast_km: np.ndarray
    rx_coast_km: np.ndarray


def analyse(profiles: Profiles, link: Link, radius_km: float) -> Terrain:
    ray = DirectRay(profiles, link.tx_height_m, link.rx_height_m, radius_km)
    horizons, fitted = ray.horizons(), whole_path_line(profiles)
    first, last = (
        np.where(horizons.in_sight, horizons.edge_sample, sample)
        for sample in (horizons.tx_sample, horizons.rx_sample)
    )
    first, last = np.minimum(first, last), np.maximum(first, last)
    ducting_surface = _not_above_ground(profiles, fitted)
    diffraction_heights_m = _antenna_heights_m(ray, _diffraction_surface(ray, fitted))

    level = replace(profiles, height_m=np.zeros_like(profiles.height_m))
    smooth_ray = DirectRay(level, *diffraction_heights_m, radius_km)
    cluttered = horizons if profiles.clutter_m is None else _with_clutter(ray).horizons()
    median = cluttered, smooth_ray.horizons()
    beta = median if link.time_percent == 50 else tuple(map(_at_beta_radius, median))
    return Terrain._make(
        [
            profiles.length_km * profiles.fraction[first],
            profiles.length_km * (1 - profiles.fraction[last]),
            1000 * np.arctan(horizons.tx_slope),
            1000 * np.arctan(horizons.rx_slope),
            *diffraction_heights_m,
            *_antenna_heights_m(ray, ducting_surface),
            highest_above_line_m(profiles, ducting_surface, first, last),
            *(each.bullington_nu(wavelength_m(link.frequency_mhz)) for each in (*median, *beta)),
            np.full(len(first), profiles.clutter_m is not None),
            *zones_along(profiles),
        ]
    )


def _at_beta_radius(horizons: Horizons) -> Horizons:
    return replace(horizons.ray, radius_km=BETA_RADIUS_KM).horizons()


def _with_clutter(ray: DirectRay) -> DirectRay:
    """§3.2: clutter stands on every sample but the terminals' own."""
    ground_m = ray.profiles.height_m
    surface_m = ground_m + ray.profiles.clutter_m
    surface_m[[0, -1]] = ground_m[[0, -1]]
    return replace(ray, profiles=replace(ray.profiles, height_m=surface_m))


def _diffraction_surface(ray: DirectRay, fitted: Line) -> Line:
    """Attachment 1, §5.6.2: the fitted line, lowered by the highest obstruction on a flat Earth."""
    t = ray.profiles.fraction[1:-1]
    flat = replace(ray, radius_km=math.inf)
    (highest_m, from_tx, from_rx), _ = flat.highest_excess(np.ones_like(t), 1 / t, 1 / (1 - t))
    drop = np.divide(highest_m, from_tx + from_rx, np.zeros_like(highest_m), where=highest_m > 0)
    lowered = Line(fitted.tx_m - drop * from_tx, fitted.rx_m - drop * from_rx)
    return _not_above_ground(ray.profiles, lowered)


def _not_above_ground(profiles: Profiles, line: Line) -> Line:
    ground_m = profiles.height_m
    return Line(np.minimum(line.tx_m, ground_m[0]), np.minimum(line.rx_m, ground_m[-1]))


def _antenna_heights_m(ray: DirectRay, surface: Line) -> tuple[np.ndarray, np.ndarray]:
    ground_m = ray.profiles.height_m
    return (
        ground_m[0] - surface.tx_m + ray.tx_height_m,
        ground_m[-1] - surface.rx_m + ray.rx_height_m,
    )
