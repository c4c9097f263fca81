"""Runs independent tasks on threads, or on any other `concurrent.futures.Executor`.

Threads, never processes: inside QGIS, `sys.executable` may be QGIS itself.
"""

from __future__ import annotations

import functools
import os
import sys
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import nullcontext
from itertools import islice
from typing import Any, Callable, TypeVar

import numpy as np

from ..feedback import SILENT, Feedback
from .blas import single_blas_thread

Item = TypeVar("Item")
Result = TypeVar("Result")

_CANCEL_POLL_S = 0.1
_thread = threading.local()


def thread_count() -> int:
    """The cores that this process may use, or `ISOFIELD_THREADS`."""
    setting = os.environ.get("ISOFIELD_THREADS", "")
    if setting.isdecimal() and int(setting) > 0:
        return int(setting)
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def run_tasks(
    task: Callable[[Item], Result],
    items: Sequence[Item],
    feedback: Feedback = SILENT,
    executor: Executor | None = None,
    ahead: int | None = None,
) -> Iterator[Result]:
    """Yields `task(item)` for each item, in order, with progress.

    At most `ahead` tasks are under way or waiting to be read, which bounds memory. A task that
    calls `run_tasks` itself runs its items in its own thread. Cancelling returns at once, and
    tasks that are running end at their next `feedback.check()`.
    """
    if executor is not None:
        threads = getattr(executor, "threads", thread_count())
        yield from _in_order(executor, task, items, feedback, ahead or 2 * threads)
    elif getattr(_thread, "is_busy", False):
        yield from _one_by_one(task, items, feedback)
    elif thread_count() == 1:
        _keep_freed_memory()
        with single_blas_thread():
            yield from _one_by_one(task, items, feedback)
    else:
        _keep_freed_memory()
        # The task of a single item may still spread its own work over threads.
        threads, is_busy = thread_count(), len(items) > 1
        pool = ThreadPoolExecutor(threads, "isofield", _set_busy, (is_busy,))
        try:
            with single_blas_thread() if is_busy else nullcontext():
                yield from _in_order(pool, task, items, feedback, ahead or 2 * threads)
        finally:
            pool.shutdown(wait=False)  # After Cancel or an error, tasks may still be running.


def run_in_this_thread(task: Callable[..., Result], *arguments: Any, **keywords: Any) -> Result:
    """Calls a task so that it starts no threads."""
    was_busy = getattr(_thread, "is_busy", False)
    _set_busy(True)
    try:
        return task(*arguments, **keywords)
    finally:
        _set_busy(was_busy)


@functools.cache
def _keep_freed_memory() -> None:
    """Stops glibc from returning each tile's arrays to the system, only to fault them in again.

    Once a block of some size is freed, it keeps up to twice that (see mallopt's dynamic threshold).
    """
    np.empty(24 * 2**20, np.uint8)


def _set_busy(is_busy: bool) -> None:
    _thread.is_busy = is_busy


def _one_by_one(
    task: Callable[[Item], Result], items: Sequence[Item], feedback: Feedback
) -> Iterator[Result]:
    for done, item in enumerate(items):
        feedback.progress(done / len(items))
        yield task(item)


def _in_order(
    executor: Executor,
    task: Callable[[Item], Result],
    items: Sequence[Item],
    feedback: Feedback,
    ahead: int,
) -> Iterator[Result]:
    waiting = iter(items)
    running: deque[Future[Result]] = deque()
    try:
        for done in range(len(items)):
            running.extend(executor.submit(task, i) for i in islice(waiting, ahead - len(running)))
            while not running[0].done():
                feedback.check()
                wait([running[0]], _CANCEL_POLL_S)
            feedback.progress((done + 1) / len(items))
            yield running.popleft().result()
    finally:
        for future in running:
            future.cancel()
