"""The bundled workflows, the models of release 1.0, and models that users draw."""

import gzip
import runpy
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QTextEdit

from isofield.core.geo.raster import Raster
from isofield.core.geodata import examples
from isofield.processing_provider.recipe import Recipe, Result, Step
from isofield.processing_provider.workflow import WORKFLOWS
from testkit.data import ROOT, SAMPLES, shared
from testkit.example import output_files
from testkit.qgis import PROVIDER, Log, column, layer, processing, read, run, saved

build_model = runpy.run_path(str(ROOT / "scripts" / "update_workflows.py"))["build_model"]
QUICK_SITING = {"ERP": 0.2, "MAX_SITES": 1, "CELL_SIZE": 1000}


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    folder = tmp_path_factory.mktemp("example")
    files = output_files(PROVIDER.algorithm("load_example"), folder)
    grid = examples.jacksboro_dem().grid
    people = np.zeros(grid.shape, np.float32)
    people[170:190, 190:210] = 1  # One small town.
    town = str(saved(Raster(grid, people), folder / "people.tif"))
    return {**run("load_example", **files), "POPULATION": town}


def pick(example, *names):
    return {name: example[name] for name in names}


def run_model(model, folder, log=None, **parameters):
    """With only the outputs that cannot be skipped, and those that `parameters` name."""
    model = PROVIDER.algorithm(model).create() if isinstance(model, str) else model
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    files = output_files(model, folder)
    needed = {k: v for k, v in files.items() if not model.parameterDefinition(k).flags() & optional}
    return processing.run(model, {**needed, **parameters}, feedback=log or Log())


def outline(model):
    inputs = [
        (p.name(), p.description(), p.defaultValue(), p.toVariantMap().get("options"))
        for p in model.parameterDefinitions()
    ]
    links = {
        (name, key): [source.toVariant() for source in sources]
        for name, step in model.childAlgorithms().items()
        for key, sources in step.parameterSources().items()
    }
    return inputs, links


@pytest.mark.parametrize("name", WORKFLOWS)
def test_a_workflows_file_is_as_its_recipe(name):
    """If not, run `scripts/update_workflows.py`."""
    assert outline(PROVIDER.algorithm(name).create()) == outline(build_model(WORKFLOWS[name]))


def test_a_script_gets_the_workflows_default_and_not_the_steps(example, tmp_path):
    given = pick(example, "TRANSMITTERS", "DEM")
    results = run_model("verify_licence", tmp_path, THRESHOLD=80, RADIALS=8, **given)
    assert PROVIDER.algorithm("coverage").parameterDefinition("RADIUS").defaultValue() == 50
    assert results["CHILD_INPUTS"]["coverage"]["RADIUS"] == 150


def test_a_plan_for_people_is_judged_by_people(example, tmp_path):
    given = {**pick(example, "REGION", "DEM", "POPULATION"), **QUICK_SITING, "CANDIDATE_COUNT": 20}
    zones = run_model("plan_network", tmp_path, TARGET_PERCENT=80, **given)["statistics:ZONES"]
    assert column(zones, "covered_percent")[0] < 80 <= column(zones, "people_percent")[0]
    assert column(zones, "meets_target") == [True]


def test_a_plan_for_a_service_counts_what_service_area_counts(example, tmp_path):
    given, log = {**pick(example, "DEM"), "SERVICE": "dvbt2_indoor"}, Log()
    siting = {**QUICK_SITING, "ERP": 20, "TARGET_PERCENT": 5, "CANDIDATE_COUNT": 20}
    plan = run_model("plan_network", tmp_path, log, REGION=example["REGION"], **given, **siting)
    grid = {"EXTENT": example["REGION"], "CELL_SIZE": 1000, "ZONES": example["REGION"]}
    area = run("service_area", TRANSMITTERS=plan["site:SITES"], **given, **grid)
    (percent,) = column(plan["statistics:ZONES"], "covered_percent")
    assert 5 < percent == pytest.approx(area["COVERED_PERCENT"], abs=0.01)
    assert [warning for warning in log.warnings if "At this cell size" not in warning] == []


def test_an_island_is_planned_with_the_sea_around_it(tmp_path):
    files = {
        "REGION": "regions/sao_miguel_municipalities.geojson",
        "DEM": "terrain/sao_miguel_dem.tif",
        "POPULATION": "landcover/sao_miguel_population_count_2020.tif",
    }
    island = {name: str(shared(f"data/{file}")) for name, file in files.items()}
    effort = {"CELL_SIZE": 700, "CANDIDATE_COUNT": 60}
    plan = run_model("plan_network", tmp_path, NODATA_IS_SEA=True, **island, **effort)
    assert len(column(plan["site:SITES"], "name")) <= 4
    assert plan["CHILD_RESULTS"]["statistics"]["PEOPLE_PERCENT"] >= 95


def test_a_licence_is_verified_inside_its_protected_contour_at_the_time_asked(tmp_path):
    mast = layer([(-43.2, -22.9)], name=["TV"], frequency_mhz=[569], erp_kw=[1], height_m=[100])
    settings = {"TIME_PERCENT": 90, "INTERFERING_THRESHOLD": 32, "RADIALS": 8, "CELL_SIZE": 2000}
    results = run_model("verify_licence", tmp_path, TRANSMITTERS=mast, **settings)
    assert column(results["contour:CONTOURS"], "curve") == ["E(50,90)", "E(50,10)"]
    assert column(results["statistics:ZONES"], "curve") == ["E(50,90)"]


