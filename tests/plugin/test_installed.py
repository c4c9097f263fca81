"""The zip in an empty profile, with only QGIS's own packages: no Numba, scikit-gstat or Dask."""

import configparser
import json
import subprocess
import zipfile
from pathlib import Path

import pytest

from isofield.processing_provider.workflow import WORKFLOWS
from testkit.data import ROOT
from testkit.desktop import qgis_process, run_desktop, stock_environment
from testkit.example import example_jobs, output_files
from testkit.qgis import PROVIDER


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("installed")


@pytest.fixture(scope="module")
def jobs(folder):
    return example_jobs(folder / "data")


@pytest.fixture(scope="module")
def package(folder):
    return subprocess.check_output([ROOT / "scripts" / "package", folder], text=True).strip()


@pytest.fixture(scope="module")
def desktop(folder, jobs, package):
    """What came of each algorithm in QGIS Desktop: its layers' renderers, or its error."""
    runs = {
        name: {**job, **output_files(PROVIDER.algorithm(name), folder / "desktop" / name)}
        for name, job in jobs.items()
    }
    runs["coverage"]["SCHEDULER"] = "tcp://127.0.0.1:1"  # Never tried: there is no Dask.
    (folder / "job.json").write_text(json.dumps({"zip": package, "runs": runs}))
    environment = stock_environment(
        folder, ISOFIELD_JOB=str(folder / "job.json"), ISOFIELD_TESTS=str(ROOT / "tests")
    )
    run_desktop(Path(__file__).with_name("in_desktop.py"), folder, environment)
    outcome = json.loads((folder / "outcome.json").read_text())
    assert isinstance(outcome, dict), outcome
    if outcome.pop("numba"):
        pytest.skip("the system's Python has optional packages")
    return outcome


def test_the_zip_is_fit_for_the_plugin_repository(package):
    with zipfile.ZipFile(package) as archive:
        names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"isofield"}
    assert {"isofield/metadata.txt", "isofield/LICENSE", "isofield/__init__.py"} <= set(names)
    assert not [
        name for name in names if name.endswith((".pyc", ".nbc", ".so")) or "/tests/" in name
    ]
    assert Path(package).stat().st_size < 25e6


def test_the_publisher_gives_the_details_that_the_repository_wants(tmp_path):
    details = {
        "email": "publisher@localhost",
        **{name: f"http://localhost/{name}" for name in ("homepage", "repository", "tracker")},
    }
    command = [ROOT / "scripts" / "package", tmp_path, *(f"--{k}={v}" for k, v in details.items())]
    metadata = configparser.ConfigParser()
    with zipfile.ZipFile(subprocess.check_output(command, text=True).strip()) as archive:
        metadata.read_string(archive.read("isofield/metadata.txt").decode())
    assert details.items() <= dict(metadata["general"]).items()
    assert metadata["general"]["qgisMinimumVersion"] == "3.22"


def test_everything_runs_in_desktop_but_what_says_which_package_it_needs(desktop):
    errors = {name: outcome for name, outcome in desktop.items() if isinstance(outcome, str)}
    assert errors.keys() == {"fit_variogram", "coverage"}, errors
    assert all(
        word in errors["fit_variogram"] for word in ("-m pip install", "scikit-gstat numpy==")
    )
    assert all(word in errors["coverage"] for word in ("-m pip install", "distributed numpy=="))


@pytest.mark.parametrize(
    ("name", "renderer"),
    [
        ("plan_network", "paletted"),
        ("calibrate_and_map", "singlebandpseudocolor"),
        ("verify_licence", "singlebandpseudocolor"),
        ("localization_study", "graduatedSymbol"),
    ],
)
def test_a_workflows_layers_load_styled_in_desktop(desktop, name, renderer):
    assert renderer in desktop[name]
    assert "singlebandgray" not in desktop[name]


@pytest.mark.parametrize("name", WORKFLOWS)
def test_a_workflow_runs_under_qgis_process(name, folder, jobs, desktop):
    files = output_files(PROVIDER.algorithm(name), folder / "process" / name)
    files.pop("network:MARGIN", None)  # Only a service has a margin.
    arguments = [f"{key}={value}" for key, value in {**jobs[name], **files}.items()]
    qgis_process(stock_environment(folder), "run", f"isofield:{name}", "--", *arguments)
    assert all(Path(path).stat().st_size for path in files.values())
