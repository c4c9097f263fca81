"""Define a service and Service area in QGIS. In free space, every answer has a closed form."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

import isofield
from isofield.core.formats.rasters.spill import Spill
from isofield.core.geo.geodesy import destination, distance_and_azimuth
from isofield.core.geo.grid import Grid, Window
from isofield.core.geo.raster import Raster
from isofield.core.geodata import examples
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved

FREE_SPACE = {"MODEL": "free_space", "FREQUENCY": 650, "TX_HEIGHT": 10}
HOME = 9.0, 50.0


def east(km):
    return tuple(map(float, destination(*HOME, 90, 1000 * km)))


def distance_km(grid, site):
    return distance_and_azimuth(*site, *grid.centres())[0] / 1000


@pytest.fixture(scope="module")
def median(tmp_path_factory):
    """50 % of locations, and no receiving antenna."""
    path = tmp_path_factory.mktemp("service") / "median.json"
    run("define_service", STANDARD="dvbt2", LOCATION_PERCENT=50, RX_ANTENNA="none", OUTPUT=path)
    return path


@pytest.fixture(scope="module")
def terrain(tmp_path_factory):
    return saved(examples.jacksboro_dem(), tmp_path_factory.mktemp("dem") / "dem.tif")


def margin(log=None, **parameters):
    grid, (values,) = read(run("service_area", log, **parameters)["OUTPUT"])
    return grid, values


def test_define_service_gives_the_worked_example_and_its_sources(tmp_path):
    log, report = Log(), tmp_path / "report.html"
    mode = {"MODULATION": "64qam", "CODE_RATE": "2/3", "RECEPTION": "portable_indoor"}
    found = run("define_service", log, STANDARD="dvbt2", REQUIRED_CN=18.3, REPORT=report, **mode)
    assert (found["MINIMUM_FIELD"], found["MEDIAN_FIELD"]) == pytest.approx((50.6, 75.9), abs=0.2)
    assert "BT.2033-2" in report.read_text() and "given by you" in report.read_text()
    assert log.warnings == []


@pytest.mark.parametrize(("name", "height_m"), [("dvbt2_fixed", 10), ("dvbt2_indoor", 1.5)])
def test_a_lone_margin_counts_the_height_and_the_locations_once(name, height_m, terrain):
    site = examples.JACKSBORO_NETWORK[0]
    job = {"TRANSMITTERS": layer([(site.lon, site.lat)]), "DEM": terrain, "FREQUENCY": 650}
    job |= {"RADIUS": 8, "CELL_SIZE": 300}
    (field,) = read(run("coverage", RX_HEIGHT=height_m, **job)["OUTPUT"])[1]
    expected = field - {"dvbt2_fixed": 54.3, "dvbt2_indoor": 75.9}[name]
    log = Log()
    np.testing.assert_allclose(margin(log, SERVICE=name, **job)[1], expected, atol=0.15)
    assert log.warnings == []


def test_a_typed_value_overrides_the_service_with_a_warning():
    job, log = {"TRANSMITTERS": layer([HOME]), "RADIUS": 5, "CELL_SIZE": 500, **FREE_SPACE}, Log()
    usual = margin(SERVICE="dvbt2_fixed", **job)[1]
    typed = margin(log, SERVICE="dvbt2_fixed", LOCATION_PERCENT=70, **job)[1]
    assert np.nanmean(typed - usual) == pytest.approx((1.6449 - 0.5244) * 5.5, abs=0.01)
    assert log.warned("LOCATION_PERCENT is 70, which overrides the service's 95")


def test_a_service_brings_its_model():
    job = {"TRANSMITTERS": layer([HOME]), "RADIUS": 30, "CELL_SIZE": 3000, "FREQUENCY": 615}
    (field,) = read(run("coverage", MODEL="itm", TIME_PERCENT=90, **job)["OUTPUT"])[1]
    np.testing.assert_allclose(margin(SERVICE="fcc_tv", **job)[1], field - 41, atol=0.01)
    log = Log()
    margin(log, SERVICE="fcc_tv", MODEL="free_space", **job)
    assert log.warned("MODEL is free_space, which overrides the service's itm")


@pytest.mark.parametrize(("other_mhz", "ratio_db"), [(650, 20), (642, -33), (658, -30)])
def test_the_margin_between_two_equal_stations(other_mhz, ratio_db, median):
    others, log = layer([east(30)], frequency_mhz=[other_mhz]), Log()
    job = {"TRANSMITTERS": layer([HOME]), "ERP": 10_000, "RADIUS": 40, "CELL_SIZE": 800}
    grid, found = margin(log, INTERFERERS=others, SERVICE_FILE=median, **job, **FREE_SPACE)
    own_km, other_km = distance_km(grid, HOME), distance_km(grid, east(30))
    expected = np.where(own_km <= 40, 20 * np.log10(other_km / own_km) - ratio_db, np.nan)
    np.testing.assert_allclose(found, expected, atol=0.15)
    assert log.warnings == []


def test_the_antenna_discriminates_by_the_angle_between_the_stations(tmp_path):
    service = run("define_service", LOCATION_PERCENT=50, OUTPUT=tmp_path / "s.json")["OUTPUT"]
    job = {"TRANSMITTERS": layer([HOME]), "ERP": 1000, "RADIUS": 40, "CELL_SIZE": 800}
    grid, found = margin(INTERFERERS=layer([east(70)]), SERVICE_FILE=service, **job, **FREE_SPACE)
    (own_m, aim), (other_m, bearing) = (
        distance_and_azimuth(*grid.centres(), *site) for site in (HOME, east(70))
    )
    turn_deg = np.abs((bearing - aim + 180) % 360 - 180)
    expected = 20 * np.log10(other_m / own_m) - 20 + np.interp(turn_deg, (20, 60), (0, 16))
    np.testing.assert_allclose(found[own_m < 39_900], expected[own_m < 39_900], atol=0.15)


def test_the_served_area_is_the_circle_of_apollonius(median):
    job = {"TRANSMITTERS": layer([HOME]), "INTERFERERS": layer([east(60)]), "RADIUS": 9}
    outputs = {"POLYGONS": "TEMPORARY_OUTPUT", "TABLE": "TEMPORARY_OUTPUT"}
    found = run("service_area", SERVICE_FILE=median, CELL_SIZE=100, **job, **outputs, **FREE_SPACE)
    area_km2 = np.pi * (60 * 10 / (10**2 - 1)) ** 2
    assert found["COVERED_KM2"] == pytest.approx(area_km2, rel=0.01)
    assert column(found["POLYGONS"], "area_km2") == pytest.approx([area_km2], rel=0.01)
    assert column(found["TABLE"], "zone") == ["Total"]


def test_a_mask_clears_the_sea_and_keeps_the_whole_shore(median):
    land = layer(["POLYGON ((9 50, 9.1 50, 9 50.06, 9 50))"], "Polygon")
    job = {"TRANSMITTERS": layer([HOME]), "RADIUS": 9, "CELL_SIZE": 500, **FREE_SPACE}
    found = run("service_area", SERVICE_FILE=median, MASK=land, ZONES=land, **job)
    east_m, north_m = (distance_and_azimuth(*HOME, *end)[0] for end in ((9.1, 50), (9, 50.06)))
    assert found["COVERED_KM2"] == pytest.approx(east_m * north_m / 2e6, rel=0.01)
    grid, (values,) = read(found["OUTPUT"])
    lon, lat = grid.centres()
    assert np.isnan(values[(lon - 9) / 0.1 + (lat - 50) / 0.06 > 1.1]).all()


@pytest.mark.parametrize(("radius_km", "is_cut"), [(6, True), (8, False)])
def test_the_report_says_when_the_radius_cuts_the_service(radius_km, is_cut, median):
    """The circle of Apollonius reaches 60 / 9 km."""
    area = isofield.service_area(
        isofield.Transmitter("Own", *HOME, 650, 1),
        median,
        model="free_space",
        radius_km=radius_km,
        interferers=isofield.Transmitter("Other", *east(60), 650, 1),
        cell_size_m=200,
    )
    assert ("goes on beyond" in area.report().html()) == is_cut


def test_an_echo_counts_from_far_beyond_the_radius(median):
    job = {"TRANSMITTERS": layer([HOME, east(150)]), "ERP": 100, "RADIUS": 20, "CELL_SIZE": 1000}
    grid, found = margin(SERVICE_FILE=median, **job, **FREE_SPACE)
    own_km, echo_km = distance_km(grid, HOME), distance_km(grid, east(150))
    near = own_km < 20
    assert found[near] == pytest.approx(20 * np.log10(echo_km / own_km)[near] - 20, abs=0.15)


def test_on_terrain_it_equals_a_recomputation_from_coverage_rasters(terrain, tmp_path):
    own = {"SUMMATION": "power_sum", "RX_ANTENNA": "none", "LOCATION_PERCENT": 50}
    service = run("define_service", OUTPUT=tmp_path / "s.json", **own)
    wanted, other = (layer([(t.lon, t.lat)]) for t in examples.JACKSBORO_NETWORK[:2])
    job = {"DEM": terrain, "FREQUENCY": 650, "CELL_SIZE": 400, "RADIUS": 60}
    (field,), (unwanted,) = (
        read(run("coverage", TRANSMITTERS=sites, TIME_PERCENT=percent, **job)["OUTPUT"])[1]
        for sites, percent in ((wanted, 50), (other, 1))
    )
    usable = 10 * np.log10(10 ** (service["MEDIAN_FIELD"] / 10) + 10 ** ((unwanted + 20) / 10))
    found = margin(TRANSMITTERS=wanted, INTERFERERS=other, SERVICE_FILE=service["OUTPUT"], **job)[1]
    np.testing.assert_allclose(found, field - usable, atol=0.05)


@pytest.mark.parametrize("model", ["p1546", "hata"])
def test_an_interferer_beyond_the_dem_or_the_models_range_still_interferes(model, terrain):
    site, log = examples.JACKSBORO_NETWORK[0], Log()
    job = {"TRANSMITTERS": layer([(site.lon, site.lat)]), "DEM": terrain, "MODEL": model}
    job |= {"SERVICE": "dvbt2_fixed", "RADIUS": 8, "CELL_SIZE": 400}
    abroad = layer([(site.lon + 1.5, site.lat)], name=["Abroad"], erp_kw=[5000], height_m=[300])
    alone, harmed = margin(**job)[1], margin(log, INTERFERERS=abroad, **job)[1]
    assert (harmed < alone - 1)[~np.isnan(alone)].all()
    assert log.warned(f"{np.count_nonzero(~np.isnan(alone)):,} paths") and log.warned("Abroad")


def test_an_interferer_without_a_ratio_is_named_and_counts_once_it_has_one(median):
    job = {"TRANSMITTERS": layer([HOME]), "SERVICE_FILE": median, "RADIUS": 10, "CELL_SIZE": 1000}
    job |= {"ERP": 1000, **FREE_SPACE}
    names = ["Radio", "Second", "Distant"]
    others, log = layer([HOME] * 3, name=names, frequency_mhz=[98, 666, 730]), Log()
    np.testing.assert_array_equal(margin(log, INTERFERERS=others, **job)[1], margin(**job)[1])
    assert [log.warned(name) for name in names] == [True, True, False]
    assert any("Distant" in line for line in log.infos)
    found = margin(INTERFERERS=others, PROTECTION_RATIOS="±16 = -4", **job)[1]
    assert np.nanmedian(found) == pytest.approx(4, abs=0.05)


def test_every_output_loads_styled_with_people_by_zone(terrain, tmp_path):
    sites = examples.JACKSBORO_NETWORK
    wanted = layer([(t.lon, t.lat) for t in sites[:2]], name=["A", "B"])
    everyone = layer([(t.lon, t.lat) for t in sites], name=["A", "B", "C"])
    boxes = [
        f"POLYGON(({x} 36.55, {x + 0.04} 36.55, {x + 0.04} 36.6, {x} 36.6, {x} 36.55))"
        for x in (-84.29, -84.25)
    ]
    cells = Grid("EPSG:4326", (-84.5, 0.01, 0, 36.8, 0, -0.01), 45, 50)
    people = saved(Raster(cells, np.full(cells.shape, 100.0)), tmp_path / "people.tif")
    names = "OUTPUT", "PROBABILITY", "BEST_SERVER", "WORST_INTERFERER", "POLYGONS", "TABLE"
    found = run_and_load(
        "service_area",
        names,
        TRANSMITTERS=wanted,
        INTERFERERS=everyone,
        SERVICE="isdbt_fixed",
        DEM=terrain,
        CELL_SIZE=300,
        ZONES=layer(boxes, "Polygon", name=["West", "East"]),
        POPULATION=people,
        REPORT=tmp_path / "report.html",
    )
    assert column(found["TABLE"], "zone") == ["West", "East", "Total"]
    assert column(found["TABLE"], "total_population") == pytest.approx([2000, 2000, 4000], rel=0.01)
    west, east_, total = column(found["TABLE"], "covered_population")
    assert 0 < total == pytest.approx(west + east_)
    assert [c.label for c in found["WORST_INTERFERER"].renderer().classes()] == ["C", "A", "B"]
    assert next(found["POLYGONS"].getFeatures()).geometry().isGeosValid()
    own = isofield.open(found["OUTPUT"].source()).description
    assert (own.quantity, own.service, own.threshold) == ("margin", "isdbt_fixed", 0)
    assert "West" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({}, "Choose a service"),
        ({"SERVICE": "fm_stereo"}, "600 MHz lies outside the bands of the service “fm_stereo”"),
        ({"SERVICE": "dvbt_fixed", "PROTECTION_RATIOS": "twenty"}, "“twenty”"),
        ({"SERVICE": "dvbt_fixed", "CELL_SIZE": 5}, "larger cell size"),
    ],
)
def test_bad_input_is_refused(given, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("service_area", TRANSMITTERS=layer([HOME]), **given)


def test_fields_beyond_the_memory_limit_are_read_back_from_a_file():
    grid = Grid("EPSG:4326", (0, 1, 0, 0, 0, -1), 5, 7)
    rasters = [Raster(grid, np.arange(35, dtype=np.float32).reshape(5, 7) + n) for n in range(3)]
    with Spill(in_memory_bytes=200) as spill:
        kept = [spill.keep(raster) for raster in rasters]
        assert [own is raster for own, raster in zip(kept, rasters)] == [True, False, False]
        for window in (grid.window, Window(3, -2, 4, 5), Window(9, 9, 2, 2)):
            np.testing.assert_array_equal(kept[2].read(window), rasters[2].read(window))
