"""Inner loops: compiled by Numba where it is installed, else replaced by their NumPy twins.

Numba caches each kernel beside its module or, if that folder is read-only, in the user's cache.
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


def kernel_part(function: Function) -> Function:
    """Lets kernels call a function, which stays an ordinary one for everything else."""
    _unregistered.append((function, function))
    return function


def _compile(loops: Callable[..., Any]) -> Callable[..., Any]:
    numba = _numba()
    assert numba is not None
    while _unregistered:
        _register(numba, *_unregistered.pop())
    # Numba notices a change only in the kernel's own file, but names its cache after the kernel.
    sources = b"".join(Path(file).read_bytes() for file in sorted(_source_files(loops)))
    loops.__qualname__ = f"{loops.__name__}_{zlib.crc32(sources):08x}"
    try:
        return numba.njit(loops, nogil=True, cache=True, **_OPTIONS)
    except RuntimeError:  # No folder at all can hold the cache.
        return numba.njit(loops, nogil=True, **_OPTIONS)


def _source_files(loops: Callable[..., Any]) -> set[str]:
    """Its own, and those of all that it calls, however indirectly."""
    functions = [loops]
    for caller in functions:
        named = (caller.__globals__.get(name) for name in caller.__code__.co_names)
        functions += {inspect.unwrap(f) for f in named if inspect.isfunction(f)} - {*functions}
    return set(map(inspect.getfile, functions))


def _register(numba: ModuleType, function: Callable[..., Any], loops: Callable[..., Any]) -> None:
    numba.extending.overload(function, _OPTIONS, strict=False)(lambda *arguments: loops)
