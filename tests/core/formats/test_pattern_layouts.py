"""Antenna tables and exports in the layouts that makers and regulators use."""

import numpy as np
import pytest

from isofield.core import IsofieldError
from isofield.core.formats.patterns import read_pattern
from testkit.data import SAMPLES

TURN, DOWN = np.arange(0, 360, 10), np.arange(-10, 91, 5)


def around(azimuth):
    """Relative field, lopsided."""
    return np.interp(azimuth, [40, 100, 250], [1, 0.5, 0.1], period=360)


def below(depression):
    """Relative field, with the beam 5° down."""
    return np.interp(depression, [-90, -10, 5, 20, 90], [0.05, 0.2, 1, 0.3, 0.1])


def db(field):
    return 20 * np.log10(field)


def rows(*columns, separator=","):
    length = max(map(len, columns))
    cells = [[f"{v:.5f}" for v in column] + [""] * (length - len(column)) for column in columns]
    return "".join(separator.join(row) + "\n" for row in zip(*cells))


def folded(angles, level, parts):
    columns = [f(part) for part in np.array_split(angles, parts) for f in (np.array, level)]
    return ",".join(["Angle,Field"] * parts) + "\n" + rows(*columns)


@pytest.fixture
def read(tmp_path):
    def write_and_read(text):
        (tmp_path / "pattern.txt").write_text(text, encoding="utf-8")
        return read_pattern(tmp_path / "pattern.txt")

    return write_and_read


@pytest.mark.parametrize("path", sorted((SAMPLES / "cases").glob("1[26]*")), ids=lambda p: p.name)
def test_the_reported_files(path):
    pattern = read_pattern(path)
    east_db = float(path.read_text().split()[90]) if path.suffix == ".ant" else -6.02
    assert pattern.gain_db(np.array([0, 90]), 0) == pytest.approx([0, east_db], abs=0.01)
    assert not pattern.notes


HORIZONTAL = {
    **{
        heading: f"Azimute,{heading}\n" + rows(TURN, scale * around(TURN) ** 2)
        for heading, scale in [
            ("(E/Emax)^2", 1),
            ("(E/Emáx)2", 1),
            ("Relative power", 1),
            ("Potência (%)", 100),
            ("ERP (kW)", 12.5),
        ]
    },
    "licence": "Azimute,HNMT (m),(E/Emax)²\n" + rows(TURN, TURN + 50, around(TURN) ** 2),
    "four folds": folded(TURN, around, 4),
    "uneven folds": folded(TURN, around, 5),
    "across": "Angle,Field,Angle,Field\n"
    + rows(TURN[::2], around(TURN[::2]), TURN[1::2], around(TURN[1::2])),
    "levels first": "Field,Angle,Field,Angle\n"
    + rows(around(TURN[18:]), TURN[18:], around(TURN[:18]), TURN[:18]),
    "phases": "Panel\n600\n1\n0 0 0 1 0\nVoltage\n"
    + rows(TURN - 180, around(TURN - 180), TURN, separator=" "),
    "dB export": "Panel\n600\ndB\n" + rows(TURN, db(around(TURN)), separator="\t"),
    "closed turn": rows(db(around(np.arange(361)))),
    "closed turns": rows(np.r_[db(around(np.arange(361))), np.zeros(361)]),
}


@pytest.mark.parametrize("layout", HORIZONTAL)
def test_a_horizontal_cut(read, layout):
    pattern = read(HORIZONTAL[layout])
    assert pattern.gain_db(TURN, 0) == pytest.approx(db(around(TURN)), abs=0.01)
    assert not pattern.notes


BOTH = {
    "beside": "Angle,Field,Angle,Field\n" + rows(TURN, around(TURN), DOWN, below(DOWN)),
    "beside, upwards": "Azimuth,Field,Vertical angle,Field\n"
    + rows(TURN, around(TURN), -DOWN, below(DOWN)),
    "below": "Azimuth,Field\n"
    + rows(TURN, around(TURN))
    + "\nVertical pattern\nAngle,Field\n"
    + rows(DOWN, below(DOWN)),
    "shared angles": "Angle,Horizontal (dB),Vertical (dB)\n"
    + rows(fine := np.arange(0, 360, 5), db(around(fine)), db(below((fine + 180) % 360 - 180))),
}


@pytest.mark.parametrize("layout", BOTH)
def test_a_vertical_cut_with_the_horizontal_one(read, layout):
    pattern, (azimuth, down) = read(BOTH[layout]), np.meshgrid(TURN, DOWN)
    expected = db(around(azimuth) * below(down))
    assert pattern.gain_db(azimuth, -down) == pytest.approx(expected, abs=0.01)
    assert ["which way" in note for note in pattern.notes] == [True]


ALONE = {
    "table": "Angle,Field\n" + rows(DOWN, below(DOWN)),
    "titled": "Elevation pattern\nAngle,Field\n" + rows(DOWN, below(DOWN)),
    "folded": folded(DOWN, below, 3),
    "export": "Panel\nvoltage\n" + rows(-DOWN, below(DOWN), DOWN, separator=" "),
    "msi": f"NAME Panel\nVERTICAL {len(DOWN)}\n"
    + rows(DOWN % 360, -db(below(DOWN)), separator=" "),
    "nsma": f"REVNUM:,1\nPATCUT:,EL\nNUPOIN:,{len(DOWN)}\n" + rows(-DOWN, db(below(DOWN))),
}


@pytest.mark.parametrize("layout", ALONE)
def test_a_vertical_cut_alone(read, layout):
    assert read(ALONE[layout]).gain_db(123, -DOWN) == pytest.approx(db(below(DOWN)), abs=0.01)


def test_a_second_cut_is_not_dropped_in_silence(read):
    pattern = read("Angle,Field,Angle,Field\n" + rows(TURN, around(TURN), TURN, around(-TURN)))
    assert pattern.gain_db(TURN, 0) == pytest.approx(db(around(TURN)), abs=0.01)
    assert "only the first" in pattern.notes[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (rows(db(around(np.arange(361) * 0.7))), "361 values"),
        ("Angle,Field\n" + rows(TURN[:10], around(TURN[:10])), "must go all round"),
        (HORIZONTAL["dB export"].replace("350.00000\t", "350.0x\t"), "line 39"),
    ],
)
def test_what_is_cut_short_or_damaged_is_still_refused(read, text, words):
    with pytest.raises(IsofieldError, match=words):
        read(text)
