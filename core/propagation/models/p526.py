"""ITU-R P.526: free space, and diffraction over up to three rounded obstacles.

The obstacles are combined by Deygout's construction, as Assis (1971) proposed for rounded ones.
Assis's own curves for one obstacle were not available: each takes the loss of P.526-15, §4.2.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...paths.profiles import Profiles
from ...paths.taut_string import Edges, TautString
from ...text import translatable
from ..free_space import free_space_stage
from ..mechanisms.diffraction import knife_edge_loss_db
from ..mechanisms.smooth_earth import EARTH_RADIUS_KM, wavelength_m
from ..model import Limits, Link, Model, Paths, Stage
from ..options import Option
from .ray_model import K_FACTOR, STANDARD_K, string_over

_MAIN, _BEFORE, _AFTER = range(3)


class Obstacles(NamedTuple):
    """Shaped (path, 3): the main obstacle, and the worst before and after it. Frequency has no say.

    Each stands between two ends, d1 and d2 away: the antennas, or one and the main obstacle.
    """

    height_m: np.ndarray
    """Of the vertex above the line between its ends; −∞ where there is no obstacle."""
    span_m: np.ndarray
    """d1 d2 / (d1 + d2)."""
    radius_m: np.ndarray

    def nu(self, wavelength_m: float) -> np.ndarray:
        """§4.1: the diffraction parameter."""
        return self.height_m * np.sqrt(2 / (wavelength_m * self.span_m))

    def curvature_loss_db(self, wavelength_m: float) -> np.ndarray:
        """§4.2: T(m, n), which a rounded top adds to a knife edge."""
        loss_db, is_rounded = np.zeros_like(self.radius_m), self.radius_m > 0
        height_m, span_m, radius_m = (values[is_rounded] for values in self)
        size = np.cbrt(np.pi * radius_m / wavelength_m)
        m, mn = radius_m / (span_m * size), height_m / span_m * size
        at_grazing_db = 7.2 * np.sqrt(m) - 2 * m + 3.6 * m * np.sqrt(m) - 0.8 * m * m
        in_shadow_db = np.where(mn <= 4, 12.5 * mn, 17 * mn - 6 - 20 * np.log10(np.maximum(mn, 4)))
        loss_db[is_rounded] = np.maximum(at_grazing_db + in_shadow_db, 0)
        return loss_db


def deygout_obstacles(string: TautString, max_radius_km: float) -> Obstacles:
    """In sight, the main obstacle is the ground that comes nearest the ray, as a knife edge."""
    horizons, profiles = string.horizons, string.ray.profiles
    length_m, shape = 1000 * profiles.length_km, (len(profiles.length_km), 3)
    found = Obstacles(np.full(shape, -np.inf), np.ones(shape), np.zeros(shape))
    t = profiles.fraction[horizons.edge_sample]
    found.height_m[:, _MAIN] = horizons.edge_m * np.sqrt(t * (1 - t))
    found.span_m[:, _MAIN] = length_m * t * (1 - t)
    vertices = string.summits()
    radius_m = np.minimum(_radii_m(string, vertices), 1000 * max_radius_km)

    def keep_worst(
        place: int, among: np.ndarray, height_m: np.ndarray, before: np.ndarray, after: np.ndarray
    ) -> np.ndarray:
        path, span = vertices.path[among], (before * after / (before + after))[among]
        worst = _greatest_of_each(path, height_m[among] / np.sqrt(span))
        path, chosen = path[worst], among[worst]
        found.height_m[path, place] = height_m[chosen]
        found.span_m[path, place] = span[worst] * length_m[path]
        found.radius_m[path, place] = radius_m[chosen]
        return chosen

    t, excess_m, every = vertices.t, vertices.excess_m, np.arange(len(vertices.path))
    main = keep_worst(_MAIN, every, excess_m, t, 1 - t)[np.cumsum(vertices.is_first) - 1]
    main_t, main_m, apart = t[main], excess_m[main], np.abs(t - t[main])
    keep_worst(_BEFORE, every[every < main], excess_m - main_m * t / main_t, t, apart)
    keep_worst(
        _AFTER, every[every > main], excess_m - main_m * (1 - t) / (1 - main_t), apart, 1 - t
    )
    return found


def _radii_m(string: TautString, vertices: Edges) -> np.ndarray:
    """Of the arc that bends the string as each obstacle does, over the stretch that it touches."""
    slope_in_m, slope_out_m = vertices.slopes_m
    length_m = 1000 * string.ray.profiles.length_km[vertices.path]
    return string.widths * length_m**2 / np.maximum(slope_in_m - slope_out_m, 1e-9)


def _greatest_of_each(path: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Where each path has its greatest value; the first such place. `path` is sorted."""
    if not path.size:
        return np.zeros(0, np.intp)
    is_first = np.diff(path, prepend=-1) != 0
    greatest = np.maximum.reduceat(values, np.flatnonzero(is_first))
    places = np.flatnonzero(values == greatest[np.cumsum(is_first) - 1])
    return places[np.diff(path[places], prepend=-1) != 0]


@dataclass(frozen=True)
class P526(Model):
    id = "p526"
    title = translatable("ITU-R P.526 with rounded obstacles")
    summary = translatable(
        "Free space and up to three rounded obstacles after Deygout and Assis, the kind of method "
        "that Anatel prescribes. It has no scatter, ducts or clutter."
    )
    accepted = Limits(frequency_mhz=(30, 40_000))

    k_factor: float = K_FACTOR.field(STANDARD_K)
    rounded: bool = Option(
        "P526_ROUNDED", translatable("P.526: obstacles are rounded, not knife edges")
    ).field(True)

    @property
    def stated(self) -> Limits:
        return self.accepted._replace(time_percent=(50, 50), location_percent=(50, 50))

    def reduce(self, profiles: Profiles, link: Link) -> Obstacles:
        string = string_over(profiles, link, self.k_factor)
        return deygout_obstacles(string, self.k_factor * EARTH_RADIUS_KM)

    def terrain_numbers(
        self, paths: Paths, terrain: Obstacles, link: Link
    ) -> dict[str, np.ndarray]:
        return {
            "obstacles": np.count_nonzero(terrain.height_m > 0, axis=1),
            "main_obstacle_height_m": terrain.height_m[:, _MAIN],
            "main_obstacle_radius_m": terrain.radius_m[:, _MAIN],
            "main_obstacle_nu": terrain.nu(wavelength_m(link.frequency_mhz))[:, _MAIN],
        }

    def stages(self, paths: Paths, terrain: Obstacles, link: Link) -> Iterator[Stage]:
        free_space, wave_m = free_space_stage(paths, link), wavelength_m(link.frequency_mhz)
        yield free_space
        field = free_space.field_dbuv_m - knife_edge_loss_db(terrain.nu(wave_m)).sum(axis=1)
        yield Stage(translatable("Diffraction"), field)
        if self.rounded:
            field = field - terrain.curvature_loss_db(wave_m).sum(axis=1)
            yield Stage(translatable("Rounded tops of the obstacles"), field)
