"""A propagation model plus a correction that a survey has shown."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ...errors import require_choice, require_range
from ...feedback import Feedback
from ...geo.geodesy import distance_and_azimuth, from_plane, to_plane
from ...geostat.pooled.kriging import PooledKriging, Surface
from ...paths.batches import PathBatches
from ...paths.profiles import Profiles
from ...paths.site_terrain import SiteTerrain
from ...propagation.model import MAX_DISTANCE_KM, Limits, Link, Model, Paths, Stage
from ...propagation.surveyed import at_surveyed_height, paired, unpaired
from ...radio.transmitter import Transmitter
from ...terrain.land_cover import ENVIRONMENTS
from ...text import tr, translatable

SAME_SITE_M = 1000.0
"""A transmitter is a measured station if it has that station's name and stands this near it."""


class Trend(NamedTuple):
    """The field for 1 kW is a + b log d + c × the base model's + e log h, with d in km."""

    intercept_db: float = 0.0
    distance_db_per_decade: float = 0.0
    model_weight: float = 1.0
    height_db_per_decade: float = 0.0
    """0 unless the survey has several receiver heights."""

    def correction_db(self, paths: Paths, link: Link, base_dbuv_m: np.ndarray) -> np.ndarray:
        constant_db = self.intercept_db + self.height_db_per_decade * math.log10(link.rx_height_m)
        by_distance_db = self.distance_db_per_decade * np.log10(paths.distance_km)
        return constant_db + by_distance_db + (self.model_weight - 1) * base_dbuv_m


class Station(NamedTuple):
    """A transmitter that was measured."""

    name: str
    lon: float
    lat: float
    offset_db: float
    source: int
    """Its number in the local correction. Those that were measured as one network share it."""

    def distance_m(self, transmitter: Transmitter) -> float:
        return float(distance_and_azimuth(self.lon, self.lat, transmitter.lon, transmitter.lat)[0])


class CoverOffset(NamedTuple):
    """A class is known by its code and its environment, so that another legend's is not it."""

    code: int
    environment: str
    offset_db: float


@dataclass(frozen=True)
class Surveyed:
    """The lowest and the highest of each quantity that the readings had."""

    rx_height_m: tuple[float, float]
    frequency_mhz: tuple[float, float] = Limits().frequency_mhz
    distance_km: tuple[float, float] = (0, MAX_DISTANCE_KM)
    environments: tuple[str, ...] = ENVIRONMENTS

    def __post_init__(self) -> None:
        for environment in self.environments:
            require_choice(tr("The environment"), environment, ENVIRONMENTS)
        require_range(tr("The receiver height"), self.rx_height_m[0], 0.1, self.rx_height_m[1], "m")


class LocalCorrection(NamedTuple):
    origin: tuple[float, float]
    """Longitude and latitude of the centre of the kriging's azimuthal equidistant plane."""
    kriging: PooledKriging

    def plane_map(self, transmitter: Transmitter) -> np.ndarray:
        """Takes (east, north, 1) in km from a site to metres in the kriging's plane.

        Two such planes differ by little more than a turn and a shift over a survey's extent.
        """
        low_m, high_m = self.kriging.xy_m.min(axis=0), self.kriging.xy_m.max(axis=0)
        reach_m = self.kriging.covariance.range_m
        axes_m = np.linspace(low_m - reach_m, high_m + reach_m, 5).T
        xy_m = np.reshape(np.meshgrid(*axes_m), (2, -1))
        from_site_m = to_plane(transmitter.lon, transmitter.lat, *from_plane(*self.origin, *xy_m))
        known = np.column_stack([np.transpose(from_site_m) / 1000, np.ones(xy_m.shape[1])])
        return np.linalg.lstsq(known, xy_m.T, rcond=None)[0]


class _Site(NamedTuple):
    """What the model holds for one transmitter."""

    offset_db: float = 0.0
    has_moved: bool = False
    surface: Surface | None = None
    plane_map: np.ndarray = np.zeros((3, 2))


