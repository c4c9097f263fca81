"""Inner loops: compiled by Numba where it is installed, else replaced by their NumPy twins.

Numba's disk cache notices a change only in a kernel's own file, so keep a kernel and the
kernels and parts that it calls in one module, unless it is `fused`. When that folder is read-only,
Numba caches in the user's cache folder.
"""

from __future__ import annotations

import functools
import inspect
import os
import threading
import zlib
from pathlib import Path
from types import ModuleType
from typing import Any, Callable, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])

_lock = threading.Lock()
_unregistered: list[tuple[Callable[..., Any], Callable[..., Any]]] = []
"""Each function that kernels may call, and the code that is compiled in its place."""
# Division by zero gives infinity as in NumPy; checking for it would stop loops from vectorising.
_OPTIONS: dict[str, Any] = {"error_model": "numpy"}


@functools.cache
def _numba() -> ModuleType | None:
    try:
        import numba
        import numba.extending
    except Exception:  # A Numba built for another NumPy fails in many ways.
        return None
    return numba


def engine_name() -> str:
    """`numba` or `numpy`. Setting `ISOFIELD_ENGINE=numpy` forces the second."""
    forced = os.environ.get("ISOFIELD_ENGINE", "").strip().lower() == "numpy"
    return "numpy" if forced or _numba() is None else "numba"


def kernel(twin: Function) -> Callable[[Callable[..., Any]], Function]:
    """Decorates explicit loops that compute the same as the vectorised `twin`."""

    def decorate(loops: Callable[..., Any]) -> Function:
        compiled: list[Callable[..., Any]] = []

        @functools.wraps(loops)
        def run(*arguments: Any) -> Any:
            if engine_name() == "numpy":
                return twin(*arguments)
            if not compiled:
                with _lock:
                    compiled[:] = compiled or [_compile(loops)]
            return compiled[0](*arguments)

        _unregistered.append((run, loops))
        return cast(Function, run)

    return decorate


def fused(steps: Function) -> Function:
    """Makes one kernel of a function that calls several, which is then its own twin.

    They may be in other modules, if they are defined before it.
    """
    called = (steps.__globals__.get(name) for name in steps.__code__.co_names)
    files = {inspect.getfile(inspect.unwrap(f)) for f in called if inspect.isfunction(f)}
    sources = b"".join(Path(file).read_bytes() for file in sorted(files))
    steps.__qualname__ += f"_{zlib.crc32(sources):08x}"  # It names the cache's files.
    return kernel(twin=steps)(steps)


def kernel_part(function: Function) -> Function:
    """Lets kernels call a function, which stays an ordinary one for everything else."""
    _unregistered.append((function, function))
    return function


def _compile(loops: Callable[..., Any]) -> Callable[..., Any]:
    numba = _numba()
    assert numba is not None
    while _unregistered:
        _register(numba, *_unregistered.pop())
    try:
        return numba.njit(loops, nogil=True, cache=True, **_OPTIONS)
    except RuntimeError:  # No folder at all can hold the cache.
        return numba.njit(loops, nogil=True, **_OPTIONS)


def _register(numba: ModuleType, function: Callable[..., Any], loops: Callable[..., Any]) -> None:
    numba.extending.overload(function, _OPTIONS, strict=False)(lambda *arguments: loops)
