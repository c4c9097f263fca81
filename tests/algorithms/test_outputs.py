"""Vector formats, GeoPackages with several layers, and inputs that are several files."""

from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from isofield.core.formats.vectors.geopackage import layer_names
from isofield.core.geodata import examples
from testkit.files import contents, full_disk, locked
from testkit.qgis import Log, column, layer, run, run_and_load, saved

MAST = (-84.25, 36.6)
ENDINGS = ["gpkg", "geojson", "xlsx", "ods", "kml", "csv", "shp", "gml", "fgb", "sqlite", "tab"]


@pytest.fixture(autouse=True)
def empty_project():
    yield
    QgsProject.instance().clear()


def predicted(output, count=3, log=None, **parameters):
    points = layer([(-84.2 + i / 1000, 36.6) for i in range(count)], number=range(count))
    job = {"TRANSMITTERS": layer([MAST]), "POINTS": points, "MODEL": "free_space", **parameters}
    return run("predict_points", log, OUTPUT=output, **job)["OUTPUT"]


def contour(**parameters):
    return run("service_contour", **{"TRANSMITTERS": layer([MAST]), "RADIALS": 12, **parameters})


def in_package(path, name):
    """As “Save to GeoPackage” spells it."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def refused(folder, words, action):
    before = contents(folder)
    with pytest.raises(QgsProcessingException, match=words):
        action()
    assert contents(folder) == before


@pytest.fixture
def package(tmp_path):
    """A project's GeoPackage, with the layers `sites` and `towns`."""
    path = tmp_path / "project.gpkg"
    for name in ("sites", "towns"):
        predicted(in_package(path, name))
    return path


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_disk_that_fills_at_the_last_byte_keeps_the_old_layer(ending, tmp_path):
    path = tmp_path / f"points.{ending}"
    assert len(column(predicted(path, 300), "number")) == 300
    largest = max(file.stat().st_size for file in tmp_path.iterdir())
    predicted(path, 2)
    with full_disk(largest - 40):  # A zipped workbook's size varies by some bytes.
        refused(tmp_path, f"Cannot write “{path}”", lambda: predicted(path, 300))


def test_a_shapefile_is_replaced_whole_or_not_at_all(tmp_path, monkeypatch):
    path = Path(predicted(tmp_path / "points.shp"))
    path.with_suffix(".qix").write_text("an index of the old points")
    with locked(path.with_suffix(".shx"), monkeypatch, after_probe=True):
        refused(tmp_path, "Cannot write", lambda: predicted(path, 5))
    assert QgsVectorLayer(predicted(path, 5)).crs().authid() == "EPSG:4326"
    assert not path.with_suffix(".qix").exists()


def test_a_locked_output_is_refused_before_the_work(tmp_path, monkeypatch):
    path, log = predicted(tmp_path / "points.gpkg"), Log()
    with locked(path, monkeypatch):
        refused(tmp_path, "remove the layer", lambda: predicted(path, log=log))
    assert log.steps == []


def test_the_geopackage_of_an_input_takes_new_layers_but_is_not_replaced(package):
    sites = f"{package}|layername=sites"
    for output in (package, in_package(package, "Sites"), package.with_suffix("")):
        refused(package.parent, "is an input", lambda out=output: predicted(out, POINTS=sites))
    assert len(column(predicted(in_package(package, "new"), POINTS=sites), "number")) == 3
    assert len(column(predicted(in_package(package, "towns"), 7), "number")) == 7
    assert sorted(layer_names(package)) == ["new", "sites", "towns"]


def test_replacing_a_geopackage_of_several_layers_is_announced(package):
    log = Log()
    predicted(package, log=log)
    assert log.warned("with its layers sites, towns")


@pytest.mark.parametrize("spelling", [in_package, "{}|layername={}".format])
def test_two_outputs_share_a_geopackage(spelling, tmp_path):
    path = tmp_path / "a.gpkg"
    for _ in range(2):
        results = contour(OUTPUT=path, RADIAL_TABLE=spelling(path, "radials"))
        assert QgsVectorLayer(results["OUTPUT"]).featureCount() == 1
        assert QgsVectorLayer(results["RADIAL_TABLE"]).featureCount() == 12
    twice = {"OUTPUT": path, "RADIAL_TABLE": spelling(path, "a")}
    refused(tmp_path, "Two outputs", lambda: contour(**twice))


