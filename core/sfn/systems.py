"""The timing of OFDM broadcast systems, and how much of an echo it makes useful."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError, require_choice, require_range
from ..text import tr

_ROUNDING_US = 0.002  # Times may be Float32.


@dataclass(frozen=True)
class System:
    useful_us: float
    """Tu, the useful part of a symbol."""
    guard_us: float
    """Tg."""
    required_cn_db: float
    equalizer_us: float = math.inf
    """Tp: the equaliser makes no use of a signal outside Tg − Tp ≤ t ≤ Tp."""

    def __post_init__(self) -> None:
        require_range(tr("The useful symbol time"), self.useful_us, 1, 100_000, "µs")
        require_range(tr("The guard time"), self.guard_us, 0, self.useful_us, "µs")
        require_range(tr("The required C/N"), self.required_cn_db, -20, 60, "dB")
        if self.equalizer_us != math.inf:
            require_range(tr("The equaliser's limit"), self.equalizer_us, self.guard_us, unit="µs")

    def lost_share(self, time_us: np.ndarray) -> np.ndarray:
        """1 − w(t): the share of a signal that interferes, at a time from the window's start."""
        outside = np.abs(time_us - self.guard_us / 2)  # In place from here: this is the hot spot.
        outside -= self.guard_us / 2
        outside *= 1 / self.useful_us
        np.maximum(outside, 0, out=outside)
        np.minimum(outside, 1, out=outside)
        if self.equalizer_us != math.inf:
            limit = (self.equalizer_us - self.guard_us + _ROUNDING_US) / self.useful_us
            np.maximum(outside, outside > limit, out=outside)
        outside *= 2 - outside
        return outside

    @property
    def corners_us(self) -> tuple[float, ...]:
        """The times at which w(t) bends down or jumps. Between them it is convex."""
        if self.equalizer_us == math.inf:
            return 0.0, self.guard_us
        return 0.0, self.guard_us, self.guard_us - self.equalizer_us, self.equalizer_us


class Preset(NamedTuple):
    useful_us: float
    guards_us: Mapping[str, float]
    """By name: a fraction of Tu or, for ATSC 3.0, a number of samples."""
    required_cn_db: float
    equalizer_us: float = math.inf


_FRACTIONS = ("1/4", "1/8", "1/16", "1/32")
_T2_FRACTIONS = (*_FRACTIONS, "1/128", "19/256", "19/128")
_ATSC_SAMPLES = (192, 384, 512, 768, 1024, 1536, 2048, 2432, 3072, 3648, 4096, 4864)
_DVB_SAMPLE_US = {6: 7 / 48, 7: 1 / 8, 8: 7 / 64}
ATSC_SAMPLE_US = 1 / 6.912

GUARD_INTERVALS = (*_T2_FRACTIONS, *map(str, _ATSC_SAMPLES))


def _guards_us(useful_us: float, fractions: tuple[str, ...]) -> dict[str, float]:
    return {name: useful_us * float(Fraction(name)) for name in fractions}


def _presets() -> Iterator[tuple[str, Preset]]:
    for k in (2, 4, 8):
        yield f"isdbt_{k}k_6mhz", Preset(126.0 * k, _guards_us(126.0 * k, _FRACTIONS), 19.0)
    for k in (2, 8):
        for mhz, sample_us in _DVB_SAMPLE_US.items():
            useful_us = 1024 * k * sample_us
            guards_us = _guards_us(useful_us, _FRACTIONS)
            yield f"dvbt_{k}k_{mhz}mhz", Preset(useful_us, guards_us, 16.7, 7 * useful_us / 24)
    exceptions = {1: _FRACTIONS[:3], 2: _FRACTIONS, 4: _FRACTIONS, 32: _T2_FRACTIONS[1:]}
    for k in (1, 2, 4, 8, 16, 32):
        for mhz, sample_us in _DVB_SAMPLE_US.items():
            useful_us = 1024 * k * sample_us
            guards_us = _guards_us(useful_us, exceptions.get(k, _T2_FRACTIONS))
            yield f"dvbt2_{k}k_{mhz}mhz", Preset(useful_us, guards_us, 20.0)
    yield "dab_1", Preset(1000.0, {"1/4": 504 / 2.048}, 15.0)
    for k, longest in ((8, 2048), (16, 4096), (32, 4864)):
        guards_us = {str(n): n * ATSC_SAMPLE_US for n in _ATSC_SAMPLES if n <= longest}
        for name in _T2_FRACTIONS:
            if (samples := str(1024 * k * Fraction(name))) in guards_us:
                guards_us[name] = guards_us[samples]
        yield f"atsc3_{k}k_6mhz", Preset(1024 * k * ATSC_SAMPLE_US, guards_us, 15.0)


PRESETS = dict(_presets())


def make_system(name: str, guard_interval: str | None = None) -> System:
    """One of `PRESETS`, by default with a guard interval of 1/8, or DAB's only one."""
    require_choice(tr("The system"), name, PRESETS)
    preset = PRESETS[name]
    guard_interval = guard_interval or ("1/8" if "1/8" in preset.guards_us else "1/4")
    if guard_interval not in preset.guards_us:
        raise IsofieldError(
            tr(
                "The system {system} has no guard interval of {guard}. Choose one of: {choices}.",
                system=name,
                guard=guard_interval,
                choices=", ".join(preset.guards_us),
            )
        )
    guard_us = preset.guards_us[guard_interval]
    return System(preset.useful_us, guard_us, preset.required_cn_db, preset.equalizer_us)
