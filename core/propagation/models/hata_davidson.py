"""Davidson's extension of Hata's formula to 300 km and to high sites (Passarelli, §2.3)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...paths.profiles import Profiles
from ...terrain.surroundings import TerrainUse
from ...text import translatable
from ..model import Limits, Link, Paths, Stage
from ..options import Option
from .hata import Hata
from .p1546.model import effective_height_m
from .ray_model import K_FACTOR, STANDARD_K, clearance_loss_db, string_over, summits_loss_db


def davidson_db(frequency_mhz: float, height_m: np.ndarray, distance_km: np.ndarray) -> np.ndarray:
    """A − S1 − S2 − S3 − S4, which is added to Hata's loss."""
    beyond_20_km, beyond_64_km = (np.maximum(distance_km - km, 0) for km in (20, 64.38))
    below_1500_mhz = math.log10(1500 / frequency_mhz)
    a = 0.62137 * beyond_20_km * (0.5 + 0.15 * np.log10(height_m / 121.92))
    s1 = 0.174 * beyond_64_km
    s2 = 0.00784 * np.abs(np.log10(9.98 / distance_km)) * np.maximum(height_m - 300, 0)
    s3 = frequency_mhz / 250 * below_1500_mhz
    s4 = 0.112 * below_1500_mhz * beyond_64_km
    return a - s1 - s2 - s3 - s4


class Terrain(NamedTuple):
    effective_height_m: np.ndarray
    diffraction_db: np.ndarray


@dataclass(frozen=True)
class HataDavidson(Hata):
    id = "hata_davidson"
    title = "Hata-Davidson"
    summary = translatable(
        "Hata's formula extended to 30 MHz, 300 km and high sites, with optional diffraction."
    )
    accepted = Hata.accepted._replace(distance_km=(0, 300))
    terrain_use = TerrainUse()

    diffraction: bool = Option(
        "DAVIDSON_DIFFRACTION", translatable("Hata-Davidson: add Epstein-Peterson diffraction")
    ).field(False)
    k_factor: float = K_FACTOR.field(STANDARD_K)

    @property
    def stated(self) -> Limits:
        return super().stated._replace(
            frequency_mhz=(30, 1500), tx_height_m=(30, 2500), distance_km=(1, 300)
        )

    def reduce(self, profiles: Profiles, link: Link) -> Any:
        loss_db = np.zeros_like(profiles.length_km)
        if self.diffraction:
            string = string_over(profiles, link, self.k_factor)
            loss_db = clearance_loss_db(string, link) + summits_loss_db(string, link)
        return Terrain(effective_height_m(profiles, link.tx_height_m), loss_db)

    def median_field(self, paths: Paths, height_m: np.ndarray, link: Link) -> np.ndarray:
        extension_db = davidson_db(link.frequency_mhz, height_m, paths.distance_km)
        return super().median_field(paths, height_m, link) - extension_db

    def stages(self, paths: Paths, terrain: Any, link: Link) -> Iterator[Stage]:
        for stage in super().stages(paths, terrain, link):
            yield stage
        if self.diffraction:
            yield Stage(translatable("Diffraction"), stage.field_dbuv_m - terrain.diffraction_db)
