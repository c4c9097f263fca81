"""Inner loops: compiled by Numba where it is installed, else replaced by their NumPy twins.

Numba caches each kernel beside its module or, if that folder is read-only, in the user's cache.
Compiling takes seconds, once after installing. `compiling_afterwards` keeps them out of a job.
"""

from __future__ import annotations

import functools
import inspect
import os
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import Any, Callable, TypeVar, cast

from .own_packages import add_own_packages

Function = TypeVar("Function", bound=Callable[..., Any])

_PATIENCE_S = 10.0
"""Once a job has spent this long in twins, compiling is quicker than going on without."""

_lock = threading.Lock()
_unregistered: list[tuple[Callable[..., Any], Callable[..., Any]]] = []
"""Each function that kernels may call, and the code that is compiled in its place."""
# Division by zero gives infinity as in NumPy; checking for it would stop loops from vectorising.
_OPTIONS: dict[str, Any] = {"error_model": "numpy"}


@functools.cache
def _numba() -> ModuleType | None:
    add_own_packages()
    try:
        import numba
        import numba.extending
    except Exception:  # A Numba built for another NumPy fails in many ways.
        return None
    return numba


def _chosen_engine() -> str:
    return os.environ.get("ISOFIELD_ENGINE", "").strip().lower()


def engine_name() -> str:
    """`numba` or `numpy`. Setting `ISOFIELD_ENGINE=numpy` forces the second."""
    return "numpy" if _chosen_engine() == "numpy" or _numba() is None else "numba"


class _Kernel:
    def __init__(self, loops: Callable[..., Any], twin: Callable[..., Any]) -> None:
        self._loops, self._twin = loops, twin
        self.compiled: Any = None
        """Numba's function, which loads or compiles its code when it is first called."""
        self.may_wait = False
        """Its code is in the cache, or on its way."""

    def __call__(self, *arguments: Any) -> Any:
        numba = _numba() if engine_name() == "numba" else None
        if numba is None:
            return self._twin(*arguments)
        with _lock:
            if self.compiled is None:
                self.compiled = _numba_function(numba, self._loops)
                cache = Path(self.compiled.stats.cache_path or "")
                self.may_wait = any(cache.glob(f"*.{self._loops.__qualname__}-*.nbi"))
            job = _jobs[-1] if _jobs else None
        if self.may_wait or job is None or job.twins_s > _PATIENCE_S:
            self.may_wait = True
            return self.compiled(*arguments)
        job.wanted[self, tuple(map(numba.typeof, arguments))] = None
        start = time.thread_time()
        result = self._twin(*arguments)
        if self._twin is not self._loops:  # The parts of a fused kernel count for themselves.
            job.twins_s += time.thread_time() - start
        return result


class _Job:
    """One in which twins stand in for the kernels that would have to be compiled."""

    def __init__(self) -> None:
        self.wanted: dict[tuple[_Kernel, tuple[Any, ...]], None] = {}
        """Those kernels and the types of their arguments, in order of use."""
        self.twins_s = 0.0


_jobs: list[_Job] = []
_compilers: list[threading.Thread] = []
_stopping = threading.Event()


@contextmanager
def compiling_afterwards() -> Iterator[None]:
    """Lets twins answer for kernels that are not compiled yet, and then compiles those on a thread.

    Not meanwhile, since compiling holds the interpreter's lock. `ISOFIELD_ENGINE=numba` turns this
    off. A program that may end without joining its threads must call `stop_compiling` first.
    """
    if _chosen_engine() == "numba":
        yield
        return
    job = _Job()
    with _lock:
        _jobs.append(job)
    try:
        yield
    finally:
        with _lock:
            _jobs.remove(job)
        if wanted := list(job.wanted):
            for each, _ in wanted:
                each.may_wait = True
            _compilers.append(threading.Thread(target=_compile, args=[wanted], name="isofield"))
            _compilers[-1].start()


def stop_compiling() -> None:
    """Waits for the kernel under way. The others are compiled when they are needed."""
    _stopping.set()
    while _compilers:
        _compilers.pop().join()
    _stopping.clear()


def _compile(wanted: list[tuple[_Kernel, tuple[Any, ...]]]) -> None:
    for each, types in wanted:
        if not _stopping.is_set():
            each.compiled.compile(types)


def kernel(twin: Function) -> Callable[[Callable[..., Any]], Function]:
    """Decorates explicit loops that compute the same as the vectorised `twin`."""

    def decorate(loops: Callable[..., Any]) -> Function:
        either = _Kernel(loops, twin)

        @functools.wraps(loops)
        def run(*arguments: Any) -> Any:  # Numba can only be taught to call a plain function.
            return either(*arguments)

        _unregistered.append((run, loops))
        return cast(Function, run)

    return decorate


def fused(steps: Function) -> Function:
    """Makes one kernel of a function that calls several, which is then its own twin."""
    return kernel(twin=steps)(steps)


def kernel_part(function: Function) -> Function:
    """Lets kernels call a function, which stays an ordinary one for everything else."""
    _unregistered.append((function, function))
    return function


def _numba_function(numba: ModuleType, loops: Callable[..., Any]) -> Any:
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
