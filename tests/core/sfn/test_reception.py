import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.sfn.reception import PLACEMENTS, Receiver, receive
from isofield.core.sfn.systems import System, make_system
from testkit.sfn import weight

ISDB = make_system("isdbt_8k_6mhz", "1/16")
DVB = make_system("dvbt_8k_8mhz", "1/8")


def at_one_place(fields, times, system=ISDB, **options):
    return receive(Receiver(system, **options), np.c_[fields], np.c_[times])


@pytest.mark.parametrize(
    ("name", "guard", "useful_us", "guard_us"),
    [
        ("isdbt_8k_6mhz", "1/16", 1008, 63),
        ("isdbt_2k_6mhz", None, 252, 31.5),
        ("dvbt_8k_8mhz", "1/4", 896, 224),
        ("dvbt_2k_7mhz", "1/32", 256, 8),
        ("dvbt2_32k_8mhz", "19/128", 3584, 532),
        ("dvbt2_16k_6mhz", "1/128", 2389.33, 18.67),
        ("dab_1", None, 1000, 246.09),
        ("atsc3_16k_6mhz", "1536", 2370.37, 222.22),
        ("atsc3_8k_6mhz", "1/8", 1185.19, 148.15),
    ],
)
def test_presets_have_their_standards_timing(name, guard, useful_us, guard_us):
    system = make_system(name, guard)
    assert (system.useful_us, system.guard_us) == pytest.approx((useful_us, guard_us), abs=0.01)


@pytest.mark.parametrize(
    ("name", "guard"),
    [
        ("isdbt_8k_6mhz", "1/128"),
        ("dvbt2_32k_8mhz", "1/4"),
        ("dvbt2_1k_8mhz", "1/32"),
        ("dvbt2_4k_8mhz", "19/256"),
        ("dab_1", "1/8"),
        ("atsc3_8k_6mhz", "2432"),
    ],
)
def test_a_guard_interval_that_the_system_lacks_is_refused(name, guard):
    with pytest.raises(IsofieldError, match=f"{name} has no guard interval of {guard}. Choose"):
        make_system(name, guard)


def test_a_guard_time_longer_than_the_symbol_is_refused():
    with pytest.raises(IsofieldError, match="guard time is 300 µs"):
        System(252, 300, 19)


@pytest.mark.parametrize("system", [ISDB, DVB])
def test_the_lost_share_follows_w(system):
    t = np.arange(-1200.25, 1300)
    assert 1 - system.lost_share(t) == pytest.approx(weight(t, system), abs=1e-12)


@pytest.mark.parametrize("placement", PLACEMENTS)
def test_two_equal_signals_in_the_guard_interval_add_3_db(placement):
    reception = at_one_place([60, 60], [100, 130], placement=placement)
    assert reception.useful == pytest.approx(2e6)
    assert reception.cinr_db == pytest.approx(63.0103 - (51 - 19), abs=1e-4)


@pytest.mark.parametrize("echo_us", [63, 64, 200, 700, 1071, 5000, -200])
def test_an_echo_splits_into_useful_and_interfering_power(echo_us):
    w = weight(np.array(abs(echo_us)), ISDB)
    cinr = (1e7 + w * 1e6) / ((1 - w) * 1e6 + 10**3.2)
    assert at_one_place([70, 60], [0, echo_us]).cinr_db == pytest.approx(10 * np.log10(cinr))


@pytest.mark.parametrize(
    ("placement", "start_us"),
    [("first", 100), ("strongest", 300 - 31.5), ("centre_of_gravity", 3100 / 11.001 - 31.5)],
)
def test_each_placement_puts_the_window_where_it_says(placement, start_us):
    times = np.array([0, 100, 300])
    reception = at_one_place([30, 60, 70], times, placement=placement)
    assert 1 - reception.lost_share[:, 0] == pytest.approx(weight(times - start_us, ISDB))


@given(
    st.lists(st.tuples(st.floats(30, 70), st.floats(0, 900)), min_size=1, max_size=8),
    st.sampled_from([ISDB, DVB]),
)
def test_no_window_beats_the_best(signals, system):
    fields, times = np.transpose(signals)
    starts = np.arange(-300, 1200, 0.05)[:, None]
    scanned = (weight(times - starts, system) @ 10 ** (fields / 10)).max()
    useful = at_one_place(fields, times, system).useful[0]
    assert useful >= scanned * (1 - 1e-12)
    assert useful <= (10 ** (fields / 10)).sum() * (1 + 1e-12)


@pytest.mark.parametrize("placement", PLACEMENTS)
def test_absent_signals_count_for_nothing(placement):
    fields = np.array([[np.nan, np.nan, np.nan], [51.01, 50.99, np.nan]])
    reception = receive(Receiver(ISDB, 51, placement), fields, fields * 10)
    assert reception.cinr_db == pytest.approx([19.01, 18.99, np.nan], nan_ok=True)
    assert reception.served.tolist() == [True, False, False]
