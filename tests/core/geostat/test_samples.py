import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geo.geodesy import from_plane, wrap_longitude
from isofield.core.geostat.samples import gather_samples, thinned_to
from testkit.data import hills
from testkit.surveys import roads, scatter


def test_readings_at_a_red_light_are_merged_and_counted():
    warnings = []
    lon, level_db = np.r_[np.full(50, 10.0), 10.1], np.r_[np.linspace(50, 60, 50), 70]
    samples = gather_samples(
        lon, np.full(51, 45), level_db, feedback=Feedback(warn=warnings.append)
    )
    assert samples.level_db == pytest.approx([55, 70])
    assert warnings[0].startswith("50 readings lie within 1 m")


def test_a_loggers_filler_value_is_not_a_level():
    warnings = []
    feedback = Feedback(warn=warnings.append)
    samples = gather_samples([10, 10.1, 10.2], [45] * 3, [-9999, -120, 3.4e38], feedback=feedback)
    assert samples.level_db.tolist() == [-120]
    assert warnings[0].startswith("2 readings, such as -9999, are no level")


def test_a_slow_drive_is_not_merged_into_one_place():
    lon, lat = from_plane(10, 45, np.arange(0, 100, 0.3), 0)
    assert 50 <= len(gather_samples(lon, lat, 0 * lon)) <= 100


@pytest.mark.parametrize("origin", [(0, 0), (180, -17), (20, 78), (-43, -23)])
def test_distances_are_true_anywhere(origin):
    lon, lat = from_plane(*origin, np.array([-3000, 0, 3000]), np.array([-4000, 0, 4000]))
    samples = gather_samples(wrap_longitude(lon), lat, np.arange(3))
    assert np.hypot(*(samples.xy_m[2] - samples.xy_m[0])) == pytest.approx(10_000, abs=0.01)


def test_a_position_of_zero_zero_is_named():
    with pytest.raises(IsofieldError, match=r"latitude 0\.00000, longitude 0\.00000 is 53\d\d km"):
        gather_samples([-43.5, 0, -43.6], [-22.5, 0, -22.6], [50, 60, 70])


def test_readings_off_the_drift_are_skipped_and_counted():
    warnings, drift = [], hills(cells=21)
    samples = gather_samples(
        [-43.5, -43], [-22.5, -22.5], [50, 60], drift, feedback=Feedback(warn=warnings.append)
    )
    assert samples.drift == pytest.approx([drift.values[10, 10]])
    assert warnings[0].startswith("1 of 2 measurements")
    with pytest.raises(IsofieldError, match="no data at any measurement"):
        gather_samples([-43], [-22.5], [60], drift)


@given(st.sampled_from([scatter, roads]), st.integers(1, 3000), st.integers(100, 600))
def test_thinning_keeps_nearly_as_many_as_allowed(layout, count, limit):
    kept = thinned_to(layout(count), limit)
    assert min(count, limit / 2) <= len(set(kept)) == len(kept) <= limit
