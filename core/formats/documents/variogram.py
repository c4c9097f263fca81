"""The variogram document."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from ...geostat.variograms.model import Variogram
from ...text import tr
from .versioned import DocumentFormat

FORMAT = DocumentFormat("isofield-variogram", 1)
_REQUIRED = ("nugget", "partial_sill", "range_m")
_OPTIONAL = ("smoothness", "azimuth_deg", "anisotropy_ratio")


class StoredVariogram(NamedTuple):
    variogram: Variogram
    with_drift: bool | None
    """Whether it describes residuals from a drift; None if the document does not say."""


def write_variogram(path: str | Path, variogram: Variogram, with_drift: bool = False) -> None:
    content = asdict(variogram)
    if variogram.model != "matern":
        del content["smoothness"]
    if variogram.anisotropy_ratio == 1:
        del content["azimuth_deg"], content["anisotropy_ratio"]
    FORMAT.write(path, {**content, "with_drift": with_drift})


def read_variogram(path: str | Path) -> StoredVariogram:
    with FORMAT.reading(path) as document:
        keys = [*_REQUIRED, *(key for key in _OPTIONAL if key in document)]
        variogram = Variogram(document["model"], **{key: _number(document, key) for key in keys})
        with_drift = document.get("with_drift")
        return StoredVariogram(variogram, with_drift if isinstance(with_drift, bool) else None)


def _number(document: dict[str, Any], key: str) -> float:
    if type(document[key]) not in (int, float):
        raise TypeError(tr("its “{key}” is not a number", key=key))
    return float(document[key])
