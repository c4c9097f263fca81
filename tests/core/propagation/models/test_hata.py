"""The Hata family against its printed equations, written out here with scalars."""

from math import log10, sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core import path_field
from isofield.core.coverage.points import predict_network
from isofield.core.feedback import Feedback
from isofield.core.propagation.models.hata import VARIANTS, Hata, cost231_loss_db, hata_loss_db
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter

LINKS = st.tuples(st.floats(150, 2000), st.floats(30, 200), st.floats(1, 10), st.floats(1, 100))


def a_small(f, hm):
    return (1.1 * log10(f) - 0.7) * hm - (1.56 * log10(f) - 0.8)


def a_large(f, hm):
    return 8.29 * log10(1.54 * hm) ** 2 - 1.1 if f <= 300 else 3.2 * log10(11.75 * hm) ** 2 - 4.97


def flat(model, f, hb, hm, d, **options):
    return path_field(model, [0, d / 2, d], [0, 0, 0], f, hb, hm, **options)


def loss(model, f, hb, hm, d, variant):
    field = flat(model, f, hb, hm, d, variant=variant, limit_to_free_space=False)
    return 139.3 + 20 * log10(f) - field


def test_the_familiar_lines_for_a_30_m_mast():
    """126.4 + 35.2 log d at 900 MHz, and 136.2 + 35.2 log d at 1800 MHz."""
    distance_km = np.array([1, 10])
    assert hata_loss_db(900, 30, 1.5, distance_km) == pytest.approx([126.4, 161.6], abs=0.05)
    assert cost231_loss_db(1800, 30, 1.5, distance_km) == pytest.approx([136.2, 171.4], abs=0.05)


@given(LINKS)
def test_hata_in_each_variant(link):
    f, hb, hm, d = link
    bare = 69.55 + 26.16 * log10(f) - 13.82 * log10(hb) + (44.9 - 6.55 * log10(hb)) * log10(d)
    urban = bare - a_small(f, hm)
    suburban = urban - 2 * log10(f / 28) ** 2 - 5.4
    open_area = urban - 4.78 * log10(f) ** 2 + 18.33 * log10(f) - 40.94
    expected = [bare - a_large(f, hm), urban, suburban, open_area]
    assert [loss("hata", *link, variant) for variant in VARIANTS] == pytest.approx(expected)


@given(LINKS)
def test_cost231_in_each_variant(link):
    f, hb, hm, d = link
    bare = 46.3 + 33.9 * log10(f) - 13.82 * log10(hb) + (44.9 - 6.55 * log10(hb)) * log10(d)
    city = bare - a_small(f, hm)
    open_area = city - 4.78 * log10(f) ** 2 + 18.33 * log10(f) - 40.94
    expected = [bare - a_large(f, hm) + 3, city, city, open_area]
    assert [loss("cost231", *link, variant) for variant in VARIANTS] == pytest.approx(expected)


@given(LINKS)
def test_the_form_in_p1546_whatever_the_environment(link):
    f, h1, h2, d = link
    b = 1
    if d > 20:
        b += (0.14 + 0.000187 * f + 0.00107 * h1 / sqrt(1 + 7e-6 * h1**2)) * log10(0.05 * d) ** 0.8
    field = 69.82 - 6.16 * log10(f) + 13.82 * log10(h1) + a_small(f, h2)
    field -= (44.9 - 6.55 * log10(h1)) * log10(d) ** b
    assert flat("p1546_hata", *link, limit_to_free_space=False) == pytest.approx(field, abs=1e-6)


@pytest.mark.parametrize(
    ("environment", "variant"),
    list(zip(("dense_urban", "urban", "suburban", "rural"), VARIANTS)),
)
def test_the_environment_chooses_the_variant(environment, variant):
    link = 600, 50, 2, 8
    assert flat("hata", *link, rx_environment=environment) == flat("hata", *link, variant=variant)


def test_an_open_area_with_a_high_receiver_is_held_to_free_space():
    assert flat("hata", 600, 50, 10, 2, limit_to_free_space=False) > 110
    assert flat("hata", 600, 50, 10, 2) == pytest.approx(106.9 - 20 * log10(2), abs=0.01)


@pytest.mark.parametrize(("site_m", "effective_m"), [(100, 150), (-15, 35), (-400, 30)])
def test_terrain_sets_the_effective_height_down_to_30_m(site_m, effective_m):
    height_m = [site_m] + [0] * 20
    over_terrain = path_field("hata", np.linspace(0, 10, 21), height_m, 600, 50, 1.5)
    assert over_terrain == pytest.approx(flat("hata", 600, effective_m, 1.5, 10))


def test_use_outside_the_stated_range_is_counted():
    warnings, site = [], Transmitter("A", 0, 0, 100, height_m=20)
    lon, lat = np.array([0.05, 0.3]), np.zeros(2)
    predict_network(Scenario(Hata()), [site], lon, lat, Feedback(warn=warnings.append))
    assert sorted(warnings) == [
        "The distance is outside the range of Okumura-Hata, 1 to 20 km: 1 path.",
        "The effective height is outside the range of Okumura-Hata, 30 to 200 m: 2 paths.",
        "The frequency is outside the range of Okumura-Hata, 150 to 1500 MHz: 2 paths.",
    ]
