"""Interference study: a proposal and the existing stations in; who loses what out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsProcessingOutputBoolean, QgsRendererCategory
from qgis.PyQt.QtGui import QColor

from ..core.api.interference.study import interference_study
from ..core.reports.document import COLOURS
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import START, Algorithm
from .support.cluster import open_executor
from .support.interference import read_study, station_parameters, study_parameters
from .support.layers import write_layer
from .support.run import Run


class InterferenceStudy(Algorithm):
    identifier = "interference_study"
    title = translatable("Interference study")
    toolbox_group = START
    manual_page = "interference"
    main_parameters = (
        "TRANSMITTERS SITE FREQUENCY ERP TX_HEIGHT EXISTING SERVICE SERVICE_FILE DEM NODATA_IS_SEA "
        "MODEL POPULATION CELL_SIZE MAX_ERP"
    )
    help = (
        translatable("Finds whom a proposal harms, who harms it, and how much power would pass."),
        translatable(
            "Each station near enough in distance and frequency is judged before and after the "
            "proposal, by the service's protection ratios and tolerated loss."
        ),
        translatable(
            "The verdict is on the victims alone. Saved as a CSV file, the ERP mask is an antenna "
            "pattern. No regulator has approved these results."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from station_parameters()
        yield from study_parameters()
        yield parameters.features_output("OUTPUT", tr("Stations studied"), parameters.POINTS)
        yield parameters.features_output("PAIRS", tr("Who harms whom"), parameters.TABLE, True)
        yield parameters.raster_output("LOST", tr("Service lost"), optional=True)
        yield parameters.features_output("ERP_MASK", tr("ERP mask"), parameters.TABLE, True)
        yield parameters.report_output()
        yield QgsProcessingOutputBoolean("PASSES", tr("Passes"))

    def execute(self, run: Run) -> dict[str, bool]:
        with open_executor(run) as executor:
            study = interference_study(**read_study(run), executor=executor)
        write_layer(run, "OUTPUT", study.table, parameters.POINTS, _verdicts)
        write_layer(run, "PAIRS", study.pairs, parameters.TABLE)
        write_layer(run, "ERP_MASK", study.erp_mask, parameters.TABLE)
        if run.outputs.wants("LOST"):
            study.lost.write(run.outputs.path("LOST"), run.feedback.quiet())
        run.write_report(study.report)
        run.feedback.info(study.verdict)
        return {"PASSES": study.passes}


def _verdicts(layer: Any) -> None:
    """Named sites, coloured by their verdict."""
    styles.transmitter_points(layer)
    verdict = "if(\"role\" = 'proposal', 'proposal', if(\"passes\", 'passes', 'fails'))"
    looks = {
        "proposal": ("#1d2733", tr("Proposal")),
        "passes": (COLOURS[2], tr("Passes")),
        "fails": (COLOURS[1], tr("Fails")),
    }
    categories = []
    for value, (colour, label) in looks.items():
        symbol = layer.renderer().symbol().clone()
        symbol.setColor(QColor(colour))
        categories.append(QgsRendererCategory(value, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer(verdict, categories))
