"""A vector layer as arrays."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.errors import IsofieldError
from ...core.feedback import Feedback
from ...core.formats.tables.numbers import doubtful_mark, parse_number, proven_decimal_marks
from ...core.geo.crs import WGS84
from ...core.geo.region import Region
from ...core.text import tr

_SHAPEFILE_NAME_LENGTH = 10


def plain(value: Any) -> Any:
    """A value with QGIS's NULL as None."""
    return None if type(value).__name__ == "QVariant" and value.isNull() else value


def crs_text(crs: Any, owner: str) -> str:
    """A CRS as `core` names it."""
    if not crs.isValid():
        raise IsofieldError(
            tr(
                "“{layer}” has no coordinate reference system (CRS). Assign one in the layer's "
                "properties.",
                layer=owner,
            )
        )
    if crs.authid().startswith("EPSG:"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def _each_point(feature: Any) -> list[Any]:
    """A copy of a multipoint feature for each of its points; any other feature as it is."""
    geometry = feature.geometry()
    is_multipoint = QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.MultiPoint
    if not is_multipoint or geometry.isEmpty():
        return [feature]
    copies = []
    for point in geometry.asGeometryCollection():
        point.convertToMultiType()  # As the layer's type, which outputs keep.
        copies.append(QgsFeature(feature))
        copies[-1].setGeometry(point)
    return copies


@dataclass(frozen=True, eq=False)
class Features:
    label: str
    """What messages call the layer."""
    rows: Sequence[Any]
    fields: Any
    wkb_type: Any
    crs: Any
    transform_context: Any

    @classmethod
    def read(cls, source: Any, label: str, context: Any, feedback: Feedback) -> Features:
        """A multipoint becomes a row for each of its points, with the same id and attributes."""
        rows = []
        are_points = QgsWkbTypes.flatType(source.wkbType()) == QgsWkbTypes.Type.Point
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
            feedback.check()
            rows.extend([feature] if are_points else _each_point(feature))
        if not rows:
            raise IsofieldError(
                tr("“{layer}” is empty: it has no features, or none is selected.", layer=label)
            )
        crs = source.sourceCrs()
        return cls(label, rows, source.fields(), source.wkbType(), crs, context.transformContext())

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, index: np.ndarray) -> Features:
        """The features at some indices, or where a mask is true."""
        return replace(self, rows=[self.rows[i] for i in np.arange(len(self))[index]])

    @property
    def names(self) -> list[str]:
        return self.fields.names()

    @property
    def ids(self) -> list[int]:
        return [row.id() for row in self.rows]

    def find_field(self, name: str) -> str | None:
        """The field of that name in any letter case, also as a Shapefile shortens it."""
        by_name = {own.strip().casefold(): own for own in self.fields.names()}
        if name in self.fields.names():
            return name
        wanted = name.casefold()
        return by_name.get(wanted) or by_name.get(wanted[:_SHAPEFILE_NAME_LENGTH])

    def values(self, name: str) -> list[Any]:
        """A field's values, with None for NULL."""
        own = self.find_field(name)
        if own is None:
            raise IsofieldError(
                tr(
                    "“{layer}” has no field “{field}”. Its fields are: {fields}.",
                    layer=self.label,
                    field=name,
                    fields=", ".join(self.fields.names()),
                )
            )
        index = self.fields.indexOf(own)
        return [plain(row[index]) for row in self.rows]

    def texts(self, name: str) -> list[str]:
        """A field's values as trimmed text, empty for NULL."""
        return ["" if value is None else str(value).strip() for value in self.values(name)]

    def numbers(self, name: str) -> np.ndarray:
        """A field's values, with NaN for whatever is not a number."""
        numbers = np.array(
            [v if type(v) in (int, float) else parse_number(str(v)) for v in self.values(name)],
            float,
        )
        return np.where(np.isfinite(numbers), numbers, np.nan)

    def settings(self, name: str, default: float) -> np.ndarray:
        """Numbers of a field that may be absent or empty, but must not hold other text."""
        if self.find_field(name) is None:
            return np.full(len(self), default, float)
        numbers, texts = self.numbers(name), self.texts(name)
        has_decimal_commas = proven_decimal_marks(texts) == {","}
        for row, number, text in zip(self.rows, numbers, texts):
            if doubtful_mark(text) == ("." if has_decimal_commas else ","):
                raise IsofieldError(
                    tr(
                        "“{layer}”, feature {id}: “{field}” is “{value}”, where “{mark}” may set "
                        "off decimals or thousands. Write the column with decimal points, and "
                        "without grouping digits.",
                        layer=self.label,
                        id=row.id(),
                        field=name,
                        value=text,
                        mark=doubtful_mark(text),
                    )
                )
            if math.isnan(number) and text.casefold() not in ("", "nan", "null"):
                raise IsofieldError(
                    tr(
                        "“{layer}”, feature {id}: “{field}” is “{value}”, which is not a number. "
                        "Type only the number, or leave it empty.",
                        layer=self.label,
                        id=row.id(),
                        field=name,
                        value=text,
                    )
                )
        return np.where(np.isnan(numbers), default, numbers)

    @property
    def has_geometry(self) -> bool:
        return self.wkb_type != QgsWkbTypes.Type.NoGeometry

    @cached_property
    def positions(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitude and latitude of each point (a shape's centroid); NaN without geometry."""
        lon, lat = np.full((2, len(self)), np.nan)
        if not self.has_geometry:
            return lon, lat
        crs_text(self.crs, self.label)
        wgs84 = QgsCoordinateReferenceSystem(WGS84)
        to_degrees = QgsCoordinateTransform(self.crs, wgs84, self.transform_context)
        is_single_point = QgsWkbTypes.flatType(self.wkb_type) == QgsWkbTypes.Type.Point
        for i, row in enumerate(self.rows):
            geometry = row.geometry()
            if geometry.isEmpty():
                continue
            point = (geometry if is_single_point else geometry.centroid()).asPoint()
            try:
                degrees = to_degrees.transform(point)
                lon[i], lat[i] = degrees.x(), degrees.y()
            except QgsCsException:
                pass
            if not (abs(lon[i]) <= 360 and abs(lat[i]) <= 90):
                raise self._off_the_earth(row, point)
        return lon, lat

    def region(self) -> Region:
        """The union of the polygons."""
        shapes = [
            bytes(row.geometry().asWkb()) for row in self.rows if not row.geometry().isEmpty()
        ]
        crs = crs_text(self.crs, self.label)
        try:
            return Region.from_wkb(shapes, crs)
        except IsofieldError as error:
            raise IsofieldError(f"“{self.label}”: {error}") from error

    def _off_the_earth(self, row: Any, point: Any) -> IsofieldError:
        problem = tr(
            "“{layer}”, feature {id}: x = {x:.8g}, y = {y:.8g} is no place in {crs}.",
            layer=self.label,
            id=row.id(),
            x=point.x(),
            y=point.y(),
            crs=self.crs.authid() or self.crs.description(),
        )
        if self.crs.isGeographic() and abs(point.x()) <= 90 and abs(point.y()) <= 180:
            return IsofieldError(problem + " " + tr("Latitude and longitude look swapped."))
        return IsofieldError(problem + " " + tr("Check its coordinates and the layer's CRS."))
