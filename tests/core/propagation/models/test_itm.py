import math

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.errors import IsofieldError
from isofield.core.paths.profiles import Profiles
from isofield.core.propagation.model import Link
from isofield.core.propagation.models.itm import ITM
from isofield.core.propagation.models.itm.irregularity import irregularity_m
from testkit.data import reference_cases, reference_error_db

KM = np.linspace(0, 40, 201)
HILLS_M = 200 + 60 * np.sin(KM) + 25 * np.sin(3.7 * KM)


def test_every_reference_case_agrees(engine):
    errors_db = [reference_error_db("itm", case) for case in reference_cases("itm_cases.jsonl")]
    assert len(errors_db) == 175
    assert np.abs(errors_db).max() < 0.01


def test_a_short_clear_path_is_free_space(engine):
    field = path_field("itm", KM / 20, 0 * KM, tx_height_m=300, rx_height_m=100)
    assert field == pytest.approx(139.36 - 32.45 - 20 * math.log10(2), abs=0.001)


def test_level_ground_has_the_horizons_of_a_four_thirds_earth(engine):
    level = Profiles(np.linspace(0, 1, 2001), np.array([100.0]), np.zeros((2001, 1), np.float32))
    terrain = ITM().reduce(level, Link(600, 100, 10))
    assert terrain.radius_m == pytest.approx(4 / 3 / 157e-9, rel=1e-4)
    assert (terrain.irregularity_m, terrain.tx_effective_m, terrain.rx_effective_m) == (0, 100, 10)
    assert terrain.tx_horizon_m == pytest.approx(math.sqrt(200 * 4 / 3 / 157e-9), abs=50)


def test_irregularity_is_the_interdecile_range_about_a_line_for_every_span(engine):
    random = np.random.default_rng(3)
    span = np.r_[np.linspace(2.05, 290.05, 145), np.full(200, 280.5)]
    start, ground_m = random.uniform(0, 9, 345), random.uniform(0, 300, (301, 345))
    found_m = irregularity_m(ground_m.astype(np.float32), np.full(345, 90), start, start + span)
    for path, steps in enumerate(span):
        k = min(max(int(0.1 * (steps + 8)), 4), 25)
        at = start[path] + np.linspace(0, steps, 10 * k - 5)
        points_m = np.interp(at, np.arange(301), ground_m[:, path])
        fit = np.polyfit(at, points_m, 1, w=np.sqrt(np.r_[0.5, np.ones(len(at) - 2), 0.5]))
        residual_m = np.sort(points_m - np.polyval(fit, at))
        seen = 1 - 0.8 * math.exp(-steps * 90 / 50e3)
        assert found_m[path] * seen == pytest.approx(residual_m[-k] - residual_m[k - 1], abs=0.02)


def test_a_fit_limit_on_a_sample_does_not_depend_on_rounding(engine):
    ground_m = HILLS_M + 400 * np.isin(np.arange(201), (30, 180))
    fields = [path_field("itm", KM * (1 + 1e-13 * n), ground_m, 600, 100, 100) for n in range(30)]
    assert max(fields) - min(fields) < 1e-4


def test_uneven_samples_give_the_field_of_the_same_ground(engine):
    uneven_km = KM + 0.05 * np.sin(np.pi * KM / 4)
    fields = [path_field("itm", km, 300 - np.abs(km - 20) * 10) for km in (KM, uneven_km)]
    assert fields[1] == pytest.approx(fields[0], abs=0.05)


@pytest.mark.parametrize(
    ("mdvar", "time_counts", "location_counts"),
    [(0, False, False), (1, True, False), (2, True, False), (3, True, True), (13, True, False)],
)
def test_each_mode_heeds_its_own_percentages(mdvar, time_counts, location_counts):
    def loss_db(**percent):
        median = path_field("itm", KM, HILLS_M, mdvar=mdvar)
        return median - path_field("itm", KM, HILLS_M, mdvar=mdvar, **percent)

    assert (loss_db(time_percent=90) > 0.01) == time_counts
    assert (loss_db(location_percent=90) > 0.01) == location_counts
    assert loss_db(situation_percent=90) > 5


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        ({"mdvar": 5}, "“5”"),
        ({"climate": "polar"}, "polar"),
        ({"frequency_mhz": 10}, "10 MHz"),
        ({"relative_permittivity": 1}, "above 1"),
    ],
)
def test_values_outside_the_model_are_refused(wrong, named):
    with pytest.raises(IsofieldError, match=named):
        path_field("itm", KM, HILLS_M, **wrong)
