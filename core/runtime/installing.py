"""Installs optional packages into Isofield's own folder, and changes nothing outside it."""

from __future__ import annotations

import importlib.util
import shutil
import sysconfig
from pathlib import Path
from typing import Callable, NamedTuple

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..text import tr
from .own_packages import add_own_packages, own_packages_folder
from .packages import OFFERED, OPTIONAL, held_versions, install_command, interpreter

_OPTIONS = "--no-input", "--no-compile", "--progress-bar=off", "--only-binary=:all:"
_TRIAL = "import importlib, sys; sys.path.append(sys.argv[1]); importlib.import_module(sys.argv[2])"


class Outcome(NamedTuple):
    succeeded: bool
    last_words: str


Runner = Callable[[list[str], Feedback], Outcome]
"""Runs a program with its arguments until it ends, or raises `Cancelled`."""


def missing_packages() -> list[str]:
    """The modules that `install_missing` would install. It imports none of them."""
    add_own_packages()
    importlib.invalidate_caches()
    return [module for module in OFFERED if importlib.util.find_spec(module) is None]


def install_missing(run: Runner, feedback: Feedback = SILENT) -> None:
    """One package that fails does not keep the other out; the error comes at the end."""
    if not missing_packages():
        feedback.info(tr("Nothing needs installing."))
        return
    problems = []
    for done, module in enumerate(OFFERED):
        feedback.progress(done / len(OFFERED))
        if module in missing_packages():
            try:
                _install(module, run, feedback)
            except (IsofieldError, OSError) as error:
                problems.append(
                    tr(
                        "{name} could not be installed ({reason}). Check the connection and the "
                        "free disk space, or run this in a terminal: {command}",
                        name=OPTIONAL[module].name,
                        reason=error,
                        command=install_command(module),
                    )
                )
    if problems:
        raise IsofieldError("\n".join(problems))


def _install(module: str, run: Runner, feedback: Feedback) -> None:
    """The package gets its folder only once it is whole, and a new Python can import it."""

    def require_success(*arguments: str) -> None:
        outcome = run([interpreter(), *arguments], feedback)
        if not outcome.succeeded:
            raise IsofieldError(outcome.last_words)

    name, folder = OPTIONAL[module].name, own_packages_folder() / module
    draft = folder.with_name(f".{module}")
    shutil.rmtree(draft, ignore_errors=True)  # Of a run that was killed.
    draft.mkdir(parents=True, exist_ok=True)
    try:
        require_success(*_pip(), "install", *_OPTIONS, f"--target={draft}", name, *held_versions())
        for held in held_versions():  # pip needed them only to choose versions that fit.
            for copy in draft.glob(held.partition("==")[0] + "*"):
                shutil.rmtree(copy, ignore_errors=True)
        require_success("-c", _TRIAL, str(draft), module)
        shutil.rmtree(folder, ignore_errors=True)
        draft.rename(folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    feedback.info(
        tr("{name} is installed in “{folder}”. Restart QGIS to use it.", name=name, folder=folder)
    )


def _pip() -> list[str]:
    """Where pip is not installed, Python may still have the wheel that it is installed from."""
    if importlib.util.find_spec("pip") is None:
        bundled = Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
        for wheel in Path(sysconfig.get_config_var("WHEEL_PKG_DIR") or bundled).glob("pip-*.whl"):
            return [str(wheel / "pip")]
    return ["-m", "pip"]
