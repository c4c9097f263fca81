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
_USUAL_DELTA_H_M, _MAX_DELTA_H_M = 50.0, 500.0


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


def irregularity_db(frequency_mhz: float, delta_h_m: np.ndarray) -> np.ndarray:
    """What terrain smoother or rougher than usual adds to the field.

    It has the slope of the FCC's terrain roughness factor, 0.03 (1 + f / 300) dB for each metre.
    """
    excess_m = np.minimum(delta_h_m, _MAX_DELTA_H_M) - _USUAL_DELTA_H_M
    return -0.03 * (1 + frequency_mhz / 300) * excess_m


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
            applies = paths.distance_km > _DELTA_H_STRETCH_KM[0]
            field = field + applies * irregularity_db(link.frequency_mhz, terrain.delta_h_m)
            stage = Stage(translatable("Terrain irregularity"), field)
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
