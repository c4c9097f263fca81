"""Runs a model from one transmitter over the exact path to each receiver."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..feedback import SILENT, Feedback
from ..paths.batches import PathBatches
from ..paths.rays import Rays, RayTracer
from ..paths.site_terrain import SiteTerrain
from ..radio.antenna import Antenna
from ..radio.polarization import polarization_gain_db
from ..radio.transmitter import Transmitter
from ..radio.units import erp_gain_db
from ..runtime.properties import unlocked_cached_property
from ..terrain.land_cover import ENVIRONMENTS, REPRESENTATIVE_CLUTTER_M, UNKNOWN
from ..text import tr, translatable
from .model import MAX_DISTANCE_KM, Link, Model, Paths, Stage
from .notices import Notices
from .scenario import Scenario

EFFECTIVE_EARTH_RADIUS_KM = 6371 * 4 / 3


@dataclass(frozen=True, eq=False)
class ReducedPaths:
    """Paths whose terrain is reduced. Any model with the same reduction can be applied to them."""

    scenario: Scenario
    model: Model
    """The scenario's, prepared for this site."""
    transmitter: Transmitter
    link: Link
    receivers: int
    """How many were asked for."""
    index: np.ndarray
    """The receiver of each path. Those without a result have no path."""
    paths: Paths
    terrain: Any
    notices: Notices

    def field(self, model: Model | None = None) -> np.ndarray:
        """dBµV/m at each receiver, NaN where there is no result."""
        field = np.full(self.receivers, np.nan)
        if self.index.size:
            per_kw = (model or self.model).field(self.paths, self.terrain, self.link)
            field[self.index] = per_kw + sum(self.gains_db.values())
        return field

    def stages(self) -> Iterator[Stage]:
        """The link budget of each path: the model's steps, then the transmitter's gains."""
        for stage in self.model.stages(self.paths, self.terrain, self.link):
            yield stage
        for label, gain_db in self.gains_db.items():
            stage = Stage(label, stage.field_dbuv_m + gain_db)
            yield stage

    @unlocked_cached_property
    def gains_db(self) -> dict[str, np.ndarray]:
        """What the transmitter adds to the field of 1 kW, by translatable label."""
        gains = {translatable("Power (ERP) relative to 1 kW"): erp_gain_db(self.transmitter.erp_kw)}
        if self.transmitter.antenna is not None:
            pattern_db = self.transmitter.antenna.gain_db(
                self.paths.azimuth_deg, self.elevation_deg
            )
            gains[translatable("Antenna pattern")] = pattern_db
        polarization_db = polarization_gain_db(
            self.transmitter,
            self.scenario.rx_polarization,
            self.scenario.cross_polar_discrimination_db,
        )
        if polarization_db:
            gains[translatable("Polarization")] = np.array(polarization_db)
        return gains

    def antenna_cautions(self) -> Counter[str]:
        """The paths that leave the antenna at an elevation which its file does not give."""
        antenna = self.transmitter.antenna
        if not (isinstance(antenna, Antenna) and antenna.has_short_cut):
            return Counter()
        low_deg, high_deg = antenna.pattern.elevation_range_deg
        reason = tr(
            "The vertical cut of “{pattern}” runs only from {low:g}° to {high:g}° of elevation, "
            "and its last value is used beyond",
            pattern=antenna.pattern.name,
            low=low_deg,
            high=high_deg,
        )
        is_beyond = antenna.is_beyond_cut(self.paths.azimuth_deg, self.elevation_deg)
        return Counter({reason: int(np.count_nonzero(is_beyond))})

    @property
    def elevation_deg(self) -> np.ndarray:
        """Of the direct ray as it leaves the antenna, over an Earth of 4/3 the radius."""
        distance_km = self.paths.distance_km
        slope = -self.paths.drop_m(self.link) / (1000 * distance_km)
        return np.degrees(np.arctan(slope - distance_km / (2 * EFFECTIVE_EARTH_RADIUS_KM)))


