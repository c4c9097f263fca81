"""Vector layers and tables, read and written without QGIS."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ..errors import IsofieldError, require_choice
from ..geo.crs import WGS84, spatial_reference, transform
from ..geo.geodesy import centre, wrap_longitude
from ..text import tr
from .description import Description, from_metadata
from .rasters import gdal_errors
from .staging import unwritable
from .tables.numbers import parse_number
from .vectors.drafts import draft_file, save_draft

_DRIVERS = {
    ".gpkg": "GPKG",
    ".geojson": "GeoJSON",
    ".shp": "ESRI Shapefile",
    ".kml": "KML",
    ".csv": "CSV",
    ".xlsx": "XLSX",
}
_OPTIONS = {"CSV": ["STRING_QUOTING=IF_NEEDED"], "ESRI Shapefile": ["ENCODING=UTF-8"]}
_SHAPEFILE_NAME_LENGTH = 10
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True, eq=False, repr=False)
class Layer:
    """A table whose rows may have shapes. ``layer["name"]`` is a column, as an array.

    Attributes
    ----------
    columns : mapping
        A list or array for each field. None and NaN are empty cells.
    shapes : sequence of bytes
        Each row's geometry as WKB, or None; None for a plain table.
    crs : str
        Of the shapes; longitude and latitude, unless the layer was read from a file.
    description : Description
        What it holds. A GeoPackage keeps it.
    """

    columns: Mapping[str, Any]
    shapes: Sequence[bytes | None] | None = None
    crs: str = WGS84
    description: Description = field(default_factory=Description)

    @classmethod
    def of_points(
        cls, lon: Any, lat: Any, columns: Mapping[str, Any], description: Description | None = None
    ) -> Layer:
        """A point for each row; a NaN position has no shape."""
        points = np.zeros(len(lon), "u1,<u4,<f8,<f8")
        points["f0"], points["f1"], points["f2"], points["f3"] = 1, ogr.wkbPoint, lon, lat
        shapes = [None if math.isnan(p[2] + p[3]) else p.tobytes() for p in points]
        return cls(columns, shapes, WGS84, description or Description())

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()) if self.shapes is None else self.shapes)

    def __getitem__(self, name: str) -> np.ndarray:
        return np.asarray(self._column(name))

    def find(self, name: str) -> str | None:
        """The column of that name in any letter case, also as a Shapefile shortens it."""
        by_name, wanted = {own.strip().casefold(): own for own in self.columns}, name.casefold()
        found = by_name.get(wanted) or by_name.get(wanted[:_SHAPEFILE_NAME_LENGTH])
        return name if name in self.columns else found

    def texts(self, name: str) -> list[str]:
        """A column as trimmed text; an empty cell has none."""
        return ["" if value is None else str(value).strip() for value in self._column(name)]

    def numbers(self, name: str) -> np.ndarray:
        """A column with NaN for whatever is not a number."""
        cells = _plain(self._column(name))
        numbers = np.array([v if type(v) in (int, float) else parse_number(str(v)) for v in cells])
        return np.where(np.isfinite(numbers), numbers, np.nan)

    def _column(self, name: str) -> Any:
        own = self.find(name) or name
        require_choice(tr("The column"), own, self.columns)
        return self.columns[own]

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self)} × ({', '.join(self.columns)})>"

    def positions(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitude and latitude of each shape's centre; NaN where there is none."""
        xy = np.full((len(self), 2), np.nan)
        for row, wkb in enumerate(self.shapes or ()):
            if wkb and not (shape := ogr.CreateGeometryFromWkb(wkb)).IsEmpty():
                xy[row] = shape.Centroid().GetPoint_2D()
        return transform(xy[:, 0], xy[:, 1], self.crs, WGS84)

    def extended(self, columns: Mapping[str, Any], description: Description) -> Layer:
        """With more columns, which replace any of the same name."""
        kept = {k: v for k, v in self.columns.items() if k.casefold() not in columns}
        return replace(self, columns={**kept, **columns}, description=description)

    def write(self, path: str | Path) -> None:
        """Writes a ``.gpkg``, ``.geojson``, ``.shp``, ``.kml``, ``.csv`` or ``.xlsx`` file."""
        path = Path(path)
        require_choice(tr("The ending of “{path}”", path=path.name), path.suffix.lower(), _DRIVERS)
        with draft_file(path.name) as draft:
            with gdal_errors(partial(unwritable, path)):
                _create(draft, self, _DRIVERS[path.suffix.lower()])
            save_draft(draft, path)


def polygon_wkb(lon: np.ndarray, lat: np.ndarray) -> bytes:
    """The polygon through some positions. It stays whole across 180°."""
    ring = np.column_stack([wrap_longitude(lon, centre(lon, lat)[0]), lat]).astype("<f8")
    if (ring[0] != ring[-1]).any():
        ring = np.vstack([ring, ring[:1]])
    return struct.pack("<BIII", 1, ogr.wkbPolygon, 1, len(ring)) + ring.tobytes()


