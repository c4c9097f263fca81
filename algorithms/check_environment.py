"""Check the environment: the engine, the optional packages, and how to install them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import Qgis, QgsProcessingOutputString

from ..core.reports.document import Report
from ..core.runtime.environment import Component, components
from ..core.runtime.kernels import engine_name
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import DATA, Algorithm
from .support.run import Run


class CheckEnvironment(Algorithm):
    identifier = "check_environment"
    title = translatable("Check the environment")
    toolbox_group = DATA
    help = (
        translatable("Says which engine runs, and which optional packages are installed."),
        translatable(
            "For each missing package it gives the command that installs it on this system. Run "
            "the command in a terminal (on Windows, the OSGeo4W Shell), then restart QGIS."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.report_output()
        yield QgsProcessingOutputString("ENGINE", tr("Engine"))

    def execute(self, run: Run) -> dict[str, str]:
        found = [Component("QGIS", Qgis.QGIS_VERSION), *components()]
        for component in found:
            run.feedback.info(f"{component.name}: {component.state} {component.command}".strip())
        if run.outputs.wants("REPORT"):
            report = Report(tr("Isofield's environment"))
            report.table([tr("Component"), tr("State"), tr("Used for"), tr("To install")], found)
            report.write(run.outputs.path("REPORT"))
        return {"ENGINE": engine_name()}