def test_a_failed_step_gives_its_reason(example, tmp_path):
    with pytest.raises(QgsProcessingException, match="frequency"):
        run_model("verify_licence", tmp_path, TRANSMITTERS=layer([(0, 0)], frequency_mhz=[5]))


def test_the_dialog_has_labels_and_ends_on_its_log_with_each_warning_once(example):
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    project = QgsProject.instance()
    dem = project.addMapLayer(QgsRasterLayer(example["DEM"], "terrain"))
    project.addMapLayer(layer([(-84.25, 36.6)], name=["TV"], erp_kw=[0.01]))
    dialog = AlgorithmDialog(PROVIDER.algorithm("verify_licence").create())
    wrappers = dialog.mainWidget().wrappers
    assert wrappers["DEM"].parameterValue() == dem.id()
    assert "P.1546" in wrappers["MODEL"].wrappedWidget().currentText()
    assert "isofield:docs/workflows.md" in dialog.algorithm().shortHelpString()
    dialog.setParameters({"THRESHOLD": 80, "RADIALS": 8, "LAND_COVER_LEGEND": "esri"})
    waiting = QEventLoop()
    dialog.algorithmFinished.connect(waiting.quit)
    QTimer.singleShot(60_000, waiting.quit)
    dialog.runAlgorithm()
    waiting.exec()
    shown = [page for page in dialog.findChildren(QTextEdit) if page.isVisibleTo(dialog)]
    log = "".join(page.toPlainText() for page in shown)
    names = [each.name() for each in project.mapLayers().values()]
    project.clear()
    assert log.count("The land-cover legend was not used") == 1
    assert any(name.startswith("Contours") for name in names)


@pytest.mark.parametrize("is_saved", [False, True])
def test_a_users_model_makes_a_skipped_output_that_a_later_step_needs(is_saved, example, tmp_path):
    linked = {"FIELDS": Result("map"), "METHOD": "ofdm"}
    steps = (
        Step("map", "coverage", ("TRANSMITTERS", "DEM", "CELL_SIZE")),
        Step("network", "sfn_combine", links=linked, gives={"CINR": "CINR"}),
        Step("count", "coverage_statistics", links={"INPUT": Result("network", "CINR")}),
    )
    model = build_model(Recipe("Mine", "", ("TRANSMITTERS", "DEM", "CELL_SIZE"), (), steps))
    if is_saved:
        model.toFile(str(tmp_path / "mine.model3"))
        model.setSourceFilePath(str(tmp_path / "mine.model3"))
    given = {**pick(example, "TRANSMITTERS", "DEM"), "CELL_SIZE": 1000}
    made = run_model(model, tmp_path, **given)["CHILD_RESULTS"]
    cinr_db = read(made["network"]["CINR"])[1]
    expected = 100 * np.mean(cinr_db[np.isfinite(cinr_db)] >= 19)
    assert made["count"]["COVERED_PERCENT"] == pytest.approx(expected, abs=0.5)
    assert (made["network"]["PROBABILITY"] is None) == is_saved


@pytest.mark.parametrize(
    "name", ["plan_network", "calibrate_and_map", "verify_licence", "localization_study"]
)
def test_a_model_saved_with_release_1_0_runs_unchanged(name, example, tmp_path):
    path, model = tmp_path / f"{name}.model3", QgsProcessingModelAlgorithm()
    path.write_bytes(gzip.decompress((SAMPLES / "models-1.0" / f"{name}.model3.gz").read_bytes()))
    assert model.fromFile(str(path))
    model.setSourceFilePath(str(path))
    assert [
        why for s in model.childAlgorithms() for why in model.validateChildAlgorithm(s)[1]
    ] == []
    network = pick(example, "TRANSMITTERS", "DEM")
    turning = {"POINTS": example["RECEIVERS"], "ANGLE_STEP": 60, "CELL_SIZE": 1000}
    maringa = {"INPUT": example["MARINGA_FILE"], "TRANSMITTERS": example["MARINGA_TRANSMITTER"]}
    job = {
        "plan_network": {"REGION": example["REGION"], **QUICK_SITING},
        "calibrate_and_map": {**maringa, "FREQUENCY": 635},
        "verify_licence": {**network, "THRESHOLD": 80},
        "localization_study": {**network, **turning, "EXTENT": example["REGION"]},
    }[name]
    results = run_model(model, tmp_path, **job)
    assert results["CHILD_RESULTS"].keys() == model.childAlgorithms().keys()
    written = [file for key, file in results.items() if ":" in key and file]
    assert written
    assert all(Path(file).stat().st_size for file in written)


def test_a_licence_application_judges_the_imported_stations_and_ends_with_a_map(tmp_path):
    stations = tmp_path / "stations.csv"
    stations.write_text("name,lat,lon,channel,erp_kw,height_m\nOld,-15,-47,30,1,50\n")
    new = layer([(-47.2, -15)], name=["New"], frequency_mhz=[569], erp_kw=[1], height_m=[50])
    given = {"INPUT": str(stations), "SERVICE": "isdbt_fixed", "CELL_SIZE": 2000}
    results = run_model("licence_application", tmp_path, TRANSMITTERS=new, **given)
    assert sorted(column(results["interference:VERDICTS"], "name")) == ["New", "Old"]
    assert results["CHILD_RESULTS"]["interference"]["PASSES"] is False
    assert column(results["contour:CONTOURS"], "name") == ["New"]
    assert Path(results["export:MAP"]).read_bytes().startswith(b"%PDF")
