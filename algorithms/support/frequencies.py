"""Which of a raster's transmitters count, when they are on several frequencies."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.text import tr
from . import parameters
from .run import Run


def frequency_parameters() -> Iterator[Any]:
    first = tr("By default, the frequency of the raster's first transmitter.")
    label = tr("Count only the transmitters on (MHz)")
    yield parameters.advanced(parameters.number("FREQUENCY", label, None, 1, 100_000, first))
    label = tr("Count the strongest transmitter on any frequency")
    purpose = tr("For a network that carries one programme on several channels.")
    yield parameters.advanced(parameters.flag("ANY_FREQUENCY", label, help=purpose))


def read_frequency(run: Run) -> dict[str, Any]:
    """As keywords of the Python functions."""
    return {
        "frequency_mhz": run.optional_number("FREQUENCY"),
        "any_frequency": run.flag("ANY_FREQUENCY"),
    }
