"""Compare coverage: two rasters in; what was gained, kept and lost out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.delivery.comparing import compare_coverage
from ..core.api.maps import open_maps
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import RESULTS, Algorithm
from .support.frequencies import frequency_parameters, read_frequency
from .support.layers import read_zones, write_layer
from .support.population import population_unit_parameter, read_population
from .support.run import Run
from .support.service import population_parameter

_TOTALS = {
    "GAINED_KM2": translatable("Area gained (km²)"),
    "KEPT_KM2": translatable("Area kept (km²)"),
    "LOST_KM2": translatable("Area lost (km²)"),
    "GAINED_POPULATION": translatable("People gained"),
    "KEPT_POPULATION": translatable("People kept"),
    "LOST_POPULATION": translatable("People lost"),
}


class CompareCoverage(Algorithm):
    identifier = "compare_coverage"
    title = translatable("Compare coverage")
    toolbox_group = RESULTS
    manual_page = "delivery"
    main_parameters = "BEFORE AFTER THRESHOLD ZONES POPULATION"
    help = (
        translatable("Maps and counts the area and the people that gain, keep and lose service."),
        translatable(
            "The rasters hold one quantity, on any grids. The difference is after less before."
        ),
        translatable(
            "The map of change holds 1 for lost, 2 for kept, 3 for gained, and 0 where neither "
            "raster serves. A cell without data is not served."
        ),
    )

    def declare(self) -> Iterator[Any]:
        strongest = tr("Of several transmitters on one frequency, the strongest counts.")
        yield parameters.raster("BEFORE", tr("Before"), strongest)
        yield parameters.raster("AFTER", tr("After"), strongest)
        own = tr("By default the raster's own, or for field strength 51 dBµV/m.")
        yield parameters.number("THRESHOLD", tr("Threshold (in the raster's unit)"), help=own)
        whole = tr("By default there is one zone: the cells that have data.")
        yield parameters.features("ZONES", tr("Zones"), parameters.POLYGONS, whole, optional=True)
        yield population_parameter(replaces_area=False)
        yield population_unit_parameter()
        yield from frequency_parameters()
        yield parameters.raster_output("OUTPUT", tr("Difference"))
        yield parameters.raster_output("CHANGE", tr("Change in coverage"), optional=True)
        yield parameters.features_output("TABLE", tr("Change by zone"), parameters.TABLE, True)
        for name, label in _TOTALS.items():
            yield parameters.number_output(name, tr(label))

    def execute(self, run: Run) -> dict[str, float | None]:
        zones = run.optional_features("ZONES")
        found = compare_coverage(
            open_maps(*run.raster_file("BEFORE")),
            open_maps(*run.raster_file("AFTER")),
            run.optional_number("THRESHOLD"),
            zones and read_zones(run, zones),
            read_population(run),
            feedback=run.feedback.part(0, 0.6),
            **read_frequency(run),
        )
        maps = ("OUTPUT", found, 0.6), ("CHANGE", found.change, 0.8)
        for name, result, start in maps:
            if name == "OUTPUT" or run.outputs.wants(name):
                path = run.outputs.path(name)
                result.write(path, run.feedback.part(start, start + 0.2))
        write_layer(run, "TABLE", found.table, parameters.TABLE)
        return {name: getattr(found, name.lower()) for name in _TOTALS}
