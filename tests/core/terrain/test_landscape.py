import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from scipy import ndimage

from isofield.core.geo.grid import Window
from isofield.core.terrain.landscape import Landscape
from isofield.core.terrain.voids import find_voids
from testkit.data import hills


@pytest.mark.parametrize("marker", [np.nan, -32768, -9999, -3.4e38, 32767])
def test_a_void_is_filled_within_the_heights_of_its_rim(marker):
    dem = hills()
    rim = dem.values[99:111, 99:121].copy()
    dem.values[100:110, 100:120] = marker
    ground = Landscape(dem).ground(dem.grid.window)
    assert (ground.filled_cells, ground.has_gaps) == (200, False)
    filled = ground.height_m[100:110, 100:120]
    assert rim.min() <= filled.min() < filled.max() <= rim.max()


def test_the_window_has_no_say_in_how_a_void_is_filled():
    dem = hills()
    dem.values[100:110, 100:160] = np.nan
    dem.values[130:300, 110:200] = np.nan
    whole, window = Landscape(dem).ground(dem.grid.window), Window(90, 90, 45, 25)
    np.testing.assert_array_equal(
        Landscape(dem).ground(window).height_m, whole.height_m[window.slices]
    )


def test_a_large_gap_is_unknown_or_sea_but_never_land():
    dem = hills()
    dem.values[:, 200:] = np.nan
    dem.values[50, 50] = np.nan
    plain = Landscape(dem).ground(dem.grid.window)
    assert np.isnan(plain.height_m[:, 200:]).all()
    assert plain.sea is None
    coast = Landscape(dem, nodata_is_sea=True).ground(dem.grid.window)
    assert (coast.height_m[:, 200:] == 0).all()
    assert coast.sea.sum() == coast.sea[:, 200:].size
    assert coast.height_m[50, 50] > 0


def test_heights_at_positions():
    dem = hills()
    heights = Landscape(dem).heights_at(np.array([-43.5, -40]), np.array([-22.5, -22.5]))
    assert heights[0] == pytest.approx(dem.values[150, 150], abs=1e-3)
    assert np.isnan(heights[1])


@given(arrays(bool, (14, 14), elements=st.booleans(), fill=st.just(False)))
def test_blank_rows_and_columns_keep_voids_apart(missing):
    """With cells this large, a void of more than four is not small."""
    labels, _ = ndimage.label(missing, np.ones((3, 3)))
    is_small = (np.bincount(labels.ravel()) <= 4)[labels] & missing
    found = find_voids(missing, 10, (False,) * 4)
    assert found.small.tolist() == np.flatnonzero(is_small).tolist()
    assert found.is_certain == (is_small.sum() == is_small[1:-1, 1:-1].sum())
