"""Coverage statistics: the area and the people above a threshold, zone by zone."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...coverage.statistics import Statistics, statistics_by_source, total_of
from ...errors import IsofieldError, require_choice
from ...feedback import Feedback
from ...formats.agreement import check_together, warn_of_second_margin
from ...formats.description import merged
from ...formats.layers import Layer, polygon_wkb
from ...geo.raster import RasterSource
from ...services.service import Service
from ...sfn.fields import FieldStack
from ...text import tr
from ..arguments import Zones, as_feedback, as_number, as_path, as_population, as_zones
from ..maps import Map, as_maps
from ..services.inputs import as_service, warn_of_override
from .judging import margin_map, service_threshold
from .stations import are_contours_of, on_one_frequency, own_maps
from .thresholds import default_threshold

TARGET_BASES = ("area", "population")
_DEFAULT_TARGET_PERCENT = 90


@dataclass(frozen=True)
class CoverageStatistics:
    """What is covered in all the zones together, and in each.

    Attributes
    ----------
    covered_km2, covered_percent : float
    covered_population, people_percent : float
        None without a population.
    expected_percent : float
        Of the area, with each cell counted by its chance; None without `std_dev_db`.
    threshold : float
        The one that was applied, in the raster's unit; 0 where a service's margin was counted.
    target_percent : float
    zones : Layer
        The zones' own fields, and these figures with ``area_km2`` and ``meets_target``.
    """

    covered_km2: float
    covered_percent: float
    covered_population: float | None
    people_percent: float | None
    expected_percent: float | None
    threshold: float
    target_percent: float
    zones: Layer
    added: tuple[str, ...]
    """The columns of `zones` that hold results."""
    total: dict[str, float]
    """The figures of those columns for all the zones together."""

    def write(self, path: str | Path) -> None:
        """Writes the zones."""
        self.zones.write(as_path(path, "path"))


def statistics(
    raster: Any,
    threshold: float | None = None,
    zones: Any = None,
    population: Any = None,
    *,
    service: Any = None,
    population_unit: str = "auto",
    population_field: str | None = None,
    station_field: str | None = None,
    frequency_mhz: float | None = None,
    any_frequency: bool = False,
    target_percent: float = _DEFAULT_TARGET_PERCENT,
    target_basis: str = "area",
    std_dev_db: float | None = None,
    feedback: Feedback | None = None,
) -> CoverageStatistics:
    """Measures the true area and the population in which a raster reaches a threshold.

    Parameters
    ----------
    raster : Fields, Map or path
        Of several transmitters on one frequency, the strongest counts.
    threshold : float, optional
        In the raster's unit. By default a CINR or margin map's own, and else 51 dBµV/m.
    zones : polygons or path, optional
        By default there is one zone: the cells that have data.
    population : path, optional
        A raster, on any grid.
    service : str, path or ServiceDefinition, optional
        It judges transmitters' own fields as `service_area` does, on all their frequencies, and
        brings its target. A ``threshold`` then overrides its median field, with a warning.
    population_unit : str
        ``count`` for people in each cell, ``per_km2``, or ``auto`` for what the raster says.
    population_field : str, optional
        The zones' field with their people, who are spread as the raster has it, or else evenly.
    station_field : str, optional
        The zones' field that names the one transmitter by which each is judged. Contours are
        judged so without it.
    frequency_mhz : float, optional
        Counts only the transmitters on this frequency; by default, on the first one's.
    any_frequency : bool
        Counts the strongest transmitter on any frequency.
    target_percent, target_basis : float, str
        The share of a zone's ``area`` or ``population`` with which it meets the target.
    std_dev_db : float, optional
        Over locations. It adds the expected coverage.
    feedback : Feedback, optional
        Without it, warnings go to `warnings`.

    Returns
    -------
    CoverageStatistics

    Examples
    --------
    In free space, 1 kW falls to 86.9 dBµV/m at 10 km, so it covers π × 10² km²:

    >>> mast = isofield.Transmitter("Mast", lon=10, lat=50, frequency_mhz=600)
    >>> field = isofield.predict(mast, model="free_space", radius_km=12, cell_size_m=100)
    >>> round(isofield.statistics(field, threshold=86.9).covered_km2)
    314
    """
    feedback = as_feedback(feedback)
    require_choice(tr("The target's basis"), target_basis, TARGET_BASES)
    target_percent = as_number(target_percent, "target_percent", 0, 100, "%")
    has_people = population is not None or population_field is not None
    if target_basis == "population" and not has_people:
        raise IsofieldError(tr("A target for people needs a population raster or field."))
    maps = [each.without_fillers() for each in as_maps(raster, "raster")]
    zones = as_zones(zones, feedback)
    counts = _zone_counts(zones, population_field, feedback)
    people = as_population(population, unit=population_unit, feedback=feedback)
    service = None if service is None else as_service(service)
    typed = None if threshold is None else as_number(threshold, "threshold")
    groups = _groups(maps, zones, station_field, frequency_mhz, any_frequency, service, feedback)
    maps = list(dict.fromkeys(each for group in groups for each in group))
    check_together(maps, feedback)
    origin = merged([each.description for each in maps])
    sources, level = _judged(groups, service, typed, frequency_mhz, feedback)
    if service is not None:
        origin = replace(origin, service=service.name)
        if target_percent == _DEFAULT_TARGET_PERCENT:
            target_percent = service.study.target_percent
    spread_db = 0.0 if std_dev_db is None else as_number(std_dev_db, "std_dev_db")
    if spread_db:
        warn_of_second_margin(origin.derived("margin") if service else origin, feedback)

    regions = list(zones.regions.values()) if zones else [None]
    found = statistics_by_source(list(zip(sources, regions)), level, people, spread_db, feedback)
    layer = zones.layer if zones else Layer({}, [polygon_wkb(*sources[0].grid.outline())])
    rows = [Statistics()] * len(layer)
    for row, zone in zip(zones.regions if zones else [0], found):
        rows[row] = zone if counts is None else zone.with_people(counts[row])

    columns = _columns(rows, has_people, std_dev_db is not None)
    judged = columns["people_percent" if target_basis == "population" else "covered_percent"]
    columns["meets_target"] = [
        None if math.isnan(percent) else round(percent, 9) >= target_percent for percent in judged
    ]
    totals = _columns([total_of(rows)], has_people, std_dev_db is not None)
    details = {"of": origin.quantity, "threshold": level, "threshold_unit": origin.unit}
    description = origin.derived("statistics", details=details).crediting(people)
    return CoverageStatistics(
        covered_km2=totals["covered_km2"][0],
        covered_percent=totals["covered_percent"][0],
        covered_population=totals.get("covered_population", [None])[0],
        people_percent=totals.get("people_percent", [None])[0],
        expected_percent=totals.get("expected_percent", [None])[0],
        threshold=level,
        target_percent=target_percent,
        zones=layer.extended(columns, description),
        added=tuple(columns),
        total={name: value for name, (value,) in totals.items()},
    )


def _groups(
    maps: list[Map],
    zones: Zones | None,
    station_field: str | None,
    frequency_mhz: float | None,
    any_frequency: bool,
    service: Service | None,
    feedback: Feedback,
) -> list[tuple[Map, ...]]:
    """The maps that each zone is judged by."""
    is_chosen = any_frequency or frequency_mhz is not None
    if station_field is None and not is_chosen and zones and are_contours_of(zones, maps):
        station_field = "name"
    if station_field is not None:
        if zones is None:
            raise IsofieldError(tr("A station field needs zones."))
        report = feedback.warn if is_chosen else feedback.info
        report(tr("Each zone is judged by its own transmitter alone, whatever its frequency."))
        return [(own,) for own in own_maps(maps, zones, station_field).values()]
    # For a raster that records no transmitter, the frequency says which threshold a service has.
    selects = service is None or any(each.description.transmitters for each in maps)
    if frequency_mhz is not None and selects:
        maps = on_one_frequency(maps, as_number(frequency_mhz, "frequency_mhz"), feedback)
    elif not any_frequency and service is None:
        maps = on_one_frequency(maps, None, feedback)
    if len(maps) > 1 and service is None:
        feedback.info(tr("In each cell, the highest of {count} bands counts.", count=len(maps)))
    return [tuple(maps)] * (len(zones.regions) if zones else 1)


def _judged(
    groups: list[tuple[Map, ...]],
    service: Service | None,
    threshold: float | None,
    frequency_mhz: float | None,
    feedback: Feedback,
) -> tuple[list[RasterSource], float]:
    """The raster for each group of maps, and the value from which its cells are covered."""
    distinct = list(dict.fromkeys(groups))
    maps = [each for group in distinct for each in group]
    sources: dict[tuple[Map, ...], RasterSource]
    if service is not None and all(each.description.transmitter for each in maps):
        own = {} if threshold is None else {"threshold_dbuv_m": threshold}
        sources = {group: margin_map(service, group, feedback, **own) for group in distinct}
        return [sources[group] for group in groups], 0.0
    sources = {group: FieldStack([each.as_field() for each in group]) for group in distinct}
    if service is not None:
        origin = merged([each.description for each in maps])
        level = service_threshold(service, origin, frequency_mhz, feedback)
        if threshold is not None:
            warn_of_override("THRESHOLD", threshold, level, feedback)
    elif threshold is None:
        level = default_threshold(maps, feedback)
    return [sources[group] for group in groups], level if threshold is None else threshold


def _zone_counts(zones: Zones | None, field: str | None, feedback: Feedback) -> list[float] | None:
    if field is None:
        return None
    if zones is None:
        raise IsofieldError(tr("A population field needs zones."))
    counts = zones.layer.numbers(field)
    known = counts >= 0
    if not known.any():
        raise IsofieldError(tr("The field “{field}” holds no population.", field=field))
    if not known.all():
        feedback.warn(
            tr(
                "{count} {count:zone has|zones have} no population figure, and {count:is|are} "
                "left out of the total of people.",
                count=np.sum(~known),
            )
        )
    return np.where(known, counts, np.nan).tolist()


def _columns(zones: Sequence[Statistics], has_people: bool, has_spread: bool) -> dict[str, Any]:
    areas, people = zip(*zones)
    columns = {
        "area_km2": [share.total for share in areas],
        "covered_km2": [share.covered for share in areas],
        "covered_percent": [share.percent for share in areas],
    }
    if has_people:
        columns["total_population"] = [share.total for share in people]
        columns["covered_population"] = [share.covered for share in people]
        columns["people_percent"] = [share.percent for share in people]
    if has_spread:
        columns["expected_km2"] = [share.expected for share in areas]
        columns["expected_percent"] = [share.expected_percent for share in areas]
        if has_people:
            columns["expected_population"] = [share.expected for share in people]
    return columns
