"""Plot antenna pattern: a pattern as the predictions will use it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.api.data.antennas import antenna_pattern
from ..core.radio.antenna import FRONT_TO_BACK_DB
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import DATA, Algorithm
from .support.run import Run


class AntennaPattern(Algorithm):
    identifier = "antenna_pattern"
    title = translatable("Plot antenna pattern")
    toolbox_group = DATA
    manual_page = "antennas"
    main_parameters = "INPUT AZIMUTH TILT BEAMWIDTH VERTICAL_BEAMWIDTH"
    help = (
        translatable(
            "Plots an antenna's pattern as the predictions use it, so that you can check it."
        ),
        translatable(
            "It reads MSI (Planet), NSMA, EDX, Radio Mobile and SPLAT! files, and tables of "
            "azimuth with relative field or dB. Beamwidths make the cuts that a file lacks, or a "
            "whole pattern without a file."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.file("INPUT", tr("Antenna file"), optional=True)
        turns = tr("Where the pattern's zero points, clockwise from true north.")
        yield parameters.number("AZIMUTH", tr("Azimuth (°)"), 0, -360, 360, turns)
        leans = tr("Down towards the azimuth, and up behind.")
        yield parameters.number("TILT", tr("Mechanical down-tilt (°)"), 0, -90, 90, leans)
        lowers = tr("Down all round, on top of any tilt that the file's pattern has.")
        yield parameters.number(
            "ELECTRICAL_TILT", tr("Electrical down-tilt (°)"), 0, -90, 90, lowers
        )
        yield parameters.number("BEAMWIDTH", tr("Horizontal beamwidth at −3 dB (°)"), None, 1, 360)
        yield parameters.number(
            "FRONT_TO_BACK", tr("Front-to-back ratio (dB)"), FRONT_TO_BACK_DB, 3, 100
        )
        yield parameters.number(
            "VERTICAL_BEAMWIDTH", tr("Vertical beamwidth at −3 dB (°)"), None, 0.2, 180
        )
        yield parameters.report_output()
        yield parameters.features_output(
            "OUTPUT", tr("Gain by azimuth"), parameters.TABLE, optional=True, by_default=False
        )

    def execute(self, run: Run) -> None:
        pattern = antenna_pattern(
            run.file("INPUT"),
            azimuth_deg=run.number("AZIMUTH"),
            tilt_deg=run.number("TILT"),
            electrical_tilt_deg=run.number("ELECTRICAL_TILT"),
            beamwidth_deg=run.optional_number("BEAMWIDTH"),
            front_to_back_db=run.number("FRONT_TO_BACK"),
            vertical_beamwidth_deg=run.optional_number("VERTICAL_BEAMWIDTH"),
            feedback=run.feedback,
        )
        run.outputs.table("OUTPUT", pattern.table().columns)
        run.write_report(pattern.report)
