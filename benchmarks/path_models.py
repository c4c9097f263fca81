"""P.1812 and Longley-Rice against their references, and against themselves over real terrain.

scripts/benchmark path_models
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from unittest.mock import patch

import numpy as np
from measure import SPEED_DEM, SPEED_SITE, TERRAIN, print_table

from isofield.core.coverage.grids import coverage_grid, predict_grid
from isofield.core.coverage.points import predict_points
from isofield.core.formats.rasters import open_raster
from isofield.core.propagation.registry import make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.cover_presets import CORINE
from isofield.core.terrain.land_cover import LandCover
from isofield.core.terrain.landscape import Landscape
from testkit.data import reference_cases, reference_error_db

CASES = {"p1812": "p1812_cases.jsonl.gz", "itm": "itm_cases.jsonl"}
RADIUS_KM = 30


def references() -> Iterator[list[object]]:
    for model, name in CASES.items():
        cases, worst_db = reference_cases(name), []
        for engine in ("numba", "numpy"):
            with patch.dict(os.environ, ISOFIELD_ENGINE=engine):
                worst_db.append(max(abs(reference_error_db(model, case)) for case in cases))
        yield [f"`{model}`", len(cases), *(f"{error_db:.4f}" for error_db in worst_db)]


def scenes() -> Iterator[tuple[str, Landscape, tuple[float, float], float]]:
    yield "Rio de Janeiro, 50 % of time", Landscape(open_raster(SPEED_DEM)), SPEED_SITE, 50
    cover = LandCover(open_raster(TERRAIN.parent / "landcover/sao_miguel_corine2018.tif"), CORINE)
    island = Landscape(open_raster(TERRAIN / "sao_miguel_dem.tif"), True, cover)
    yield "São Miguel with sea and land cover, 1 %", island, (-25.49, 37.76), 1


def agreement(scenario: Scenario, transmitter: Transmitter) -> list[object]:
    grid = coverage_grid(scenario, [transmitter], RADIUS_KM)
    window, raster, _ = predict_grid(scenario, transmitter, grid, RADIUS_KM)
    with patch.dict(os.environ, ISOFIELD_ENGINE="numpy"):
        twin = predict_grid(scenario, transmitter, grid, RADIUS_KM).field_dbuv_m
    row, col = np.nonzero(np.isfinite(raster))
    lon, lat = grid.crop(window).to_lonlat(col + 0.5, row + 0.5)
    (points,) = predict_points(scenario, [transmitter], lon, lat)
    within = (np.abs(other - raster[row, col]) <= 0.1 for other in (points, twin[row, col]))
    return [f"{len(row):,}", *(f"{100 * close.mean():.3f}" for close in within)]


def maps() -> Iterator[list[object]]:
    for scene, landscape, site, time_percent in scenes():
        for model in CASES:
            scenario = Scenario(make_model(model), landscape, time_percent=time_percent)
            yield [f"`{model}`", scene, *agreement(scenario, Transmitter(scene, *site, 569))]


if __name__ == "__main__":
    print_table(["Model", "Cases", "Largest error with Numba, dB", "Without, dB"], references())
    print_table(["Model", "Scene", "Cells", "Raster and points, %", "The two engines, %"], maps())
