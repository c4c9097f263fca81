"""P.1546 with analytic curves, adjusted to a region's measurements."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ....errors import IsofieldError, require_choice, require_range
from ....paths.batches import PathBatches
from ....paths.profiles import Profiles
from ....terrain.land_cover import ENVIRONMENTS
from ....text import tr, translatable
from ...model import Limits, Link, Paths, Stage
from ...surveyed import at_surveyed_height, paired, unpaired
from . import corrections
from .analytic import (
    COEFFICIENT_NAMES,
    LAND_FIGURES,
    P1546Analytic,
    analytic_field,
    coefficients,
    curve_axes,
)
from .interpolation import CurveReading, maximum_field
from .model import Terrain

FACTOR_RANGE = 0.001, 20.0
WEIGHT_RANGE = 0.0, 2.0
OFFSET_RANGE_DB = -150.0, 150.0
SETTINGS = (
    "offset_db",
    "scatter_offset_db",
    "clearance_weight",
    "receiver_weight",
    "short_path_weight",
)


@dataclass(frozen=True)
class Adjustment:
    """What tuning changes. The defaults change nothing."""

    factors: tuple[float, ...] = (1.0,) * len(COEFFICIENT_NAMES)
    """Each multiplies one coefficient in all nine land figures."""
    offset_db: float = 0.0
    scatter_offset_db: float = 0.0
    """Added to the field of tropospheric scatter (§13), under which the curves cannot fall."""
    clearance_weight: float = 1.0
    """Multiplies the correction for the terrain clearance angle (§11)."""
    receiver_weight: float = 1.0
    """Multiplies the correction for the receiver's height and clutter (§9)."""
    short_path_weight: float = 1.0
    """Multiplies the rise of the field on paths under 1 km (§15)."""

    def __post_init__(self) -> None:
        count = len(COEFFICIENT_NAMES)
        require_range(tr("The number of factors"), len(self.factors), count, count)
        for name, factor in zip(COEFFICIENT_NAMES, self.factors):
            require_range(tr("The factor of {name}", name=name), factor, *FACTOR_RANGE)
        for offset_db in (self.offset_db, self.scatter_offset_db):
            require_range(tr("An offset"), offset_db, *OFFSET_RANGE_DB, "dB")
        for weight in (self.clearance_weight, self.receiver_weight, self.short_path_weight):
            require_range(tr("The weight of a correction"), weight, *WEIGHT_RANGE)

    @property
    def values(self) -> np.ndarray:
        """The 21 factors, and then the `SETTINGS`."""
        return np.array([*self.factors, *(getattr(self, name) for name in SETTINGS)])

    @classmethod
    def of(cls, values: np.ndarray) -> Adjustment:
        count = len(COEFFICIENT_NAMES)
        return cls(tuple(values[:count].tolist()), *values[count:].tolist())


@dataclass(frozen=True)
class FittedRange:
    """What a model was tuned on: the lowest and the highest value of each quantity."""

    frequency_mhz: tuple[float, float]
    time_percent: tuple[float, float]
    distance_km: tuple[float, float]
    tx_height_m: tuple[float, float]
    effective_height_m: tuple[float, float]
    rx_height_m: tuple[float, float]
    environments: tuple[str, ...]

    def __post_init__(self) -> None:
        for environment in self.environments:
            require_choice(tr("The environment"), environment, ENVIRONMENTS)
        for name, span in self.spans.items():
            if len(span) != 2 or not -math.inf < span[0] <= span[1] < math.inf:
                raise IsofieldError(
                    tr("“{name}” must be a lowest and a highest number.", name=name)
                )

    @property
    def spans(self) -> dict[str, tuple[float, float]]:
        return {name: span for name, span in vars(self).items() if name != "environments"}


