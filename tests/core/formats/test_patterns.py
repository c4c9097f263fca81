import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.formats.patterns import read_pattern
from testkit.data import shared

AZIMUTH, ELEVATION = np.meshgrid(np.arange(0.0, 360, 10), np.arange(-80.0, 11, 10))


def around_db(azimuth):
    """Lopsided, with its maximum at 40°, so that a mirrored or turned reading shows."""
    return -np.interp(azimuth, [40, 100, 250], [0, 6, 20], period=360)


def upward_db(elevation):
    """With its beam 10° below the horizon, and a weak half behind."""
    return -np.interp(elevation, [-100, -90, -10, 90, 100], [40, 16, 0, 30, 40], period=360)


def field(level_db):
    return 10 ** (level_db / 20)


def lines(form, angles, level):
    return "".join(form.format(angle, level(angle)) + "\n" for angle in angles)


TURN, HALVES = range(0, 360, 10), range(-180, 180, 10)
FILES = {
    "a.msi": "NAME Test\nGAIN 10.0\nHORIZONTAL 36\n"
    + lines("{} {:.4f}", TURN, lambda a: -around_db(a))
    + "VERTICAL 36\n"
    + lines("{} {:.4f}", TURN, lambda a: -upward_db(-a)),
    "a.adf": "REVNUM:,NSMA WG16.99.050\nGUNITS:,DBD/LIN\nMDGAIN:,10.0\nNUMCUT:,3\n"
    + "".join(
        f"PATCUT:,{plane}\nPOLARI:,{polarization}\nNUPOIN:,36\nFSTLST:,-180,170\n"
        + lines("{},{:.6f},", HALVES, lambda a, level=level: field(level(a)))
        for plane, polarization, level in [
            ("AZ", "H/V", upward_db),
            ("AZ", "H/H", around_db),
            ("EL", "H/H", upward_db),
        ]
    )
    + "ENDFIL:,EOF\n",
    "a.pat": "'Test 1', 12.15, 2\n"
    + lines("{}, {:.4f}", TURN, around_db)
    + "999\n1, 19\n0,\n"
    + lines("{}, {:.4f}", range(90, -91, -10), upward_db),
    "a.ant": lines("{1:.4f}", range(360), around_db)
    + lines("{1:.4f}", range(90, -270, -1), upward_db),
    "a.az": "30.0\n" + lines("{}\t{:.6f}", TURN, lambda a: field(around_db(a + 30))),
    "a.el": "0.0 0.0\n" + lines("{}\t{:.6f}", range(-10, 91, 10), lambda a: field(upward_db(-a))),
    "a.csv": "Azimute;Atenuação (dB);Elevation;Relative field\n"
    + "".join(f"{a};{-around_db(a):.4f};{a - 180};{field(upward_db(a - 180)):.6f}\n" for a in TURN),
}
RESAVED = {
    "as it is": lambda text: text.encode(),
    "CRLF in UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "CR with a mark": lambda text: text.replace("\n", "\r").encode("utf-8-sig"),
    "decimal commas": lambda text: re.sub(r"(\d)\.(\d)", r"\1,\2", text).encode("cp1252"),
    "lower case": lambda text: text.lower().encode(),
    "upper case, spaced": lambda text: text.upper().replace("\n", " \n\n").encode(),
}


@pytest.fixture
def read(tmp_path):
    def write_and_read(text, name="pattern.txt", **options):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_pattern(tmp_path / name, **options)

    return write_and_read


@pytest.mark.parametrize("form", RESAVED)
@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_lopsided_pattern(tmp_path, name, form):
    for own, text in FILES.items():
        (tmp_path / own).write_bytes(RESAVED[form](text))
    pattern = read_pattern(tmp_path / name)
    expected = around_db(AZIMUTH) + upward_db(ELEVATION)
    assert pattern.gain_db(AZIMUTH, ELEVATION) == pytest.approx(expected, abs=1e-3)
    assert pattern.gain_dbi == (12.15 if name in ("a.msi", "a.adf", "a.pat") else None)
    assert not pattern.notes


@pytest.mark.parametrize("name", FILES)
def test_the_content_tells_the_format(read, name):
    assert read(FILES[name]).format == read(FILES[name], name).format


@pytest.mark.parametrize("kept", [0.3, 0.7, 0.9])
@pytest.mark.parametrize("name", FILES)
def test_a_truncated_file_names_itself_and_the_line(read, name, kept):
    whole = FILES[name].splitlines(keepends=True)
    count = int(len(whole) * kept)
    with pytest.raises(IsofieldError, match=rf"{name}”, line {count}: "):
        read("".join(whole[:count]), name)


@pytest.mark.parametrize("name", FILES)
def test_a_damaged_value_names_its_line(read, name):
    whole = FILES[name].splitlines()
    whole[10] = re.sub(r"\.\d+", ".x", whole[10])
    with pytest.raises(IsofieldError, match="line 11: "):
        read("\n".join(whole), name)


@pytest.mark.parametrize("text", ["Dear customer,\nhere is the pattern.\n", "a,b\n1,2\n3,4\n"])
def test_other_files_are_refused(read, text):
    with pytest.raises(IsofieldError, match="not an antenna pattern in a known format"):
        read(text)


