from dataclasses import replace

import numpy as np
import pytest

from isofield.core.errors import Cancelled, IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geo.crs import WGS84, transform
from isofield.core.geo.geodesy import wrap_longitude
from isofield.core.geo.grid import Grid
from isofield.core.localization.fingerprints import TurningAntenna
from isofield.core.localization.locating import METRICS, Method, locate
from isofield.core.localization.synthesis import (
    build_database,
    predict_fingerprints,
    simulate_observations,
)
from isofield.core.radio.antenna import Antenna
from testkit.fingerprints import (
    BEAM,
    CENTRE,
    FREE_SPACE,
    GRID,
    HILLY,
    free_space_turn,
    hilly_database,
    places,
    ring,
)


def observe(count, scenario=HILLY, **flaws):
    return simulate_observations(scenario, ring(), *places(count), BEAM, **flaws)


def errors_m(located, grid=GRID):
    return located.estimates.error_m(*places(len(located.estimates.lon), grid))


@pytest.mark.parametrize("metric", METRICS)
def test_a_stored_fingerprint_is_found_in_its_own_cell(metric):
    own = hilly_database().references.take(slice(5, None, 211))
    found = locate(own.levels_db, hilly_database(), Method(metric)).estimates
    assert found.error_m(own.lon, own.lat).max() < 1


def test_neighbours_are_averaged():
    known, observed = hilly_database().references, observe(10)
    nearest = np.argsort(((observed[:, None] - known.levels_db) ** 2).sum(axis=2))[:, :4]
    found = locate(observed, hilly_database(), Method("mse", neighbours=4)).estimates
    assert found.error_m(known.lon[nearest].mean(1), known.lat[nearest].mean(1)).max() < 0.1


def test_the_grid_does_not_limit_refined():
    assert errors_m(locate(observe(40), hilly_database())).max() < 1


def test_gain_and_north_are_estimated():
    north_deg = np.linspace(3, 357, 30)
    observed = predict_fingerprints(HILLY, ring(), *places(30), BEAM, north_deg) - 130
    located = locate(observed, hilly_database(), Method(north_known=False, gain_known=False))
    assert errors_m(located).max() < 2
    assert located.estimates.north_deg == pytest.approx(north_deg, abs=0.02)
    assert np.median(located.estimates.gain_db) == pytest.approx(-130, abs=0.3)


def test_another_unit_taken_as_known_is_pointed_out():
    warnings = []
    locate(observe(8) - 130, hilly_database(), feedback=Feedback(warn=warnings.append))
    assert "Check their unit" in warnings[0]


def test_readings_from_another_program_and_model_are_located_by_their_bearings():
    located = locate(free_space_turn(ring(), *places(30)).round(2), hilly_database())
    assert errors_m(located).max() < 10
    assert located.model_error_db > 5


@pytest.mark.parametrize("noise_db", [1, 3])
def test_with_noise_refined_is_best_and_its_radius_is_honest(noise_db):
    observed = observe(200, noise_db=noise_db)
    refined, *published = (locate(observed, hilly_database(), Method(m)) for m in METRICS)
    assert np.median(errors_m(refined)) < min(np.median(errors_m(other)) for other in published)
    assert 0.9 <= np.mean(errors_m(refined) <= refined.estimates.radius_m) <= 0.99
    assert np.median(refined.estimates.misfit_db) == pytest.approx(noise_db, rel=0.1)


def test_a_lone_transmitter_without_north_is_ambiguous():
    lone = [replace(ring()[0], lon=CENTRE[0], lat=CENTRE[1])]
    lon, lat = np.array([-43.485]), np.array([-22.5])
    observed = simulate_observations(FREE_SPACE, lone, lon, lat, BEAM, noise_db=0.3)
    database = build_database(FREE_SPACE, lone, GRID, BEAM)
    methods = (Method(north_known=north, model_error_db=0) for north in (True, False))
    known, unknown = (locate(observed, database, method) for method in methods)
    assert (known.ambiguous[0], unknown.ambiguous[0]) == (False, True)
    assert known.estimates.radius_m < 300
    assert unknown.estimates.radius_m > 2500  # Anywhere on a circle 3.1 km across.


