"""Export map, Service polygons and Compare coverage on 10 million cells: time and peak memory."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from measure import in_new_process, memory_mb, print_table

from isofield.core.formats.description import Description
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.geo.grid import Grid

SIDE = 3163
JOBS = "coverage_statistics", "pdf", "png", "kmz", "html", "service_polygons", "compare_coverage"


def write_inputs(folder: Path) -> None:
    """A field that falls with distance and follows rolling hills, in 30 m cells."""
    grid = Grid("EPSG:32723", (600_000, 30, 0, 7_500_000, 0, -30), SIDE, SIDE)
    y, x = np.ogrid[:SIDE, :SIDE]
    hills = np.sin(x / 37 + np.sin(y / 53)) * np.cos(y / 29) + 0.3 * np.sin(x / 7) * np.sin(y / 9)
    field = 150 - 30 * np.log10(np.hypot(x - SIDE / 2, y - SIDE / 2) + 1) + 12 * hills
    write_raster(folder / "field.tif", grid, field, Description("field_strength").band())
    write_raster(folder / "dem.tif", grid, 500 + 200 * hills)
    write_raster(folder / "people.tif", grid, (hills < -0.5) * 1.0)


def measure(job: str, folder: Path) -> None:
    from testkit.qgis import run

    field, people = folder / "field.tif", {"POPULATION": folder / "people.tif"}
    others = {
        "coverage_statistics": {"INPUT": field, **people},
        "service_polygons": {"INPUT": field},
        "compare_coverage": {"BEFORE": field, "AFTER": field, **people},
    }
    export = {"INPUT": field, "DEM": folder / "dem.tif", "OUTPUT": folder / f"map.{job}", **people}
    start = time.perf_counter()
    run(job if job in others else "export_map", **others.get(job, export))
    print(time.perf_counter() - start, memory_mb())


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(sys.argv[1], Path(sys.argv[2]))
        sys.exit()
    with tempfile.TemporaryDirectory() as temporary:
        write_inputs(Path(temporary))
        found = {job: in_new_process(job, temporary) for job in JOBS}
    peer_s = found[JOBS[0]][0]
    rows = [(job, s, s / peer_s, round(peak_mb)) for job, (s, peak_mb) in found.items()]
    print_table(("Job", "s", "Ratio to Coverage statistics", "Peak, MB"), rows)
