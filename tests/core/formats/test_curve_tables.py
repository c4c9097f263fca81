"""Reading tables of propagation curves."""

import contextlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.formats.curves import read_curves
from testkit.data import SAMPLES


def read(folder, text):
    (folder / "curves.csv").write_text(text, encoding="utf-8")
    return read_curves(folder / "curves.csv")


def test_the_first_version_still_opens():
    tenth, median = read_curves(SAMPLES / "curves-v1.csv").charts
    assert (tenth.time_percent, median.time_percent, median.frequency_mhz) == (10, 50, None)
    assert median.height_m.tolist() == [37.5, 150, 600]
    assert median.field_dbuv_m[2].tolist() == [6, 14, 30]


@pytest.mark.parametrize(
    "text",
    [
        "distance_km,37.5,150\n10,56.5,68\n100,6,14\n",
        "Distance (km);150 m;37,5 m\n100;14;6\n10;68;56,5\n",
        "distance\th37.5\th1=150\n10\t56.5\t68\n100\t6\t14\n",
        "height_m,distance_km,field_dbuv_m\n150,100,14\n37.5,10,56.5\n150,10,68\n37.5,100,6\n",
    ],
)
def test_layouts(tmp_path, text):
    (chart,) = read(tmp_path, text).charts
    assert (chart.distance_km.tolist(), chart.height_m.tolist()) == ([10, 100], [37.5, 150])
    assert chart.field_dbuv_m.tolist() == [[56.5, 68], [6, 14]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("range,50\n1,90\n2,80\n", "“range” is not a height"),
        ("distance_km,100 ft\n1,90\n2,80\n", "“100 ft” is not a height"),
        ("distance (m),50\n100,90\n200,80\n", "Convert “distance \\(m\\)”"),
        ("distance_km;37,5;1.200\n1;90;99\n2;80;89\n", "“1.200” may have decimals or thousands"),
        ("distance_km\n1\n2\n", "no column of fields"),
        ("distance_km,50\n1,90\n", "two or more distances"),
        ("distance_km,50\n0,90\n2,80\n", "line 2.*is 0; it must be from 0.001"),
        ("distance_km,50\n1,90\n2,n/a\n3,70\n", "line 3.*not a number"),
        ("distance_km,50\n1,90\n2,80\n2,70\n", "line 4.*two fields at 2 km and 50 m"),
        ("distance_km,height_m,field\n1,10,90\n2,10,80\n2,20,85\n", "no field at 1 km and 20 m"),
    ],
)
def test_faults_are_named(tmp_path, text, message):
    with pytest.raises(IsofieldError, match=f"curves.csv.*{message}"):
        read(tmp_path, text)


@given(st.lists(st.lists(st.sampled_from(["1", "2.5", "0", "-3", "", "x", "1e999"]), max_size=4)))
def test_any_cells_give_usable_curves_or_a_clear_error(tmp_path, rows):
    with contextlib.suppress(IsofieldError):
        table = read(tmp_path, "\n".join(map(",".join, [["distance_km", "10", "20"], *rows])))
        assert np.isfinite(table.charts[0].field(np.array([0.01, 2]), np.array([-5.0, 15]))).all()
