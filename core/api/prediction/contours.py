"""Service contour: protected and interfering contours, with their radial table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...coverage.contours import Contour, Criterion, draw_contours
from ...feedback import Feedback
from ...formats.description import describe_prediction
from ...formats.layers import Layer, polygon_wkb
from ...geo.geodesy import wrap_longitude
from ...reports.plots import plot_contours
from ..arguments import as_feedback, as_number, as_path, as_transmitters
from ..networks.judging import overridden
from ..scenarios import as_scenario
from ..services.inputs import announce, as_service, for_contours, service_scenario

_RADIALS = 72
_BY_RADIAL = ("azimuth_deg", "mean_terrain_m", "effective_height_m", "erp_kw", "distance_km")


@dataclass(frozen=True, eq=False)
class Contours:
    """Each transmitter's contours. Give them to `statistics` as its zones.

    Attributes
    ----------
    layer : Layer
        A polygon for each, with ``name``, ``contour``, ``area_km2`` and ``max_distance_km``.
    radials : Layer
        A row for each radial, with ``azimuth_deg``, ``effective_height_m`` and ``distance_km``.
    """

    layer: Layer
    radials: Layer

    def write(self, path: str | Path) -> None:
        """Writes the polygons."""
        self.layer.write(as_path(path, "path"))

    def plot(self, axes: Any = None) -> Any:
        """Draws the contours with their transmitters, and returns Matplotlib's axes."""
        return plot_contours(self.radials, len(self.layer), axes)


def contour(
    transmitters: Any,
    dem: Any = None,
    model: Any = None,
    threshold_dbuv_m: float = 51,
    *,
    service: Any = None,
    interfering_dbuv_m: float | None = None,
    interfering_time_percent: float = 10,
    radials: int = _RADIALS,
    radius_km: float = 500,
    crossing: str = "furthest",
    feedback: Feedback | None = None,
    **settings: Any,
) -> Contours:
    """Draws the contour at which each transmitter's field falls to a threshold.

    Parameters
    ----------
    transmitters, dem, model, feedback, **settings
        As for `predict`. As licence filings expect, ``p1546`` works from each radial's effective
        height alone, unless ``terrain_info=True``.
    threshold_dbuv_m : float
    service : str, path or ServiceDefinition, optional
        Its median field at each transmitter's frequency is the threshold. It also sets the
        receiver's height and, if it has a rule for contours, their model, time and radials.
    interfering_dbuv_m, interfering_time_percent : float, optional
        The field and the time of a second contour.
    radials : int
        How many, clockwise from true north.
    radius_km : float
        How far to search.
    crossing : str
        ``furthest`` or ``first``, where terrain makes the field cross the threshold again.

    Returns
    -------
    Contours

    Examples
    --------
    In free space, 1 kW falls to 86.9 dBµV/m at 10 km:

    >>> mast = isofield.Transmitter("Mast", lon=10, lat=50, frequency_mhz=600)
    >>> found = isofield.contour(mast, model="free_space", threshold_dbuv_m=86.9, radials=4)
    >>> found.radials["distance_km"].round(1).tolist()
    [10.0, 10.0, 10.0, 10.0]
    """
    feedback = as_feedback(feedback)
    transmitters = as_transmitters(transmitters, feedback)
    threshold_dbuv_m = as_number(threshold_dbuv_m, "threshold_dbuv_m")
    service = None if service is None else for_contours(as_service(service))
    if (model or (service and service.model)) in (None, "p1546") and "scenario" not in settings:
        settings.setdefault("terrain_info", False)
    if service is None:
        scenario = as_scenario(feedback, dem=dem, model=model, **settings)
    else:
        service.check(transmitters)
        service, scenario = service_scenario(service, feedback, model, dem=dem, **settings)
        service = overridden(service, transmitters[0].frequency_mhz, feedback, threshold_dbuv_m)
        announce(service, transmitters[0].frequency_mhz, feedback)
        scenario = replace(scenario, time_percent=service.wanted_time_percent)
        radials = service.contour.radials if service.contour and radials == _RADIALS else radials
    second = []
    if interfering_dbuv_m is not None:
        time_percent = as_number(interfering_time_percent, "interfering_time_percent")
        second.append(Criterion(as_number(interfering_dbuv_m, "interfering_dbuv_m"), time_percent))
    jobs = []
    for each in transmitters:
        level = service.median_field_dbuv_m(each.frequency_mhz) if service else threshold_dbuv_m
        jobs += [(each, own) for own in (Criterion(level, scenario.time_percent), *second)]
    search = round(as_number(radials, "radials")), as_number(radius_km, "radius_km"), crossing
    contours = draw_contours(scenario, jobs, *search, feedback)

    kinds = ["protected" if scenario.time_percent >= 50 else "interfering", "interfering"]
    locations = scenario.location_percent
    labels: dict[str, list[Any]] = {
        "name": [each.transmitter.name for each in contours],
        "contour": kinds[: 1 + len(second)] * len(transmitters),
        "curve": [f"E({locations:g},{each.criterion.time_percent:g})" for each in contours],
        "threshold_dbuv_m": [each.criterion.threshold_dbuv_m for each in contours],
    }
    origin = describe_prediction(scenario, transmitters)
    name = service.name if service else ""
    description = replace(origin, threshold=jobs[0][1].threshold_dbuv_m, service=name)
    shapes = [polygon_wkb(*each.vertices) if each.distance_km.any() else None for each in contours]
    return Contours(
        Layer(_by_contour(contours, labels), shapes, description=description),
        Layer(_by_radial(contours, labels), description=description),
    )


def _by_contour(contours: Sequence[Contour], labels: dict[str, list[Any]]) -> dict[str, Any]:
    return {
        **labels,
        "mean_height_m": [each.effective_height_m.mean() for each in contours],
        "max_distance_km": [each.distance_km.max() for each in contours],
        "area_km2": [each.area_km2 for each in contours],
        "limited_radials": [np.count_nonzero(each.limited_by != "") for each in contours],
        "frequency_mhz": [float(each.transmitter.frequency_mhz) for each in contours],
    }


def _by_radial(contours: Sequence[Contour], labels: dict[str, list[Any]]) -> dict[str, Any]:
    count = len(contours[0].azimuth_deg)
    columns: dict[str, Any] = {name: np.repeat(values, count) for name, values in labels.items()}
    for name in _BY_RADIAL:
        columns[name] = np.concatenate([getattr(each, name) for each in contours])
    lon, columns["latitude"] = np.hstack([each.vertices for each in contours])
    columns["longitude"] = wrap_longitude(lon)
    columns["limited_by"] = [limit or None for c in contours for limit in c.limited_by.tolist()]
    return columns