class PathTerms(NamedTuple):
    """The untuned field of each path, in the parts that an `Adjustment` acts on."""

    distance_km: np.ndarray
    h1_m: np.ndarray
    land_share: np.ndarray
    curves_dbuv_m: np.ndarray
    clearance_db: np.ndarray
    scatter_dbuv_m: np.ndarray
    receiver_db: np.ndarray
    short_path_db: np.ndarray
    other_db: np.ndarray
    max_dbuv_m: np.ndarray

    def field(self, curve_change_db: np.ndarray, settings: Sequence[float]) -> np.ndarray:
        """Before the limit to the maximum field, for values of the `SETTINGS`."""
        offset_db, _, _, receiver_weight, short_path_weight = settings
        field = np.maximum(*self.diffracted_and_scattered(curve_change_db, settings))
        field += receiver_weight * self.receiver_db + short_path_weight * self.short_path_db
        return field + self.other_db + offset_db

    def diffracted_and_scattered(
        self, curve_change_db: np.ndarray, settings: Sequence[float]
    ) -> tuple[np.ndarray, np.ndarray]:
        _, scatter_offset_db, clearance_weight, _, _ = settings
        diffracted = self.curves_dbuv_m + self.land_share * curve_change_db
        diffracted += clearance_weight * self.clearance_db
        return diffracted, self.scatter_dbuv_m + scatter_offset_db


def figure_weights(link: Link) -> np.ndarray:
    """The share of each of `LAND_FIGURES` in a link's field, by the rules of §6 and §7."""
    ones = np.ones(len(LAND_FIGURES))
    reading = CurveReading(
        # One path for each figure, which reads 1 in that figure and 0 in the others.
        lambda *_: lambda figure: np.array([float(figure == own) for own in LAND_FIGURES]),
        link.frequency_mhz,
        link.time_percent,
        distance_km=ones,
        h1_m=10 * ones,
        max_field=np.inf * ones,
    )
    return reading.mixed_field(0 * ones, "cold_sea")


def link_curves(
    adjustment: Adjustment, link: Link, distance_km: np.ndarray, h1_m: np.ndarray
) -> np.ndarray:
    """The adjusted land curves at a link's frequency and time, with no offset or correction."""
    axes, curves = curve_axes(distance_km, h1_m), np.zeros(())
    for figure, weight in zip(LAND_FIGURES, figure_weights(link)):
        if weight:
            values = coefficients()[figure] * adjustment.factors
            curves = curves + weight * analytic_field(values, *axes)
    return curves


