"""Conversions between levels. Fields are dBµV/m, and power is ERP unless a name says EIRP."""

from __future__ import annotations

import numpy as np

from ..arrays import Numbers
from ..errors import require_choice
from ..text import tr

SPEED_OF_LIGHT_M_S = 299_792_458.0
DIPOLE_GAIN_DBI = 2.15
FIELD_UNIT = "dBµV/m"
LEVEL_UNITS = ("dbuv_m", "dbm", "dbuv", "path_loss_db")

_DBUV_OVER_DBM = 107.0  # Across 50 Ω.
_FIELD_PLUS_LOSS_DB = 139.3  # For 1 kW ERP at 1 MHz: ITU-R P.1546-6, Annex 5, §17.


def free_space_field(distance_km: Numbers) -> np.ndarray:
    """The field of 1 kW ERP."""
    return 106.9 - 20 * np.log10(distance_km)


def basic_loss_to_field(loss_db: Numbers, frequency_mhz: float) -> np.ndarray:
    """The field of 1 kW ERP, with the unrounded constant of ITU-R P.1812-6, §4.10."""
    return 139.36 + 20 * np.log10(frequency_mhz) - loss_db


def erp_gain_db(erp_kw: Numbers) -> np.ndarray:
    """What an ERP adds to the field of 1 kW."""
    return 10 * np.log10(erp_kw)


def received_power_dbm(
    field_dbuv_m: Numbers, frequency_mhz: Numbers, gain_dbi: float = 0.0, loss_db: float = 0.0
) -> np.ndarray:
    return field_dbuv_m - 20 * np.log10(frequency_mhz) - 77.2 + gain_dbi - loss_db


def level_to_field(
    level: Numbers,
    unit: str,
    frequency_mhz: Numbers,
    gain_dbi: float = 0.0,
    loss_db: float = 0.0,
    erp_kw: Numbers = 1.0,
) -> np.ndarray:
    """The field that a reading in one of `LEVEL_UNITS` stands for.

    The receiving antenna's gain and the cable's loss apply to `dbm` and `dbuv`; the ERP applies
    to `path_loss_db`, a basic transmission loss between isotropic antennas.
    """
    require_choice(tr("The unit"), unit, LEVEL_UNITS)
    level = np.asarray(level, float)
    if unit == "dbuv_m":
        return level
    if unit == "path_loss_db":
        return _FIELD_PLUS_LOSS_DB + 20 * np.log10(frequency_mhz) + erp_gain_db(erp_kw) - level
    power_dbm = level - _DBUV_OVER_DBM if unit == "dbuv" else level
    return power_dbm - received_power_dbm(0.0, frequency_mhz, gain_dbi, loss_db)


def to_power(level_db: Numbers) -> np.ndarray:
    """Linear power; a missing (NaN) level has none."""
    return np.nan_to_num(np.exp(np.multiply(level_db, np.log(10) / 10)), copy=False)


def to_decibels(power: Numbers) -> np.ndarray:
    """The inverse of `to_power`."""
    return 10 * np.log10(np.where(np.greater(power, 0), power, np.nan))


def power_sum(levels_db: np.ndarray, axis: int = 0) -> np.ndarray:
    """The level of the summed powers, leaving out missing ones; NaN if all are missing."""
    return to_decibels(to_power(np.asarray(levels_db, float)).sum(axis))
