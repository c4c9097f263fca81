"""The Processing algorithms. Each declares its parameters, calls `core`, and writes its outputs.

A module here holds one algorithm, and is named after its id. Nothing else need list it.
"""

from __future__ import annotations

import pkgutil
from importlib import import_module

from .support.algorithm import Algorithm


def _algorithm_of(module: str) -> type[Algorithm]:
    members = vars(import_module(f".{module}", __name__)).values()
    return next(member for member in members if getattr(member, "identifier", None) == module)


ALGORITHMS = tuple(
    _algorithm_of(module.name) for module in pkgutil.iter_modules(__path__) if not module.ispkg
)
