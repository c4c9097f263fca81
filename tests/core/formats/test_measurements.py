import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.formats.measurements import LevelOptions, read_measurement_file
from isofield.core.formats.tables.degrees import parse_degrees
from isofield.core.formats.tables.positions import PositionOptions
from isofield.core.geo import geodesy
from testkit.data import shared

LON, LAT = -(51 + 57 / 60 + 13.7 / 3600), -(23 + 25 / 60 + 29.3 / 3600)


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def read(tmp_path, warnings):
    def write_and_read(text, name="drive.csv", positions=None, **levels):
        (tmp_path / name).write_text(text, encoding="utf-8")
        feedback = Feedback(warn=warnings.append)
        return read_measurement_file(
            tmp_path / name, LevelOptions(**levels), positions, None, feedback
        )

    return write_and_read


@pytest.mark.parametrize(
    "text",
    [
        "23°25'29.3\" S",
        "S 23 25 29,3",
        "23S25'29.3\"",
        "−23:25:29.3",
        "23º 25’ 29,3” Sul",
        "23d25m29.3s S",
        "23°25.488333'S",
        "23.4248056 s",
    ],
)
def test_sexagesimal_degrees(text):
    assert parse_degrees(text)[0] == pytest.approx(LAT, abs=1e-7)


def test_the_sign_covers_the_minutes_and_e_is_east():
    assert parse_degrees("-0 30") == (-0.5, "")
    assert parse_degrees("001E30") == (1.5, "E")
    assert parse_degrees("1.5e-05") == (1.5e-5, "")


@pytest.mark.parametrize("text", ["23 61 0", "-23 N", "23.5 10", "north", "23 S W", "23 km", ""])
def test_other_text_is_no_angle(text):
    assert math.isnan(parse_degrees(text)[0])


@pytest.mark.parametrize(
    "text",
    [
        f"Latitude (°);Longitude (°);Campo (dB?V/m)\n{LAT};{LON};60",
        "LAT;LONG;Intensidade de campo\n23°25'29,3\" S;51°57'13,7\" O;60,0",
        f"tx_lat,tx_lon,rx_lat,rx_lon,predicted_dbuv_m,E [dB(µV/m)]\n1,2,{LAT},{LON},70,60",
        f"Latitude (S),Longitude (W),E (mV/m)\n{-LAT},{-LON},1",
        f"lat,N/S,lon,E/W,field\n{-LAT},S,{-LON},W,60",
        f"X,Y,note\n{LON},{LAT},60 dBµV/m",
        f'WKT,field\n"POINT ({LON} {LAT})",60',
        f'lat/lon,field\n"{LAT}, {LON}",60',
        "Coordenadas;field\n23°25'29.3\"S 51°57'13.7\"W;60",
    ],
)
def test_usual_names_are_found(read, warnings, text):
    got = read(text)
    assert (*got.lon, *got.lat, *got.field_dbuv_m) == pytest.approx((LON, LAT, 60))
    assert not warnings


def test_projected_coordinates_need_their_crs(read):
    # The central meridian of UTM zone 22 is 51° W, and the southern zones' equator is 10,000 km.
    text = "E;N;E (dBµV/m)\n500.000,0;10.000.000,0;60"
    got = read(text, positions=PositionOptions(crs="EPSG:32722"))
    assert (*got.lon, *got.lat) == pytest.approx((-51, 0), abs=1e-9)
    with pytest.raises(IsofieldError, match=r"line 2: .*choose their CRS"):
        read(text)


