"""Export map in real QGIS. Every file is read back."""

import datetime
import html
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsLayoutItemMap,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop

import isofield
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.geo.raster import Raster
from isofield.core.reports.maps.legends import legend_for
from testkit.qgis import PROVIDER, Log, layer, run, saved

NAME, TITLE = "<b>=1+1</b>", "[% 2+2 %] $CURRENT_DATE & <i>Co</i>"
MAST = isofield.Transmitter(NAME, 10, 50, 569, erp_kw=1, height_m=63)
THRESHOLD = 86.9
"""Free space, 10 km from 1 kW."""
HALVES = [f"POLYGON((10 49.9,{x} 49.9,{x} 50.1,10 50.1,10 49.9))" for x in (9.85, 10.15)]


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    field = isofield.predict(MAST, model="free_space", radius_km=16, cell_size_m=100)
    field.write(folder / "field.tif")
    people = isofield.Description("population", credits=("© The census office",))
    write_raster(folder / "people.tif", field.grid, np.ones(field.grid.shape), people.band())
    return {"INPUT": folder / "field.tif", "THRESHOLD": THRESHOLD}


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def pdf_text(path):
    return subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True)


def row(text, name):
    """The numbers on the last line that has this label."""
    line = [line for line in text.splitlines() if name in line][-1]
    return [float(word.replace(",", "")) for word in line.partition(name)[2].split()]


def test_the_pdf_states_the_rasters_own_facts_and_keeps_names_as_text(job, tmp_path):
    log, zones = Log(), layer(HALVES, "Polygon", nome=["São José", "[% 3*3 %]"])
    more = {"ZONES": zones, "POPULATION": job["INPUT"].with_name("people.tif"), "TITLE": TITLE}
    text = pdf_text(run("export_map", log, OUTPUT=tmp_path / "a.pdf", **job, **more)["OUTPUT"])
    expected = [TITLE, "[% 3*3 %]", "Free space", "© The census office", "86.9 to 96.9 dBµV/m"]
    expected += ["Field strength (dBµV/m)", " km\n", datetime.date.today().isoformat()]
    assert [words for words in expected if words not in text] == []
    assert row(text, NAME) == [569, 1, 63, 50, 10]
    _, served_km2, _, _, served_people, _ = row(text, "Total")
    assert served_km2 == pytest.approx(100 * np.pi, rel=0.005)
    assert served_people == pytest.approx(100 * served_km2, rel=0.005)  # One to the hectare.
    assert row(text, "São José")[1] == pytest.approx(served_km2 / 2, rel=0.005)
    assert (log.warnings, text.count("\f")) == ([], 1)


def test_long_tables_go_on_over_pages_and_nothing_is_made_up_for_a_bare_site(job, tmp_path):
    names = [f"Relay {number:02}" for number in range(60)]
    sites = layer([(9.9 + number / 300, 50.05) for number in range(60)], name=names)
    text = pdf_text(
        run("export_map", OUTPUT=tmp_path / "a.pdf", TRANSMITTERS=sites, **job)["OUTPUT"]
    )
    tables = text.partition("\f")[2]
    assert [name for name in names if name not in tables] == []
    assert tables.count("–") == 3 * len(names)
    assert "3/3" in tables


def test_the_png_has_the_legends_colours_in_true_circles_under_the_relief(job, tmp_path):
    grid = isofield.open(job["INPUT"]).grid
    falling_east = np.minimum(0, (grid.cols / 2 - np.indices(grid.shape)[1]) * 30)
    dem = saved(Raster(grid, 6000 + falling_east), tmp_path / "dem.tif")
    run("export_map", OUTPUT=tmp_path / "a.png", DEM=dem, **job)
    page = gdal.Open(str(tmp_path / "a.png")).ReadAsArray()[:3, :, :1360]  # The map's side.
    weakest = legend_for(isofield.Description("field_strength"), THRESHOLD).palette()[2, :3]
    rows, cols = np.nonzero((page == weakest[:, None, None]).all(axis=0))
    # The level west keeps its colour, and the slope is in shadow: half a disc is left.
    assert np.ptp(cols) / np.ptp(rows) == pytest.approx(0.5, abs=0.03)
    assert np.ptp(rows) > 900


def test_the_html_and_the_kmz_are_those_of_the_python_function(job, tmp_path):
    run("export_map", OUTPUT=tmp_path / "a.html", TITLE=TITLE, **job)
    isofield.export_map(job["INPUT"], tmp_path / "b.html", THRESHOLD, title=TITLE)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert page == (tmp_path / "b.html").read_text(encoding="utf-8")
    assert html.escape(TITLE) in page
    assert run("export_map", OUTPUT=tmp_path / "a.kmz", **job)["OUTPUT"].endswith("a.kmz")


def test_a_task_leaves_one_layout_that_a_saved_project_keeps(job, tmp_path, project):
    context, log = QgsProcessingContext(), Log()
    context.setProject(project)
    given = {"INPUT": str(job["INPUT"]), "ADD_LAYOUT": True, "OUTPUT": str(tmp_path / "a.pdf")}
    run("export_map", context=context, TITLE="Draft", **given)
    algorithm, loop = PROVIDER.algorithm("export_map").create(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, {**given, "TITLE": "Final"}, context, log)
    task.executed.connect(lambda *_: loop.quit())
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert "Final" in pdf_text(given["OUTPUT"])
    assert project.write(str(tmp_path / "a.qgs"))
    assert project.read(str(tmp_path / "a.qgs"))
    (layout,) = project.layoutManager().printLayouts()
    (view,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemMap))
    assert layout.name() == "Final"
    assert [shown.isValid() for shown in view.layers()] == [True, True]
    assert project.count() == 2


def test_what_is_not_used_or_disagrees_with_the_raster_is_said(job, tmp_path):
    log, edited = Log(), layer([(10, 50)], name=["Renamed"], erp_kw=[2])
    run("export_map", log, OUTPUT=tmp_path / "a.html", TRANSMITTERS=edited, ADD_LAYOUT=True, **job)
    assert log.warned("ADD_LAYOUT is not used")
    assert log.warned("TRANSMITTERS gives “Renamed” another")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "<td>Renamed</td><td>569</td><td>1</td>" in page
    with pytest.raises(QgsProcessingException, match=r"\.kmz"):
        run("export_map", OUTPUT=tmp_path / "a.docx", **job)


def test_polygons_and_comparisons_through_processing(job, tmp_path):
    stronger = replace(MAST, erp_kw=2)
    isofield.predict(stronger, model="free_space", radius_km=16).write(tmp_path / "after.tif")
    polygons = run("service_polygons", INPUT=job["INPUT"], THRESHOLDS="86.9,92.92")["OUTPUT"]
    areas_km2 = [feature.geometry().area() / 1e6 for feature in polygons.getFeatures()]
    assert polygons.crs().authid() == "EPSG:32632"
    assert areas_km2 == pytest.approx([100 * np.pi, 25 * np.pi], rel=0.01)
    pair = {"BEFORE": job["INPUT"], "AFTER": tmp_path / "after.tif", "THRESHOLD": THRESHOLD}
    found = run("compare_coverage", CHANGE=tmp_path / "change.tif", **pair)
    assert (found["GAINED_KM2"], found["LOST_KM2"]) == (pytest.approx(314.2, rel=0.01), 0)
    text = pdf_text(run("export_map", INPUT=found["CHANGE"])["OUTPUT"])
    assert row(text, "Gained") == pytest.approx([found["GAINED_KM2"]], abs=0.05)
