"""Outputs are written beside their target and renamed on success, so none is ever half there."""

from __future__ import annotations

import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import IsofieldError
from ..text import tr

_PREFIX = ".isofield-partial-"
_ABANDONED_AFTER_S = 7 * 24 * 3600
# Statistics, overviews and indexes that other programs left, and that describe the old file.
_STALE_SIDECARS = ("{name}.aux.xml", "{name}.ovr", "{name}-wal", "{name}-shm", "{stem}.qix")


@contextmanager
def staged(target: str | Path) -> Iterator[Path]:
    """Yields the path to write in place of `target`. Files written beside it move with it."""
    target = Path(target)
    if target.parent.name.startswith(_PREFIX):  # The caller is staging it already.
        yield target
        return
    if target.is_dir():
        raise _unwritable(target, tr("it is a folder"))
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        _remove_abandoned(target.parent)
        folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=target.parent))
    except OSError as error:
        raise _unwritable(target, error.strerror) from error
    try:
        yield folder / target.name
        for sidecar in _STALE_SIDECARS:
            target.with_name(sidecar.format(name=target.name, stem=target.stem)).unlink(True)
        for written in folder.iterdir():
            written.replace(target.with_name(written.name))
    except OSError as error:
        raise _unwritable(target, error.strerror or str(error)) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def write_text(target: str | Path, text: str) -> None:
    with staged(target) as path:
        path.write_text(text, encoding="utf-8")


def _remove_abandoned(folder: Path) -> None:
    """Clears up after processes that were killed while they wrote."""
    for left in folder.glob(_PREFIX + "*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(left)


def _unwritable(target: Path, reason: str | None) -> IsofieldError:
    return IsofieldError(
        tr(
            "Cannot write “{path}”: {reason}. Choose another output, free some disk space, or "
            "close the program that holds the file.",
            path=target,
            reason=reason,
        )
    )
