"""Where Isofield keeps what it can make or fetch again."""

from __future__ import annotations

import os
import sys
from pathlib import Path


def cache_folder() -> Path:
    """`ISOFIELD_CACHE`, or Isofield's folder in the user's cache."""
    if os.environ.get("ISOFIELD_CACHE"):
        return Path(os.environ["ISOFIELD_CACHE"])
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    setting = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    return Path(setting or usual) / "isofield"
