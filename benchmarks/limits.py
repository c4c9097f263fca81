"""How soon, and with how much memory, a job past each stated limit is refused.

Each runs in a copy of this process, with QGIS started and nothing else loaded. Name some of the
limits' words to run only those.
"""

from __future__ import annotations

import multiprocessing
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
from measure import memory_mb, print_table
from osgeo import gdal
from qgis.core import QgsProcessingException

import isofield
from testkit.qgis import Log, run

PATIENCE_S = 12
LON, LAT = -84.25, 36.6


def points(path: Path, count: int, distinct: int = 1000, **columns: Any) -> str:
    """A GeoPackage whose first `distinct` rows are repeated up to `count`."""
    distinct = min(distinct, count)
    lon, lat = np.random.default_rng(0).normal([LON, LAT], 0.05, (distinct, 2)).T
    columns = {"level": 60 + 100 * (lat - LAT), **columns}
    isofield.Layer.of_points(lon, lat, columns).write(path)
    package, names = gdal.OpenEx(str(path), gdal.OF_UPDATE), ", ".join(["geom", *columns])
    package.ExecuteSQL(f"SELECT DisableSpatialIndex('{path.stem}', 'geom')")
    while distinct < count:
        more = min(distinct, count - distinct)
        table = path.stem
        package.ExecuteSQL(
            f"INSERT INTO {table} ({names}) SELECT {names} FROM {table} LIMIT {more}"
        )
        distinct += more
    return str(path)


def empty_raster(path: Path, side: int, cell_deg: float, bands: int = 1) -> str:
    options = ["SPARSE_OK=YES", "TILED=YES"]
    raster = gdal.GetDriverByName("GTiff").Create(str(path), side, side, bands, options=options)
    half = side * cell_deg / 2
    raster.SetGeoTransform((LON - half, cell_deg, 0, LAT + half, 0, -cell_deg))
    raster.SetProjection("EPSG:4326")
    return str(path)


def jobs(folder: Path) -> dict[str, tuple[str, dict[str, Any]]]:
    site = {"TRANSMITTERS": points(folder / "site.gpkg", 1)}
    sites = {"TRANSMITTERS": points(folder / "sites.gpkg", 1000)}
    ring = f"[[{LON - 0.2},{LAT - 0.2}],[{LON + 0.2},{LAT - 0.2}],[{LON},{LAT + 0.2}]"
    outline = f'{{"type": "Polygon", "coordinates": [{ring},[{LON - 0.2},{LAT - 0.2}]]]}}'
    (folder / "region.geojson").write_text(outline)
    region = {"REGION": str(folder / "region.geojson")}
    many = points(folder / "many.gpkg", 2_000_001)
    with (folder / "large.csv").open("wb") as file:
        file.truncate(211_000_000)
    book = zipfile.ZipFile(folder / "large.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with book, book.open("xl/worksheets/sheet1.xml", "w") as sheet:
        for _ in range(1100):
            sheet.write(bytes(1_000_000))
    (folder / "cells.csv").write_text("lon,lat,level,a,b\n" + "-84,36,60,1,1\n" * 4_000_001)
    groups = np.arange(5001)
    survey = points(folder / "survey.gpkg", 5001, 5001, part=groups, height=1 + groups / 100)
    readings = {"MEASUREMENTS": survey, "FIELD": "level"}
    too_many = {"MEASUREMENTS": many, "FIELD": "level"}
    wide = f"{LON - 3},{LON + 3},{LAT - 3},{LAT + 3} [EPSG:4326]"
    fine_dem = empty_raster(folder / "dem.tif", 40_000, 1e-5)
    return {
        "Radius": ("coverage", {**site, "RADIUS": 1001}),
        "Cells in a grid": ("coverage", {**site, "EXTENT": wide, "CELL_SIZE": 10}),
        "Cells of one transmitter": ("coverage", {**site, "RADIUS": 50, "CELL_SIZE": 5}),
        "DEM cells": ("coverage", {**site, "DEM": fine_dem, "RADIUS": 15, "CELL_SIZE": 100}),
        "File size": ("import_measurements", {"INPUT": folder / "large.csv"}),
        "Unpacked size": ("import_measurements", {"INPUT": folder / "large.xlsx"}),
        "Cells of a table": ("import_measurements", {"INPUT": folder / "cells.csv"}),
        "Readings to krige": ("kriging", too_many),
        "Cells of a kriged map": ("kriging", {**readings, "CELL_SIZE": 1}),
        "Places with all neighbours": ("kriging", {**readings, "NEIGHBOURS": 0}),
        "Survey points": ("plan_survey", {**sites, "RADIALS": 360, "RINGS": 10}),
        "Candidates": ("site_transmitters", {**region, "CANDIDATES": many}),
        "Cells of a region": ("site_transmitters", {**region, "CELL_SIZE": 5}),
        "Paths of a search": (
            "site_transmitters",
            {**region, "CELL_SIZE": 11, "SEARCH_CELLS": 1e6},
        ),
        "Paths of a plan": ("site_transmitters", {**region, "CELL_SIZE": 11, "MAX_SITES": 200}),
        "Paths to compare, readings": ("compare_models", {**site, **too_many}),
        "Paths to compare, transmitters": ("compare_models", {**sites, **readings}),
        "Groups": ("compare_models", {**site, **readings, "GROUP_FIELD": "part"}),
        "Groups to tune": ("tune_p1546", {**site, **readings, "GROUP_FIELD": "part"}),
        "Receiver heights": ("compare_models", {**site, **readings, "RX_HEIGHT_FIELD": "height"}),
        "Fingerprint levels": ("build_fingerprints", {**site, "CELL_SIZE": 10}),
    }


class Impatient(Log):
    def __init__(self) -> None:
        super().__init__()
        self.start = time.perf_counter()

    def isCanceled(self) -> bool:
        return time.perf_counter() - self.start > PATIENCE_S


def refusal(job: tuple[str, dict[str, Any]]) -> tuple[float, int, str]:
    log, message = Impatient(), "NOT REFUSED"
    try:
        run(job[0], log, **job[1])
    except QgsProcessingException as error:
        message = str(error)
    return time.perf_counter() - log.start, round(memory_mb()), " ".join(message.split())[:110]


def measured(job: tuple[str, dict[str, Any]]) -> tuple[float, int, str]:
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return pool.apply(refusal, (job,))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        rows = (
            (limit, *measured(job))
            for limit, job in jobs(Path(name)).items()
            if any(word in limit for word in sys.argv[1:] or [""])
        )
        print_table(["Limit", "Refused after, s", "Peak memory, MB", "Message"], rows)
