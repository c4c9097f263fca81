"""The charts at each radial's height above average terrain, alone or with RMD's losses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ....paths.profiles import Profiles
from ....terrain.surroundings import TerrainUse
from ....text import tr, translatable
from ...mechanisms.average_terrain import AverageTerrainModel
from ...model import Limits, Link, Paths, Stage
from ..ray_model import loss_stages
from ..rmd import RmdModel
from .charts import BANDS_MHZ, HEIGHT_RANGE_M, band_of, chart_field, longest_km


class Terrain(NamedTuple):
    profile_haat_m: np.ndarray


class RmdTerrain(NamedTuple):
    profile_haat_m: np.ndarray
    reflection_db: np.ndarray
    diffraction_db: np.ndarray


@dataclass(frozen=True)
class Fcc(AverageTerrainModel):
    id = "fcc"
    title = translatable("FCC curves")
    summary = translatable(
        "The charts for FM and TV contours in the United States: F(50,50), F(50,10) or F(50,90) "
        "by the time percentage."
    )
    accepted = Limits(frequency_mhz=(30, 4000), time_percent=(1, 99), distance_km=(0, 500))
    terrain_use = TerrainUse(near_tx_km=0, near_rx_km=0)

    @property
    def stated(self) -> Limits:
        """The charts are for a receiver at 30 feet, which is quoted as 9, 9.1 or 10 m."""
        return Limits(time_percent=(10, 90), location_percent=(50, 50), rx_height_m=(9, 10))

    def distance_range_km(self, link: Link) -> tuple[float, float]:
        return 0, longest_km(link.time_percent)

    def reduce(self, profiles: Profiles, link: Link) -> tuple[np.ndarray, ...]:
        return Terrain(self.profile_haat_m(profiles, link))

    def stages(self, paths: Paths, terrain: Any, link: Link) -> Iterator[Stage]:
        haat_m = self.haat_m(paths, terrain)
        field = chart_field(link.frequency_mhz, link.time_percent, paths.distance_km, haat_m)
        yield Stage(translatable("Curves at the height above average terrain"), field)

    def cautions(self, paths: Paths, terrain: Any, link: Link) -> Counter[str]:
        counts = super().cautions(paths, terrain, link)
        low, high = BANDS_MHZ[band_of(link.frequency_mhz)]
        if not low <= link.frequency_mhz <= high:
            reason = tr(
                "The FCC has no chart for this frequency; that for {low} to {high} MHz was read",
                low=low,
                high=high,
            )
            counts[reason] = len(paths.distance_km)
        return counts + self.haat_cautions(paths, terrain, *HEIGHT_RANGE_M)


@dataclass(frozen=True)
class FccRmd(Fcc, RmdModel):
    id = "fcc_rmd"
    title = translatable("FCC curves + RMD")
    summary = translatable(
        "The FCC's charts with each path's reflection and diffraction added. It counts some "
        "terrain loss twice, so it errs low."
    )
    terrain_use = RmdModel.terrain_use

    def reduce(self, profiles: Profiles, link: Link) -> RmdTerrain:
        losses = self.ray_losses(self.string(profiles, link), link)
        return RmdTerrain(self.profile_haat_m(profiles, link), *losses)

    def stages(self, paths: Paths, terrain: RmdTerrain, link: Link) -> Iterator[Stage]:
        (curves,) = super().stages(paths, terrain, link)
        yield from loss_stages(curves, terrain)
