"""A transmitter: where it stands and what it radiates."""

from __future__ import annotations

from dataclasses import dataclass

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

    def __post_init__(self) -> None:
        try:
            require_range(tr("The longitude"), self.lon, -360, 360, "°")
            require_range(tr("The latitude"), self.lat, -90, 90, "°")
            require_range(tr("The frequency"), self.frequency_mhz, 1, 100_000, "MHz")
            require_range(tr("The power (ERP)"), self.erp_kw, 1e-9, 100_000, "kW")
            require_range(tr("The transmitter height"), self.height_m, 0.1, 20_000, "m")
            require_range(tr("The delay"), self.delay_us, -1e6, 1e6, "µs")
            require_choice(tr("The polarization"), self.polarization, POLARIZATIONS)
            require_range(
                tr("The horizontal share of the power"), self.horizontal_share, 0.01, 0.99
            )
        except IsofieldError as error:
            raise self.error(str(error)) from error

    def error(self, problem: str) -> IsofieldError:
        """An error that names this transmitter."""
        return transmitter_error(self.name, problem)


def transmitter_error(name: str, problem: str) -> IsofieldError:
    return IsofieldError(tr("Transmitter “{name}”: {problem}", name=name, problem=problem))
