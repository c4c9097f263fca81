"""Height above average terrain (HAAT) on each radial, at which broadcast curves are read.

The average is over the same stretch of a radial however near the receiver is (47 CFR 73.313(d)).
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ...feedback import Feedback
from ...paths.path_statistics import mean_height_m
from ...paths.profiles import Profiles
from ...paths.site_terrain import SiteTerrain
from ...text import tr, translatable
from ..model import Link, Model, Paths
from ..options import Option

STRETCHES_KM = {"3-16": (3.0, 16.0), "3.2-16.1": (3.2, 16.1), "3-15": (3.0, 15.0)}


class Radials(NamedTuple):
    """Evenly spaced, clockwise from north."""

    haat_m: np.ndarray
    is_cut_short: np.ndarray

    @staticmethod
    def at(values: np.ndarray, azimuth_deg: np.ndarray) -> np.ndarray:
        """Linear between the radials."""
        return np.interp(
            azimuth_deg, np.linspace(0, 360, len(values) + 1), np.r_[values, values[0]]
        )


def radial_heights(
    site_terrain: SiteTerrain, antenna_m: float, count: int, start_km: float, end_km: float
) -> Radials:
    """Averages what the DEM has of each stretch; if that is nothing, the last ground before it."""
    rays = site_terrain.tracer.along(np.arange(count) * (360 / count), end_km)
    steps = max(50, int(np.ceil((end_km - start_km) / max(site_terrain.step_km, 0.03))))
    approach = np.linspace(0, start_km / end_km, 30, endpoint=False)
    stretch = np.linspace(start_km / end_km, 1, steps + 1)
    ground_m = site_terrain.profiles(rays, np.r_[approach, stretch]).height_m.astype(float)
    before_m, inside_m = ground_m[: len(approach)], ground_m[len(approach) :]
    last_known_m = before_m[np.isfinite(before_m).cumsum(axis=0).argmax(axis=0), np.arange(count)]
    strips_m = (inside_m[1:] + inside_m[:-1]) / 2
    known = np.isfinite(strips_m).sum(axis=0)
    mean_m = np.where(known, np.nansum(strips_m, axis=0) / np.maximum(known, 1), last_known_m)
    return Radials(ground_m[0] + antenna_m - mean_m, known < steps)


@dataclass(frozen=True)
class AverageTerrainModel(Model):
    """The reduction of a subclass has a member `profile_haat_m`."""

    radial_km = max(end_km for _, end_km in STRETCHES_KM.values())

    haat_stretch_km: str = Option(
        "HAAT_STRETCH",
        translatable("FCC and own curves: stretch of each radial for the average terrain (km)"),
        choices=tuple(STRETCHES_KM),
    ).field("3-16")
    haat_radials: int = Option(
        "HAAT_RADIALS", translatable("FCC and own curves: radials for the average terrain"), 4, 3600
    ).field(720)
    radials: Radials | None = field(default=None, compare=False, repr=False)

    def for_site(
        self, site_terrain: SiteTerrain, link: Link, reach_km: float, feedback: Feedback
    ) -> Model:
        stretch_km, count = STRETCHES_KM[self.haat_stretch_km], int(self.haat_radials)
        radials = radial_heights(site_terrain, link.tx_height_m, count, *stretch_km)
        return replace(self, radials=radials)

    def profile_haat_m(self, profiles: Profiles, link: Link) -> np.ndarray:
        """From the path alone, for when the terrain beyond the receiver is unknown."""
        start_km, end_km = STRETCHES_KM[self.haat_stretch_km]
        ends_km = (np.minimum(profiles.length_km, km) for km in (start_km, end_km))
        return link.tx_height_m + (profiles.height_m[0] - mean_height_m(profiles, *ends_km))

    def haat_m(self, paths: Paths, terrain: Any) -> np.ndarray:
        if self.radials is None:
            return terrain.profile_haat_m
        return Radials.at(self.radials.haat_m, paths.azimuth_deg)

    def terrain_numbers(self, paths: Paths, terrain: Any, link: Link) -> dict[str, np.ndarray]:
        numbers = {"haat_m": self.haat_m(paths, terrain), **terrain._asdict()}
        del numbers["profile_haat_m"]
        return numbers

    def haat_cautions(
        self, paths: Paths, terrain: Any, low_m: float, high_m: float
    ) -> Counter[str]:
        haat_m = self.haat_m(paths, terrain)
        held = tr(
            "The height above average terrain is outside {low:g} to {high:g} m, and was held "
            "to that",
            low=low_m,
            high=high_m,
        )
        counts = Counter({held: int(np.count_nonzero((haat_m < low_m) | (haat_m > high_m)))})
        if self.radials is not None:
            cut_short = tr(
                "The DEM lacks part of the radial at {stretch} km, so the average terrain is "
                "that of the part it has",
                stretch=self.haat_stretch_km,
            )
            is_cut_short = Radials.at(self.radials.is_cut_short, paths.azimuth_deg)
            counts[cut_short] = int(np.count_nonzero(is_cut_short))
        return counts
