"""The icons of the menu and the panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon

from ..algorithms.support.algorithm import ICONS


def icon(name: str) -> Any:
    """One of Isofield's, or else of QGIS's theme."""
    own = ICONS / f"{name}.svg"
    return QIcon(str(own)) if own.exists() else QgsApplication.getThemeIcon(f"{name}.svg")
