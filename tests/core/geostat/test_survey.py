from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from isofield.core.errors import IsofieldError
from isofield.core.geo.geodesy import distance_and_azimuth, from_plane
from isofield.core.geo.region import Region
from isofield.core.geostat.kriging import Kriging
from isofield.core.geostat.samples import Samples
from isofield.core.geostat.survey import next_points, radial_plan
from isofield.core.geostat.variograms.model import Variogram
from isofield.core.radio.transmitter import Transmitter
from testkit.surveys import scatter, simulate

SITE = Transmitter("A", 0, 0, 600)
VARIOGRAM = Variogram("exponential", 4, 30, 3000)
WEST = simulate(scatter(60) * [0.5, 1] - [2500, 0])


def box(west_m, south_m, east_m, north_m):
    east, north = (
        [west_m, east_m, east_m, west_m, west_m],
        [south_m] * 2 + [north_m] * 2 + [south_m],
    )
    return Region(((np.array(from_plane(0, 0, np.array(east), np.array(north))),),))


def test_the_default_plan_is_limas():
    plan = radial_plan([SITE])
    distance_m, azimuth_deg = distance_and_azimuth(0, 0, plan.lon, plan.lat)
    assert distance_m == pytest.approx(np.tile(np.arange(1000, 10_001, 1000), 24))
    assert azimuth_deg.round(6) % 360 == pytest.approx(np.repeat(np.arange(0, 360, 15), 10))


def test_radials_are_clipped_to_the_region():
    plan = radial_plan([SITE], box(100, -20_000, 20_000, 20_000), radials=4, radius_km=10)
    assert plan.azimuth_deg.tolist() == [90] * 10
    with pytest.raises(IsofieldError, match="No crossing"):
        radial_plan([SITE], box(30_000, 0, 31_000, 1000), radius_km=10)


def test_rings_spread_over_a_distant_region():
    plan = radial_plan([SITE], box(30_000, -2000, 40_000, 2000))
    assert len(set(plan.distance_km)) == 10


def test_next_points_lower_the_variance_as_promised_and_more_than_chance():
    cells = np.stack(np.meshgrid(*[np.linspace(-4950, 4950, 100)] * 2), axis=-1).reshape(-1, 2)

    def variance(added_m):
        xy_m = np.vstack([WEST.xy_m, added_m])
        std_dev_db = Kriging(Samples(xy_m, 0 * xy_m[:, 0]), VARIOGRAM, 0).predict(cells).std_dev_db
        return np.mean(std_dev_db**2) - VARIOGRAM.nugget

    plan = next_points(WEST, 10, VARIOGRAM, box(-5000, -5000, 5000, 5000))
    planned = variance(WEST.to_plane(plan.lon, plan.lat))
    today = variance(np.empty((0, 2)))
    assert plan.variance_left_percent[-1] == pytest.approx(100 * planned / today, abs=0.3)
    assert all(planned < variance(scatter(10, seed) * [0.5, 1] + [2500, 0]) for seed in range(1, 9))


@pytest.mark.parametrize(
    "variogram", [None, replace(VARIOGRAM, range_m=20), replace(VARIOGRAM, partial_sill=0)]
)
def test_without_spatial_structure_the_points_still_spread_over_the_gap(variogram):
    plan = next_points(WEST, 6, variogram, box(-5000, -5000, 5000, 5000))
    assert (plan.lon > 0).all()
    assert pdist(WEST.to_plane(plan.lon, plan.lat)).min() > 1000
