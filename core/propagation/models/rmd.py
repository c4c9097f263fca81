"""RMD: reflection plus multiple diffraction (Passarelli, §2.4)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths.taut_string import TautString
from ...text import translatable
from ..mechanisms.diffraction import edge_nu, fresnel_loss_db, rounded_top_db, summed_loss_db
from ..mechanisms.smooth_earth import wavelength_m
from ..model import Link
from ..options import Option
from .ray_model import RayModel


def rounded_obstacles_loss_db(string: TautString, link: Link) -> np.ndarray:
    """Each obstacle is as wide as the stretch that the string touches; 0 in sight."""
    summits, length_km = string.summits(), string.ray.profiles.length_km
    nu = edge_nu(summits, length_km, wavelength_m(link.frequency_mhz))
    top_db = rounded_top_db(summits, nu, string.widths, length_km, link.frequency_mhz)
    return summed_loss_db(summits, fresnel_loss_db(nu) + top_db, len(length_km))


@dataclass(frozen=True)
class RmdModel(RayModel):
    """A model to which RMD's losses can be added."""

    rounded_obstacles: bool = Option(
        "ROUNDED_OBSTACLES", translatable("RMD: obstacles are rounded, not knife edges")
    ).field(False)

    def obstacles_loss_db(self, string: TautString, link: Link) -> np.ndarray:
        if self.rounded_obstacles:
            return rounded_obstacles_loss_db(string, link)
        return super().obstacles_loss_db(string, link)


@dataclass(frozen=True)
class FreeSpaceRmd(RmdModel):
    id = "free_space_rmd"
    title = translatable("Free space + RMD")
    summary = translatable(
        "One ground reflection in sight, and up to ten knife edges beyond: for hilly paths "
        "without clutter."
    )
