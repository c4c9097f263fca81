"""The weakest field that a receiving installation can use, before any allowance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import require_range
from ..radio.units import SPEED_OF_LIGHT_M_S
from ..text import tr

_BOLTZMANN_J_K, _TEMPERATURE_K = 1.38e-23, 290
_FIELD_OVER_FLUX_DB = 145.8


def height_loss_db(frequency_mhz: float) -> float:
    """From 10 m down to 1.5 m in a suburb: 12, 16 and 18 dB at 200, 500 and 800 MHz (GE06)."""
    return float(np.interp(math.log(frequency_mhz), np.log([200, 500, 800]), [12, 16, 18]))


@dataclass(frozen=True)
class LinkBudget:
    """The chain of ITU-R BT.2033-2, Annex 1, Attachment 1."""

    noise_figure_db: float
    noise_bandwidth_mhz: float
    gain_dbd: float
    feeder_loss_db: float

    def __post_init__(self) -> None:
        require_range(tr("The noise figure"), self.noise_figure_db, 0, 40, "dB")
        require_range(tr("The noise bandwidth"), self.noise_bandwidth_mhz, 0.01, 20, "MHz")
        require_range(tr("The antenna gain"), self.gain_dbd, -40, 40, "dBd")
        require_range(tr("The line loss"), self.feeder_loss_db, 0, 40, "dB")

    @property
    def noise_power_dbw(self) -> float:
        thermal_w = _BOLTZMANN_J_K * _TEMPERATURE_K * 1e6 * self.noise_bandwidth_mhz
        return self.noise_figure_db + 10 * math.log10(thermal_w)

    def aperture_dbm2(self, frequency_mhz: float) -> float:
        wavelength_m = SPEED_OF_LIGHT_M_S / (1e6 * frequency_mhz)
        return self.gain_dbd + 10 * math.log10(1.64 * wavelength_m**2 / (4 * math.pi))

    def minimum_field_dbuv_m(self, frequency_mhz: float, required_cn_db: float) -> float:
        power_dbw = required_cn_db + self.noise_power_dbw + self.feeder_loss_db
        return power_dbw - self.aperture_dbm2(frequency_mhz) + _FIELD_OVER_FLUX_DB


@dataclass(frozen=True)
class StatedField:
    """A field that a rule states outright."""

    field_dbuv_m: float
    reference_mhz: float | None = None
    """With it, the field holds at this frequency, and moves by 20 log(f / reference)."""

    def __post_init__(self) -> None:
        require_range(tr("The threshold"), self.field_dbuv_m, -100, 200, "dBµV/m")
        if self.reference_mhz is not None:
            require_range(tr("The frequency"), self.reference_mhz, 1, 100_000, "MHz")

    def minimum_field_dbuv_m(self, frequency_mhz: float, required_cn_db: float) -> float:
        return self.field_dbuv_m + 20 * math.log10(
            frequency_mhz / (self.reference_mhz or frequency_mhz)
        )
