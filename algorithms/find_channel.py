"""Find a channel: a site and the existing stations in; the channels, best first, out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.interference.channels import find_channel
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import START, Algorithm
from .support.cluster import open_executor
from .support.interference import read_study, station_parameters, study_parameters
from .support.layers import write_layer
from .support.run import Run
from .support.transmitters import write_transmitters


class FindChannel(Algorithm):
    identifier = "find_channel"
    title = translatable("Find a channel")
    toolbox_group = START
    manual_page = "interference"
    main_parameters = (
        "TRANSMITTERS SITE ERP TX_HEIGHT EXISTING SERVICE SERVICE_FILE CHANNELS DEM NODATA_IS_SEA "
        "MODEL POPULATION CELL_SIZE"
    )
    help = (
        translatable("Ranks channels for a site by the interference caused and received."),
        translatable(
            "Each row is an interference study on that channel, with the highest ERP that passes."
        ),
    )

    def declare(self) -> Iterator[Any]:
        for parameter in station_parameters():
            if parameter.name() == "FREQUENCY":
                only = tr("Only for existing stations that have none.")
                parameters.described(parameter, only)
            yield parameter
        listed = tr("Such as 14-36, 38-51 or 5A-12D. By default, all that the service has.")
        yield parameters.text("CHANNELS", tr("Channels"), listed)
        plans = {
            "americas": tr("6 MHz TV channels 2 to 69, and FM channels 141 to 300"),
            "europe_africa": tr("7 MHz channels 5 to 12, and 8 MHz channels 21 to 69"),
        }
        usual = tr("By default the longitude decides.")
        yield parameters.choice("CHANNEL_PLAN", tr("Channel plan"), plans, None, usual)
        yield from study_parameters()
        yield parameters.features_output("OUTPUT", tr("Channels, best first"), parameters.TABLE)
        label = tr("Proposal on the best channel")
        yield parameters.features_output("PROPOSAL", label, parameters.POINTS, True)
        yield parameters.report_output()

    def execute(self, run: Run) -> None:
        with open_executor(run) as executor:
            ranking = find_channel(
                **read_study(run),
                channels=run.text("CHANNELS"),
                channel_plan=run.text("CHANNEL_PLAN"),
                executor=executor,
            )
        write_layer(run, "OUTPUT", ranking.table, parameters.TABLE)
        if run.outputs.wants("PROPOSAL"):
            write_transmitters(run, "PROPOSAL", ranking.proposal)
        run.write_report(ranking.report)
        run.feedback.info(ranking.verdict)
