"""Runs the panel's work as QGIS tasks, in which a newer job cancels the older."""

from __future__ import annotations

import threading
import traceback
from collections.abc import Iterator
from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.support.compiling import without_waiting_for_numba
from ...core.errors import Cancelled, IsofieldError
from ...core.feedback import Feedback
from ...core.text import tr

Job = Callable[[Feedback], Iterator[Any]]
"""Runs off the main thread, so it touches no layer or widget. It yields its results."""

_PATIENCE_S = 30
# `Silent` came with QGIS 3.26.
_FLAGS = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
_FLAGS |= getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)


class _Task(QgsTask):
    yielded = pyqtSignal(object)
    informed = pyqtSignal(str)
    ended = pyqtSignal(str)
    """With the problem, if there was one."""

    def __init__(self, title: str, job: Job) -> None:
        super().__init__(title, _FLAGS)
        self._job, self._problem = job, tr("Stopped before it was finished.")
        self.running = threading.Lock()
        # A result may keep its feedback for longer than QGIS keeps the task.
        self._cancelled = threading.Event()

    def cancel(self) -> None:
        self._cancelled.set()
        super().cancel()

    def run(self) -> bool:
        feedback = Feedback(
            info=self.informed.emit,
            on_progress=lambda share: self.setProgress(100 * share),
            is_cancelled=self._cancelled.is_set,
        )
        try:
            with self.running, without_waiting_for_numba():
                feedback.check()
                for result in self._job(feedback):
                    self.yielded.emit(result)
            self._problem = ""
        except Cancelled:
            pass
        except IsofieldError as error:
            self._problem = str(error)
        except Exception as error:  # QGIS would lose it, and the panel would wait for ever.
            QgsMessageLog.logMessage(traceback.format_exc(), "Isofield")
            self._problem = tr("It failed: {reason}. QGIS's log has the details.", reason=error)
        return not self._problem

    def finished(self, _: bool) -> None:
        self.ended.emit(self._problem)


class Worker(QObject):
    """Does one job at a time. Nothing is heard again of a job that was replaced or cancelled."""

    changed = pyqtSignal()
    progressed = pyqtSignal(int)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.title = self.news = self.problem = ""
        """Of the latest job: its name, the last line of its log, and why it failed."""
        self._latest: _Task | None = None
        self._alive: list[_Task] = []

    @property
    def is_busy(self) -> bool:
        return self._latest is not None

    def start(self, title: str, job: Job, take: Callable[[Any], None]) -> None:
        """`take` gets each result, on the main thread."""
        self.cancel()
        task = self._latest = _Task(title, job)
        self.title = title
        self._alive.append(task)
        task.yielded.connect(partial(self._if_latest, task, take))
        task.informed.connect(partial(self._if_latest, task, self._inform))
        task.progressChanged.connect(partial(self._if_latest, task, self._progress))
        task.ended.connect(partial(self._end, task))
        QgsApplication.taskManager().addTask(task)
        self.progressed.emit(0)
        self.changed.emit()

    def cancel(self) -> None:
        """Also forgets the last problem."""
        task, self._latest = self._latest, None
        self.news = self.problem = ""
        if task is not None:
            task.cancel()

    def close(self) -> None:
        """Cancels, and waits until no job runs the plugin's code."""
        self.cancel()
        for task in self._alive:
            if task.running.acquire(timeout=_PATIENCE_S):
                task.running.release()

    def _if_latest(self, task: _Task, take: Callable[[Any], None], value: Any) -> None:
        if task is self._latest:
            take(value)

    def _inform(self, line: str) -> None:
        self.news = line
        self.changed.emit()

    def _progress(self, percent: float) -> None:
        self.progressed.emit(round(percent))

    def _end(self, task: _Task, problem: str) -> None:
        self._alive.remove(task)
        if task is self._latest:
            self._latest, self.problem = None, problem
            self.changed.emit()
