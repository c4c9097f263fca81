import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import ogr

from isofield.core import IsofieldError
from isofield.core.geo import geodesy
from isofield.core.geo.grid import Extent, Grid, choose_grid, circle
from isofield.core.geo.raster import Raster, resample, values_at
from isofield.core.geo.region import Region
from isofield.core.paths.rays import RayTracer
from testkit import oracles
from testkit.data import hills


@given(st.floats(-180, 180), st.floats(-85, 85), st.floats(0, 360), st.floats(1, 2e6))
def test_geodesics_equal_projs(lon, lat, azimuth_deg, distance_m):
    offset = (
        distance_m * np.sin(np.radians(azimuth_deg)),
        distance_m * np.cos(np.radians(azimuth_deg)),
    )
    end = oracles.convert([offset[0]], [offset[1]], oracles.plane(lon, lat), "EPSG:4326")[:, 0]
    assert geodesy.to_plane(lon, lat, *end) == pytest.approx(offset, abs=0.002)
    ours = geodesy.destination(lon, lat, azimuth_deg, distance_m)
    assert geodesy.distance_and_azimuth(*ours, *end)[0] < 0.002


def test_a_long_ray_far_north_stays_on_its_geodesic():
    grid = Grid("EPSG:4326", (0, 1 / 1200, 0, 70, 0, -1 / 1200), 24000, 24000)
    site, receiver = (10.0, 60.0), (14.5, 61.5)
    distance_km, lon, lat = oracles.geodesic(site, receiver, 10_000)
    tracer = RayTracer(*site, grid)
    ray = tracer.to_points(np.array([receiver[0]]), np.array([receiver[1]]))
    pixels = [tracer.origin + ray.pixel_offset(t)[:, 0] for t in distance_km / distance_km[-1]]
    assert distance_km[-1] > 290
    assert (
        geodesy.distance_and_azimuth(*grid.to_lonlat(*np.transpose(pixels)), lon, lat)[0].max() < 1
    )


def test_cell_areas_add_up_to_the_earths():
    world = Grid("EPSG:4326", (-180, 0.5, 0, 90, 0, -0.5), 360, 720)
    assert world.cell_areas_km2().sum() == pytest.approx(510_065_622, rel=1e-5)


def test_web_mercator_cells_have_their_size_on_the_ground():
    template = Grid("EPSG:3857", (1e6, 100, 0, 8.5e6, 0, -100), 2000, 2000)
    grid = choose_grid(*circle(10, 60, 5), template, cell_size_m=200)
    assert grid.cell_size_m() == pytest.approx((200, 200), rel=1e-3)


def test_the_default_grid_is_the_templates_own_or_local_utm():
    dem = hills().grid
    own = choose_grid(*circle(-43.5, -22.5, 5), dem)
    corner = np.array(dem.to_pixel(*own.to_lonlat(0, 0)))
    assert corner == pytest.approx(corner.round(), abs=1e-6)
    assert own.geotransform[1] == dem.geotransform[1]
    assert choose_grid(*circle(-43.5, -22.5, 5)).crs == "EPSG:32723"


def test_an_extent_on_cell_edges_gives_exactly_those_cells():
    extent = Extent("EPSG:32723", 600_000, 7_500_000, 610_000, 7_504_000)
    grid = choose_grid(*circle(0, 0, 1), extent=extent, cell_size_m=100)
    assert (grid.shape, grid.geotransform) == ((40, 100), (600_000, 100, 0, 7_504_000, 0, -100))


def test_a_grid_past_the_limit_is_refused():
    with pytest.raises(IsofieldError, match="larger cell size"):
        choose_grid(*circle(-43.5, -22.5, 500), cell_size_m=1)


def test_rasters_are_read_at_points_and_on_other_grids():
    grid = hills().grid
    lon, lat = grid.centres()
    ramp = Raster(grid, 1000 * (lon + 43.5) + 500 * (lat + 22.5))
    utm = choose_grid(*circle(-43.5, -22.5, 5), cell_size_m=250)
    lon, lat = utm.centres()
    expected = 1000 * (lon + 43.5) + 500 * (lat + 22.5)
    assert resample(ramp, utm, bilinear=True) == pytest.approx(expected, abs=1e-3)
    assert values_at(ramp, lon, lat) == pytest.approx(expected, abs=1500 / 2400)
    assert np.isnan(values_at(ramp, np.array([0.0, np.nan]), np.zeros(2))).all()


@given(st.floats(-0.2, 0.2), st.floats(0.3, 40), st.sampled_from([0, 360]))
def test_a_grid_in_the_rasters_own_crs_reads_what_its_centres_read(shift, scale, turn):
    dem, cell = hills(), scale / 1200
    grid = Grid("EPSG:4326", (turn - 43.6 + shift, cell, 0, -22.4 + shift, 0, -cell), 40, 70)
    np.testing.assert_array_equal(resample(dem, grid), values_at(dem, *grid.centres()))


def test_a_region_has_its_holes_and_its_true_area():
    ring = "(644000 7500000, 664000 7500000, 664000 7520000, 644000 7520000, 644000 7500000)"
    hole = "(645000 7505000, 655000 7505000, 645000 7515000, 645000 7505000)"
    wkb = ogr.CreateGeometryFromWkt(f"POLYGON({ring}, {hole})").ExportToWkb()
    region, grid = Region.from_wkb([wkb], "EPSG:32723"), hills().grid
    mask = region.mask(grid)
    assert grid.cell_areas_km2()[mask].sum() == pytest.approx(400 - 50, rel=0.002)
    assert (region.contains(*(degrees.ravel() for degrees in grid.centres())) == mask.ravel()).all()
