"""The network optimiser, against exhaustive search, closed forms and the other functions."""

from dataclasses import replace

import numpy as np
import pytest

import isofield
from isofield.core.errors import Cancelled, IsofieldError
from isofield.core.radio.antenna import Antenna
from isofield.core.radio.units import power_sum
from testkit.optimization import SETTINGS, Exhaustive, fields_at, small_network

SITES = small_network(1)
TOWN = [(10.1, 50.0), (10.45, 50.0), (10.45, 50.22), (10.1, 50.22)]
MAST = isofield.Transmitter("Mast", 10, 50, 600)
EAST = [(10.1, 49.98), (10.14, 49.98), (10.14, 50.02), (10.1, 50.02)]


def optimize(sites=SITES, warnings=None, **changes):
    feedback = isofield.Feedback(warn=pytest.fail if warnings is None else warnings.append)
    return isofield.optimize_network(sites, feedback=feedback, **{**SETTINGS, **changes})


def settings_of(plan):
    return [(t.name, t.erp_kw, t.height_m, t.delay_us, t.antenna) for t in plan.transmitters]


def by_site(plan, key):
    found = {t.name: getattr(t, key) for t in plan.transmitters}
    return np.array([found.get(site.name, 0.0) for site in SITES])


def test_the_least_power_is_that_of_exhaustive_search():
    plan = optimize(target_percent=70, vary=["power"], max_erp_kw=20)
    every = Exhaustive(SITES, plan)
    assert plan.total_erp_kw <= 1.02 * every.least_total_kw(70, 20, step_db=2)
    assert plan.after_percent >= 70
    assert plan.after_percent == pytest.approx(every.percent(by_site(plan, "erp_kw")), abs=0.2)
    assert plan.before_percent == pytest.approx(every.percent(np.ones(3)), abs=0.2)
    assert all(t.erp_kw == float(f"{t.erp_kw:.3g}") for t in plan.transmitters)


def test_the_most_served_is_that_of_exhaustive_search_and_repeats():
    plan, again = (optimize(goal="most_served", max_erp_kw=5, seed=3) for _ in range(2))
    best = Exhaustive(SITES, plan).most_percent(5, step_db=7, delays_us=np.arange(-60, 61, 30))
    assert plan.after_percent >= 0.98 * best
    assert by_site(plan, "erp_kw").max() <= 5
    assert settings_of(plan) == settings_of(again)


def test_without_a_limit_the_most_is_served_with_todays_power():
    plan = optimize(goal="most_served", vary=["power"])
    assert plan.total_erp_kw <= 3 and plan.after_percent >= plan.before_percent


@pytest.mark.parametrize("service", ["isdbt_fixed", "fcc_tv"])
def test_its_figures_are_those_of_the_service_area(service):
    rival = isofield.Transmitter("Rival", 11.0, 50.1, 600, erp_kw=0.2, network="Other")
    study = {"interferers": [rival], "radius_km": 30, "cell_size_m": 1000}
    plan = isofield.optimize_network(
        SITES, service, region=TOWN, target_percent=60, vary=["power"], **study
    )
    for sites, percent in ((SITES, plan.before_percent), (plan, plan.after_percent)):
        area = isofield.service_area(sites, service, zones=TOWN, **study)
        assert percent == pytest.approx(area.covered_percent, abs=0.5)
    assert plan.meets_target


def test_protected_points_cap_the_summed_field_at_the_interfering_time():
    lon, lat = np.full(5, 10.9), np.linspace(49.9, 50.4, 5)
    cap = power_sum(fields_at(SITES, lon, lat, time_percent=1)).max() - 6
    plan = optimize(goal="most_served", max_erp_kw=5, protected=np.c_[lon, lat, np.full(5, cap)])
    after = power_sum(fields_at(plan.transmitters, lon, lat, time_percent=1))
    assert cap - 0.3 < after.max() <= cap


def test_a_cap_that_a_fixed_site_breaks_is_refused():
    with pytest.raises(IsofieldError, match="protects “1”"):
        optimize(protected=[(10.9, 50.1, -20)], site_fields={"fixed": [1, 0, 0]}, vary=["power"])


def test_sites_keep_their_own_limits():
    own = {"Fixed": ["yes", "", None], "min_erp_kw": [None, 0.4, None], "max_erp_kw": [9, 9, 0.02]}
    plan = optimize(
        [replace(SITES[0], delay_us=7.25), *SITES[1:]], site_fields=own, target_percent=20
    )
    assert settings_of(plan) == [
        ("T1", 1, SITES[0].height_m, 7.25, None),
        ("T2", 0.4, SITES[1].height_m, plan.transmitters[1].delay_us, None),
    ]


