"""The folder of the packages that Isofield has installed for itself."""

from __future__ import annotations

import sys
import sysconfig
from pathlib import Path

import numpy as np

from .cache import cache_folder


def own_packages_folder() -> Path:
    """Compiled packages suit one Python and NumPy, so a QGIS with others starts afresh."""
    numpy = ".".join(np.__version__.split(".")[:2])
    python = f"{sys.implementation.cache_tag}-{sysconfig.get_platform()}"
    return cache_folder() / "packages" / f"{python}-numpy-{numpy}"


def add_own_packages() -> None:
    """Last on the path, so that they never hide a package that QGIS has."""
    for folder in sorted(own_packages_folder().glob("[!.]*")):
        if str(folder) not in sys.path:
            sys.path.append(str(folder))
