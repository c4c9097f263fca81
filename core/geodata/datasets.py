"""The open data sets: how their publishers cut and name their tiles, and what credit they ask."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..formats.description import Description
from ..geo.grid import Grid
from ..text import translatable

_ON_THE_EDGE = 1e-9


class Bounds(NamedTuple):
    """In degrees. Across the antimeridian, `east` is beyond 180."""

    west: float
    south: float
    east: float
    north: float

    def intersection(self, other: Bounds) -> Bounds:
        return Bounds(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def in_pixels(self, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
        """Its left and right columns, and its top and bottom rows, on a grid in degrees."""
        west, cell_x, _, north, _, cell_y = grid.geotransform
        lon, lat = np.array([self.west, self.east]), np.array([self.north, self.south])
        return (lon - west) / cell_x, (lat - north) / cell_y


class Place(NamedTuple):
    """A tile's row from the north and its column from 180° W, which runs on past 180° E."""

    row: int
    col: int


@dataclass(frozen=True)
class Dataset:
    title: str
    """Translatable."""
    description: Description
    url: Callable[[int, int], str]
    """Of the tile in a row and a column."""
    tile_deg: int
    cells_per_deg: int
    corner: tuple[float, float]
    """Longitude and latitude of the first tile's north-west corner."""
    sea_value: float
    max_cells: int = 400_000_000

    def places(self, bounds: Bounds) -> Iterator[Place]:
        """The tiles that an area touches."""
        west, north = self.corner
        rows = self._ranks(north - bounds.north, north - bounds.south)
        cols = self._ranks(bounds.west - west, bounds.east - west)
        on_earth = (row for row in rows if 0 <= row < 180 // self.tile_deg)
        return (Place(row, col) for row in on_earth for col in cols)

    def footprint(self, place: Place) -> Bounds:
        west = self.corner[0] + place.col * self.tile_deg
        north = self.corner[1] - place.row * self.tile_deg
        return Bounds(west, north - self.tile_deg, west + self.tile_deg, north)

    def url_of(self, place: Place) -> str:
        return self.url(place.row, place.col % (360 // self.tile_deg))

    def _ranks(self, low_deg: float, high_deg: float) -> range:
        first = math.floor(low_deg / self.tile_deg + _ON_THE_EDGE)
        return range(first, max(math.ceil(high_deg / self.tile_deg - _ON_THE_EDGE), first + 1))


def corner_name(row: int, col: int, tile_deg: int = 1) -> tuple[str, str]:
    """Of a tile's south-west corner, such as S24 and W052."""
    south, west = 90 - (row + 1) * tile_deg, col * tile_deg % 360 - 180
    return (
        f"{'S' if south < 0 else 'N'}{abs(south):02}",
        f"{'W' if west < 0 else 'E'}{abs(west):03}",
    )


def tile_list_url(metres: int) -> str:
    return f"{_copernicus_host(metres)}/tileList.txt"


def _copernicus_host(metres: int) -> str:
    return f"https://copernicus-dem-{metres}m.s3.amazonaws.com"


def _copernicus(metres: int, title: str) -> Dataset:
    """Cell centres lie on whole degrees. A tile has its north and west edges, not the others."""

    def url(row: int, col: int) -> str:
        lat, lon = corner_name(row, col)
        name = f"Copernicus_DSM_COG_{metres // 3}_{lat}_00_{lon}_00_DEM"
        return f"{_copernicus_host(metres)}/{name}/{name}.tif"

    credits = (
        f"Produced using Copernicus WorldDEM-{metres} © DLR e.V. 2010-2014 and © Airbus Defence "
        "and Space GmbH 2014-2018 provided under COPERNICUS by the European Union and ESA; all "
        "rights reserved",
        "The organisations in charge of the Copernicus programme by law or by delegation do not "
        f"incur any liability for any use of the Copernicus WorldDEM-{metres}",
    )
    details = {"surface_model": True, "vertical_datum": "EGM2008"}
    description = Description("elevation", credits=credits, details=details)
    cells_per_deg = 108_000 // metres
    corner = -180 - 0.5 / cells_per_deg, 90 + 0.5 / cells_per_deg
    return Dataset(title, description, url, 1, cells_per_deg, corner, sea_value=0)


def _worldcover_url(row: int, col: int) -> str:
    name = f"ESA_WorldCover_10m_2021_v200_{''.join(corner_name(row, col, 3))}_Map.tif"
    return f"https://esa-worldcover.s3.eu-central-1.amazonaws.com/v200/2021/map/{name}"


def _ghs_pop_url(row: int, col: int) -> str:
    folder = "https://jeodpp.jrc.ec.europa.eu/ftp/jrc-opendata/GHSL/GHS_POP_GLOBE_R2023A"
    product = "GHS_POP_E2020_GLOBE_R2023A_4326_3ss"
    return f"{folder}/{product}/V1-0/tiles/{product}_V1_0_R{row + 1}_C{col + 1}.zip"


DATASETS = {
    "copernicus_90": _copernicus(90, translatable("Copernicus surface model, 90 m")),
    "copernicus_30": _copernicus(30, translatable("Copernicus surface model, 30 m")),
    "worldcover": Dataset(
        translatable("ESA WorldCover 2021 land cover, 10 m"),
        Description(
            "land_cover",
            credits=(
                "© ESA WorldCover project 2021 / Contains modified Copernicus Sentinel data (2021) "
                "processed by ESA WorldCover consortium (CC BY 4.0)",
            ),
            details={"legend": "worldcover"},
        ),
        _worldcover_url,
        tile_deg=3,
        cells_per_deg=12_000,
        corner=(-180, 90),
        sea_value=80,
        max_cells=1_500_000_000,
    ),
    "ghs_pop": Dataset(
        translatable("GHS-POP 2020 population, 90 m"),
        Description(
            "population",
            credits=("GHS-POP R2023A © European Commission, Joint Research Centre (CC BY 4.0)",),
        ),
        _ghs_pop_url,
        tile_deg=10,
        cells_per_deg=1200,
        corner=(-180.0079, 89.0996),
        sea_value=0,
    ),
}