class Predictor:
    """One transmitter and the terrain around it. Threads can share it."""

    def __init__(
        self,
        scenario: Scenario,
        transmitter: Transmitter,
        tracer: RayTracer,
        outermost: Rays,
        reach_km: float = MAX_DISTANCE_KM,
        feedback: Feedback = SILENT,
        is_map: bool = False,
        classes_joined: int = 1,
    ) -> None:
        """Reads the terrain under `outermost`, rays that enclose all those that will be given."""
        self.scenario, self.transmitter = scenario, transmitter
        self.link = scenario.link(transmitter)
        self._reach_km, self._is_map = reach_km, is_map
        if scenario.model.radial_km:
            radials = tracer.along(np.arange(0.0, 360, 2), 1.001 * scenario.model.radial_km)
            loaded = Rays(np.hstack([outermost.terms, radials.terms]))
        else:
            loaded = outermost
        window = tracer.window_of(loaded)
        self.site_terrain = SiteTerrain(scenario.landscape, tracer, window, classes_joined)
        if np.isnan(self.site_terrain.site_height_m):
            raise transmitter.error(
                tr("The DEM has no data where it stands. If that is sea, choose “No-data is sea”.")
            )
        furthest_km = min(np.fmax.reduce(outermost.distance_km, initial=0), reach_km)
        self.model = scenario.model.for_transmitter(transmitter).for_site(
            self.site_terrain, self.link, furthest_km, feedback.quiet()
        )

    def reduce(
        self, rays: Rays, feedback: Feedback = SILENT, wanted: np.ndarray | None = None
    ) -> ReducedPaths:
        """Reduces the terrain of those rays that are `wanted`, within reach, and on the DEM."""
        clutter_warnings = self.scenario.landscape.clutter_warnings(self.model.terrain_use)
        notices = Notices(warnings=[*self.site_terrain.ground.warnings, *clutter_warnings])
        index = self._computable(rays, wanted, notices)
        chosen = rays.take(index)
        known, common, terrain = self._reduce_profiles(chosen, feedback)
        if not known.all():
            notices.paths_off_dem += int(np.count_nonzero(~known))
            keep = np.flatnonzero(known)
            index, chosen, common = index[keep], chosen.take(keep), common[:, keep]
            terrain = type(terrain)(*(values[keep] for values in terrain))
        paths = self._paths(chosen, common, notices)
        if index.size:
            notices.cautions += self.model.cautions(paths, terrain, self.link)
        reduced = ReducedPaths(
            self.scenario,
            self.model,
            self.transmitter,
            self.link,
            len(rays),
            index,
            paths,
            terrain,
            notices,
        )
        notices.cautions += reduced.antenna_cautions()
        return reduced

    def _computable(self, rays: Rays, wanted: np.ndarray | None, notices: Notices) -> np.ndarray:
        within = rays.distance_km <= self._reach_km
        if wanted is not None:
            within &= wanted
        low_km, high_km = self.model.distance_range_km(self.link)
        index, out_of_range, off_dem = self.site_terrain.select(rays, within, low_km, high_km)
        reason = tr(
            "{model} has no result outside {low:g} to {high:g} km",
            model=tr(self.model.title),
            low=low_km,
            high=high_km,
        )
        notices.cautions += Counter({reason: out_of_range})
        notices.paths_off_dem += off_dem
        return index

    def _reduce_profiles(
        self, rays: Rays, feedback: Feedback
    ) -> tuple[np.ndarray, np.ndarray, Any]:
        """Which paths have all their terrain; their end heights and sea; the model's reduction."""
        known, common, parts = np.ones(len(rays), bool), np.zeros((3, len(rays))), []
        feedback.check()
        batches = PathBatches(self.site_terrain, rays, self.model.terrain_use)
        if self.model.terrain_use.sea_km:
            common[2] = batches.sea_km(feedback)
        if reduced := self.model.reduce_at_once(batches, self.link):
            common[:2], terrain = reduced
            return known, common, terrain
        start = 0
        for profiles in batches.profiles():
            feedback.check()
            batch = slice(start, start + len(profiles.length_km))
            start = batch.stop
            if self.site_terrain.ground.has_gaps:
                known[batch] = np.isfinite(profiles.height_m.sum(axis=0))
                profiles.height_m[:, ~known[batch]] = 0
            common[:2, batch] = profiles.height_m[:: len(profiles.fraction) - 1]
            if profiles.sea is not None:
                common[2, batch] = profiles.sea_km()
            parts.append(self.model.reduce(profiles, self.link))
        return known, common, type(parts[0])(*map(np.concatenate, zip(*parts))) if parts else ()

    def _paths(self, rays: Rays, common: np.ndarray, notices: Notices) -> Paths:
        environment, clutter_m, cover_code = self.site_terrain.receiver_cover(rays)
        unknown = environment == UNKNOWN
        if self.scenario.landscape.land_cover is not None:
            notices.paths_without_cover += int(np.count_nonzero(unknown))
        chosen = ENVIRONMENTS.index(self.scenario.environment)
        chosen_clutter_m = self.scenario.rx_clutter_height_m
        if chosen_clutter_m is None:
            chosen_clutter_m = REPRESENTATIVE_CLUTTER_M[chosen]
        return Paths(
            distance_km=rays.distance_km,
            east_km=rays.terms[0] / 1000,
            north_km=rays.terms[1] / 1000,
            tx_ground_m=common[0],
            rx_ground_m=common[1],
            sea_km=common[2],
            environment=np.where(unknown, np.int8(chosen), environment),
            rx_clutter_height_m=np.where(unknown, chosen_clutter_m, clutter_m.astype(float)),
            tx_latitude_deg=self.transmitter.lat,
            is_map=self._is_map,
            cover_code=cover_code,
        )
