"""A server on this computer that stands in for the publishers of open geodata.

with Mirror() as mirror:            # ISOFIELD_MIRROR points to it meanwhile
    mirror.add_terrain(-23, -44)    # the tile with that south-west corner
    mirror.faults["S23_00"] = [503, "cut"]
"""

import functools
import io
import os
import re
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from uuid import uuid4

import numpy as np
from osgeo import gdal, gdal_array

GHS = "GHS_POP_E2020_GLOBE_R2023A_4326_3ss"
GHS_CORNER = -180.00791593130032, 89.0995831776456
# From the latitude nearest the equator, how many times wider a Copernicus tile's columns are.
_WIDENING = {85: 10, 80: 5, 70: 3, 60: 2, 50: 1.5, 0: 1}


def rolling_hills(lon, lat):
    return np.round(300 + 120 * np.sin(lon * 45) * np.cos(lat * 36), 1)


def geotiff(values, geotransform, nodata=None, driver="COG", options=("BLOCKSIZE=256",)):
    """The bytes of a compressed raster in degrees."""
    source, path = gdal_array.OpenArray(values), f"/vsimem/{uuid4().hex}.tif"
    source.SetGeoTransform(geotransform)
    source.SetProjection("EPSG:4326")
    if nodata is not None:
        source.GetRasterBand(1).SetNoDataValue(nodata)
    own = ["LEVEL=1", "RESAMPLING=NEAREST"] if driver == "COG" else []
    gdal.GetDriverByName(driver).CreateCopy(path, source, 0, ["COMPRESS=DEFLATE", *own, *options])
    file = gdal.VSIFOpenL(path, "rb")
    content = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(path).size, file))
    gdal.VSIFCloseL(file)
    gdal.Unlink(path)
    return content


@functools.lru_cache(maxsize=32)
def _terrain_tile(south, west, metres, height_m):
    rows = 108_000 // metres
    widening = next(w for lat, w in _WIDENING.items() if max(south, -south - 1) >= lat)
    dx, dy = widening / rows, 1 / rows
    lon, lat = west + dx * np.arange(round(1 / dx)), south + 1 - dy * np.arange(rows)[:, None]
    values = np.broadcast_to(height_m(lon, lat), (rows, len(lon))).astype(np.float32)
    return geotiff(values, (west - dx / 2, dx, 0, south + 1 + dy / 2, 0, -dy))


def _corner(south, west):
    return f"{'NS'[south < 0]}{abs(south):02}", f"{'EW'[west < 0]}{abs(west):03}"


class Mirror:
    """`files` maps HOST/PATH to bytes, and `requests` lists (path, headers, bytes sent).

    `faults` maps part of a path to what the next requests for it get, the last for ever: a status,
    "cut" (half the bytes), "stall" (no answer) or None (the file).
    """

    def __init__(self):
        self.files, self.faults, self.requests = {}, {}, []
        self.ignores_ranges, self.stopped = False, threading.Event()
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(_Handler, self))
        self.port = self._server.server_port
        self.url = f"http://127.0.0.1:{self.port}"
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()

    def __enter__(self):
        self._before, os.environ["ISOFIELD_MIRROR"] = os.environ["ISOFIELD_MIRROR"], self.url
        return self

    def __exit__(self, *_):
        self.stop()
        os.environ["ISOFIELD_MIRROR"] = self._before
        self._server.shutdown()
        self._server.server_close()

    def stop(self):
        """From now on it hangs up on everyone. It keeps its port, so that nobody else is asked."""
        self.stopped.set()

    def add_terrain(self, south, west, height_m=rolling_hills, metres=90):
        """A Copernicus tile of `height_m(lon, lat)`, listed. Returns its path."""
        path = self.list_terrain(south, west, metres)
        self.files[path] = _terrain_tile(south, west, metres, height_m)
        return path

    def list_terrain(self, south, west, metres=90):
        host = f"copernicus-dem-{metres}m.s3.amazonaws.com"
        name = "Copernicus_DSM_COG_{}_{}_00_{}_00_DEM".format(metres // 3, *_corner(south, west))
        tiles = f"{host}/tileList.txt"
        self.files[tiles] = self.files.get(tiles, b"") + f"{name}\r\n".encode()
        return f"{host}/{name}/{name}.tif"

    def add_worldcover(self, south, west, code, cells=1200):
        """A 3° tile of `code(lon, lat)`. The real ones have 36,000 cells a side."""
        name = "ESA_WorldCover_10m_2021_v200_{}{}_Map.tif".format(*_corner(south, west))
        path = f"esa-worldcover.s3.eu-central-1.amazonaws.com/v200/2021/map/{name}"
        self.files[path] = geotiff(*_area_tile(west, south + 3, 3, cells, code, np.uint8), 0)
        return path

    def add_population(self, row, col, people, cells=600):
        """A zipped 10° tile of `people(lon, lat)`. The real ones have 12,000 cells a side."""
        west, north = GHS_CORNER[0] + 10 * (col - 1), GHS_CORNER[1] - 10 * (row - 1)
        tile = _area_tile(west, north, 10, cells, people, np.float64)
        name, content = f"{GHS}_V1_0_R{row}_C{col}", io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(f"{name}.tif", geotiff(*tile, -200, "GTiff", ["TILED=YES"]))
        folder = "jeodpp.jrc.ec.europa.eu/ftp/jrc-opendata/GHSL/GHS_POP_GLOBE_R2023A"
        path = f"{folder}/{GHS}/V1-0/tiles/{name}.zip"
        self.files[path] = content.getvalue()
        return path

    def sent(self, path):
        return sum(count for asked, _, count in self.requests if asked == path)

    def next_fault(self, path):
        for part, faults in self.faults.items():
            if part in path:
                return faults.pop(0) if len(faults) > 1 else faults[0]
        return None


@functools.cache
def _example_mirror():
    mirror = Mirror()
    mirror.add_terrain(36, -85)
    return mirror


def serve_example_terrain():
    """Points ISOFIELD_MIRROR, for the rest of the tests, to hills where the example lies."""
    os.environ["ISOFIELD_MIRROR"] = _example_mirror().url


def _area_tile(west, north, side_deg, cells, value, dtype):
    cell = side_deg / cells
    centres = (np.arange(cells) + 0.5) * cell
    values = np.broadcast_to(value(west + centres, north - centres[:, None]), (cells, cells))
    return values.astype(dtype), (west, cell, 0, north, 0, -cell)


class _Handler(BaseHTTPRequestHandler):
    """It also answers as a proxy would, for addresses of any mirror."""

    def __init__(self, mirror, *arguments):
        self.mirror = mirror
        super().__init__(*arguments)

    def do_GET(self):
        mirror, path = self.mirror, re.sub(r"^(http://[^/]+)?/", "", self.path)
        fault, content = mirror.next_fault(path), mirror.files.get(path)
        if mirror.stopped.is_set() or (fault == "stall" and mirror.stopped.wait(30)):
            return
        if isinstance(fault, int) or content is None:
            mirror.requests.append((path, self.headers, 0))
            self.send_error(fault if isinstance(fault, int) else 404)
            return
        wanted = re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))
        if wanted and not mirror.ignores_ranges:
            start, stop = int(wanted[1]), min(int(wanted[2]) + 1, len(content))
            self.send_response(206)
            self.send_header("Content-Range", f"bytes {start}-{stop - 1}/{len(content)}")
            content = content[start:stop]
        else:
            self.send_response(200)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        content = content[: len(content) // 2] if fault == "cut" else content
        mirror.requests.append((path, self.headers, len(content)))
        self.wfile.write(content)

    def log_message(self, *_):
        pass
