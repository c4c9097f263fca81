"""Coverage: a field-strength map for each transmitter."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.prediction.fields import predict
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import PREDICTION, Algorithm
from .support.cluster import open_executor, scheduler_parameter
from .support.grid import grid_parameters, mask_parameter, read_cell_size, read_extent, read_mask
from .support.run import Run
from .support.scenario import scenario_parameters
from .support.service import read_optional_service, read_service_scenario, service_parameters
from .support.transmitters import read_transmitters, transmitter_parameters


class Coverage(Algorithm):
    identifier = "coverage"
    title = translatable("Coverage")
    toolbox_group = PREDICTION
    manual_page = "coverage"
    main_parameters = (
        "TRANSMITTERS DEM NODATA_IS_SEA LAND_COVER MODEL MODEL_FILE RADIUS RX_HEIGHT CELL_SIZE "
        "FREQUENCY ERP TX_HEIGHT"
    )
    help = (
        translatable("Maps the field strength of each transmitter, in dBµV/m."),
        translatable(
            "Every cell is computed over its own terrain profile, so it equals a prediction at "
            "its centre. The raster has one band for each transmitter."
        ),
        translatable("Cells beyond the radius, or whose path leaves the DEM, are no-data."),
        translatable(
            "If a run with several transmitters is interrupted, run it again: it resumes with "
            "those that were not finished."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield from scenario_parameters()
        yield parameters.number("RADIUS", tr("Radius (km)"), 50, 0.01, MAX_DISTANCE_KM)
        yield from grid_parameters()
        yield mask_parameter()
        own = tr("It sets the receiver's height, the time and any model that it prescribes.")
        yield from map(parameters.advanced, service_parameters(own))
        yield scheduler_parameter()
        yield parameters.raster_output("OUTPUT", tr("Field strength"))
        label = tr("Cells lost to missing terrain (%)")
        yield parameters.number_output("MISSING_TERRAIN_PERCENT", label)

    def execute(self, run: Run) -> dict[str, float | None]:
        transmitters, service = read_transmitters(run), read_optional_service(run)
        scenario = read_service_scenario(run, service.model if service else None)
        with open_executor(run) as executor:
            fields = predict(
                transmitters,
                service=service,
                scenario=scenario,
                radius_km=run.number("RADIUS"),
                extent=read_extent(run, scenario.landscape.grid),
                cell_size_m=read_cell_size(run),
                mask=read_mask(run),
                output=run.outputs.path("OUTPUT"),
                executor=executor,
                defer=run.after_success.append,
                feedback=run.feedback,
            )
        return {"MISSING_TERRAIN_PERCENT": fields.missing_terrain_percent}
