"""Keeps the compiling of kernels out of the time that a user waits for an algorithm."""

from __future__ import annotations

import functools
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, Qt

from ...core.runtime.kernels import compiling_afterwards, stop_compiling


def without_waiting_for_numba() -> AbstractContextManager[None]:
    return compiling_afterwards() if _outlives_its_runs() else nullcontext()


@functools.cache
def _outlives_its_runs() -> bool:
    """`qgis_process` ends with its one run, so it compiles at once or it never would."""
    if Path(QCoreApplication.applicationFilePath()).name.startswith("qgis_process"):
        return False
    quitting = QCoreApplication.instance().aboutToQuit
    quitting.connect(stop_compiling, Qt.ConnectionType.DirectConnection)
    return True
