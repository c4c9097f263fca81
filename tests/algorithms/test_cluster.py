import shutil
import socket

import pytest
from qgis.core import QgsProcessingException

from testkit.cluster import dask_cluster
from testkit.data import ROOT, hills, python_environment
from testkit.qgis import Log, layer, read, run, saved

SITES = [(-43.58 + 0.01 * i, -22.5) for i in range(16)]


class EndsAWorker(Log):
    def __init__(self, worker):
        super().__init__()
        self.worker = worker

    def setProgress(self, percent):
        if 20 < percent < 60:
            self.worker.kill()


def test_a_cluster_gives_the_threaded_output_even_when_a_worker_is_ended(tmp_path):
    job = {"TRANSMITTERS": layer(SITES), "DEM": saved(hills(), tmp_path / "dem.tif"), "RADIUS": 9}
    threaded = read(run("coverage", **job)["OUTPUT"])[1].tobytes()
    with dask_cluster(tmp_path, [python_environment(tmp_path)] * 2) as (address, workers):
        log = Log()
        assert (
            read(run("coverage", log, SCHEDULER=address, **job)["OUTPUT"])[1].tobytes() == threaded
        )
        assert "Running on 2 threads of the cluster." in log.infos
        result = run("coverage", EndsAWorker(workers[0]), SCHEDULER=address, **job)
        assert [worker.poll() is None for worker in workers] == [False, True]
        assert read(result["OUTPUT"])[1].tobytes() == threaded


def test_fingerprints_and_siting_are_the_same_on_a_cluster(tmp_path):
    dem = saved(hills(), tmp_path / "dem.tif")
    square = "POLYGON((-43.55 -22.55, -43.45 -22.55, -43.45 -22.45, -43.55 -22.45, -43.55 -22.55))"
    siting = {
        "REGION": layer([square], "Polygon"),
        "ERP": 0.01,
        "MAX_SITES": 3,
        "CANDIDATE_COUNT": 80,
    }

    def outputs(**more):
        common = {"DEM": dem, "CELL_SIZE": 500, **more}
        database = run("build_fingerprints", TRANSMITTERS=layer(SITES[::5]), **common)["OUTPUT"]
        sites = run("site_transmitters", **siting, **common)["OUTPUT"]
        return read(database)[1].tobytes(), [
            site.geometry().asWkt() for site in sites.getFeatures()
        ]

    with dask_cluster(tmp_path, [python_environment(tmp_path)]) as (address, _):
        assert outputs(SCHEDULER=address) == outputs()


def test_a_worker_of_another_version_is_refused(tmp_path):
    other = tmp_path / "other"
    shutil.copytree(ROOT / "core", other / "core", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "__init__.py", other)
    with (other / "core" / "version.py").open("a") as file:
        file.write('VERSION = "0.9"\n')
    with (
        dask_cluster(tmp_path, [python_environment(tmp_path, other)]) as (address, _),
        pytest.raises(QgsProcessingException, match=r"does not run this version.*0\.9\+"),
    ):
        run("coverage", TRANSMITTERS=layer(SITES), SCHEDULER=address)


def test_an_unreachable_scheduler_is_refused():
    pytest.importorskip("distributed")
    with socket.socket() as reserved:  # Ours, and not listening.
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with pytest.raises(QgsProcessingException, match="No Dask scheduler answers"):
            run("coverage", TRANSMITTERS=layer(SITES), SCHEDULER=address)
