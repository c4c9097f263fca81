"""Sea floor rises to 0 m, land below sea level stays, and what could be either is asked about."""

import numpy as np
import pytest

from isofield.core.formats.rasters import open_raster
from isofield.core.geo.grid import Window
from isofield.core.geo.raster import Raster
from isofield.core.terrain import sea_floor
from isofield.core.terrain.cover_presets import WORLDCOVER
from isofield.core.terrain.land_cover import LandCover
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills, shared

ROW, COL = np.mgrid[:301, :301]
BASIN_M = np.minimum(np.hypot(ROW - 150, COL - 60) * 12 - 430, 50)
COAST_M = np.interp(COL, [130, 150, 250, 300], [50, 0, -30, -2000])
SHELF_M = np.interp(COL, [130, 150, 300], [50, 0, -40])


def ground(height_m, window=None, codes=None, **place):
    grid = hills(**place).grid
    cover = None if codes is None else LandCover(Raster(grid, codes), WORLDCOVER)
    landscape = Landscape(Raster(grid, height_m.astype(np.float32)), land_cover=cover)
    return landscape.ground(window or grid.window)


@pytest.mark.parametrize("surveyed_cells", [10**6, 10**4])
def test_the_sea_rises_and_a_dry_basin_beside_it_stays(monkeypatch, surveyed_cells):
    monkeypatch.setattr(sea_floor, "_MAX_SURVEYED_CELLS", surveyed_cells)
    found = ground(np.minimum(BASIN_M, COAST_M))
    assert found.height_m == pytest.approx(np.minimum(BASIN_M, np.maximum(COAST_M, 0)), abs=1e-3)
    assert not found.warnings


def test_a_window_that_sees_only_the_shelf_or_part_of_the_basin_agrees():
    height_m = np.minimum(BASIN_M, COAST_M)
    assert not ground(height_m, Window(10, 200, 5, 5)).height_m.any()
    part = ground(height_m, Window(140, 50, 20, 20))
    assert (part.height_m.min(), part.warnings) == (-430, ())


def test_a_dem_that_lies_wholly_in_a_depression_is_land():
    found = ground(hills().values - 430)
    assert (found.height_m.min(), found.warnings) == (-430, ())


def test_land_cover_settles_a_shelf():
    assert "BELOW_SEA_LEVEL" in ground(SHELF_M).warnings[0]
    water = ground(SHELF_M, codes=np.where(SHELF_M < 0, 80, 30))
    desert = ground(SHELF_M, codes=np.full(COL.shape, 60))
    assert (water.height_m.min(), desert.height_m.min()) == (0, -40)
    assert not water.warnings + desert.warnings


def test_a_level_lake_and_the_dead_seas_bed_are_not_taken_for_sea():
    lake_m = np.maximum(COAST_M, -28) * (COL > 245)
    lake = ground(lake_m, codes=np.where(lake_m < 0, 80, 30))
    rift = ground(COAST_M, lon=35.5, lat=31.5)
    assert (lake.height_m.min(), rift.height_m.min()) == (-28, -2000)
    assert lake.warnings and rift.warnings


def test_polders_and_the_noise_of_a_real_coast_pass_without_a_word():
    assert not ground(SHELF_M / 6).warnings
    for name in ("rio_de_janeiro", "rio_region_filled"):
        dem = open_raster(shared(f"data/terrain/{name}.tif"))
        assert not Landscape(dem).ground(dem.grid.window).warnings
