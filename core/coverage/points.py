"""The field of each transmitter at scattered points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.geodesy import distance_and_azimuth
from ..paths.rays import Rays
from ..paths.site_terrain import ray_tracer
from ..propagation.engine import Predictor, ReducedPaths
from ..propagation.model import MAX_DISTANCE_KM
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..radio.units import to_decibels, to_power
from ..runtime.tasks import run_tasks
from ..text import tr

_CHUNK = 32_768


class NetworkField(NamedTuple):
    """At each point; NaN, and a `best_server` of −1, where no transmitter has a result."""

    power_sum_dbuv_m: np.ndarray
    best_server: np.ndarray
    """An index into the transmitters."""
    distance_km: np.ndarray
    """To the best server."""


def reduce_points(
    scenario: Scenario,
    transmitter: Transmitter,
    lon: np.ndarray,
    lat: np.ndarray,
    feedback: Feedback = SILENT,
    is_map: bool = False,
    classes_joined: int = 1,
) -> list[ReducedPaths]:
    """The paths to the points, in consecutive chunks, ready for a formula.

    See `Paths.is_map`, and `SiteTerrain` for `classes_joined`.
    """
    tracer = ray_tracer(scenario.landscape, transmitter.lon, transmitter.lat)
    chunks = [slice(start, start + _CHUNK) for start in range(0, max(len(lon), 1), _CHUNK)]
    rays = list(
        run_tasks(lambda c: tracer.to_points(lon[c], lat[c]), chunks, feedback.part(0, 0.5))
    )
    useful = [
        part.terms[:, (part.distance_km <= MAX_DISTANCE_KM) & tracer.ends_on_dem(part)]
        for part in rays
    ]
    outermost = Rays(np.hstack(useful))
    predictor = Predictor(
        scenario, transmitter, tracer, outermost, MAX_DISTANCE_KM, feedback, is_map, classes_joined
    )
    reduced = list(run_tasks(lambda r: predictor.reduce(r, feedback), rays, feedback.part(0.5, 1)))
    reduced[0].notices.filled_cells = predictor.site_terrain.ground.filled_cells
    return reduced


def predict_points(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    lon: np.ndarray,
    lat: np.ndarray,
    feedback: Feedback = SILENT,
) -> Iterator[np.ndarray]:
    """Each transmitter's field at the points, NaN without a result. Warnings come at the end."""
    lon, lat = np.asarray(lon, float), np.asarray(lat, float)
    scenario.check(transmitters)
    require_within_reach(transmitters, lon, lat)
    notices, count = Notices(), len(transmitters)
    for i, transmitter in enumerate(transmitters):
        part = feedback.part(i / count, (i + 1) / count)
        chunks = reduce_points(scenario, transmitter, lon, lat, part)
        for chunk in chunks:
            notices.add(chunk.notices)
        yield np.concatenate([chunk.field() for chunk in chunks])
    notices.report(feedback)


def predict_network(
    scenario: Scenario,
    transmitters: Sequence[Transmitter],
    lon: np.ndarray,
    lat: np.ndarray,
    feedback: Feedback = SILENT,
) -> NetworkField:
    """The power sum and the best server. Only signals on that server's frequency are summed."""
    strongest, best = np.full(len(lon), -np.inf), np.full(len(lon), -1)
    power = {t.frequency_mhz: np.zeros(len(lon)) for t in transmitters}
    for i, field in enumerate(predict_points(scenario, transmitters, lon, lat, feedback)):
        power[transmitters[i].frequency_mhz] += to_power(field)
        best[field > strongest] = i
        strongest = np.fmax(strongest, field)
    if len(power) > 1:
        feedback.warn(
            tr("The transmitters have several frequencies; each point sums only its best server's.")
        )
    server_lon, server_lat, frequency = np.transpose(
        [(t.lon, t.lat, t.frequency_mhz) for t in transmitters]
    )[:, best]
    total = sum(np.where(frequency == mhz, summed, 0) for mhz, summed in power.items())
    distance_km = distance_and_azimuth(server_lon, server_lat, lon, lat)[0] / 1000
    return NetworkField(to_decibels(total), best, np.where(best < 0, np.nan, distance_km))


def require_within_reach(
    transmitters: Sequence[Transmitter], lon: np.ndarray, lat: np.ndarray
) -> None:
    """Refuses a point that is out of every transmitter's reach, which is nearly always a slip."""

    def nearest_km(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        nearest = np.where(np.isnan(lon + lat), 0, np.inf)
        for transmitter in transmitters:
            far = nearest > MAX_DISTANCE_KM
            distance_m = distance_and_azimuth(transmitter.lon, transmitter.lat, lon[far], lat[far])[
                0
            ]
            nearest[far] = np.fmin(nearest[far], distance_m / 1000)
        return nearest

    distance_km = nearest_km(lon, lat)
    for i in np.flatnonzero(distance_km > MAX_DISTANCE_KM)[:1]:
        problem = tr(
            "The point at latitude {lat:.5f}, longitude {lon:.5f} is {distance:.0f} km from the "
            "nearest transmitter; the distance must be from 0 to {limit:.0f} km.",
            lat=lat[i],
            lon=lon[i],
            distance=distance_km[i],
            limit=MAX_DISTANCE_KM,
        )
        if nearest_km(lat[[i]], lon[[i]])[0] <= MAX_DISTANCE_KM:
            raise IsofieldError(problem + " " + tr("Latitude and longitude look swapped."))
        raise IsofieldError(problem + " " + tr("Check its coordinates and the layer's CRS."))
