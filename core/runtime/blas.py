"""Holds NumPy's OpenBLAS to one thread while ours run. Together they are slower than either."""

from __future__ import annotations

import ctypes
import functools
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

_NAMES = (
    "openblas_{}_num_threads",
    "openblas_{}_num_threads64_",
    "scipy_openblas_{}_num_threads64_",
)
_lock = threading.Lock()
_earlier_counts: list[int] = []


@contextmanager
def single_blas_thread() -> Iterator[None]:
    """The setting is the whole program's, so the last user to leave restores it."""
    get_count, set_count = _controls()
    with _lock:
        _earlier_counts.append(get_count())
        set_count(1)
    try:
        yield
    finally:
        with _lock:
            set_count(_earlier_counts.pop())


@functools.cache
def _controls() -> tuple[Any, Any]:
    """They do nothing with another BLAS, or on Windows, which hides a library's dependencies."""
    for name in _NAMES:
        with suppress(ImportError, OSError, AttributeError):
            library = ctypes.CDLL(import_module("numpy.linalg._umath_linalg").__file__)
            return library[name.format("get")], library[name.format("set")]
    return int, int
