"""The parameters of the turning antenna."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.text import tr
from . import parameters
from .parameters import advanced
from .run import Run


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


def read_antenna(run: Run) -> dict[str, Any]:
    """As keywords of the Python functions."""
    return {
        "angle_step_deg": run.number("ANGLE_STEP"),
        "rx_pattern": run.file("RX_PATTERN"),
        "rx_beamwidth_deg": run.number("RX_BEAMWIDTH"),
        "rx_floor_db": run.number("RX_FLOOR"),
    }
