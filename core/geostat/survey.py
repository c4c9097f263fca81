"""Where to measure: on radials and rings (Lima 2021, §5.3), or where kriging knows least."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError, require_range
from ..feedback import SILENT, Feedback
from ..geo import geodesy
from ..geo.region import Region
from ..radio.transmitter import Transmitter
from ..text import tr
from .kriging import stabilised
from .maps import surroundings
from .radial import RadialSystem
from .samples import MAX_REACH_KM, Samples, thinned_to
from .variograms.model import Variogram

RADIALS, RINGS, RADIUS_KM = 24, 10, 10.0
MAX_RADIAL_POINTS = 1_000_000
MAX_NEXT_POINTS = 500

_CANDIDATES = 2000
_MAX_LATTICE = 2_000_000
_MAX_KNOWN = 1500
_MIN_RANGE_STEPS = 3


class RadialPlan(NamedTuple):
    lon: np.ndarray
    lat: np.ndarray
    transmitter: np.ndarray
    """An index into the transmitters."""
    azimuth_deg: np.ndarray
    distance_km: np.ndarray


class NextPoints(NamedTuple):
    """The most useful first."""

    lon: np.ndarray
    lat: np.ndarray
    variance_left_percent: np.ndarray
    """The area's mean kriging variance, less the nugget, once a point and those before it are
    measured, as a share of today's."""


def radial_plan(
    transmitters: Sequence[Transmitter],
    region: Region | None = None,
    radials: int = RADIALS,
    rings: int = RINGS,
    radius_km: float | None = None,
) -> RadialPlan:
    """The crossings inside the region. With no radius, the rings spread evenly over the region."""
    count = len(transmitters) * radials * rings
    require_range(tr("Transmitters × radials × rings"), count, 1, MAX_RADIAL_POINTS)
    if region is not None:
        _require_near(region, [(t.lon, t.lat) for t in transmitters])
    owner, radial, ring = np.indices((len(transmitters), radials, rings)).reshape(3, -1)
    lon, lat = np.transpose([(t.lon, t.lat) for t in transmitters])[:, owner]
    rings_km = np.array([_rings_km(t, region, rings, radius_km) for t in transmitters])
    azimuth_deg, distance_km = radial * 360 / radials, rings_km[owner, ring]
    lon, lat = geodesy.destination(lon, lat, azimuth_deg, 1000 * distance_km)
    plan = RadialPlan(geodesy.wrap_longitude(lon), lat, owner, azimuth_deg, distance_km)
    if region is None:
        return plan
    inside = region.contains(plan.lon, plan.lat)
    if not inside.any():
        raise IsofieldError(
            tr(
                "No crossing of a radial and a ring lies inside the region. Use more radials or "
                "rings, or another radius."
            )
        )
    return RadialPlan(*(column[inside] for column in plan))


def next_points(
    samples: Samples,
    count: int,
    variogram: Variogram | None = None,
    region: Region | None = None,
    feedback: Feedback = SILENT,
) -> NextPoints:
    """One after another, the points that most lower the mean kriging variance over the area.

    With no variogram, a typical one is assumed, and the points simply fill the widest gaps.
    """
    require_range(tr("The number of new places"), count, 1, MAX_NEXT_POINTS)
    if region is None:
        samples.require_count(2)
    else:
        _require_near(region, [samples.origin])
    candidates_m, step_m = _lattice(samples, region)
    if variogram is None:
        variogram = Variogram("exponential", 0.2, 0.8, step_m * math.sqrt(_CANDIDATES) / 3)
    variogram = _resolvable(stabilised(variogram, samples, feedback), step_m)
    known_m = samples.xy_m[thinned_to(samples.xy_m, _MAX_KNOWN)]
    covariance = _error_covariance(variogram, known_m, candidates_m, feedback)
    noise, variance_today = variogram.nugget + 1e-9 * variogram.partial_sill, covariance.trace()
    chosen: list[int] = []
    left_percent = []
    for done in range(min(count, len(candidates_m))):
        feedback.progress(done / count)
        # A measurement at i lowers the variance at j by C(i, j)² / (C(i, i) + nugget).
        gain = np.einsum("ij,ij->i", covariance, covariance) / (covariance.diagonal() + noise)
        gain[chosen] = -1
        best = int(np.argmax(gain))
        covariance -= np.outer(
            covariance[best], covariance[best] / (covariance[best, best] + noise)
        )
        chosen.append(best)
        left_percent.append(100 * covariance.trace() / variance_today)
    lon, lat = samples.to_lonlat(candidates_m[chosen])
    return NextPoints(geodesy.wrap_longitude(lon), lat, np.array(left_percent))


