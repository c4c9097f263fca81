"""The files that the examples in docstrings name."""

import numpy as np

import isofield
from isofield.core.formats.rasters.writer import write_raster
from isofield.core.geo.grid import Grid
from isofield.core.geodata import examples

from .mirror import serve_example_terrain


def write_example_files(folder):
    """Jacksboro's terrain with three sites, a region, people, and 60 readings in dBµV/m."""
    serve_example_terrain()
    dem = examples.jacksboro_dem()
    write_raster(folder / "terrain.tif", dem.grid, dem.values)
    keys = "name", "lon", "lat", "frequency_mhz", "erp_kw", "height_m"
    sites = [",".join(str(getattr(t, key)) for key in keys) for t in examples.JACKSBORO_NETWORK]
    (folder / "sites.csv").write_text("\n".join([",".join(keys), *sites]))
    ring = ",".join(f"[{x},{y}]" for x, y in zip(*examples.jacksboro_region()))
    (folder / "region.geojson").write_text(f'{{"type": "Polygon", "coordinates": [[{ring}]]}}')
    cells = Grid("EPSG:4326", (-84.5, 0.01, 0, 36.8, 0, -0.01), 45, 50)
    write_raster(folder / "people.tif", cells, np.full(cells.shape, 100.0))
    lon, lat = examples.jacksboro_receivers()
    level = 60 + isofield.open(folder / "terrain.tif").at(lon, lat) / 40
    rows = (f"{x},{y},{z:.1f}" for x, y, z in zip(lon, lat, level))
    (folder / "drive.csv").write_text("\n".join(["lon,lat,field_dbuv_m", *rows]))