def test_a_geopackage_that_cannot_grow_keeps_its_layers_and_the_other_outputs(package):
    other = package.with_name("radials.csv")
    other.write_text("the earlier table")
    job = {"OUTPUT": in_package(package, "towns"), "RADIAL_TABLE": other, "RADIALS": 360}
    many = layer([(-84.25 + i / 100, 36.6) for i in range(2)])
    with full_disk(package.stat().st_size):
        refused(package.parent, "project.gpkg", lambda: contour(TRANSMITTERS=many, **job))


def test_a_failed_run_adds_no_layer(package, monkeypatch):
    other = package.with_name("radials.csv")
    with locked(other, monkeypatch):
        job = {"OUTPUT": in_package(package, "towns"), "RADIAL_TABLE": other}
        refused(package.parent, "Cannot write", lambda: contour(**job))


def test_no_part_of_an_input_is_replaced(tmp_path):
    tile = str(saved(examples.jacksboro_dem(), tmp_path / "tile.tif"))
    gdal.BuildVRT(str(tmp_path / "inner.vrt"), [tile]).FlushCache()
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [str(tmp_path / "inner.vrt")]).FlushCache()
    (tmp_path / "link").symlink_to(tmp_path)
    job = {"TRANSMITTERS": layer([MAST]), "DEM": tmp_path / "dem.vrt", "RADIUS": 1}
    for output in (tile, tmp_path / "link" / "tile.tif"):
        refused(tmp_path, "is an input", lambda out=output: run("coverage", OUTPUT=out, **job))
    points = Path(predicted(tmp_path / "points.shp"))
    refused(tmp_path, "is an input", lambda: predicted(points.with_suffix(".dbf"), POINTS=points))


def test_a_heading_that_a_spreadsheet_would_run_stays_text(tmp_path):
    points = layer([(-84.2, 36.6)], heading=[1.0])
    points.dataProvider().renameAttributes({0: "=1+1"})
    points.updateFields()
    table = Path(predicted(tmp_path / "points.csv", POINTS=points))
    assert table.read_text(encoding="utf-8-sig").startswith("'=1+1,")


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_second_run_to_a_loaded_layer_shows_the_new_values(ending, tmp_path):
    job = {"TRANSMITTERS": layer([MAST]), "OUTPUT": tmp_path / f"contour.{ending}"}
    run_and_load("service_contour", THRESHOLD=60, **job)
    loaded = run_and_load("service_contour", THRESHOLD=70, **job)["OUTPUT"]
    assert list(QgsProject.instance().mapLayers().values()) == [loaded]
    assert column(loaded, "threshold_dbuv_m"[: 10 if ending == "shp" else None]) == [70]


def test_a_second_run_to_a_loaded_raster_shows_the_new_values(tmp_path):
    job = {"TRANSMITTERS": layer([MAST]), "OUTPUT": tmp_path / "map.tif", "RADIUS": 2}

    def shown(erp_kw):
        loaded = run_and_load("coverage", ERP=erp_kw, CELL_SIZE=200, **job)["OUTPUT"]
        return loaded.dataProvider().sample(loaded.extent().center(), 1)[0]

    assert -shown(1) + shown(10) == pytest.approx(10, abs=1e-4)
    assert QgsProject.instance().count() == 1


def test_an_antenna_file_that_a_layer_names_is_not_replaced(tmp_path):
    pattern = tmp_path / "panel.csv"
    rows = (f"{azimuth},{min(azimuth, 360 - azimuth) / 9}" for azimuth in range(0, 360, 10))
    pattern.write_text("\n".join(["azimuth_deg,attenuation_db", *rows]))
    mast = layer([MAST], pattern=[str(pattern)])
    refused(tmp_path, "is an input", lambda: predicted(pattern, TRANSMITTERS=mast))
