"""The speed case beside SPLAT!: the whole Coverage algorithm, from the DEM to the written raster.

scripts/benchmark speed_case [MODEL...]
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable
from unittest.mock import patch

import numpy as np
from measure import (
    SPEED_CASE,
    SPEED_DEM,
    SPEED_SITE,
    in_new_process,
    memory_mb,
    print_table,
    seconds,
    splat_seconds,
)
from qgis.core import QgsRasterLayer

from isofield.core.formats.rasters import open_raster
from isofield.core.geo.raster import Raster
from isofield.core.propagation.registry import MODELS
from testkit.data import SHARED
from testkit.qgis import layer, run, saved

LOAD_PLUGIN = """
import sys, time
from qgis.core import QgsApplication
application = QgsApplication([], False, sys.argv[1])
application.initQgis()
sys.path.append(application.pkgDataPath() + "/python/plugins")
from processing.core.Processing import Processing
Processing.initialize()
start = time.perf_counter()
import isofield
plugin = isofield.classFactory(None)
plugin.initGui()
print(time.perf_counter() - start)
"""


def loading_seconds(folder: Path) -> list[float]:
    """What the plugin adds to QGIS with Processing: before Python has cached it, and after."""
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder)}

    def load(program: str) -> bytes:
        return subprocess.check_output([sys.executable, "-c", program, folder], env=environment)

    load(LOAD_PLUGIN.split("start =")[0])
    first, *later = (float(load(LOAD_PLUGIN)) for _ in range(8))
    return [first, float(np.median(later))]


def speed_case(
    folder: Path, fields: dict[str, Any] | None = None, **more: Any
) -> Callable[[], Any]:
    """As in the dialog, the layers are loaded already."""
    layers = {
        "TRANSMITTERS": layer([SPEED_SITE], **fields or {}),
        "DEM": QgsRasterLayer(str(SPEED_DEM)),
    }
    return lambda: run("coverage", **{**layers, **SPEED_CASE, **more}, OUTPUT=folder / "map.tif")


def warm_seconds(work: Callable[[], Any], repeats: int = 15, **environment: str) -> float:
    with patch.dict(os.environ, environment):
        first = seconds(work, 1)
        return seconds(work, repeats if first < 5 else 1)


def made_up_cover(folder: Path, with_water: bool) -> Any:
    """WorldCover codes on the DEM's cells: towns on the plain, forest on the hills."""
    dem = open_raster(SPEED_DEM)
    bounds = [5 if with_water else -999, 30, 100]
    codes = np.choose(np.digitize(dem.read(dem.grid.window), bounds), [80, 50, 30, 10])
    return QgsRasterLayer(str(saved(Raster(dem.grid, codes), folder / f"cover-{with_water}.tif")))


def variants(folder: Path) -> Iterator[tuple[str, float, float]]:
    plain = speed_case(folder)
    antenna = {
        "pattern": [str(SHARED / "data" / "antennas" / "EFTX_slot_635MHz.prn")],
        "azimuth_deg": [40.0],
        "tilt_deg": [1.0],
    }
    cases = {"pattern, tilt and land cover": False, "the same, with water on the paths": True}
    for name, with_water in cases.items():
        work = speed_case(folder, antenna, LAND_COVER=made_up_cover(folder, with_water))
        pairs = [(warm_seconds(work, 3), warm_seconds(plain, 3)) for _ in range(7)]
        taken, base = np.median(pairs, axis=0)
        yield name, taken, taken / base


def models(folder: Path, names: list[str]) -> Iterator[tuple[Any, ...]]:
    table = folder / "curves.csv"
    table.write_text("distance_km,10,100,1000\n1,90,100,106\n10,50,70,85\n100,0,15,45\n")
    for name in names:
        work = speed_case(folder, MODEL=name, CURVES_FILE=table)
        compiled = warm_seconds(work, 15 if name == "p1546" else 3)
        twin = warm_seconds(work, 1, ISOFIELD_ENGINE="numpy")
        yield f"`{name}`", compiled, splat_seconds() / compiled, twin, splat_seconds() / twin


def first_map(folder: Path) -> None:
    work, before_mb = speed_case(folder), memory_mb("VmRSS")
    start = time.perf_counter()
    work()
    print(time.perf_counter() - start, seconds(work), memory_mb() - before_mb)


def main(folder: Path) -> None:
    print(f"SPLAT!: {splat_seconds():.2f} s")
    print(
        "Loading the plugin: {:.2f} s the first time, then {:.2f} s".format(
            *loading_seconds(folder)
        )
    )
    header = ["Model", "With Numba, s", "Times as fast as SPLAT!", "Without, s", "Times as fast"]
    print_table(header, models(folder, sys.argv[1:] or list(MODELS)))
    print_table(["`p1546` with", "Seconds", "Times the plain run"], variants(folder))
    with patch.dict(os.environ, NUMBA_CACHE_DIR=str(folder / "numba")):
        starts = [(name, *in_new_process("--first")) for name in ("empty", "warm")]
    print_table(["Numba's cache", "First map, s", "Later maps, s", "Added memory, MB"], starts)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        (first_map if "--first" in sys.argv else main)(Path(name))
