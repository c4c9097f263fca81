"""The land curves as equations with 21 coefficients (ITU-R P.1546-1, Annex 8).

The equation numbers are those of Rodrigues (2018), §2.1.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import numpy as np

from ....arrays import Numbers
from ....text import translatable
from .figures import Curves, Figure, tabulated
from .model import P1546

COEFFICIENT_NAMES = tuple(
    f"{letter}{i}" for letter, count in zip("abcd", (4, 8, 7, 2)) for i in range(count)
)
LAND_FIGURES = tuple(Figure(mhz, "land", time) for mhz in (100, 600, 2000) for time in (50, 10, 1))

_LN_10 = float(np.log(10))


@functools.cache
def coefficients() -> dict[Figure, np.ndarray]:
    """Each land figure's coefficients, in the order of `COEFFICIENT_NAMES`."""
    lines = Path(__file__).with_name("coefficients.csv").read_text(encoding="utf-8").splitlines()
    rows = [line.split(",")[1:] for line in lines if line.startswith(COEFFICIENT_NAMES)]
    return dict(zip(LAND_FIGURES, np.array(rows, float).T))


def curve_axes(distance_km: Numbers, height_m: Numbers) -> tuple[np.ndarray, np.ndarray]:
    """Equations 11 and 12: l and k, held at 1 km and 10 m, where the curves begin."""
    return np.log10(np.maximum(distance_km, 1)), np.log2(np.maximum(height_m, 10) / 9.375)


def analytic_field(values: np.ndarray, log_km: np.ndarray, k: np.ndarray) -> np.ndarray:
    """Equations 13 to 22, for 1 kW ERP. Further axes of the 21 `values` are broadcast."""
    a0, a1, a2, a3, b0, b1, b2, b3, b4, b5, b6, b7, c0, c1, c2, c3, c4, c5, c6, d0, d1 = values
    near = ((a0 * k + a1) * k + a2) * log_km + (0.1995 * k + 1.8671) * k + a3
    # The floors and ceilings here are never reached by the Recommendation's own coefficients.
    decay = np.expm1(-b4 * np.exp(_LN_10 * np.minimum(log_km**b5, 100)))
    reference = b0 * decay + b1 * np.exp(-(((log_km - b2) / b3) ** 2)) - b6 * log_km + b7
    by_height = c5 * k**c6 + c0 / 2 * k * (1 - np.tanh(c1 * (log_km - c2 - c3**k / c4)))
    blended = _soft_minimum(near, reference + by_height, np.maximum(d0 + d1 * np.sqrt(k), 0.01))
    return _soft_minimum(blended, 106.9 - 20 * log_km, 8.0)


def _soft_minimum(x: np.ndarray, y: np.ndarray, width_db: Numbers) -> np.ndarray:
    per_neper = width_db / _LN_10
    return np.minimum(x, y) - per_neper * np.log1p(np.exp(-np.abs(x - y) / per_neper))


def analytic(distance_km: np.ndarray, height_m: np.ndarray) -> Callable[[Figure], np.ndarray]:
    """`Curves` from the equations. There are none for the sea, which keeps its tables."""
    axes = curve_axes(distance_km, height_m)

    def read(figure: Figure) -> np.ndarray:
        if figure.surface != "land":
            return tabulated(distance_km, height_m)(figure)
        return analytic_field(coefficients()[figure], *axes)

    return read


@dataclass(frozen=True)
class P1546Analytic(P1546):
    id = "p1546_analytic"
    title = translatable("ITU-R P.1546, analytic curves")
    summary = translatable(
        "P.1546-6 with the equations of edition 1 for its land curves: where tuning starts."
    )

    @property
    def curves(self) -> Curves:
        return analytic
