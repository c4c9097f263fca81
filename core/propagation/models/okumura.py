"""Okumura's method (1968), from published fits to his graphs.

The median field is Hata's fit as ITU-R P.529 extends it to 100 km. The corrections for terrain are
the fits and readings in NTIA/ITS's Extended Hata model (NTIA Report 15-517, and its program
`ehata`). Each correction is a gain.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...paths.profiles import Profiles
from ...paths.resampling import deciles_m, stretch_m
from ...terrain.surroundings import TerrainUse
from ...text import translatable
from ..model import Limits, Link, Paths
from .hata import Hata, p1546_hata_field
from .p1546.model import effective_height_m

_NEAR_RECEIVER_KM, _SHORTEST_SLOPE_KM = 10.0, 5.0
_MAX_DELTA_H_M, _MAX_SLOPE_MRAD = 500.0, 20.0
"""The fits grow without bound, so their arguments are held to these."""

_SEA_GAIN_DB = {
    30: (
        (0, 0.15, 0.35, 0.45, 0.6, 0.65, 0.725, 0.775, 0.85, 1),
        (0, 1, 3, 4, 6, 7, 8, 9, 10, 11),
        (0, 4, 5.5, 7, 8.5, 9, 9.5, 9.8, 10.25, 11),
    ),
    60: (
        (0, 0.15, 0.3, 0.4, 0.5, 0.6, 0.725, 0.85, 0.9, 1),
        (0, 2, 4, 5.5, 7, 9, 11, 13, 14, 15),
        (0, 4.25, 6.25, 9.2, 10.5, 11.75, 13, 14, 14.25, 15),
    ),
}
"""By a path's km: its share of sea, and the gains if that is at the transmitter or receiver."""


def rolling_hills_db(delta_h_m: np.ndarray) -> np.ndarray:
    """The median over hills; 0 up to a Δh of 15 m."""
    log_height = np.log10(np.clip(delta_h_m, 15, _MAX_DELTA_H_M))
    return -1.5072013 + log_height * (8.458676 - 6.102538 * log_height)


def place_on_hills_db(delta_h_m: np.ndarray, place: np.ndarray) -> np.ndarray:
    """The fine correction, from the bottom of the hills (a `place` of −1) to their top (1)."""
    log_height = np.log10(np.clip(delta_h_m, 1, _MAX_DELTA_H_M))
    return place * np.maximum(-11.728795 + log_height * (15.544272 - 1.8154766 * log_height), 0)


def slope_db(slope_mrad: np.ndarray, distance_km: np.ndarray) -> np.ndarray:
    """Okumura's §4.3, for slopes of 5 km or more. It sets in between 5 and 10 km."""
    distances_km = _SHORTEST_SLOPE_KM, 10, 30, 60
    uphill = np.interp(distance_km, distances_km, (0, 0.125, 0.35, 0.6))
    downhill = np.interp(distance_km, distances_km, (0, 0.25, 0.8, 0.8))
    held_mrad = np.clip(slope_mrad, -_MAX_SLOPE_MRAD, _MAX_SLOPE_MRAD)
    return held_mrad * np.where(slope_mrad > 0, uphill, downhill)


def mixed_path_db(sea_share: np.ndarray, lean: np.ndarray, distance_km: np.ndarray) -> np.ndarray:
    """Okumura's §4.4. Sea in the middle of a path takes the mean of the two ends' curves."""
    utmost_lean = np.maximum(np.minimum(sea_share, 1 - sea_share), 1e-9)
    at_receiver = np.clip((1 + lean / utmost_lean) / 2, 0, 1)
    near_db, far_db = (
        (1 - at_receiver) * np.interp(sea_share, shares, tx_db)
        + at_receiver * np.interp(sea_share, shares, rx_db)
        for shares, tx_db, rx_db in _SEA_GAIN_DB.values()
    )
    return near_db + np.interp(distance_km, list(_SEA_GAIN_DB), (0, 1)) * (far_db - near_db)


class Terrain(NamedTuple):
    effective_height_m: np.ndarray
    delta_h_m: np.ndarray
    place_on_hills: np.ndarray
    slope_mrad: np.ndarray
    """Of the ground before the receiver; positive if it rises away from the transmitter."""
    sea_lean: np.ndarray
    """The sea in the receiver's half of the path less that in the other, as a share of the path."""


def _hills(ground_m: np.ndarray, stretch_km: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Δh, scaled up for a stretch under 10 km, and where the receiver stands within it."""
    low_m, median_m, high_m = deciles_m(ground_m)
    above_m = ground_m[-1] - median_m
    half_range_m = np.where(above_m > 0, high_m - median_m, median_m - low_m)
    share_seen = (1 - 0.8 * np.exp(-stretch_km / 50)) / (1 - 0.8 * np.exp(-_NEAR_RECEIVER_KM / 50))
    return (high_m - low_m) / share_seen, np.clip(above_m / np.maximum(half_range_m, 1), -1, 1)


def _slope_mrad(ground_m: np.ndarray, stretch_km: np.ndarray) -> np.ndarray:
    """By least squares."""
    places = np.linspace(-0.5, 0.5, len(ground_m))
    return places @ ground_m / (places @ places * stretch_km)


def _sea_lean(profiles: Profiles) -> np.ndarray:
    if profiles.sea is None:
        return np.zeros_like(profiles.length_km)
    return np.einsum(
        "s,sp->p", profiles.sample_share * np.sign(profiles.fraction - 0.5), profiles.sea
    )


@dataclass(frozen=True)
class Okumura(Hata):
    id = "okumura"
    title = translatable("Okumura (fitted curves)")
    summary = translatable(
        "Published fits to Okumura's curves, to 100 km, with his corrections for hills, slope and "
        "paths over water."
    )
    terrain_use = TerrainUse(near_tx_km=15, near_rx_km=_NEAR_RECEIVER_KM + 2, sea=True)

    @property
    def stated(self) -> Limits:
        return super().stated._replace(distance_km=(1, 100))

    def reduce(self, profiles: Profiles, link: Link) -> Any:
        stretch_km = np.minimum(profiles.length_km, _NEAR_RECEIVER_KM)
        start = 1 - stretch_km / profiles.length_km
        ground_m = stretch_m(profiles, np.arange(len(start)), start, np.ones_like(start))
        return Terrain(
            effective_height_m(profiles, link.tx_height_m),
            *_hills(ground_m, stretch_km),
            _slope_mrad(ground_m, stretch_km),
            _sea_lean(profiles),
        )

    def median_field(self, paths: Paths, height_m: np.ndarray, link: Link) -> np.ndarray:
        return p1546_hata_field(
            link.frequency_mhz, height_m, link.rx_height_m, paths.distance_km, self.variants(paths)
        )

    def gains_db(self, paths: Paths, terrain: Any) -> dict[str, np.ndarray]:
        distance_km = paths.distance_km
        return {
            translatable("Rolling hills"): rolling_hills_db(terrain.delta_h_m),
            translatable("Place on the hills"): place_on_hills_db(
                terrain.delta_h_m, terrain.place_on_hills
            ),
            translatable("General slope"): slope_db(terrain.slope_mrad, distance_km),
            translatable("Path over water"): mixed_path_db(
                paths.sea_km / distance_km, terrain.sea_lean, distance_km
            ),
        }
