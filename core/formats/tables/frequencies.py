"""The frequency of each row of a table."""

from __future__ import annotations

import numpy as np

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

_MEGAHERTZ = {"": 1, "hz": 1e-6, "khz": 1e-3, "mhz": 1, "ghz": 1e3}


def frequency_column(table: Table) -> str | None:
    return table.find(*FREQUENCY_NAMES) or table.find("f mhz", "mhz")


def frequencies_mhz(table: Table, column: str) -> np.ndarray:
    """NaN where a cell is no frequency. Numbers without a unit are MHz."""
    values, units = table.quantities(column)
    return np.round(values * [_MEGAHERTZ.get(unit, np.nan) for unit in units], 9)
