"""The procedure of Annex 6: the curves, then each correction in turn."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....paths import path_statistics
from ....paths.batches import PathBatches
from ....paths.path_statistics import Terminal
from ....paths.profiles import Profiles
from ....paths.terminals import ends_height_and_slopes
from ....terrain.land_cover import SEA
from ....terrain.surroundings import TerrainUse
from ....text import tr, translatable
from ...mechanisms.variability import exceeded_deviate
from ...model import Limits, Link, Model, Paths, Stage
from ...options import Option
from . import corrections
from .figures import Curves, tabulated
from .interpolation import CurveReading, maximum_field

_TX_REACH_KM, _RX_REACH_KM = 15.0, 16.0
_MAX_H1_M = 3000.0
_LOWEST_AT_SEA_M = 3.0  # §9


class Terrain(NamedTuple):
    effective_height_m: np.ndarray
    tx_slope: np.ndarray
    rx_slope: np.ndarray

    @property
    def tx_clearance_deg(self) -> np.ndarray:
        return np.degrees(np.arctan(self.tx_slope))

    @property
    def rx_clearance_deg(self) -> np.ndarray:
        return np.degrees(np.arctan(self.rx_slope))


def effective_height_m(profiles: Profiles, tx_height_m: float) -> np.ndarray:
    """§3: above the mean ground from 3 to 15 km, or over the last 80 % of a shorter path."""
    return path_statistics.effective_height_m(profiles, Terminal(tx_height_m, _TX_REACH_KM))


def _terminals(link: Link) -> tuple[Terminal, Terminal]:
    """Floats, since a kernel is compiled anew for each type."""
    tx_m, rx_m = float(link.tx_height_m), float(link.rx_height_m)
    return Terminal(tx_m, _TX_REACH_KM), Terminal(rx_m, _RX_REACH_KM)


@dataclass(frozen=True)
class P1546(Model):
    id = "p1546"
    title = "ITU-R P.1546-6"
    summary = translatable(
        "The broadcast planner's standard: measured curves, corrected for terrain."
    )
    accepted = Limits(
        frequency_mhz=(30, 4000),
        time_percent=(1, 50),
        location_percent=(1, 99),
        distance_km=(0, 1000),
    )
    terrain_use = TerrainUse(_TX_REACH_KM, _RX_REACH_KM, only_horizons=True, sea_km=True)

    sea_type: str = Option(
        "SEA_TYPE", translatable("P.1546: type of sea"), choices=("cold", "warm")
    ).field("cold")
    tx_clutter_height_m: float = Option(
        "TX_CLUTTER_HEIGHT", translatable("P.1546: clutter height at the transmitter (m)"), 0, 3000
    ).field(0.0)
    location_area_width_m: float = Option(
        "LOCATION_AREA_WIDTH",
        translatable("P.1546: area width for location variability (m)"),
        1,
        1e5,
    ).field(500.0)
    terrain_info: bool = Option(
        "TERRAIN_INFO", translatable("P.1546: apply the corrections that need the terrain profile")
    ).field(True)
    effective_height_m: float | None = Option(
        "EFFECTIVE_HEIGHT",
        translatable("P.1546: fixed effective height, in place of the terrain's (m)"),
        -10_000,
        10_000,
    ).field(None)

    @property
    def stated(self) -> Limits:
        return self.accepted._replace(rx_height_m=(1, 3000), tx_height_m=(1, 3000))

    @property
    def curves(self) -> Curves:
        return tabulated

    def reduce(self, profiles: Profiles, link: Link) -> Terrain:
        return Terrain(*path_statistics.height_and_slopes(profiles, *_terminals(link)))

    def reduce_at_once(self, batches: PathBatches, link: Link) -> tuple[np.ndarray, Terrain] | None:
        joined = batches.joined()
        if joined is None:
            return None
        found = ends_height_and_slopes(joined, *_terminals(link))
        return found[:2], Terrain(*found[2:])

    def h1_m(self, paths: Paths, terrain: Terrain, link: Link) -> np.ndarray:
        """§3: the height at which the curves are read."""
        height_m = terrain.effective_height_m
        if self.effective_height_m is not None:
            height_m = np.full_like(height_m, self.effective_height_m)
        if not self.terrain_info:
            over_land = np.clip((paths.distance_km - 3) / 12, 0, 1)
            share = np.where(paths.sea_km < paths.distance_km, over_land, 1)
            height_m = link.tx_height_m + share * (height_m - link.tx_height_m)
        return np.minimum(height_m, _MAX_H1_M)

    def terrain_numbers(self, paths: Paths, terrain: Terrain, link: Link) -> dict[str, np.ndarray]:
        return {
            "effective_height_m": self.h1_m(paths, terrain, link),
            "tx_clearance_deg": terrain.tx_clearance_deg,
            "rx_clearance_deg": terrain.rx_clearance_deg,
        }

    def curve_field(self, reading: CurveReading, sea_share: np.ndarray) -> np.ndarray:
        """Steps 1 to 11 of Annex 6."""
        return reading.mixed_field(sea_share, f"{self.sea_type}_sea")

    def stages(self, paths: Paths, terrain: Terrain, link: Link) -> Iterator[Stage]:
        frequency, time = link.frequency_mhz, link.time_percent
        h1_m = self.h1_m(paths, terrain, link)
        drop_m = paths.drop_m(link)
        if not self.terrain_info:
            drop_m = np.full_like(drop_m, link.tx_height_m - link.rx_height_m)
        sea_share = paths.sea_km / paths.distance_km
        slope_db = corrections.slope_db(paths.distance_km, drop_m)
        max_field = maximum_field(paths.distance_km, sea_share, time) + slope_db
        # A path under 1 km is worked out at 1 km, and brought to its length in the last steps.
        short = np.flatnonzero(paths.distance_km < 1)
        distance_km = np.maximum(paths.distance_km, 1)
        slope_db[short] = corrections.slope_db(distance_km[short], drop_m[short])

        reading = CurveReading(self.curves, frequency, time, distance_km, h1_m, max_field)
        field = self.curve_field(reading, sea_share)
        yield Stage(translatable("Curves at the effective height"), field)
        if self.terrain_info:
            rx_clearance_deg = terrain.rx_clearance_deg
            field = field + corrections.clearance_db(frequency, rx_clearance_deg)
            yield Stage(translatable("Terrain clearance angle"), field)
            angles_deg = terrain.tx_clearance_deg + rx_clearance_deg
            scatter = corrections.troposcatter_field(frequency, time, distance_km, angles_deg)
            field = np.maximum(field, scatter)
            yield Stage(translatable("Tropospheric scatter"), field)
        field = field + corrections.receiver_height_db(
            frequency,
            link.rx_height_m,
            distance_km,
            h1_m,
            paths.environment,
            paths.rx_clutter_height_m,
        )
        yield Stage(translatable("Receiver height and clutter"), field)
        field = field + corrections.transmitter_clutter_db(
            frequency, link.tx_height_m, self.tx_clutter_height_m
        )
        yield Stage(translatable("Clutter at the transmitter"), field)
        field = field + slope_db
        yield Stage(translatable("Slope of the path"), field)
        if short.size:
            field = field.copy()
            field[short] = corrections.short_path_field(
                paths.distance_km[short], drop_m[short], field[short]
            )
            yield Stage(translatable("Path under 1 km"), field)
        if link.location_percent != 50:
            width_m = self.location_area_width_m if self.terrain_info else None
            sigma_db = corrections.location_sigma_db(frequency, paths.environment, width_m)
            field = field + exceeded_deviate(link.location_percent / 100) * sigma_db
            yield Stage(translatable("Location variability"), field)
        yield Stage(translatable("Limit to the maximum field"), np.minimum(field, max_field))

    def cautions(self, paths: Paths, terrain: Terrain, link: Link) -> Counter[str]:
        doubtful = {
            tr("The effective height is above 3000 m, and was held to that"): (
                self.h1_m(paths, terrain, link) == _MAX_H1_M
            ),
            tr("P.1546 does not hold for a receiver less than 3 m above the sea"): (
                (paths.environment == SEA) & (link.rx_height_m < _LOWEST_AT_SEA_M)
            ),
        }
        counts = {reason: int(np.count_nonzero(found)) for reason, found in doubtful.items()}
        return super().cautions(paths, terrain, link) + Counter(counts)