@pytest.mark.parametrize(
    ("header", "levels"),
    [
        ("", "1 0.5 0.1 0.5"),
        ("", "0 -6.02 -20 -6.02"),
        ("angle,dB", "0 6.02 20 6.02"),
        ("azimuth (°),gain (dBi)", "21 14.98 1 14.98"),
        ("Ângulo,E/Emax (%)", "100 50 10 50"),
    ],
)
def test_a_table_in_field_or_db(read, header, levels):
    rows = (f"{90 * i},{level}" for i, level in enumerate(levels.split()))
    gain_db = read("\n".join([header, *rows])).gain_db(np.array([0, 90, 180]), 0)
    assert gain_db == pytest.approx([0, -6.02, -20], abs=0.001)


def test_a_table_that_could_be_either_is_refused(read):
    with pytest.raises(IsofieldError, match="gains, attenuations or relative field"):
        read("azimuth,value\n0,3\n90,6\n180,20\n270,6\n")


def test_splat_tilts_towards_its_own_azimuth(read):
    pattern = read(FILES["a.el"].replace("0.0 0.0", "2 130", 1))
    gain_db = pattern.gain_db(np.array([130, 310]), np.array([-12, -8]))
    assert gain_db == pytest.approx([0, 0], abs=1e-3)


def test_nsma_gives_the_nearest_frequency(read):
    text = "REVNUM:,x\n" + "".join(
        f"PATFRE:,{mhz}\nPATCUT:,H\nPOLARI:,V/V\nNUPOIN:,3\nFSTLST:,0,240\n0,0\n120,-{db}\n240,-1\n"
        for mhz, db in [(500, 5), (700, 7)]
    )
    assert read(text, frequency_mhz=650).gain_db(120, 0) == pytest.approx(-7)
    assert "500 MHz" in read(text).notes[0]


# The levels are the files' own lines: (azimuth, elevation, horizontal dB, vertical dB).
@pytest.mark.parametrize(
    ("name", "gain_dbi", "checks"),
    [
        ("RI_763MHz.msi", 18.5, [(90, -15, -29.52, -10.88), (270, 0.2, -19.14, -0.31)]),
        ("TQJ-8010_791MHz.msi", 10, [(15, 0, -2.07, 0), (90, 15, -2.25, -13.11)]),
        ("TQJ-8010_826MHz.adf", 10, [(14, -16, 9.02 - 10, -3.82 - 10)]),
        ("B800A065-18-4E.pln", 15.75, [(90, -4, -15.5, 0), (270, 15, -14.8, -20.4)]),
        ("EFTX_slot_635MHz.prn", 12.95, [(45, 0, 0, 0), (30, -15, -3.27, -13.95)]),
        ("EDX222.pat", 16.65, [(60, -1, *(20 * np.log10([0.493, 0.942])))]),
        ("EFTX_slot_8.pat", None, [(300, -30, *(20 * np.log10([0.6441, 0.7891])))]),
        ("generic_antenna.ant", None, [(30, -15, -3, -7.4)]),
        ("KATHREIN731291_0-120-240.ant", None, [(60, 30, -2.8, -5.3), (180, -45, -2.9, -11.3)]),
        ("AM-V5G-Ti_90.ant", None, [(90, -15, -22.028 + 0.0015, -26.2613 + 0.0554)]),
        ("wnju-dt.az", None, [(240, -3, *(20 * np.log10([0.26, 0.16])))]),
        ("wnju-dt.el", None, [(30, 3, *(20 * np.log10([0.9, 0.41])))]),
    ],
)
def test_real_files(tmp_path, name, gain_dbi, checks):
    source = shared(f"data/antennas/{name}")
    for save in RESAVED.values():
        for file in source.parent.glob(f"{source.stem}.*"):
            (tmp_path / file.name).write_bytes(save(file.read_text()))
        pattern = read_pattern(tmp_path / name)
        assert pattern.gain_dbi == pytest.approx(gain_dbi)
        for azimuth, elevation, *levels_db in checks:
            assert pattern.gain_db(azimuth, elevation) == pytest.approx(sum(levels_db), abs=1e-3)


def test_two_forms_of_one_antenna_agree():
    forms = [read_pattern(shared(f"data/antennas/TQJ-8010_791MHz.{s}")) for s in ("msi", "adf")]
    directions = np.meshgrid(np.arange(0, 360, 0.5), np.arange(-90, 90.1, 0.5))
    msi_db, adf_db = (pattern.gain_db(*directions) for pattern in forms)
    assert np.abs(msi_db - adf_db).max() < 0.001
    assert "zenith" in forms[0].notes[0]
    assert "1°" in forms[1].notes[0]


@pytest.mark.parametrize("name", FILES)
@given(data=st.data())
def test_any_edit_gives_a_pattern_or_our_error(read, name, data):
    whole = FILES[name].splitlines()
    words = st.sampled_from(
        ["", "0", "-1", "999", "1e300", "0 0", "5, -3", "VERTICAL", "NUPOIN:,x"]
    )
    for _ in range(data.draw(st.integers(1, 3))):
        start = data.draw(st.integers(0, min(len(whole), 60)))
        stop = start + data.draw(st.sampled_from([0, 1, 1, 30, 1000]))
        whole[start:stop] = [data.draw(words | st.text("019.,;-e '\"\t:", max_size=8))]
    try:
        gain_db = read("\n".join(whole), name).gain_db(AZIMUTH, ELEVATION)
    except IsofieldError:
        return
    assert np.all(gain_db <= 1e-9)
