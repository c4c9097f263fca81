"""What a second thread gains for the whole Coverage algorithm, beside the most that it could.

A shared host often gives less than two whole cores. So each pair of runs is followed by a pair
that only hashes memory, with no lock and no serial part.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path
from typing import Any, Callable
from unittest.mock import patch

import numpy as np
from measure import print_table, seconds, splat_seconds
from speed_case import speed_case

JOBS: dict[str, tuple[dict[str, Any], int]] = {
    "The speed case": ({}, 101),
    "With `p1812`": ({"MODEL": "p1812"}, 11),
    "With `itm`": ({"MODEL": "itm"}, 11),
    "With ten times the cells": ({"CELL_SIZE": 28.1}, 7),
}
POOLS = [ThreadPoolExecutor(threads) for threads in (1, 2)]
BLOCKS = [bytes(20_000_000)] * 4


def machine_gain() -> float:
    one, two = (seconds(lambda p=pool: list(p.map(sha256, BLOCKS)), 1) for pool in POOLS)
    return one / two


def on_threads(work: Callable[[], Any], threads: int) -> tuple[float, bytes]:
    outputs = []
    with patch.dict(os.environ, ISOFIELD_THREADS=str(threads)):
        taken = seconds(lambda: outputs.append(work()["OUTPUT"]), 1)
    return taken, Path(outputs[0]).read_bytes()


def gains(folder: Path) -> Iterator[tuple[Any, ...]]:
    for name, (parameters, repeats) in JOBS.items():
        work, rounds, is_same = speed_case(folder, **parameters), [], True
        work()
        for _ in range(repeats):
            (one, alone), (two, shared) = on_threads(work, 1), on_threads(work, 2)
            rounds.append((one, two, one / two, machine_gain()))
            is_same &= alone == shared
        yield name, *np.median(rounds, axis=0), "yes" if is_same else "NO"


if __name__ == "__main__":
    print(f"SPLAT!: {splat_seconds():.2f} s")
    header = ["Job", "One thread, s", "Two, s", "Gain", "The machine's gain", "Same bytes"]
    with tempfile.TemporaryDirectory() as name:
        print_table(header, gains(Path(name)))
