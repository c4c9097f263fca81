"""Keeps many rasters for the length of a job: in memory up to a limit, and then in a file."""

from __future__ import annotations

import tempfile
import threading
from contextlib import ExitStack
from dataclasses import dataclass
from typing import IO

import numpy as np

from ...errors import IsofieldError
from ...geo.grid import Grid, Window
from ...geo.raster import Raster, RasterSource
from ...text import tr

_IN_MEMORY_BYTES = 256 * 2**20


class Spill(ExitStack):
    """A context, at whose end the file goes."""

    def __init__(self, in_memory_bytes: int = _IN_MEMORY_BYTES) -> None:
        super().__init__()
        self._room_bytes, self._lock = in_memory_bytes, threading.Lock()
        self._file: IO[bytes] | None = None

    def keep(self, raster: Raster) -> RasterSource:
        if raster.values.nbytes <= self._room_bytes:
            self._room_bytes -= raster.values.nbytes
            return raster
        try:
            with self._lock:
                self._file = self._file or self.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
                start = self._file.seek(0, 2)
                self._file.write(np.ascontiguousarray(raster.values, np.float32).data)
                self._file.flush()
        except OSError as error:
            raise IsofieldError(
                tr(
                    "Cannot keep the fields in the temporary folder: {reason}. Free some space, or "
                    "choose a larger cell size.",
                    reason=error.strerror,
                )
            ) from error
        return _Spilled(raster.grid, self._file, start, self._lock)


@dataclass(frozen=True, eq=False)
class _Spilled:
    grid: Grid
    file: IO[bytes]
    start: int
    lock: threading.Lock

    def read(self, window: Window) -> np.ndarray:
        strip = window._replace(col=0, cols=self.grid.cols).intersection(self.grid.window)
        with self.lock:
            self.file.seek(self.start + 4 * strip.row * strip.cols)
            stored = np.frombuffer(self.file.read(4 * strip.size), np.float32)
        rows = Raster(self.grid.crop(strip), stored.reshape(strip.rows, strip.cols))
        return rows.read(window.within(strip))
