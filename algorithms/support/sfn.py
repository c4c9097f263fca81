"""The parameters of an OFDM system and its receiver."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.api.networks.reception import (
    CUSTOM,
    DEFAULT_SYSTEM,
    SETTINGS,
    as_receiver,
    report_timing,
)
from ...core.sfn.reception import Receiver
from ...core.sfn.systems import GUARD_INTERVALS, PRESETS
from ...core.text import tr
from . import parameters
from .parameters import advanced
from .run import Run

_CHOICES = ("system", "guard_interval", "window")


def system_parameters(optional: bool = False, help: str = "") -> Iterator[Any]:
    """With `optional`, no system is chosen by default, and `help` says what choosing one does."""
    naming = tr(
        "The standard, FFT size and bandwidth: ISDB-T and ISDB-Tb, DVB-T, DVB-T2, DAB mode I or "
        "ATSC 3.0. For “Custom”, set the useful symbol time, the guard time and the required C/N."
    )
    default = None if optional else DEFAULT_SYSTEM
    yield parameters.choice(
        "SYSTEM", tr("OFDM system"), [*PRESETS, CUSTOM], default, f"{help} {naming}".strip()
    )
    yield parameters.choice(
        "GUARD_INTERVAL",
        tr("Guard interval"),
        GUARD_INTERVALS,
        None,
        tr(
            "A fraction of the useful symbol time or, for ATSC 3.0, a number of samples. By "
            "default 1/8; DAB has only its own, of 246 µs."
        ),
    )
    yield parameters.number(
        "REQUIRED_CN",
        tr("Required C/N (dB)"),
        None,
        -20,
        60,
        tr(
            "Set it for your modulation and code rate. By default 19 dB for ISDB-T, 16.7 for "
            "DVB-T, 20 for DVB-T2, and 15 for DAB and ATSC 3.0."
        ),
    )
    placements = {
        "best": tr("where the ratio of useful to interfering power is highest"),
        "first": tr("the first signal that is strong enough opens the guard interval"),
        "strongest": tr("the strongest signal lies in the middle of the guard interval"),
        "centre_of_gravity": tr("the power-weighted mean time lies in the middle"),
    }
    where = tr("Where the receiver places its FFT window.")
    yield advanced(parameters.choice("WINDOW", tr("Window placement"), placements, "best", where))
    first_label = tr("A first signal is at most this far below the strongest (dB)")
    yield advanced(parameters.number("FIRST_WITHIN", first_label, 20, 0, 100))
    yield advanced(
        parameters.number("USEFUL_TIME", tr("Useful symbol time, Tu (µs)"), None, 1, 1e5)
    )
    yield advanced(parameters.number("GUARD_TIME", tr("Guard time, Tg (µs)"), None, 0, 1e5))
    yield advanced(
        parameters.number(
            "EQUALIZER_LIMIT",
            tr("Equaliser's limit, Tp (µs)"),
            None,
            0,
            1e6,
            tr(
                "A signal later than this, or as far ahead of the guard interval, is all "
                "interference. By default 7/24 of Tu for DVB-T, and no limit for other systems."
            ),
        )
    )


def read_reception(run: Run) -> dict[str, Any]:
    """The system parameters that are set, as keywords of the Python functions."""
    return {
        name: (run.text if name in _CHOICES else run.number)(setting.parameter)
        for name, setting in SETTINGS.items()
        if run.is_set(setting.parameter)
    }


def read_receiver(run: Run) -> Receiver:
    """The receiver for the system parameters and the algorithm's own `THRESHOLD`."""
    receiver = as_receiver(run.number("THRESHOLD"), run.feedback, **read_reception(run))
    report_timing(receiver, run.feedback)
    return receiver