@pytest.mark.parametrize(
    ("heading", "level", "options", "expected"),
    [
        ("Potência (dBm)", -60, {"gain_dbi": 11, "loss_db": 5.5}, -60 + 60 + 77.2 - 11 + 5.5),
        ("RSSI", -60, {}, 77.2),
        ("Nível (dBµV)", 47, {}, 77.2),
        ("level", 47, {"unit": "dbuv"}, 77.2),
        ("Path loss", 130, {"erp_kw": 10}, 139.3 + 60 + 10 - 130),
    ],
)
def test_levels_become_fields(read, heading, level, options, expected):
    given = read(f"lat,lon,{heading}\n1,2,{level}", frequency_mhz=1000, **options)
    own = read(f"lat,lon,{heading},Freq (GHz)\n1,2,{level},1", **options)
    assert (*given.field_dbuv_m, *own.field_dbuv_m) == pytest.approx((expected, expected))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("lat,lon,rssi_1,rssi_2\n1,2,-60,-70", "“rssi_1”, “rssi_2” could be the level"),
        ("lat,lon,a\n1,2,60", "No column has the name or the unit of a level"),
        ("lat,lon,signal\n1,2,-60", "names no unit"),
        ("lat,lon,power_dbm\n1,2,-60", "needs the frequency"),
        ("lat,lon,power_dbm,freq\n1,2,-60,0.5", "from 1 to 100000 MHz"),
        ("lat1,lat,latitude,lon,field\n1,1,1,2,60", "“lat”, “latitude” could hold"),
        ("a,b,field\n1,2,60", "No columns are named latitude"),
        ("lat,lon,field\n-111.8,40.7,60", "look swapped"),
        ("lat,lon,field\n51 W,23 S,60", "look swapped"),
        ("lat,lon,field_dbuv_m\n1,2,n/a", "line 2: .*No other row"),
    ],
)
def test_what_is_doubtful_is_said(read, text, words):
    with pytest.raises(IsofieldError, match=words):
        read(text)


def test_the_user_settles_doubts(read, warnings):
    text = "a,b,power_dbm,field_dbuv_m\n1,2,-60,50"
    named = PositionOptions("B", "a")
    assert read(text, positions=named, unit="dbuv_m").field_dbuv_m == [50]
    assert read(
        text, positions=named, column="power_dbm", frequency_mhz=1000
    ).field_dbuv_m == pytest.approx(77.2)
    read("lat,lon,level\n1,2,60")
    assert "was read as dBµV/m" in warnings[0]


def test_unusable_rows_are_listed_and_never_become_zero(read, warnings):
    got = read("lat,lon,field\n1,2,60\n1,2,n/a\n\n,2,61\n0,0,62\n1,2,-999\n95,2,63\n3,4,0\n")
    assert got.field_dbuv_m.tolist() == [60, 0]
    assert got.skipped.columns()["line"] == [3, 5, 6, 7, 8]
    assert "5 of 7 rows" in warnings[0]
    assert "Line 5: “lat” is empty." in warnings[0]


def test_kml_folders_and_gpx(read):
    marks = "".join(
        f"<Folder><name>{day}</name><Placemark><description>{level} dBuV/m</description>"
        f"<Point><coordinates>{LON},{LAT},0</coordinates></Point></Placemark></Folder>"
        for day, level in (("a", 60), ("b", 61))
    )
    kml = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{marks}</Document></kml>'
    points = "".join(
        f'<trkpt lat="{LAT}" lon="{LON}"><extensions><field>{level}</field></extensions></trkpt>'
        for level in (60, 61)
    )
    gpx = f'<gpx version="1.1" creator="x"><trk><trkseg>{points}</trkseg></trk></gpx>'
    for got in (read(kml, "a.kml"), read(gpx, "a.gpx")):
        assert got.field_dbuv_m.tolist() == [60, 61]
        assert (got.lon[1], got.lat[1]) == pytest.approx((LON, LAT))


@pytest.mark.parametrize(
    ("average", "expected"), [("power", 10 * np.log10(37e5)), ("decibels", 60), ("median", 60)]
)
def test_averaging_over_distance_keeps_channels_apart(read, average, expected):
    lon, lat = geodesy.destination(179.9999, 60, 90, np.array([0, 10, 20, 30, 40, 50.0]))
    rows = (
        f"{y},{geodesy.wrap_longitude(x)},{channel},{level + channel - 20},{i}"
        for i, (x, y, level) in enumerate(zip(lon, lat, [50, 70, 60] * 2))
        for channel in (20, 30)
    )
    means = read("\n".join(["lat,lon,canal,field,n", *rows])).averaged(25, average)
    assert means.field_dbuv_m == pytest.approx([expected, expected + 10] * 2)
    assert geodesy.distance_and_azimuth(lon[[1, 1, 4, 4]], 60, means.lon, means.lat)[0].max() < 0.01
    assert (means.columns["canal"], means.columns["samples"]) == ([20, 30] * 2, [3] * 4)
    assert means.columns["spread_db"] == pytest.approx([10] * 4)
    assert "n" not in means.columns


