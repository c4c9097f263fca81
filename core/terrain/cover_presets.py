"""What the classes of ESA WorldCover and Corine Land Cover mean for a radio path.

Heights are the defaults of ITU-R P.1812 for open, suburban, urban or wooded, and dense urban land.
Large waters count as sea, as in P.1546; rivers, where a legend tells them apart, do not.
"""

from __future__ import annotations

import itertools
from collections.abc import Mapping

import numpy as np

from ..errors import IsofieldError
from ..geo.grid import Window
from ..geo.raster import RasterSource
from ..text import tr
from .land_cover import CoverClass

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

PRESETS: Mapping[str, Mapping[int, CoverClass]] = {"worldcover": WORLDCOVER, "corine": CORINE}
_FILLERS = {0, 48, 49, 50, 128, 255, 990, 995, 999}
"""No-data and unclassified values in the published Corine rasters; WorldCover's is 0."""


def recognise_preset(source: RasterSource) -> str:
    """The preset that has all the codes in a spread of samples of the raster."""
    rows, cols = source.grid.shape
    codes: set[float] = set()
    for down, across in itertools.product((2, 1, 3, 0), repeat=2):
        values = np.unique(source.read(Window(down * rows // 4, across * cols // 4, 64, 64)))
        codes.update(values[np.isfinite(values)].tolist())
        if codes - {0, 255} - (WORLDCOVER.keys() & CORINE.keys()):  # They tell the legends apart.
            break
    for name, fillers in (("worldcover", {0, 255}), ("corine", _FILLERS)):
        if codes - fillers and codes <= PRESETS[name].keys() | fillers:
            return name
    raise IsofieldError(
        tr(
            "The land cover's codes ({codes}) are not recognised as ESA WorldCover's or Corine's. "
            "Choose its legend, or give a table of its classes.",
            codes=", ".join(f"{code:g}" for code in sorted(codes)[:20]),
        )
    )
