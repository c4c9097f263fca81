"""The panel's files: drafts in the cache, until saving the project puts them in a folder beside it.

A project's attachments would do, but QGIS warns at each closing that such layers will be lost.
"""

from __future__ import annotations

import re
import shutil
from contextlib import suppress
from pathlib import Path
from typing import Any
from uuid import uuid4

from qgis.core import (
    QgsApplication,
    QgsDataProvider,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...algorithms.support.description import describe_layer
from ...core.errors import IsofieldError
from ...core.formats.layers import store_layer_description
from ...core.formats.staging import staged, unwritable
from ...core.runtime.cache import cache_folder

LIVE_MAP = "live_map.tif"
_OWN_NAME = re.compile(r"isofield_[0-9a-f]{8}_(.+)")


def new_drafts_folder() -> Path:
    """It is made when it gets its first file."""
    return cache_folder() / "panel" / uuid4().hex


def new_file(folder: Path, name: str) -> Path:
    """A name is never used twice, since Windows locks the files that QGIS has open."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, str(error)) from error
    return folder / f"isofield_{uuid4().hex[:8]}_{name}"


def open_layer(file: Path, name: str) -> Any:
    return (QgsRasterLayer if file.suffix == ".tif" else QgsVectorLayer)(str(file), name)


def repoint(layer: Any, file: Path) -> None:
    """The layer keeps its id, its name and its style."""
    options = QgsDataProvider.ProviderOptions()
    layer.setDataSource(str(file), layer.name(), layer.providerType(), options)
    layer.triggerRepaint()


def is_own(layer: Any) -> bool:
    return bool(_OWN_NAME.fullmatch(_file_of(layer).name))


def discard(file: Path) -> None:
    with suppress(OSError):  # If it is still open, it goes with its folder.
        file.unlink()


def drop_unused(folder: Path, name: str = "*") -> None:
    """Deletes the panel's files in a folder, or those of one name, that no layer has."""
    used = tuple(_file_of(layer).name for layer in _own_layers())
    for file in folder.glob(f"isofield_????????_{name}"):
        if not file.name.startswith(used):
            discard(file)
    with suppress(OSError):
        folder.rmdir()


def save_with_project() -> None:
    """Saves the edits of the panel's layers. “Save As” leaves the earlier project's files alone."""
    folder = _project_folder()
    for layer in _own_layers():
        file = _file_of(layer)
        is_vector = isinstance(layer, QgsVectorLayer)
        if file.parent.resolve() != folder.resolve() and layer.isValid():
            copy = new_file(folder, _OWN_NAME.sub(r"\1", file.name))
            (_copy_features if is_vector else _copy_raster)(layer, copy)
        elif is_vector and layer.isModified() and not layer.commitChanges(False):
            raise unwritable(file, " ".join(layer.commitErrors()))
    drop_unused(folder, LIVE_MAP + "*")


def _project_folder() -> Path:
    """For a project in a database, one in the user's profile."""
    project = QgsProject.instance()
    name = f"{project.baseName()}_isofield"
    if project.projectStorage() is not None:
        return Path(QgsApplication.qgisSettingsDirPath(), "isofield", name)
    return Path(project.absolutePath(), name)


def _copy_raster(layer: Any, copy: Path) -> None:
    with staged(copy) as draft:
        shutil.copyfile(_file_of(layer), draft)
    repoint(layer, copy)


def _copy_features(layer: Any, copy: Path) -> None:
    """With the edits that are not saved yet. A filtered layer has none, and is copied whole."""
    subset, context = layer.subsetString(), layer.transformContext()
    whole = QgsVectorLayer(str(_file_of(layer))) if subset else layer
    options = QgsVectorFileWriter.SaveVectorOptions()
    code, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(whole, str(copy), context, options)
    if code != QgsVectorFileWriter.WriterError.NoError:
        raise unwritable(copy, reason)
    with suppress(IsofieldError, OSError):  # The features are safe without it.
        store_layer_description(copy, describe_layer(whole))
    layer.rollBack()
    repoint(layer, copy)
    if subset:
        layer.setSubsetString(subset)


def _own_layers() -> list[Any]:
    return list(filter(is_own, QgsProject.instance().mapLayers().values()))


def _file_of(layer: Any) -> Path:
    return Path(layer.source().partition("|")[0])
