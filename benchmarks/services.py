"""Service areas: speed against the prediction, memory, and agreement with siting and delays.

Give `speed`, `memory` or `agreement` to run only that part.
"""

from __future__ import annotations

import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from measure import TERRAIN, in_new_process, memory_mb, print_table, seconds

from testkit.data import SHARED
from testkit.qgis import layer, run
from testkit.sfn import RIO_SITES

RIO = {"DEM": TERRAIN / "rio_region_filled.tif", "FREQUENCY": 569}


def speed(folder: Path) -> None:
    """Service area predicts every site over the whole map, as Coverage does with 200 km."""
    job = {"TRANSMITTERS": layer(RIO_SITES), "CELL_SIZE": 400, "OUTPUT": folder / "map.tif", **RIO}
    run("coverage", RADIUS=2, **job)
    area_s = seconds(lambda: run("service_area", SERVICE="isdbt_fixed", RADIUS=80, **job), 1)
    rows = []
    for radius_km in (80, 200):
        predict_s = seconds(partial(run, "coverage", RADIUS=radius_km, **job), 1)
        rows.append((radius_km, predict_s, area_s, area_s / predict_s))
    print_table(("Six in Rio: Coverage to, km", "s", "Service area to 80 km, s", "Ratio"), rows)


def many(folder: Path) -> None:
    """One network of 300 sites of 1 W, about 5 km apart."""
    east, north = np.divmod(np.arange(300), 12)
    sites = layer(list(zip(-43.95 + 0.035 * east, -22.95 + 0.06 * north)))
    job = {"ERP": 0.001, "RADIUS": 10, "CELL_SIZE": 500, "SERVICE": "isdbt_fixed", **RIO}
    start = time.perf_counter()
    run("service_area", TRANSMITTERS=sites, OUTPUT=folder / "many.tif", **job)
    print(time.perf_counter() - start, memory_mb())


def memory(folder: Path) -> None:
    wall_s, peak_mb = in_new_process("many")
    print_table(("Transmitters", "s", "Peak, MB"), [(300, wall_s, round(peak_mb))])


def agreement(folder: Path) -> None:
    """The share of São Miguel's people that each step reports for rooftop DVB-T2."""
    region = SHARED / "data" / "regions" / "sao_miguel_municipalities.geojson"
    people = {"POPULATION": SHARED / "data" / "landcover" / "sao_miguel_population_count_2020.tif"}
    ground = {"DEM": TERRAIN / "sao_miguel_dem.tif", "NODATA_IS_SEA": True, "CELL_SIZE": 400}
    goal: dict[str, Any] = {"SERVICE": "dvbt2_fixed", **people}
    search = {"ERP": 0.5, "MAX_SITES": 6, "CANDIDATE_COUNT": 60, "SEARCH_CELLS": 1000}
    plan = run("site_transmitters", REGION=region, **search, **ground, **goal)
    fields = run("coverage", TRANSMITTERS=plan["OUTPUT"], RADIUS=100, **ground)["OUTPUT"]
    delayed = run(
        "optimize_delays", FIELDS=[fields], TRANSMITTERS=plan["OUTPUT"], REGION=region, **goal
    )
    steps = (
        ("Site transmitters", plan["OUTPUT"], plan["SFN_PERCENT"]),
        ("Optimize delays", delayed["OUTPUT"], delayed["COVERED_AFTER"]),
    )
    rows = []
    for name, sites, reported in steps:
        area = run("service_area", TRANSMITTERS=sites, ZONES=region, **ground, **goal)
        rows.append((name, reported, area["PEOPLE_PERCENT"]))
    print_table(("São Miguel", "Reported, %", "Service area, %"), rows)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (speed, memory, agreement, many)}
    with tempfile.TemporaryDirectory() as temporary:
        for name in sys.argv[1:] or ("speed", "memory", "agreement"):
            parts[name](Path(temporary))
