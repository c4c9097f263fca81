"""How sentences and tables write numbers."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.reports.document import Report
from isofield.core.text import numeral, tr


@given(st.floats(1e-6, 9e8), st.sampled_from([-1, 1]))
def test_a_number_has_no_exponent_and_keeps_its_digits(size, sign):
    text = tr("{value:.3g}", value=sign * size)
    assert "e" not in text.lower()
    assert float(text) == pytest.approx(sign * size, rel=0.005)


def test_only_extreme_numbers_have_an_exponent():
    shown = [numeral(value, ".3g") for value in (10_040, 5.377e-6, 0, 1e-12, float("inf"))]
    assert shown == ["10000", "0.00000538", "0", "1e-12", "inf"]


def test_a_number_keeps_its_sign_and_its_groups():
    specs = ",.10g", ",.2g", "+g", "+.2g"
    assert [numeral(12_345.5, spec) for spec in specs] == [
        "12,345.5",
        "12,000",
        "+12345.5",
        "+12000",
    ]


def test_a_table_aligns_written_numbers_and_groups_large_ones():
    report = Report("Title")
    report.table(["Name", "MHz", "People"], [["7", "569.143", 134_801], ["Ridge", "–", 2026]])
    html = report.html()
    assert '<td>7</td><td class="number">569.143</td><td class="number">134,801</td>' in html
    assert '<td class="number">2026</td>' in html
