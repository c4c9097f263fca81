import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal, ogr

from isofield.core.errors import Cancelled, IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.formats.tables import TableOptions, read_table
from isofield.core.formats.tables import table as tables
from isofield.core.formats.tables.headings import parse_heading
from isofield.core.formats.tables.numbers import parse_number

ROWS = [["Local", "Lat", "Nível (dBµV/m)"], ["São João", "-23.5", "61.25"], ["Sé", "-23.25", "7"]]


@pytest.fixture
def table(tmp_path):
    def read(content, name="table.csv", feedback=None, **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(tmp_path / name, TableOptions(**options), feedback or Feedback())

    return read


def joined(separator, line_end="\n", rows=ROWS):
    return "".join(separator.join(row) + line_end for row in rows)


def workbook(path, **sheets):
    """Writes rows as they are; the first of each sheet is where GDAL puts the field names."""
    dataset = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (first, *rows) in sheets.items():
        layer = dataset.CreateLayer(name)
        for cell in first:
            layer.CreateField(ogr.FieldDefn(cell))
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for i, cell in enumerate(row):
                feature.SetField(i, cell)
            layer.CreateFeature(feature)
    return path


def assert_is_the_sample(read):
    assert list(read.texts("local")) == ["São João", "Sé"]
    assert read.numbers("LAT").tolist() == [-23.5, -23.25]
    assert read.numbers("nivel").tolist() == [61.25, 7]
    assert parse_heading(read.require("nivel")).unit == "dbuv_m"


@pytest.mark.parametrize(
    "content",
    [
        joined(","),
        joined(", ", "\r"),
        joined("\t", "\r\n").encode("utf-16"),
        joined("|").encode("utf-16-be"),
        joined(",").encode("utf-32"),
        joined(";").replace(".", ",").encode("cp1252"),
        joined(";").replace("-", "−").encode("utf-8-sig"),
        "sep=;\n" + joined(";", ";;\n"),
        "Drive test, day 2\n\nOperator;Ana\nFrequency;635\n" + joined(";", "\n;;\n"),
        "Medições;;\n" + joined(";").replace(".", ",") + "# the end, at last\n\x1a",
        joined(",", rows=[*ROWS[:2], ROWS[0], ROWS[2]]),
        joined(",", rows=[["Local", "Lat", "Nível"], ["", "°", "[dBµV/m]"], *ROWS[1:]]),
        joined("   ", rows=[[f'"{a}"', b, f'"{c}"'] for a, b, c in ROWS]).replace(".", ","),
        joined(",", rows=[[f'"{cell}"' for cell in row] for row in ROWS]).replace(".", ","),
        "# " + joined(","),
        joined(",").replace("Sé", "Sé\0\0").replace("61", "６１"),
        joined(",").encode().replace("é".encode(), b"\xe9"),
    ],
)
def test_saved_forms_give_one_table(table, content):
    assert_is_the_sample(table(content))


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_spreadsheets_with_a_title(tmp_path, suffix):
    read = read_table(workbook(tmp_path / f"a{suffix}", Day1=[["Title", " ", "  "], *ROWS]))
    assert_is_the_sample(read)
    assert list(read.lines) == [3, 4]
    assert gdal.GetConfigOption("OGR_XLSX_HEADERS") is None


def test_one_of_several_sheets_must_be_named_or_suit(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Notes=[["a", "b"], ["1", "2"]], Data=ROWS)
    with pytest.raises(IsofieldError, match="“Notes”, “Data”"):
        read_table(path)
    assert_is_the_sample(read_table(path, TableOptions(sheet="data")))
    assert_is_the_sample(read_table(path, suits=lambda table: bool(table.find("lat"))))


def test_headings_may_be_numbers_or_absent(table):
    assert list(table("km,10,20\n1,90.5,92\n2,80,83\n").columns) == ["km", "10", "20"]
    bare = table("1 90.5\n2 80\n3 70\n")
    assert bare.numbers("column_2").tolist() == [90.5, 80, 70]
    assert list(table("class;kind\nforest;rural\ncity;urban\n").texts("kind")) == ["rural", "urban"]


@pytest.mark.parametrize(
    "content",
    [
        "Setting;3;units\n" * 30 + "Latitude;-23;Longitude;-51\nlat;lon;level\n1;2;60\n",
        "Lat,Lon\n-23,-51\n\nlat,lon,level\n1,2,60\n",
        "lat,lon,level\nno fix,no fix,error\n1,2,60\n",
        "Lat   Lon   Level (at the mast)\n1     2     60\n",
        "Lat Lon Level (dBµV/m)\n1 2 60\n",
    ],
)
def test_awkward_headers(table, content):
    read = table(content)
    assert [read.numbers(name)[-1] for name in ("lat", "lon", "level")] == [1, 2, 60]


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_layers_in_other_encodings(table, encoding):
    point = '{"type": "Point", "coordinates": [2, 1]}'
    read = table(
        f'{{"type": "Feature", "properties": {{"n": "Sé"}}, "geometry": {point}}}'.encode(encoding),
        "a.geojson",
    )
    assert (read.texts("n")[0], *np.ravel(read.positions)) == ("Sé", 2, 1)


def test_a_bad_first_row_is_not_taken_for_the_header(table):
    read = table("lat,lon,level\n1,2,error\n1,2,3\n1,2,n/a\n4,5,6\n")
    np.testing.assert_array_equal(read.numbers("level"), [np.nan, 3, np.nan, 6])
    with pytest.raises(IsofieldError, match="line 2: “level” is “error”"):
        read.numbers("level", strict=True)


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("a;b\n1,234;2\n", {}, [1.234]),
        ("a,b\n1.234,2\n", {}, [1.234]),
        ("a;b\n1.234;2\n0,5;3\n", {}, [1234, 0.5]),
        ('a,b\n"1,234",2\n"2,000.5",3\n', {}, [1234, 2000.5]),
        ("a;b\n1.234;2,5\n", {"decimal_mark": ","}, [1234]),
        ("a;b\n1.234;2.5\n", {}, [1.234]),
        ("a;b\n1.25;2\n1,5;2\n", {}, [1.25, 1.5]),
    ],
)
def test_the_decimal_mark_follows_the_evidence(table, content, options, expected):
    assert table(content, **options).numbers("a").tolist() == expected


