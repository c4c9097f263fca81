"""Path profile: why a receiver has the field that it has."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterPoint

from ..core.api.prediction.profiles import profile
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import PREDICTION, Algorithm
from .support.grid import read_point
from .support.layers import write_layer
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.transmitters import read_transmitters, transmitter_parameters


class PathProfile(Algorithm):
    identifier = "path_profile"
    title = translatable("Path profile")
    toolbox_group = PREDICTION
    manual_page = "coverage"
    main_parameters = (
        "TRANSMITTERS RECEIVER RX_HEIGHT DEM NODATA_IS_SEA LAND_COVER MODEL MODEL_FILE FREQUENCY "
        "ERP TX_HEIGHT"
    )
    help = (
        translatable("Shows why a place has the field strength that it has."),
        translatable(
            "For the path from each transmitter, the report draws the terrain, the Earth's bulge, "
            "clutter, the line of sight, the Fresnel zone and the field along the way, and lists "
            "the link budget term by term. The budget adds up to the value that “Coverage” gives "
            "a cell with that centre."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield QgsProcessingParameterPoint("RECEIVER", tr("Receiver position"))
        yield from scenario_parameters()
        yield parameters.features_output("OUTPUT", tr("Profile samples"), parameters.POINTS)
        yield parameters.report_output()

    def execute(self, run: Run) -> None:
        transmitters, scenario = read_transmitters(run), read_scenario(run)
        receiver = read_point(run, "RECEIVER", "TRANSMITTERS")
        found = profile(transmitters, *receiver, scenario=scenario, feedback=run.feedback)
        style = styles.field_points("field_dbuv_m")
        write_layer(run, "OUTPUT", found.samples, parameters.POINTS, style)
        run.write_report(lambda: found.report(run.feedback))
