"""How Coverage scales, in times SPLAT!'s time on the speed case."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from measure import (
    SPEED_CASE,
    SPEED_DEM,
    SPEED_SITE,
    TERRAIN,
    in_new_process,
    memory_mb,
    print_table,
    seconds,
    splat_seconds,
)
from osgeo import gdal

from isofield.core.formats.rasters import open_raster
from testkit.qgis import layer, run


def mosaic(folder: Path, copies: int, cell_arcseconds: int) -> None:
    """A VRT of copies × copies of the Rio region, so that large radii stay on real relief."""
    source = str(TERRAIN / "rio_region_filled.tif")
    scale = 3 // cell_arcseconds
    dem = open_raster(source)
    size = {"width": dem.grid.cols * scale, "height": dem.grid.rows * scale}
    tile = str(folder / f"tile-{cell_arcseconds}.tif")
    gdal.Translate(tile, source, resampleAlg="bilinear", creationOptions=["TILED=YES"], **size)
    width, height = dem.grid.cols / 1200, dem.grid.rows / 1200
    parts = []
    for row, col in np.ndindex(copies, copies):
        west, north = -50 + col * width, -15 - row * height
        parts.append(str(folder / f"part-{cell_arcseconds}-{row}-{col}.vrt"))
        gdal.Translate(parts[-1], tile, outputBounds=[west, north, west + width, north - height])
    gdal.BuildVRT(str(folder / f"mosaic-{cell_arcseconds}.vrt"), parts).FlushCache()


def wide(folder: Path) -> None:
    job = {**SPEED_CASE, "RADIUS": 100, "DEM": folder / "mosaic-1.vrt"}
    run("coverage", TRANSMITTERS=layer([(-48.2, -16.2)]), OUTPUT=folder / "wide.tif", **job)


def national(folder: Path) -> None:
    sites = [(-49.6 + 0.4 * col, -15.4 - 0.37 * row) for row, col in np.ndindex(15, 20)]
    job = {**SPEED_CASE, "DEM": folder / "mosaic-3.vrt"}
    run("coverage", TRANSMITTERS=layer(sites), OUTPUT=folder / "national.tif", **job)


def combined(folder: Path) -> None:
    outputs = {name: folder / f"{name}.tif" for name in ("OUTPUT", "BEST_SERVER", "CINR")}
    run("sfn_combine", FIELDS=[folder / "national.tif"], METHOD="ofdm", **outputs)


JOBS = {
    "wide": (wide, "100 km radius on 1″ terrain"),
    "national": (national, "300 transmitters of 30 km on 3″ terrain"),
    "combined": (combined, "The same 300, combined by `ofdm`"),
}


def speed_case_seconds(folder: Path, **more: Any) -> float:
    job = {"TRANSMITTERS": layer([SPEED_SITE]), "DEM": SPEED_DEM, **SPEED_CASE, **more}
    return seconds(lambda: run("coverage", OUTPUT=folder / "map.tif", **job))


def main(folder: Path) -> None:
    splat = splat_seconds()
    print(f"SPLAT!: {splat:.2f} s.")
    speed_case_seconds(folder)
    plain, fine = speed_case_seconds(folder), speed_case_seconds(folder, CELL_SIZE=28.1)
    print(f"Ten times the cells: {fine:.2f} s, {fine / plain:.1f} times the speed case.")
    mosaic(folder, 2, 1)
    mosaic(folder, 5, 3)
    measured = ((title, *in_new_process(name, str(folder))) for name, (_, title) in JOBS.items())
    rows = ((title, taken, taken / splat, round(mb)) for title, taken, mb in measured)
    print_table(["Job", "Seconds", "Times SPLAT!'s time", "Peak memory with QGIS, MB"], rows)
    print(f"The 300 bands take {(folder / 'national.tif').stat().st_size / 1e6:.0f} MB on disk.")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        start = time.perf_counter()
        JOBS[sys.argv[1]][0](Path(sys.argv[2]))
        print(time.perf_counter() - start, memory_mb())
    else:
        with tempfile.TemporaryDirectory() as name:
            main(Path(name))
