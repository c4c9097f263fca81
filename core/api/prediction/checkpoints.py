"""Keeps each finished transmitter until its run ends, so that an interrupted run can resume.

A checkpoint is named by a digest of everything that went into it, the terrain's own cells
included, so a result whose inputs changed is never found.
"""

from __future__ import annotations

import dataclasses
import hashlib
import json
import time
import zipfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ...coverage.grids import Coverage, each_coverage, predict_grid, reach_window, with_warnings
from ...coverage.mask import CellMask
from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...formats.staging import staged
from ...geo.grid import Grid, Window, circle
from ...geo.raster import RasterSource
from ...propagation.notices import Notices
from ...propagation.scenario import Scenario
from ...radio.transmitter import Transmitter
from ...runtime.cache import cache_folder
from ...runtime.kernels import engine_name
from ...runtime.tasks import run_tasks
from ...terrain.voids import MAX_VOID_SPAN_CELLS
from ...text import tr
from ...version import build_id

_KEPT_FOR_S = 7 * 24 * 3600


class ResumableCoverage:
    """`predict_grids` with checkpoints. Call `finish` once the output is safe."""

    def __init__(
        self,
        scenario: Scenario,
        transmitters: Sequence[Transmitter],
        grid: Grid,
        radius_km: float,
        feedback: Feedback = SILENT,
        mask: CellMask | None = None,
    ) -> None:
        self._scenario, self._transmitters = scenario, transmitters
        self._grid, self._radius_km, self._feedback = grid, radius_km, feedback
        self._folder = cache_folder() / "checkpoints"
        self._files: list[Path] = []
        self._can_save, self._mask = True, mask
        self.notices = Notices()
        """Of the transmitters that have been passed on."""

    def predict(self, executor: Executor | None = None) -> Iterator[Coverage]:
        self._scenario.check(self._transmitters)
        coverages, count = self._coverages(executor), len(self._transmitters)
        return with_warnings(coverages, count, self._feedback, self.notices)

    def finish(self) -> None:
        """Removes this run's checkpoints, and any that were left long ago."""
        for file in self._folder.glob("*.npz"):
            with suppress(OSError):
                if file in self._files or time.time() - file.stat().st_mtime > _KEPT_FOR_S:
                    file.unlink()

    def _coverages(self, executor: Executor | None) -> Iterator[Coverage]:
        job, feedback = (self._grid, self._radius_km), self._feedback
        how = executor, self._mask
        if len(self._transmitters) == 1:
            yield from each_coverage(self._scenario, self._transmitters, *job, feedback, *how)
            return
        self._files = list(run_tasks(self._file, self._transmitters, feedback.part(0, 0.03)))
        is_done = [file.exists() for file in self._files]
        if any(is_done):
            feedback.info(
                tr(
                    "Resuming: {done} of {total} transmitters {done:was|were} finished by an "
                    "earlier run.",
                    done=sum(is_done),
                    total=len(is_done),
                )
            )
        to_do = [t for t, done in zip(self._transmitters, is_done) if not done]
        fresh = each_coverage(self._scenario, to_do, *job, feedback.part(0.03, 1), *how)
        for transmitter, file, done in zip(self._transmitters, self._files, is_done):
            feedback.check()
            if done:
                yield _load(file) or predict_grid(
                    self._scenario, transmitter, *job, feedback.quiet(), self._mask
                )
            else:
                yield self._saved(next(fresh), file)

    def _saved(self, coverage: Coverage, file: Path) -> Coverage:
        if self._can_save:
            try:
                with staged(file) as partial:
                    notices = json.dumps(vars(coverage.notices))
                    np.savez(
                        partial,
                        window=coverage.window,
                        field=coverage.field_dbuv_m,
                        notices=notices,
                    )
            except IsofieldError as error:
                self._can_save = False
                self._feedback.warn(
                    tr("This run could not be resumed if it stopped. {why}", why=error)
                )
        return coverage

    def _file(self, transmitter: Transmitter) -> Path:
        landscape, digest = self._scenario.landscape, hashlib.sha256()
        choices = landscape.nodata_is_sea, landscape.below_sea_level, landscape.adds_clutter
        settings = {**vars(self._scenario), "landscape": choices}
        inputs = build_id(), engine_name(), settings, transmitter, self._grid, self._radius_km
        _feed(digest, inputs)
        if self._mask is not None:
            _feed(digest, self._mask[reach_window(self._grid, transmitter, self._radius_km).slices])
        reach_km = 1.01 * max(self._radius_km, self._scenario.model.radial_km)
        area = circle(transmitter.lon, transmitter.lat, reach_km)
        if landscape.dem is not None:
            self._feed_cells(digest, landscape.dem, area)
        if landscape.land_cover is not None:
            _feed(digest, landscape.land_cover.classes)
            self._feed_cells(digest, landscape.land_cover.source, area)
        return self._folder / f"{digest.hexdigest()}.npz"

    def _feed_cells(self, digest: Any, source: RasterSource, area: tuple[np.ndarray, ...]) -> None:
        """The cells in an area, and those around it that can decide how a void is filled."""
        window = source.grid.window_around(*area).grown(MAX_VOID_SPAN_CELLS + 10)
        _feed(digest, source.grid)
        for strip in window.intersection(source.grid.window).tiles(512, window.cols):
            self._feedback.check()
            digest.update(source.read(strip).data)


def _feed(digest: Any, value: Any) -> None:
    """Adds the whole content of a value to a digest."""
    digest.update(type(value).__qualname__.encode())
    if isinstance(value, np.ndarray):
        digest.update(f"{value.dtype}{value.shape}".encode() + value.tobytes())
    elif dataclasses.is_dataclass(value):
        _feed(digest, [getattr(value, field.name) for field in dataclasses.fields(value)])
    elif isinstance(value, Mapping):
        _feed(digest, list(value.items()))
    elif isinstance(value, (list, tuple)):
        digest.update(str(len(value)).encode())
        for item in value:
            _feed(digest, item)
    else:
        # An object with no `repr` of its own shows its address, and then never matches.
        digest.update(repr(value).encode())


def _load(file: Path) -> Coverage | None:
    """None if the file is damaged, which its checksums show."""
    try:
        with np.load(file) as stored:
            counts = json.loads(str(stored["notices"]))
            notices = Notices(**{**counts, "cautions": Counter(counts["cautions"])})
            return Coverage(Window(*stored["window"].tolist()), stored["field"], notices)
    except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
        return None
