"""Brings the tiles of an area into the cache, and decides what it means when one is absent."""

from __future__ import annotations

import math
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial

from ..errors import IsofieldError
from ..feedback import Feedback
from ..formats.rasters import RasterBand, open_raster
from ..geo.crs import is_geographic
from ..geo.grid import BLOCK, Grid, Window
from ..text import tr
from .datasets import DATASETS, Bounds, Dataset, Place, corner_name, tile_list_url
from .remote_file import Damaged, RemoteFile
from .tiff_layout import read_layout
from .transport import Proxy, address

GLO_90, GLO_30 = DATASETS["copernicus_90"], DATASETS["copernicus_30"]
_LISTED_TILE = re.compile(r".*_([NS]\d\d)_00_([EW]\d{3})_00_DEM.*")
_MARGIN_CELLS = 2


@dataclass(frozen=True, eq=False)
class Cells:
    """The part of a tile that the cache holds, and that was read without error."""

    file: RemoteFile
    grid: Grid
    """The whole tile's, with its longitudes on the area's side of the antimeridian."""
    window: Window


@dataclass(frozen=True)
class Tile:
    footprint: Bounds
    cells: Cells | None
    fill: float = math.nan
    """The value everywhere, if it has no cells."""


@dataclass
class TileSource:
    dataset: Dataset
    bounds: Bounds
    proxy: Proxy | None
    feedback: Feedback
    coarser: list[str] = field(default_factory=list)
    """Tiles that GLO-30 lacks, and GLO-90 gave."""
    unknown: list[str] = field(default_factory=list)
    """Tiles that the server lacks, and that may hold land."""
    _lists: dict[int, set[tuple[str, ...]] | None] = field(default_factory=dict)

    def tile(self, place: Place, feedback: Feedback) -> Tile:
        footprint = self.dataset.footprint(place)
        if self.dataset in (GLO_90, GLO_30):
            cells = self._terrain(place, feedback)
            return Tile(footprint, cells, self.dataset.sea_value)
        file = RemoteFile(self.dataset.url_of(place), self.proxy, feedback)
        if cells := self._cells(file, footprint):
            return Tile(footprint, cells)
        is_sea = self._is_all_sea(footprint.intersection(self.bounds))
        file.remember_absence()
        if not is_sea:
            self.unknown.append(file.name)
        return Tile(footprint, None, self.dataset.sea_value if is_sea else math.nan)

    def _terrain(self, place: Place, feedback: Feedback) -> Cells | None:
        """None only where GLO-90, which has all the land, lists no tile."""
        name, land = corner_name(*place), self._listed(90)
        if land is None:
            raise _missing(tile_list_url(90))
        if name not in land:
            return None
        footprint = self.dataset.footprint(place)
        file = RemoteFile(self.dataset.url_of(place), self.proxy, feedback)
        if cells := self._cells(file, footprint):
            return cells
        if self.dataset is GLO_90 or name in (self._listed(30) or ()):
            raise _missing(file.url)
        coarser = RemoteFile(GLO_90.url_of(place), self.proxy, feedback)
        if cells := self._cells(coarser, footprint):
            file.remember_absence()
            self.coarser.append("".join(name))
            return cells
        raise _missing(coarser.url)

    def _is_all_sea(self, area: Bounds) -> bool:
        land, cell = self._listed(90), 1 / GLO_90.cells_per_deg
        inner = area._replace(south=area.south + cell, east=area.east - cell)
        return land is not None and not any(corner_name(*p) in land for p in GLO_90.places(inner))

    def _listed(self, metres: int) -> set[tuple[str, ...]] | None:
        """The corners of a Copernicus data set's tiles; None if the server has no list."""
        if metres not in self._lists:
            file = RemoteFile(tile_list_url(metres), self.proxy, self.feedback.part(0, 0))
            self._lists[metres] = file.obtain(_read_tile_list)
            if self._lists[metres] is None and self.dataset is not GLO_90:
                file.remember_absence()
        return self._lists[metres]

    def _cells(self, file: RemoteFile, footprint: Bounds) -> Cells | None:
        cells = file.obtain(partial(_fetch_cells, footprint, self.bounds, self.feedback))
        if cells and file.downloaded_bytes:
            size_mb = file.downloaded_bytes / 1e6
            self.feedback.info(
                tr("{name}: {size:.2f} MB downloaded.", name=file.name, size=size_mb)
            )
        elif cells:
            self.feedback.info(tr("{name}: from the cache.", name=file.name))
        return cells


@contextmanager
def opened(file: RemoteFile) -> Iterator[RasterBand]:
    """The raster in a GeoTIFF or a zip."""
    if file.name.endswith(".zip"):
        yield open_raster(f"/vsizip/{{{file.whole()}}}/{file.name.removesuffix('.zip')}.tif")
    else:
        with file.as_gdal_path() as path:
            yield open_raster(path)


def _fetch_cells(footprint: Bounds, bounds: Bounds, feedback: Feedback, file: RemoteFile) -> Cells:
    """Fetches the cells that `bounds` needs, and proves that they can be read."""
    layout = None
    if file.name.endswith(".zip"):
        _check_archive(file, feedback)
    else:
        layout = read_layout(file)
    with _as_damage(), opened(file) as band:
        grid = _beside(band.grid, footprint)
    window = Window.around(*bounds.in_pixels(grid)).grown(_MARGIN_CELLS).intersection(grid.window)
    if layout and window.size:
        file.require(layout.spans(window))
    with _as_damage(), opened(file) as band:
        for strip in window.tiles(BLOCK, max(window.cols, 1)):
            feedback.check()
            band.read(strip)
    return Cells(file, grid, window)


def _beside(grid: Grid, footprint: Bounds) -> Grid:
    """A tile's grid, moved by whole turns to where its name puts it."""
    west, *others = grid.geotransform
    lon, lat = grid.to_xy(grid.cols / 2, grid.rows / 2)
    turns = round((footprint.west - lon) / 360)
    is_in_place = footprint.west < lon + 360 * turns < footprint.east
    if not (is_geographic(grid.crs) and is_in_place and footprint.south < lat < footprint.north):
        raise Damaged(tr("it does not lie where its name says"))
    return Grid(grid.crs, (west + 360 * turns, *others), grid.rows, grid.cols)


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except IsofieldError as error:
        raise Damaged(tr("the file is damaged")) from error


def _check_archive(file: RemoteFile, feedback: Feedback) -> None:
    """Reads each member to its end, where its checksum is compared."""
    try:
        with zipfile.ZipFile(file.whole()) as archive:
            for name in archive.namelist():
                with archive.open(name) as member:
                    while member.read(1 << 22):
                        feedback.check()
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError) as error:
        raise Damaged(tr("the file is damaged")) from error


def _read_tile_list(file: RemoteFile) -> set[tuple[str, ...]]:
    lines = file.whole().read_text("utf-8-sig", "replace").split()
    found = [match.groups() for match in map(_LISTED_TILE.fullmatch, lines) if match]
    if not lines or len(found) < len(lines):
        raise Damaged(tr("the file is damaged"))
    return set(found)


def _missing(url: str) -> IsofieldError:
    return IsofieldError(
        tr(
            "The server should have {url}, but answers “404 Not Found”. Try again later, or check "
            "ISOFIELD_MIRROR if you set it.",
            url=address(url),
        )
    )
