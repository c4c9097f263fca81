"""The frequency of each row of a table."""

from __future__ import annotations

import numpy as np

from ...errors import require_choice
from ...feedback import SILENT, Feedback
from ...radio.plausibility import USUAL_MHZ
from ...text import tr
from .table import Table

FREQUENCY_NAMES = (
    "frequency",
    "freq",
    "frequência",
    "centre frequency",
    "center frequency",
    "frequência central",
)
CHANNEL_NAMES = ("channel", "canal", "ch", "rf channel", "canal físico", "block")
MEGAHERTZ = {"hz": 1e-6, "khz": 1e-3, "mhz": 1, "ghz": 1e3}


def frequency_column(table: Table) -> str | None:
    return table.find(*FREQUENCY_NAMES) or table.find("f mhz", "mhz")


def frequencies_mhz(
    table: Table, column: str, unit: str = "", feedback: Feedback = SILENT
) -> tuple[np.ndarray, list[str]]:
    """NaN where a cell is no frequency; and the units met. `unit` is for numbers that name none."""
    values, units = table.quantities(column, units=MEGAHERTZ)
    own_units = np.array(units)
    if unit:
        require_choice(tr("The unit of frequency"), unit, MEGAHERTZ)
        table.warn_of_unused_unit(column, units, unit, "FREQUENCY_UNIT", feedback)
    else:
        unit = _likely_unit(values[np.isfinite(values) & (own_units == "")], column, feedback)
    factors = {**MEGAHERTZ, "": MEGAHERTZ[unit]}
    met = sorted({own or unit for own in units} & set(MEGAHERTZ))
    return np.round(values * [factors.get(own, np.nan) for own in units], 9), met


def _likely_unit(values: np.ndarray, column: str, feedback: Feedback) -> str:
    """MHz, unless most of the numbers are too large for it."""
    for unit, title in (("hz", "Hz"), ("khz", "kHz")):
        if np.sum(values * MEGAHERTZ[unit] >= USUAL_MHZ[0]) > len(values) / 2:
            feedback.warn(
                tr(
                    "“{column}” names no unit, and {value:.10g} is too large for MHz, so it was "
                    "read as {unit}. FREQUENCY_UNIT settles it.",
                    column=column,
                    value=values.max(),
                    unit=title,
                )
            )
            return unit
    return "mhz"
