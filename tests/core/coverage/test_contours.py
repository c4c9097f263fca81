from dataclasses import replace

import numpy as np
import pytest

from isofield.core.coverage.contours import Criterion, service_contours
from isofield.core.coverage.points import predict_points
from isofield.core.feedback import Feedback
from isofield.core.geo.geodesy import destination, to_plane
from isofield.core.geo.raster import Raster
from isofield.core.propagation.free_space import FreeSpace
from isofield.core.propagation.models.p1546 import P1546
from isofield.core.propagation.registry import MODELS, make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

SITE = Transmitter("A", -43.5, -22.5, 473, 8, 150)
BY_HEIGHT = Scenario(P1546(terrain_info=False))


def contour(scenario=BY_HEIGHT, site=SITE, threshold=51, time=50, radials=4, **options):
    return service_contours(scenario, [site], [Criterion(threshold, time)], radials, **options)[0]


def field_on(found, scenario):
    return next(predict_points(scenario, [found.transmitter], *found.vertices))


def tilted_plain(cells=101):
    """500 m high at the site, and rising 10 m in each kilometre to the east."""
    grid = hills(cells=cells, cell_deg=1 / 300).grid
    east_m, _ = to_plane(SITE.lon, SITE.lat, *grid.centres())
    return Landscape(Raster(grid, 500 + east_m / 100))


def test_free_space_has_a_closed_form():
    found = contour(Scenario(FreeSpace()), replace(SITE, erp_kw=1), 66.9, radials=360)
    assert found.distance_km == pytest.approx(100, abs=0.01)
    assert found.area_km2 == pytest.approx(np.pi * 100**2, rel=1e-3)


def test_90_percent_of_time_mirrors_10_percent():
    found = contour(time=90)
    median, rare = (field_on(found, replace(BY_HEIGHT, time_percent=time)) for time in (50, 10))
    assert 2 * median - rare == pytest.approx(51, abs=0.01)
    assert found.distance_km[0] < contour().distance_km[0] < contour(time=10).distance_km[0]


@pytest.mark.parametrize("threshold", [51, 85])
def test_each_radial_has_the_contour_of_its_effective_height(threshold):
    """The DEM ends 17 km out; the mean ground from 3 to 15 km is that at 9 km."""
    found = contour(replace(BY_HEIGHT, landscape=tilted_plain()), threshold=threshold)
    assert found.effective_height_m == pytest.approx([150, 60, 150, 240], abs=0.01)
    assert found.mean_terrain_m == pytest.approx([500, 590, 500, 410], abs=0.01)
    for radial, height_m in enumerate(found.effective_height_m):
        fixed = Scenario(P1546(terrain_info=False, effective_height_m=height_m))
        assert field_on(found, fixed)[radial] == pytest.approx(threshold, abs=0.01)
    assert not any(found.limited_by)


@pytest.mark.parametrize(
    ("scenario", "radius_km", "limit", "words"),
    [
        (Scenario(landscape=tilted_plain()), 300, "dem", "4 radials leave the DEM"),
        (replace(BY_HEIGHT, landscape=tilted_plain(41)), 300, "dem", "part of its radial"),
        (BY_HEIGHT, 20, "radius", "4 radials reach the search radius"),
    ],
)
def test_a_radial_that_ends_early_says_why(scenario, radius_km, limit, words):
    warnings = []
    found = contour(scenario, radius_km=radius_km, feedback=Feedback(warn=warnings.append))
    assert found.limited_by.tolist() == [limit] * 4
    assert found.distance_km.max() <= 20
    assert any(words in warning for warning in warnings)


def test_the_antenna_pattern_shapes_the_contour():
    class Eastward:
        def gain_db(self, azimuth_deg, elevation_deg):
            return np.where(np.abs(azimuth_deg - 90) < 45, 0.0, -10.0)

    found = contour(site=replace(SITE, antenna=Eastward()), time=90)
    assert found.erp_kw == pytest.approx([0.8, 8, 0.8, 0.8])
    assert found.distance_km == pytest.approx([29.1, 42.5, 29.1, 29.1], abs=0.3)


def test_the_first_or_the_furthest_crossing_counts():
    scenario = Scenario(landscape=Landscape(hills(cells=501)))
    first, furthest = (contour(scenario, threshold=80, crossing=c) for c in ("first", "furthest"))
    distance_km = np.arange(0.5, 20, 0.02)
    for radial, azimuth in enumerate(first.azimuth_deg):
        places = destination(SITE.lon, SITE.lat, azimuth, 1000 * distance_km)
        above = next(predict_points(scenario, [SITE], *places)) >= 80
        assert first.distance_km[radial] == pytest.approx(distance_km[~above][0], rel=0.02)
        assert furthest.distance_km[radial] == pytest.approx(distance_km[above][-1], rel=0.02)
    assert (furthest.distance_km > first.distance_km + 1).any()


def test_a_threshold_that_is_never_reached():
    warnings = []
    assert not contour(threshold=190, feedback=Feedback(warn=warnings.append)).distance_km.any()
    assert warnings == ["On 4 radials the field never reaches the threshold."]


@pytest.mark.parametrize("model", sorted(set(MODELS) - {"curves"}))
def test_every_model_gives_the_threshold_on_its_contour(model):
    scenario, site = Scenario(make_model(model)), replace(SITE, erp_kw=0.001)
    found = contour(scenario, site, 62, radius_km=15)
    assert field_on(found, scenario) == pytest.approx(62, abs=0.2)
