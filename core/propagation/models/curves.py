"""The user's own curves of field against distance and height: national or withdrawn ones."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...errors import IsofieldError
from ...paths.profiles import Profiles
from ...paths.resampling import interdecile_range_m
from ...radio.units import free_space_field
from ...text import tr, translatable
from ..mechanisms.average_terrain import AverageTerrainModel
from ..model import Limits, Link, Paths, Stage
from ..options import Option
from .ray_model import loss_stages
from .rmd import RmdModel

_DELTA_H_STRETCH_KM = 10.0, 50.0
_DELTA_H_M = 10, 20, 30, 50, 80, 100, 150, 300, 500
_DELTA_H_LOSS_DB = {
    100: ((-7, -4, -2.5, 0, 3, 5, 8, 14, 19), (-3, -2, -1.5, 0, 2, 3, 4.5, 7, 9.5)),
    600: ((-10, -6, -3, 0, 4, 7, 10, 20, 28), (-5, -3, -2, 0, 2, 3.5, 5, 10, 13)),
}
"""By MHz: from 50 to 100 km, and from 200 km. From the HCM Agreement's program."""
_MAX_DELTA_H_M = _DELTA_H_M[-1]


@dataclass(frozen=True, eq=False)
class Chart:
    """One family of curves for 1 kW ERP. Distances and heights rise."""

    distance_km: np.ndarray
    height_m: np.ndarray
    field_dbuv_m: np.ndarray
    """Shaped (distance, height)."""
    frequency_mhz: float | None = None
    time_percent: float | None = None

    def field(self, distance_km: np.ndarray, height_m: np.ndarray) -> np.ndarray:
        """Linear in the logarithms of distance and height, which is held to those of the curves.

        Before the first distance the first stretch continues, up to the free-space field.
        """
        log_km, table = np.log(self.distance_km), self.field_dbuv_m
        row = np.searchsorted(self.distance_km[1:-1], distance_km)
        along = (np.log(distance_km) - log_km[row]) / np.diff(log_km)[row]
        columns = np.arange(len(self.height_m))
        place = np.interp(
            np.log(np.maximum(height_m, self.height_m[0])), np.log(self.height_m), columns
        )
        low, high = (
            table[row, col] + along * (table[row + 1, col] - table[row, col])
            for col in (np.floor(place).astype(np.intp), np.ceil(place).astype(np.intp))
        )
        field = low + place % 1 * (high - low)
        return np.where(along < 0, np.minimum(field, free_space_field(distance_km)), field)


@dataclass(frozen=True)
class CurveTable:
    charts: tuple[Chart, ...]

    def chart(self, link: Link) -> Chart:
        """That of the link's time percentage and of the nearest frequency."""
        charts = [c for c in self.charts if c.time_percent in (None, link.time_percent)]
        if not charts:
            raise IsofieldError(
                tr(
                    "The table has no curves for {time:g} % of time. Choose one of: {times}.",
                    time=link.time_percent,
                    times=", ".join(sorted({f"{c.time_percent:g}" for c in self.charts})),
                )
            )
        return min(charts, key=lambda c: abs(math.log((c.frequency_mhz or 1) / link.frequency_mhz)))


def irregularity_loss_db(
    frequency_mhz: float, distance_km: np.ndarray, delta_h_m: np.ndarray
) -> np.ndarray:
    """What terrain rougher than usual takes from the field: nothing up to 10 km.

    It is linear between the table's distances and values of Δh, and in the logarithm of frequency.
    """
    uhf_share = np.interp(math.log(frequency_mhz), np.log(list(_DELTA_H_LOSS_DB)), (0, 1))
    vhf_db, uhf_db = np.array(list(_DELTA_H_LOSS_DB.values()))
    near_db, far_db = (
        np.interp(delta_h_m, _DELTA_H_M, row) for row in vhf_db + uhf_share * (uhf_db - vhf_db)
    )
    near_share = np.interp(distance_km, (10, 50, 100, 200), (0, 1, 1, 0))
    return near_share * near_db + np.interp(distance_km, (100, 200), (0, 1)) * far_db


class Terrain(NamedTuple):
    profile_haat_m: np.ndarray
    delta_h_m: np.ndarray
    reflection_db: np.ndarray
    diffraction_db: np.ndarray


@dataclass(frozen=True)
class OwnCurves(AverageTerrainModel, RmdModel):
    id = "curves"
    title = translatable("Your own curves")
    summary = translatable(
        "A table of field against distance and height from a file, for national or withdrawn "
        "curves such as ITU-R P.370's or Okumura's."
    )
    accepted = Limits()

    table: CurveTable | None = None
    delta_h_correction: bool = Option(
        "CURVES_DELTA_H", translatable("Your own curves: correct for terrain irregularity Δh")
    ).field(False)
    rmd_correction: bool = Option(
        "CURVES_RMD", translatable("Your own curves: add reflection and diffraction (RMD)")
    ).field(False)

    @property
    def stated(self) -> Limits:
        """Only the user knows what the curves are for."""
        return self.accepted

    def chart(self, link: Link) -> Chart:
        if self.table is None:
            raise IsofieldError(
                tr("The model “curves” needs a table of curves. Choose its file, or another model.")
            )
        return self.table.chart(link)

    def check(self, link: Link) -> None:
        super().check(link)
        self.chart(link)

    def distance_range_km(self, link: Link) -> tuple[float, float]:
        return 0, float(self.chart(link).distance_km[-1])

    def reduce(self, profiles: Profiles, link: Link) -> Terrain:
        delta_h_m = reflection_db = diffraction_db = np.zeros_like(profiles.length_km)
        if self.delta_h_correction:
            delta_h_m = interdecile_range_m(profiles, *_DELTA_H_STRETCH_KM)
        if self.rmd_correction:
            reflection_db, diffraction_db = self.ray_losses(self.string(profiles, link), link)
        return Terrain(
            self.profile_haat_m(profiles, link), delta_h_m, reflection_db, diffraction_db
        )

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        field = self.chart(link).field(paths.distance_km, self.haat_m(paths, terrain))
        stage = Stage(translatable("Curves at the height above average terrain"), field)
        if self.delta_h_correction:
            yield stage
            loss_db = irregularity_loss_db(link.frequency_mhz, paths.distance_km, terrain.delta_h_m)
            stage = Stage(translatable("Terrain irregularity"), field - loss_db)
        yield from loss_stages(stage, terrain) if self.rmd_correction else [stage]

    def cautions(self, paths: Paths, terrain: Terrain, link: Link) -> Counter[str]:
        chart = self.chart(link)
        extended = tr(
            "The curves begin at {first:g} km, and were extended to shorter paths",
            first=chart.distance_km[0],
        )
        too_rough = tr("Δh is above {limit:g} m, and was held to that", limit=_MAX_DELTA_H_M)
        counts = {
            extended: int(np.count_nonzero(paths.distance_km < chart.distance_km[0])),
            too_rough: int(np.count_nonzero(terrain.delta_h_m > _MAX_DELTA_H_M)),
        }
        return Counter(counts) + self.haat_cautions(paths, terrain, *chart.height_m[[0, -1]])
