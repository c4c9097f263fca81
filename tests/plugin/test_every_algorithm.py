"""What every algorithm owes its user, whatever it computes."""

from pathlib import Path

import pytest
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from isofield.algorithms import ALGORITHMS
from isofield.processing_provider.standalone import run_and_load
from isofield.processing_provider.workflow import WORKFLOWS
from testkit.example import example_jobs, output_files
from testkit.qgis import PROVIDER, Log, processing

IDS = [algorithm.identifier for algorithm in ALGORITHMS]
HOSTILE = "<script>alert($1$)</script>", "=1+1"
# Outputs that need a method or an input that the example does not use.
NOT_MADE = {
    "sfn_combine": {"MARGIN"},
    "service_area": {"COVERED_POPULATION", "PEOPLE_PERCENT"},
    "site_transmitters": {"SURFACES", "SFN_PERCENT", "TOTAL_COST"},
    "coverage_statistics": {"EXPECTED_PERCENT"},
}


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    return example_jobs(tmp_path_factory.mktemp("medição de campo"))


@pytest.fixture
def folder(tmp_path):
    yield tmp_path / "saída à mão"
    QgsProject.instance().clear()


def layer_inputs(name, job):
    return [
        key for key in job if PROVIDER.algorithm(name).parameterDefinition(key).type() == "source"
    ]


def in_memory(path):
    return QgsVectorLayer(path).materialize(QgsFeatureRequest())


@pytest.mark.parametrize("name", [*IDS, *WORKFLOWS])
def test_it_has_help_and_an_icon(name):
    algorithm = PROVIDER.algorithm(name)
    assert len(algorithm.shortHelpString()) > 100
    assert Path(algorithm.svgIconPath()).exists()


@pytest.mark.parametrize("name", IDS)
def test_it_returns_each_output_styled_between_paths_with_spaces_and_accents(name, jobs, folder):
    algorithm, log, absent = PROVIDER.algorithm(name), Log(), NOT_MADE.get(name, set())
    files = output_files(algorithm, folder)
    layers = [
        key for key, path in files.items() if path.endswith((".tif", ".gpkg")) and key not in absent
    ]
    results = run_and_load(algorithm.id(), {**jobs[name], **files}, layers, log)
    assert results.keys() == {output.name() for output in algorithm.outputDefinitions()}
    assert {key for key, value in results.items() if value is None} == absent
    assert all(Path(path).stat().st_size for key, path in files.items() if key not in absent)
    assert all(results[key].isValid() for key in layers)
    assert not log.warned("styled")
    assert log.steps[-1] == 100


@pytest.mark.parametrize("name", IDS)
def test_it_stops_at_the_first_chance_after_cancel_and_leaves_nothing(name, jobs, folder):
    algorithm, log = PROVIDER.algorithm(name), Log(cancel_at=1)
    parameters = {**jobs[name], **output_files(algorithm, folder)}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        algorithm.create().run(parameters, QgsProcessingContext(), log, {}, False)
    assert len([percent for percent in log.steps if percent >= 1]) == 1
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize("name", IDS)
def test_it_takes_temporary_layers_and_only_their_selected_features(name, jobs, folder):
    job, context = dict(jobs[name]), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    for key in layer_inputs(name, job):
        layer = QgsProject.instance().addMapLayer(in_memory(job[key]))
        layer.selectAll()
        stray = next(layer.getFeatures())  # On another continent, and not selected.
        shape = stray.geometry()
        shape.translate(120, 0)
        stray.setGeometry(shape)
        layer.dataProvider().addFeatures([stray])
        job[key] = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    temporary = dict.fromkeys(output_files(PROVIDER.algorithm(name), folder), "TEMPORARY_OUTPUT")

    def summary(parameters):
        results = processing.run(f"isofield:{name}", {**parameters, **temporary}, context=context)
        return {
            key: value.featureCount() if isinstance(value, QgsVectorLayer) else value
            for key, value in results.items()
            if not isinstance(value, str)
        }

    assert summary(job) == pytest.approx(summary(jobs[name]))


@pytest.mark.parametrize("hostile", HOSTILE)
def test_a_transmitters_name_stays_text_in_every_report_and_table(hostile, jobs, folder):
    def renamed(path):
        layer = in_memory(path)
        first = next(layer.getFeatures()).id()
        layer.dataProvider().changeAttributeValues(
            {first: {layer.fields().indexOf("name"): hostile}}
        )
        return layer

    network = renamed(jobs["coverage"]["TRANSMITTERS"])
    coverage = {**jobs["coverage"], "TRANSMITTERS": network, "CELL_SIZE": 500, "RADIUS": 30}
    fields = processing.run("isofield:coverage", {**coverage, "OUTPUT": "TEMPORARY_OUTPUT"})[
        "OUTPUT"
    ]
    stations = Path(jobs["import_transmitters"]["INPUT"])
    listed = stations.with_name("hostile.csv")
    listed.write_text(stations.read_text().replace("\nA,", f"\n{hostile},"))
    changes = {
        name: {"TRANSMITTERS": renamed(jobs[name]["TRANSMITTERS"])}
        for name in IDS
        if "TRANSMITTERS" in jobs[name]
    }
    changes["optimize_delays"] = changes["sfn_combine"] = {"FIELDS": [fields]}
    changes["site_transmitters"] = {"EXISTING": network, "FREQUENCY": 569}
    changes["import_transmitters"] = {"INPUT": str(listed)}
    for name, change in changes.items():
        files = output_files(PROVIDER.algorithm(name), folder / name)
        tables = {key: path.replace(".gpkg", ".csv") for key, path in files.items()}
        processing.run(f"isofield:{name}", {**jobs[name], **change, **tables})
    reports = "".join(path.read_text(encoding="utf-8") for path in folder.rglob("*.html"))
    tables = "".join(path.read_text(encoding="utf-8") for path in folder.rglob("*.csv"))
    assert "<script" not in reports
    assert hostile.replace("<", "&lt;").replace(">", "&gt;") in reports
    assert hostile in tables
    assert tables.count("=1+1") == tables.count("'=1+1")


@pytest.mark.parametrize("name", WORKFLOWS)
def test_a_workflow_is_valid_in_the_model_designer(name):
    model = PROVIDER.algorithm(name).create()
    assert {step: model.validateChildAlgorithm(step)[1] for step in model.childAlgorithms()} == {
        step: [] for step in model.childAlgorithms()
    }
