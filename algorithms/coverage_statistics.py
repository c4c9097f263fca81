"""Coverage statistics: the area and the people above a threshold, zone by zone."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ..core.coverage.statistics import Statistics, statistics_by_zone, total_of
from ..core.errors import IsofieldError
from ..core.formats.sfn import open_fields
from ..core.geo.geodesy import centre, wrap_longitude
from ..core.geo.region import Region
from ..core.sfn.fields import FieldStack
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import NETWORKS, Algorithm
from .support.features import Features
from .support.run import Run
from .support.service import population_parameter, target_parameter

_AROUND_TARGET = (*styles.BAD_TO_GOOD[:3], *styles.BAD_TO_GOOD[4:])


class CoverageStatistics(Algorithm):
    identifier = "coverage_statistics"
    title = translatable("Coverage statistics")
    toolbox_group = NETWORKS
    help = (
        translatable("Measures the area and the population in which a raster reaches a threshold."),
        translatable(
            "Each zone gets area_km2, covered_km2 and covered_percent, by true area on the "
            "ellipsoid; with a population also total_population, covered_population and "
            "people_percent; and meets_target. Parts of a zone without data count as not "
            "covered."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.raster(
            "INPUT",
            tr("Raster"),
            tr("Field strength, CINR or probability. Of several bands, the highest counts."),
        )
        yield parameters.number("THRESHOLD", tr("Threshold (in the raster's unit)"), 51)
        yield parameters.features(
            "ZONES",
            tr("Zones"),
            parameters.POLYGONS,
            tr("By default there is one zone: the cells that have data."),
            optional=True,
        )
        yield population_parameter(replaces_area=False)
        yield parameters.field(
            "POPULATION_FIELD",
            tr("Population of each zone"),
            "ZONES",
            tr("These people are spread as the population raster has it, or else evenly."),
            optional=True,
        )
        yield target_parameter(90)
        bases = {
            "area": tr("a share of the zone's area"),
            "population": tr("a share of its people"),
        }
        yield parameters.choice("TARGET_BASIS", tr("The target is for"), bases, "area")
        yield parameters.number(
            "STD_DEV",
            tr("Standard deviation over locations (dB)"),
            None,
            0,
            100,
            tr(
                "Typically 5.5. It adds expected_percent, expected_km2 and expected_population, "
                "in which each cell counts by its chance of reaching the threshold."
            ),
        )
        yield parameters.features_output("OUTPUT", tr("Coverage by zone"), parameters.POLYGONS)
        yield parameters.number_output("COVERED_PERCENT", tr("Area covered (%)"))
        yield parameters.number_output("COVERED_KM2", tr("Area covered (km²)"))
        yield parameters.number_output("COVERED_POPULATION", tr("People covered"))
        yield parameters.number_output("PEOPLE_PERCENT", tr("People covered (%)"))
        yield parameters.number_output("EXPECTED_PERCENT", tr("Expected area covered (%)"))

    def execute(self, run: Run) -> dict[str, float | None]:
        layer = run.optional_features("ZONES")
        by_people = run.text("TARGET_BASIS") == "population"
        if by_people and not _has_people(run):
            raise IsofieldError(tr("A target for people needs a population raster or field."))
        raster = FieldStack(open_fields(*run.raster_file("INPUT")))
        zones = _measure(run, raster, layer)
        columns, target = _columns(run, zones), run.number("TARGET_PERCENT")
        judged = "people_percent" if by_people else "covered_percent"
        columns["meets_target"] = [
            None if math.isnan(percent) else round(percent, 9) >= target
            for percent in columns[judged]
        ]
        breaks = [target * share for share in (0.5, 0.9, 1)] + [(target + 100) / 2]
        style = styles.feature_classes(judged, sorted(set(breaks)), "%", _AROUND_TARGET)
        if layer:
            run.outputs.extended("OUTPUT", layer, columns, style)
        else:
            lon, lat = raster.grid.outline()
            ring = list(map(QgsPointXY, wrap_longitude(lon, centre(lon, lat)[0]), lat))
            outline = QgsGeometry.fromPolygonXY([ring])
            run.outputs.layer("OUTPUT", columns, [outline], QgsWkbTypes.Type.Polygon, style)
        totals = _columns(run, [total_of(zones)])
        outputs = {output.name() for output in self.outputDefinitions()}
        return {name.upper(): value for name, (value,) in totals.items() if name.upper() in outputs}


def _has_people(run: Run) -> bool:
    return run.is_set("POPULATION") or run.is_set("POPULATION_FIELD")


def _measure(run: Run, raster: FieldStack, layer: Features | None) -> list[Statistics]:
    counts = _read_counts(run, layer)
    regions = _read_regions(run, layer) if layer else {0: None}
    found = statistics_by_zone(
        raster,
        run.number("THRESHOLD"),
        list(regions.values()),
        run.optional_raster("POPULATION"),
        run.optional_number("STD_DEV") or 0,
        run.feedback,
    )
    zones = [Statistics()] * (len(layer) if layer else 1)
    for row, zone in zip(regions, found):
        zones[row] = zone if counts is None else zone.with_people(counts[row])
    return zones


def _read_regions(run: Run, layer: Features) -> dict[int, Region]:
    """By row. Features without an area are left out and counted."""
    regions = {}
    for row, feature in enumerate(layer.rows):
        run.feedback.check()
        if not feature.geometry().isEmpty() and feature.geometry().area():
            regions[row] = replace(layer, rows=[feature]).region()
    if not regions:
        raise IsofieldError(tr("No feature of “{layer}” has an area.", layer=layer.label))
    if skipped := len(layer) - len(regions):
        run.feedback.warn(tr("{count} zones have no area, and no result.", count=skipped))
    return regions


def _read_counts(run: Run, layer: Features | None) -> list[float] | None:
    if not run.is_set("POPULATION_FIELD"):
        return None
    if layer is None:
        raise IsofieldError(tr("A population field needs zones."))
    counts = layer.numbers(run.text("POPULATION_FIELD"))
    known = counts >= 0
    if not known.any():
        raise IsofieldError(
            tr("The field “{field}” holds no population.", field=run.text("POPULATION_FIELD"))
        )
    if not known.all():
        run.feedback.warn(
            tr(
                "{count} zones have no population figure, and are left out of the total of people.",
                count=np.sum(~known),
            )
        )
    return np.where(known, counts, np.nan).tolist()


def _columns(run: Run, zones: Sequence[Statistics]) -> dict[str, list[Any]]:
    areas, people = zip(*zones)
    columns = {
        "area_km2": [share.total for share in areas],
        "covered_km2": [share.covered for share in areas],
        "covered_percent": [share.percent for share in areas],
    }
    if _has_people(run):
        columns["total_population"] = [share.total for share in people]
        columns["covered_population"] = [share.covered for share in people]
        columns["people_percent"] = [share.percent for share in people]
    if run.is_set("STD_DEV"):
        columns["expected_km2"] = [share.expected for share in areas]
        columns["expected_percent"] = [share.expected_percent for share in areas]
        if _has_people(run):
            columns["expected_population"] = [share.expected for share in people]
    return columns
