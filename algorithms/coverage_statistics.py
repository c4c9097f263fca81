"""Coverage statistics: the area and the people above a threshold, zone by zone."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.maps import open_maps
from ..core.api.networks.statistics import statistics
from ..core.api.networks.thresholds import DEFAULT_THRESHOLD_DBUV_M
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import RESULTS, Algorithm
from .support.frequencies import frequency_parameters, read_frequency
from .support.layers import read_zones, write_layer
from .support.population import population_unit_parameter, read_population
from .support.run import Run
from .support.service import (
    population_parameter,
    read_optional_service,
    service_parameters,
    target_parameter,
)

_TOTALS = (
    "COVERED_PERCENT",
    "COVERED_KM2",
    "COVERED_POPULATION",
    "PEOPLE_PERCENT",
    "EXPECTED_PERCENT",
)


class CoverageStatistics(Algorithm):
    identifier = "coverage_statistics"
    title = translatable("Coverage statistics")
    toolbox_group = RESULTS
    manual_page = "statistics"
    main_parameters = "INPUT SERVICE THRESHOLD ZONES POPULATION TARGET_PERCENT TARGET_BASIS"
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
            tr(
                "Field strength, CINR or probability. Of several transmitters on one frequency, "
                "the strongest counts."
            ),
        )
        yield from service_parameters()
        own = tr("Left at 51, a CINR or margin map is judged against its own threshold.")
        yield parameters.number("THRESHOLD", tr("Threshold (in the raster's unit)"), 51, help=own)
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
        yield population_unit_parameter()
        yield from map(parameters.advanced, _transmitter_choices())
        yield parameters.features_output("OUTPUT", tr("Coverage by zone"), parameters.POLYGONS)
        yield parameters.number_output("COVERED_PERCENT", tr("Area covered (%)"))
        yield parameters.number_output("COVERED_KM2", tr("Area covered (km²)"))
        yield parameters.number_output("COVERED_POPULATION", tr("People covered"))
        yield parameters.number_output("PEOPLE_PERCENT", tr("People covered (%)"))
        yield parameters.number_output("EXPECTED_PERCENT", tr("Expected area covered (%)"))

    def execute(self, run: Run) -> dict[str, float | None]:
        layer, threshold = run.optional_features("ZONES"), run.number("THRESHOLD")
        basis = run.text("TARGET_BASIS")
        found = statistics(
            open_maps(*run.raster_file("INPUT")),
            None if threshold == DEFAULT_THRESHOLD_DBUV_M else threshold,
            layer and read_zones(run, layer),
            read_population(run),
            service=read_optional_service(run),
            population_field=run.text("POPULATION_FIELD") or None,
            station_field=run.text("STATION_FIELD") or None,
            target_percent=run.number("TARGET_PERCENT"),
            target_basis=basis,
            std_dev_db=run.optional_number("STD_DEV"),
            feedback=run.feedback,
            **read_frequency(run),
        )
        judged = "people_percent" if basis == "population" else "covered_percent"
        style = styles.zone_shares(judged, found.target_percent)
        if layer:
            columns = {name: found.zones.columns[name] for name in found.added}
            run.outputs.extended("OUTPUT", layer, columns, style)
            run.outputs.describe("OUTPUT", found.zones.description)
        else:
            write_layer(run, "OUTPUT", found.zones, parameters.POLYGONS, style)
        return {name: getattr(found, name.lower()) for name in _TOTALS}


def _transmitter_choices() -> Iterator[Any]:
    yield parameters.field(
        "STATION_FIELD",
        tr("Transmitter of each zone"),
        "ZONES",
        tr(
            "Each zone is judged by the transmitter of this name alone. Service contours are "
            "judged so without it."
        ),
        optional=True,
    )
    yield from frequency_parameters()
