"""The jobs that users wait for, in times SPLAT!'s time on the speed case.

scripts/benchmark waits [JOB...]
"""

from __future__ import annotations

import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from unittest.mock import patch

import large_jobs
import numpy as np
import sfn
import siting
from measure import in_new_process, print_table, seconds, splat_seconds
from speed_case import speed_case, warm_seconds

from testkit.qgis import run

Rows = Iterator[tuple[str, float, float, object]]
"""The job, its seconds, its ratio and the ratio to reach."""


def row(job: str, taken_s: float, reach: object) -> tuple[str, float, float, object]:
    return job, taken_s, taken_s / splat_seconds(), reach


def maps(folder: Path) -> Rows:
    yield row("The speed case, `p1546`", warm_seconds(speed_case(folder)), "0.1")
    yield row("The same with `itm`", warm_seconds(speed_case(folder, MODEL="itm"), 3), "0.2")


def optics(folder: Path) -> Rows:
    speed_case(folder, MODEL="physical_optics", RADIUS=1)()
    taken_s = seconds(speed_case(folder, MODEL="physical_optics"), 1)
    yield row("The same with `physical_optics`", taken_s, 2)


def wide(folder: Path) -> Rows:
    large_jobs.mosaic(folder, 2, 1)
    speed_case(folder, DEM=folder / "tile-1.tif", RADIUS=17)()  # Compiles the kernels.
    yield row("100 km on 1″ terrain, `p1546`", seconds(lambda: large_jobs.wide(folder), 1), 10)


def sites(folder: Path) -> Rows:
    siting.site(10, CANDIDATE_COUNT=50)
    yield row("Siting, Queimados, 9 sites", seconds(lambda: siting.site(10), 1), "2.5")


def sites_numpy(folder: Path) -> Rows:
    with patch.dict(os.environ, ISOFIELD_ENGINE="numpy"):
        yield row("The same without Numba", seconds(lambda: siting.site(10), 1), 10)


def delays(folder: Path) -> Rows:
    places = np.random.default_rng(1).uniform((-43.8, -22.95), (-43.1, -22.55), (60, 2)).tolist()

    def search_s(count: int) -> float:
        fields = sfn.predict_rio(folder, list(map(tuple, places[:count])), RADIUS=60, CELL_SIZE=300)
        return seconds(lambda: run("optimize_delays", FIELDS=[fields], **sfn.ISDB), 1)

    few_s, many_s = search_s(6), search_s(60)
    yield "`optimize_delays`, 60 transmitters, in times its time for 6", many_s, many_s / few_s, 25


def first(folder: Path) -> Rows:
    with patch.dict(os.environ, NUMBA_CACHE_DIR=str(folder / "numba"), ISOFIELD_ENGINE=""):
        (taken_s,) = in_new_process("--first", str(folder))
    yield row("The first map after installing", taken_s, "No wait")


JOBS = {job.__name__: job for job in (maps, optics, wide, sites, sites_numpy, delays, first)}


if __name__ == "__main__":
    if sys.argv[1:2] == ["--first"]:
        print(seconds(speed_case(Path(sys.argv[2])), 1))
    else:
        print(f"SPLAT!: {splat_seconds():.2f} s")
        with tempfile.TemporaryDirectory() as name:
            rows = (found for job in sys.argv[1:] or JOBS for found in JOBS[job](Path(name)))
            print_table(["Job", "Seconds", "Times SPLAT!'s time", "To reach"], rows)
