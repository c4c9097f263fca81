"""What the classes of the published land-cover maps mean for a radio path.

Heights are the defaults of ITU-R P.1812 for open, suburban, urban or wooded, and dense urban land.
Large waters count as sea, as in P.1546; rivers, where a legend tells them apart, do not.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.raster import RasterSource
from ..text import tr
from .land_cover import CoverClass
from .samples import spread_samples

_OPEN = CoverClass("rural", 0.0)
_SUBURBAN = CoverClass("suburban", 10.0)
_URBAN = _FOREST = CoverClass("urban", 15.0)
_DENSE_URBAN = CoverClass("dense_urban", 20.0)
_SEA = CoverClass("sea", 0.0)

WORLDCOVER = {
    10: _FOREST,  # Tree cover
    20: _OPEN,  # Shrubland
    30: _OPEN,  # Grassland
    40: _OPEN,  # Cropland
    50: _URBAN,  # Built-up
    60: _OPEN,  # Bare or sparse vegetation
    70: _OPEN,  # Snow and ice
    80: _SEA,  # Permanent water
    90: _OPEN,  # Herbaceous wetland
    95: _FOREST,  # Mangroves
    100: _OPEN,  # Moss and lichen
}

# Corine's rasters hold either these codes, or their ranks from 1 to 44.
_CORINE_CODES = (
    *(111, 112, 121, 122, 123, 124, 131, 132, 133, 141, 142),
    *(211, 212, 213, 221, 222, 223, 231, 241, 242, 243, 244),
    *(311, 312, 313, 321, 322, 323, 324, 331, 332, 333, 334, 335),
    *(411, 412, 421, 422, 423, 511, 512, 521, 522, 523),
)
_CORINE_NOT_OPEN = {
    111: _DENSE_URBAN,  # Continuous urban fabric
    112: _SUBURBAN,  # Discontinuous urban fabric
    121: _URBAN,  # Industrial or commercial units
    123: _URBAN,  # Port areas
    141: _SUBURBAN,  # Green urban areas
    **dict.fromkeys((311, 312, 313), _FOREST),
    **dict.fromkeys((512, 521, 522, 523), _SEA),  # Lakes, lagoons, estuaries and sea
}
CORINE = {
    key: _CORINE_NOT_OPEN.get(code, _OPEN)
    for rank, code in enumerate(_CORINE_CODES, 1)
    for key in (rank, code)
}


def _legend(codes: Iterable[int], not_open: Mapping[int, CoverClass]) -> dict[int, CoverClass]:
    return {**dict.fromkeys(codes, _OPEN), **not_open}


# Esri and Impact Observatory. 3 and 6 are only in the first edition; 10 is clouds.
ESRI = _legend((3, 4, 5, 6, 8, 9, 11), {1: _SEA, 2: _FOREST, 7: _URBAN})
DYNAMIC_WORLD = _legend(range(9), {0: _SEA, 1: _FOREST, 6: _URBAN})
# MCD12Q1's LC_Type1 (IGBP). 8 is woody savanna, with 30 to 60 % of trees.
MODIS = _legend(range(1, 18), {**dict.fromkeys((1, 2, 3, 4, 5, 8), _FOREST), 13: _URBAN, 17: _SEA})
NLCD = _legend(
    (12, 21, 31, 51, 52, 71, 72, 73, 74, 81, 82, 95),
    {
        11: _SEA,  # Open water
        22: _SUBURBAN,  # Developed, low intensity
        23: _URBAN,  # Developed, medium intensity
        24: _DENSE_URBAN,  # Developed, high intensity
        **dict.fromkeys((41, 42, 43, 90), _FOREST),  # Forests and woody wetlands
    },
)
# Brazil's classes, and those that Bolivia and Ecuador add. 27 is “not observed”.
MAPBIOMAS = _legend(
    (
        *(4, 10, 11, 12, 13, 14, 15, 18, 19, 20, 21, 22, 23, 25, 29, 30, 31, 32, 34, 36),
        *(39, 40, 41, 46, 47, 48, 50, 61, 62, 66, 68, 72, 74, 75, 81, 82),
    ),
    {
        **dict.fromkeys((1, 3, 5, 6, 9, 35, 49), _FOREST),  # Also mangroves and plantations
        24: _URBAN,
        **dict.fromkeys((26, 33, 69), _SEA),  # Rivers, lakes and ocean are one class
    },
)


class Legend(NamedTuple):
    title: str
    classes: Mapping[int, CoverClass]
    fillers: tuple[int, ...] = (0, 255)
    """Its codes for no-data, clouds and the unclassified."""


LEGENDS = {
    "worldcover": Legend("ESA WorldCover", WORLDCOVER),
    "corine": Legend("Corine Land Cover", CORINE, (0, 48, 49, 50, 128, 255, 990, 995, 999)),
    "esri": Legend("Esri Land Cover", ESRI, (0, 10, 255)),
    "dynamic_world": Legend("Dynamic World", DYNAMIC_WORLD, (255,)),
    "mapbiomas": Legend("MapBiomas", MAPBIOMAS, (0, 27, 255)),
    "modis": Legend("MODIS (IGBP)", MODIS),
    "nlcd": Legend("NLCD", NLCD, (0, 127, 250, 255)),
}
"""Where codes fit several, the first is taken."""
PRESETS = {name: legend.classes for name, legend in LEGENDS.items()}


def recognise_preset(source: RasterSource, feedback: Feedback = SILENT) -> str:
    """The preset that has all the codes in a spread of samples of the raster."""
    codes = _sampled_codes(source)
    fitting = _fitting(codes)
    if not fitting:
        raise IsofieldError(
            tr(
                "The land cover's codes ({codes}) are not recognised as those of any of: "
                "{legends}. Choose its legend (LAND_COVER_LEGEND), or give a table of its classes.",
                codes=_listed(codes),
                legends=", ".join(legend.title for legend in LEGENDS.values()),
            )
        )
    if len(fitting) == 1:
        feedback.info(tr("The land cover is read as {legend}.", legend=fitting[0]))
    else:
        feedback.warn(
            tr(
                "The land cover's codes ({codes}) fit several legends: {legends}. It was read as "
                "{legend}. Choose the right one in “Land-cover legend” (LAND_COVER_LEGEND).",
                codes=_listed(codes),
                legends=", ".join(fitting),
                legend=fitting[0],
            )
        )
    return fitting[0]


def _sampled_codes(source: RasterSource) -> set[float]:
    """It looks closer for as long as the codes leave a choice."""
    codes: set[float] = set()
    for count, side in ((4, 64), (8, 128)):
        for values in spread_samples(source, count, side):
            codes.update(np.unique(values).tolist())
            if codes - {0, 255} and len(_holding(codes)) <= 1:
                return codes
        if _fitting(codes) == ["worldcover"]:
            break
    return codes


def _holding(codes: set[float]) -> list[str]:
    return [
        name
        for name, legend in LEGENDS.items()
        if (found := codes - set(legend.fillers)) and found <= legend.classes.keys()
    ]


def _fitting(codes: set[float]) -> list[str]:
    """In any legend but WorldCover's, a map of nothing but its round codes would be a fluke."""
    names = _holding(codes)
    return names[:1] if "worldcover" in names else names


def _listed(codes: set[float]) -> str:
    return ", ".join(f"{code:g}" for code in sorted(codes)[:20])
