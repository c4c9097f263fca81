"""Rasters that are not the terrain or the land cover that they seem, and short antenna cuts."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from isofield.core.formats.description import Description
from isofield.core.formats.rasters import BandInfo, open_raster
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.propagation.registry import MODELS
from testkit.data import SAMPLES
from testkit.qgis import Log, column, layer, run

CASES = SAMPLES / "cases"
MAST = CASES / "tx_10E_50N.geojson"
RIDGE = open_raster(CASES / "06_truth_metres.tif")
RIDGE_M, RIDGE_P1812 = RIDGE.read(RIDGE.grid.window), [97.42, 49.17, 47.09]


def predicted(log=None, **parameters):
    """Without a log to take them, warnings fail the test."""
    job = {"TRANSMITTERS": MAST, "POINTS": CASES / "rx_3_7_11km_east.geojson", **parameters}
    own = Log()
    fields = column(run("predict_points", log or own, **job)["OUTPUT"], "predicted_dbuv_m")
    assert own.warnings == []
    return pytest.approx(fields, abs=0.01)


@pytest.fixture
def raster(tmp_path):
    def write(values, band=None, name="a.tif"):
        write_raster(tmp_path / name, RIDGE.grid, np.broadcast_to(values, (120, 120)), band)
        return tmp_path / name

    return write


def test_paths_run_over_the_sea_and_not_its_floor():
    assert predicted(DEM=CASES / "05a_seabed.tif") == [84.40, 71.86, 64.19]
    assert predicted(DEM=CASES / "05a_seabed.tif", BELOW_SEA_LEVEL="land") == [68.02, 67.67, 67.26]


@pytest.mark.parametrize("model", sorted({"fcc", "itm", "p1812", "p526"} & set(MODELS)))
def test_other_models_see_the_same_surface(model):
    floor, surface = CASES / "05a_seabed.tif", CASES / "05a_truth_sea_at_zero.tif"
    fields = [predicted(Log(), DEM=dem, MODEL=model) for dem in (floor, surface)]
    assert fields[0] == fields[1].expected


def test_contours_see_the_same_surface():
    job = {"TRANSMITTERS": MAST, "THRESHOLD": 75, "RADIALS": 12}
    floor, surface = (
        next(run("service_contour", DEM=CASES / name, **job)["OUTPUT"].getFeatures()).geometry()
        for name in ("05a_seabed.tif", "05a_truth_sea_at_zero.tif")
    )
    assert floor.area() == pytest.approx(surface.area())


def test_a_shallow_shelf_is_a_question(raster):
    shelf, log = raster(np.where(np.arange(120) < 62, 20, -40)), Log()
    assert predicted(log, DEM=shelf) == predicted(DEM=shelf, BELOW_SEA_LEVEL="land").expected
    assert ["BELOW_SEA_LEVEL" in warning for warning in log.warnings] == [True]
    assert predicted(DEM=shelf, BELOW_SEA_LEVEL="sea") == [84.40, 71.86, 64.19]


def test_colours_are_not_heights():
    with pytest.raises(QgsProcessingException, match=r"RGB picture.*Terrarium"):
        predicted(DEM=CASES / "06a_terrarium_rgb.tif")


@pytest.mark.parametrize(
    "band", [BandInfo(unit="dBuV/m"), BandInfo(unit="%"), Description("population").band()]
)
def test_other_quantities_are_not_heights(raster, band):
    with pytest.raises(QgsProcessingException, match="does not hold heights"):
        predicted(DEM=raster(RIDGE_M, band))


def test_a_hillshade_is_a_question(raster):
    for dem in (CASES / "04_truth_worldcover_codes.tif", raster(RIDGE_M, name="Hillshade.tif")):
        predicted(log := Log(), DEM=dem)
        assert log.warned("DEM_UNIT")


@pytest.mark.parametrize(("unit", "metres"), [("Kilometres", 1000), ("US survey foot", 0.3048)])
def test_a_stated_unit_is_converted(raster, unit, metres):
    assert (
        predicted(DEM=raster(RIDGE_M / metres, BandInfo(unit=unit)), MODEL="p1812") == RIDGE_P1812
    )


def test_kilometres_that_are_not_stated_are_a_question(raster):
    dem = raster(RIDGE_M / 1000)
    predicted(log := Log(), DEM=dem)
    assert log.warned("kilometres")
    assert predicted(DEM=dem, DEM_UNIT="km", MODEL="p1812") == RIDGE_P1812


def test_codes_that_fit_several_legends_are_a_question():
    esri, log = CASES / "04a_landcover_esri_codes.tif", Log()
    assert predicted(log, LAND_COVER=esri) == [82.61, 57.01, 43.10]
    assert log.warned("corine, esri, modis") and log.warned("LAND_COVER_LEGEND")
    assert predicted(LAND_COVER=esri, LAND_COVER_LEGEND="esri") == [70.44, 69.34, 61.72]
    assert predicted(LAND_COVER=CASES / "04_truth_worldcover_codes.tif") == [70.44, 69.34, 61.72]


@pytest.mark.parametrize(
    ("legend", "grass_crops_town_water", "is_unique"),
    [
        ("dynamic_world", (2, 4, 6, 0), False),
        ("mapbiomas", (15, 39, 24, 33), False),
        ("mapbiomas", (15, 46, 24, 33), True),
        ("modis", (10, 12, 13, 17), False),
        ("nlcd", (71, 82, 23, 11), True),
    ],
)
def test_each_legend_gives_the_same_scene(raster, legend, grass_crops_town_water, is_unique):
    world = open_raster(CASES / "04_truth_worldcover_codes.tif").read(RIDGE.grid.window)
    cover = raster(np.select([world == code for code in (30, 40, 50, 80)], grass_crops_town_water))
    assert predicted(LAND_COVER=cover, LAND_COVER_LEGEND=legend) == [70.44, 69.34, 61.72]
    guessed = predicted(log := Log(), LAND_COVER=cover)
    assert guessed == [70.44, 69.34, 61.72] if is_unique else log.warned(legend)


def test_clutter_is_not_counted_twice_on_a_surface_model(raster):
    band = Description("elevation", details={"surface_model": True}).band()
    job = {"DEM": raster(0.0, band), "LAND_COVER": raster(10.0, name="trees.tif"), "MODEL": "p1812"}
    left_out, added = (predicted(**job, PATH_CLUTTER=choice) for choice in ("omit", "add"))
    assert predicted(log := Log(), **job) == left_out.expected != added
    assert log.warned("twice") and log.warned("PATH_CLUTTER")
    assert predicted(**{**job, "DEM": raster(0.0, name="bare.tif")}) == added.expected


def test_a_short_vertical_cut_is_warned_of_where_it_is_passed(tmp_path):
    path = tmp_path / "short.csv"
    path.write_text("elevation,relative field\n5,0.2\n0,1\n-5,0.2\n")
    mast = layer([(10, 50)], pattern=[str(path)], height_m=[100])
    predicted(TRANSMITTERS=mast)
    predicted(log := Log(), TRANSMITTERS=mast, POINTS=layer([(10, 50.003), (10, 50.1)]))
    assert log.warned("runs only from -5° to 5° of elevation") and log.warned("1 path")
    run("antenna_pattern", log := Log(), INPUT=path)
    assert log.warned("runs only from -5° to 5°")
