"""Import transmitters: a list of stations as a layer that every prediction takes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterPoint

from ..core.api.data.importing import import_transmitters
from ..core.formats.description import Description
from ..core.geo.crs import WGS84
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import START, Algorithm
from .support.description import describe_output
from .support.imports import (
    guess_parameters,
    input_file,
    read_settings,
    skipped_output,
    table_parameters,
)
from .support.run import Run
from .support.transmitters import write_transmitters


class ImportTransmitters(Algorithm):
    identifier = "import_transmitters"
    title = translatable("Import transmitters")
    toolbox_group = START
    manual_page = "transmitters"
    main_parameters = "INPUT POWER_UNIT CRS CENTRE DISTANCE"
    help = (
        translatable("Reads a list of stations into a transmitter layer."),
        translatable(
            "It takes tables and layers with English or Portuguese headings; the lists of Anatel, "
            "the FCC, Ofcom, ACMA and ISED; and a SPLAT! .qth file with the .lrp, .az and .el "
            "files beside it. The log says which column became what, and which rows were skipped."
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
            "More columns for the same stations, matched by the column “id”; or the FCC's table of "
            "antenna patterns. Ofcom's second table is found by its name in the same folder."
        )
        yield parameters.advanced(parameters.file("JOIN", tr("Second table"), joins, optional=True))
        yield from table_parameters()
        yield from _nearness_parameters()
        yield from _column_parameters()
        yield from guess_parameters()
        yield parameters.features_output("OUTPUT", tr("Transmitters"), parameters.POINTS)
        yield skipped_output()

    def execute(self, run: Run) -> None:
        read = import_transmitters(
            input_file(run),
            name_column=run.text("NAME_FIELD"),
            power_column=run.text("POWER_FIELD"),
            height_column=run.text("HEIGHT_FIELD"),
            frequency_column=run.text("FREQUENCY_FIELD"),
            channel_column=run.text("CHANNEL_FIELD"),
            network_column=run.text("NETWORK_FIELD"),
            power_unit=run.text("POWER_UNIT"),
            height_reference=run.text("HEIGHT_REFERENCE"),
            channel_plan=run.text("CHANNEL_PLAN"),
            centre=_centre(run),
            distance_km=run.optional_number("DISTANCE"),
            join=run.file("JOIN"),
            feedback=run.feedback.part(0, 0.8),
            **read_settings(run),
        )
        write_transmitters(run, "OUTPUT", read.transmitters, read.columns)
        describe_output(run, "OUTPUT", Description("transmitters"))
        run.outputs.table("SKIPPED", read.skipped.columns())


def _nearness_parameters() -> Iterator[Any]:
    place = QgsProcessingParameterPoint("CENTRE", tr("Keep only the stations near"), optional=True)
    yield parameters.described(place, tr("Pick it on the map, or type longitude,latitude."))
    yield parameters.number("DISTANCE", tr("Distance from that place (km)"), None, 0, 20_000)


def _column_parameters() -> Iterator[Any]:
    labels = {
        "NAME_FIELD": tr("Column of the name"),
        "POWER_FIELD": tr("Column of the power"),
        "HEIGHT_FIELD": tr("Column of the antenna's height"),
        "FREQUENCY_FIELD": tr("Column of the frequency"),
        "CHANNEL_FIELD": tr("Column of the channel"),
        "NETWORK_FIELD": tr("Column of the network"),
    }
    found = tr("Leave it empty to find the column by its name.")
    for name, label in labels.items():
        yield parameters.advanced(parameters.text(name, label, found))
    references = {
        "ground": tr("the ground at the mast"),
        "sea_level": tr("sea level; predictions then take the ground from the DEM"),
    }
    label, usual = (
        tr("Heights are above"),
        tr("By default the heading decides, or else the ground."),
    )
    yield parameters.advanced(parameters.choice("HEIGHT_REFERENCE", label, references, None, usual))


def _centre(run: Run) -> tuple[float, float] | None:
    if not run.is_set("CENTRE"):
        return None
    degrees = QgsCoordinateReferenceSystem(WGS84)
    point = run.algorithm.parameterAsPoint(run.parameters, "CENTRE", run.context, degrees)
    return point.x(), point.y()
