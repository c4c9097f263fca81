"""A transmitter's field and effective height along evenly spaced radials."""

from __future__ import annotations

from collections import Counter
from dataclasses import fields, replace
from typing import NamedTuple

import numpy as np

from ..feedback import SILENT, Feedback
from ..paths.rays import Rays
from ..paths.site_terrain import ray_tracer
from ..propagation.engine import Predictor, ReducedPaths
from ..propagation.mechanisms.average_terrain import AverageTerrainModel, Radials, radial_heights
from ..propagation.model import Paths
from ..propagation.models.p1546 import P1546
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..runtime.tasks import run_tasks
from ..terrain.land_cover import SEA
from ..text import tr

_STRETCH_KM = 3.0, 15.0  # ITU-R P.1546-6, Annex 5, §3.
_RADIALS_AT_ONCE = 24


class RadialFields(NamedTuple):
    """Shaped (radial, distance)."""

    field_dbuv_m: np.ndarray
    """NaN without a result."""
    elevation_deg: np.ndarray
    """At which the ray leaves the antenna."""


class RadialSurvey:
    """Models that read only the terrain near the site go on where the DEM ends."""

    def __init__(
        self,
        scenario: Scenario,
        transmitter: Transmitter,
        count: int,
        reach_km: float,
        feedback: Feedback = SILENT,
    ) -> None:
        self.azimuth_deg = np.arange(count) * (360 / count)
        self._feedback = feedback
        self._tracer = ray_tracer(scenario.landscape, transmitter.lon, transmitter.lat)
        around_deg = np.r_[self.azimuth_deg, np.arange(360.0)]
        outermost = self._tracer.along(around_deg, max(reach_km, _STRETCH_KM[1]))
        self._predictor = Predictor(
            scenario, transmitter, self._tracer, outermost, feedback=feedback
        )
        model, site_terrain = self._predictor.model.base, self._predictor.site_terrain
        mast_m = self._predictor.link.tx_height_m
        if isinstance(model, AverageTerrainModel) and model.radials is not None:
            height_m, is_cut_short = (Radials.at(own, self.azimuth_deg) for own in model.radials)
        else:
            height_m, is_cut_short = radial_heights(site_terrain, mast_m, count, *_STRETCH_KM)
        self._is_whole = is_cut_short == 0
        self.mean_terrain_m = site_terrain.site_height_m + mast_m - height_m
        self.effective_height_m = height_m
        if isinstance(model, P1546) and model.effective_height_m is not None:
            self.effective_height_m = np.full(count, float(model.effective_height_m))
        self._by_height = isinstance(model, P1546) and not model.terrain_info
        use = model.terrain_use
        self._goes_on = self._by_height or (not use.near_rx_km and use.near_tx_km <= _STRETCH_KM[1])

    def samples(self, distance_km: np.ndarray) -> RadialFields:
        """At rising distances."""

        def along(radials: np.ndarray) -> np.ndarray:
            radial = np.repeat(radials, len(distance_km))
            rays = self._tracer.along(self.azimuth_deg[radial], np.tile(distance_km, len(radials)))
            reduced = self._predictor.reduce(rays, self._feedback)
            if self._goes_on and 0 < len(reduced.index) < len(rays):
                reduced = self._continued(reduced, rays, radial)
            reduced, elevation_deg = self._from_heights(reduced, radial), np.zeros(len(rays))
            elevation_deg[reduced.index] = reduced.elevation_deg
            return np.reshape([reduced.field(), elevation_deg], (2, len(radials), -1))

        every = np.arange(len(self.azimuth_deg))
        groups = np.split(every, every[_RADIALS_AT_ONCE::_RADIALS_AT_ONCE])
        return RadialFields(*np.hstack(list(run_tasks(along, groups, self._feedback))))

    def erp_kw(self, elevation_deg: np.ndarray) -> np.ndarray:
        """On each radial, at some elevation."""
        transmitter = self._predictor.transmitter
        if transmitter.antenna is None:
            return np.full(len(elevation_deg), transmitter.erp_kw)
        gain_db = transmitter.antenna.gain_db(self.azimuth_deg, elevation_deg)
        return transmitter.erp_kw * 10 ** (gain_db / 10)

    def notices(self, distance_km: np.ndarray) -> Notices:
        """What a user should know of the paths to a distance on each radial (0 for none)."""
        rays = self._tracer.along(self.azimuth_deg, distance_km)
        notices = self._predictor.reduce(rays, self._feedback, distance_km > 0).notices
        beyond = tr(
            "The contour lies beyond the DEM, where the land or sea at its edge was taken to go on"
        )
        cut_short = tr("The effective height is from only the part of its radial that the DEM has")
        notices.cautions += Counter(
            {beyond: notices.paths_off_dem, cut_short: int(np.count_nonzero(~self._is_whole))}
        )
        filled_cells = self._predictor.site_terrain.ground.filled_cells
        return replace(notices, paths_off_dem=0, filled_cells=filled_cells)

    def _continued(self, reduced: ReducedPaths, rays: Rays, radial: np.ndarray) -> ReducedPaths:
        """Gives each ray without a path the last path before it on its radial, lengthened."""
        path_of = np.full(len(rays), -1)
        path_of[reduced.index] = np.arange(len(reduced.index))
        ray = np.arange(len(rays))
        last = np.maximum.accumulate(np.where(path_of >= 0, ray, 0))
        goes_on = (radial[last] == radial) & (path_of[last] >= 0) & self._is_whole[radial]
        index = np.flatnonzero((path_of >= 0) | goes_on)
        source = path_of[last[index]]
        paths = _taken(reduced.paths, source)
        distance_km = rays.distance_km[index]
        paths = replace(
            paths,
            distance_km=distance_km,
            east_km=rays.terms[0, index] / 1000,
            north_km=rays.terms[1, index] / 1000,
            sea_km=paths.sea_km + (distance_km - paths.distance_km) * (paths.environment == SEA),
        )
        terrain = type(reduced.terrain)(*(values[source] for values in reduced.terrain))
        return replace(reduced, index=index, paths=paths, terrain=terrain)

    def _from_heights(self, reduced: ReducedPaths, radial: np.ndarray) -> ReducedPaths:
        """Without terrain corrections, P.1546 sees each radial as a plain at its mean height."""
        if not self._by_height or not reduced.index.size:
            return reduced
        own = radial[reduced.index]
        height_m = self.effective_height_m[own]
        plain_m = reduced.paths.tx_ground_m + reduced.link.tx_height_m - height_m
        return replace(
            reduced,
            paths=replace(reduced.paths, rx_ground_m=plain_m),
            terrain=reduced.terrain._replace(effective_height_m=height_m),
        )


def _taken(paths: Paths, index: np.ndarray) -> Paths:
    values = {field.name: getattr(paths, field.name) for field in fields(paths)}
    return replace(paths, **{name: own[index] for name, own in values.items() if np.ndim(own)})
