"""The reception calculation against closed forms and seeded simulations."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from isofield import Transmitter, define_service
from isofield.core.formats.documents.service import PRESETS, read_preset
from isofield.core.geo.geodesy import destination
from isofield.core.services.arrivals import Arrivals
from isofield.core.services.reception import ServiceReception
from testkit.sfn import weight

MEDIAN = define_service("dvbt2", location_percent=50, rx_antenna="none").service
ROOFTOP = read_preset("dvbt2_fixed")


def station(bearing_deg=0, distance_km=20, frequency_mhz=650, **record):
    """Seen from the one place that is judged, at 10° E, 60° N."""
    lon, lat = destination(10, 60, bearing_deg, 1000 * distance_km)
    return Transmitter("", float(lon), float(lat), frequency_mhz, **record)


def assess(service, wanted, fields, interferers=(), unwanted=None, steady=None):
    reception = ServiceReception(service, wanted, interferers)
    columns = [None if f is None else np.c_[f] for f in (fields, unwanted, steady)]
    place = np.array([10.0]), np.array([60.0])
    found = reception.assess(Arrivals.at_points(reception.transmitters, *place, *columns))
    return type(found)(*(values.item() for values in found))


@pytest.mark.parametrize("name", PRESETS)
def test_a_lone_transmitters_margin_is_its_field_less_the_median_field(name):
    service = read_preset(name)
    mhz = service.bands[-1].high_mhz - 5
    for excess_db in (-40, -3, 0, 3, 40):
        field = service.median_field_dbuv_m(mhz) + excess_db
        found = assess(service, [station(frequency_mhz=mhz)], [field])
        assert found.margin_db == pytest.approx(excess_db, abs=1e-3)
        if not excess_db:
            assert 100 * found.probability == pytest.approx(service.location_percent, abs=0.03)


@pytest.mark.parametrize("summation", ["each_alone", "power_sum", "log_normal"])
@pytest.mark.parametrize("percent", [50, 95])
@pytest.mark.parametrize(
    ("other", "needed_db"),
    [
        (station(0), 20),
        (station(0, frequency_mhz=642), -33),
        (station(0, frequency_mhz=658), -30),
        (station(40), 20 - 8),
        (station(200, 300), 20 - 16),
        (station(0, polarization="vertical"), 20 - 16),
        (station(180, polarization="vertical"), 20 - 16),
    ],
)
def test_the_margin_over_one_strong_interferer(summation, percent, other, needed_db):
    service = replace(ROOFTOP, summation=summation, location_percent=percent)
    allowance_db = 1.6449 * 5.5 * np.sqrt(2) * (percent == 95)
    for margin_db in (-35, -15, -1, 1, 10, 30):
        field = 140 - needed_db - allowance_db - margin_db
        found = assess(service, [station(0)], [140, field], [other])
        assert found.margin_db == pytest.approx(margin_db, abs=0.15)
        assert found.worst_interferer == 1


def test_the_ways_of_adding_two_equal_interferers():
    def margin_db(summation):
        service = replace(MEDIAN, summation=summation)
        return assess(service, [station()], [120, 95, 95], [station(), station()]).margin_db

    assert margin_db("each_alone") == pytest.approx(5, abs=0.01)
    assert margin_db("power_sum") == pytest.approx(5 - 3.01, abs=0.01)
    assert margin_db("log_normal") == pytest.approx(5 - 4.37, abs=0.1)  # Their sum's median.


def test_fm_takes_the_larger_of_the_steady_and_the_tropospheric_nuisance():
    fm = define_service("fm", rx_antenna="none").service
    wanted, others = [station(frequency_mhz=98)], [station(frequency_mhz=98.1)]
    for fading_db, nuisance in ((0, 80 + 33), (15, 95 + 25)):
        fields = [130, np.nan], others, [0, 80 + fading_db], [0, 80]
        assert assess(fm, wanted, *fields).margin_db == pytest.approx(130 - nuisance, abs=0.01)


def test_oet69_raises_its_ratio_near_the_threshold_and_searches_only_so_far():
    fcc, wanted = read_preset("fcc_tv"), [station(frequency_mhz=615)]
    near, far = ([station(0, km, 615)] for km in (290, 310))
    assert assess(fcc, wanted, [44, 25], near).margin_db == pytest.approx(19 - 15 - 3.02, abs=0.01)
    assert assess(fcc, wanted, [41.2, 25], near).margin_db == pytest.approx(16.2 - 23, abs=0.01)
    assert assess(fcc, wanted, [44, 25], far).margin_db == pytest.approx(3, abs=0.01)


def test_an_echo_beyond_the_equalizers_limit_is_all_interference():
    network, fields = [station(), station(delay_us=320)], [120, 108]
    unlimited = define_service("dvbt2", location_percent=50, equalizer_us=1e5).service
    assert assess(unlimited, network, fields).cinr_db == pytest.approx(25, abs=0.3)
    assert assess(unlimited, network, fields).served
    found = assess(MEDIAN, network, fields)
    assert (found.cinr_db, found.margin_db) == pytest.approx((12, -8), abs=0.05)
    assert (found.best_server, found.worst_interferer) == (0, 1)


def test_each_network_is_judged_by_its_own_frequency_and_the_best_wins():
    low, high = station(frequency_mhz=474), station(frequency_mhz=786)
    found = assess(ROOFTOP, [high, low], [62, 60])
    assert found.best_server == 1
    assert found.margin_db == pytest.approx(60 - ROOFTOP.median_field_dbuv_m(474), abs=1e-3)
    rivals = [station(network="A"), station(network="B"), low]
    assert assess(ROOFTOP, rivals, [100, 99, 55]).best_server == 2
    assert assess(MEDIAN, rivals[:2], [100, 99]).margin_db == pytest.approx(-19, abs=0.15)
    fm = [station(frequency_mhz=98, network="One")] * 2
    assert assess(read_preset("anatel_fm"), fm, [100, 99]).margin_db == pytest.approx(-29, abs=0.01)


def simulated_share(service, fields, bearings, times_us, members, generator):
    """Signals vary on their own, and the strongest median's window and antenna stay in place."""
    band, server = service.band(650), np.argmax(fields[:members])
    turn = np.abs((bearings - bearings[server] + 180) % 360 - 180)
    medians = fields - band.antenna.front_to_back_db * np.clip((turn - 20) / 40, 0, 1)
    system, own = band.timing.system(service.required_cn_db), 10 ** (medians[:members] / 10)
    starts = np.arange(-2000, 2000, 0.25)  # The times, the guard and the limit are such multiples.
    windows = weight(times_us[:members] - starts[:, None], system)
    weights = windows[np.argmax(windows @ own)]
    weights = np.r_[weights, np.zeros(len(fields) - members)]
    power = 10 ** (generator.normal(medians, 5.5, (40_000, len(fields))) / 10)
    usable = generator.normal(service.usable_field_dbuv_m(650), band.entry_std_dev_db, len(power))
    required = 10 ** (service.required_cn_db / 10)
    return np.mean(power @ weights >= required * (power @ (1 - weights)) + 10 ** (usable / 10))


