"""Export map: a result in; a finished PDF, PNG, KMZ or HTML file out."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterFileDestination

from ..core.api.delivery.exporting import PRINTED, export_map
from ..core.api.maps import open_maps
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import START, Algorithm
from .support.dialogs import show_log
from .support.frequencies import frequency_parameters, read_frequency
from .support.layers import read_layer, read_zones
from .support.population import population_unit_parameter, read_population
from .support.printing.printer import Printer
from .support.run import Run
from .support.service import population_parameter

_FORMATS = "PDF (*.pdf);;PNG (*.png);;Google Earth (*.kmz);;HTML (*.html)"


class ExportMap(Algorithm):
    identifier = "export_map"
    title = translatable("Export map")
    toolbox_group = START
    manual_page = "delivery"
    main_parameters = "INPUT TITLE THRESHOLD DEM ZONES POPULATION TRANSMITTERS ADD_LAYOUT"
    help = (
        translatable("Makes a finished map for a client: PDF, PNG, KMZ or HTML."),
        translatable(
            "The stations, the model, the service and the credits come from the raster itself. "
            "The output's ending chooses the format."
        ),
    )
    _to_leave: tuple[Printer, Path] | None = None

    def flags(self) -> Any:
        """As QGIS's own algorithms for layouts, which are graphics scenes."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        show_log(self.id())
        return True

    def declare(self) -> Iterator[Any]:
        strongest = tr("Of several transmitters on one frequency, the strongest counts.")
        yield parameters.raster("INPUT", tr("Raster"), strongest)
        yield parameters.text("TITLE", tr("Title"))
        own = tr("By default the raster's own, or for field strength 51 dBµV/m.")
        yield parameters.number("THRESHOLD", tr("Threshold (in the raster's unit)"), help=own)
        relief = tr("For the shaded relief. Google Earth brings its own.")
        yield parameters.raster("DEM", tr("Terrain (DEM)"), relief, optional=True)
        rows = tr("They are outlined, and each gets a row of the table.")
        yield parameters.features("ZONES", tr("Zones"), parameters.POLYGONS, rows, optional=True)
        yield population_parameter(replaces_area=False)
        more = tr("Sites to mark besides those that the raster records.")
        yield parameters.features("TRANSMITTERS", tr("Transmitters"), parameters.POINTS, more, True)
        yield parameters.flag(
            "ADD_LAYOUT",
            tr("Leave the print layout in the project"),
            help=tr("For PDF and PNG. The layout's layers are saved beside the output."),
        )
        yield population_unit_parameter()
        yield from frequency_parameters()
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Map"), _FORMATS)

    def execute(self, run: Run) -> None:
        zones, sites = run.optional_features("ZONES"), run.optional_features("TRANSMITTERS")
        path, leaves_layout = run.outputs.path("OUTPUT"), run.flag("ADD_LAYOUT")
        if leaves_layout and (path.suffix.lower() not in PRINTED or run.context.project() is None):
            run.feedback.warn(tr("ADD_LAYOUT is not used: it needs a project, and a PDF or PNG."))
            leaves_layout = False
        printer = Printer(leaves_layout)
        sheet = export_map(
            open_maps(*run.raster_file("INPUT")),
            path,
            run.optional_number("THRESHOLD"),
            title=run.text("TITLE"),
            transmitters=sites and read_layer(sites),
            zones=zones and read_zones(run, zones),
            population=read_population(run),
            dem=run.optional_raster("DEM"),
            printer=printer,
            feedback=run.feedback,
            **read_frequency(run),
        )
        if sheet.finding:
            run.feedback.info(sheet.finding)
        if leaves_layout:
            self._to_leave = printer, Path(run.outputs.results["OUTPUT"])

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        if self._to_leave:
            printer, output = self._to_leave
            printer.leave_in(context.project(), output)
        return super().postProcessAlgorithm(context, feedback)
