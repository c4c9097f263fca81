import csv

import numpy as np
import pytest

from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.localization.fingerprints import References
from isofield.core.localization.locating import METRICS, Method, locate
from testkit.data import shared
from testkit.fingerprints import free_space_turn, places, ring


def survey(count, fading_db):
    lon, lat = places(count)
    fading = np.random.default_rng(1).normal(0, fading_db, (count, 12))
    return References(lon, lat, free_space_turn(ring(), lon, lat, 12) + fading)


def split(whole, is_test):
    return whole.take(~is_test), whole.take(is_test)


@pytest.mark.parametrize(
    ("name", "run_length", "mean_m", "median_m"),
    [("recife", 1, 71, 25), ("powder_462", 50, 160, 105)],
)
def test_measured_sets_beat_their_nearest_neighbour_baselines(name, run_length, mean_m, median_m):
    with shared(f"data/measurements/{name}_fingerprints.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row.get("indoor") != "True"]
    columns = ["lon", "lat", *(c for c in rows[0] if c.startswith("rssi") or "-" in c)]
    values = np.array([[float(row[c] or "nan") for c in columns] for row in rows])
    whole = References(values[:, 0], values[:, 1], values[:, 2:])
    known, test = split(whole, np.arange(len(rows)) // run_length % 5 == 0)
    found = locate(test.levels_db, known).estimates
    error_m = found.error_m(test.lon, test.lat)
    assert error_m.mean() <= mean_m
    assert np.median(error_m) <= median_m
    assert 0.9 <= np.mean(error_m <= found.radius_m) <= 0.99


def test_with_gaps_refined_beats_the_nearest_and_its_radius_is_honest():
    whole = survey(1000, 2)
    whole.levels_db[np.random.default_rng(2).random((1000, 12)) < 0.2] = np.nan
    known, test = split(whole, np.arange(1000) % 4 == 0)
    refined, nearest = (locate(test.levels_db, known, Method(m)).estimates for m in METRICS[:2])
    error_m = refined.error_m(test.lon, test.lat)
    assert error_m.mean() < nearest.error_m(test.lon, test.lat).mean()
    assert 0.9 <= np.mean(error_m <= refined.radius_m) <= 0.99


@pytest.mark.parametrize("metric", METRICS[:3])
def test_gain_and_rotation_are_found(metric):
    known = survey(30, 0)
    observed = np.roll(known.levels_db[:5], -2, axis=1) + 7
    found = locate(observed, known, Method(metric, False, False)).estimates
    assert found.error_m(known.lon[:5], known.lat[:5]).max() < 0.01
    assert (found.gain_db, found.north_deg) == (pytest.approx(7), pytest.approx(60))


@pytest.mark.parametrize("metric", ["refined", "mse", "energy"])
def test_readings_that_no_reference_has_give_no_position(metric):
    known = survey(3, 0)
    known.levels_db[:, 0] = np.nan
    observed = np.vstack([np.r_[60.0, np.full(11, np.nan)], known.levels_db[1]])
    found = locate(observed, known, Method(metric)).estimates
    assert np.isnan(found.lon[0])
    assert found.lon[1] == pytest.approx(known.lon[1], abs=1e-7)


def test_unusable_references_are_counted():
    known, warnings = survey(4, 0), []
    known.lon[0], known.levels_db[1] = np.nan, np.nan
    locate(known.levels_db[2:], known, feedback=Feedback(warn=warnings.append))
    assert "2 of 4 reference points" in warnings[0]
    with pytest.raises(IsofieldError, match="No reference point"):
        locate(known.levels_db[2:], known.take([0, 1]))
