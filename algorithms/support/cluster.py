"""The parameter that sends predictions to a Dask cluster."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from typing import Any

from ...core.runtime.cluster import connect
from ...core.text import tr
from . import parameters
from .run import Run


def scheduler_parameter() -> Any:
    help = tr(
        "Sends the predictions to a Dask cluster, for example tcp://localhost:8786. Its workers "
        "must see the rasters at the same paths. Use it only on a network that you trust."
    )
    return parameters.advanced(parameters.text("SCHEDULER", tr("Dask scheduler address"), help))


@contextmanager
def open_executor(run: Run) -> Iterator[Executor | None]:
    """The cluster, or None for this machine's threads."""
    address = run.text("SCHEDULER").strip()
    if not address:
        yield None
        return
    with connect(address) as cluster:
        run.feedback.info(
            tr("Running on {count} {count:thread|threads} of the cluster.", count=cluster.threads)
        )
        yield cluster
