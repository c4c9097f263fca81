"""The modes of each standard: which exist, the C/N that they need, their timing and bit rate."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ..errors import IsofieldError, require_choice
from ..sfn.systems import PRESETS, make_system
from ..text import tr
from .service import Timing

STANDARDS = {
    "dvbt": "DVB-T",
    "dvbt2": "DVB-T2",
    "isdbt": "ISDB-T",
    "atsc1": "ATSC 1.0",
    "atsc3": "ATSC 3.0",
    "dab": "DAB+",
    "fm": "FM",
}
RECEPTIONS = ("fixed", "portable_outdoor", "portable_indoor", "mobile")
FFT_SIZES = ("1k", "2k", "4k", "8k", "16k", "32k")
PILOT_SPACINGS = {
    "dvbt2": dict(zip((f"pp{n}" for n in range(1, 9)), (3, 6, 6, 12, 12, 24, 24, 6))),
    "atsc3": {f"sp{dx}_{dy}": dx for dx in (3, 4, 6, 8, 12, 16, 24, 32) for dy in (2, 4)},
}
"""Dx: pilots lie on every so many carriers, and resolve echoes over a span of Tu / Dx."""

_EQUALIZED_SHARE = 57 / 64
_ISDBT_PILOT_SPACING = 3


def _table(rates: str, rows: dict[str, str]) -> dict[str, dict[str, float]]:
    return {name: dict(zip(rates.split(), map(float, row.split()))) for name, row in rows.items()}


_T2_RATES = "1/2 3/5 2/3 3/4 4/5 5/6"
# Required C/N in dB. The Rice channel is for a rooftop antenna, and Rayleigh's for the others.
_RICE = {
    "dvbt": _table("1/2 2/3 3/4", {"qpsk": "6 8", "16qam": "11 14 15", "64qam": "17 20 21"}),
    "dvbt2": _table(
        _T2_RATES,
        {
            "qpsk": "2.6 3.8 4.8 5.8 6.5 7.0",
            "16qam": "7.8 9.2 10.5 11.8 12.6 13.1",
            "64qam": "12.2 14.1 15.4 16.9 18.1 18.7",
            "256qam": "16.3 18.4 20.0 22.0 23.6 24.4",
        },
    ),
}
_RAYLEIGH = {
    "dvbt": _table("1/2 2/3 3/4", {"qpsk": "8 11", "16qam": "13 16 18", "64qam": "19 23 25"}),
    "dvbt2": _table(
        _T2_RATES,
        {
            "qpsk": "3.4 4.9 6.3 7.6 8.5 9.3",
            "16qam": "9.1 10.7 12.2 13.9 15.1 15.9",
            "64qam": "14.0 15.8 17.2 19.3 20.9 21.8",
            "256qam": "18.3 20.5 22.1 24.6 26.6 28.0",
        },
    ),
}
_ISDBT = _table(
    "1/2 2/3 3/4 5/6 7/8",
    {
        "qpsk": "4.9 6.6 7.5 8.5 9.1",
        "16qam": "11.5 13.5 14.6 15.6 16.2",
        "64qam": "16.5 18.7 20.1 21.3 22.0",
    },
)
_ISDBT_IN_RECOMMENDATIONS = {"qpsk 1/2", "16qam 3/4", "64qam 3/4", "64qam 7/8"}
_ATSC3_RATES = [f"{n}/15" for n in range(2, 14)]
_ATSC3_GAUSSIAN = _table(
    " ".join(_ATSC3_RATES),
    {
        "qpsk": "-6.23 -4.32 -2.89 -1.70 -0.54 0.30 1.16 1.97 2.77 3.60 4.49 5.53",
        "16qam": "-2.73 -0.25 1.46 2.82 4.21 5.21 6.30 7.32 8.36 9.50 10.57 11.83",
        "64qam": "-0.26 2.27 4.15 5.96 7.66 8.92 10.31 11.55 12.88 14.28 15.57 17.03",
        "256qam": "1.60 4.30 6.57 8.53 10.61 12.10 13.91 15.55 17.13 18.76 20.44 22.22",
    },
)
_ATSC3_EXAMPLES = {True: ("64qam", "11/15", 16.9), False: ("16qam", "5/15", 7.8)}
"""For a rooftop and for a car. Other modes get the same allowance over the Gaussian channel."""
_DAB_OVER_RATE_ONE_HALF_DB = {"1/4": -4.8, "3/8": -2.5, "1/2": 0.0}

_QAM = ("qpsk", "16qam", "64qam", "256qam")
# The modulations and code rates that exist, with a planning figure or without.
_EXISTING: dict[str, tuple[Collection[str], Collection[str]]] = {
    "dvbt": (_QAM[:3], tuple(_ISDBT["qpsk"])),
    "dvbt2": (_QAM, _T2_RATES.split()),
    "isdbt": (_QAM[:3], tuple(_ISDBT["qpsk"])),
    "atsc1": (("8vsb",), ("2/3",)),
    "atsc3": ((*_QAM, "1024qam", "4096qam"), _ATSC3_RATES),
    "dab": (("qpsk",), ("1/4", "3/8", "1/2", "3/4")),
    "fm": (("stereo", "mono"), ()),
}
MODULATIONS = tuple(dict.fromkeys(name for names, _ in _EXISTING.values() for name in names))
CODE_RATES = tuple(dict.fromkeys(rate for _, rates in _EXISTING.values() for rate in rates))


class Figure(NamedTuple):
    value: float
    source: str
    is_confirmed: bool = True


@dataclass(frozen=True)
class Mode:
    """What a standard does not have is empty."""

    standard: str
    reception: str
    modulation: str
    code_rate: str
    bandwidth_mhz: float
    fft_size: str = ""
    guard_interval: str = ""
    pilot_pattern: str = ""

    def __post_init__(self) -> None:
        require_choice(tr("The reception"), self.reception, RECEPTIONS)
        modulations, code_rates = _EXISTING[self.standard]
        self._require(tr("the modulation"), self.modulation, modulations)
        self._require(tr("the code rate"), self.code_rate, code_rates)
        systems = [name.split("_") for name in PRESETS if name.startswith(f"{self.standard}_")]
        sizes = dict.fromkeys(name[1] for name in systems if name[1] in FFT_SIZES)
        self._require(tr("the FFT size"), self.fft_size, sizes)
        self._require(tr("the bandwidth (MHz)"), f"{self.bandwidth_mhz:g}", self._bandwidths)
        guards = PRESETS[self._system].guards_us if systems else ()
        self._require(tr("the guard interval"), self.guard_interval, guards)
        self._require(tr("the pilot pattern"), self.pilot_pattern, self.fitting_pilots)

    def __str__(self) -> str:
        coding = (
            f"{self.modulation.upper() if self.code_rate else self.modulation} {self.code_rate}"
        )
        guard = self.guard_interval and f"GI {self.guard_interval}"
        parts = coding.strip(), self.fft_size, guard, self.pilot_pattern.upper()
        return ", ".join(filter(None, parts))

    @property
    def fitting_pilots(self) -> list[str]:
        """The patterns that resolve the whole guard interval."""
        return fitting_pilots(self.standard, self._system, self.guard_interval)

    @property
    def timing(self) -> Timing | None:
        if not self.guard_interval:
            return None
        system = make_system(self._system, self.guard_interval)
        limit_us = system.equalizer_us
        if self.standard == "isdbt" or self.pilot_pattern:
            spacings = PILOT_SPACINGS.get(self.standard, {})
            span_us = system.useful_us / spacings.get(self.pilot_pattern, _ISDBT_PILOT_SPACING)
            limit_us = max(_EQUALIZED_SHARE * span_us, system.guard_us)
        return Timing(system.useful_us, system.guard_us, None if limit_us == math.inf else limit_us)

    @property
    def required_cn(self) -> Figure | None:
        """None for FM, and for a mode that has no planning figure."""
        is_fixed, coding = self.reception == "fixed", f"{self.modulation} {self.code_rate}"
        if self.standard in _RICE:
            table = (_RICE if is_fixed else _RAYLEIGH)[self.standard]
            source = "BT.2033-2, Table 2" if self.standard == "dvbt2" else "BT.1368-13, Table 15"
            cn_db = table[self.modulation].get(self.code_rate)
            is_static = self.reception != "mobile"
            return None if cn_db is None else Figure(cn_db, f"ITU-R {source}", is_static)
        if self.standard == "isdbt":
            cn_db = _ISDBT[self.modulation][self.code_rate]
            is_confirmed = is_fixed and coding in _ISDBT_IN_RECOMMENDATIONS
            return Figure(cn_db, "ITU-R BT.1368-13, Table 84; BT.2036-5, Table 17", is_confirmed)
        if self.standard == "atsc1":
            return Figure(15.19, "ITU-R BT.2036-5, Table 16", is_fixed)
        if self.standard == "atsc3" and self.modulation in _ATSC3_GAUSSIAN:
            modulation, rate, example_db = _ATSC3_EXAMPLES[is_fixed]
            allowance_db = example_db - _ATSC3_GAUSSIAN[modulation][rate]
            cn_db = round(_ATSC3_GAUSSIAN[self.modulation][self.code_rate] + allowance_db, 2)
            return Figure(cn_db, "ITU-R BT.2033-2, Tables 35, 36", coding == f"{modulation} {rate}")
        if self.standard == "dab" and self.code_rate in _DAB_OVER_RATE_ONE_HALF_DB:
            cn_db = 12.6 if self.reception == "mobile" else 11.9
            cn_db = round(cn_db + _DAB_OVER_RATE_ONE_HALF_DB[self.code_rate], 1)
            return Figure(cn_db, "EBU Tech 3391", False)
        return None

    @property
    def bit_rate_mbit_s(self) -> float | None:
        """After Reed-Solomon coding. DVB-T2 and ATSC 3.0 would need their whole frame's layout."""
        data_carriers_per_us = {"dvbt": 6.75 * self.bandwidth_mhz / 8, "isdbt": 13 * 96 / 252}
        if self.standard not in data_carriers_per_us:
            return None
        bits = 2 * (_QAM.index(self.modulation) + 1) * Fraction(self.code_rate) * Fraction(188, 204)
        symbol = 1 + Fraction(self.guard_interval)
        return data_carriers_per_us[self.standard] * float(bits / symbol)

    @property
    def _system(self) -> str:
        return system_name(self.standard, self.fft_size, self.bandwidth_mhz)

    @property
    def _bandwidths(self) -> tuple[str, ...]:
        others = {"dab": ("1.536",), "fm": ("0.2",)}.get(self.standard, ("6",))
        return ("6", "7", "8") if self.standard in _RICE else others

    def _require(self, what: str, value: str, choices: Collection[str]) -> None:
        name = STANDARDS[self.standard]
        if choices:
            require_choice(tr("For {standard}, {what}", standard=name, what=what), value, choices)
        elif value:
            raise IsofieldError(
                tr(
                    "For {standard}, {what} cannot be chosen, but “{value}” was given. Leave it "
                    "empty.",
                    standard=name,
                    what=what,
                    value=value,
                )
            )