@dataclass(frozen=True)
class TunedP1546(P1546Analytic):
    """It comes from tuning or from a file, so the package does not export it to the registry."""

    id = "p1546_tuned"
    title = translatable("Tuned P.1546")

    adjustment: Adjustment = field(default_factory=Adjustment)
    fitted: FittedRange | None = None
    keeps_height_gain: bool = True
    """Whether the gain beyond the fitted receiver heights is the Recommendation's. In older files
    the adjustment scales it too, though no reading showed that."""

    @property
    def stated(self) -> Limits:
        if self.fitted is None:
            return super().stated
        spans, (near_km, far_km) = self.fitted.spans, self.fitted.distance_km
        # The curves begin at 1 km. If the readings do too, the cells around a mast are no news.
        spans["distance_km"] = (near_km if near_km > 1 else 0, far_km)
        if not self.keeps_height_gain:
            del spans["rx_height_m"]  # `cautions` has more to say of it.
        return super().stated._replace(**{n: s for n, s in spans.items() if n in Limits._fields})

    def terms(self, paths: Paths, terrain: Terrain, link: Link) -> PathTerms:
        return self._terms(list(super().stages(paths, terrain, link)), paths, terrain, link)

    def reduce(self, profiles: Profiles, link: Link) -> Any:
        asked, surveyed = super().reduce(profiles, link), self._surveyed(link)
        return asked if surveyed == link else paired(asked, super().reduce(profiles, surveyed))

    def reduce_at_once(self, batches: PathBatches, link: Link) -> tuple[np.ndarray, Terrain] | None:
        return super().reduce_at_once(batches, link) if self._surveyed(link) == link else None

    def terrain_numbers(self, paths: Paths, terrain: Terrain, link: Link) -> dict[str, np.ndarray]:
        return super().terrain_numbers(paths, unpaired(terrain)[0], link)

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        (terrain, surveyed_terrain), surveyed = unpaired(terrain), self._surveyed(link)
        *untuned, limit = stages = list(super().stages(paths, terrain, link))
        yield from untuned
        terms = self._terms(stages, paths, terrain, link)
        tuned_db, untuned_db = (
            link_curves(adjustment, link, terms.distance_km, terms.h1_m)
            for adjustment in (self.adjustment, Adjustment())
        )
        settings = [getattr(self.adjustment, name) for name in SETTINGS]
        if surveyed == link:
            tuned = terms.field(tuned_db - untuned_db, settings)
        else:
            there = list(super().stages(paths, surveyed_terrain, surveyed))
            terms_there = self._terms(there, paths, surveyed_terrain, surveyed)
            height_gain_db = limit.field_dbuv_m - there[-1].field_dbuv_m
            tuned = terms_there.field(tuned_db - untuned_db, settings) + height_gain_db
        yield Stage(translatable("Tuning to measurements"), tuned)
        yield Stage(limit.label, np.minimum(tuned, terms.max_dbuv_m))

    def cautions(self, paths: Paths, terrain: Terrain, link: Link) -> Counter[str]:
        counts = super().cautions(paths, terrain, link)
        if self.fitted is None:
            return counts
        h1_m, (low_m, high_m) = self.h1_m(paths, terrain, link), self.fitted.effective_height_m
        known = [ENVIRONMENTS.index(name) for name in self.fitted.environments]
        other_height = tr(
            "The effective height is outside the range of {model}, {low:g} to {high:g} m",
            model=tr(self.title),
            low=low_m,
            high=high_m,
        )
        other_environment = tr(
            "The receiver environment is not one that the model was tuned in ({environments})",
            environments=", ".join(self.fitted.environments),
        )
        scaled_gain = tr(
            "The receiver height is outside the readings' {low:g} to {high:g} m, where a model "
            "tuned by an earlier Isofield can be several dB out. Tune it again",
            low=self.fitted.rx_height_m[0],
            high=self.fitted.rx_height_m[1],
        )
        is_unsurveyed = at_surveyed_height(link, self.fitted.rx_height_m) != link
        return counts + Counter(
            {
                scaled_gain: len(h1_m) * (is_unsurveyed and not self.keeps_height_gain),
                other_height: int(np.count_nonzero((h1_m < low_m) | (h1_m > high_m))),
                other_environment: int(np.count_nonzero(~np.isin(paths.environment, known))),
            }
        )

    def _surveyed(self, link: Link) -> Link:
        """The link at which the adjustment is worked out."""
        if self.fitted is None or not self.keeps_height_gain:
            return link
        return at_surveyed_height(link, self.fitted.rx_height_m)

    def _terms(self, stages: list[Stage], paths: Paths, terrain: Terrain, link: Link) -> PathTerms:
        """Takes the untuned link budget apart."""
        steps_db = {b.label: b.field_dbuv_m - a.field_dbuv_m for a, b in zip(stages, stages[1:-1])}
        nothing = np.zeros_like(paths.distance_km)
        scatter, drop_m = nothing - np.inf, nothing + (link.tx_height_m - link.rx_height_m)
        if self.terrain_info:
            angles_deg = terrain.tx_clearance_deg + terrain.rx_clearance_deg
            scatter = corrections.troposcatter_field(
                link.frequency_mhz, link.time_percent, np.maximum(paths.distance_km, 1), angles_deg
            )
            drop_m = paths.drop_m(link)
            del steps_db["Tropospheric scatter"]
        sea_share = np.minimum(paths.sea_km / paths.distance_km, 1)
        return PathTerms(
            distance_km=paths.distance_km,
            h1_m=self.h1_m(paths, terrain, link),
            land_share=1 - sea_share,
            curves_dbuv_m=stages[0].field_dbuv_m,
            clearance_db=steps_db.pop("Terrain clearance angle", nothing),
            scatter_dbuv_m=scatter,
            receiver_db=steps_db.pop("Receiver height and clutter"),
            short_path_db=steps_db.pop("Path under 1 km", nothing),
            other_db=sum(steps_db.values(), nothing),
            max_dbuv_m=maximum_field(paths.distance_km, sea_share, link.time_percent)
            + corrections.slope_db(paths.distance_km, drop_m),
        )
