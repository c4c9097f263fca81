"""Link budgets against the Recommendations' worked examples, and the stored service."""

import json
import runpy

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from isofield import IsofieldError, define_service
from isofield.core.formats.documents.service import PRESETS, read_preset, read_service
from isofield.core.services.antennas import usual_antenna
from isofield.core.services.modes import RECEPTIONS, STANDARDS
from isofield.core.services.protection import Ratio, parse_ratios
from testkit.data import ROOT

# BT.2033-2, Tables 12 and 13: Emin, and Emed for 70 and 95 % of locations. The Recommendation
# misprints 62.2 as 62.4.
T2_EXAMPLES = [
    (200, "fixed", 20.0, 36.4, 41.3, 47.4),
    (200, "portable_outdoor", 17.9, 41.5, 52.4, 58.5),
    (200, "portable_indoor", 18.3, 41.9, 62.2, 69.2),
    (650, "fixed", 20.0, 45.3, 48.2, 54.3),
    (650, "portable_outdoor", 17.9, 50.2, 54.1, 60.2),
    (650, "portable_indoor", 18.3, 50.6, 66.8, 75.9),
]


@pytest.mark.parametrize(("mhz", "reception", "cn_db", "minimum", "at_70", "at_95"), T2_EXAMPLES)
def test_dvbt2_budgets(mhz, reception, cn_db, minimum, at_70, at_95):
    mode = {"reception": reception, "frequency_mhz": mhz, "bandwidth_mhz": 7 if mhz < 300 else 8}
    for percent, median in ((70, at_70), (95, at_95)):
        found = define_service("dvbt2", required_cn_db=cn_db, location_percent=percent, **mode)
        assert found.minimum_field_dbuv_m == pytest.approx(minimum, abs=0.2)
        assert found.median_field_dbuv_m == pytest.approx(median, abs=0.2)


@pytest.mark.parametrize(
    ("mode", "mhz", "minimum"),
    [
        (("dvbt", "64qam", "2/3"), 200, 39),  # BT.1368-13, Table 53.
        (("dvbt", "64qam", "2/3"), 700, 47),
        (("isdbt", "64qam", "7/8"), 600, 46.0),  # Table 84.
        (("atsc1",), 615, 40.8),  # BT.2036-5, Table 16.
    ],
)
def test_other_budgets(mode, mhz, minimum):
    found = define_service(*mode, frequency_mhz=mhz)
    assert found.minimum_field_dbuv_m == pytest.approx(minimum, abs=0.2)


@pytest.mark.parametrize(
    ("reception", "fields"), [("fixed", (39.0, 38.0, 44.9)), ("mobile", (30.8, 32.8, 40.6))]
)
def test_atsc3_budgets_with_their_sky_noise(reception, fields):
    service = define_service("atsc3", reception=reception).service  # BT.2033-2, Tables 35 and 36.
    found = [service.usable_field_dbuv_m(mhz) for mhz in (69, 195, 605)]
    assert found == pytest.approx(fields, abs=0.2)


def test_every_term_can_be_replaced():
    terms = {"noise_figure_db": 8, "noise_bandwidth_mhz": 3.885, "rx_gain_dbd": 2, "rx_loss_db": 1}
    terms |= {"man_made_noise_db": 3, "entry_loss_db": 7, "entry_std_dev_db": 4, "std_dev_db": 3}
    usual, own = define_service("dvbt2"), define_service("dvbt2", required_cn_db=15, **terms)
    change_db = -5 + 2 - 3.0103 + (7 - 1)
    assert own.minimum_field_dbuv_m - usual.minimum_field_dbuv_m == pytest.approx(
        change_db, abs=1e-3
    )
    assert own.median_field_dbuv_m - own.minimum_field_dbuv_m == pytest.approx(
        10 + 1.6449 * 5, 1e-4
    )
    assert define_service("dab", threshold_dbuv_m=58).service.median_field_dbuv_m(230) == 58


def test_the_bit_rate_of_dvbt():
    found = define_service("DVB-T", "64-QAM", "2/3", guard_interval="1/4")
    assert found.bit_rate_mbit_s == pytest.approx(19.906, abs=5e-4)


@pytest.mark.parametrize(
    ("mode", "limit_us"),
    [
        ({"standard": "dvbt2", "guard_interval": "1/16"}, 57 / 64 * 3584 / 12),
        ({"standard": "dvbt2", "guard_interval": "1/128"}, 57 / 64 * 3584 / 24),
        ({"standard": "dvbt2", "pilot_pattern": "pp2"}, 57 / 64 * 3584 / 6),
        ({"standard": "isdbt"}, 57 / 64 * 336),
        ({"standard": "atsc3", "pilot_pattern": "sp8_2"}, 57 / 64 * 32768 / 6.912 / 8),
        ({"standard": "dab"}, None),
    ],
)
def test_the_equalizers_limit_follows_the_pilots(mode, limit_us):
    assert define_service(**mode).service.bands[-1].timing.equalizer_us == pytest.approx(limit_us)


