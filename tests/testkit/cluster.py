"""A real Dask scheduler and workers on loopback."""

import json
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest


@contextmanager
def dask_cluster(folder, environments):
    """Yields the scheduler's address and the workers' processes, one for each environment."""
    distributed = pytest.importorskip("distributed")
    card, processes = folder / "scheduler.json", []

    def start(program, environment, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *arguments]
        command += ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        processes.append(subprocess.Popen(command, env=environment, cwd=folder))

    try:
        start("scheduler", environments[0], "--port", "0", "--scheduler-file", str(card))
        deadline = time.monotonic() + 60
        while not (card.exists() and card.read_text().rstrip().endswith("}")):
            assert time.monotonic() < deadline, "the scheduler did not start"
            time.sleep(0.1)
        address = json.loads(card.read_text())["address"]
        for environment in environments:
            start("worker", environment, address, "--nthreads", "1", "--no-nanny")
        with distributed.Client(address, set_as_default=False) as client:
            client.wait_for_workers(len(environments), timeout=60)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()