@pytest.mark.parametrize(
    ("centre", "crs", "cell"),
    [
        ((179.999, -17.0), "EPSG:4326", 0.001),
        ((0.0, 51.5), "EPSG:3857", 160),
        ((19.0, 78.0), "EPSG:3413", 100),
        ((-122.4, 37.7), "EPSG:2227", 330),
    ],
)
def test_any_place_and_crs(centre, crs, cell):
    x, y = map(float, transform(*centre, WGS84, crs))
    grid = Grid(crs, (x - 15 * cell, cell, 0, y + 15 * cell, 0, -cell), 30, 30)
    transmitters = [replace(t, lon=float(wrap_longitude(t.lon))) for t in ring(centre=centre)]
    observed = free_space_turn(transmitters, *places(8, grid))
    located = locate(observed, build_database(FREE_SPACE, transmitters, grid, BEAM))
    assert errors_m(located, grid).max() < 3


@pytest.mark.parametrize(
    ("transmitters", "step_deg", "within_m"),
    [(ring(16), 10, 75), (ring(), 45, 1), (ring(2, network="A") + ring(3, network="B"), 30, 1)],
)
def test_many_transmitters_few_steps_and_several_networks(transmitters, step_deg, within_m):
    """Where the signals cannot all be told apart, it is still as good as the nearest cell."""
    antenna = TurningAntenna.of(Antenna(beamwidth_deg=60), step_deg)
    observed = simulate_observations(FREE_SPACE, transmitters, *places(16), antenna)
    database = build_database(FREE_SPACE, transmitters, GRID, antenna)
    assert np.median(errors_m(locate(observed, database))) < within_m


@pytest.mark.parametrize("north_known", [True, False])
@pytest.mark.parametrize("metric", METRICS)
def test_missing_readings_are_left_out_and_empty_rows_kept(metric, north_known):
    own = hilly_database().references.take([700, 1500, 1900, 2000])
    observed, warnings = own.levels_db.astype(float), []
    observed[0, ::4], observed[1], observed[2, 7], observed[3, 1:] = np.nan, np.nan, -9999, np.nan
    method = Method(metric, north_known)
    found = locate(observed, hilly_database(), method, Feedback(warn=warnings.append)).estimates
    assert found.error_m(own.lon, own.lat)[[0, 2]].max() < 1
    assert np.isnan(found.lon).tolist() == [False, True, False, False]
    assert "-9999" in warnings[0]
    assert "1 of 4 observations" in warnings[1]


def test_no_estimate_lies_in_cells_without_a_fingerprint():
    levels = hilly_database().levels_dbuv_m.copy()
    levels[:, :30] = np.nan
    half = replace(hilly_database(), levels_dbuv_m=levels)
    found, east = locate(observe(24), half).estimates, places(24)[0] > -43.5
    assert found.error_m(*places(24))[east].max() < 1
    assert (locate(observe(24), half, Method("mse")).estimates.lon > -43.5).all()


def test_rows_are_independent_once_the_model_error_is_given():
    observed, method = observe(12, noise_db=1), Method(model_error_db=2)
    together = locate(observed, hilly_database(), method).estimates
    alone = locate(observed[7:8], hilly_database(), method).estimates
    assert together.error_m(alone.lon, alone.lat)[7] < 0.01


def test_the_wrong_number_of_readings_is_refused():
    with pytest.raises(IsofieldError, match="12 readings, but the fingerprints have 36"):
        locate(np.zeros((2, 12)), hilly_database())


def test_cancel_stops_it():
    with pytest.raises(Cancelled):
        locate(observe(5), hilly_database(), feedback=Feedback(is_cancelled=lambda: True))


@pytest.mark.parametrize("surveyed", [True, False])
@pytest.mark.parametrize("metric", METRICS)
def test_readings_in_another_unit_are_pointed_out(metric, surveyed):
    known = hilly_database().references.take(slice(0, None, 80)) if surveyed else hilly_database()
    observed_dbm = observe(4, gain_db=-133)
    for gain_known in (True, False):
        warnings = []
        locate(
            observed_dbm, known, Method(metric, True, gain_known), Feedback(warn=warnings.append)
        )
        assert any("Check their unit" in warning for warning in warnings) == gain_known
