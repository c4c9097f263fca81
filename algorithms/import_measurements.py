"""Import measurements: a drive-test file as points with their field strength."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.api.data.importing import import_measurements
from ..core.formats.description import Description
from ..core.formats.measurements import FIELD
from ..core.text import tr, translatable
from .support import parameters, styles
from .support.algorithm import MEASUREMENTS, Algorithm
from .support.description import describe_output
from .support.imports import (
    guess_parameters,
    input_file,
    read_settings,
    skipped_output,
    table_parameters,
)
from .support.measurements import unit_parameters
from .support.run import Run


class ImportMeasurements(Algorithm):
    identifier = "import_measurements"
    title = translatable("Import measurements")
    toolbox_group = MEASUREMENTS
    manual_page = "measurement-files"
    main_parameters = "INPUT FIELD UNIT FREQUENCY RX_GAIN RX_LOSS AVERAGE_DISTANCE CRS"
    help = (
        translatable(
            "Reads a drive test or spot measurements, and converts them to field strength."
        ),
        translatable(
            "It takes tables and vector files, and finds the position, the level and its unit by "
            "their usual English and Portuguese names. Where a file can be read in two ways it "
            "stops, and says what to choose."
        ),
        translatable(
            "The points keep the file's columns and gain field_dbuv_m. Rows without a position or "
            "a level are skipped and listed."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.file("INPUT", tr("Measurement file"))
        found = tr("Leave it empty to find the column by its name.")
        yield parameters.text("FIELD", tr("Column of the measured level"), found)
        yield from unit_parameters(default=None)
        needed = tr("Needed for every unit but dBµV/m, unless the file has a frequency column.")
        yield parameters.number("FREQUENCY", tr("Frequency (MHz)"), None, 1, 100_000, needed)
        lends = tr("If they all have one frequency, it applies where the frequency is left empty.")
        yield parameters.advanced(
            parameters.features("TRANSMITTERS", tr("Transmitters"), parameters.POINTS, lends, True)
        )
        applies = tr("Applies to a path loss: the field is that of a transmitter with this power.")
        yield parameters.number("ERP", tr("Power, as ERP (kW)"), 1, 1e-9, 100_000, applies)
        yield from table_parameters()
        merges = tr(
            "Merges consecutive samples into one point for each stretch of this length, which "
            "removes fast fading. About 40 wavelengths is usual. 0 keeps every sample."
        )
        yield parameters.number("AVERAGE_DISTANCE", tr("Average over (m)"), 0, 0, 100_000, merges)
        averages = {
            "power": tr("the mean of the powers"),
            "decibels": tr("the mean of the levels in dB"),
            "median": tr("the median, which ignores stray samples"),
        }
        yield parameters.advanced(parameters.choice("AVERAGE", tr("Average"), averages, "power"))
        unheard = tr(
            "Keeps the rows whose level is empty or a logger's “no signal”. Their field stays "
            "empty and “heard” is false, so that a calibration can count them as below the floor."
        )
        label = tr("Keep the places where nothing was heard")
        yield parameters.advanced(parameters.flag("KEEP_UNHEARD", label, False, unheard))
        yield from guess_parameters()
        yield parameters.features_output("OUTPUT", tr("Measurements"), parameters.POINTS)
        yield skipped_output()

    def execute(self, run: Run) -> None:
        read = import_measurements(
            input_file(run),
            column=run.text("FIELD"),
            unit=run.text("UNIT"),
            frequency_mhz=run.optional_number("FREQUENCY") or _transmitters_frequency_mhz(run),
            rx_gain_dbi=run.number("RX_GAIN"),
            rx_loss_db=run.number("RX_LOSS"),
            erp_kw=run.number("ERP"),
            keep_unheard=run.flag("KEEP_UNHEARD"),
            average_distance_m=run.number("AVERAGE_DISTANCE"),
            average=run.text("AVERAGE"),
            feedback=run.feedback.part(0, 0.7),
            **read_settings(run),
        )
        columns = {**read.columns, FIELD: read.field_dbuv_m}
        run.outputs.points("OUTPUT", read.lon, read.lat, columns, styles.field_points(FIELD))
        describe_output(run, "OUTPUT", Description("field_strength"))
        run.outputs.table("SKIPPED", read.skipped.columns())


def _transmitters_frequency_mhz(run: Run) -> float | None:
    """None unless they all have the same; the file's own column then tells."""
    layer = run.optional_features("TRANSMITTERS")
    if layer is None or layer.find_field("frequency_mhz") is None:
        return None
    frequency_mhz = layer.numbers("frequency_mhz")
    if not np.all(frequency_mhz == frequency_mhz[0]):
        run.feedback.info(tr("The transmitters do not all have one frequency, so none is used."))
        return None
    return float(frequency_mhz[0])