@pytest.mark.parametrize(
    ("mode", "words"),
    [
        ({"standard": "dvbt", "modulation": "256qam"}, "For DVB-T, the modulation is “256qam”"),
        ({"standard": "dvbt2", "code_rate": "7/8"}, "the code rate is “7/8”"),
        ({"standard": "dvbt2", "fft_size": "32k", "guard_interval": "1/4"}, "guard interval"),
        ({"standard": "dvbt2", "guard_interval": "1/8", "pilot_pattern": "pp7"}, "pilot pattern"),
        ({"standard": "isdbt", "bandwidth_mhz": 8}, "bandwidth"),
        ({"standard": "fm", "code_rate": "1/2"}, "cannot be chosen"),
        ({"standard": "fm", "noise_figure_db": 7}, "stated field"),
        ({"standard": "dvbt", "code_rate": "7/8"}, "Give the required C/N"),
        ({"standard": "dab", "frequency_mhz": 650}, "650 MHz lies outside the bands"),
        ({"standard": "dvbt2", "noise_figure": 7}, "noise_figure_db"),
    ],
)
def test_an_impossible_mode_is_refused(mode, words):
    with pytest.raises(IsofieldError, match=words):
        define_service(**mode)


@pytest.mark.filterwarnings("ignore::isofield.core.errors.IsofieldWarning")
@pytest.mark.parametrize("reception", RECEPTIONS)
@pytest.mark.parametrize("standard", STANDARDS)
def test_every_usual_service_is_stored_whole_and_reported(standard, reception, tmp_path):
    defined = define_service(standard, reception=reception, name="<b>Mux</b>")
    defined.write(tmp_path / "service.json")
    defined.report().write(tmp_path / "report.html")
    assert read_service(tmp_path / "service.json") == defined.service
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert f"{defined.median_field_dbuv_m:.1f} dBµV/m" in html and "<b>Mux" not in html
    assert ("unconfirmed" in html) == bool(defined.service.unconfirmed)


def test_the_presets_are_up_to_date():
    made = runpy.run_path(str(ROOT / "scripts" / "update_presets.py"))["presets"]()
    assert {service.name: service for service in made} == {n: read_preset(n) for n in PRESETS}


@pytest.mark.parametrize(
    ("name", "mhz", "field"),
    [
        ("anatel_tv", 195, 43),
        ("anatel_tv", 569, 51),
        ("anatel_fm", 98, 66),
        ("fcc_tv", 57, 28),
        ("fcc_tv", 195, 36),
        ("fcc_tv", 473, 38.72),
        ("fcc_fm", 98, 60),
        ("dvbt2_fixed", 200, 47.4),
        ("dvbt2_fixed", 650, 54.3),
        ("dvbt2_indoor", 650, 75.9),
        ("dab_mobile", 200, 42.8),
        ("dab_indoor", 200, 65.7),
        ("fm_stereo", 98, 54),
    ],
)
def test_the_presets_thresholds(name, mhz, field):
    assert read_preset(name).median_field_dbuv_m(mhz) == pytest.approx(field, abs=0.15)


def test_the_first_version_of_the_format_opens():
    service = read_service(ROOT / "tests" / "samples" / "service-v1.json")
    assert service.median_field_dbuv_m(650) == pytest.approx(75.9, abs=0.15)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 2}, "newer"),
        ({"location_percent": "95"}, "location_percent"),
        ({"location_percent": 100}, "from 1 to 99"),
        ({"locations": 70}, "“locations”"),
        ({"bands": []}, "no band"),
        ({"bands": [{"low_mhz": 1}]}, "minimum"),
        ({"model": "p9999"}, "p9999"),
    ],
)
def test_an_edited_file_is_checked(change, words, tmp_path):
    path = tmp_path / "service.json"
    define_service("dab").write(path)
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    with pytest.raises(IsofieldError, match=words):
        read_service(path)


def test_the_antennas_curves():
    angles = np.array([0, 20, 40, 60, 180.0])
    assert usual_antenna("bt419", 600).discrimination_db(angles) == pytest.approx([0, 0, 8, 16, 16])
    assert usual_antenna("bt419", 200).discrimination_db(np.array(43.5)) == pytest.approx(6)
    assert usual_antenna("bt419", 98, "mono").discrimination_db(np.array(60.0)) == pytest.approx(3)
    cosine = usual_antenna("oet69", 600).discrimination_db(angles)
    assert cosine == pytest.approx([0, 2.161, 9.260, 14, 14], abs=1e-3)


def test_own_ratios_replace_and_add():
    band = define_service("dvbt2", protection_ratios="0 = 21,5 dB; ±16: −43").service.bands[-1]
    assert [(r.offset_mhz, r.ratio_db) for r in band.ratios] == [
        (-16, -43),
        (-8, -33),
        (0, 21.5),
        (8, -30),
        (16, -43),
    ]
    assert (band.ratio(8.17).ratio_db, band.ratio(3).ratio_db, band.ratio(24)) == (-30, 21.5, None)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.text("0123456789+-±=:;,. MHzdB\n", max_size=20))
def test_any_text_gives_ratios_or_a_clear_error(text):
    try:
        assert all(isinstance(ratio, Ratio) for ratio in parse_ratios(text))
    except IsofieldError as error:
        assert "protection ratio" in str(error) or "frequency offset" in str(error)
