import errno
import os
from pathlib import Path

import pytest

from isofield.core.errors import IsofieldError
from isofield.core.formats.staging import Staging
from testkit.files import contents


def replace_three(folder):
    with Staging() as staging:
        for name in ("old.tif", "new.tif", "last.tif"):
            staging.add(folder / name).write_text("written")
        staging.add(folder / "skipped.tif")


@pytest.fixture(params=["links", "no links"])
def folder(request, tmp_path, monkeypatch):
    def unsupported(*_):
        raise OSError(errno.EPERM, "FAT has no links")

    if request.param == "no links":
        monkeypatch.setattr(os, "link", unsupported)
    for name in ("old.tif", "old.tif.ovr", "last.tif", "skipped.tif", "skipped.tif.ovr"):
        (tmp_path / name).write_text(name)
    return tmp_path


def fail_moves(monkeypatch, fails):
    replace, moves = Path.replace, []

    def failing(source, target):
        if source != target:
            moves.append(target)
            if fails(len(moves)):
                raise OSError(errno.EIO, "I/O error")
        replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)


def test_what_described_a_replaced_file_goes_with_it(folder):
    replace_three(folder)
    assert {path.name: text.decode() for path, text in contents(folder).items()} == {
        **dict.fromkeys(["old.tif", "new.tif", "last.tif"], "written"),
        **{name: name for name in ("skipped.tif", "skipped.tif.ovr")},
    }


@pytest.mark.parametrize("failing", [1, 2, 3, 4])
def test_whichever_move_fails_nothing_changes(failing, folder, monkeypatch):
    before = contents(folder)
    fail_moves(monkeypatch, lambda move: move == failing)
    with pytest.raises(IsofieldError, match="I/O error"):
        replace_three(folder)
    assert contents(folder) == before


def test_old_files_that_cannot_be_put_back_are_kept_and_named(folder, monkeypatch):
    before = set(contents(folder).values())
    fail_moves(monkeypatch, lambda move: move >= 3)
    with pytest.raises(IsofieldError, match=r"whole, as: .*isofield-previous-\w+.old\.tif"):
        replace_three(folder)
    assert before <= set(contents(folder).values())
