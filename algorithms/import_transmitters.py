"""Import transmitters: a list of stations as a layer that every prediction takes."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..core.formats.stations import StationOptions, read_station_file
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import DATA, Algorithm
from .support.imports import input_file, read_options, skipped_output, table_parameters
from .support.run import Run
from .support.transmitters import write_transmitters


class ImportTransmitters(Algorithm):
    identifier = "import_transmitters"
    title = translatable("Import transmitters")
    toolbox_group = DATA
    help = (
        translatable("Reads a list of stations into a transmitter layer."),
        translatable(
            "It takes tables and layers with English or Portuguese headings, Anatel's XML, Ofcom's "
            "DAB tables with their 36 attenuations, and a SPLAT! .qth file with the .lrp, .az and "
            ".el files beside it. Rows that cannot be read are skipped and listed."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.file("INPUT", tr("Station list"))
        units = {"kw": "kW", "w": "W", "dbw": "dBW", "dbk": tr("dB over 1 kW"), "dbm": "dBm"}
        unnamed = tr("Needed only if neither the heading nor the cells name it.")
        yield parameters.choice("POWER_UNIT", tr("Unit of power"), units, None, unnamed)
        plans = {
            "americas": tr("6 MHz TV channels 2 to 69, and FM channels 141 to 300"),
            "europe_africa": tr("7 MHz channels 5 to 12, and 8 MHz channels 21 to 69"),
        }
        usual = tr("For rows with a channel but no frequency. By default the longitude decides.")
        yield parameters.choice("CHANNEL_PLAN", tr("Channel plan"), plans, None, usual)
        joins = tr(
            "More columns for the same stations, matched by the column “id”. Ofcom's second table "
            "is found by its name if it is in the same folder."
        )
        yield parameters.advanced(parameters.file("JOIN", tr("Second table"), joins, optional=True))
        yield from table_parameters()
        yield parameters.features_output("OUTPUT", tr("Transmitters"), parameters.POINTS)
        yield skipped_output()

    def execute(self, run: Run) -> None:
        second = run.file("JOIN")
        options = StationOptions(
            run.text("POWER_UNIT"), run.text("CHANNEL_PLAN"), Path(second) if second else None
        )
        read = read_station_file(
            input_file(run), options, *read_options(run), run.feedback.part(0, 0.8)
        )
        run.feedback.info(tr("{count} transmitters were imported.", count=len(read.transmitters)))
        write_transmitters(run, "OUTPUT", read.transmitters, read.columns)
        run.outputs.table("SKIPPED", read.skipped.columns())
