"""What Isofield is running on."""

from __future__ import annotations

import importlib.util
import platform
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ..text import tr
from ..version import build_id
from .kernels import engine_name
from .own_packages import add_own_packages
from .packages import OPTIONAL, install_command
from .tasks import thread_count


class Component(NamedTuple):
    name: str
    state: str
    purpose: str = ""
    command: str = ""
    """What installs it, if it is missing."""


def components() -> list[Component]:
    add_own_packages()
    return [
        Component("Isofield", build_id()),
        Component(tr("Engine"), engine_name()),
        Component(tr("Threads"), str(thread_count())),
        Component("Python", f"{platform.python_version()} ({platform.system()})"),
        Component("NumPy", np.__version__),
        Component("SciPy", _version("scipy", "scipy") or tr("missing")),
        Component("GDAL", gdal.__version__),
        *map(_optional, OPTIONAL),
    ]


def _optional(module: str) -> Component:
    name, purpose = OPTIONAL[module]
    version = _version(module, name)
    if version:
        return Component(name, version, tr(purpose))
    return Component(name, tr("missing"), tr(purpose), install_command(module))


def _version(module: str, name: str) -> str | None:
    """Found without importing the package, which can take seconds."""
    from importlib import metadata

    if importlib.util.find_spec(module) is None:
        return None
    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return tr("installed")
