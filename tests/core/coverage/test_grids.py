from unittest import mock

import numpy as np
import pytest
from osgeo import gdal

from isofield.core import Cancelled, IsofieldError
from isofield.core.coverage.grids import coverage_grid, predict_grid
from isofield.core.coverage.points import predict_network, predict_points
from isofield.core.feedback import Feedback
from isofield.core.formats.rasters import open_raster
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.geo.geodesy import destination
from isofield.core.geo.grid import Window
from isofield.core.geo.raster import Raster, resample
from isofield.core.paths import batches as batches
from isofield.core.paths import site_terrain
from isofield.core.propagation.free_space import FreeSpace
from isofield.core.propagation.models.p1546 import P1546
from isofield.core.propagation.models.p1812 import P1812
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from isofield.core.terrain.surroundings import TerrainUse
from testkit import oracles
from testkit.data import hills, shared
from testkit.maps import coverage, errors_against_own_profiles

MAST = Transmitter("mast", -43.5, -22.5, 569)
RIO = Transmitter("Rio", -43.55, -22.71, 569)


@pytest.fixture(scope="module")
def rio():
    return open_raster(shared("data/terrain/rio_de_janeiro.tif"))


@pytest.fixture(scope="module")
def speed_case(rio):
    return coverage(rio, RIO, 30)


def test_the_speed_case_equals_points_at_its_cell_centres(rio, speed_case):
    inside = np.isfinite(speed_case.values)
    lon, lat = (degrees[inside] for degrees in speed_case.grid.centres())
    (field,) = predict_points(Scenario(landscape=Landscape(rio)), [RIO], lon, lat)
    assert inside.sum() == pytest.approx(357_000, rel=0.005)
    assert np.percentile(np.abs(field - speed_case.values[inside]), 99) < 0.1


def test_the_engines_agree_on_the_speed_case(rio, speed_case, monkeypatch):
    pytest.importorskip("numba")
    monkeypatch.setenv("ISOFIELD_ENGINE", "numpy")
    twin = coverage(rio, RIO, 30).values
    assert (np.isnan(twin) == np.isnan(speed_case.values)).all()
    assert np.nanpercentile(np.abs(twin - speed_case.values), 99) < 0.1


def test_the_speed_case_equals_independent_profiles(rio, speed_case):
    assert np.median(errors_against_own_profiles(rio, RIO, speed_case)) < 0.5


def test_the_speed_case_is_the_same_from_a_dem_in_utm(rio, speed_case, tmp_path):
    path = str(tmp_path / "utm.tif")
    gdal.Warp(path, rio.path, dstSRS="EPSG:32723", resampleAlg="bilinear", xRes=90, yRes=90)
    in_utm = resample(coverage(open_raster(path), RIO, 30), speed_case.grid, bilinear=True)
    assert np.nanmedian(np.abs(in_utm - speed_case.values)) < 1.5


@pytest.mark.parametrize(
    ("name", "lon", "lat", "radius_km", "nodata_is_sea"),
    [
        ("rio_de_janeiro.tif", -43.2, -22.47, 18, False),
        ("rio_region_filled.tif", -43.229, -22.949, 20, False),
        ("S22W043.hgt.zip", -42.5, -21.5, 20, False),
        ("san_francisco_N37W123.tif", -122.453, 37.755, 20, False),
        ("maringa_coarse.tif", -51.954, -23.425, 40, False),
        ("sao_miguel_dem.tif", -25.49, 37.77, 16, True),
    ],
)
def test_every_real_terrain_gives_a_whole_and_right_map(name, lon, lat, radius_km, nodata_is_sea):
    dem, transmitter = open_raster(shared(f"data/terrain/{name}")), Transmitter("t", lon, lat, 569)
    field = coverage(dem, transmitter, radius_km, nodata_is_sea)
    area_km2 = field.grid.cell_areas_km2()[np.isfinite(field.values)].sum()
    assert area_km2 == pytest.approx(np.pi * radius_km**2, rel=0.005)
    assert np.median(errors_against_own_profiles(dem, transmitter, field, nodata_is_sea)) < 0.5


@pytest.mark.parametrize(
    "crs", ["EPSG:32723", "EPSG:3857", "+proj=tmerc +lon_0=-41 +datum=WGS84 +units=us-ft"]
)
def test_any_crs_gives_the_same_field(crs, tmp_path, engine):
    dem = hills()
    write_raster(tmp_path / "degrees.tif", dem.grid, dem.values)
    path = str(tmp_path / "projected.tif")
    gdal.Warp(path, str(tmp_path / "degrees.tif"), dstSRS=crs, resampleAlg="cubic")
    expected = coverage(dem, MAST, 10)
    other = resample(coverage(open_raster(path), MAST, 10), expected.grid, bilinear=True)
    assert np.nanmedian(np.abs(other - expected.values)) < 0.2


