import csv
import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.formats.stations import StationOptions, read_station_file
from isofield.core.radio.channels import channel_frequency_mhz
from testkit.data import shared

LRP = "15 ; a\n0.005\n301\n569.000 ; MHz\n5\n1\n0.5\n0.5\n2500 ; ERP\n"
RESAVED = [
    lambda text: text.encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    lambda text: text.lower().replace("\n", "\r").encode("utf-8-sig"),
]


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def read(tmp_path, warnings):
    def write_and_read(text, name="stations.csv", **options):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_station_file(
            tmp_path / name, StationOptions(**options), feedback=Feedback(warn=warnings.append)
        )

    return write_and_read


def values(transmitter):
    return tuple(
        getattr(transmitter, key) for key in ("lon", "lat", "frequency_mhz", "erp_kw", "height_m")
    )


@pytest.mark.parametrize(
    "text",
    [
        "Nome;Latitude;Longitude;Canal;ERP (kW);Altura da antena (m)\n"
        "Sé;23°30'S;51°45'O;41;2,5;30,48",
        "Site,Lat,Long,Freq. (kHz),ERP_W,Site Height,Antenna height (ft)\n"
        "Sé,-23.5,-51.75,635000,2500,900,100",
        "name,y,x,frequency,erp,height\nSé,-23.5,-51.75,635 MHz,33.9794 dBW,30.48 m",
        "name,lat,lon,channel,eirp_kw,height_m\nSé,-23.5,-51.75,41,4.10147,30.48",
        "Estação;lat;lon;Frequência;Potência (W);Ganho (dBi);Perdas (dB);HCI\n"
        "Sé;-23,5;-51,75;635;250;13,15;1;30,48",
    ],
)
def test_ordinary_tables(read, warnings, text):
    (transmitter,) = read(text).transmitters
    assert transmitter.name == "Sé"
    assert values(transmitter) == pytest.approx((-51.75, -23.5, 635, 2.5, 30.48), rel=1e-5)
    assert not warnings


@pytest.mark.parametrize(
    ("channel", "plan", "mhz"),
    [
        ("2", "americas", 57),
        ("6", "americas", 85),
        ("13", "americas", 213),
        ("14", "americas", 473),
        ("200", "americas", 87.9),
        ("21", "europe_africa", 474),
        ("E69", "europe_africa", 858),
        ("8B", "americas", 197.648),
        ("11c", "americas", 220.352),
    ],
)
def test_channels(channel, plan, mhz):
    assert channel_frequency_mhz(channel, plan) == mhz


def test_the_place_or_the_user_chooses_the_channel_plan(read):
    text = "lat,lon,channel\n6,2,33\n-23,-51,33\n35,139,33\n"
    assert [t.frequency_mhz for t in read(text).transmitters] == [570, 587]
    assert "Choose the channel plan" in read(text).skipped.reasons[2]
    assert {t.frequency_mhz for t in read(text, channel_plan="americas").transmitters} == {587}


def test_a_power_without_its_unit_is_not_guessed(read):
    with pytest.raises(IsofieldError, match=r"“ERP” needs one of these units.*POWER_UNIT"):
        read("lat,lon,ERP\n1,2,500")
    assert read("lat,lon,ERP\n1,2,500", power_unit="w").transmitters[0].erp_kw == 0.5
    with pytest.raises(IsofieldError, match="dbd, dbi"):
        read("lat,lon,power_w,gain\n1,2,500,10")


def test_bad_rows_are_listed_and_missing_values_stay_missing(read, warnings):
    got = read("name,lat,lon,freq,erp_kw\nA,1,2,600,\nB,1,2,6e8,1\nC,1,2,600,much\nD,,2,600,1\n")
    assert [t.name for t in got.transmitters] == ["A"]
    assert math.isnan(got.columns["erp_kw"][0])
    assert re.search(r"Line 3: .*frequency.*\nLine 4: .*“much”.*\nLine 5: “lat”", warnings[0])
    assert "“erp_kw” is empty for 1 transmitter: “A”" in warnings[1]


