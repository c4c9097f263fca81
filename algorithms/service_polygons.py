"""Service polygons: a raster in; smooth polygons around what it serves out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.delivery.outlining import service_polygons
from ..core.api.maps import open_maps
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import RESULTS, Algorithm
from .support.frequencies import frequency_parameters, read_frequency
from .support.layers import write_layer
from .support.run import Run


class ServicePolygons(Algorithm):
    identifier = "service_polygons"
    title = translatable("Service polygons")
    toolbox_group = RESULTS
    manual_page = "delivery"
    main_parameters = "INPUT THRESHOLDS MIN_AREA"
    help = (
        translatable("Outlines where a raster reaches one or more thresholds."),
        translatable(
            "The polygons are valid, smooth and free of specks, and have the area of the cells "
            "that they stand for."
        ),
    )

    def declare(self) -> Iterator[Any]:
        strongest = tr("Of several transmitters on one frequency, the strongest counts.")
        yield parameters.raster("INPUT", tr("Raster"), strongest)
        yield parameters.text(
            "THRESHOLDS",
            tr("Thresholds (in the raster's unit)"),
            tr("Such as 51,61. By default the raster's own, or for field strength 51 dBµV/m."),
        )
        yield parameters.number(
            "MIN_AREA",
            tr("Smallest island or hole (km²)"),
            low=0,
            help=tr("By default only specks of a few cells go, and the area is kept."),
        )
        yield from frequency_parameters()
        yield parameters.features_output("OUTPUT", tr("Served area"), parameters.POLYGONS)

    def execute(self, run: Run) -> None:
        polygons = service_polygons(
            open_maps(*run.raster_file("INPUT")),
            run.text("THRESHOLDS"),
            run.optional_number("MIN_AREA"),
            feedback=run.feedback,
            **read_frequency(run),
        )
        unit = polygons.description.details["threshold_unit"]
        labels = {level: f"≥ {level:g} {unit}".strip() for level in polygons.columns["threshold"]}
        style = styles.feature_categories("threshold", labels)
        write_layer(run, "OUTPUT", polygons, parameters.POLYGONS, style)
