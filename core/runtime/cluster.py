"""A Dask cluster as the `Executor` of the same tasks that threads run by default."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor, Future
from contextlib import contextmanager
from typing import Any, Callable

from ..errors import IsofieldError
from ..text import tr
from ..version import build_id
from .packages import require_package
from .tasks import run_in_this_thread

_TIMEOUT_S = 3


class Cluster(Executor):
    def __init__(self, client: Any) -> None:
        self.threads = sum(client.nthreads().values())
        self._executor = client.get_executor(pure=False)

    def submit(self, task: Callable[..., Any], /, *arguments: Any, **keywords: Any) -> Future[Any]:
        # Each of a worker's threads has a task already, so a task starts none of its own.
        return self._executor.submit(run_in_this_thread, task, *arguments, **keywords)


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
    """The cluster of a scheduler, once every worker is seen to run this same Isofield."""
    distributed = require_package("distributed")
    try:
        client = distributed.Client(address, timeout=_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise IsofieldError(
            tr(
                "No Dask scheduler answers at “{address}” ({reason}). Check the address, or leave "
                "it empty to compute on this machine.",
                address=address,
                reason=error,
            )
        ) from error
    with client:
        _check_workers(client, address)
        try:
            yield Cluster(client)
        except (
            distributed.KilledWorker,
            CancelledError,
            distributed.comm.CommClosedError,
        ) as error:
            raise IsofieldError(
                tr("The Dask cluster failed during the run: {reason}", reason=repr(error))
            ) from error


def _check_workers(client: Any, address: str) -> None:
    try:
        builds = client.run(build_id, on_error="return")
    except Exception as error:  # The scheduler itself cannot load `build_id`.
        builds = {address: error}
    if not builds:
        raise IsofieldError(tr("The Dask scheduler at “{address}” has no worker.", address=address))
    for worker, build in builds.items():
        if build != build_id():
            raise IsofieldError(
                tr(
                    "The Dask worker {worker} does not run this version of Isofield ({ours}); it "
                    "answers “{theirs}”. Install one version on the scheduler and all workers.",
                    worker=worker,
                    ours=build_id(),
                    theirs=build,
                )
            )
