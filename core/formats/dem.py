"""A raster as terrain: in metres, and refused or questioned if it holds something else."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import IsofieldError, require_choice
from ..feedback import SILENT, Feedback
from ..geo.nodata import is_missing
from ..geo.raster import RasterSource
from ..terrain.samples import spread_samples
from ..text import tr
from .description import describe
from .rasters import RasterBand

METRES_PER_UNIT = {"m": 1.0, "ft": 0.3048, "km": 1000.0, "dm": 0.1, "cm": 0.01, "mm": 0.001}
DEM_UNITS = ("auto", *METRES_PER_UNIT)

_SPELLINGS = {
    "ft": r".*(ft|foot|feet).*|p[eé]s",
    "km": r"km|[kq]u?il[oô]met.*",
    "dm": r"dm|dec[ií]met.*",
    "cm": r"cm|cent[ií]met.*",
    "mm": r"mm|mill?[ií]met.*",
    "m": r"m|met(er|re|ro).*",
}
_NOT_A_LENGTH = re.compile(r"db.*|%|percent|°|deg.*|people.*|persons?.*")
_NOT_HEIGHTS = re.compile(r"hill_?shade|shaded_?relief|sombread|db[uµμ]v", re.IGNORECASE)
_HIGHEST_SUMMIT_KM = 9.0
_COLOUR_BANDS = 3


def heights_in_metres(
    source: RasterSource, unit: str = "auto", feedback: Feedback = SILENT
) -> RasterSource:
    """The DEM in metres. With `auto` its unit is the one that the file states, or else metres."""
    require_choice(tr("The DEM's unit"), unit, DEM_UNITS)
    _require_heights(source)
    if not isinstance(source, RasterBand):
        if unit not in ("auto", "m"):
            raise IsofieldError(tr("A DEM in memory must be in metres, not {unit}.", unit=unit))
        return source
    if unit == "auto":
        unit = _stated_unit(source)
    if not unit and (doubt := _doubt(source)):
        remedy = tr("It was read as metres. If it is terrain, set “Unit of the DEM” (DEM_UNIT).")
        feedback.warn(f"{doubt} {remedy}")
    return source if unit in ("", "m") else replace(source, unit="m", factor=METRES_PER_UNIT[unit])


def is_surface_model(source: RasterSource | None) -> bool:
    """Whether its heights are those of treetops and roofs, as far as it says."""
    return bool(describe(source).details.get("surface_model"))


def _require_heights(source: RasterSource) -> None:
    description, name = describe(source), getattr(source, "path", "DEM")
    is_other = description.quantity not in ("", "elevation")
    if is_other or _NOT_A_LENGTH.fullmatch(description.unit.strip().lower()):
        raise IsofieldError(
            tr(
                "The DEM “{path}” does not hold heights, but: {content}. Choose a terrain raster.",
                path=name,
                content=f"{description.title} {description.unit}".strip(),
            )
        )
    if isinstance(source, RasterBand) and source.is_byte and source.band_count >= _COLOUR_BANDS:
        raise IsofieldError(
            tr(
                "The DEM “{path}” is an RGB picture, not heights. If its colours encode heights, "
                "decode them with the Raster Calculator: R × 256 + G + B / 256 − 32768 for "
                "Terrarium, or (R × 65536 + G × 256 + B) / 10 − 10000 for Terrain-RGB.",
                path=name,
            )
        )


def _stated_unit(band: RasterBand) -> str:
    stated = band.unit.strip().lower()
    return next((unit for unit, words in _SPELLINGS.items() if re.fullmatch(words, stated)), "")


def _doubt(band: RasterBand) -> str:
    """Why a raster that states no unit may not be in metres."""
    if band.is_byte:
        return tr("The DEM has only values from 0 to 255, like a hillshade or a picture.")
    if word := _NOT_HEIGHTS.search(f"{Path(band.path).name} {band.description}"):
        return tr("The DEM's name, with “{word}”, suggests that it is not terrain.", word=word[0])
    seen = []
    for values in spread_samples(band, side=16):
        seen.append(np.abs(values[~is_missing(values)]))
        if seen[-1].max(initial=0) >= _HIGHEST_SUMMIT_KM:
            return ""
    if (np.concatenate(seen) % 1).any():
        return tr("The DEM's heights seem all to be under 9, as if in kilometres.")
    return ""
