"""What the ray models share: one reflection in sight, and knife edges beyond (Passarelli, §2.4)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...paths.horizons import DirectRay
from ...paths.profiles import Profiles
from ...paths.resampling import heights_at
from ...paths.taut_string import TautString, taut_string
from ...radio.units import basic_loss_to_field
from ...terrain.surroundings import TerrainUse
from ...text import translatable
from ..free_space import free_space_stage
from ..mechanisms.diffraction import edge_nu, fresnel_loss_db, summed_loss_db
from ..mechanisms.ground import (
    AVERAGE_GROUND,
    CONDUCTIVITY,
    PERMITTIVITY,
    SEA_WATER,
    GroundConstants,
)
from ..mechanisms.reflection import ground_reflection
from ..mechanisms.smooth_earth import EARTH_RADIUS_KM, wavelength_m
from ..mechanisms.troposcatter import troposcatter_loss_db
from ..model import Limits, Link, Model, Paths, Stage
from ..options import Option

K_FACTOR = Option(
    "K_FACTOR", translatable("Diffraction models: effective Earth radius factor k"), 0.3, 1e6
)
STANDARD_K = 4 / 3


class RayLosses(NamedTuple):
    """Over free space."""

    reflection_db: np.ndarray
    diffraction_db: np.ndarray


def string_over(profiles: Profiles, link: Link, k_factor: float) -> TautString:
    if len(profiles.fraction) == 2:  # The Earth's bulge needs samples between the ends.
        fraction = np.linspace(0, 1, 101)
        ground_m = heights_at(profiles, np.arange(len(profiles.length_km)), fraction[:, None])
        profiles = Profiles(fraction, profiles.length_km, ground_m.astype(np.float32))
    radius_km = k_factor * EARTH_RADIUS_KM
    return taut_string(DirectRay(profiles, link.tx_height_m, link.rx_height_m, radius_km))


def summits_loss_db(string: TautString, link: Link) -> np.ndarray:
    """Epstein and Peterson's sum, with a knife edge for each obstacle; 0 in sight."""
    summits, length_km = string.summits(), string.ray.profiles.length_km
    loss_db = fresnel_loss_db(edge_nu(summits, length_km, wavelength_m(link.frequency_mhz)))
    return summed_loss_db(summits, loss_db, len(length_km))


def clearance_loss_db(string: TautString, link: Link) -> np.ndarray:
    """In sight, 0 to 6.02 dB for the ground that intrudes most on the Fresnel zone; else 0."""
    nu = string.horizons.highest_nu(wavelength_m(link.frequency_mhz))
    return fresnel_loss_db(np.where(string.horizons.in_sight, nu, -1))


def scatter_angle_mrad(string: TautString) -> np.ndarray:
    """Between the two horizon rays; 0 in sight."""
    rises_m = string.horizons.tx_rise_m + string.horizons.rx_rise_m
    return np.maximum(rises_m, 0) / string.ray.profiles.length_km


def scatter_stage(field: np.ndarray, paths: Paths, angle_mrad: np.ndarray, link: Link) -> Stage:
    """Beyond the horizon, the stronger of a field and that of the troposphere."""
    loss_db = troposcatter_loss_db(link.frequency_mhz, paths.distance_km, angle_mrad)
    scattered = np.where(angle_mrad > 0, basic_loss_to_field(loss_db, link.frequency_mhz), -np.inf)
    return Stage(translatable("Tropospheric scatter"), np.maximum(field, scattered))


def loss_stages(start: Stage, terrain: Any) -> Iterator[Stage]:
    """`terrain` has the members of `RayLosses`."""
    yield start
    field = start.field_dbuv_m - terrain.reflection_db
    yield Stage(translatable("Ground reflection"), field)
    yield Stage(translatable("Diffraction"), field - terrain.diffraction_db)


@dataclass(frozen=True)
class RayModel(Model):
    accepted = Limits(frequency_mhz=(20, 40_000))
    terrain_use = TerrainUse(sea=True)

    k_factor: float = K_FACTOR.field(STANDARD_K)
    relative_permittivity: float = PERMITTIVITY.field(AVERAGE_GROUND.relative_permittivity)
    conductivity_s_m: float = CONDUCTIVITY.field(AVERAGE_GROUND.conductivity_s_m)
    roughness_m: float | None = Option(
        "GROUND_ROUGHNESS",
        translatable("Diffraction models: RMS roughness of the ground that the DEM misses (m)"),
        0,
        5,
    ).field(None)

    @property
    def stated(self) -> Limits:
        return Limits((30, 10_000), time_percent=(50, 50), location_percent=(50, 50))

    @property
    def radius_km(self) -> float:
        return self.k_factor * EARTH_RADIUS_KM

    @property
    def ground_roughness_m(self) -> float:
        return self.roughness_m or 0.0

    @property
    def land(self) -> GroundConstants:
        return GroundConstants(self.relative_permittivity, self.conductivity_s_m)

    def string(self, profiles: Profiles, link: Link) -> TautString:
        return string_over(profiles, link, self.k_factor)

    def obstacles_loss_db(self, string: TautString, link: Link) -> np.ndarray:
        """0 for paths in sight."""
        return summits_loss_db(string, link)

    def ray_losses(self, string: TautString, link: Link) -> RayLosses:
        horizons, sea = string.horizons, string.ray.profiles.sea
        seen = np.flatnonzero(horizons.in_sight)
        reflection = ground_reflection(
            horizons, seen, wavelength_m(link.frequency_mhz), self.ground_roughness_m
        )
        at_sea = False if sea is None else sea[horizons.edge_sample[seen], seen] == 1
        on_water, on_land = (g.permittivity(link.frequency_mhz) for g in (SEA_WATER, self.land))
        reflection_db = np.zeros(len(horizons.in_sight))
        permittivity = np.where(at_sea, on_water, on_land)
        reflection_db[seen] = reflection.loss_db(permittivity, link.polarization)
        # Two rays already hold all that a mirror does, however far it enters the Fresnel zone.
        clearance_db = clearance_loss_db(string, link)
        clearance_db[seen] *= 1 - reflection.mirrored
        return RayLosses(reflection_db, clearance_db + self.obstacles_loss_db(string, link))

    def reduce(self, profiles: Profiles, link: Link) -> tuple[np.ndarray, ...]:
        return self.ray_losses(self.string(profiles, link), link)

    def stages(self, paths: Paths, terrain: Any, link: Link) -> Iterator[Stage]:
        yield from loss_stages(free_space_stage(paths, link), terrain)
