from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from isofield.core.errors import IsofieldError
from isofield.core.geo.geodesy import distance_and_azimuth
from isofield.core.geo.grid import Grid
from isofield.core.localization.fingerprints import TurningAntenna
from isofield.core.localization.sources import Sources
from isofield.core.localization.synthesis import (
    build_database,
    predict_fingerprints,
    simulate_observations,
)
from isofield.core.radio.antenna import Antenna
from testkit.fingerprints import (
    BEAM,
    FREE_SPACE,
    GRID,
    HILLY,
    free_space_turn,
    hilly_database,
    places,
    ring,
)

# The pattern's table, with 0.25° between samples, rounds the corner where the beam meets its floor.
CORNER_DB = 0.04


@pytest.mark.parametrize("step_deg", [7.5, 10, 90])
def test_cells_hold_the_power_sum_through_the_pattern(step_deg):
    antenna, transmitters = TurningAntenna.of(Antenna(beamwidth_deg=60), step_deg), ring(erp_kw=2)
    known = build_database(FREE_SPACE, transmitters, GRID, antenna).references
    expected = free_space_turn(transmitters, known.lon, known.lat, round(360 / step_deg))
    assert np.abs(known.levels_db - expected).max() < CORNER_DB
    assert np.median(np.abs(known.levels_db - expected)) < 0.001


def test_a_pattern_runs_clockwise_from_the_boresight():
    squinting = TurningAntenna.of(Antenna(azimuth_deg=30, beamwidth_deg=60))
    east = [replace(ring()[0], lon=-43.4, lat=-22.5)]
    turn = predict_fingerprints(FREE_SPACE, east, np.array([-43.5]), np.array([-22.5]), squinting)
    assert turn.argmax() * 10 == 90 - 30


def test_networks_and_frequencies_are_never_summed():
    one, two, three = ring()
    mixed = [replace(one, network="B"), replace(two, frequency_mhz=700), three]
    levels = predict_fingerprints(FREE_SPACE, mixed, *places(5), BEAM)
    expected = np.hstack([free_space_turn([t], *places(5)) for t in (three, two, one)])
    assert levels == pytest.approx(expected, abs=CORNER_DB)


def test_a_cell_equals_a_simulation_at_its_centre():
    known = hilly_database().references.take(slice(None, None, 37))
    simulated = simulate_observations(HILLY, ring(), known.lon, known.lat, BEAM)
    assert simulated == pytest.approx(known.levels_db, abs=0.01)


def test_an_executor_gives_the_same_database():
    with ThreadPoolExecutor(2) as executor:
        shared = build_database(HILLY, ring(), GRID, BEAM, executor=executor)
    assert np.array_equal(shared.levels_dbuv_m, hilly_database().levels_dbuv_m)


def test_noise_and_gain_are_as_asked_and_seeded():
    def simulate(**flaws):
        return simulate_observations(FREE_SPACE, ring(), *places(300), BEAM, **flaws)

    flawed = simulate(noise_db=2, gain_db=3, seed=4)
    error_db = flawed - simulate()
    assert (error_db.mean(), error_db.std()) == pytest.approx((3, 2), abs=0.06)  # 3 standard errors
    assert np.array_equal(flawed, simulate(noise_db=2, gain_db=3, seed=4))
    assert not np.array_equal(flawed, simulate(noise_db=2, gain_db=3, seed=5))


def test_unknown_north_starts_each_turn_anywhere():
    lon, lat = np.full(400, -43.5), np.full(400, -22.5)
    turns = simulate_observations(FREE_SPACE, ring()[:1], lon, lat, BEAM, random_north=True)
    assert len(set(turns.argmax(axis=1))) == 36


def test_the_levels_of_the_transmitters_are_recovered_from_the_fingerprints():
    database = build_database(FREE_SPACE, ring(5), GRID, BEAM)
    lon, lat = database.references.lon, database.references.lat
    distance_m = [distance_and_azimuth(lon, lat, t.lon, t.lat)[0] for t in ring(5)]
    expected = 106.9 - 20 * np.log10(np.transpose(distance_m) / 1000)
    assert Sources.of(database).level_db == pytest.approx(expected, abs=0.01)


def test_a_step_that_does_not_divide_a_turn_is_refused():
    with pytest.raises(IsofieldError, match=r"25°.*25\.7143°"):
        TurningAntenna.of(Antenna(), 25)
    assert TurningAntenna.of(Antenna(), 25.7143).directions == 14


def test_a_database_too_large_to_hold_is_refused_at_once():
    with pytest.raises(IsofieldError, match="larger cell size"):
        build_database(FREE_SPACE, ring(), replace(GRID, rows=3000, cols=3000), BEAM)


def test_a_grid_off_the_dem_is_refused():
    beyond = Grid("EPSG:4326", (-43.0, 0.001, 0, -22.5, 0, -0.001), 5, 5)
    with pytest.raises(IsofieldError, match="No cell has a fingerprint"):
        build_database(HILLY, ring(), beyond, BEAM)
