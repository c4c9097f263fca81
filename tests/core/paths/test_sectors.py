"""Paths that share a sector, against each one's whole profile."""

import numpy as np

from isofield.core.geo.raster import Raster
from isofield.core.paths.sectors import Sectors
from isofield.core.paths.site_terrain import SiteTerrain, ray_tracer
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

ANTENNA_M, INTERVALS = 20.0, 640


def test_horizons_and_low_effective_heights_are_the_paths_own(engine):
    """On 1″ ground as rough as SRTM's, whose crests lie between the steps of the radials."""
    grid = hills(cells=1300, cell_deg=1 / 3600).grid
    ground_m = np.random.default_rng(2).normal(0, 3, grid.shape) + np.linspace(-60, 60, 1300)
    ground_m[600:700, 600:700] += np.random.default_rng(3).normal(0, 12, (100, 100))
    landscape = Landscape(Raster(grid, ground_m.astype(np.float32) + 200))
    tracer = ray_tracer(landscape, -43.5, -22.5)
    length_km = np.random.default_rng(4).uniform(16.5, 17.5, 4000)
    rays = tracer.along(np.linspace(0, 180, len(length_km)), length_km)
    terrain = SiteTerrain(landscape, tracer, tracer.window_of(rays))
    mean_m, slope = Sectors(terrain, rays, 15).view(slice(0, len(rays)), INTERVALS, ANTENNA_M)

    profiles = terrain.profiles(rays, np.linspace(0, 1, INTERVALS + 1))
    distance_km = profiles.distance_km[1:]
    above_m = profiles.height_m[1:] - (profiles.height_m[0] + ANTENNA_M)
    own_slope = np.where(distance_km <= 15, above_m / (1000 * distance_km), -np.inf).max(axis=0)
    np.testing.assert_allclose(slope, own_slope, atol=5e-5)  # 0.03 dB of scatter.

    is_strip = (distance_km[:-1] >= 3) & (distance_km[1:] <= 15)
    own_m = -np.average((above_m[:-1] + above_m[1:]) / 2, axis=0, weights=is_strip)
    error_m = np.abs(profiles.height_m[0] + ANTENNA_M - mean_m - own_m)
    is_low = (own_m > 1) & (own_m < 24)
    assert 100 < is_low.sum() < 3000
    assert error_m[is_low].max() < 0.001
    assert error_m.max() < 0.1  # 0.04 dB at 25 m, and less above.
