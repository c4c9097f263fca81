import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core import IsofieldError
from isofield.core.formats.land_cover import read_cover_classes

EXPECTED = {1: ("dense_urban", 22.5), 2: ("sea", 0), 30: ("urban", 15)}


@pytest.mark.parametrize(
    "content",
    [
        b"code,environment,clutter_height_m\n1,dense_urban,22.5\n2,sea,0\n30,urban,\n",
        "Legenda\r\nCódigo;Ambiente;Altura (m)\r\n"
        "1;Urbano denso;22,5\r\n2;Água;\r\n30;URBANO;15\r\n".encode("cp1252"),
    ],
)
def test_a_table_gives_each_code_its_meaning(content, tmp_path):
    (tmp_path / "classes.csv").write_bytes(content)
    assert read_cover_classes(tmp_path / "classes.csv") == EXPECTED


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("2,jungle,5", "jungle"),
        ("2,urban,tall", "tall"),
        ("1,urban,9", "two meanings"),
        ("2.5,sea,0", "whole"),
    ],
)
def test_a_bad_row_is_named(row, words, tmp_path):
    (tmp_path / "classes.csv").write_text(f"code,environment,height_m\n1,rural,0\n{row}\n")
    with pytest.raises(IsofieldError, match=f"line 3.*{words}"):
        read_cover_classes(tmp_path / "classes.csv")


@given(st.lists(st.lists(st.sampled_from(["1", "-1", "1e9", "", "sea", "x", "2,5"]), max_size=4)))
def test_any_table_gives_classes_or_our_own_error(tmp_path, rows):
    lines = ["code;environment;height_m", *map(";".join, rows)]
    (tmp_path / "classes.csv").write_text("\n".join(lines))
    try:
        classes = read_cover_classes(tmp_path / "classes.csv")
    except IsofieldError as error:
        assert "classes.csv" in str(error)
    else:
        assert {cover.environment for cover in classes.values()} == {"sea"}