def read_layer(path: str | Path) -> Layer:
    """A file's only layer, or the one named as QGIS does: `file.gpkg|layername=towns`."""
    with gdal_errors(partial(_unreadable, path)):
        _dataset, source = _open(path)
        names = [definition.GetName() for definition in source.schema]
        rows = list(source)
        columns = {name: [row.GetField(i) for row in rows] for i, name in enumerate(names)}
        description = from_metadata(source.GetMetadata(), str(path))
        if source.GetGeomType() == ogr.wkbNone:
            return Layer(columns, description=description)
        if source.GetSpatialRef() is None:
            raise IsofieldError(
                tr("“{path}” has no coordinate reference system (CRS). Assign one.", path=path)
            )
        geometries = (row.GetGeometryRef() for row in rows)
        shapes = [None if shape is None else bytes(shape.ExportToIsoWkb()) for shape in geometries]
        return Layer(columns, shapes, source.GetSpatialRef().ExportToWkt(), description)


def read_layer_description(path: str | Path) -> Description:
    with gdal_errors(partial(_unreadable, path)):
        _dataset, source = _open(path)
        return from_metadata(source.GetMetadata(), str(path))


def store_layer_description(path: str | Path, description: Description) -> None:
    """Adds it to a layer of a GeoPackage; other formats have no place for it."""
    if str(path).partition("|")[0].lower().endswith(".gpkg"):
        with gdal_errors(OSError):
            dataset, layer = _open(path, gdal.OF_UPDATE)
            layer.SetMetadata({**layer.GetMetadata(), **description.metadata()})
            del layer, dataset


def spreadsheet_text(value: Any) -> Any:
    """Stops a spreadsheet from running a text as a formula."""
    if isinstance(value, str) and value.startswith(_FORMULA_STARTS):
        return value if re.fullmatch(r"[-+][\d.,]+", value) else "'" + value
    return value


def _open(path: str | Path, flags: int = 0) -> tuple[Any, Any]:
    """The dataset, which must be kept while its layer is used, and the layer."""
    file, _, name = str(path).partition("|layername=")
    dataset = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | flags)
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    names = [dataset.GetLayer(i).GetName() for i in range(dataset.GetLayerCount())]
    if not name and len(names) == 1:
        name = names[0]
    if name not in names:
        raise IsofieldError(
            tr(
                "Name one of the layers of “{path}”, as “{path}|layername=…”. It has: {names}.",
                path=file,
                names=", ".join(names),
            )
        )
    return dataset, dataset.GetLayerByName(name)


def _unreadable(path: str | Path, reason: str) -> IsofieldError:
    return IsofieldError(tr("Cannot read “{path}”: {reason}", path=path, reason=reason))


def _create(path: str, layer: Layer, driver: str) -> None:
    columns = {name: _plain(values) for name, values in layer.columns.items()}
    shapes = [ogr.CreateGeometryFromWkb(wkb) if wkb else None for wkb in layer.shapes or ()]
    kinds = {shape.GetGeometryType() for shape in shapes if shape is not None}
    kind = next(iter(kinds)) if len(kinds) == 1 else ogr.wkbUnknown
    if driver in ("CSV", "XLSX"):
        if kind == ogr.wkbPoint and not {"latitude", "longitude"} & set(map(str.lower, columns)):
            columns["longitude"], columns["latitude"] = map(_plain, layer.positions())
        shapes = []
        columns = {spreadsheet_text(k): list(map(spreadsheet_text, v)) for k, v in columns.items()}
    dataset = ogr.GetDriverByName(driver).CreateDataSource(path)
    crs, kind = (spatial_reference(layer.crs), kind) if shapes else (None, ogr.wkbNone)
    target = dataset.CreateLayer(Path(path).stem, crs, kind, _OPTIONS.get(driver, []))
    target.SetMetadata(layer.description.metadata())
    first = target.GetLayerDefn().GetFieldCount()  # KML starts with fields of its own.
    for name, values in columns.items():
        target.CreateField(_field(name, values))
    target.StartTransaction()
    for row in range(len(layer)):
        feature = ogr.Feature(target.GetLayerDefn())
        for index, values in enumerate(columns.values(), first):
            if values[row] is not None:
                feature[index] = values[row]
        if shapes and shapes[row] is not None:
            feature.SetGeometry(shapes[row])
        target.CreateFeature(feature)
    target.CommitTransaction()


def _plain(values: Any) -> list[Any]:
    items = (item.item() if isinstance(item, np.generic) else item for item in values)
    return [None if item != item else item for item in items]


def _field(name: str, values: list[Any]) -> Any:
    types = {type(value) for value in values if value is not None}
    if types == {bool}:
        definition = ogr.FieldDefn(name, ogr.OFTInteger)
        definition.SetSubType(ogr.OFSTBoolean)
        return definition
    if types == {int}:
        return ogr.FieldDefn(name, ogr.OFTInteger64)
    return ogr.FieldDefn(name, ogr.OFTReal if types <= {int, float} else ogr.OFTString)
