"""The parameters of the turning antenna."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.formats.patterns import read_pattern
from ...core.localization.fingerprints import TurningAntenna
from ...core.radio.antenna import Antenna
from ...core.text import tr
from . import parameters
from .parameters import advanced
from .run import Run

_LEAST_CONTRAST_DB = 3.0


def antenna_parameters() -> Iterator[Any]:
    yield parameters.number(
        "ANGLE_STEP",
        tr("Angular step (°)"),
        10,
        1,
        360,
        tr("How far the antenna turns between two readings. It must divide 360°."),
    )
    yield parameters.file(
        "RX_PATTERN",
        tr("Receiving antenna pattern"),
        tr(
            "An antenna pattern file, whose horizontal cut is used. Without it the antenna is a "
            "single beam, set by the beamwidth and the floor."
        ),
        optional=True,
    )
    yield advanced(parameters.number("RX_BEAMWIDTH", tr("Beamwidth at −3 dB (°)"), 60, 1, 360))
    yield advanced(
        parameters.number("RX_FLOOR", tr("Floor below the beam's peak (dB)"), 20, 3, 100)
    )


def read_antenna(run: Run) -> TurningAntenna:
    if path := run.file("RX_PATTERN"):
        antenna = Antenna(read_pattern(path))
        for note in antenna.pattern.notes:
            run.feedback.warn(note)
    else:
        width_deg, floor_db = run.number("RX_BEAMWIDTH"), run.number("RX_FLOOR")
        antenna = Antenna(beamwidth_deg=width_deg, front_to_back_db=floor_db)
    turning = TurningAntenna.of(antenna, run.number("ANGLE_STEP"))
    if np.ptp(turning.pattern_db) < _LEAST_CONTRAST_DB:
        run.feedback.warn(
            tr("The receiving antenna is nearly omnidirectional, so turning it tells little.")
        )
    return turning
