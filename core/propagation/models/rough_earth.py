"""A model of TIREM's family, which chooses a mechanism for each path (Passarelli, §2.6)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...paths.horizons import DirectRay
from ...paths.line_fits import whole_path_line
from ...paths.profiles import Profiles
from ...paths.taut_string import Edges
from ...text import translatable
from ..mechanisms.diffraction import edge_nu, fresnel_loss_db
from ..mechanisms.reflection import Arc
from ..mechanisms.smooth_earth import SmoothEarth, wavelength_m
from ..model import Link, Paths, Stage
from .ray_model import RayModel, scatter_angle_mrad, scatter_stage

_GRAZING_DB = 7.0
_MANY_OBSTACLES = 3


class Terrain(NamedTuple):
    reflection_db: np.ndarray
    diffraction_db: np.ndarray
    scatter_angle_mrad: np.ndarray


def smooth_surface(ray: DirectRay) -> Arc:
    """The profile's least-squares line, curved as the Earth and held to the ground at each end."""
    profiles = ray.profiles
    raised_m = np.maximum(profiles.height_m[[0, -1]] - np.array(whole_path_line(profiles)), 0)
    tx_m, rx_m = ray.tx_height_m + raised_m[0], ray.rx_height_m + raised_m[1]
    return Arc(profiles.length_km, tx_m, rx_m, ray.bulge_m)


@dataclass(frozen=True)
class RoughEarth(RayModel):
    id = "rough_earth"
    title = translatable("Rough Earth")
    summary = translatable(
        "Reflection, knife edges, smooth-Earth diffraction or troposcatter, as each path calls "
        "for: the ray model for long paths, plains and sea."
    )

    def reduce(self, profiles: Profiles, link: Link) -> Terrain:
        string = self.string(profiles, link)
        reflection_db, edges_db = self.ray_losses(string, link)
        surface, count = smooth_surface(string.ray), len(profiles.length_km)
        earth = SmoothEarth(link.frequency_mhz, link.polarization, self.radius_km, self.land)
        sea_share = profiles.sea_km() / profiles.length_km
        sphere_db = earth.loss_db(
            surface.length_km, surface.tx_height_m, surface.rx_height_m, sea_share
        )

        def losses_db(edges: Edges) -> np.ndarray:
            nu = edge_nu(edges, profiles.length_km, wavelength_m(link.frequency_mhz))
            return fresnel_loss_db(nu)

        def grazes(edges: Edges, loss_db: np.ndarray) -> np.ndarray:
            return np.bincount(edges.path, loss_db - _GRAZING_DB, count) <= 0

        # Rays fail as the horizon of smooth ground nears, and the sphere takes over from them.
        shortfall_db = np.where(sphere_db > 0, sphere_db - reflection_db - edges_db, 0)
        is_smooth = grazes(string.contacts, losses_db(string.contacts))
        added_db = is_smooth * (1 - surface.divergence() ** 2) * np.maximum(shortfall_db, 0)

        # Each grazing edge counts 6 dB, which overstates a row of them.
        summits = string.summits()
        summit_db, worst_db = losses_db(summits), np.zeros(count)
        np.maximum.at(worst_db, summits.path, summit_db)
        is_many = np.bincount(summits.path, minlength=count) >= _MANY_OBSTACLES
        lesser_db = np.clip(sphere_db, worst_db, np.bincount(summits.path, summit_db, count))
        loss_db = np.where(is_many & grazes(summits, summit_db), lesser_db, edges_db + added_db)
        return Terrain(reflection_db, loss_db, scatter_angle_mrad(string))

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        for stage in super().stages(paths, terrain, link):
            yield stage
        yield scatter_stage(stage.field_dbuv_m, paths, terrain.scatter_angle_mrad, link)
