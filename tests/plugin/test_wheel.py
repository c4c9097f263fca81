"""`pip install` gives a working `isofield`, away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from testkit.data import ROOT

PROGRAM = """
import sys
import isofield.core
from isofield.core.coverage.grids import coverage_grid, predict_grids
from isofield.core.geodata import examples
from isofield.core.formats.coverage import open_coverage, write_coverage
from isofield.core.propagation.scenario import Scenario
from isofield.core.terrain.landscape import Landscape

assert isofield.__file__.startswith(sys.prefix)
scenario = Scenario(landscape=Landscape(examples.jacksboro_dem()))
network = examples.JACKSBORO_NETWORK
grid = coverage_grid(scenario, network, 3)
write_coverage("map.tif", grid, scenario, network, 3, predict_grids(scenario, network, grid, 3))
print(*((band.source.read(band.window) > 0).sum() for band in open_coverage("map.tif")))
"""
SHIPPED = ("algorithms", "core", "gui", "processing_provider", "icons", "i18n", "example")


def call(*command, folder):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.check_output(command, cwd=folder, env=environment, text=True)


def files(root):
    paths = (path for name in SHIPPED for path in (root / name).rglob("*") if path.is_file())
    return {path.relative_to(root) for path in paths if "__pycache__" not in path.parts}


@pytest.mark.parametrize("form", ["wheel", "git"])
def test_an_installed_copy_is_whole_and_computes_a_coverage_raster(form, tmp_path):
    source = tmp_path / "any name"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "__pycache__", "demo-*")
    )
    if form == "wheel":
        call(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, folder=source)
        (requirement,) = tmp_path.glob("*.whl")
    else:
        identity = "-c", "user.name=test", "-c", "user.email=test@localhost"
        for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Copy"]):
            call("git", *command, folder=source)
        requirement = f"git+{source.as_uri()}"
    call(sys.executable, "-m", "venv", "--system-site-packages", "new", folder=tmp_path)
    python = tmp_path / "new" / "bin" / "python"
    call(python, "-m", "pip", "install", "--quiet", requirement, folder=tmp_path)

    (installed,) = tmp_path.glob("new/lib/*/site-packages/isofield")
    assert files(installed) == files(ROOT)
    cells = [int(count) for count in call(python, "-c", PROGRAM, folder=tmp_path).split()]
    assert cells == pytest.approx([3.1416 * 3000**2 / (74.5 * 92.5)] * 3, rel=0.01)
