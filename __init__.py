"""Isofield: broadcast coverage planning and verification.

QGIS loads this package as a plugin; scripts use `isofield.core`, which needs no QGIS.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import IsofieldPlugin

    return IsofieldPlugin()
