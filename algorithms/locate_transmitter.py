"""Locate transmitter: the position and power of an unknown station, from a drive test."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.localization.transmitter import locate_transmitter
from ..core.reports.transmitter_search import REGION_COLOURS
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import LOCALIZATION, Algorithm
from .support.grid import grid_parameters, read_cell_size, read_extent
from .support.layers import write_layer
from .support.localization import likely_regions, write_region
from .support.measurements import measurement_parameters, read_measurements, unit_parameters
from .support.run import Run
from .support.scenario import read_scenario, scenario_parameters


class LocateTransmitter(Algorithm):
    identifier = "locate_transmitter"
    title = translatable("Locate transmitter")
    toolbox_group = LOCALIZATION
    manual_page = "localization"
    main_parameters = (
        "MEASUREMENTS FIELD UNIT FLOOR RX_HEIGHT FREQUENCY TX_HEIGHT DEM NODATA_IS_SEA MODEL"
    )
    help = (
        translatable(
            "Finds where an unknown transmitter stands, and its power, from a drive test."
        ),
        translatable(
            "Readings from all around it give a small region. Readings from one side give a long "
            "one, and the report says where to measure next."
        ),
        translatable(
            "The point has erp_kw and radius_m, which should hold the true position 95 % of the "
            "time. Each cell of the likelihood map has the probability that the transmitter is in "
            "it. Without an extent, the search goes three times as far out as the readings do."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield from measurement_parameters()
        yield from unit_parameters()
        yield parameters.number("FREQUENCY", tr("Frequency (MHz)"), 600, 1, 100_000)
        label = tr("Transmitter height above ground (m)")
        guess = tr("A guess will do for the position. The ERP depends on it.")
        yield parameters.number("TX_HEIGHT", label, 50, 0.1, 20_000, guess)
        yield parameters.number(
            "FLOOR",
            tr("Receiver's floor, in the readings' unit"),
            None,
            -400,
            400,
            tr(
                "With it, an empty or weaker reading says that the transmitter was not heard there."
            ),
        )
        yield from scenario_parameters()
        yield from grid_parameters()
        yield parameters.features_output("OUTPUT", tr("Located transmitter"), parameters.POINTS)
        yield parameters.raster_output("LIKELIHOOD", tr("Likelihood"), optional=True)
        yield parameters.features_output("REGION", tr("95 % region"), parameters.POLYGONS, True)
        yield parameters.report_output()

    def execute(self, run: Run) -> None:
        readings, scenario = read_measurements(run, keep_unheard=True), read_scenario(run)
        found = locate_transmitter(
            readings.lon,
            readings.lat,
            readings.level,
            run.number("FREQUENCY"),
            scenario=scenario,
            tx_height_m=run.number("TX_HEIGHT"),
            unit=run.text("UNIT"),
            rx_gain_dbi=run.number("RX_GAIN"),
            rx_loss_db=run.number("RX_LOSS"),
            floor_db=run.optional_number("FLOOR"),
            extent=read_extent(run, scenario.landscape.grid),
            cell_size_m=read_cell_size(run),
            feedback=run.feedback.part(0, 0.95),
        )

        write_layer(run, "OUTPUT", found.point, parameters.POINTS, styles.transmitter_points)
        if run.outputs.wants("LIKELIHOOD"):
            least = {share: found.finding.least_within(share) for share in REGION_COLOURS}
            found.likelihood.write(run.outputs.path("LIKELIHOOD", likely_regions(least)))
        if run.outputs.wants("REGION"):
            write_region(run, "REGION", found.region)
        run.write_report(found.report)