def test_attenuation_columns_must_go_all_round(read):
    def text(azimuths):
        header = "".join(f",{azimuth}.0" for azimuth in azimuths)
        return f"lat,lon{header}\n1,2" + "".join(f",{azimuth / 45}" for azimuth in azimuths)

    assert read(text(range(0, 360, 45))).transmitters[0].antenna.gain_db(90, 0) == pytest.approx(-2)
    with pytest.raises(IsofieldError, match="must go all round"):
        read(text(range(0, 300, 10)))


def test_a_missing_pattern_stops_the_import(read):
    with pytest.raises(IsofieldError, match=r"gone\.msi"):
        read("lat,lon,diagrama\n1,2,\n1,2,gone.msi\n")


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        ("-22 30 0\n43.5\n100", (-43.5, -22.5, 30.48)),
        ("48,5\n350\n20 Meters", (10, 48.5, 20)),
        ("48.5\n-0 30 0\n20m", (0.5, 48.5, 20)),
    ],
)
def test_splat_sites_count_west_and_feet(read, tmp_path, site, expected):
    (tmp_path / "TX.LRP").write_text(LRP)
    (got,) = read(f"My site\n{site}\n", "tx.qth").transmitters
    assert values(got) == pytest.approx((*expected[:2], 569, 2.5, expected[2]))
    assert (got.name, got.polarization) == ("My site", "vertical")


def test_damaged_splat_files_name_the_line(read, tmp_path):
    with pytest.raises(IsofieldError, match=r"tx\.qth”, line 3: “west”"):
        read("A\n1\nwest\n10\n", "tx.qth")
    (tmp_path / "tx.lrp").write_text(LRP[:20])
    with pytest.raises(IsofieldError, match=r"tx\.lrp”, line 4: .*truncated"):
        read("A\n1\n2\n10\n", "tx.qth")


def resaved(tmp_path, save, pattern):
    folder, name = pattern.split("/")
    for file in shared(f"data/{folder}").glob(name):
        (tmp_path / file.name).write_bytes(save(file.read_text()))


@pytest.mark.parametrize("save", RESAVED)
def test_wnju(tmp_path, save):
    resaved(tmp_path, save, "antennas/wnju-dt.*")
    (got,) = read_station_file(tmp_path / "wnju-dt.qth").transmitters
    assert values(got) == pytest.approx((-74.246389, 40.802222, 605, 650, 98.5), abs=1e-6)
    assert got.antenna.gain_db(270, 0) == pytest.approx(20 * np.log10(0.16 * 0.94))


@pytest.mark.parametrize(
    "save", [*RESAVED, lambda text: re.sub(r"(\d\d)\.(\d)", r"\1,\2", text).encode()]
)
def test_anatel(tmp_path, save):
    name = "anatel_border_tv_channels.xml"
    resaved(tmp_path, save, f"stations/{name}")
    rows = ElementTree.parse(shared(f"data/stations/{name}")).getroot()
    keys = ("Longitude", "Latitude", "Frequencia", "ERP", "Altura")
    got = read_station_file(tmp_path / name).transmitters
    assert [values(t) for t in got] == [tuple(float(row.get(key)) for key in keys) for row in rows]
    assert [channel_frequency_mhz(row.get("Canal"), "americas") for row in rows] == [
        t.frequency_mhz for t in got
    ]


