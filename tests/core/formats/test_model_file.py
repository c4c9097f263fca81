"""A calibrated model's file keeps every number, and a damaged one is refused in plain words."""

import json
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from isofield.core.calibration.calibrated.model import CoverOffset, Station, Trend
from isofield.core.errors import IsofieldError
from isofield.core.formats.documents.model_file import read_model_file, write_calibrated_model
from isofield.core.terrain.land_cover import ENVIRONMENTS
from testkit.data import SAMPLES

SAMPLE = SAMPLES / "calibrated-model-v1.json"
DECIBELS = st.floats(-200, 200)
STATIONS = st.builds(
    Station, st.text(), st.floats(-180, 180), st.floats(-90, 90), DECIBELS, st.integers(0, 500)
)
COVER = st.builds(CoverOffset, st.integers(0, 255), st.sampled_from(ENVIRONMENTS), DECIBELS)
ENTRIES = [
    (part, key)
    for part, content in json.loads(SAMPLE.read_text()).items()
    if isinstance(content, dict)
    for key in content
]
SLIPS = st.sampled_from([None, "", "text", -1, 1e300, True, [], [1, 2, 3], [[1]], [None], {}])


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("models") / "model.json"


@settings(max_examples=25)
@given(
    st.builds(Trend, *[DECIBELS] * 4), st.lists(STATIONS, max_size=3), st.lists(COVER, max_size=3)
)
def test_what_is_written_is_read_back(path, trend, stations, cover):
    parts = {"trend": trend, "stations": tuple(stations), "cover": tuple(cover)}
    write_calibrated_model(path, replace(read_model_file(SAMPLE), **parts))
    stored = read_model_file(path)
    assert {name: getattr(stored, name) for name in parts} == parts


@settings(max_examples=100)
@given(st.sampled_from(ENTRIES), SLIPS)
def test_a_changed_entry_is_refused_or_can_be_saved_again(path, entry, value):
    document, (part, key) = json.loads(SAMPLE.read_text()), entry
    document[part][key] = value
    path.write_text(json.dumps(document))
    with suppress(IsofieldError):
        model = read_model_file(path)
        write_calibrated_model(path, model)
        assert read_model_file(path).trend == model.trend