@pytest.mark.parametrize("lon", [0.01, 151.2, 179.99, -179.99])
def test_the_same_hills_give_the_same_map_at_any_longitude(lon):
    moved = coverage(hills(lon=lon % 360), Transmitter("t", lon, -22.5, 569), 10)
    np.testing.assert_allclose(moved.values, coverage(hills(), MAST, 10).values, atol=0.01)


@pytest.mark.parametrize(("lon", "lat"), [(0, 0), (179.99, -17), (15.6, 78.2), (-70, -53)])
def test_free_space_follows_the_geodesic_everywhere(lon, lat):
    scenario = Scenario(FreeSpace(), rx_height_m=50)
    transmitter = Transmitter("t", lon, lat, 100, erp_kw=10)
    grid = coverage_grid(scenario, [transmitter], 40, cell_size_m=2000)
    window, field, _ = predict_grid(scenario, transmitter, grid, 40)
    centres = (degrees.ravel() for degrees in grid.crop(window).centres())
    distance_km = np.hypot(*oracles.convert(*centres, "EPSG:4326", oracles.plane(lon, lat))) / 1000
    expected = np.where(distance_km <= 40, 116.9 - 20 * np.log10(distance_km), np.nan)
    np.testing.assert_allclose(field.ravel(), expected, atol=1e-3)


def test_the_cell_at_the_mast_is_free_space_at_10_m():
    (field,) = predict_points(Scenario(), [MAST], [MAST.lon], [MAST.lat])
    assert field == pytest.approx(106.9 - 20 * np.log10(np.hypot(0.01, 0.04)))


def test_long_paths_skip_only_terrain_that_does_not_matter():
    dem = hills(cell_deg=1 / 240)
    errors = errors_against_own_profiles(dem, MAST, coverage(dem, MAST, 60))
    assert np.percentile(errors, 90) < 0.5


def test_a_dem_that_covers_half_the_radius_gives_no_data_behind_its_gaps(engine):
    dem, warnings = hills(), []
    whole = coverage(dem, MAST, 30)
    dem.values[:, 200:220] = np.nan
    dem.values[100, 100] = np.nan
    field = coverage(dem, MAST, 30, warnings=warnings).values
    assert np.isfinite(whole.values).all()
    assert np.isnan(field[:, 200:]).all()
    assert np.isfinite(field[:, :199]).all()
    assert ["1 void" in warnings[0], "leave the DEM" in warnings[1]] == [True, True]


def test_threads_do_not_change_the_result(monkeypatch):
    maps = []
    for threads in "13":
        monkeypatch.setenv("ISOFIELD_THREADS", threads)
        maps.append(coverage(hills(), MAST, 13).values)
    np.testing.assert_array_equal(*maps)


def test_cancel_stops_the_work():
    scenario = Scenario(landscape=Landscape(hills()))
    with pytest.raises(Cancelled):
        predict_grid(scenario, MAST, hills().grid, 10, Feedback(is_cancelled=lambda: True))


def test_a_network_sums_only_its_best_servers_frequency():
    lon, lat = destination(MAST.lon, MAST.lat, np.array([0, 120, 240]), np.array([1e3, 1e3, 2e3]))
    network = [Transmitter(str(i), lon[i], lat[i], mhz) for i, mhz in enumerate([600, 600, 500])]
    points = np.array([MAST.lon, np.nan]), np.array([MAST.lat, np.nan])
    field, best, distance_km = predict_network(
        Scenario(FreeSpace(), rx_height_m=50), network, *points
    )
    np.testing.assert_allclose(field, [106.9 + 3.0103, np.nan], atol=1e-3)
    np.testing.assert_allclose(distance_km, [1, np.nan], atol=1e-6)
    assert best[0] < 2
    assert best[1] == -1


@pytest.mark.parametrize(
    ("polarization", "receiver", "gain_db"),
    [
        ("vertical", "matched", 0),
        ("vertical", "horizontal", -16),
        ("elliptical", "matched", -1.549),
        ("elliptical", "vertical", -5.229),
    ],
)
def test_the_receiver_takes_its_share_of_the_polarization(polarization, receiver, gain_db):
    scenario = Scenario(FreeSpace(), rx_height_m=50, rx_polarization=receiver)
    transmitter = Transmitter("t", 0, 0, 600, polarization=polarization)
    (field,) = predict_points(scenario, [transmitter], *destination(0, 0, np.zeros(1), 1000))
    assert field == pytest.approx(106.9 + gain_db, abs=1e-3)


