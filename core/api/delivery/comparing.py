"""Compare coverage: what a change to a network gains and loses."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...coverage import changes
from ...coverage.changes import Change, Difference, sums_by_code
from ...coverage.population import check_population
from ...coverage.statistics import Zone
from ...errors import IsofieldError
from ...feedback import Feedback
from ...formats.agreement import check_together
from ...formats.description import Description, merged
from ...formats.layers import Layer
from ...geo.raster import thinned
from ...sfn.fields import FieldStack
from ...text import tr
from ..arguments import Zones, as_feedback, as_number, as_population, as_zones
from ..maps import Map
from .inputs import as_one_map, require_levels, require_threshold, zone_names

_CODES = {
    "gained": [changes.GAINED, changes.GAINED_BEYOND_DATA],
    "kept": [changes.KEPT],
    "lost": [changes.LOST, changes.LOST_BEYOND_DATA],
}
_RIM_SHARE = 0.02
"""Of the area that either map serves. Two grids' edges differ by less."""


@dataclass(frozen=True, eq=False, repr=False)
class CoverageComparison(Map):
    """After less before, in dB: a `Map`, with what was gained, kept and lost.

    Attributes
    ----------
    change : Map
        1 where service was lost, 2 where it was kept, 3 where it was gained, and else 0.
    gained_km2, kept_km2, lost_km2 : float
        In the zones, or else wherever either map has data.
    gained_population, kept_population, lost_population : float
        None without a population.
    table : Layer
        These figures for each zone, and in the last row their total.
    """

    change: Map
    table: Layer
    gained_km2: float
    kept_km2: float
    lost_km2: float
    gained_population: float | None = None
    kept_population: float | None = None
    lost_population: float | None = None


def compare_coverage(
    before: Any,
    after: Any,
    threshold: float | None = None,
    zones: Any = None,
    population: Any = None,
    *,
    frequency_mhz: float | None = None,
    any_frequency: bool = False,
    feedback: Feedback | None = None,
) -> CoverageComparison:
    """Maps and counts the area and the people that gain, keep and lose service.

    Parameters
    ----------
    before, after : Map, Fields or path
        Of one quantity, on any grids. Of several transmitters, the strongest counts.
    threshold : float, optional
        In the rasters' unit. By default each one's own, or for field strength 51 dBµV/m.
    zones : polygons or path, optional
    population : path, optional
        A raster of people in each cell, on any grid.
    frequency_mhz, any_frequency
        Which transmitters count, as in `statistics`.
    feedback : Feedback, optional
        Without it, warnings go to `warnings`.

    Returns
    -------
    CoverageComparison

    Examples
    --------
    In free space twice the power is 3.01 dB more, and serves twice the area:

    >>> masts = [isofield.Transmitter("Mast", 10, 50, 600, erp_kw=kw) for kw in (1, 2)]
    >>> before, after = (isofield.predict(m, model="free_space", radius_km=16) for m in masts)
    >>> found = isofield.compare_coverage(before, after, threshold=86.9)
    >>> print(found.at(10.1, 50).round(2), round(found.gained_km2 / found.kept_km2, 1))
    3.01 1.0
    """
    feedback = as_feedback(feedback)
    maps = [
        require_levels(as_one_map(raster, name, frequency_mhz, any_frequency, feedback))
        for name, raster in (("before", before), ("after", after))
    ]
    _require_one_unit(*maps)
    check_together(maps, feedback)
    zones, people = as_zones(zones, feedback), as_population(population, feedback=feedback)
    if threshold is None:
        old, new = (require_threshold(each, "THRESHOLD", feedback) for each in maps)
    else:
        old = new = as_number(threshold, "threshold")
    pair = FieldStack([each.as_field() for each in maps])
    difference, change = Difference(pair), Change(pair, (old, new))
    if np.isnan(thinned(difference, 1000).values).all():
        raise IsofieldError(tr("The two rasters have no place in common. Check their CRS."))

    sums = _tallies(change, zones, people, feedback)
    origin = _describe(maps, new if old == new else None).crediting(people)
    columns = _columns(np.array([*(sums if zones else ()), sums.sum(axis=0)]), people is not None)
    totals = {key: values[-1] for key, values in columns.items() if key.split("_")[0] in _CODES}
    names = [*(zone_names(zones) if zones else ()), tr("Total")]
    table = Layer({"zone": names, **columns}, description=replace(origin, quantity="statistics"))
    codes = replace(origin, quantity="change", unit="")
    return CoverageComparison(
        origin.title, difference, origin, Map(codes.title, change, codes), table, **totals
    )


def _require_one_unit(before: Map, after: Map) -> None:
    units = before.description.unit, after.description.unit
    is_one_quantity = len({before.description.quantity, after.description.quantity} - {""}) < 2
    if all(units) and units[0] != units[1] and is_one_quantity:
        raise IsofieldError(
            tr(
                "BEFORE is in {before} and AFTER in {after}. Convert one of them first.",
                before=units[0],
                after=units[1],
            )
        )


def _tallies(change: Change, zones: Zones | None, people: Any, feedback: Feedback) -> np.ndarray:
    """Shaped (zone, area or people, code)."""
    regions = zones.regions if zones else {0: None}
    sums = np.zeros((len(zones.layer) if zones else 1, 2, len(changes.CODES)))
    for done, (row, region) in enumerate(regions.items()):
        part = feedback.part(done / len(regions), (done + 1) / len(regions))
        zone = Zone(change.grid, region, people)
        sums[row] = sums_by_code(change.codes, len(changes.CODES), zone, part)
    if zones is None:
        sums[..., changes.WITHOUT_DATA] = 0
    area_km2, residents = sums.sum(axis=0)
    if not area_km2[: changes.WITHOUT_DATA].any():
        raise IsofieldError(
            tr("The raster has no data in the zones. Check that they overlap, and their CRS.")
        )
    if people is not None:
        check_population(people, filter(None, regions.values()), residents.sum(), feedback)
    beyond_km2 = area_km2[[changes.LOST_BEYOND_DATA, changes.GAINED_BEYOND_DATA]].sum()
    if beyond_km2 > _RIM_SHARE * sum(area_km2[codes].sum() for codes in _CODES.values()):
        feedback.warn(
            tr(
                "{area:,.1f} km² count as gained or lost because one raster has no data there. "
                "Predict both with the same EXTENT, and a RADIUS that reaches it.",
                area=beyond_km2,
            )
        )
    return sums


def _columns(sums: np.ndarray, has_people: bool) -> dict[str, list[float]]:
    columns = {}
    kinds = [("area_km2", "km2"), ("total_population", "population")][: 1 + has_people]
    for (whole, unit), by_code in zip(kinds, sums.transpose(1, 2, 0)):
        parts = {name: by_code[codes].sum(axis=0) for name, codes in _CODES.items()}
        columns[whole] = by_code.sum(axis=0)
        columns[f"before_{unit}"] = parts["kept"] + parts["lost"]
        columns[f"after_{unit}"] = parts["kept"] + parts["gained"]
        columns.update({f"{name}_{unit}": part for name, part in parts.items()})
    return {name: values.tolist() for name, values in columns.items()}


def _describe(maps: list[Map], threshold: float | None) -> Description:
    """With the transmitters as they are afterwards."""
    both = merged([each.description for each in maps])
    return both.derived(
        "difference",
        unit="%" if both.unit == "%" else "dB",
        transmitters=maps[1].description.transmitters,
        details={"of": both.quantity, "threshold": threshold, "threshold_unit": both.unit},
    )
