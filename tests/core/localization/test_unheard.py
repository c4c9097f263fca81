import json

import numpy as np
import pytest

from isofield.core.errors import IsofieldError
from isofield.core.localization.fingerprints import References
from isofield.core.localization.locating import METRICS, Method, locate
from isofield.core.localization.synthesis import simulate_observations
from isofield.core.localization.unheard import apply_floor
from testkit.data import shared
from testkit.fingerprints import BEAM, HILLY, free_space_turn, hilly_database, places, ring


def case(name):
    features = json.loads(shared(f"cases/01a_{name}.geojson").read_text())["features"]
    lon, lat = np.transpose([feature["geometry"]["coordinates"] for feature in features])
    return References(lon, lat, np.array([list(f["properties"].values()) for f in features], float))


def survey():
    """With the level under which a third of its readings lie."""
    lon, lat = places(500)
    levels = free_space_turn(ring(), lon, lat, 12) + np.random.default_rng(1).normal(
        0, 2, (500, 12)
    )
    return References(lon, lat, levels), np.quantile(levels, 1 / 3)


@pytest.mark.parametrize("gain_known", [True, False])
@pytest.mark.parametrize("metric", METRICS)
def test_empty_levels_do_as_well_as_the_floor_typed_in(metric, gain_known):
    def mean_error_m(suffix):
        observed, method = case(f"obs{suffix}"), Method(metric, gain_known=gain_known)
        found = locate(observed.levels_db, case(f"refs{suffix}"), method).estimates
        return np.nanmean(found.error_m(observed.lon, observed.lat))

    assert mean_error_m("") <= 1.3 * mean_error_m("_floor")


def test_a_column_that_was_off_is_told_from_those_under_the_floor():
    whole, floor_db = survey()
    under = whole.levels_db < floor_db
    levels, strongest = np.where(under, np.nan, whole.levels_db), whole.levels_db.mean(0).argmax()
    levels[400:, strongest] = np.nan
    known = References(whole.lon[:400], whole.lat[:400], levels[:400])
    floored = apply_floor(levels[400:], known, None, True, True)
    assert floored.floor_db == pytest.approx(floor_db, abs=0.2)
    assert np.isnan(floored.observed_db[:, strongest]).mean() > 0.95
    assert (floored.observed_db[under[400:]] == floored.floor_db).mean() > 0.95


def test_gaps_at_random_show_no_floor():
    whole, _ = survey()
    whole.levels_db[np.random.default_rng(2).random((500, 12)) < 0.3] = np.nan
    floored = apply_floor(whole.levels_db[400:], whole.take(slice(400)), None, True, True)
    assert floored.floor_db is None
    assert np.array_equal(floored.observed_db, whole.levels_db[400:], equal_nan=True)


@pytest.mark.parametrize(("metric", "count"), [("refined", 40), ("mse", 100)])
def test_against_a_database_silence_narrows_the_search(metric, count):
    observed = simulate_observations(HILLY, ring(), *places(count), BEAM, noise_db=1)
    floor_db = np.quantile(observed, 0.6)
    observed[observed < floor_db] = np.nan
    estimated, ignored = (
        locate(observed, hilly_database(), Method(metric, model_error_db=0, floor_db=given))
        for given in (None, -300)  # Nothing is under such a floor, so every gap is left out.
    )
    assert estimated.floor_db == pytest.approx(floor_db, abs=0.2)
    error_m = [np.nanmean(own.estimates.error_m(*places(count))) for own in (estimated, ignored)]
    assert error_m[0] < error_m[1]


def test_a_floor_in_another_unit_is_refused():
    with pytest.raises(IsofieldError, match=r"floor is 20 dB.*strongest reading is -6"):
        locate(case("obs").levels_db, case("refs"), Method(floor_db=20))
