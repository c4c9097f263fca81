"""Optional packages: what each is for, and how to install it on this system."""

from __future__ import annotations

import importlib
import os
import shlex
import sys
import sysconfig
import warnings
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ..errors import IsofieldError
from ..text import tr, translatable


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


def require_package(module: str) -> ModuleType:
    """Imports an optional package, or says how to install it."""
    show_warning = warnings.showwarning
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise IsofieldError(
            tr(
                "The Python package {name} is needed for {purpose}, and cannot be loaded "
                "({reason}). Run this in a terminal, then restart QGIS: {command}",
                name=OPTIONAL[module].name,
                purpose=tr(OPTIONAL[module].purpose),
                reason=error,
                command=install_command(module),
            )
        ) from error
    finally:
        warnings.showwarning = show_warning  # scikit-gstat replaces it for the whole program.


def install_command(module: str) -> str:
    """It holds NumPy at its version, since GDAL's bindings break under another."""
    words = [_interpreter(), "-m", "pip", "install"]
    if sys.prefix == sys.base_prefix and not (Path(sys.prefix) / "conda-meta").is_dir():
        words.append("--user")
        if (Path(sysconfig.get_path("stdlib")) / "EXTERNALLY-MANAGED").exists():
            words.append("--break-system-packages")
    words += [OPTIONAL[module].name, f"numpy=={np.__version__}"]
    if os.name == "nt":
        return " ".join(f'"{word}"' if " " in word else word for word in words)
    return shlex.join(words)


def _interpreter() -> str:
    """This Python's own program; inside QGIS, `sys.executable` may be QGIS itself."""
    running, prefix = Path(sys.executable), Path(sys.prefix)
    if running.name.lower().startswith("python"):
        return str(running)
    places = prefix / "python.exe", prefix / "bin" / "python3", running.with_name("python")
    return next((str(place) for place in places if place.exists()), "python3")