@pytest.mark.parametrize("name", ["dvbt2_fixed", "dvbt2_indoor"])
def test_the_probability_is_within_two_points_of_a_simulation(name):
    service, generator, errors = read_preset(name), np.random.default_rng(1), []
    for _ in range(40):
        members, count = generator.integers(2, 6), 6
        fields = service.median_field_dbuv_m(650) + generator.uniform(-25, 8, count)
        fields[members:] -= 15
        bearings = generator.uniform(0, 360, count)
        times_us = np.round(generator.uniform(0, 2.5 * service.band(650).timing.guard_us, count))
        sites = [station(b, delay_us=t) for b, t in zip(bearings, times_us)]
        found = assess(service, sites[:members], fields, sites[members:])
        expected = simulated_share(service, fields, bearings, times_us, members, generator)
        errors.append(100 * (found.probability - expected))
    assert np.abs(errors).max() < 2


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(0, 10_000), st.sampled_from(["dvbt2_fixed", "dvbt2_indoor", "anatel_tv"]))
def test_margin_and_probability_agree_and_interference_never_helps(seed, name):
    generator, service = np.random.default_rng(seed), read_preset(name)
    sites = [station(*generator.uniform((0, 5), (360, 120))) for _ in range(5)]
    reception = ServiceReception(service, sites[:3], sites[3:])
    fields = generator.uniform(20, 110, (5, 200))
    arrivals = Arrivals.at_points(sites, np.full(200, 10.0), np.full(200, 60.0), fields)
    found = reception.assess(arrivals)
    clear = np.abs(found.margin_db) > 0.02
    meets = 100 * found.probability >= service.location_percent
    assert (found.served == meets)[clear].all()
    quiet = reception.assess(arrivals.amplified([0, 0, 0, -np.inf, -np.inf]))
    assert quiet.served[found.margin_db > 0.1].all()
    assert (quiet.probability >= found.probability - 0.005).all()
