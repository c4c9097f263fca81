"""The Processing algorithms. Each declares its parameters, calls `core`, and writes its outputs."""

import importlib
import pkgutil

from .support.algorithm import Algorithm

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")

ALGORITHMS = tuple(Algorithm.__subclasses__())
