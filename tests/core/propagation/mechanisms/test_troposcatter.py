import numpy as np
import pytest

from isofield.core.propagation.mechanisms.troposcatter import (
    angular_distance_mrad,
    troposcatter_loss_db,
)


def test_horizon_rays_that_graze_a_smooth_earth_at_one_point_are_in_line():
    assert angular_distance_mrad(np.array(60.0), -40 / 8, -20 / 8, 8000) == pytest.approx(0)


@pytest.mark.parametrize(("time_percent", "change_db"), [(50, 0), (5, -10.125), (95, 10.125)])
def test_the_loss_at_2_ghz_and_100_km(time_percent, change_db):
    loss_db = troposcatter_loss_db(2000, np.array(100.0), np.array(10.0), time_percent, n0=300)
    assert loss_db == pytest.approx(190.1 + 7.526 + 40 + 5.73 - 45 + change_db, abs=0.001)
