"""The Irregular Terrain Model (Longley-Rice), version 1.2.2, from point to point.

Section numbers refer to G. Hufford, “The ITS Irregular Terrain Model, version 1.2.2: The
Algorithm”. As there, lengths are in metres and angles in radians.
"""

from .model import ITM

__all__ = ["ITM"]
