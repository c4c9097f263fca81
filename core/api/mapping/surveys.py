"""Where to measure, at first and next."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import IsofieldError
from ...feedback import Feedback
from ...formats.description import Description
from ...formats.layers import Layer
from ...geostat import survey
from ...geostat.samples import MERGE_DISTANCE_M
from ...geostat.variograms.likelihood import fit_likelihood
from ...propagation.model import MAX_DISTANCE_KM
from ...text import tr
from ..arguments import (
    as_feedback,
    as_integer,
    as_number,
    as_positions,
    as_region,
    as_transmitters,
    warn_of_other_method,
)
from .readings import as_samples, as_variogram

COUNT = 20


def plan_survey(
    transmitters: Any = None,
    region: Any = None,
    *,
    radials: int = survey.RADIALS,
    rings: int = survey.RINGS,
    radius_km: float | None = None,
    lon: Any = None,
    lat: Any = None,
    readings: Any = None,
    variogram: Any = None,
    count: int = COUNT,
    merge_distance_m: float = MERGE_DISTANCE_M,
    seed: int = 0,
    feedback: Feedback | None = None,
) -> Layer:
    """Proposes places to measure: around transmitters, or where a survey has left most doubt.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        For a first survey, whose places are where radials cross rings.
    region : path or polygons, optional
        Only places inside it are proposed.
    radials, rings : int
    radius_km : float, optional
        Of the outer ring. By default the rings spread over the region, or else reach 10 km.
    lon, lat : array
        In place of `transmitters`: the places already measured. Each new place then lowers the
        kriged map's uncertainty the most.
    readings, variogram : optional
        The levels there, or their variogram. With neither, the places fill the widest gaps.
    count : int
        How many such places.
    merge_distance_m, seed, feedback : optional
        As in `krige`.

    Returns
    -------
    Layer
        Points with ``latitude`` and ``longitude``; also ``transmitter``, ``azimuth_deg`` and
        ``distance_km``, or else ``variance_left_percent``.

    Examples
    --------
    >>> first = isofield.plan_survey("sites.csv", radials=8, rings=2, radius_km=4)
    >>> len(first), first["distance_km"][:2].tolist()
    (48, [2.0, 4.0])
    >>> lon, lat = first.positions()
    >>> isofield.plan_survey(region="region.geojson", lon=lon, lat=lat, count=5).write("next.kml")
    """
    feedback, area = as_feedback(feedback), as_region(region)
    if (transmitters is None) == (lon is None):
        raise IsofieldError(tr("Give either “transmitters”, or the measured “lon” and “lat”."))
    plan: survey.RadialPlan | survey.NextPoints
    if transmitters is not None:
        _warn_of_unused({"COUNT": count != COUNT, "VARIOGRAM": variogram}, "radials", feedback)
        sites = as_transmitters(transmitters, feedback)
        if radius_km is not None:
            radius_km = as_number(radius_km, "radius_km", 0, MAX_DISTANCE_KM, "km")
        counts = as_integer(radials, "radials", 1), as_integer(rings, "rings", 1)
        plan = survey.radial_plan(sites, area, *counts, radius_km)
        description = Description("survey_plan", transmitters=tuple(sites))
        columns = {
            "transmitter": [sites[index].name for index in plan.transmitter],
            "azimuth_deg": plan.azimuth_deg,
            "distance_km": plan.distance_km,
        }
    else:
        typed = {"RADIALS": radials != survey.RADIALS, "RINGS": rings != survey.RINGS}
        _warn_of_unused({**typed, "RADIUS": radius_km}, "uncertainty", feedback)
        levels = np.zeros_like(as_positions(lon, lat)[0]) if readings is None else readings
        samples = as_samples(lon, lat, levels, None, merge_distance_m, feedback)
        variogram, seed = as_variogram(variogram, None, feedback), as_integer(seed, "seed", 0)
        if variogram is None and readings is not None:
            variogram = fit_likelihood(samples, seed=seed, feedback=feedback.part(0, 0.2))
        count = as_integer(count, "count")
        plan = survey.next_points(samples, count, variogram, area, feedback.part(0.2, 1))
        description = Description("survey_plan")
        columns = {"variance_left_percent": plan.variance_left_percent}
    numbered = {"point": np.arange(1, len(plan.lon) + 1), **columns}
    placed = {**numbered, "latitude": plan.lat, "longitude": plan.lon}
    return Layer.of_points(plan.lon, plan.lat, placed, description)


def _warn_of_unused(typed: dict[str, Any], method: str, feedback: Feedback) -> None:
    for parameter in filter(typed.get, typed):
        warn_of_other_method(parameter, method, feedback)
