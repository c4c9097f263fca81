"""Independent ways to what the engine computes: PROJ's geodesics and SciPy's interpolation."""

import numpy as np
from osgeo import gdal, gdal_array, osr
from scipy.ndimage import map_coordinates


def _reference(text):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(text)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def convert(x, y, source, target):
    transformation = osr.CoordinateTransformation(_reference(source), _reference(target))
    return np.array(transformation.TransformPoints(np.column_stack([x, y]).tolist())).T[:2]


def plane(lon, lat):
    """The CRS in which geodesics from a site are straight and true to length."""
    return f"+proj=aeqd +lon_0={lon:.12f} +lat_0={lat:.12f} +datum=WGS84"


def geodesic(site, receiver, step_m):
    """Distances in km, longitudes and latitudes of even samples along a path."""
    east, north = convert([receiver[0]], [receiver[1]], "EPSG:4326", plane(*site))[:, 0]
    length_m = np.hypot(east, north)
    share = np.linspace(0, 1, max(round(length_m / step_m), 8) + 1)
    return share * length_m / 1000, *convert(share * east, share * north, plane(*site), "EPSG:4326")


def sample(grid, values, lon, lat, order=1):
    x, y = convert(lon, lat, "EPSG:4326", grid.crs)
    x0, width, _, y0, _, height = grid.geotransform
    pixels = [(y - y0) / height - 0.5, (x - x0) / width - 0.5]
    return map_coordinates(values, pixels, order=order, mode="nearest")


def without_voids(height_m):
    dataset = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(height_m))
    dataset.GetRasterBand(1).SetNoDataValue(np.nan)
    gdal.FillNodata(dataset.GetRasterBand(1), None, 100, 0)
    return dataset.ReadAsArray()