@pytest.mark.parametrize("content", ["a;b\n1.234;2,5\n", 'a,b\n"1,234",2.5\n', "a\tb\n1,234\t2\n"])
def test_a_doubtful_mark_is_refused(table, content):
    with pytest.raises(IsofieldError, match=r"line 2.*decimals or thousands"):
        table(content).numbers("a")


def test_values_keep_codes_as_text(table):
    read = table("id,n,x,note\n007,1,1.5,a\n010,,n/a,\n")
    expected = [["007", "010"], [1, None], [1.5, None], ["a", None]]
    assert [read.values(name) for name in read.columns] == expected


def test_cells_may_carry_their_unit(table):
    values, units = table("n,ERP (kW)\n1,500 W\n2,2\n3,3 apples\n").quantities("erp")
    assert (values[:2].tolist(), units[:2]) == ([500, 2], ["w", "kw"])
    assert math.isnan(values[2])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "no rows"),
        ("lat,lon\n", "no rows"),
        ("lat,lon,x\n1,2,3\n1,5,2,5,3\n4,5,6\n", "line 3: The line has 5 values"),
        ("a b c\n1 2 3\n1 3\n4 5 6\n", "line 3: The line has 2 values"),
        ('a,b\n1,2\n3,"4\n5,6\n', "line 3: A quotation mark"),
        (b"PK\3\4\0\0\0broken", "truncated or damaged"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a><r x="&b;" y="1"/></a>', "entities"),
        ("<a>" * 40 + "</a>" * 40, "nested more than 32"),
        ('<a>\n<r x="1" y="2"/>\n<r x=', "line 3: The XML is truncated"),
    ],
)
def test_unreadable_files_name_the_cause(table, content, words):
    with pytest.raises(IsofieldError, match=words):
        table(content)


def test_missing_oversized_and_doubled(table, tmp_path, monkeypatch):
    with pytest.raises(IsofieldError, match=r"Cannot read .*absent\.csv"):
        read_table(tmp_path / "absent.csv")
    with pytest.raises(IsofieldError, match=r"“Lat”, “lat \(2\)” could be"):
        table("Lat,lat\n1,2\n").find("latitude", "lat")
    monkeypatch.setattr(tables, "MAX_MB", 1e-5)
    with pytest.raises(IsofieldError, match="the limit is"):
        table(joined(","))


def test_a_code_page_is_named_or_warned_of(table):
    content, warnings = "name,x\nМосква,1\n".encode("cp1251"), []
    assert table(content, encoding="cp1251").texts("name")[0] == "Москва"
    table(content, feedback=Feedback(warn=warnings.append))
    assert "Windows-1252" in warnings[0]


def test_xml_rows_as_attributes_or_children(table):
    head = '<?xml version="1.0" encoding="ISO-8859-1"?>'
    for rows in ('<r n="Sé" x="1.5"/>', "<r><n>Sé</n><x>1.5</x></r>"):
        read = table(f"{head}<list>{rows * 2}</list>".encode("latin-1"), "a.xml")
        assert (list(read.texts("n")), read.numbers("x").tolist()) == (["Sé"] * 2, [1.5] * 2)


def test_cancel_stops_the_work_on_a_column(table):
    pressed = []
    read = table(joined(","), feedback=Feedback(is_cancelled=lambda: bool(pressed)))
    pressed.append(True)
    with pytest.raises(Cancelled):
        read.values("Lat")


def test_cancel_stops_reading(table):
    with pytest.raises(Cancelled):
        table(joined(","), feedback=Feedback(is_cancelled=lambda: True))


@pytest.mark.parametrize(
    ("text", "number"),
    [("−1,5", -1.5), ("1.234,5", 1234.5), ("1\u202f234.5", 1234.5), ("1,2E+03", 1200), (".5", 0.5)],
)
def test_typed_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1_0", "1,2,3", "12 34", "1.2.3"])
def test_other_text_is_no_number(text):
    assert math.isnan(parse_number(text))


@given(st.binary(max_size=80) | st.text('ab1.,;\t "\n#<>/=-°sep', max_size=80))
def test_any_content_gives_a_table_or_our_error(table, content):
    try:
        read = table(content)
        lengths = {len(get(name)) for name in read.columns for get in (read.values, read.numbers)}
    except IsofieldError:
        return
    assert lengths <= {len(read)}
