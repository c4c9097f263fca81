"""A ray model after the published description of Anderson 2D (Passarelli, §2.14)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths.horizons import DirectRay
from ...paths.taut_string import SAME_OBSTACLE_KM, Edges, TautString
from ...text import translatable
from ..mechanisms.diffraction import edge_nu, fresnel_loss_db, summed_loss_db
from ..mechanisms.smooth_earth import wavelength_m
from ..model import Link
from .ray_model import RayLosses, RayModel

_DEEPEST_NULL_DB = 25.0


@dataclass(frozen=True)
class Anderson2D(RayModel):
    id = "anderson_2d"
    title = "Anderson 2D"
    summary = translatable(
        "Like Free space + RMD, with two edges for a broad obstacle and a loss for poor clearance "
        "on either side of the obstacles."
    )

    def ray_losses(self, string: TautString, link: Link) -> RayLosses:
        reflection_db, diffraction_db = super().ray_losses(string, link)
        return RayLosses(np.minimum(reflection_db, _DEEPEST_NULL_DB), diffraction_db)

    def obstacles_loss_db(self, string: TautString, link: Link) -> np.ndarray:
        edges, length_km = string.shoulders(), string.ray.profiles.length_km
        edge_db = fresnel_loss_db(edge_nu(edges, length_km, wavelength_m(link.frequency_mhz)))
        loss_db = summed_loss_db(edges, edge_db, len(length_km))
        for at_receiver, is_outermost in ((False, edges.is_first), (True, edges.is_last)):
            outermost = edges.take(is_outermost)
            nu = _subpath_nu(string.ray, outermost, at_receiver, wavelength_m(link.frequency_mhz))
            loss_db[outermost.path] += fresnel_loss_db(nu)
        return loss_db


def _subpath_nu(ray: DirectRay, edges: Edges, at_receiver: bool, wavelength_m: float) -> np.ndarray:
    """The highest ν between an antenna and its nearest edge, leaving out that edge's own flank."""
    profiles, path = ray.profiles, edges.path
    length_km = profiles.length_km[path]
    ground_m, t, edge_t = profiles.height_m, profiles.fraction, edges.t
    antenna_m, climb_m = ray.tx_height_m, ray.climb_m[path]
    if at_receiver:
        ground_m, t, edge_t = ground_m[::-1], 1 - t[::-1], 1 - edge_t
        antenna_m, climb_m = ray.rx_height_m, -climb_m
    flank_t = edge_t - SAME_OBSTACLE_KM / length_km
    t = t[1 : np.searchsorted(t, flank_t.max(initial=0)), None].astype(np.float32)
    line_m = [(ground_m[0] + antenna_m)[path], climb_m + edges.excess_m / edge_t, ray.bulge_m[path]]
    clearance_m = np.hstack([np.ones_like(t), t, t * (t - 1)]) @ np.array(line_m, np.float32)
    clearance_m -= ground_m[1 : len(t) + 1].take(path, axis=1)
    # In square Fresnel radii, but for a factor that each path has in common.
    clearance_m *= clearance_m
    clearance_m /= t * np.maximum(edge_t.astype(np.float32) - t, 1e-9)
    least = clearance_m.min(axis=0, where=t < flank_t.astype(np.float32), initial=np.inf)
    return -np.sqrt(0.002 * least * edge_t / (wavelength_m * length_km))
