"""Siting's speed beside SPLAT! on the speed case, and its memory and Cancel on all of Rio.

scripts/benchmark siting
"""

from __future__ import annotations

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from unittest.mock import patch

import numpy as np
from measure import (
    SPEED_DEM,
    TERRAIN,
    in_new_process,
    memory_mb,
    print_table,
    seconds,
    splat_seconds,
)
from qgis.core import QgsProcessingException

from isofield.core.radio.units import DIPOLE_GAIN_DBI
from testkit.data import SHARED
from testkit.qgis import Log, run

QUEIMADOS = SHARED / "data" / "regions" / "queimados.geojson"
RIO = {"REGION": QUEIMADOS.with_stem("rio_de_janeiro"), "DEM": TERRAIN / "rio_region_filled.tif"}
FREQUENCY_MHZ, MAST_M, THRESHOLD_DBUV_M = 569, 30, 58


class TimedLog(Log):
    """Notes when the algorithm's own thread asks about Cancel, and when progress moves."""

    def __init__(self, cancel_at: float | None = None) -> None:
        super().__init__(cancel_at)
        self.asked, self.moved = [time.perf_counter()], [time.perf_counter()]

    def isCanceled(self) -> bool:
        if threading.current_thread() is threading.main_thread():
            self.asked.append(time.perf_counter())
        return super().isCanceled()

    def setProgress(self, percent: float) -> None:
        self.moved.append(time.perf_counter())
        super().setProgress(percent)


def erp_kw(eirp_w: float) -> float:
    return eirp_w / 1000 / 10 ** (DIPOLE_GAIN_DBI / 10)


def site(eirp_w: float, log: Log | None = None, **more: Any) -> dict[str, Any]:
    """By default Queimados, with 9 sites."""
    case = {"REGION": QUEIMADOS, "DEM": SPEED_DEM, "MAX_SITES": 9, "TARGET_PERCENT": 100}
    link = {"FREQUENCY": FREQUENCY_MHZ, "ERP": erp_kw(eirp_w), "TX_HEIGHT": MAST_M}
    return run("site_transmitters", log, THRESHOLD=THRESHOLD_DBUV_M, **link, **{**case, **more})


def queimados_rows() -> Iterator[tuple[str, float, float]]:
    site(1, CANDIDATE_COUNT=100)  # Compiles the kernels.
    for name, work, engine in (
        ("`exchange`, 1 W", lambda: site(1), "numba"),
        ("`exchange`, 10 W", lambda: site(10), "numba"),
        ("`surface_heuristic`, 10 W", lambda: site(10, METHOD="surface_heuristic"), "numba"),
        ("`exchange`, 10 W, without Numba", lambda: site(10), "numpy"),
    ):
        with patch.dict(os.environ, ISOFIELD_ENGINE=engine):
            taken = seconds(work, 1)
        yield name, taken, taken / splat_seconds()


def rio() -> None:
    cancelled = TimedLog(cancel_at=2)
    with suppress(QgsProcessingException):
        site(100, cancelled, **RIO, MAX_SITES=20)
    to_stop_s = time.perf_counter() - cancelled.moved[-1]
    log = TimedLog()
    result = site(100, log, **RIO, MAX_SITES=20)
    waits_s = (np.diff([*times, time.perf_counter()]).max() for times in (log.moved, log.asked))
    percents = result["COVERED_PERCENT"], result["UPPER_BOUND_PERCENT"]
    print(time.perf_counter() - log.moved[0], memory_mb(), *waits_s, to_stop_s, *percents)


def main() -> None:
    print(f"SPLAT!: {splat_seconds():.2f} s")
    print_table(["Queimados, 9 sites", "Seconds", "Times SPLAT!'s"], queimados_rows())
    figures = (
        "Seconds",
        "Peak memory, with QGIS, MB",
        "Longest pause of the progress bar, s",
        "Longest time without a look at Cancel, s",
        "From Cancel to stop, s",
        "Covered, %",
        "Upper bound, %",
    )
    print_table(["Rio, 20 sites of 100 W", ""], zip(figures, in_new_process("--rio")))


if __name__ == "__main__":
    (rio if "--rio" in sys.argv else main)()
