"""A transmitter: where it stands and what it radiates."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import IsofieldError, require_choice, require_range
from ..text import tr
from .antenna import Antenna

POLARIZATIONS = ("horizontal", "vertical", "elliptical")
HORIZONTAL_SHARE = 0.7


def erp_from_power_kw(power_kw: float, gain_dbd: float, line_loss_db: float = 0.0) -> float:
    """The ERP of a transmitter's power, through its line and its antenna."""
    require_range(tr("The antenna gain"), gain_dbd, -60, 80, "dBd")
    require_range(tr("The line loss"), line_loss_db, 0, 80, "dB")
    return power_kw * 10 ** ((gain_dbd - line_loss_db) / 10)


@dataclass(frozen=True)
class Transmitter:
    """A transmitter: where it stands and what it radiates.

    Parameters
    ----------
    name : str
    lon, lat : float
        In degrees.
    frequency_mhz : float
    erp_kw : float
        Effective radiated power over a half-wave dipole, at the antenna's maximum; by default 1.
    height_m : float
        Above ground; by default 50. Or give ``altitude_m``, above sea level.
    polarization : str
        ``horizontal`` (the default), ``vertical`` or ``elliptical``.
    delay_us, network : float, str
        Its static delay, and the name of its single-frequency network.
    antenna : Antenna, optional
        By default it radiates equally all round.
    """

    name: str
    lon: float
    lat: float
    frequency_mhz: float
    erp_kw: float = 1.0
    """In the direction of the antenna's maximum, over a half-wave dipole."""
    height_m: float = 50.0
    """Above ground."""
    polarization: str = "horizontal"
    delay_us: float = 0.0
    network: str = ""
    antenna: Antenna | None = None
    """None is omnidirectional."""
    horizontal_share: float = HORIZONTAL_SHARE
    """Of an elliptical antenna's ERP; the rest is vertical."""
    altitude_m: float | None = None
    """Of the antenna above sea level. If given, it and the DEM replace `height_m`."""

    def __post_init__(self) -> None:
        try:
            require_range(tr("The longitude"), self.lon, -360, 360, "°")
            require_range(tr("The latitude"), self.lat, -90, 90, "°")
            require_range(tr("The frequency"), self.frequency_mhz, 1, 100_000, "MHz")
            require_range(tr("The power (ERP)"), self.erp_kw, 1e-9, 100_000, "kW")
            require_range(tr("The transmitter height"), self.height_m, 0.1, 20_000, "m")
            require_range(tr("The antenna's altitude"), self.altitude_m or 0, -430, 20_000, "m")
            require_range(tr("The delay"), self.delay_us, -1e6, 1e6, "µs")
            require_choice(tr("The polarization"), self.polarization, POLARIZATIONS)
            require_range(
                tr("The horizontal share of the power"), self.horizontal_share, 0.01, 0.99
            )
        except IsofieldError as error:
            raise self.error(str(error)) from error

    def standing_on(self, ground_m: float) -> Transmitter:
        """The same transmitter, with its altitude turned into a height above this ground."""
        if self.altitude_m is None:
            return self
        if math.isnan(ground_m):
            problem = tr(
                "It gives altitude_m, above sea level, but no DEM tells the ground's height there. "
                "Give a DEM that covers it, or height_m above the ground."
            )
            raise self.error(problem)
        if self.altitude_m - ground_m < 0.1:
            problem = tr(
                "Its altitude_m is {altitude:g} m above sea level, but the DEM's ground there is "
                "at {ground:.1f} m. Give the antenna's altitude, not the site's, or give height_m.",
                altitude=self.altitude_m,
                ground=ground_m,
            )
            raise self.error(problem)
        return replace(self, height_m=self.altitude_m - ground_m, altitude_m=None)

    def error(self, problem: str) -> IsofieldError:
        """An error that names this transmitter."""
        return transmitter_error(self.name, problem)


def transmitter_error(name: str, problem: str) -> IsofieldError:
    return IsofieldError(tr("Transmitter “{name}”: {problem}", name=name, problem=problem))


def named(names: Sequence[str], most: int = 10) -> str:
    """The first few names, for a message."""
    return ", ".join(f"“{name[:60]}”" for name in names[:most]) + "…" * (len(names) > most)
