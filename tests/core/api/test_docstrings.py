"""Every function of the Python interface is documented, and its example does what it shows."""

import doctest
import inspect
import shutil

import numpy as np
import pytest

import isofield
from testkit.docstrings import write_example_files

EXPORTS = {name: getattr(isofield, name) for name in isofield.__all__}
FUNCTIONS = [name for name, value in EXPORTS.items() if inspect.isfunction(value)]


@pytest.fixture(scope="module")
def example_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    write_example_files(folder)
    return folder


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_documents_each_argument_and_its_result(name):
    text = inspect.getdoc(EXPORTS[name])
    for section in ("Parameters", "Returns", "Examples"):
        assert f"{section}\n{'-' * len(section)}" in text
    assert [each for each in inspect.signature(EXPORTS[name]).parameters if each not in text] == []


@pytest.mark.filterwarnings("error::isofield.core.errors.IsofieldWarning")
@pytest.mark.parametrize("name", [n for n, v in EXPORTS.items() if ">>>" in (v.__doc__ or "")])
def test_the_example_runs_without_a_warning(name, example_files, tmp_path, monkeypatch):
    shutil.copytree(example_files, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    names = {"isofield": isofield, "np": np}
    test = doctest.DocTestParser().get_doctest(inspect.getdoc(EXPORTS[name]), names, name, None, 0)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(test).failed == 0