@dataclass(frozen=True, eq=False)
class CalibratedModel(Model):
    """The base model's prediction, plus a correction.

    The correction is worked out at a surveyed receiver height and at 50 % of time and locations,
    so the gains with height, time and locations remain the base model's own.
    """

    id = "calibrated"
    title = translatable("Calibrated model")

    uncalibrated: Model
    surveyed: Surveyed
    trend: Trend = field(default_factory=Trend)
    stations: tuple[Station, ...] = ()
    cover: tuple[CoverOffset, ...] = ()
    local: LocalCorrection | None = None
    site: _Site = field(default_factory=_Site, repr=False)
    surveyed_model: Model | None = field(default=None, repr=False)
    """`uncalibrated` as prepared for a site at the surveyed height, if another is asked for."""

    def __post_init__(self) -> None:
        for name in ("accepted", "terrain_use", "radial_km"):
            object.__setattr__(self, name, getattr(self.uncalibrated, name))

    @property
    def base(self) -> Model:
        return self.uncalibrated

    def with_options(self, **options: Any) -> Model:
        return replace(self, uncalibrated=self.uncalibrated.with_options(**options))

    @property
    def stated(self) -> Limits:
        near_km, far_km = self.surveyed.distance_km
        # If the readings begin within 1 km, the cells around a mast are no news.
        distance_km = near_km if near_km > 1 else 0, far_km
        return Limits(frequency_mhz=self.surveyed.frequency_mhz, distance_km=distance_km)

    def check(self, link: Link) -> None:
        self.uncalibrated.check(link)
        self.uncalibrated.check(self.surveyed_link(link))

    def distance_range_km(self, link: Link) -> tuple[float, float]:
        return self.uncalibrated.distance_range_km(link)

    def surveyed_link(self, link: Link) -> Link:
        link = at_surveyed_height(link, self.surveyed.rx_height_m)
        return replace(link, time_percent=50.0, location_percent=50.0)

    def for_transmitter(self, transmitter: Transmitter) -> Model:
        named = [s for s in self.stations if s.name.casefold() == transmitter.name.casefold()]
        station = next((s for s in named if s.distance_m(transmitter) <= SAME_SITE_M), None)
        site = _Site(station.offset_db) if station else _Site(has_moved=bool(named))
        if self.local is not None:
            surface = self.local.kriging.surface(station.source if station else None)
            site = site._replace(surface=surface, plane_map=self.local.plane_map(transmitter))
        return replace(self, site=site)

    def for_site(
        self, site_terrain: SiteTerrain, link: Link, reach_km: float, feedback: Feedback
    ) -> Model:
        asked, *surveyed = (
            self.uncalibrated.for_site(site_terrain, own, reach_km, feedback)
            for own in self._links(link)
        )
        return replace(self, uncalibrated=asked, surveyed_model=surveyed[0] if surveyed else None)

    def reduce(self, profiles: Profiles, link: Link) -> tuple[np.ndarray, ...]:
        models = self.uncalibrated, self.surveyed_model or self.uncalibrated
        terrains = [model.reduce(profiles, own) for model, own in zip(models, self._links(link))]
        return paired(*terrains) if len(terrains) > 1 else terrains[0]

    def reduce_at_once(
        self, batches: PathBatches, link: Link
    ) -> tuple[np.ndarray, tuple[np.ndarray, ...]] | None:
        return (
            self.uncalibrated.reduce_at_once(batches, link) if len(self._links(link)) == 1 else None
        )

    def surveyed_field(self, paths: Paths, terrain: Any, link: Link) -> np.ndarray:
        """The base model's field under the survey's conditions, for 1 kW ERP."""
        model = self.surveyed_model or self.uncalibrated
        return model.field(paths, unpaired(terrain)[1], self.surveyed_link(link))

    def stages(self, paths: Paths, terrain: Any, link: Link) -> Iterator[Stage]:
        for stage in self.uncalibrated.stages(paths, unpaired(terrain)[0], link):
            yield stage
        base_dbuv_m, surveyed = stage.field_dbuv_m, self.surveyed_link(link)
        if surveyed != link:
            base_dbuv_m = self.surveyed_field(paths, terrain, link)
        field = stage.field_dbuv_m + self.trend.correction_db(paths, surveyed, base_dbuv_m)
        yield Stage(translatable("Calibration to measurements"), field)
        if self.site.offset_db:
            field = field + self.site.offset_db
            yield Stage(translatable("Offset of the transmitter"), field)
        if self.cover and paths.cover_code is not None:
            field = field + sum(c.offset_db * is_of_class(paths, c) for c in self.cover)
            yield Stage(translatable("Offset of the land cover"), field)
        if self.site.surface is not None:
            east, north, shift = self.site.plane_map[:, :, None]
            xy_m = east * paths.east_km + north * paths.north_km + shift
            yield Stage(translatable("Local correction"), field + self.site.surface.at(xy_m.T))

    def terrain_numbers(self, paths: Paths, terrain: Any, link: Link) -> dict[str, np.ndarray]:
        return self.uncalibrated.terrain_numbers(paths, unpaired(terrain)[0], link)

    def cautions(self, paths: Paths, terrain: Any, link: Link) -> Counter[str]:
        count, environments = len(paths.distance_km), self.surveyed.environments
        is_known = np.array([name in environments for name in ENVIRONMENTS])[paths.environment]
        elsewhere = tr(
            "The receiver environment is not one that the model was tuned in ({environments})",
            environments=", ".join(environments),
        )
        no_cover = tr("The model was calibrated with land cover, and without it lacks its offsets")
        moved = tr(
            "A transmitter has the name of a measured one but stands elsewhere, so it does not "
            "get that one's offset"
        )
        counts = {
            elsewhere: int(np.count_nonzero(~is_known)),
            no_cover: count * (bool(self.cover) and paths.cover_code is None),
            moved: count * self.site.has_moved,
        }
        of_base = self.uncalibrated.cautions(paths, unpaired(terrain)[0], link)
        return of_base + super().cautions(paths, terrain, link) + Counter(counts)

    def _links(self, link: Link) -> list[Link]:
        """Those that need a reduction of their own. One for any percentages serves 50 %."""
        surveyed = self.surveyed_link(link)
        return [link] if surveyed.rx_height_m == link.rx_height_m else [link, surveyed]


def is_of_class(paths: Paths, cover: CoverOffset) -> np.ndarray:
    environment = ENVIRONMENTS.index(cover.environment)
    return (paths.cover_code == cover.code) & (paths.environment == environment)
