"""The offered install, by the real pip, of made-up packages from a folder of wheels."""

import sys
import zipfile

import numpy as np
import pytest
import scipy
from qgis.core import QgsProcessingException

from isofield.algorithms.support.programs import run_program
from isofield.core.errors import Cancelled
from isofield.core.feedback import Feedback
from isofield.core.runtime import installing, packages
from isofield.core.runtime.own_packages import own_packages_folder
from testkit.qgis import run


def wheel(folder, name, version, code="", needs=()):
    info = f"{name}-{version}.dist-info"
    metadata = ["Metadata-Version: 2.1", f"Name: {name}", f"Version: {version}"]
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as archive:
        archive.writestr(f"{name}/__init__.py", f"__version__ = '{version}'\n{code}")
        needed = [f"Requires-Dist: {need}" for need in needs]
        archive.writestr(f"{info}/METADATA", "\n".join(metadata + needed))
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        archive.writestr(f"{info}/RECORD", "")


def test_the_install_keeps_to_its_folder_and_to_this_numpy_and_scipy(tmp_path, monkeypatch):
    wheel(tmp_path, "numpy", np.__version__)
    wheel(tmp_path, "scipy", scipy.__version__)
    wheel(tmp_path, "scipy", "0.9")
    wheel(tmp_path, "made_up_sound", "1.0", needs=["numpy", "scipy"])
    wheel(tmp_path, "made_up_sound", "2.0", needs=["scipy<1"])
    wheel(tmp_path, "made_up_broken", "1.0", "raise ImportError('built for another system')")
    offered = "made_up_broken", "made_up_sound"
    monkeypatch.setattr(installing, "OFFERED", offered)
    for name in offered:
        monkeypatch.setitem(packages.OPTIONAL, name, packages.Package(name, "tests"))
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))

    run("check_environment")
    assert not own_packages_folder().exists()
    with pytest.raises(QgsProcessingException, match=r"made_up_broken could not .* another system"):
        run("check_environment", INSTALL=True)
    found = [path.name for path in own_packages_folder().glob("*/*")]
    assert sorted(found) == ["made_up_sound", "made_up_sound-1.0.dist-info"]
    assert installing.missing_packages() == ["made_up_broken"]
    assert packages.require_package("made_up_sound").__version__ == "1.0"


def test_cancel_ends_a_program():
    said = []
    feedback = Feedback(info=said.append, is_cancelled=lambda: bool(said))
    with pytest.raises(Cancelled):
        run_program([sys.executable, "-uc", "print('begun'); input()"], feedback)
    assert said == ["begun"]


def test_a_program_that_is_not_there_is_named(tmp_path):
    succeeded, words = run_program([str(tmp_path / "python")], Feedback())
    assert not succeeded
    assert str(tmp_path / "python") in words
