"""Hata's fit to Okumura's curves, its COST-231 extension, and its form in ITU-R P.1546-6.

Equation numbers are those of Lima (2021), §2.3.3.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import Numbers
from ...paths.profiles import Profiles
from ...radio.units import level_to_field
from ...terrain.surroundings import TerrainUse
from ...text import tr, translatable
from ..free_space import free_space_stage
from ..model import Limits, Link, Model, Paths, Stage
from ..options import Option
from .p1546.model import effective_height_m

VARIANTS = ("large_city", "small_city", "suburban", "open")
LARGE_CITY, SMALL_CITY, SUBURBAN, OPEN = range(4)
"""Arrays hold variants as these indices into `VARIANTS`."""

_VARIANT_OF_ENVIRONMENT = np.array([OPEN, SUBURBAN, SMALL_CITY, LARGE_CITY, OPEN])


def hata_loss_db(
    frequency_mhz: float,
    tx_height_m: Numbers,
    rx_height_m: float,
    distance_km: Numbers,
    variant: int | np.ndarray = SMALL_CITY,
) -> np.ndarray:
    """Equations 47 to 52: the median basic transmission loss, from an effective height."""
    at_1_km = 69.55 + 26.16 * math.log10(frequency_mhz)
    by_path = _path_term_db(tx_height_m, np.log10(distance_km))
    return at_1_km + by_path - _receiver_gains_db(frequency_mhz, rx_height_m)[variant]


def cost231_loss_db(
    frequency_mhz: float,
    tx_height_m: Numbers,
    rx_height_m: float,
    distance_km: Numbers,
    variant: int | np.ndarray = SMALL_CITY,
) -> np.ndarray:
    """Equation 53. It treats suburbs as a small city; open areas take Hata's correction."""
    gains_db = _receiver_gains_db(frequency_mhz, rx_height_m)
    gains_db[LARGE_CITY] -= 3
    gains_db[SUBURBAN] = gains_db[SMALL_CITY]
    at_1_km = 46.3 + 33.9 * math.log10(frequency_mhz)
    return at_1_km + _path_term_db(tx_height_m, np.log10(distance_km)) - gains_db[variant]


def p1546_hata_field(
    frequency_mhz: float,
    tx_height_m: Numbers,
    rx_height_m: float,
    distance_km: Numbers,
    variant: int | np.ndarray = SMALL_CITY,
) -> np.ndarray:
    """Equation 59 (P.1546-6, Annex 8), for 1 kW ERP. Beyond 20 km, log d takes an exponent."""
    height_m = tx_height_m / np.sqrt(1 + 0.000007 * tx_height_m**2)
    beyond = np.log10(np.maximum(0.05 * distance_km, 1)) ** 0.8
    exponent = 1 + (0.14 + 0.000187 * frequency_mhz + 0.00107 * height_m) * beyond
    at_1_km = 69.82 - 6.16 * math.log10(frequency_mhz)
    by_path = _path_term_db(tx_height_m, np.log10(distance_km) ** exponent)
    return at_1_km - by_path + _receiver_gains_db(frequency_mhz, rx_height_m)[variant]


def _path_term_db(tx_height_m: Numbers, log_distance: Numbers) -> np.ndarray:
    log_height = np.log10(tx_height_m)
    return (44.9 - 6.55 * log_height) * log_distance - 13.82 * log_height


def _receiver_gains_db(frequency_mhz: float, rx_height_m: float) -> np.ndarray:
    """For each variant: a(h) of equations 48 to 50, plus the area's term of equation 51 or 52."""
    log_frequency = math.log10(frequency_mhz)
    small_city = (1.1 * log_frequency - 0.7) * rx_height_m - (1.56 * log_frequency - 0.8)
    if frequency_mhz <= 300:
        large_city = 8.29 * math.log10(1.54 * rx_height_m) ** 2 - 1.1
    else:
        large_city = 3.2 * math.log10(11.75 * rx_height_m) ** 2 - 4.97
    suburban = small_city + 2 * math.log10(frequency_mhz / 28) ** 2 + 5.4
    open_area = small_city + 4.78 * log_frequency**2 - 18.33 * log_frequency + 40.94
    return np.array([large_city, small_city, suburban, open_area])


class Terrain(NamedTuple):
    effective_height_m: np.ndarray


