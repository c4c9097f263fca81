"""Raster grids: where their cells lie on the Earth.

Pixel coordinates count from a grid's top-left corner, so the first cell's centre is (0.5, 0.5).
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Numbers
from ..errors import IsofieldError, require_range
from ..text import tr
from . import geodesy
from .crs import WGS84, is_geographic, transform, utm_crs
from .smooth import SmoothField

MAX_CELLS = 2_000_000_000
"""The largest grid. Work that holds a whole grid in memory states a lower limit."""
BLOCK = 256
"""The side of a written raster's tiles, in cells."""


class Window(NamedTuple):
    """A block of a grid's cells."""

    row: int
    col: int
    rows: int
    cols: int

    @property
    def slices(self) -> tuple[slice, slice]:
        return slice(self.row, self.row + self.rows), slice(self.col, self.col + self.cols)

    @property
    def size(self) -> int:
        return self.rows * self.cols

    def grown(self, cells: int) -> Window:
        rows, cols = self.rows + 2 * cells, self.cols + 2 * cells
        return Window(self.row - cells, self.col - cells, rows, cols)

    def intersection(self, other: Window) -> Window:
        """The shared cells; its `size` is 0 when there are none."""
        row, col = max(self.row, other.row), max(self.col, other.col)
        rows = min(self.row + self.rows, other.row + other.rows) - row
        cols = min(self.col + self.cols, other.col + other.cols) - col
        return Window(row, col, max(rows, 0), max(cols, 0))

    def within(self, outer: Window) -> Window:
        """The same cells, counted from the corner of `outer`."""
        return self._replace(row=self.row - outer.row, col=self.col - outer.col)

    def tiles(self, rows: int, cols: int) -> Iterator[Window]:
        for row in range(self.row, self.row + self.rows, rows):
            for col in range(self.col, self.col + self.cols, cols):
                yield Window(row, col, rows, cols).intersection(self)

    def blocks(self) -> Iterator[Window]:
        """Its part of each `BLOCK` × `BLOCK` tile of the grid."""
        above, left = self.row % BLOCK, self.col % BLOCK
        aligned = Window(self.row - above, self.col - left, self.rows + above, self.cols + left)
        return (tile.intersection(self) for tile in aligned.tiles(BLOCK, BLOCK))

    @classmethod
    def around(cls, col: np.ndarray, row: np.ndarray) -> Window:
        """The smallest window that holds the finite ones among these pixel coordinates."""
        finite = np.isfinite(col) & np.isfinite(row)
        if not finite.any():
            return cls(0, 0, 0, 0)
        col, row = col[finite], row[finite]
        # An edge that lies on a cell boundary, up to rounding, takes in no further cell.
        top, left = math.floor(row.min() + 1e-6), math.floor(col.min() + 1e-6)
        bottom, right = math.ceil(row.max() - 1e-6), math.ceil(col.max() - 1e-6)
        return cls(top, left, max(bottom - top, 1), max(right - left, 1))


