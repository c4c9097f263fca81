"""How soon the panel's map follows a drag on the speed case, in QGIS Desktop, beside SPLAT!.

scripts/benchmark panel_drag
"""

from __future__ import annotations

import json
import os
import statistics
import sys
import sysconfig
import tempfile
import time
import traceback
from pathlib import Path
from typing import Any

from measure import SPEED_CASE, SPEED_DEM, SPEED_SITE, print_table, splat_seconds
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QTimer

from testkit.data import ROOT
from testkit.desktop import run_desktop, stock_environment
from testkit.panel import User, pause, wait_until

DRAGS = 5
PLACES = SPEED_SITE, (SPEED_SITE[0] + 0.03, SPEED_SITE[1] + 0.02)


def drag_seconds(user: Any, to: tuple[float, float]) -> tuple[float, float]:
    """From the drag until the canvas has drawn the first new map, and the sharp one."""
    planner, drawing, drawn = user.planner, [], []
    before, here = planner.live.outcome, planner.masts.places()[0]
    starts = user.canvas.renderStarting.connect(lambda: drawing.append(planner.live.outcome))
    ends = user.canvas.mapCanvasRefreshed.connect(
        lambda: drawn.append((drawing[-1], time.perf_counter() - start))
    )
    start = time.perf_counter()
    user.drag((here.x(), here.y()), to)
    wait_until(lambda: any(shown is not before and shown.is_sharp for shown, _ in drawn), 50)
    user.canvas.renderStarting.disconnect(starts)
    user.canvas.mapCanvasRefreshed.disconnect(ends)
    new = [seconds for shown, seconds in drawn if shown is not before]
    pause(200)
    return new[0], new[-1]


def in_desktop() -> None:
    from isofield.algorithms.support.styles import hillshade

    os.environ["ISOFIELD_ENGINE"] = "numba"
    user, dem = User(), QgsRasterLayer(os.environ["DEM"], "Terrain")
    hillshade(QgsProject.instance().addMapLayer(dem))
    user.open_panel()
    user.planner.choose(service="isdbt_fixed", dem=dem.id(), radius_km=SPEED_CASE["RADIUS"])
    user.planner.add_mast(*PLACES[1])
    user.planner.change_mast(frequency_mhz=SPEED_CASE["FREQUENCY"])
    user.settle()
    wait_until(lambda: not user.canvas.isDrawing())
    pause(1000)
    medians = {}
    for turn, engine in enumerate(("numba", "numpy")):
        os.environ["ISOFIELD_ENGINE"] = engine
        times = [drag_seconds(user, PLACES[(turn * DRAGS + i) % 2]) for i in range(DRAGS)]
        medians[engine] = [statistics.median(each) for each in zip(*times)]
    Path("seconds.json").write_text(json.dumps(medians))


def run_and_quit() -> None:
    try:
        in_desktop()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    os._exit(0)


def main(folder: Path) -> None:
    plugins = os.environ["QGIS_PLUGINPATH"]
    paths = ROOT / "benchmarks", ROOT / "tests", plugins, sysconfig.get_path("purelib")
    variables = {"PYTHONPATH": os.pathsep.join(map(str, paths)), "QGIS_PLUGINPATH": plugins}
    environment = stock_environment(folder, IN_DESKTOP="1", DEM=str(SPEED_DEM), **variables)
    run_desktop(__file__, folder, environment)
    medians = json.loads((folder / "seconds.json").read_text())
    print(f"SPLAT!: {splat_seconds():.2f} s")
    rows = [(name, first, first / splat_seconds(), last) for name, (first, last) in medians.items()]
    print_table(["Engine", "First map, s", "Share of SPLAT!'s time", "Sharp map, s"], rows)


if "IN_DESKTOP" in os.environ:
    QTimer.singleShot(0, run_and_quit)
elif __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
