"""On the speed case: each model's raster against its points, and one engine against the other.

Physical optics interpolates between radials in both, so it is also set against exact paths.
"""

from __future__ import annotations

import os
from collections.abc import Iterator

import numpy as np
from measure import SPEED_CASE, SPEED_DEM, SPEED_SITE, print_table

from isofield.core import path_field
from isofield.core.coverage.grids import coverage_grid, predict_grid
from isofield.core.coverage.points import predict_points
from isofield.core.formats.rasters import open_raster
from isofield.core.paths.site_terrain import SiteTerrain, ray_tracer
from isofield.core.propagation.registry import MODELS, make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.radio.units import free_space_field
from isofield.core.terrain.landscape import Landscape
from testkit.models import runnable

CELLS, EXACT_PATHS, DEEP_SHADOW_DB = 20_000, 400, 30
LANDSCAPE = Landscape(open_raster(SPEED_DEM))
SITE = Transmitter("site", *SPEED_SITE, SPEED_CASE["FREQUENCY"], height_m=SPEED_CASE["TX_HEIGHT"])


def raster_sample(scenario: Scenario) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The longitude, latitude and field of some cells."""
    grid = coverage_grid(scenario, [SITE], SPEED_CASE["RADIUS"])
    window, field, _ = predict_grid(scenario, SITE, grid, SPEED_CASE["RADIUS"])
    cells = np.random.default_rng(1).choice(np.flatnonzero(np.isfinite(field)), CELLS, False)
    row, col = np.divmod(cells, window.cols)
    lon, lat = grid.crop(window).to_lonlat(col + 0.5, row + 0.5)
    return lon, lat, field.ravel()[cells]


def at_points(scenario: Scenario, lon: np.ndarray, lat: np.ndarray, engine: str) -> np.ndarray:
    os.environ["ISOFIELD_ENGINE"] = engine
    (field,) = predict_points(scenario, [SITE], lon, lat)
    del os.environ["ISOFIELD_ENGINE"]
    return field


def figures(gap_db: np.ndarray) -> list[object]:
    return [100 * np.mean(np.abs(gap_db) <= 0.1), f"{np.percentile(np.abs(gap_db), 99):.4f}"]


def agreement() -> Iterator[list[object]]:
    for model_id in sorted(MODELS):
        scenario = Scenario(runnable(model_id), LANDSCAPE)
        lon, lat, raster = raster_sample(scenario)
        compiled, vectorised = (at_points(scenario, lon, lat, e) for e in ("numba", "numpy"))
        yield [f"`{model_id}`", *figures(raster - compiled), *figures(vectorised - compiled)]
        if model_id == "physical_optics":  # Its marches are sized for the furthest receiver.
            near = np.hypot(lon - SITE.lon, lat - SITE.lat) < 0.09
            gap_db = raster[near] - at_points(scenario, lon[near], lat[near], "numba")
            yield [f"`{model_id}`, points within 10 km only", *figures(gap_db), "", ""]


def radials_against_exact_paths() -> Iterator[list[str]]:
    lon, lat, _ = (values[:EXACT_PATHS] for values in raster_sample(Scenario(landscape=LANDSCAPE)))
    tracer = ray_tracer(LANDSCAPE, SITE.lon, SITE.lat)
    rays = tracer.to_points(lon, lat)
    terrain = SiteTerrain(LANDSCAPE, tracer, tracer.window_of(rays))
    exact = []
    for path in range(EXACT_PATHS):
        one = terrain.profiles(rays.take(np.array([path])))
        profile = one.distance_km[:, 0], one.height_m[:, 0]
        exact.append(path_field("physical_optics", *profile, SITE.frequency_mhz, SITE.height_m))
    is_deep = free_space_field(rays.distance_km) - exact > DEEP_SHADOW_DB
    for label, model in (
        ("1,440 radials, the default", make_model("physical_optics")),
        ("360 radials", make_model("physical_optics", march_radials=360)),
        ("`free_space_rmd`", make_model("free_space_rmd")),
    ):
        errors_db = at_points(Scenario(model, LANDSCAPE), lon, lat, "numba") - exact
        row = [label]
        for error_db in (errors_db[~is_deep], errors_db[is_deep]):
            sizes_db = error_db.mean(), *np.percentile(np.abs(error_db), [50, 95])
            row.append(", ".join(f"{size:.1f}" for size in sizes_db))
        yield row


if __name__ == "__main__":
    columns = [
        "Raster and points: % within 0.1 dB",
        "99th percentile, dB",
        "Engines: % within 0.1 dB",
        "99th percentile, dB",
    ]
    print_table(["Model", *columns], agreement())
    print("\nAgainst a march on each exact path: the mean, median size and 95th percentile, in dB.")
    header = ["Prediction", f"Up to {DEEP_SHADOW_DB} dB below free space", "Deeper"]
    print_table(header, radials_against_exact_paths())
