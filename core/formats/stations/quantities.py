"""What a list can say of a station: the usual headings of each quantity, and its units."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Callable, NamedTuple

import numpy as np

from ...radio.units import DIPOLE_GAIN_DBI

Conversions = Mapping[str, Callable[[np.ndarray], np.ndarray]]
"""From each unit to the quantity's own. The empty unit is for numbers that name none."""

TO_KILOWATTS: Conversions = {
    "kw": lambda power: power,
    "w": lambda power: power / 1000,
    "dbw": lambda level: 10 ** (np.minimum(level, 300) / 10 - 3),
    "dbk": lambda level: 10 ** (np.minimum(level, 300) / 10),
    "dbm": lambda level: 10 ** (np.minimum(level, 300) / 10 - 6),
}
TO_DBD: Conversions = {"dbd": np.positive, "dbi": lambda gain: gain - DIPOLE_GAIN_DBI}
METRES: Conversions = {"": np.positive, "m": np.positive, "ft": lambda feet: feet * 0.3048}
DEGREES: Conversions = {"": np.positive, "deg": np.positive}
DECIBELS: Conversions = {"": np.positive, "db": np.positive}
EIRP_PER_ERP = 10 ** (DIPOLE_GAIN_DBI / 10)


class Quantity(NamedTuple):
    headings: str
    """Set off by commas. Those after a semicolon count only if no column has an earlier one."""
    conversions: Conversions | None = None
    """None for a text."""


def _combined(firsts: str, seconds: str) -> str:
    """Each of some words with each of others, in both orders."""
    pairs = [(first, second) for first in firsts.split(", ") for second in seconds.split(", ")]
    return ", ".join(f"{first} {second}, {second} {first}" for first, second in pairs)


_ERP = "erp, effective radiated power, potência efetiva"
_MAXIMUM = "max, maximum, máxima, peak"
_ABOVE_SEA = "amsl, asl, msl, above sea level, above mean sea level, acima nível mar"
_ABOVE_GROUND = "agl, above ground, above ground level, acima solo"
_ANTENNA_HEIGHT = "antenna height, aerial height, tx height, altura antena"

NAMES = (
    "name, nome, call sign, indicativo, station, station name, estação, nome estação, emissora, "
    "site, site name, transmitter, transmissor, entidade, município, local, location, id, town, "
    "city, cidade"
)
"""The first of these that a row fills is its name."""
HEIGHTS_OF_EITHER = "height, altura"
"""These may be the antenna's or the ground's."""
BARE_ANTENNA = "ant, antenna, aerial, antena"
ALTITUDES_OF_EITHER = _combined(HEIGHTS_OF_EITHER, _ABOVE_SEA)

QUANTITIES = {
    "polarization": Quantity("polarization, polarisation, polarização, pol"),
    "network": Quantity("network, rede, sfn"),
    "pattern": Quantity(
        "pattern, antenna pattern, pattern file, antenna file, diagrama, diagrama antena"
    ),
    "attenuations_db": Quantity("attenuations, attenuatio"),
    "height_m": Quantity(
        f"{_ANTENNA_HEIGHT}, agl, rcagl, hci, ant height, antenna ht, aerial ht, In-Use Ae Ht, "
        f"{_combined(f'height, altura, {_ANTENNA_HEIGHT}', _ABOVE_GROUND)}; {HEIGHTS_OF_EITHER}; "
        "mast height, tower height, altura torre",
        METRES,
    ),
    "altitude_m": Quantity(
        f"rcamsl, antenna altitude, altitude antena, {_combined(_ANTENNA_HEIGHT, _ABOVE_SEA)}",
        METRES,
    ),
    "erp_kw": Quantity(
        f"{_ERP}, power erp, potência erp, effective radiated power erp, "
        f"{_combined(_ERP, _MAXIMUM)}, {_combined('erp', 'total')}",
        TO_KILOWATTS,
    ),
    "eirp_kw": Quantity(
        f"eirp, pire, power eirp, potência eirp, potência pire, {_combined('eirp', _MAXIMUM)}",
        TO_KILOWATTS,
    ),
    "erp_h_kw": Quantity(_combined("erp, max erp", "h, hp, hor, horiz, horizontal"), TO_KILOWATTS),
    "erp_v_kw": Quantity(_combined("erp, max erp", "v, vp, ver, vert, vertical"), TO_KILOWATTS),
    "power_kw": Quantity(
        "power, tx power, transmitter power, tpo, potência, potência transmissor, "
        "potência operação",
        TO_KILOWATTS,
    ),
    "gain_dbd": Quantity("gain, antenna gain, ganho, ganho antena", TO_DBD),
    "line_loss_db": Quantity(
        "line loss, cable loss, feeder loss, loss, losses, perda, perdas, perda linha, "
        "perdas linha",
        DECIBELS,
    ),
    "azimuth_deg": Quantity(
        "azimuth, azimute, bearing, az, antenna azimuth, azimute antena", DEGREES
    ),
    "tilt_deg": Quantity(
        "tilt, downtilt, mechanical tilt, tilt mecânico, inclinação, inclinação mecânica", DEGREES
    ),
    "electrical_tilt_deg": Quantity(
        "electrical tilt, tilt electrical, beam tilt, tilt elétrico, inclinação elétrica", DEGREES
    ),
    "beamwidth_deg": Quantity(
        "beamwidth, horizontal beamwidth, abertura, abertura horizontal", DEGREES
    ),
    "vertical_beamwidth_deg": Quantity("vertical beamwidth, abertura vertical", DEGREES),
    "front_to_back_db": Quantity(
        "front to back, front to back ratio, relação frente costas", DECIBELS
    ),
    "delay_us": Quantity(
        "delay, atraso, retardo", {"": np.positive, "us": np.positive, "ms": lambda ms: ms * 1000}
    ),
    "horizontal_share": Quantity(
        "horizontal share", {"": np.positive, "percent": lambda share: share / 100}
    ),
}
