"""Says why a file cannot be read as a raster."""

from __future__ import annotations

import re
from pathlib import Path

from ...errors import IsofieldError
from ...text import tr

_SPLAT_TILE = re.compile(r"\.sdf(\.bz2|\.gz)?$|\.bsdf$", re.IGNORECASE)
_SRTM_NAME = re.compile(r"[NS]\d\d[EW]\d{3}", re.IGNORECASE)
_WEB_PAGE = re.compile(rb"\s*(<!doctype html|<html|<\?xml[^>]*>\s*<Error>)", re.IGNORECASE)
_VECTOR_SUFFIXES = (".shp", ".geojson", ".gpx", ".kml", ".dxf", ".las", ".laz")


def unreadable_raster(path: str, gdal_reason: str) -> IsofieldError:
    cause = _cause(Path(path)) if not path.startswith("/vsi") else ""
    if cause:
        return IsofieldError(tr("Cannot read the raster “{path}”. {cause}", path=path, cause=cause))
    return IsofieldError(
        tr(
            "Cannot read the raster “{path}”; it may be truncated or damaged, or not a raster. "
            "GDAL says: {reason}",
            path=path,
            reason=gdal_reason,
        )
    )


def _cause(path: Path) -> str:
    """What the file's name and first bytes tell, if anything."""
    try:
        if path.is_dir():
            return tr("It is a folder. Choose a file in it, or join its tiles in a virtual raster.")
        with path.open("rb") as file:
            start = file.read(200)
    except FileNotFoundError:
        return tr("The file is missing.")
    except (OSError, ValueError) as error:
        return f"{getattr(error, 'strerror', None) or error}."
    if not start:
        return tr("The file is empty.")
    if _SPLAT_TILE.search(path.name):
        return tr(
            "SPLAT!'s terrain tiles are not rasters. Use the .hgt file that this one was made "
            "from, or download the terrain."
        )
    if _WEB_PAGE.match(start) or start.startswith(b"version https://git-lfs"):
        return tr("It holds a web page or a link, not the data. Download it again.")
    if path.suffix.lower() == ".hgt" and not _SRTM_NAME.match(path.name):
        return tr("An SRTM tile's position is in its name, which must start like S23W044.")
    if path.suffix.lower() in _VECTOR_SUFFIXES:
        return tr("It holds points, lines or polygons. Make a raster of them first.")
    return ""