def test_a_costly_site_gives_way_to_more_power_elsewhere():
    free, costly = (optimize(target_percent=50, vary=["power"], site_cost=c) for c in (0, 100))
    assert len(costly.transmitters) == 1 < len(free.transmitters)
    assert costly.cost == pytest.approx(100 + costly.total_erp_kw)


def test_a_beam_points_at_the_town_and_saves_its_gain():
    study = {"region": EAST, "target_percent": 100, "cell_size_m": 250, "model": "free_space"}
    omni, beam = (optimize([MAST], vary=v, **study) for v in ("power", "power, antenna"))
    antenna = beam.transmitters[0].antenna
    assert (antenna.beamwidth_deg, antenna.azimuth_deg) == (65, 90)
    # A Gaussian beam's directivity is 360° over 1.064 times its width: 7.2 dB, less its floor.
    assert 10 * np.log10(omni.total_power_kw / beam.total_power_kw) == pytest.approx(6.7, abs=0.3)


def test_the_mast_rises_and_the_beam_tilts_down():
    narrow = replace(MAST, antenna=Antenna(vertical_beamwidth_deg=2))
    below = [(9.99, 50.02), (10.01, 50.02), (10.01, 50.025), (9.99, 50.025)]
    study = {"region": below, "target_percent": 100, "cell_size_m": 100, "threshold_dbuv_m": 90}
    plan = optimize([narrow], vary="power height antenna", shapes=[], max_height_m=95, **study)
    # The weakest place is the far corner, 2.87 km away and 1.7° below the horizon from 85 m above.
    # Of the tilts that are offered, 1.5° is the nearest.
    (mast,) = plan.transmitters
    assert (mast.height_m, mast.antenna.electrical_tilt_deg) == (95, 1.5)


def test_an_unreachable_target_names_its_limit_and_gives_the_best_plan():
    warnings = []
    plan = optimize(warnings=warnings, target_percent=99, max_erp_kw=0.01, vary=["power"])
    assert not plan.meets_target and len(warnings) == 1
    assert "too weak a signal" in warnings[0] and "At their power limit: “T1”" in warnings[0]
    assert plan.after_percent == pytest.approx(Exhaustive(SITES, plan).percent(np.full(3, 0.01)))


def test_the_curve_rises_through_the_plan():
    plan = optimize(target_percent=50, vary=["power"])
    power_kw, _, percent = np.transpose(plan.curve)
    assert (np.diff(power_kw) > 0).all() and (np.diff(percent) > 0).all()
    assert percent[0] < plan.after_percent < percent[-1] and plan.total_power_kw in power_kw


def test_a_written_plan_keeps_its_limits_for_the_next_run(tmp_path):
    plan = optimize(target_percent=50, site_fields={"max_erp_kw": [0.05, 9, 9]}, vary=["power"])
    plan.write(tmp_path / "plan.gpkg")
    again = optimize(tmp_path / "plan.gpkg", target_percent=60, vary=["power"])
    assert again.transmitters[0].erp_kw <= 0.05


def test_cancel_stops_the_search():
    steps = []
    feedback = isofield.Feedback(
        on_progress=steps.append, is_cancelled=lambda: max(steps, default=0) > 0.3
    )
    with pytest.raises(Cancelled):
        isofield.optimize_network(SITES, feedback=feedback, **SETTINGS)
    assert max(steps) < 0.7


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"vary": ["colour"]}, "colour"),
        ({"vary": []}, "Nothing can change"),
        ({"site_fields": {"max_erp_kw": ["lots", 1, 1]}}, "“max_erp_kw” of “T1” is “lots”"),
        ({"site_fields": {"min_erp_kw": [2, 0, 0]}, "max_erp_kw": 1}, "min_erp_kw of 2"),
        ({"site_fields": {"fixed": [1]}}, "site_fields"),
        ({"protected": [(10, 50, np.nan)]}, "max_dbuv_m"),
        ({"cell_size_m": 5}, "limit"),
        ({"budget": 1, "site_fields": {"fixed": [1, 1, 0]}, "vary": "power"}, "BUDGET"),
    ],
)
def test_bad_input_is_named(changes, words):
    with pytest.raises(IsofieldError, match=words):
        optimize(**changes)
