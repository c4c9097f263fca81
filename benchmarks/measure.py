"""What the benchmarks share: the speed case, SPLAT! on it, timers and memory."""

from __future__ import annotations

import functools
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Callable

from testkit.data import SHARED

TERRAIN = SHARED / "data" / "terrain"
SPEED_DEM = TERRAIN / "rio_de_janeiro.tif"
SPEED_SITE = -43.55, -22.71
SPEED_CASE = {"FREQUENCY": 569, "TX_HEIGHT": 50, "RX_HEIGHT": 10, "RADIUS": 30}


def seconds(work: Callable[[], Any], repeats: int = 5) -> float:
    """The median wall-clock time."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


@functools.cache
def splat_seconds() -> float:
    """SPLAT! on the speed case. Converting its terrain beforehand is not counted."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def call(*command: object) -> None:
            subprocess.run(list(map(str, command)), cwd=folder, check=True, capture_output=True)

        call("gdal_translate", "-of", "SRTMHGT", SPEED_DEM, "S23W044.hgt")
        call("srtm2sdf", "S23W044.hgt")
        (folder / "tx.qth").write_text("tx\n-22.71\n43.55\n50m\n")
        (folder / "tx.lrp").write_text("15\n0.005\n301\n569\n5\n0\n0.5\n0.5\n1000\n")
        command = "splat -t tx.qth -L 10 -R 30 -metric -olditm -ngs -N -o out.ppm"
        return seconds(lambda: call(*command.split()), 3)


def memory_mb(kind: str = "VmHWM") -> float:
    """This process's peak resident memory, or with `VmRSS` its present one."""
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(kind)) / 1024


def in_new_process(*arguments: str) -> list[float]:
    """Runs the benchmark's file again with arguments; returns the numbers on its last line."""
    command = [sys.executable, sys.argv[0], *arguments]
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return [float(word) for word in printed.splitlines()[-1].split()]


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, ready for the docs. Rows are printed as they arrive."""
    print("\n| " + " | ".join(header) + " |\n|" + " --- |" * len(header))
    for row in rows:
        cells = (f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in row)
        print("| " + " | ".join(cells) + " |", flush=True)
