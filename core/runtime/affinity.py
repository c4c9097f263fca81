"""Keeps threads that work together on different cores.

A thread that has waited for the interpreter's lock is often woken on the core of the one that held
it, above all in a virtual machine. The two then share that core while another stands idle.
Only Linux lets Python say where a thread runs; elsewhere these functions do nothing.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress

Cores = frozenset[int]
"""An empty set leaves a thread where it is."""

_thread = threading.local()


def allowed_cores() -> Cores:
    """Those that this thread had before any `confine`; none if the system does not say."""
    return getattr(_thread, "allowed", None) or _present_cores()


def divide_cores(threads: int) -> tuple[Cores, ...]:
    """A share for each thread, within which the system chooses; empty if there are too few."""
    cores = sorted(allowed_cores())
    if len(cores) < threads:
        return (Cores(),) * threads
    return tuple(Cores(cores[first::threads]) for first in range(threads))


def confine(cores: Cores, allowed: Cores | None) -> None:
    """Holds this thread to `cores`, out of the `allowed` ones."""
    _thread.allowed = allowed
    if cores:
        with suppress(OSError):  # A sandbox may forbid it, or the core may be gone.
            os.sched_setaffinity(0, cores)


@contextmanager
def on_cores(cores: Cores) -> Iterator[None]:
    present, allowed = _present_cores(), getattr(_thread, "allowed", None)
    confine(cores, allowed_cores())
    try:
        yield
    finally:
        confine(cores and present, allowed)


def on_any_core() -> AbstractContextManager[None]:
    """For a library that may start threads of its own, since they inherit their starter's cores."""
    return on_cores(getattr(_thread, "allowed", None) or Cores())


def _present_cores() -> Cores:
    return Cores(os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ())
