"""All of Isofield's science. It needs NumPy, SciPy and GDAL, and never QGIS."""

from typing import TYPE_CHECKING, Any

from .errors import Cancelled, IsofieldError

if TYPE_CHECKING:
    from .propagation.single_path import path_field

__all__ = ["Cancelled", "IsofieldError", "path_field"]


def __getattr__(name: str) -> Any:
    """Imports the models only when they are asked for, and not whenever QGIS starts."""
    if name != "path_field":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .propagation.single_path import path_field

    return path_field
