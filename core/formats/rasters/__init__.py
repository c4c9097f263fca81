"""Any GDAL raster, read and written a window at a time."""

from .reader import BandInfo, LayerPath, RasterBand, gdal_errors, open_bands, open_raster

__all__ = ["BandInfo", "LayerPath", "RasterBand", "gdal_errors", "open_bands", "open_raster"]
