"""What users get wrong. Each gets a message that names the cause, and leaves no file."""

import re

import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer

from isofield.algorithms.support import styles
from testkit.data import hills
from testkit.qgis import Log, column, layer, read, run, run_and_load, saved

SITE = (-43.5, -22.5)


@pytest.fixture
def dem(tmp_path):
    return saved(hills(), tmp_path / "dem.tif")


@pytest.fixture
def refused(dem, tmp_path):
    def check(words, **parameters):
        folder = tmp_path / "out"
        folder.mkdir()
        given = {"TRANSMITTERS": layer([SITE]), "DEM": dem, "OUTPUT": folder / "map.tif"}
        with pytest.raises(QgsProcessingException, match=words) as caught:
            run("coverage", **{**given, **parameters})
        assert "Traceback" not in str(caught.value)
        assert list(folder.iterdir()) == []

    return check


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"FREQUENCY": 569e6}, r"FREQUENCY\) is 569000000; it must be from 1 to 100000"),
        ({"FREQUENCY": 10}, "10 MHz; it must be from 30 to 4000 MHz"),
        ({"ERP": -1}, r"ERP\) is -1"),
        ({"TIME_PERCENT": 0}, r"TIME_PERCENT\) is 0"),
        ({"RADIUS": "far"}, "“far”, which is not a number"),
        ({"MODEL": "p1547"}, "“p1547”; it must be one of"),
        ({"CELL_SIZE": 0.1}, "limit is .* larger cell size"),
        ({"EXTENT": "10,11,50,51 [EPSG:4326]"}, "outside the input raster"),
        (
            {"EXTENT": "-43.4,-43.39,-22.6,-22.59 [EPSG:4326]", "RADIUS": 1},
            "No transmitter's radius",
        ),
    ],
)
def test_bad_parameters(refused, parameters, words):
    refused(words, **parameters)


@pytest.mark.parametrize(
    ("shapes", "fields", "words"),
    [
        ([(-40, -20)], {"name": ["Far"]}, "“Far”: It lies outside the DEM"),
        ([SITE[::-1]], {}, "look swapped"),
        ([SITE], {"erp_kw": ["1,000"]}, "“1,000”, where “,” may set off decimals or thousands"),
        ([SITE] * 2, {"erp_kw": ["2,5", "1.000"]}, "“1.000”, where “.” may set off"),
        ([(654_000, 7_511_000)], {}, "no place in EPSG:4326"),
        ([SITE], {"frequency_mhz": [569e6]}, "569000000 MHz"),
        ([SITE], {"erp_kw": [-5]}, "-5 kW"),
        ([SITE], {"height_m": ["tall"]}, "feature 1: “height_m” is “tall”"),
        ([SITE], {"polarization": ["sideways"]}, "sideways"),
        ([], {}, "is empty"),
        ([None], {}, "has a position"),
    ],
)
def test_bad_transmitters(refused, shapes, fields, words):
    refused(words, TRANSMITTERS=layer(shapes, **fields))


def test_transmitters_without_a_crs(refused):
    transmitters = layer([SITE])
    transmitters.setCrs(QgsCoordinateReferenceSystem())
    refused("“Transmitters” has no coordinate reference system", TRANSMITTERS=transmitters)


def test_a_dem_without_a_crs_works_once_the_layer_is_given_one(refused, dem, tmp_path):
    bare = gdal.Translate(str(tmp_path / "bare.tif"), str(dem))
    bare.SetProjection("")
    del bare
    bare = QgsRasterLayer(str(tmp_path / "bare.tif"), "bare")
    refused("“bare” has no coordinate reference system", DEM=bare)
    bare.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    maps = [run("coverage", TRANSMITTERS=layer([SITE]), DEM=d, RADIUS=2) for d in (bare, dem)]
    assert read(maps[0]["OUTPUT"])[1].tobytes() == read(maps[1]["OUTPUT"])[1].tobytes()


def test_a_truncated_dem(refused, dem, tmp_path):
    cut = tmp_path / "cut.tif"
    gdal.Translate(str(cut), str(dem))
    cut.write_bytes(cut.read_bytes()[:150_000])
    refused(r"cut\.tif.*truncated", DEM=cut)


def test_an_unwritable_output(refused, dem):
    refused(f"Cannot write “{re.escape(str(dem))}", OUTPUT=dem / "map.tif")


def test_an_output_that_would_replace_the_dem(refused, dem):
    before = dem.read_bytes()
    refused("is an input of this run", OUTPUT=dem)
    assert dem.read_bytes() == before


def test_a_receiver_8000_km_away():
    with pytest.raises(QgsProcessingException, match=r"is \d{4} km from .* from 0 to 1000 km"):
        run("predict_points", TRANSMITTERS=layer([SITE]), POINTS=layer([SITE, (-3.7, 40.4)]))


def test_points_without_a_result_keep_their_rows(dem):
    log, points = Log(), layer([None, (-43.49, -22.5), (-43, -22.5)], label=["a", "b", "c"])
    result = run("predict_points", log, TRANSMITTERS=layer([SITE, None]), POINTS=points, DEM=dem)
    assert column(result["OUTPUT"], "label") == ["a", "b", "c"]
    assert column(result["OUTPUT"], "best_server") == [None, "TX 1", None]
    assert [value is None for value in column(result["OUTPUT"], "predicted_dbuv_m")] == [1, 0, 1]
    assert all(map(log.warned, ["1 transmitter has no", "1 point has no", "1 path leaves"]))


def test_a_failure_of_styling_still_delivers_the_result(monkeypatch):
    monkeypatch.delattr(styles, "QgsRasterShader")
    log = Log()
    assert run_and_load("coverage", log=log, TRANSMITTERS=layer([SITE]), RADIUS=1)[
        "OUTPUT"
    ].isValid()
    assert log.warned("could not be styled")
