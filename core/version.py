"""The release number; `metadata.txt` holds the same one for QGIS."""

from __future__ import annotations

import functools
import hashlib
from pathlib import Path

VERSION = "1.1.0"
__version__ = VERSION


def build_id() -> str:
    """The version with a digest of `core`, so that two copies with one id compute the same."""
    return f"{VERSION}+{_digest()}"


@functools.cache
def _digest() -> str:
    core, digest = Path(__file__).parent, hashlib.sha256()
    files = (path for ending in ("py", "csv") for path in core.rglob(f"*.{ending}"))
    for path in sorted(files, key=lambda path: path.relative_to(core).parts):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
