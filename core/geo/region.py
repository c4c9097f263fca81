"""An area of the Earth given by polygons: a service area, a zone, a mask."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ..errors import IsofieldError
from ..text import tr
from .crs import WGS84, is_geographic, spatial_reference, transform
from .geodesy import wrap_longitude
from .grid import Grid

_EDGES_ACROSS = 200
"""Long edges are cut up before a change of CRS, which bends them."""


@dataclass(frozen=True, eq=False)
class Region:
    polygons: tuple[tuple[np.ndarray, ...], ...]
    """Each polygon's rings, the outer one first, as (longitude, latitude) rows."""

    @classmethod
    def from_wkb(cls, geometries: Iterable[bytes], crs: str = WGS84) -> Region:
        """The union of polygons and multipolygons."""
        polygons = []
        for wkb in geometries:
            geometry = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(wkb).GetLinearGeometry())
            if geometry.GetDimension() != 2 or not geometry.GetArea():
                continue
            x_min, x_max, y_min, y_max = geometry.GetEnvelope()
            geometry.Segmentize(math.hypot(x_max - x_min, y_max - y_min) / _EDGES_ACROSS)
            for polygon in geometry:
                rings = (np.array(ring.GetPoints()).T for ring in polygon)
                polygons.append(tuple(np.array(transform(r[0], r[1], crs, WGS84)) for r in rings))
        if not polygons:
            raise IsofieldError(tr("The region is empty: it has no polygon with an area."))
        return cls(tuple(polygons))

    def outline(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitude and latitude of every vertex. Some files store islands as further rings."""
        lon, lat = np.hstack([ring for rings in self.polygons for ring in rings])
        return lon, lat

    def mask(self, grid: Grid, touching: bool = False) -> np.ndarray:
        """True in the cells whose centres lie inside or, if `touching`, any part of which does."""
        raster = gdal.GetDriverByName("MEM").Create("", grid.cols, grid.rows, 1, gdal.GDT_Byte)
        raster.SetGeoTransform(grid.geotransform)
        raster.SetSpatialRef(spatial_reference(grid.crs))
        vectors = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        layer = vectors.CreateLayer("region", spatial_reference(grid.crs))
        for polygon in self._in_crs(grid.crs, float(grid.to_xy(grid.cols / 2, grid.rows / 2)[0])):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(polygon)
            layer.CreateFeature(feature)
        options = ["ALL_TOUCHED=TRUE"] if touching else []
        gdal.RasterizeLayer(raster, [1], layer, burn_values=[1], options=options)
        return raster.ReadAsArray().astype(bool)

    def contains(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """Whether each position is inside, by counting the edges that lie to its east."""
        inside = np.zeros(len(lon), bool)
        order = np.argsort(lat)
        for rings in self.polygons:
            x, y = wrap_longitude(lon[order], rings[0][0, 0]), lat[order]
            odd = np.zeros(len(lon), bool)
            for ring_lon, ring_lat in rings:
                ring_x = wrap_longitude(ring_lon, rings[0][0, 0])
                below = np.searchsorted(y, ring_lat)
                for i in np.flatnonzero(np.diff(below)):
                    level = slice(*sorted(below[i : i + 2]))
                    share = (y[level] - ring_lat[i]) / (ring_lat[i + 1] - ring_lat[i])
                    odd[level] ^= x[level] < ring_x[i] + share * (ring_x[i + 1] - ring_x[i])
            inside[order] |= odd
        return inside

    def _in_crs(self, crs: str, near_x: float) -> Iterable[Any]:
        for rings in self.polygons:
            polygon = ogr.Geometry(ogr.wkbPolygon)
            for lon, lat in rings:
                x, y = transform(lon, lat, WGS84, crs)
                if is_geographic(crs):
                    x = wrap_longitude(x, wrap_longitude(x[0], near_x))
                ring = ogr.Geometry(ogr.wkbLinearRing)
                for vertex in zip(x.tolist(), y.tolist()):
                    ring.AddPoint_2D(*vertex)
                polygon.AddGeometry(ring)
            yield polygon
