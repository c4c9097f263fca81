import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.localization.columns import (
    column_names,
    fingerprint_fields,
    require_columns,
    turn_count,
)
from isofield.core.localization.fingerprints import Channel


def networks(*names):
    return [Channel(name, 569.0, ()) for name in names]


def test_names_say_the_network_and_the_azimuth():
    assert column_names(networks("SFN 1", "", "Região 12"), 2) == [
        *("sfn1_000", "sfn1_180"),
        *("f569_000", "f569_180"),
        *("regi12_000", "regi12_180"),
    ]


@given(st.lists(st.text(max_size=12), min_size=1, max_size=12), st.integers(2, 360))
def test_names_are_distinct_and_fit_a_shapefile(names, directions):
    columns = column_names(networks(*names), directions)
    assert len(set(columns)) == len(names) * directions
    assert all(re.fullmatch("[a-z][a-z0-9_]{1,9}", column) for column in columns)
    assert turn_count(columns) == len(names)
    assert fingerprint_fields(["id", *columns, "lat"]) == columns
    require_columns([column.upper() for column in columns], networks(*names), directions)


@pytest.mark.parametrize(("directions", "step"), [(72, "5°"), (12, "30°"), (48, "7.5°")])
def test_another_step_is_named(directions, step):
    with pytest.raises(IsofieldError, match=f"step of {step}, but the database has 10°"):
        require_columns(column_names(networks("A"), directions), networks("A"), 36)


def test_missing_columns_are_named():
    with pytest.raises(IsofieldError, match=r"4 of its 4 fields are missing \(b_000"):
        require_columns(column_names(networks("A"), 4), networks("B"), 4)
    with pytest.raises(IsofieldError, match=r"1 of its 4 fields is missing \(a_270\)"):
        require_columns(column_names(networks("A"), 4)[:3], networks("A"), 4)
