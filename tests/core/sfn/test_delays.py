import numpy as np
import pytest

from isofield.core.errors import Cancelled, IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.geo.grid import Grid
from isofield.core.geo.raster import Raster
from isofield.core.sfn.cell_sample import CellSample
from isofield.core.sfn.delays import optimize_delays
from isofield.core.sfn.network import make_network
from isofield.core.sfn.reception import Receiver
from isofield.core.sfn.systems import make_system
from testkit.sfn import best_cinr_db, distance_km, exhaustive_percent, field_of

RECEIVER = Receiver(make_system("isdbt_8k_6mhz", "1/16"), 51)
GRID = Grid("EPSG:4326", (10.0, 0.04, 0, 50.5, 0, -0.025), 20, 30)
SITES = (10.15, 50.2, 125), (10.8, 50.1, 105), (10.9, 50.4, 112)


def three_fields():
    return [
        field_of(lambda km, db=db: db - 35 * np.log10(km), GRID, f"T{db}", lon, lat)
        for lon, lat, db in SITES
    ]


def arrays(fields):
    values = [field.source.values.ravel() for field in fields]
    travel_us = [distance_km(field.transmitter, GRID).ravel() / 0.299792458 for field in fields]
    return np.array(values), np.array(travel_us)


def test_three_transmitters_match_exhaustive_search():
    fields, areas = three_fields(), GRID.cell_areas_km2().ravel()
    plan = optimize_delays(make_network(fields), RECEIVER)
    values, travel_us = arrays(fields)
    best = exhaustive_percent(values, travel_us, areas, RECEIVER, np.arange(-240, 241, 10))
    assert plan.before_percent + 5 < plan.after_percent <= plan.ceiling_percent
    assert plan.after_percent > best - 0.5
    delays_us = [transmitter.delay_us for transmitter in plan.transmitters]
    served = best_cinr_db(values, travel_us + np.c_[delays_us], RECEIVER) >= 19
    assert plan.after_percent == pytest.approx(100 * areas[served].sum() / areas.sum())
    assert min(delays_us) == 0


def test_delays_go_where_the_people_are():
    fields = three_fields()
    values, travel_us = arrays(fields)
    people = np.zeros(GRID.shape, np.float32)
    people.flat[np.argmin(best_cinr_db(values, travel_us, RECEIVER))] = 1000
    plan = optimize_delays(make_network(fields), RECEIVER, population=Raster(GRID, people))
    assert (plan.before_percent, plan.after_percent) == pytest.approx((0, 100), abs=1e-4)


def test_delays_that_cannot_be_bettered_are_kept():
    fields = [field_of(60, GRID, delay_us=12.34), field_of(60, GRID, "B", delay_us=20)]
    plan = optimize_delays(make_network(fields), RECEIVER)
    assert [transmitter.delay_us for transmitter in plan.transmitters] == [12.34, 20]
    assert plan.before_percent == plan.after_percent == 100


@pytest.mark.parametrize("placement", ["best", "first", "strongest", "centre_of_gravity"])
def test_a_delay_far_out_is_brought_back(placement):
    fields = [field_of(60, GRID), field_of(60, GRID, "B", delay_us=4000)]
    plan = optimize_delays(make_network(fields), Receiver(RECEIVER.system, 51, placement))
    assert (plan.before_percent, plan.after_percent) == (0, 100)


def test_a_thinned_sample_stands_for_the_whole():
    random = np.random.default_rng(0)
    weight = random.pareto(1.5, 50_000)
    signals = np.zeros((3, 1, len(weight)))
    places = CellSample(
        *signals, np.arange(len(weight)), weight, weight / random.random(len(weight))
    )
    once, twice = places.thinned(4000), places.thinned(10_000).thinned(4000)
    assert once.weight.sum() == pytest.approx(weight.sum(), rel=3 / np.sqrt(4000))
    assert (once.foreign == twice.foreign).all()
    assert (once.weight == twice.weight).all()


def test_one_transmitter_is_refused():
    with pytest.raises(IsofieldError, match="at least two"):
        optimize_delays(make_network([field_of(60)]), RECEIVER)


def test_cancel_stops_the_search():
    steps = [0]
    feedback = Feedback(on_progress=steps.append, is_cancelled=lambda: steps[-1] > 0.3)
    with pytest.raises(Cancelled):
        optimize_delays(make_network(three_fields()), RECEIVER, feedback=feedback)
    assert steps == sorted(steps)
    assert steps[-1] < 0.5
