"""The electrical constants of the ground, and the options with which a model asks for them."""

from __future__ import annotations

import cmath
from typing import NamedTuple

from ...text import translatable
from ..options import Option


class GroundConstants(NamedTuple):
    relative_permittivity: float
    conductivity_s_m: float

    def permittivity(self, frequency_mhz: float) -> complex:
        """The complex relative permittivity, εr − j 60 σ λ."""
        return complex(self.relative_permittivity, -18_000 * self.conductivity_s_m / frequency_mhz)

    def impedance(self, frequency_mhz: float, polarization: str) -> complex:
        """The normalised surface transfer impedance, at grazing incidence."""
        permittivity = self.permittivity(frequency_mhz)
        return cmath.sqrt(permittivity - 1) / (permittivity if polarization == "vertical" else 1)


AVERAGE_GROUND = GroundConstants(15.0, 0.005)
SEA_WATER = GroundConstants(80.0, 5.0)

PERMITTIVITY = Option(
    "GROUND_PERMITTIVITY", translatable("Relative permittivity of the ground"), 1, 100
)
"""Models that share it share its default, that of `AVERAGE_GROUND`."""
CONDUCTIVITY = Option(
    "GROUND_CONDUCTIVITY", translatable("Conductivity of the ground (S/m)"), 0.00001, 100
)
