"""Adds layers to GeoPackages in transactions, which leave their other layers alone."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ..rasters.reader import gdal_errors
from ..staging import unwritable


def layer_names(path: str | Path) -> list[str]:
    """The vector layers of a GeoPackage; none if the file is something else."""
    with suppress(IsofieldError), gdal_errors(IsofieldError):
        package = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"])
        if package is not None:
            return [package.GetLayer(i).GetName() for i in range(package.GetLayerCount())]
    return []


def add_layers(drafts: Mapping[Path, Mapping[str, str]], feedback: Feedback = SILENT) -> None:
    """Copies drafts, by GeoPackage and layer name, in place of any layers of those names.

    The files are changed where they are, since QGIS may have their other layers open. Nothing is
    committed before every layer has been copied.
    """
    pending: dict[Path, Any] = {}
    try:
        for path, layers in drafts.items():
            with gdal_errors(partial(unwritable, path)):
                pending[path] = _open(path)
                _check(pending[path].StartTransaction())
                for name, draft in layers.items():
                    _copy_layer(gdal.OpenEx(draft, gdal.OF_VECTOR), pending[path], name, feedback)
        for path in drafts:
            with gdal_errors(partial(unwritable, path)):
                _check(pending[path].CommitTransaction())
                del pending[path]
    finally:
        for path in list(pending):
            with suppress(IsofieldError), gdal_errors(IsofieldError):
                pending.pop(path).RollbackTransaction()


def _open(path: Path) -> Any:
    if path.exists() and path.stat().st_size:
        package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
    else:
        package = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    if package is None:
        raise RuntimeError(gdal.GetLastErrorMsg() or "not a GeoPackage")
    return package


def _copy_layer(draft: Any, package: Any, name: str, feedback: Feedback) -> None:
    source = draft.GetLayer(0)
    layer = package.CreateLayer(
        name, source.GetSpatialRef(), source.GetGeomType(), ["OVERWRITE=YES"]
    )
    if layer is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for field in source.schema:
        _check(layer.CreateField(field))
    for original in source:
        feedback.check()
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetFrom(original)
        _check(layer.CreateFeature(feature))
    if source.GetMetadata():
        layer.SetMetadata(source.GetMetadata())
    _check(layer.SyncToDisk())  # The index and the metadata, which else wait for the file to close.


def _check(status: int) -> None:
    if status != ogr.OGRERR_NONE:
        raise RuntimeError(gdal.GetLastErrorMsg())
