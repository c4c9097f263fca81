"""Check the environment: the engine, the optional packages, and how to install them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import Qgis, QgsProcessingOutputString

from ..core.reports.document import Report
from ..core.runtime.environment import Component, components
from ..core.runtime.installing import install_missing
from ..core.runtime.kernels import engine_name
from ..core.text import tr, translatable
from .support import parameters
from .support.algorithm import DATA, Algorithm
from .support.programs import run_program
from .support.run import Run


class CheckEnvironment(Algorithm):
    identifier = "check_environment"
    title = translatable("Check the environment")
    toolbox_group = DATA
    help = (
        translatable("Says which engine runs, and which optional packages are installed."),
        translatable(
            "With “Install” ticked, it downloads Numba and scikit-gstat if they are missing, into "
            "a folder of Isofield's own. For any missing package it also gives a terminal command."
        ),
    )

    def declare(self) -> Iterator[Any]:
        yield parameters.flag(
            "INSTALL",
            tr("Install Numba and scikit-gstat if they are missing"),
            help=tr(
                "Downloads them from the Python Package Index, and takes about 500 MB of disk. "
                "QGIS's own packages stay as they are. Restart QGIS afterwards."
            ),
        )
        yield parameters.report_output()
        yield QgsProcessingOutputString("ENGINE", tr("Engine"))

    def execute(self, run: Run) -> dict[str, str]:
        if run.flag("INSTALL"):
            install_missing(run_program, run.feedback)
        found = [Component("QGIS", Qgis.QGIS_VERSION), *components()]
        for component in found:
            run.feedback.info(f"{component.name}: {component.state} {component.command}".strip())
        run.write_report(lambda: _report(found))
        return {"ENGINE": engine_name()}


def _report(found: Sequence[Component]) -> Report:
    report = Report(tr("Isofield's environment"))
    missing = [each.name for each in found if each.state == tr("missing")]
    if missing:
        text = tr(
            "Missing: {names}. The table says what for. To get Numba and scikit-gstat without a "
            "terminal, run this again with “Install” ticked.",
            names=", ".join(missing),
        )
    else:
        text = tr("Everything that Isofield can use is installed.")
    report.finding(text)
    report.table([tr("Component"), tr("State"), tr("Used for"), tr("To install")], found)
    return report