@dataclass(frozen=True)
class Hata(Model):
    id = "hata"
    title = "Okumura-Hata"
    summary = translatable(
        "A formula for low receivers in and around cities, 150 to 1500 MHz and 1 to 20 km."
    )
    accepted = Limits(frequency_mhz=(30, 4000), rx_height_m=(0.1, 100))
    terrain_use = TerrainUse(near_tx_km=15, near_rx_km=0)

    variant: str = Option(
        "HATA_VARIANT",
        translatable("Hata: kind of area (auto follows the receiver environment)"),
        choices=("auto", *VARIANTS),
    ).field("auto")
    limit_to_free_space: bool = Option(
        "HATA_LIMIT", translatable("Hata: never exceed the free-space field")
    ).field(True)

    @property
    def stated(self) -> Limits:
        """`tx_height_m` is the range of the effective height."""
        return Limits((150, 1500), (50, 50), (50, 50), (30, 200), (1, 10), (1, 20))

    def reduce(self, profiles: Profiles, link: Link) -> Terrain:
        return Terrain(effective_height_m(profiles, link.tx_height_m))

    def height_m(self, terrain: Terrain, link: Link) -> np.ndarray:
        """The effective height, which terrain never takes below 30 m, or below a lower mast."""
        return np.maximum(terrain.effective_height_m, min(link.tx_height_m, 30))

    def terrain_numbers(self, paths: Paths, terrain: Terrain, link: Link) -> dict[str, np.ndarray]:
        return {**terrain._asdict(), "effective_height_m": self.height_m(terrain, link)}

    def variants(self, paths: Paths) -> int | np.ndarray:
        if self.variant == "auto":
            return _VARIANT_OF_ENVIRONMENT[paths.environment]
        return VARIANTS.index(self.variant)

    def median_field(self, paths: Paths, height_m: np.ndarray, link: Link) -> np.ndarray:
        loss_db = hata_loss_db(
            link.frequency_mhz, height_m, link.rx_height_m, paths.distance_km, self.variants(paths)
        )
        return level_to_field(loss_db, "path_loss_db", link.frequency_mhz)

    def gains_db(self, paths: Paths, terrain: Terrain) -> dict[str, np.ndarray]:
        """What a subclass adds to the median field, by translatable label."""
        return {}

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        field = self.median_field(paths, self.height_m(terrain, link), link)
        yield Stage(translatable("Median field at the effective height"), field)
        for label, gain_db in self.gains_db(paths, terrain).items():
            field = field + gain_db
            yield Stage(label, field)
        if self.limit_to_free_space:
            field = np.minimum(field, free_space_stage(paths, link).field_dbuv_m)
            yield Stage(translatable("Limit to free space"), field)

    def cautions(self, paths: Paths, terrain: Terrain, link: Link) -> Counter[str]:
        low_m, high_m = self.stated.tx_height_m
        height_m = terrain.effective_height_m
        reason = tr(
            "The effective height is outside the range of {model}, {low:g} to {high:g} m",
            model=tr(self.title),
            low=low_m,
            high=high_m,
        )
        outside = Counter({reason: int(np.count_nonzero((height_m < low_m) | (height_m > high_m)))})
        # The mast's own height does not matter: a short one on a hill is within the range.
        return super().cautions(paths, terrain, replace(link, tx_height_m=low_m)) + outside


@dataclass(frozen=True)
class Cost231(Hata):
    id = "cost231"
    title = "COST-231 Hata"
    summary = translatable("Hata's formula refitted for 1500 to 2000 MHz.")

    @property
    def stated(self) -> Limits:
        return super().stated._replace(frequency_mhz=(1500, 2000))

    def median_field(self, paths: Paths, height_m: np.ndarray, link: Link) -> np.ndarray:
        loss_db = cost231_loss_db(
            link.frequency_mhz, height_m, link.rx_height_m, paths.distance_km, self.variants(paths)
        )
        return level_to_field(loss_db, "path_loss_db", link.frequency_mhz)


@dataclass(frozen=True)
class P1546Hata(Hata):
    id = "p1546_hata"
    title = translatable("Hata as in ITU-R P.1546")
    summary = translatable(
        "Hata's formula for a small city, extended to 100 km, whatever the environment."
    )

    @property
    def stated(self) -> Limits:
        return super().stated._replace(distance_km=(1, 100))

    def variants(self, paths: Paths) -> int | np.ndarray:
        """The Recommendation gives one form; the others apply only when they are chosen."""
        return SMALL_CITY if self.variant == "auto" else super().variants(paths)

    def median_field(self, paths: Paths, height_m: np.ndarray, link: Link) -> np.ndarray:
        return p1546_hata_field(
            link.frequency_mhz, height_m, link.rx_height_m, paths.distance_km, self.variants(paths)
        )
