import os
import signal
import subprocess
import sys
from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

from isofield.core.api.prediction.checkpoints import ResumableCoverage
from isofield.core.coverage import grids
from isofield.core.feedback import Feedback
from isofield.core.formats.rasters import open_bands
from isofield.core.propagation.models.p1546 import P1546
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills, python_environment

NETWORK = [Transmitter(str(i), -43.55 + 0.03 * i, -22.5, 569) for i in range(4)]
GRID = hills().grid


@pytest.fixture
def computed(monkeypatch):
    """The names of the transmitters that are really predicted."""
    names, predictor = [], grids.Predictor

    def spy(scenario, transmitter, *rest, **named):
        names.append(transmitter.name)
        return predictor(scenario, transmitter, *rest, **named)

    monkeypatch.setattr(grids, "Predictor", spy)
    return names


def job(dem=None, network=NETWORK, radius_km=4, warn=print, **settings):
    scenario = Scenario(landscape=Landscape(dem or hills()), **settings)
    return ResumableCoverage(scenario, network, GRID, radius_km, Feedback(warn=warn))


def test_a_run_resumes_with_the_same_maps_and_warnings(computed, cache):
    dem, warnings = hills(), []
    dem.values[150, 90] = np.nan
    first = list(islice(job(dem).predict(), 2))
    computed.clear()
    again = job(dem, warn=warnings.append)
    resumed = list(again.predict())
    assert computed == ["2", "3"]
    assert [c.field_dbuv_m.tobytes() for c in resumed[:2]] == [
        c.field_dbuv_m.tobytes() for c in first
    ]
    assert "2 void cells" in warnings[0]
    again.finish()
    assert list(cache.rglob("*.npz")) == []


def raised_cell():
    dem = hills()
    dem.values[150, 100] += 1
    return dem


@pytest.mark.parametrize(
    "change",
    [
        {"dem": raised_cell()},
        {"radius_km": 4.01},
        {"rx_height_m": 9},
        {"model": P1546(tx_clutter_height_m=60)},
        {"network": [replace(t, erp_kw=2) for t in NETWORK]},
    ],
    ids=lambda change: next(iter(change)),
)
def test_a_result_whose_inputs_changed_is_not_reused(computed, change):
    next(job().predict())
    computed.clear()
    list(job(**change).predict())
    assert "0" in computed


def test_a_damaged_checkpoint_is_computed_again(computed, cache):
    expected = next(job().predict()).field_dbuv_m
    (file,) = cache.rglob("*.npz")
    content = file.read_bytes()
    file.write_bytes(content[:9000] + bytes(100) + content[9100:])
    np.testing.assert_array_equal(next(job().predict()).field_dbuv_m, expected)
    assert computed == ["0", "0"]


PROGRAM = """
import os, resource, signal, sys
from isofield.core.feedback import Feedback
from isofield.core.api.prediction.checkpoints import *
from isofield.core.formats.coverage import write_coverage
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

target, fault = sys.argv[1:]
network = [Transmitter(str(i), -43.55 + 0.03 * i, -22.5, 569) for i in range(4)]
scenario, grid = Scenario(landscape=Landscape(hills())), hills().grid
job = ResumableCoverage(scenario, network, grid, 4, Feedback(info=print))

def coverages():
    for done, coverage in enumerate(job.predict()):
        if (fault, done) == ("killed", 2):
            os.kill(os.getpid(), signal.SIGKILL)
        yield coverage

if fault == "full":  # Writes past this size fail, as on a full disk. A checkpoint is smaller.
    resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))
write_coverage(target, grid, scenario, network, 4, coverages())
"""


SINGLE = """
import resource, sys
from isofield.core.api.prediction.streaming import *
from isofield.core.coverage.grids import coverage_grid
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

scenario, mast = Scenario(landscape=Landscape(hills())), Transmitter("mast", -43.5, -22.5, 569)
grid = coverage_grid(scenario, [mast], 4, cell_size_m=14)
resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[2]),) * 2)
map_transmitter(sys.argv[1], grid, scenario, mast, 4)
"""


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits")
@pytest.mark.parametrize("threads", ["1", "2"])
def test_a_disk_that_fills_at_any_tile_of_a_single_map_keeps_the_old_one(threads, tmp_path):
    target = tmp_path / "map.tif"

    def attempt(free_bytes):
        command = [sys.executable, "-c", SINGLE, str(target), str(int(free_bytes))]
        environment = python_environment(
            tmp_path, ISOFIELD_ENGINE="numpy", ISOFIELD_THREADS=threads
        )
        return subprocess.run(command, env=environment, capture_output=True, text=True).stderr

    assert "Error" not in attempt(1e9)
    size = target.stat().st_size
    target.write_text("old")
    for share in (0.1, 0.6, 0.995):
        assert "Cannot write" in attempt(share * size)
        assert target.read_text() == "old"


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
@pytest.mark.parametrize("fault", ["killed", "full"])
def test_a_killed_process_or_a_full_disk_keeps_the_old_output_and_resumes(fault, tmp_path):
    target = tmp_path / "map.tif"
    target.write_text("old")

    def attempt(fault):
        command = [sys.executable, "-c", PROGRAM, str(target), fault]
        environment = python_environment(tmp_path, ISOFIELD_ENGINE="numpy")
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    failed = attempt(fault)
    assert (
        failed.returncode == -signal.SIGKILL
        if fault == "killed"
        else "Cannot write" in failed.stderr
    )
    assert target.read_text() == "old"
    assert "Resuming" in attempt("none").stdout
    assert [np.isfinite(band.read(GRID.window)).any() for band in open_bands(target)] == [True] * 4
