import numpy as np
import pytest

from isofield.core.coverage import cells as cells_module
from isofield.core.coverage.cells import predict_cells
from isofield.core.coverage.points import predict_points
from isofield.core.geo.grid import choose_grid, circle
from isofield.core.paths import rays
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

MASTS = [Transmitter("a", -43.5, -22.5, 569), Transmitter("b", -43.44, -22.57, 98, height_m=20)]


@pytest.mark.parametrize("has_series", [True, False])
def test_chosen_cells_equal_points_at_their_centres(has_series, monkeypatch):
    """Points are traced one by one. Without a series, as across a pole, so are the cells."""
    monkeypatch.setattr(cells_module, "_CHUNK", 150)
    if not has_series:
        monkeypatch.setattr(rays, "_TOLERANCE", 0)
    scenario = Scenario(landscape=Landscape(hills()))
    grid = choose_grid(*circle(-43.5, -22.5, 6), cell_size_m=300)
    cells = np.arange(3, grid.window.size, 4)
    centres = [degrees.take(cells) for degrees in grid.centres()]
    np.testing.assert_allclose(
        list(predict_cells(scenario, MASTS, grid, cells)),
        list(predict_points(scenario, MASTS, *centres)),
        atol=0.01,
    )


def test_cells_beyond_the_dem_have_no_field():
    dem = hills()
    grid = choose_grid(*circle(-43.5, -22.5, 40), cell_size_m=4000)
    cells = np.arange(grid.window.size)
    (field,) = predict_cells(Scenario(landscape=Landscape(dem)), MASTS[:1], grid, cells)
    on_dem = dem.grid.contains(*dem.grid.to_pixel(*grid.centres())).ravel()
    assert 0 < on_dem.sum() < len(cells)
    assert (np.isfinite(field) == on_dem).all()