def _rings_km(
    transmitter: Transmitter, region: Region | None, rings: int, radius_km: float | None
) -> np.ndarray:
    if region is None or radius_km:
        return np.arange(1, rings + 1) * (radius_km or RADIUS_KM) / rings
    return np.linspace(*_span_km(region, transmitter.lon, transmitter.lat), rings + 2)[1:-1]


def _span_km(region: Region, lon: float, lat: float) -> tuple[float, float]:
    """From a place to the nearest and the furthest part of a region."""
    place = np.array([lon]), np.array([lat])
    edge_km = geodesy.distance_and_azimuth(*place, *region.outline())[0] / 1000
    return 0 if region.contains(*place)[0] else edge_km.min(), edge_km.max()


def _require_near(region: Region, places: Sequence[tuple[float, float]]) -> None:
    distance_km = min(_span_km(region, *place)[0] for place in places)
    if distance_km > MAX_REACH_KM:
        raise IsofieldError(
            tr(
                "The region is {distance:.0f} km from the transmitters or measurements; the limit "
                "is {limit:.0f} km. Check the layers and their CRS.",
                distance=distance_km,
                limit=MAX_REACH_KM,
            )
        )


def _lattice(samples: Samples, region: Region | None) -> tuple[np.ndarray, float]:
    """About `_CANDIDATES` evenly spaced positions in the region or the survey, and their step."""
    outline_m = samples.to_plane(*(region.outline() if region else surroundings(samples)))
    corner_m, size_m = outline_m.min(axis=0), np.ptp(outline_m, axis=0)
    step_m = max(math.sqrt(size_m.prod() / _CANDIDATES), size_m.max() / _CANDIDATES)
    while True:
        east, north = np.meshgrid(*(np.arange(step_m / 2, side, step_m) for side in size_m))
        xy_m = corner_m + np.column_stack([east.ravel(), north.ravel()])
        if region is not None:
            xy_m = xy_m[region.contains(*samples.to_lonlat(xy_m))]
        finer_m = step_m * math.sqrt(max(len(xy_m) / _CANDIDATES, 0.25))
        if len(xy_m) >= 0.8 * _CANDIDATES or size_m.prod() / finer_m**2 > _MAX_LATTICE:
            break
        step_m = finer_m
    if not len(xy_m):
        raise IsofieldError(tr("The region's parts are too small and far apart. Plan each alone."))
    return xy_m, step_m


def _resolvable(variogram: Variogram, step_m: float) -> Variogram:
    """With a range shorter than a few steps, every candidate in a gap would look equally good."""
    range_m = max(variogram.range_m, _MIN_RANGE_STEPS * step_m / variogram.anisotropy_ratio)
    partial_sill = max(variogram.partial_sill, 0.01 * variogram.nugget)
    return replace(variogram, range_m=range_m, partial_sill=partial_sill)


def _error_covariance(
    variogram: Variogram, known_m: np.ndarray, wanted_m: np.ndarray, feedback: Feedback
) -> np.ndarray:
    """Between the errors of ordinary kriging at the wanted positions, without their nugget."""
    from scipy.spatial.distance import cdist

    known_m, wanted_m = variogram.stretched(known_m), variogram.stretched(wanted_m)
    smooth = replace(variogram, nugget=0.0)
    system = RadialSystem(known_m, np.empty((len(known_m), 0)), smooth, slack=variogram.nugget)
    feedback.check()
    terms = system.terms(wanted_m)
    weights = terms @ system.inverse
    feedback.check()
    return weights @ terms.T - smooth(cdist(wanted_m, wanted_m))
