"""The standard localization case: Dominguez et al.'s transmitters over Rio de Janeiro."""

from __future__ import annotations

import numpy as np
from measure import TERRAIN

from isofield.core.formats.rasters import open_raster
from isofield.core.geo.crs import WGS84, transform
from isofield.core.geo.geodesy import destination, distance_and_azimuth
from isofield.core.geo.grid import Grid
from isofield.core.localization.fingerprints import TurningAntenna
from isofield.core.propagation.registry import make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.antenna import Antenna
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.sfn import RIO_SITES

ANTENNA = TurningAntenna.of(Antenna(beamwidth_deg=60))
SEED = 2019

_UTM, _CELL_M, _ROWS, _COLS = "EPSG:32723", 106.7, 139, 402


def network(name: str, *numbers: int) -> list[Transmitter]:
    return [Transmitter(f"Tx {n}", *RIO_SITES[n - 1], 569, network=name) for n in numbers]


SFN_1, SFN_2 = network("SFN 1", 1, 2, 3), network("SFN 2", 4, 5, 6)
SFN_3 = network("SFN 3", 1, 2, 3, 4, 5, 6)


def scenario(model: str = "p1546", **options: object) -> Scenario:
    dem = open_raster(TERRAIN / "rio_region_filled.tif")
    return Scenario(make_model(model, **options), Landscape(dem))


def grid(times_the_cells: float = 1) -> Grid:
    finer = times_the_cells**0.5
    west, south = map(float, transform(-43.60, -22.97, WGS84, _UTM))
    geotransform = west, _CELL_M / finer, 0, south + _ROWS * _CELL_M, 0, -_CELL_M / finer
    return Grid(_UTM, geotransform, round(_ROWS * finer), round(_COLS * finer))


def drive() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Longitudes, latitudes and seconds of a reading every 100 m along a line, at 50 km/h."""
    length_m, azimuth_deg = distance_and_azimuth(-43.55, -22.90, -43.25, -22.86)
    along_m = np.arange(0, length_m, 100)
    return *destination(-43.55, -22.90, azimuth_deg, along_m), along_m * 3.6 / 50


def receivers(count: int = 1200) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes and latitudes of places midway between four database points."""
    corners = np.random.default_rng(SEED).choice((_ROWS - 1) * (_COLS - 1), count, replace=False)
    row, col = np.divmod(corners, _COLS - 1)
    return grid().to_lonlat(col + 1, row + 1)
