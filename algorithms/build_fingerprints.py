"""Build fingerprint database: what a turning antenna would read in every cell."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.localization.fingerprints import build_fingerprints
from ..core.propagation.model import MAX_DISTANCE_KM
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import LOCALIZATION, Algorithm
from .support.cluster import open_executor, scheduler_parameter
from .support.fingerprints import antenna_parameters, read_antenna
from .support.grid import grid_parameters, read_cell_size, read_extent
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters
from .support.transmitters import read_transmitters, transmitter_parameters


class BuildFingerprints(Algorithm):
    identifier = "build_fingerprints"
    title = translatable("Build fingerprint database")
    toolbox_group = LOCALIZATION
    manual_page = "localization"
    main_parameters = (
        "TRANSMITTERS DEM NODATA_IS_SEA MODEL RX_HEIGHT ANGLE_STEP RX_PATTERN EXTENT RADIUS "
        "CELL_SIZE"
    )
    help = (
        translatable("Predicts, for every cell, the levels that a turning antenna would read."),
        translatable(
            "The raster has one band for each network and direction, in dBµV/m, clockwise from "
            "true north. A network is the transmitters that share a network name and a frequency; "
            "their powers add."
        ),
        translatable(
            "The raster also holds the transmitters and the antenna's pattern, so “Locate "
            "receivers” needs nothing else."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from transmitter_parameters()
        yield from scenario_parameters()
        yield from antenna_parameters()
        yield from grid_parameters()
        yield parameters.number(
            "RADIUS",
            tr("Margin around the transmitters (km)"),
            30,
            0.01,
            MAX_DISTANCE_KM,
            tr("Sets the area when no extent is given. Every transmitter counts in every cell."),
        )
        yield scheduler_parameter()
        yield parameters.raster_output("OUTPUT", tr("Fingerprint database"))

    def execute(self, run: Run) -> None:
        transmitters, scenario = read_transmitters(run), read_scenario(run)
        with open_executor(run) as executor:
            fingerprints = build_fingerprints(
                transmitters,
                scenario=scenario,
                radius_km=run.number("RADIUS"),
                extent=read_extent(run, scenario.landscape.grid),
                cell_size_m=read_cell_size(run),
                executor=executor,
                feedback=run.feedback.part(0, 0.7),
                **read_antenna(run),
            )
        path = run.outputs.path("OUTPUT")
        fingerprints.write(path, run.feedback.part(0.7, 1))
