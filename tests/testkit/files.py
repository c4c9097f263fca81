"""The ways in which writing a file fails."""

import errno
import resource
from contextlib import contextmanager
from pathlib import Path


def contents(folder):
    """Every file's bytes, and every folder, hidden ones too."""
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


@contextmanager
def full_disk(size):
    """Writes past `size` bytes of any file fail. Python ignores the signal that comes with it."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@contextmanager
def locked(path, monkeypatch, after_probe=False):
    """As Windows treats a file that is open: it can be neither renamed nor replaced."""
    replace = Path.replace

    def refusing(source, target):
        if str(path) in (str(source), str(target)) and not (after_probe and source == target):
            raise PermissionError(errno.EACCES, "The file is in use", str(source))
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refusing)
        yield
