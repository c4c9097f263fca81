"""Optional packages: what each is for, and how to install it on this system."""

from __future__ import annotations

import importlib
import os
import shlex
import sys
import sysconfig
import warnings
from contextlib import suppress
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..text import tr, translatable
from .own_packages import add_own_packages


class Package(NamedTuple):
    name: str
    """As pip knows it."""
    purpose: str
    """Translatable."""


OPTIONAL = {
    "numba": Package("numba", translatable("faster predictions")),
    "skgstat": Package("scikit-gstat", translatable("the algorithm “Fit variogram”")),
    "distributed": Package("distributed", translatable("running on a Dask cluster")),
    "matplotlib": Package("matplotlib", translatable("charts in reports")),
}
OFFERED = ("skgstat", "numba")
"""Those that Isofield can install for itself. The first brings the second along."""


def require_package(module: str) -> ModuleType:
    """Imports an optional package, or says how to install it."""
    add_own_packages()
    show_warning = warnings.showwarning
    try:
        return importlib.import_module(module)
    except ImportError as error:
        problem = tr(
            "The Python package {name} is needed for {purpose}, and cannot be loaded "
            "({reason}). Run this in a terminal, then restart QGIS: {command}",
            name=OPTIONAL[module].name,
            purpose=tr(OPTIONAL[module].purpose),
            reason=error,
            command=install_command(module),
        )
        if module in OFFERED:
            problem += "\n" + tr("Or let “Check the environment” install it, with INSTALL ticked.")
        raise IsofieldError(problem) from error
    finally:
        warnings.showwarning = show_warning  # scikit-gstat replaces it for the whole program.


def install_command(module: str) -> str:
    """For a terminal."""
    words = [interpreter(), "-m", "pip", "install"]
    if sys.prefix == sys.base_prefix and not (Path(sys.prefix) / "conda-meta").is_dir():
        words.append("--user")
        if (Path(sysconfig.get_path("stdlib")) / "EXTERNALLY-MANAGED").exists():
            words.append("--break-system-packages")
    words += [OPTIONAL[module].name, *held_versions()]
    if os.name == "nt":
        return " ".join(f'"{word}"' if " " in word else word for word in words)
    return shlex.join(words)


def held_versions() -> list[str]:
    """Requirements that leave NumPy and SciPy as they are: QGIS and GDAL were built on them."""
    held = [f"numpy=={np.__version__}"]
    with suppress(ImportError):
        held.append(f"scipy=={importlib.import_module('scipy').__version__}")
    return held


def interpreter() -> str:
    """This Python's own program; inside QGIS, `sys.executable` may be QGIS itself."""
    running, prefix = Path(sys.executable), Path(sys.prefix)
    if running.name.lower().startswith("python"):
        return str(running)
    places = prefix / "python.exe", prefix / "bin" / "python3", running.with_name("python")
    return next((str(place) for place in places if place.exists()), "python3")
