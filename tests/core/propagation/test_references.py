"""The standard models against their reference programs; `tests/reference` says how those ran."""

import pytest

from testkit.references import own_errors_db


@pytest.mark.parametrize(
    ("model", "cases", "tolerance_db"),
    [("p1546", 128, 0.001), ("p1812", 128, 0.001), ("itm", 128, 0.01), ("fcc", 36, 0.001)],
)
def test_our_own_profiles_give_the_reference_programs_fields(model, cases, tolerance_db, engine):
    errors_db = dict(enumerate(own_errors_db(model), start=2))
    assert len(errors_db) == cases
    assert {line: error for line, error in errors_db.items() if not abs(error) < tolerance_db} == {}