def system_name(standard: str, fft_size: str, bandwidth_mhz: float) -> str:
    """The key of `sfn.systems.PRESETS`."""
    return "dab_1" if standard == "dab" else f"{standard}_{fft_size}_{bandwidth_mhz:g}mhz"


def fitting_pilots(standard: str, system: str, guard_interval: str) -> list[str]:
    """The patterns whose span holds the guard interval. PP8 also learns from the data."""
    preset = PRESETS.get(system)
    if preset is None or guard_interval not in preset.guards_us:
        return []
    return [
        name
        for name, spacing in PILOT_SPACINGS.get(standard, {}).items()
        if preset.useful_us / spacing >= preset.guards_us[guard_interval] - 1e-9 or name == "pp8"
    ]


def usual_mode(
    standard: str,
    reception: str | None = None,
    modulation: str | None = None,
    code_rate: str | None = None,
    bandwidth_mhz: float | None = None,
    fft_size: str | None = None,
    guard_interval: str | None = None,
    pilot_pattern: str | None = None,
) -> Mode:
    """A mode in which whatever is not given has the standard's usual value."""
    require_choice(tr("The standard"), standard, STANDARDS)
    reception = reception or ("mobile" if standard == "dab" else "fixed")
    is_fixed = reception == "fixed"
    usual = {
        "dvbt": ("64qam" if is_fixed else "16qam", "2/3", 8.0, "8k", "1/4"),
        "dvbt2": ("256qam" if is_fixed else "64qam", "2/3", 8.0, "32k", "1/16"),
        "isdbt": ("64qam" if is_fixed else "16qam", "3/4", 6.0, "8k", "1/8"),
        "atsc1": ("8vsb", "2/3", 6.0, "", ""),
        "atsc3": (*_ATSC3_EXAMPLES[is_fixed][:2], 6.0, "32k" if is_fixed else "16k", "1024"),
        "dab": ("qpsk", "1/2", 1.536, "", "1/4"),
        "fm": ("stereo", "", 0.2, "", ""),
    }[standard]
    bandwidth_mhz = usual[2] if bandwidth_mhz is None else bandwidth_mhz
    guard_interval = guard_interval or usual[4]
    if not fft_size and standard == "dvbt2" and guard_interval == "1/4":
        fft_size = "16k"  # The largest that has this guard interval.
    fft_size = fft_size or usual[3]
    system = system_name(standard, fft_size, bandwidth_mhz)
    pilot_pattern = pilot_pattern or _usual_pilots(standard, system, guard_interval)
    coding = modulation or usual[0], code_rate or usual[1]
    return Mode(
        standard, reception, *coding, bandwidth_mhz, fft_size, guard_interval, pilot_pattern
    )


def _usual_pilots(standard: str, system: str, guard_interval: str) -> str:
    """The sparsest of the common patterns that fits."""
    if standard == "dvbt2":
        ranked = ["pp7"] if guard_interval == "1/128" else ["pp4", "pp2", "pp1"]
    else:
        ranked = [name for name in reversed(PILOT_SPACINGS["atsc3"]) if name.endswith("_2")]
    fitting = fitting_pilots(standard, system, guard_interval)
    return next((name for name in ranked if name in fitting), "")
