"""The Irregular Terrain Model (Longley-Rice), version 1.2.2, from point to point.

The model is the work of the Institute for Telecommunication Sciences of the US National
Telecommunications and Information Administration (NTIA/ITS), and is free of US copyright. This
package follows their published algorithm and their C++ program, version 1.4, whose results the
tests hold it to. NTIA has not reviewed it.

Section numbers refer to G. Hufford, “The ITS Irregular Terrain Model, version 1.2.2: The
Algorithm”. As there, lengths are in metres and angles in radians.
"""

from .model import ITM

__all__ = ["ITM"]
