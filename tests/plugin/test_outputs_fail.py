"""Whichever output of whichever algorithm fails, the run says so and every old file is intact."""

import shutil
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from isofield.algorithms import ALGORITHMS
from isofield.algorithms.support.outputs import Outputs
from isofield.processing_provider.workflow import WORKFLOWS
from testkit.example import example_jobs, output_files
from testkit.files import contents, full_disk, locked
from testkit.qgis import PROVIDER, Log

IDS = [algorithm.identifier for algorithm in ALGORITHMS]


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    return example_jobs(tmp_path_factory.mktemp("inputs"))


def attempt(name, parameters):
    algorithm = PROVIDER.algorithm(name).create()
    return algorithm.run(parameters, QgsProcessingContext(), Log(), {}, False)[0]


def earlier_outputs(name, folder):
    """A file for each output, with the statistics that QGIS leaves beside a loaded layer."""
    files = output_files(PROVIDER.algorithm(name), folder)
    for key, path in files.items():
        Path(path).write_text(f"the earlier {key}")
        Path(f"{path}.aux.xml").write_text("<PAMDataset/>")
    return files


def refused(name, parameters, folder, words):
    before = contents(folder)
    with pytest.raises(QgsProcessingException) as error:
        attempt(name, parameters)
    assert words in str(error.value)
    assert contents(folder) == before


@contextmanager
def disk_filling_at(output, monkeypatch):
    """From the moment that the algorithm turns to `output`, no file can grow past 16 bytes."""
    reached = []
    with ExitStack() as stack, monkeypatch.context() as patch:

        def filling(method):
            def wrapped(self, name, *args, **kwargs):
                if name == output and not reached:
                    reached.append(stack.enter_context(full_disk(16)))
                return method(self, name, *args, **kwargs)

            return wrapped

        for method in ("path", "layer"):
            patch.setattr(Outputs, method, filling(getattr(Outputs, method)))
        yield


@pytest.mark.parametrize("name", IDS)
def test_each_output_fails_in_turn(name, jobs, tmp_path, monkeypatch):
    files = earlier_outputs(name, tmp_path)
    job = {**jobs[name], **files}
    made = [key for key, path in attempt(name, job).items() if key in files and path]
    assert made
    earlier_outputs(name, tmp_path)
    for key in made:
        with disk_filling_at(key, monkeypatch):
            refused(name, job, tmp_path, "Cannot write")
        with locked(files[key], monkeypatch):
            refused(name, job, tmp_path, f"Cannot write “{files[key]}”")
    # Locked while the run works, when all the others have been moved into place.
    with locked(files[made[-1]], monkeypatch, after_probe=True):
        refused(name, job, tmp_path, f"Cannot write “{files[made[-1]]}”")


@pytest.mark.parametrize("name", [*IDS, *WORKFLOWS])
def test_no_output_replaces_an_input(name, jobs, tmp_path):
    files = earlier_outputs(name, tmp_path)
    for key, value in jobs[name].items():
        paths = value if isinstance(value, list) else [value]
        if not (isinstance(paths[0], str) and Path(paths[0]).is_file()):
            continue
        copy = shutil.copy(paths[0], tmp_path / f"input{Path(paths[0]).suffix}")
        job = {**jobs[name], **files, key: [str(copy)] if paths is value else str(copy)}
        for output in files:
            if not (files[output].endswith(".gpkg") and copy.suffix not in (".gpkg", ".csv")):
                refused(name, {**job, output: str(copy)}, tmp_path, "is an input of this run")
