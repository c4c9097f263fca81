"""Physical optics: the wave is marched over the terrain by Huygens's principle."""

from .model import PhysicalOptics

__all__ = ["PhysicalOptics"]