@pytest.mark.parametrize("save", RESAVED)
@pytest.mark.parametrize("half", ["antennas", "parameters"])
def test_ofcom(tmp_path, half, save):
    resaved(tmp_path, save, "stations/ofcom_*")
    antennas, parameters = (
        list(csv.DictReader(shared(f"data/stations/ofcom_dab_{own}.csv").read_text().splitlines()))
        for own in ("antennas", "parameters")
    )
    got = read_station_file(tmp_path / f"ofcom_dab_{half}.csv")
    assert got.columns["id"] == [int(row["id"]) for row in antennas]
    for i, (own, row, more) in enumerate(zip(got.transmitters, antennas, parameters)):
        assert (own.lon, own.lat, own.frequency_mhz) == tuple(
            map(float, (row["Long"], row["Lat"], more["Freq."]))
        )
        assert own.network.upper() == f"{more['EID']} {more['Block']}"
        np.testing.assert_equal(
            (got.columns["erp_kw"][i], got.columns["height_m"][i]),
            (
                float(row["In-Use ERP Total"].replace(",", "") or "nan"),
                float(row["In-Use Ae Ht"]) or np.nan,
            ),
        )
        gain_db = own.antenna.gain_db(np.arange(0, 360, 10), 0) if own.antenna else np.zeros(36)
        assert gain_db == pytest.approx([-float(row[str(a)] or 0) for a in range(0, 360, 10)])


HEADINGS = st.sampled_from(
    [
        "erp_dbw",
        "power_w",
        "gain_dbd",
        "canal",
        "freq",
        "tilt",
        "pol",
        "attenuations",
        "pattern",
        "EID",
        "In-Use ERP Total",
    ]
)
CELLS = st.sampled_from(["1", "41", "-5", "1e308", "0", "h", "1 2 3 4", "2 kW"]) | st.text(
    "01.,- m/", max_size=5
)


@given(
    st.lists(HEADINGS, max_size=4, unique=True), st.lists(st.lists(CELLS, max_size=4), max_size=3)
)
def test_any_table_gives_transmitters_or_our_error(read, headings, rows):
    text = "\n".join(
        map(";".join, [["lat", "lon", *headings], *(["1", "2", *row] for row in rows)])
    )
    try:
        got = read(text)
    except IsofieldError:
        return
    assert len(got.transmitters) + len(got.skipped.reasons) == len(rows)


@given(st.lists(CELLS, min_size=3, max_size=5), st.lists(CELLS, max_size=10))
def test_any_site_gives_a_transmitter_or_our_error(read, tmp_path, site, radio):
    (tmp_path / "a.lrp").write_text("\n".join([*LRP.splitlines()[len(radio) :], *radio]))
    try:
        got = read("\n".join(["A", *site]), "a.qth")
    except IsofieldError:
        return
    assert len(got.transmitters) == 1


@pytest.mark.parametrize(
    ("heading", "cells", "erp_kw"),
    [
        ("Power (kW ERP),Gain (dBd)", "10,10", 10),
        ("Power (EIRP) (W)", "1640.6", 1),
        ("Effective radiated power (ERP) (kW)", "3", 3),
        ("ERP (kW ERP)", "3", 3),
    ],
)
def test_a_remark_says_which_power_it_is(read, heading, cells, erp_kw):
    (station,) = read(f"lat,lon,{heading}\n1,2,{cells}\n").transmitters
    assert station.erp_kw == pytest.approx(erp_kw, rel=1e-4)


@pytest.mark.parametrize(
    "heading", ["Height (m AMSL)", "Altura (HNMT)", "Height (above sea level)"]
)
def test_a_height_above_something_else_is_not_the_masts(read, warnings, heading):
    assert math.isnan(read(f"lat,lon,{heading}\n1,2,850\n").columns["height_m"][0])
    assert any("“height_m” is empty" in warning for warning in warnings)


def test_an_antenna_is_described_as_lists_do(read):
    heading = "lat,lon,mast height,antenna height (AGL),Tilt (electrical),pattern"
    (station,) = read(f"{heading}\n1,2,100,80,1.5,Omni\n").transmitters
    antenna = station.antenna
    assert (station.height_m, antenna.tilt_deg, antenna.electrical_tilt_deg) == (80, 0, 1.5)
    assert antenna.pattern.horizontal is None
    assert read("lat,lon,mast height\n1,2,100\n").transmitters[0].height_m == 100
