import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle, QgsVectorLayer

from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from testkit.data import shared
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved

UTM = "EPSG:32632"


@pytest.fixture
def field(tmp_path):
    """10 km square; the western 6 km have 60 dBµV/m."""
    values = np.tile(np.repeat([60.0, 40.0], [60, 40]), (100, 1))
    grid = Grid(UTM, (495_000, 100, 0, 5_510_000, 0, -100), 100, 100)
    return saved(Raster(grid, values), tmp_path / "field.tif")


def strips(*edges_km, **columns):
    boxes = (QgsRectangle(495e3 + 1e3 * a, 55e5, 495e3 + 1e3 * b, 551e4) for a, b in edges_km)
    shapes = [box.asWktPolygon() if box.area() else None for box in boxes]
    return layer(shapes, "Polygon", UTM, **columns)


def test_without_zones_the_raster_is_one(field):
    result = run("coverage_statistics", INPUT=field, THRESHOLD=50)
    assert result["COVERED_PERCENT"] == pytest.approx(60)
    assert column(result["OUTPUT"], "covered_km2") == pytest.approx([60 / 0.9996**2])
    assert result["COVERED_POPULATION"] is None


def test_zones_pass_or_fail_and_take_people_from_a_field(field):
    log, zones = Log(), strips((0, 4), (4, 8), (0, 0), (8, 10), people=["100", "3000", "5", "n/a"])
    result = run(
        "coverage_statistics", log, INPUT=field, ZONES=zones, POPULATION_FIELD="people", STD_DEV=9
    )
    output = result["OUTPUT"]
    assert column(output, "covered_percent") == pytest.approx([100, 50, None, 0], abs=1e-4)
    assert column(output, "meets_target") == [True, False, None, False]
    assert column(output, "covered_population") == pytest.approx([100, 1500, 0, None])
    assert column(output, "expected_population")[0] == pytest.approx(84.13, abs=0.02)
    assert result["PEOPLE_PERCENT"] == pytest.approx(100 * 1600 / 3100)
    assert log.warned("1 zone has no area")
    assert log.warned("1 zone has no population")


def test_the_target_can_be_for_people(field, tmp_path):
    grid = Grid(UTM, (495_000, 5000, 0, 5_510_000, 0, -10_000), 1, 2)
    people = saved(Raster(grid, np.array([[950.0, 50.0]])), tmp_path / "people.tif")
    common = {"INPUT": field, "ZONES": strips((0, 10)), "TARGET_BASIS": "population"}
    output = run_and_load("coverage_statistics", POPULATION=people, **common)["OUTPUT"]
    assert column(output, "people_percent") == pytest.approx([96])
    assert column(output, "meets_target") == [True]
    assert output.renderer().classAttribute() == "people_percent"
    with pytest.raises(QgsProcessingException, match="needs a population"):
        run("coverage_statistics", **common)


def test_sao_miguels_municipalities_hold_the_rasters_people():
    people = shared("data/landcover/sao_miguel_population_count_2020.tif")
    zones = QgsVectorLayer(str(shared("data/regions/sao_miguel_municipalities.geojson")))
    grid, (counts,) = read(people)
    island = QgsGeometry.unaryUnion([feature.geometry() for feature in zones.getFeatures()])
    expected = 0
    for row, col in np.argwhere(counts > 0).tolist():
        cell = QgsRectangle(*grid.to_xy(col, row + 1), *grid.to_xy(col + 1, row))
        expected += counts[row, col] * island.clipped(cell).area() / cell.area()
    site = layer([(-25.5, 37.78)])
    field = run("coverage", TRANSMITTERS=site, RADIUS=45, CELL_SIZE=700, ERP=1000)["OUTPUT"]
    output = run("coverage_statistics", INPUT=field, ZONES=zones, POPULATION=people)["OUTPUT"]
    assert sum(column(output, "covered_population")) == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize("no_data", [-9999, 3.4e38])
def test_undeclared_no_data_is_not_counted(no_data, tmp_path):
    grid = Grid(UTM, (495_000, 100, 0, 5_510_000, 0, -100), 1, 3)
    field = saved(Raster(grid, np.array([[60, 40, no_data]])), tmp_path / "field.tif")
    undeclared = tmp_path / "undeclared.tif"
    gdal.Translate(str(undeclared), str(field), noData="none")
    assert run("coverage_statistics", INPUT=undeclared)["COVERED_PERCENT"] == pytest.approx(50)


@pytest.mark.parametrize(("east_km", "is_beyond"), [(5, False), (10, True)])
def test_a_zone_beyond_the_population_raster_is_pointed_out(field, east_km, is_beyond, tmp_path):
    log, grid = Log(), Grid(UTM, (495_000, 1000, 0, 5_510_000, 0, -1000), 10, 5)
    people = saved(Raster(grid, np.ones(grid.shape)), tmp_path / "people.tif")
    run("coverage_statistics", log, INPUT=field, ZONES=strips((0, east_km)), POPULATION=people)
    assert log.warned("beyond the population raster") == is_beyond


def test_the_outline_of_a_raster_stays_whole_across_180_degrees():
    field = run("coverage", TRANSMITTERS=layer([(179.99, -17)]), RADIUS=5, CELL_SIZE=500)["OUTPUT"]
    output = run("coverage_statistics", INPUT=field)["OUTPUT"]
    assert output.extent().width() == pytest.approx(0.1, abs=0.02)
