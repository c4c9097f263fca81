"""The keywords that describe an OFDM system and its receiver, as a `Receiver`."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ...errors import IsofieldError, require_choice
from ...feedback import Feedback
from ...sfn.reception import Receiver
from ...sfn.systems import System, make_system
from ...text import tr, translatable
from ..arguments import as_number

CUSTOM = "custom"
DEFAULT_SYSTEM = "isdbt_8k_6mhz"
_UHF_TV_FROM_MHZ = 470


class Setting(NamedTuple):
    parameter: str
    label: str
    """Translatable."""
    default: Any = None


SETTINGS = {
    "system": Setting("SYSTEM", translatable("OFDM system"), DEFAULT_SYSTEM),
    "guard_interval": Setting("GUARD_INTERVAL", translatable("Guard interval")),
    "useful_us": Setting("USEFUL_TIME", translatable("Useful symbol time, Tu (µs)")),
    "guard_us": Setting("GUARD_TIME", translatable("Guard time, Tg (µs)")),
    "required_cn_db": Setting("REQUIRED_CN", translatable("Required C/N (dB)")),
    "equalizer_us": Setting("EQUALIZER_LIMIT", translatable("Equaliser's limit, Tp (µs)")),
    "window": Setting("WINDOW", translatable("Window placement"), "best"),
    "first_within_db": Setting(
        "FIRST_WITHIN",
        translatable("A first signal is at most this far below the strongest (dB)"),
        20,
    ),
}
_SYSTEM_NUMBERS = ("useful_us", "guard_us", "required_cn_db", "equalizer_us")


def typed_settings(settings: Mapping[str, Any]) -> dict[str, Any]:
    """Those that differ from their defaults. An unknown keyword is refused."""
    for name in settings:
        require_choice(tr("A keyword"), name, SETTINGS)
    return {k: v for k, v in settings.items() if v is not None and v != SETTINGS[k].default}


def as_receiver(threshold_dbuv_m: float, feedback: Feedback, **settings: Any) -> Receiver:
    """The receiver for some of `SETTINGS`. Times and a C/N that are given replace the preset's."""
    typed = typed_settings(settings)
    given = {**{name: setting.default for name, setting in SETTINGS.items()}, **typed}
    if "guard_interval" in typed and "guard_us" in typed:
        feedback.warn(tr("GUARD_INTERVAL is not used, because GUARD_TIME replaces it."))
    if "first_within_db" in typed and given["window"] != "first":
        feedback.warn(tr("FIRST_WITHIN is not used, because WINDOW is not “first”."))
    return Receiver(
        _system(given),
        as_number(threshold_dbuv_m, "threshold_dbuv_m"),
        given["window"],
        as_number(given["first_within_db"], "first_within_db"),
    )


def report_timing(receiver: Receiver, feedback: Feedback) -> None:
    system = receiver.system
    feedback.info(
        tr(
            "Useful symbol time {useful:.6g} µs, guard time {guard:.5g} µs, required C/N "
            "{required:g} dB, noise {noise:g} dBµV/m.",
            useful=system.useful_us,
            guard=system.guard_us,
            required=system.required_cn_db,
            noise=receiver.threshold_dbuv_m - system.required_cn_db,
        )
    )


def warn_of_default_system(
    frequency_mhz: float, typed: Mapping[str, Any], feedback: Feedback
) -> None:
    """Below the UHF band the default is seldom meant, unless its timing was set as well."""
    is_set_up = {"system", "guard_interval", "useful_us", "guard_us"} & set(typed)
    if frequency_mhz < _UHF_TV_FROM_MHZ and not is_set_up:
        feedback.warn(
            tr(
                "The network is on {mhz:g} MHz, below the UHF band, but is taken as ISDB-T, the "
                "default. Choose its SYSTEM, such as dab_1; if it is ISDB-T, set GUARD_INTERVAL.",
                mhz=frequency_mhz,
            )
        )


def _system(given: Mapping[str, Any]) -> System:
    numbers = {key: as_number(given[key], key) for key in _SYSTEM_NUMBERS if given[key] is not None}
    if isinstance(given["system"], System):
        return replace(given["system"], **numbers)
    if given["system"] != CUSTOM:
        guard_interval = given["guard_interval"] and str(given["guard_interval"])
        return replace(make_system(str(given["system"]), guard_interval), **numbers)
    numbers.setdefault("equalizer_us", math.inf)
    if missing := [key for key in _SYSTEM_NUMBERS if key not in numbers]:
        labels = ", ".join(f"“{tr(SETTINGS[key].label)}” ({key})" for key in missing)
        raise IsofieldError(tr("A custom system also needs: {labels}.", labels=labels))
    return System(**numbers)
