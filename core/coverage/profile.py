"""One path in detail: its terrain, its clearance, the field along it and its link budget."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.geodesy import from_plane, wrap_longitude
from ..paths.rays import Rays
from ..paths.site_terrain import ray_tracer
from ..propagation.engine import EFFECTIVE_EARTH_RADIUS_KM, Predictor, ReducedPaths
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..radio.units import SPEED_OF_LIGHT_M_S
from ..terrain.land_cover import ENVIRONMENTS
from ..text import tr
from .points import require_within_reach


class BudgetLine(NamedTuple):
    label: str
    """Translatable."""
    term_db: float
    """The terms add up to the field at the receiver."""
    field_dbuv_m: float


@dataclass(frozen=True, eq=False)
class PathProfile:
    """The arrays have a value for each sample that the model saw. Heights are above sea level."""

    transmitter: Transmitter
    azimuth_deg: float
    environment: str
    rx_clutter_height_m: float
    sea_km: float
    terrain: dict[str, float]
    """What the model reduced the profile to."""
    budget: list[BudgetLine]
    lon: np.ndarray
    lat: np.ndarray
    distance_km: np.ndarray
    ground_m: np.ndarray
    clutter_m: np.ndarray
    """Above the ground."""
    is_sea: np.ndarray
    earth_bulge_m: np.ndarray
    line_of_sight_m: np.ndarray
    fresnel_radius_m: np.ndarray
    field_dbuv_m: np.ndarray
    """For a receiver at each sample."""

    @property
    def clearance(self) -> np.ndarray:
        """Of the direct ray over the ground between the terminals, in first Fresnel radii."""
        above_m = self.line_of_sight_m - self.ground_m - self.earth_bulge_m
        return above_m[1:-1] / self.fresnel_radius_m[1:-1]


def path_profiles(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    lon: float,
    lat: float,
    feedback: Feedback = SILENT,
) -> list[PathProfile]:
    """The path to one receiver from each transmitter that has a result there."""
    receiver = np.array([lon]), np.array([lat])
    scenario.check(transmitters)
    require_within_reach(transmitters, *receiver)
    profiles, notices = [], Notices()
    for done, transmitter in enumerate(transmitters):
        feedback.progress(done / len(transmitters))
        tracer = ray_tracer(scenario.landscape, transmitter.lon, transmitter.lat)
        ray = tracer.to_points(*receiver)
        predictor = Predictor(scenario, transmitter, tracer, ray, feedback=feedback)
        reduced = predictor.reduce(ray, feedback)
        notices.add(reduced.notices)
        notices.filled_cells += predictor.site_terrain.ground.filled_cells
        if reduced.index.size:
            profiles.append(_path_profile(predictor, ray, reduced, feedback))
    notices.report(feedback)
    if not profiles:
        raise IsofieldError(
            tr("Every path to the receiver leaves the DEM, or is outside the model's range.")
        )
    return profiles


def _path_profile(
    predictor: Predictor, ray: Rays, reduced: ReducedPaths, feedback: Feedback
) -> PathProfile:
    transmitter, tracer = predictor.transmitter, predictor.site_terrain.tracer
    profiles, paths, link = predictor.site_terrain.profiles(ray), reduced.paths, reduced.link
    fraction, ground_m = profiles.fraction, profiles.height_m[:, 0].astype(float)
    sample_lon, sample_lat = from_plane(transmitter.lon, transmitter.lat, *ray.terms[:2] * fraction)
    distance_km, length_km = profiles.distance_km[:, 0], profiles.length_km[0]
    product_m2 = 1e6 * distance_km * (length_km - distance_km)
    wavelength_m = SPEED_OF_LIGHT_M_S / (1e6 * link.frequency_mhz)
    field = predictor.reduce(tracer.to_points(sample_lon, sample_lat), feedback).field()
    field[-1] = reduced.field()[0]  # At the mast, rounding alone would choose the azimuth.
    nothing = np.zeros(len(fraction))
    return PathProfile(
        transmitter,
        azimuth_deg=float(paths.azimuth_deg[0]),
        environment=ENVIRONMENTS[paths.environment[0]],
        rx_clutter_height_m=float(paths.rx_clutter_height_m[0]),
        sea_km=float(profiles.sea_km()[0]),
        terrain=_terrain_numbers(reduced),
        budget=_budget(reduced),
        lon=wrap_longitude(sample_lon),
        lat=sample_lat,
        distance_km=distance_km,
        ground_m=ground_m,
        clutter_m=nothing if profiles.clutter_m is None else profiles.clutter_m[:, 0],
        is_sea=(nothing if profiles.sea is None else profiles.sea[:, 0]) > 0,
        earth_bulge_m=product_m2 / (2000 * EFFECTIVE_EARTH_RADIUS_KM),
        line_of_sight_m=ground_m[0] + link.tx_height_m - fraction * paths.drop_m(link)[0],
        fresnel_radius_m=np.sqrt(wavelength_m * product_m2 / (1000 * length_km)),
        field_dbuv_m=field,
    )


def _budget(reduced: ReducedPaths) -> list[BudgetLine]:
    lines, before = [], 0.0
    for label, field in reduced.stages():
        lines.append(BudgetLine(label, float(field[0]) - before, float(field[0])))
        before = float(field[0])
    return lines


def _terrain_numbers(reduced: ReducedPaths) -> dict[str, float]:
    named = reduced.model.terrain_numbers(reduced.paths, reduced.terrain, reduced.link)
    return {name: float(values[0]) for name, values in named.items() if values.ndim == 1}
