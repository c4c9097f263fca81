"""Outputs are written beside their targets and renamed on success: all of them, or none."""

from __future__ import annotations

import os
import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable

from ..errors import IsofieldError
from ..text import tr

_NEW_PREFIX = ".isofield-partial-"
_OLD_PREFIX = ".isofield-previous-"
_ABANDONED_AFTER_S = 7 * 24 * 3600
# Statistics, overviews, masks and journals that other programs keep of the old file.
_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_COMPANIONS = {".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx"), ".csv": (".csvt",)}


class Staging:
    """Files that replace their targets together, when the `with` block ends without an error."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, kind: Any, error: BaseException | None, traceback: Any) -> None:
        try:
            if error is None:
                self.commit()
            elif isinstance(error, OSError) and self._folders:
                raise unwritable(error.filename or next(iter(self._folders)), error) from error
        finally:
            self._discard()

    def add(self, target: str | Path) -> Path:
        """The path to write in place of `target`. Files written beside it move with it.

        A target that cannot be replaced is refused now, before any work is spent on it.
        """
        target = Path(target)
        if target.parent.name.startswith(_NEW_PREFIX):  # The caller is staging it already.
            return target
        taken = {identity(file) for other in self._folders for file in files_replaced_by(other)}
        if taken & set(map(identity, files_replaced_by(target))):
            raise IsofieldError(tr("Two outputs would both be “{path}”.", path=target))
        # Not `tempfile.mkdtemp`: on Windows it hangs in a folder that denies writing, and its
        # files stay private to their owner after they are moved.
        folder = target.with_name(_NEW_PREFIX + uuid.uuid4().hex[:12])
        with _writing(target):
            require_replaceable(target)
            target.parent.mkdir(parents=True, exist_ok=True)
            _remove_abandoned(target.parent)
            folder.mkdir()
        self._folders[target] = folder
        return folder / target.name

    def commit(self, last_step: Callable[[], None] = lambda: None) -> None:
        """Moves every file into place. If a move or `last_step` fails, the old files return."""
        swap = _Swap()
        try:
            for target, folder in self._folders.items():
                with _writing(target):
                    swap.move_in(target, folder)
            last_step()
        except BaseException:
            swap.undo()
            raise
        swap.forget_old_files()
        self._discard()

    def _discard(self) -> None:
        while self._folders:
            shutil.rmtree(self._folders.popitem()[1], ignore_errors=True)


class _Swap:
    """Replaces files, and keeps the old ones until it is known that they are not needed."""

    def __init__(self) -> None:
        self._stores: list[Path] = []
        self._kept: dict[Path, Path] = {}
        self._changed: list[Path] = []

    def move_in(self, target: Path, folder: Path) -> None:
        new = {target.with_name(file.name): file for file in sorted(folder.iterdir())}
        if not new:  # An optional output that was not made.
            return
        store = folder.with_name(folder.name.replace(_NEW_PREFIX, _OLD_PREFIX))
        store.mkdir()
        self._stores.append(store)
        for place, file in new.items():
            if place.is_file():
                self._keep(place, store)
            file.replace(place)
            self._changed.append(place)
        for stale in files_replaced_by(target):
            if stale not in new and stale.is_file():
                self._put_away(stale, store)

    def _keep(self, old: Path, store: Path) -> None:
        """A second name for the old file, so that a process killed now leaves one of the two."""
        try:
            os.link(old, store / old.name)
            self._kept[old] = store / old.name
        except OSError:  # FAT and some network drives have no hard links.
            self._put_away(old, store)

    def _put_away(self, old: Path, store: Path) -> None:
        old.replace(store / old.name)
        self._kept[old] = store / old.name
        self._changed.append(old)

    def undo(self) -> None:
        stranded = []
        for place in dict.fromkeys(self._changed):
            if place not in self._kept:
                with suppress(OSError):
                    place.unlink()
                continue
            try:
                self._kept[place].replace(place)
            except OSError:
                stranded.append(str(self._kept[place]))
        if stranded:
            raise IsofieldError(
                tr(
                    "The outputs could not be written, nor the earlier files put back. Those are "
                    "whole, as: {paths}",
                    paths=", ".join(stranded),
                )
            )
        self.forget_old_files()

    def forget_old_files(self) -> None:
        for store in self._stores:
            shutil.rmtree(store, ignore_errors=True)


@contextmanager
def staged(target: str | Path) -> Iterator[Path]:
    """`Staging` for a single output: yields the path to write in its place."""
    with Staging() as staging, _writing(target):
        yield staging.add(target)


def write_text(target: str | Path, text: str) -> None:
    with staged(target) as path:
        path.write_text(text, encoding="utf-8")


def files_replaced_by(target: Path) -> list[Path]:
    """The file, and those beside it that are part of it or describe it."""
    companions = _COMPANIONS.get(target.suffix.lower(), ())
    return [
        target,
        *(target.with_suffix(ending) for ending in companions),
        *(target.with_name(target.name + ending) for ending in _SIDECARS),
    ]


def identity(path: str | Path) -> object:
    """Equal for two names of one file: through a link, or in another letter case on Windows."""
    with suppress(OSError):
        status = Path(path).stat()
        if status.st_ino:
            return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path))


def require_replaceable(target: Path) -> None:
    if target.is_dir():
        raise unwritable(target, tr("it is a folder"))
    for file in filter(Path.is_file, files_replaced_by(target)):
        if not os.access(file, os.W_OK):
            raise unwritable(file, tr("it is write-protected"))
        with _writing(file):
            file.replace(file)  # Changes nothing; Windows refuses it while the file is open.


def unwritable(target: str | Path, reason: OSError | str) -> IsofieldError:
    target = Path(target)
    if target.parent.name.startswith(_NEW_PREFIX):
        target = target.parent.with_name(target.name)
    return IsofieldError(
        tr(
            "Cannot write “{path}”: {reason}. Choose another output, free some disk space, or "
            "close the program or remove the layer that holds the file.",
            path=target,
            reason=getattr(reason, "strerror", None) or reason,
        )
    )


@contextmanager
def _writing(target: str | Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise unwritable(target, error) from error


def _remove_abandoned(folder: Path) -> None:
    """Clears up after processes that were killed while they wrote."""
    for left in folder.glob(_NEW_PREFIX + "*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(left)
