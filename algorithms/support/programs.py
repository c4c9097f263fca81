"""Runs another program from an algorithm, with its output in the log and with Cancel."""

from __future__ import annotations

from qgis.PyQt.QtCore import QProcess

from ...core.feedback import Feedback
from ...core.runtime.installing import Outcome

_POLL_MS = 100
_LAST_LINES = 3


def run_program(command: list[str], feedback: Feedback) -> Outcome:
    process, lines = QProcess(), []
    process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
    process.start(command[0], command[1:])
    if not process.waitForStarted():
        return Outcome(False, f"{command[0]}: {process.errorString()}")
    try:
        has_ended = False
        while not has_ended:
            feedback.check()
            process.waitForFinished(_POLL_MS)
            has_ended = process.state() == QProcess.ProcessState.NotRunning
            while process.canReadLine():
                if line := bytes(process.readLine()).decode(errors="replace").strip():
                    lines.append(line)
                    feedback.info(line)
    finally:
        process.kill()
        process.waitForFinished()
    is_normal = process.exitStatus() == QProcess.ExitStatus.NormalExit
    return Outcome(is_normal and process.exitCode() == 0, " ".join(lines[-_LAST_LINES:]))
