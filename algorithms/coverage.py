"""Coverage: a field-strength map for each transmitter."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.prediction.checkpoints import ResumableCoverage
from ..core.api.prediction.streaming import map_transmitter
from ..core.coverage.grids import coverage_grid
from ..core.formats.coverage import write_coverage
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import PREDICTION, Algorithm
from .support.cluster import open_executor, scheduler_parameter
from .support.grid import grid_parameters, read_cell_size, read_extent
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.transmitters import read_transmitters, transmitter_parameters


class Coverage(Algorithm):
    identifier = "coverage"
    title = translatable("Coverage")
    toolbox_group = PREDICTION
    help = (
        translatable("Maps the field strength of each transmitter, in dBµV/m."),
        translatable(
            "Every cell is computed over its own terrain profile, so it equals a prediction at "
            "its centre. The raster has one band for each transmitter. Cells beyond the radius, "
            "or whose path leaves the DEM, are no-data."
        ),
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
        yield scheduler_parameter()
        yield parameters.raster_output("OUTPUT", tr("Field strength"))

    def execute(self, run: Run) -> None:
        transmitters, scenario = read_transmitters(run), read_scenario(run)
        radius_km, extent = run.number("RADIUS"), read_extent(run, scenario.landscape.grid)
        grid = coverage_grid(
            scenario, transmitters, radius_km, extent, read_cell_size(run), run.feedback
        )
        path = run.outputs.path("OUTPUT", styles.field_bands([t.name for t in transmitters]))
        with open_executor(run) as executor:
            if len(transmitters) == 1 and executor is None:
                map_transmitter(path, grid, scenario, transmitters[0], radius_km, run.feedback)
                return
            job = ResumableCoverage(scenario, transmitters, grid, radius_km, run.feedback)
            coverages = job.predict(executor)
            write_coverage(path, grid, scenario, transmitters, radius_km, coverages, run.feedback)
        run.after_success.append(job.finish)
