import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core import path_field
from isofield.core.coverage.profile import path_profiles
from isofield.core.formats.rasters import open_raster
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.cover_presets import CORINE
from isofield.core.terrain.land_cover import LandCover
from isofield.core.terrain.landscape import Landscape
from testkit import oracles
from testkit.data import hills, shared
from testkit.qgis import Log, column, layer, read, run, saved

SITE = (-43.5, -22.5)


def test_cells_on_sao_miguel_equal_path_field_with_their_cover_and_sea():
    dem = open_raster(shared("data/terrain/sao_miguel_dem.tif"))
    cover = open_raster(shared("data/landcover/sao_miguel_corine2018.tif"))
    site, log = (-25.49, 37.77), Log()
    job = {"DEM": dem.path, "NODATA_IS_SEA": True, "LAND_COVER": cover.path, "TIME_PERCENT": 10}
    result = run("coverage", log, TRANSMITTERS=layer([site]), RX_HEIGHT=3, RADIUS=35, **job)
    grid, (field,) = read(result["OUTPUT"])
    heights, codes = dem.read(dem.grid.window), cover.read(cover.grid.window)
    at_centres = oracles.sample(cover.grid, codes, *map(np.ravel, dem.grid.centres()), order=0)
    is_sea = np.isnan(heights) | np.isin(at_centres, [41, 42, 43, 44]).reshape(heights.shape)

    errors = {}
    cells = np.flatnonzero(np.isfinite(field))[::61]
    for lon, lat, value in zip(*(a.take(cells) for a in (*grid.centres(), field))):
        distance_km, *along = oracles.geodesic(site, (lon, lat), 175)
        code = oracles.sample(cover.grid, codes, [lon], [lat], order=0)[0]
        environment, clutter_m = CORINE.get(code, ("sea", 0))
        sea = oracles.sample(dem.grid, is_sea.astype(float), *along, order=0)
        expected = path_field(
            "p1546",
            distance_km,
            oracles.sample(dem.grid, np.nan_to_num(heights), *along),
            rx_height_m=3,
            time_percent=10,
            rx_environment=environment,
            rx_clutter_height_m=clutter_m,
            sea_km=distance_km[-1] * (sea[1:] + sea[:-1]).mean() / 2,
        )
        errors.setdefault(environment, []).append(abs(value - expected))
    assert "The land cover is read as corine." in log.infos
    assert {"rural", "suburban", "urban", "sea"} <= errors.keys()
    assert max(np.median(part) for part in errors.values()) < 0.1


def test_cells_on_sao_miguel_equal_path_field_on_the_samples_of_their_own_profile():
    dem = open_raster(shared("data/terrain/sao_miguel_dem.tif"))
    cover = open_raster(shared("data/landcover/sao_miguel_corine2018.tif"))
    site, landscape = (-25.79, 37.85), Landscape(dem, True, LandCover(cover, CORINE))
    job = {"DEM": dem.path, "NODATA_IS_SEA": True, "LAND_COVER": cover.path, "RX_HEIGHT": 3}
    grid, (field,) = read(run("coverage", TRANSMITTERS=layer([site]), RADIUS=60, **job)["OUTPUT"])
    scenario = Scenario(landscape=landscape, rx_height_m=3)
    cells = np.flatnonzero(np.isfinite(field))[::1201]
    for lon, lat, value in zip(*(a.take(cells) for a in (*grid.centres(), field))):
        (path,) = path_profiles(scenario, [Transmitter("", *site, 600)], lon, lat)
        expected = path_field(
            "p1546",
            path.distance_km,
            path.ground_m,
            rx_height_m=3,
            rx_environment=path.environment,
            rx_clutter_height_m=path.rx_clutter_height_m,
            sea_km=path.sea_km,
        )
        assert [expected, path.budget[-1].field_dbuv_m] == pytest.approx([value] * 2, abs=0.01)


@pytest.fixture
def coast(tmp_path):
    """WorldCover: grass, a town in the north, and sea east of the site."""
    codes = np.full((301, 301), 30, np.float32)
    codes[:100], codes[:, 171:] = 50, 80
    return saved(Raster(hills().grid, codes), tmp_path / "cover.tif")


def predicted(point, **parameters):
    result = run("predict_points", TRANSMITTERS=layer([SITE]), POINTS=layer([point]), **parameters)
    return [column(result["OUTPUT"], name)[0] for name in ("predicted_dbuv_m", "distance_km")]


def flat_field(length_km, **options):
    return path_field("p1546", np.linspace(0, length_km, 200), np.zeros(200), **options)


def test_worldcover_gives_the_environment_and_the_sea_on_flat_ground(coast, engine):
    field, length_km = predicted((-43.5, -22.4), LAND_COVER=coast)
    assert field == pytest.approx(flat_field(length_km, rx_environment="urban"), abs=0.01)
    field, length_km = predicted((-43.4, -22.5), LAND_COVER=coast)
    over_sea = flat_field(length_km, rx_environment="sea", sea_km=length_km * 99.5 / 120)
    assert field == pytest.approx(over_sea, abs=0.2)
    assert over_sea > flat_field(length_km) + 5


def test_a_users_table_replaces_the_preset_and_unknown_codes_are_counted(coast, tmp_path):
    table, log = tmp_path / "classes.csv", Log()
    table.write_text("código,environment,clutter_height_m\n50,dense_urban,35\n", "cp1252")
    field, length_km = predicted((-43.5, -22.4), LAND_COVER=coast, LAND_COVER_TABLE=table)
    expected = flat_field(length_km, rx_environment="dense_urban", rx_clutter_height_m=35)
    assert field == pytest.approx(expected, abs=0.01)
    predicted((-43.4, -22.5), log=log, LAND_COVER=coast, LAND_COVER_TABLE=table)
    assert log.warned("1 receiver has no known land-cover class")
    assert log.warned("Windows-1252")


def test_a_raster_that_is_no_land_cover_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="not recognised"):
        predicted(SITE, LAND_COVER=saved(hills(), tmp_path / "dem.tif"))


def test_map_and_points_take_the_same_class_where_centres_lie_on_the_covers_edges(tmp_path):
    """As SRTM's centres do on WorldCover's grid."""
    dem = hills(cells=61)
    west, cell, _, north, _, _ = dem.grid.geotransform
    fine = Grid(dem.grid.crs, (west, cell / 10, 0, north, 0, -cell / 10), 610, 610)
    codes = np.random.default_rng(0).choice(np.float32([30, 50]), fine.shape)
    job = {
        "TRANSMITTERS": layer([SITE]),
        "DEM": saved(dem, tmp_path / "dem.tif"),
        "LAND_COVER": saved(Raster(fine, codes), tmp_path / "cover.tif"),
    }
    grid, (field,) = read(run("coverage", RADIUS=2, **job)["OUTPUT"])
    inside = np.isfinite(field)
    centres = layer(list(zip(*(degrees[inside] for degrees in grid.centres()))))
    points = run("predict_points", POINTS=centres, **job)["OUTPUT"]
    assert column(points, "predicted_dbuv_m") == pytest.approx(field[inside].tolist(), abs=0.01)
