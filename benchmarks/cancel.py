"""The longest that Cancel can wait: the largest gap between an algorithm's looks at the button.

Each runs on the example data at its default, finest settings, after a small run to warm it up.
"""

from __future__ import annotations

import tempfile
import threading
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from measure import print_table

from isofield.algorithms import ALGORITHMS
from testkit.example import example_jobs, output_files
from testkit.qgis import PROVIDER, Log, run

SHORTCUTS = (
    "CELL_SIZE",
    "RADIUS",
    "RADIALS",
    "CANDIDATE_COUNT",
    "ANGLE_STEP",
    "MODELS",
    "MAX_SITES",
)


class Looks(Log):
    def __init__(self) -> None:
        super().__init__()
        self.times = [time.perf_counter()]

    def isCanceled(self) -> bool:
        if threading.current_thread() is threading.main_thread():
            self.times.append(time.perf_counter())
        return False


def waits(folder: Path) -> Iterator[tuple[str, float, float]]:
    jobs = example_jobs(folder)
    for name in (algorithm.identifier for algorithm in ALGORITHMS):
        job = {**jobs[name], **output_files(PROVIDER.algorithm(name), folder / name)}
        run(name, **job)
        looks = Looks()
        run(name, looks, **{key: value for key, value in job.items() if key not in SHORTCUTS})
        yield f"`{name}`", looks.times[-1] - looks.times[0], float(np.diff(looks.times).max())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        print_table(["Algorithm", "Whole run, s", "Longest wait, s"], waits(Path(name)))