@dataclass(frozen=True)
class Extent:
    """A rectangle in some CRS."""

    crs: str
    x_min: float
    y_min: float
    x_max: float
    y_max: float

    def outline(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitudes and latitudes of points along the edges."""
        u, v = _UNIT_OUTLINE
        x, y = (
            self.x_min + u * (self.x_max - self.x_min),
            self.y_min + v * (self.y_max - self.y_min),
        )
        return transform(x, y, self.crs, WGS84)


@dataclass(frozen=True)
class Grid:
    crs: str
    geotransform: tuple[float, ...]
    """GDAL's six numbers, which turn pixel coordinates into the CRS's."""
    rows: int
    cols: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.cols

    @property
    def window(self) -> Window:
        return Window(0, 0, self.rows, self.cols)

    def crop(self, window: Window) -> Grid:
        """The grid of a window, which may reach outside this one."""
        x, y = self.to_xy(window.col, window.row)
        _, a, b, _, d, e = self.geotransform
        return Grid(self.crs, (float(x), a, b, float(y), d, e), window.rows, window.cols)

    def to_xy(self, col: Numbers, row: Numbers) -> tuple[Numbers, Numbers]:
        x0, a, b, y0, d, e = self.geotransform
        return x0 + a * col + b * row, y0 + d * col + e * row

    def to_lonlat(self, col: Numbers, row: Numbers) -> tuple[np.ndarray, np.ndarray]:
        return transform(*self.to_xy(col, row), self.crs, WGS84)

    def to_pixel(
        self, lon: Numbers, lat: Numbers, near_lon: float | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """Column and row of each position. In degrees, they run on smoothly around `near_lon`."""
        x, y = transform(lon, lat, WGS84, self.crs)
        if is_geographic(self.crs):
            near = self.to_xy(self.cols / 2, self.rows / 2)[0]
            if near_lon is not None:
                near = geodesy.wrap_longitude(near_lon, near)
            x = geodesy.wrap_longitude(x, near)
        x0, a, b, y0, d, e = self.geotransform
        x, y, determinant = x - x0, y - y0, a * e - b * d
        return (e * x - b * y) / determinant, (a * y - d * x) / determinant

    def contains(self, col: np.ndarray, row: np.ndarray) -> np.ndarray:
        return (col >= 0) & (col <= self.cols) & (row >= 0) & (row <= self.rows)

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitude and latitude of every cell's centre."""
        lon, lat = SmoothField(self.to_lonlat, self.shape, 1e-9).over(*self.window.slices)
        return lon, lat

    def outline(self) -> tuple[np.ndarray, np.ndarray]:
        """Longitudes and latitudes of points along the edges."""
        return self.to_lonlat(_UNIT_OUTLINE[0] * self.cols, _UNIT_OUTLINE[1] * self.rows)

    def window_around(self, lon: np.ndarray, lat: np.ndarray) -> Window:
        """The window that holds some positions; it may reach outside the grid."""
        return Window.around(*self.to_pixel(lon, lat, float(lon.flat[0])))

    def cell_size_m(
        self, col: float | None = None, row: float | None = None
    ) -> tuple[float, float]:
        """True width and height of the cell at a pixel position, by default the central one."""
        col, row = self.cols / 2 if col is None else col, self.rows / 2 if row is None else row
        lon, lat = self.to_lonlat(col + np.array([0, 1, 0]), row + np.array([0, 0, 1]))
        width, height = geodesy.distance_and_azimuth(lon[0], lat[0], lon[1:], lat[1:])[0]
        return float(width), float(height)

    def cell_areas_km2(self) -> np.ndarray:
        """True area of every cell on the ellipsoid."""

        def area(col: np.ndarray, row: np.ndarray) -> list[np.ndarray]:
            middle = self.to_lonlat(col, row)
            across = np.subtract(*(self._offset_m(middle, col + s, row) for s in (0.5, -0.5)))
            down = np.subtract(*(self._offset_m(middle, col, row + s) for s in (0.5, -0.5)))
            return [np.abs(across[0] * down[1] - across[1] * down[0]) / 1e6]

        tolerance = 1e-12 * math.prod(self.cell_size_m())
        return SmoothField(area, self.shape, tolerance).over(*self.window.slices)[0]

    def _offset_m(
        self, origin: tuple[np.ndarray, np.ndarray], col: np.ndarray, row: np.ndarray
    ) -> np.ndarray:
        return np.array(geodesy.to_plane(*origin, *self.to_lonlat(col, row)))

    def require_size(self, max_cells: int = MAX_CELLS) -> None:
        if self.rows * self.cols > max_cells:
            raise IsofieldError(
                tr(
                    "The grid would have {cols:,} × {rows:,} cells, and the limit is {limit:,}. "
                    "Choose a larger cell size or a smaller area.",
                    cols=self.cols,
                    rows=self.rows,
                    limit=max_cells,
                )
            )


def choose_grid(
    lon: np.ndarray,
    lat: np.ndarray,
    template: Grid | None = None,
    extent: Extent | None = None,
    cell_size_m: float | None = None,
    cells_across: int = 500,
) -> Grid:
    """The output grid for `extent`, or else for the area around some positions.

    It is the template's own grid (a DEM's, say), cut to that area. A `cell_size_m` keeps the
    template's CRS and makes the cells that large on the ground. With no template the grid is in
    the local UTM zone, by default with about `cells_across` cells of a round size.
    """
    if extent is not None:
        lon, lat = extent.outline()
        if not np.isfinite([lon, lat]).all() or np.abs(lat).max() > 90:
            raise IsofieldError(tr("The extent does not lie on the Earth. Check its CRS."))
    if cell_size_m is not None:
        require_range(tr("The cell size"), cell_size_m, 0.01, 1e6, "m")
    if template is None:
        grid = _utm_grid(lon, lat, cell_size_m, cells_across)
    else:
        window = template.window_around(lon, lat)
        overlap = window.intersection(template.window)
        if not overlap.size:
            raise IsofieldError(tr("The area to compute lies outside the input raster."))
        grid = template.crop(overlap if extent is None else window)
        if cell_size_m is not None:
            grid = _resized(grid, cell_size_m)
    grid.require_size()
    return grid


def _utm_grid(lon: np.ndarray, lat: np.ndarray, cell_m: float | None, cells_across: int) -> Grid:
    crs = utm_crs(*geodesy.centre(lon, lat))
    if cell_m is None:
        rough = max(*map(np.ptp, transform(lon, lat, WGS84, crs)), cells_across) / cells_across
        power = 10 ** math.floor(math.log10(rough))
        cell_m = min((power * digit for digit in (1, 2, 5, 10)), key=lambda m: abs(m - rough))
    whole_zone = Grid(crs, (0.0, cell_m, 0.0, 0.0, 0.0, -cell_m), 1, 1)
    return whole_zone.crop(whole_zone.window_around(lon, lat))


def _resized(grid: Grid, cell_size_m: float) -> Grid:
    width_m, height_m = grid.cell_size_m()
    across, down = cell_size_m / width_m, cell_size_m / height_m
    if not is_geographic(grid.crs) and abs(width_m / abs(grid.geotransform[1] or 1) - 1) < 0.005:
        # A CRS in metres that is nearly true to scale, such as UTM, gets the round size asked for.
        across, down = (cell_size_m / abs(grid.geotransform[i]) for i in (1, 5))
    x0, a, b, y0, d, e = grid.geotransform
    rows, cols = math.ceil(grid.rows / down - 1e-6), math.ceil(grid.cols / across - 1e-6)
    geotransform = (x0, a * across, b * down, y0, d * across, e * down)
    return Grid(grid.crs, geotransform, max(rows, 1), max(cols, 1))


@functools.lru_cache(maxsize=16)
def circle(lon: float, lat: float, radius_km: float) -> tuple[np.ndarray, np.ndarray]:
    """Positions on a polygon that just encloses a geodesic circle."""
    radius_m = 1000 * radius_km / math.cos(math.radians(0.5))
    ring = np.array(geodesy.destination(lon, lat, np.arange(360.0), radius_m))
    ring.flags.writeable = False  # Callers share it.
    return ring[0], ring[1]


_EDGE, _ONES = np.linspace(0, 1, 33), np.ones(33)
_UNIT_OUTLINE = np.r_[_EDGE, _ONES, 1 - _EDGE, 0 * _ONES], np.r_[0 * _ONES, _EDGE, _ONES, 1 - _EDGE]