@pytest.mark.parametrize(
    ("name", "column", "unit", "count"),
    [
        ("benin_cotonou_dtt", "", "", 233),
        ("benin_kandi_dtt", "", "", 119),
        ("lebanon_bekaa_868", "", "", 2275),
        ("maringa_measurements", "", "", 93),
        ("nigeria_ota_1800", "", "", 3616),
        ("recife_fingerprints", "rssi_1_1", "", 6775),
        ("powder_462_fingerprints", "cellsdr1-hospital-comp", "dbm", None),
    ],
)
def test_real_drive_tests(name, column, unit, count):
    path = shared(f"data/measurements/{name}.csv")
    got = read_measurement_file(path, LevelOptions(column, unit, 1000))
    file = np.genfromtxt(path, delimiter=",", names=True, deletechars="")
    names = file.dtype.names
    level = column or next(n for n in names if n.endswith(("dbuv_m", "dbm", "loss_db")))
    file = file[np.isfinite(file[level])]
    expected = {"field_dbuv_m": file[level], "path_loss_db": 199.3 - file[level]}.get(
        level, file[level] + 137.2
    )
    assert len(got.lon) == (count or len(file))
    np.testing.assert_allclose(got.field_dbuv_m, expected)
    np.testing.assert_array_equal(got.lat, file[next(n for n in names if n.startswith("lat"))])
    np.testing.assert_array_equal(got.lon, file[next(n for n in names if n.startswith("lon"))])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", [";", "\t", " "])
def test_a_resaved_drive_test_gives_the_same_points(tmp_path, encoding, separator):
    path = shared("data/measurements/maringa_measurements.csv")
    text = path.read_text().upper().replace(",", separator).replace(".", ",")
    (tmp_path / "a.txt").write_bytes(
        f"Medições, Maringá\n\n{text}\n".replace("\n", "\r\n").encode(encoding)
    )
    first, second = (
        read_measurement_file(p, LevelOptions(frequency_mhz=635))
        for p in (path, tmp_path / "a.txt")
    )
    for key in ("lon", "lat", "field_dbuv_m"):
        np.testing.assert_array_equal(getattr(first, key), getattr(second, key))


HEADINGS = st.sampled_from(
    ["lat", "lon", "x", "y", "field", "rssi", "E (V/m)", "freq", "lat/lon", ""]
)
CELLS = st.sampled_from(["1", "-60", "1e308", "0", "2 3", "5 S", "1,234", "3 dBm"]) | st.text(
    "01.,-° NSE'", max_size=6
)


@given(
    st.lists(HEADINGS, max_size=3), st.lists(st.lists(CELLS, max_size=5), max_size=4), st.booleans()
)
def test_any_table_gives_points_or_our_error(read, headings, rows, has_position):
    text = "\n".join(map(";".join, [["lat", "lon", "field"] * has_position + headings, *rows]))
    try:
        got = read(text)
    except IsofieldError:
        return
    assert np.isfinite([got.lon, got.lat, got.field_dbuv_m]).all()
    assert len(got.lon) + len(got.skipped.reasons) == len(got.skipped.table)


@pytest.mark.parametrize("column", ["Level (mW)", "Level (µV)", "Signal (%)"])
def test_a_level_in_another_unit_is_not_taken_for_a_field(read, column):
    with pytest.raises(IsofieldError, match="cannot be read as a level"):
        read(f"lat,lon,{column}\n1,2,50\n", column=column)
