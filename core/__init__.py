"""All of Isofield's science. It needs NumPy, SciPy and GDAL, and never QGIS."""

from .errors import Cancelled, IsofieldError
from .propagation.single_path import path_field

__all__ = ["Cancelled", "IsofieldError", "path_field"]