def test_only_points_are_warned_of_paths_too_short_for_the_model():
    scenario = Scenario(P1812(), Landscape(hills()))
    assert not predict_grid(scenario, MAST, coverage_grid(scenario, [MAST], 1), 1).notices.cautions
    warnings = []
    list(
        predict_points(
            scenario, [MAST], [MAST.lon + 0.001], [MAST.lat], Feedback(warn=warnings.append)
        )
    )
    assert "The distance is outside the range of ITU-R P.1812-6, 0.25 to" in warnings[0]


def test_swapped_and_distant_positions_are_pointed_out():
    swapped = Transmitter("t", MAST.lat, MAST.lon, 569)
    with pytest.raises(IsofieldError, match=r"outside the DEM.*swapped"):
        coverage(hills(), swapped, 5)
    with pytest.raises(IsofieldError, match=r"from 0 to 1000 km.*swapped"):
        list(predict_points(Scenario(), [MAST], [MAST.lat], [MAST.lon]))


def test_skipping_terrain_on_long_paths_changes_no_cell(rio, engine, monkeypatch):
    monkeypatch.setattr(batches, "_MIN_SEARCHED_SAMPLES", 1)  # As on a finer DEM.
    mast = Transmitter("inland", -43.5, -22.45, 569)
    scenario = Scenario(landscape=Landscape(rio))
    grid = coverage_grid(scenario, [mast], 45, cell_size_m=500)
    with mock.patch.object(site_terrain, "highest_rise", wraps=site_terrain.highest_rise) as search:
        skipping = predict_grid(scenario, mast, grid, 45).field_dbuv_m
    monkeypatch.setattr(P1546, "terrain_use", TerrainUse(sea=True))
    assert search.called
    assert skipping == pytest.approx(
        predict_grid(scenario, mast, grid, 45).field_dbuv_m, abs=1e-3, nan_ok=True
    )


def test_long_paths_that_share_their_sectors_keep_their_own_fields(engine, monkeypatch):
    """On 1″ terrain as rough as SRTM's, with scatter strong enough for the horizon to count."""
    dem = hills(cells=1500, cell_deg=1 / 3600, relief_m=500)
    noise_m = np.random.default_rng(2).normal(0, 3, dem.values.shape).astype(np.float32)
    scenario = Scenario(landscape=Landscape(Raster(dem.grid, dem.values + noise_m)), time_percent=1)
    mast = Transmitter("mast", -43.5, -22.32, 569, height_m=20)
    grid, maps = dem.grid.crop(Window(1300, 700, 100, 100)), []  # Due south, where bearings wrap.
    for paths_in_a_sector in (1, 1e9):
        monkeypatch.setattr(batches, "_MIN_PATHS_IN_A_SECTOR", paths_in_a_sector)
        maps.append(predict_grid(scenario, mast, grid, 50).field_dbuv_m)
    assert 0 < np.abs(maps[0] - maps[1]).max() < 0.05


def test_reading_the_sea_only_along_the_coast_changes_no_cell(rio, engine, monkeypatch):
    monkeypatch.setattr(batches, "_SAMPLES_IN_A_CALL", 1_000_000)
    heights = rio.read(rio.grid.window)
    coastal = Raster(rio.grid, np.where(heights < 15, np.nan, heights))
    scenario = Scenario(landscape=Landscape(coastal, nodata_is_sea=True), time_percent=1)
    grid = coverage_grid(scenario, [RIO], 32, cell_size_m=500)
    maps = [predict_grid(scenario, RIO, grid, 32).field_dbuv_m]
    for use in (TerrainUse(sea=True), TerrainUse()):
        monkeypatch.setattr(P1546, "terrain_use", use)
        maps.append(predict_grid(scenario, RIO, grid, 32).field_dbuv_m)
    skipping, whole, as_land = maps
    assert skipping == pytest.approx(whole, abs=1e-3, nan_ok=True)
    assert np.nanmax(skipping - as_land) > 1


def test_a_tile_in_one_kernel_call_equals_its_batches(engine, monkeypatch):
    scenario = Scenario(landscape=Landscape(hills()))
    grid = coverage_grid(scenario, [MAST], 5)
    with mock.patch.object(P1546, "reduce", side_effect=AssertionError("went batch by batch")):
        at_once = predict_grid(scenario, MAST, grid, 5).field_dbuv_m
    monkeypatch.setattr(P1546, "reduce_at_once", lambda *_: None)
    np.testing.assert_array_equal(at_once, predict_grid(scenario, MAST, grid, 5).field_dbuv_m)
