"""Whichever output of whichever algorithm fails, the run says so and every old file is intact."""

import shutil
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from isofield.algorithms import ALGORITHMS
from isofield.algorithms.support import outputs
from isofield.algorithms.support.outputs import Outputs
from isofield.core.formats.staging import staged
from isofield.processing_provider.workflow import WORKFLOWS
from testkit.example import example_jobs, output_files
from testkit.files import contents, full_disk, locked
from testkit.qgis import PROVIDER, Log

IDS = [algorithm.identifier for algorithm in ALGORITHMS]
LIGHTER = {
    "tune_p1546": {"HOLDOUTS": 0, "MAX_ITERATIONS": 2},
    "fit_variogram": {"VARIOGRAM_MODEL": "exponential"},
}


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
    """From the moment that a run turns to writing `output`, no file can grow past 16 bytes."""
    path, save_draft = Outputs.path, outputs.save_draft
    with ExitStack() as stack, monkeypatch.context() as patch:

        def reaching(file):
            if file.stem == output:
                stack.enter_context(full_disk(16))
            return file

        patch.setattr(Outputs, "path", lambda *args, **kwargs: reaching(path(*args, **kwargs)))
        patch.setattr(outputs, "save_draft", lambda draft, to: save_draft(draft, reaching(to)))
        yield


class Recording:
    """What a run wrote, so that its layers and texts can fail without the work being done again."""

    def __init__(self, monkeypatch):
        self.layers, self.files = {}, {}
        layer, path, commit = Outputs.layer, Outputs.path, Outputs.commit
        paths = {}

        def noting_layer(own, name, columns, shapes, *args, **kwargs):
            shapes = None if shapes is None else list(shapes)
            self.layers[name] = (name, columns, shapes, *args), kwargs
            layer(own, name, columns, shapes, *args, **kwargs)

        def noting_path(own, name, *args, **kwargs):
            paths[name] = path(own, name, *args, **kwargs)
            return paths[name]

        def noting_commit(own):
            self.files.update({name: file.read_bytes() for name, file in paths.items()})
            commit(own)

        monkeypatch.setattr(Outputs, "layer", noting_layer)
        monkeypatch.setattr(Outputs, "path", noting_path)
        monkeypatch.setattr(Outputs, "commit", noting_commit)

    def replay(self, run):
        for args, kwargs in self.layers.values():
            run.outputs.layer(*args, **kwargs)
        for name, written in self.files.items():
            with staged(run.outputs.path(name)) as path:
                path.write_bytes(written)


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=IDS)
def test_each_output_fails_in_turn(algorithm, jobs, tmp_path, monkeypatch):
    name = algorithm.identifier
    files = earlier_outputs(name, tmp_path)
    job = {**jobs[name], **LIGHTER.get(name, {}), **files}
    with monkeypatch.context() as patch:
        recording = Recording(patch)
        attempt(name, job)
    made = [key for key in files if key in {**recording.layers, **recording.files}]
    assert made
    earlier_outputs(name, tmp_path)
    # Rasters and pictures have writers of their own, so these runs are real ones.
    for key in made:
        if not files[key].endswith((".gpkg", ".html", ".json")):
            with disk_filling_at(key, monkeypatch):
                refused(name, job, tmp_path, "Cannot write")
    monkeypatch.setattr(algorithm, "execute", lambda _, run: recording.replay(run))
    for key in made:
        words = f"Cannot write “{files[key]}”"
        with disk_filling_at(key, monkeypatch):
            refused(name, job, tmp_path, words)
        for after_probe in (False, True):
            with locked(files[key], monkeypatch, after_probe):
                refused(name, job, tmp_path, words)


@pytest.mark.parametrize("name", [*IDS, *WORKFLOWS])
def test_no_output_replaces_an_input(name, jobs, tmp_path):
    files = earlier_outputs(name, tmp_path)
    for key, value in jobs[name].items():
        path = value[0] if isinstance(value, list) else value
        if not (isinstance(path, str) and Path(path).is_file()):
            continue
        copy = str(shutil.copy(path, tmp_path / f"input_{key}{Path(path).suffix}"))
        job = {**jobs[name], **files, key: [copy] if isinstance(value, list) else copy}
        for output, file in files.items():
            # A layer given a raster's name gets a further ending, and is another file.
            if copy.endswith((".gpkg", ".csv")) or not file.endswith(".gpkg"):
                refused(name, {**job, output: copy}, tmp_path, "is an input of this run")
