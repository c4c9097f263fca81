"""A model of CRC-Predict's family (Passarelli, §2.12): the march where it holds, else rays."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ....feedback import Feedback
from ....paths.profiles import Profiles
from ....paths.site_terrain import SiteTerrain
from ....paths.taut_string import TautString
from ....text import tr, translatable
from ...free_space import free_space_stage
from ...mechanisms.reflection import fresnel_coefficient, roughness_factor
from ...mechanisms.smooth_earth import wavelength_m
from ...model import Limits, Link, Model, Paths, Stage
from ...options import Option
from ..ray_model import RayModel, scatter_angle_mrad, scatter_stage
from .fan import Fan
from .march import MAX_STEP_M, Wave, march

_USUAL_ROUGHNESS_M = 1.0
_HANDOVER = 0.25
"""Rays take over gradually, in this last share of the angles that the march carries."""
_DEEPEST_MIRROR_M = 5.0


class Terrain(NamedTuple):
    ray_loss_db: np.ndarray
    needed_rad: np.ndarray
    """The steepest wave that matters to the path."""
    scatter_angle_mrad: np.ndarray
    marched_db: np.ndarray
    """The loss of the march along the path itself; 0 if a site's radials stand in for that."""
    steepest_rad: np.ndarray


@dataclass(frozen=True)
class PhysicalOptics(RayModel):
    id = "physical_optics"
    title = translatable("Physical optics")
    summary = translatable(
        "Marches the wave itself over the terrain: the most detailed, and the slowest. It computes "
        "along radials and interpolates between them."
    )
    accepted = Limits(frequency_mhz=(30, 6000))

    march_radials: int = Option(
        "MARCH_RADIALS", translatable("Physical optics: number of radials"), 36, 7200
    ).field(1440)
    fan: Fan | None = field(default=None, compare=False, repr=False)

    @property
    def stated(self) -> Limits:
        return super().stated._replace(frequency_mhz=(30, 3000))

    @property
    def ground_roughness_m(self) -> float:
        return _USUAL_ROUGHNESS_M if self.roughness_m is None else self.roughness_m

    def wave(self, link: Link) -> Wave:
        length_m = wavelength_m(link.frequency_mhz)
        permittivity = self.land.permittivity(link.frequency_mhz)

        def reflectivity(sine: np.ndarray) -> np.ndarray:
            smooth = fresnel_coefficient(permittivity, sine, link.polarization)
            return smooth * roughness_factor(self.ground_roughness_m, sine, length_m)

        return Wave(length_m, link.tx_height_m, link.rx_height_m, self.radius_km, reflectivity)

    def for_site(
        self, site_terrain: SiteTerrain, link: Link, reach_km: float, feedback: Feedback
    ) -> Model:
        fan = Fan(site_terrain, self.wave(link), int(self.march_radials), reach_km, feedback)
        return replace(self, fan=fan)

    def reduce(self, profiles: Profiles, link: Link) -> Terrain:
        string = self.string(profiles, link)
        marched = np.zeros((2, len(profiles.length_km)))
        if self.fan is None:
            for path, distance_km in enumerate(profiles.distance_km.T):
                ground_m = profiles.height_m[:, path]
                marched[:, path] = _march_path(1000 * distance_km, ground_m, self.wave(link))
        reflection_db, diffraction_db = self.ray_losses(string, link)
        angles = _needed_rad(string, link), scatter_angle_mrad(string)
        return Terrain(reflection_db + diffraction_db, *angles, *marched)

    def terrain_numbers(self, paths: Paths, terrain: Terrain, link: Link) -> dict[str, np.ndarray]:
        return self._marched(paths, terrain)._asdict()

    def _marched(self, paths: Paths, terrain: Terrain) -> Terrain:
        """With the march of the site's radials, if those stand in for the paths' own."""
        if self.fan is None:
            return terrain
        marched_db, steepest_rad = self.fan.at(paths.azimuth_deg, paths.distance_km)
        return terrain._replace(marched_db=marched_db, steepest_rad=steepest_rad)

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        free_space = free_space_stage(paths, link)
        yield free_space
        terrain = self._marched(paths, terrain)
        trust = np.clip((1 - terrain.needed_rad / terrain.steepest_rad) / _HANDOVER, 0, 1)
        loss_db = trust * terrain.marched_db + (1 - trust) * terrain.ray_loss_db
        field = free_space.field_dbuv_m - loss_db
        yield Stage(translatable("Diffraction and reflection"), field)
        yield scatter_stage(field, paths, terrain.scatter_angle_mrad, link)

    def cautions(self, paths: Paths, terrain: Terrain, link: Link) -> Counter[str]:
        counts = super().cautions(paths, terrain, link)
        # Ground acts as a perfect mirror at this depth, which the march needs to be small.
        impedance = abs(self.land.impedance(link.frequency_mhz, link.polarization))
        if wavelength_m(link.frequency_mhz) > 2 * np.pi * impedance * _DEEPEST_MIRROR_M:
            reason = tr(
                "Physical optics leaves out the surface wave, so it understates the field with "
                "this polarization, frequency and ground"
            )
            counts[reason] = len(paths.distance_km)
        return counts


def _needed_rad(string: TautString, link: Link) -> np.ndarray:
    """The string is steepest at an antenna, and a wave spreads around it by a Fresnel zone."""
    horizons = string.horizons
    spread = np.sqrt(wavelength_m(link.frequency_mhz) / (1000 * string.ray.profiles.length_km))
    return np.maximum(np.abs(horizons.tx_slope), np.abs(horizons.rx_slope)) + spread


def _march_path(distance_m: np.ndarray, ground_m: np.ndarray, wave: Wave) -> tuple[float, float]:
    """Stops at every sample, and between those that are too far apart."""
    pieces = np.ceil(np.diff(distance_m) / MAX_STEP_M - 1e-9).clip(1)
    sample_stop = np.r_[0, np.cumsum(pieces)]
    stops_m = np.interp(np.arange(sample_stop[-1] + 1), sample_stop, distance_m)
    marched_db, steepest_rad = march(
        stops_m, np.interp(stops_m, distance_m, ground_m)[:, None], wave
    )
    return marched_db[-1, 0], steepest_rad
