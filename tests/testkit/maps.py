"""A P.1546 map in memory, and its check against independent profiles."""

import numpy as np

from isofield.core import path_field
from isofield.core.coverage.grids import coverage_grid, predict_grids
from isofield.core.feedback import Feedback
from isofield.core.geo.raster import Raster
from isofield.core.propagation.scenario import Scenario
from isofield.core.terrain.landscape import Landscape
from testkit import oracles


def coverage(dem, transmitter, radius_km, nodata_is_sea=False, warnings=None):
    scenario = Scenario(landscape=Landscape(dem, nodata_is_sea))
    grid = coverage_grid(scenario, [transmitter], radius_km)
    feedback = Feedback(warn=(warnings if warnings is not None else []).append)
    (result,) = predict_grids(scenario, [transmitter], grid, radius_km, feedback)
    return Raster(grid.crop(result.window), result.field_dbuv_m)


def errors_against_own_profiles(dem, transmitter, field, nodata_is_sea=False, count=150):
    """Cells less `path_field` over profiles that PROJ and SciPy sample."""
    heights = dem.read(dem.grid.window)
    missing = np.isnan(heights).astype(np.uint8)
    heights = np.nan_to_num(heights) if nodata_is_sea else oracles.without_voids(heights)
    cells = np.random.default_rng(0).choice(np.flatnonzero(np.isfinite(field.values)), count)
    errors = []
    for lon, lat, value in zip(*(a.take(cells) for a in (*field.grid.centres(), field.values))):
        site, step_m = (transmitter.lon, transmitter.lat), min(dem.grid.cell_size_m())
        distance_km, *along = oracles.geodesic(site, (lon, lat), step_m)
        profile, options = oracles.sample(dem.grid, heights, *along), {}
        if nodata_is_sea:
            sea = oracles.sample(dem.grid, missing, *along, order=0)
            options = {"zone_code": 4 - 3 * sea, "rx_environment": "sea" if sea[-1] else "rural"}
        if distance_km[-1] > 0:
            errors.append(value - path_field("p1546", distance_km, profile, 569, **options))
    return np.abs(errors)
