"""What a propagation model is: a reduction of terrain to a few numbers, and a formula over them."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, ClassVar, NamedTuple

import numpy as np

from ..errors import require_range
from ..feedback import Feedback
from ..paths.batches import PathBatches
from ..paths.profiles import Profiles
from ..paths.site_terrain import SiteTerrain
from ..radio.transmitter import Transmitter
from ..runtime.properties import unlocked_cached_property
from ..terrain.surroundings import TerrainUse
from ..text import tr, translatable
from .options import options_of

MAX_DISTANCE_KM = 1000.0
_KM_PER_DEGREE = 111.2


@dataclass(frozen=True)
class Link:
    """What all the paths of one prediction share. Heights are above ground."""

    frequency_mhz: float
    tx_height_m: float
    rx_height_m: float = 10.0
    time_percent: float = 50.0
    location_percent: float = 50.0
    polarization: str = "horizontal"
    """`horizontal` or `vertical`: that of the wave that is received."""


@dataclass(frozen=True, eq=False)
class Paths:
    """What is known of each path whatever the model."""

    distance_km: np.ndarray
    east_km: np.ndarray
    north_km: np.ndarray
    tx_ground_m: np.ndarray
    rx_ground_m: np.ndarray
    sea_km: np.ndarray
    environment: np.ndarray
    """Around the receiver, as an index into `land_cover.ENVIRONMENTS`."""
    rx_clutter_height_m: np.ndarray
    tx_latitude_deg: float
    is_map: bool = False
    """A map always has cells at its mast, so that paths are too short is no news."""
    cover_code: np.ndarray | None = None
    """The land-cover raster's value at the receiver, if there is such a raster."""

    @unlocked_cached_property
    def azimuth_deg(self) -> np.ndarray:
        """From 0 to 360°."""
        return 180 + np.degrees(np.arctan2(-self.east_km, -self.north_km))

    @property
    def mid_latitude_deg(self) -> np.ndarray:
        return self.tx_latitude_deg + self.north_km / (2 * _KM_PER_DEGREE)

    def drop_m(self, link: Link) -> np.ndarray:
        """How far the receiving antenna lies below the transmitting one."""
        return self.tx_ground_m - self.rx_ground_m + (link.tx_height_m - link.rx_height_m)

    def slant_km(self, link: Link) -> np.ndarray:
        """The straight distance between the antennas."""
        return np.sqrt(self.distance_km**2 + (self.drop_m(link) / 1000) ** 2)


class Limits(NamedTuple):
    """A range for each quantity, ends included."""

    frequency_mhz: tuple[float, float] = (1, 100_000)
    time_percent: tuple[float, float] = (0.01, 99.99)
    location_percent: tuple[float, float] = (0.01, 99.99)
    tx_height_m: tuple[float, float] = (0.1, 20_000)
    rx_height_m: tuple[float, float] = (0.1, 20_000)
    distance_km: tuple[float, float] = (0, math.inf)


_LINK_QUANTITIES = {
    "frequency_mhz": (translatable("frequency"), "MHz"),
    "time_percent": (translatable("time percentage"), "%"),
    "location_percent": (translatable("location percentage"), "%"),
    "tx_height_m": (translatable("transmitter height"), "m"),
    "rx_height_m": (translatable("receiver height"), "m"),
}


class Stage(NamedTuple):
    """One step of a formula, and the field for 1 kW ERP once that step is applied."""

    label: str
    """Translatable."""
    field_dbuv_m: np.ndarray


@dataclass(frozen=True)
class Model(ABC):
    """A subclass is a frozen dataclass whose fields are its options."""

    id: ClassVar[str]
    title: ClassVar[str]
    summary: ClassVar[str]
    """Translatable: one sentence on when to choose it, for the help."""
    accepted: ClassVar[Limits] = Limits()
    """A link outside these is refused, and a path outside them is no-data."""
    terrain_use: ClassVar[TerrainUse] = TerrainUse()
    radial_km: ClassVar[float] = 0.0
    """How far from the site `for_site` reads terrain, even if the receivers are nearer."""

    def __post_init__(self) -> None:
        for field, option in options_of(self):
            option.check(getattr(self, field.name))

    @property
    def stated(self) -> Limits:
        """Where the model claims to hold. Outside, it is computed with a warning."""
        return self.accepted

    def distance_range_km(self, link: Link) -> tuple[float, float]:
        """Paths outside this are no-data."""
        return self.accepted.distance_km

    @property
    def base(self) -> Model:
        """The model that a calibrated one corrects. Any other is its own."""
        return self

    def with_options(self, **options: Any) -> Model:
        """A copy with other values for some options of `base`."""
        return replace(self, **options)

    def for_transmitter(self, transmitter: Transmitter) -> Model:
        """A copy that holds what measurements have shown of one transmitter."""
        return self

    def for_site(
        self, site_terrain: SiteTerrain, link: Link, reach_km: float, feedback: Feedback
    ) -> Model:
        """A copy that holds whatever the model works out once for a site, along its radials."""
        return self

    def reduce(self, profiles: Profiles, link: Link) -> tuple[np.ndarray, ...]:
        """A named tuple with one array of a value for each path; the formula gets it back."""
        return ()

    def reduce_at_once(
        self, batches: PathBatches, link: Link
    ) -> tuple[np.ndarray, tuple[np.ndarray, ...]] | None:
        """An optional short cut: the ground at both ends of all the rays, and their `reduce`."""
        return None

    @abstractmethod
    def stages(self, paths: Paths, terrain: Any, link: Link) -> Iterator[Stage]:
        """The formula, step by step, so that the path profile can show its link budget."""

    def field(self, paths: Paths, terrain: Any, link: Link) -> np.ndarray:
        """dBµV/m for 1 kW ERP."""
        for stage in self.stages(paths, terrain, link):
            field_dbuv_m = stage.field_dbuv_m
        return field_dbuv_m

    def terrain_numbers(self, paths: Paths, terrain: Any, link: Link) -> dict[str, np.ndarray]:
        """What the formula takes from the terrain, by name, for the path profile to show."""
        return dict(zip(getattr(terrain, "_fields", ()), terrain))

    def check(self, link: Link) -> None:
        for name, (quantity, unit) in _LINK_QUANTITIES.items():
            value, (low, high) = getattr(link, name), getattr(self.accepted, name)
            if not (math.isfinite(value) and low <= value <= high):  # The words take time.
                names = {"model": tr(self.title), "quantity": tr(quantity)}
                require_range(tr("For {model}, the {quantity}", **names), value, low, high, unit)

    def cautions(self, paths: Paths, terrain: Any, link: Link) -> Counter[str]:
        """How many paths lie outside the stated range, for each reason."""
        quantities = {**_LINK_QUANTITIES, "distance_km": (translatable("distance"), "km")}
        counts: Counter[str] = Counter()
        for name, (quantity, unit) in quantities.items():
            low, high = getattr(self.stated, name)
            value = paths.distance_km if name == "distance_km" else getattr(link, name)
            least = 0 if name == "distance_km" and paths.is_map else low
            if outside := int(np.count_nonzero((value < least) | (value > high))):
                reason = tr(
                    "The {quantity} is outside the range of {model}, "
                    "{low:.4g} to {high:.4g} {unit}",
                    quantity=tr(quantity),
                    model=tr(self.title),
                    low=low,
                    high=high,
                    unit=unit,
                )
                counts[reason] = outside if np.ndim(value) else len(paths.distance_km)
        return counts
