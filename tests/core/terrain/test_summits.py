import numpy as np
import pytest

from isofield.core.errors import IsofieldError
from isofield.core.geo.crs import WGS84
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.terrain.landscape import Landscape
from isofield.core.terrain.summits import nearest_summit

GRID = Grid(WGS84, (-0.1005, 0.001, 0, 0.1005, 0, -0.001), 201, 201)
LON, LAT = GRID.centres()


def cone_m(lon, lat, height_m):
    return np.maximum(height_m - 20_000 * np.hypot(LON - lon, LAT - lat), 0)


def landscape(height_m):
    return Landscape(Raster(GRID, height_m.astype(np.float32)))


def test_the_nearest_summit_wins_over_a_higher_one_and_stays_the_nearest():
    hills = landscape(np.maximum(cone_m(0.01, 0, 200), cone_m(-0.03, 0.01, 400)))
    summit = nearest_summit(hills, 0, 0)
    assert summit == pytest.approx((0.01, 0, 200, 1113.2), rel=1e-4, abs=1e-9)
    assert nearest_summit(hills, summit.lon, summit.lat).distance_m < 0.01


def test_a_knoll_beside_higher_ground_is_passed_over():
    hills = landscape(np.maximum(cone_m(0.02, 0, 500), cone_m(0, 0, 130)))
    assert nearest_summit(hills, 0, 0).height_m == 500


@pytest.mark.parametrize(
    ("height_m", "lon"), [(0 * LON, 0), (500 + 1000 * LON, 0.09), (cone_m(0, 0, 200), 2)]
)
def test_a_plain_a_slope_cut_by_the_edge_and_a_place_off_the_dem_have_none(height_m, lon):
    with pytest.raises(IsofieldError, match="no summit within 5 km"):
        nearest_summit(landscape(height_m), lon, 0)
