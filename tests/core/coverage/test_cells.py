import numpy as np
import pytest

from isofield.core.coverage import cells as cells_module
from isofield.core.coverage.cells import predict_cells
from isofield.core.coverage.points import predict_points
from isofield.core.geo.grid import choose_grid, circle
from isofield.core.geo.raster import Raster, resample
from isofield.core.paths import rays
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.land_cover import CoverClass, LandCover
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

MASTS = [Transmitter("a", -43.5, -22.5, 569), Transmitter("b", -43.44, -22.57, 98, height_m=20)]


def assert_equal_to_points(landscape, masts):
    """Those at the cells' centres, which are traced one by one."""
    scenario = Scenario(landscape=landscape)
    grid = choose_grid(*circle(masts[0].lon, masts[0].lat, 6), cell_size_m=300)
    cells = np.arange(3, grid.window.size, 4)
    centres = [degrees.take(cells) for degrees in grid.centres()]
    fields = np.array(list(predict_cells(scenario, masts, grid, cells)))
    assert np.isfinite(fields).all()
    np.testing.assert_allclose(fields, list(predict_points(scenario, masts, *centres)), atol=0.01)


@pytest.mark.parametrize("has_series", [True, False])
def test_chosen_cells_equal_points(has_series, monkeypatch):
    """Across a pole, no series is within the tolerance."""
    monkeypatch.setattr(cells_module, "_CHUNK", 150)
    if not has_series:
        monkeypatch.setattr(rays, "_TOLERANCE", 0)
    assert_equal_to_points(Landscape(hills()), MASTS)


@pytest.mark.parametrize("is_projected", [True, False])
def test_masts_on_both_sides_of_the_antimeridian_keep_their_terrain_and_cover(is_projected):
    dem = hills(lon=180)
    cover = LandCover(Raster(dem.grid, dem.values > 150), {1: CoverClass("urban", 20)})
    if is_projected:
        utm = choose_grid(*circle(179.99, -22.5, 10), cell_size_m=90)
        dem = Raster(utm, resample(dem, utm, bilinear=True))
    masts = [Transmitter(str(lon), lon, -22.5, 569) for lon in (179.99, -179.98)]
    assert_equal_to_points(Landscape(dem, cover), masts)


def test_cells_beyond_the_dem_have_no_field():
    dem = hills()
    grid = choose_grid(*circle(-43.5, -22.5, 40), cell_size_m=4000)
    cells = np.arange(grid.window.size)
    (field,) = predict_cells(Scenario(landscape=Landscape(dem)), MASTS[:1], grid, cells)
    on_dem = dem.grid.contains(*dem.grid.to_pixel(*grid.centres())).ravel()
    assert 0 < on_dem.sum() < len(cells)
    assert (np.isfinite(field) == on_dem).all()
