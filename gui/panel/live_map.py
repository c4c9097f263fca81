"""The map that follows the panel's state. It is made anew when anything that it shows changes."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import IsofieldError
from ...core.text import tr
from . import jobs
from .layers import Layers
from .masts import MAX_MASTS, Masts
from .settings import LAYERS, Settings
from .tasks import Worker


class LiveMap(QObject):
    changed = pyqtSignal()
    mapped = pyqtSignal()
    """The `outcome` is another, or None."""

    def __init__(self, masts: Masts, layers: Layers, folder: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._masts, self._layers, self._folder = masts, layers, folder
        self._settings = Settings()
        self.worker = Worker(self)
        self.outcome: jobs.Outcome | None = None
        self._is_awake = False
        self._mapped_state: Any = None
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._update)
        self.worker.changed.connect(self._follow_worker)

    @property
    def is_current(self) -> bool:
        """Whether the map is sharp, and of the present state."""
        is_pending = self.worker.is_busy or self._soon.isActive()
        return self.outcome is not None and self.outcome.is_sharp and not is_pending

    def follow(self, settings: Settings) -> None:
        """Soon rather than now, since one action may send many signals."""
        self._settings = settings
        self._soon.start()

    def wake(self, is_awake: bool) -> None:
        """A closed panel maps nothing."""
        self._is_awake = is_awake
        self._soon.start()

    def retry(self) -> None:
        self._mapped_state = None
        self._soon.start()

    def forget(self) -> None:
        """Leaves the map's layer to the project that it belongs to."""
        self.worker.cancel()
        self.outcome = self._mapped_state = None
        self.mapped.emit()

    def close(self) -> None:
        self._soon.stop()
        self.worker.close()

    def _update(self) -> None:
        self._masts.read()
        state = self._state()
        if self._is_awake and state != self._mapped_state:
            self._mapped_state = state
            self.worker.cancel()
            try:
                self._start()
            except IsofieldError as error:
                self.worker.problem = str(error)
        self._follow_worker()

    def _state(self) -> Any:
        """What the map depends on."""
        settings = replace(self._settings, pinned_km2=0, pinned_people=0)
        present = [settings.layer(name) is not None for name in LAYERS]
        return settings, present, self._masts.contents()

    def _start(self) -> None:
        settings, masts = self._settings, self._masts
        if masts.are_too_many:
            raise IsofieldError(
                tr(
                    "“{layer}” has more than {count} transmitters, too many for a live map. Filter "
                    "the layer, or run “Service area” under Studies.",
                    layer=masts.layer.name(),
                    count=MAX_MASTS,
                )
            )
        if settings.service and masts.features and settings.layer("dem") is not None:
            job = partial(jobs.maps, jobs.Request.of(settings), self._folder)
            self.worker.start(tr("Mapping the service area"), job, self._show)
        elif self.outcome is not None:
            self._drop()

    def _follow_worker(self) -> None:
        if self.worker.problem:
            self._drop()
        self.changed.emit()

    def _drop(self) -> None:
        """It would be the map of another state."""
        self.outcome = None
        self._layers.remove_map()
        self.mapped.emit()

    def _show(self, outcome: jobs.Outcome) -> None:
        self.outcome = outcome
        self._layers.show_map(outcome.file, self._masts.layer)
        self.mapped.emit()
        self.changed.emit()
