"""How long work reports progress, warns, and learns that it should stop."""

from __future__ import annotations

import inspect
import warnings
from dataclasses import dataclass, replace
from typing import Callable

from .errors import Cancelled, IsofieldWarning

_PACKAGE = __name__.partition(".")[0]


def _ignore(_: object) -> None:
    pass


def _warn(message: str) -> None:
    """Points at the script's own line."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith(_PACKAGE + "."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, IsofieldWarning, stacklevel=level)


def _never() -> bool:
    return False


@dataclass(frozen=True)
class Feedback:
    """The caller's functions, through which long work reports and can be stopped.

    Attributes
    ----------
    info, warn : callable
        Take a line for the log, and a warning.
    on_progress : callable
        Takes the share of the work done, from 0 to 1.
    is_cancelled : callable
        Once it returns true, the work raises `Cancelled`. Only it is called from worker threads.
    """

    info: Callable[[str], None] = _ignore
    warn: Callable[[str], None] = _ignore
    on_progress: Callable[[float], None] = _ignore
    is_cancelled: Callable[[], bool] = _never

    def check(self) -> None:
        """Raises `Cancelled` if the user asked to stop."""
        if self.is_cancelled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Reports the share of the work done, from 0 to 1, and stops if cancelled."""
        self.check()
        self.on_progress(fraction)

    def part(self, start: float, end: float) -> Feedback:
        """Feedback for a step that takes the work from `start` to `end`."""
        return replace(self, on_progress=lambda f: self.on_progress(start + f * (end - start)))

    def quiet(self) -> Feedback:
        """Feedback that can only be cancelled, for worker threads and inner loops."""
        return Feedback(is_cancelled=self.is_cancelled)


SILENT = Feedback()
WARNINGS = Feedback(warn=_warn)
"""For scripts: warnings go to Python's `warnings`."""
